using System.Text.Json;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Skeletons;
using static RcReport.Tests.Members.Columns.SampleColumns;
using EndMoments = RcReport.Engine.Members.Columns.Model.EndMoments;

namespace RcReport.Tests.Members.Frames;

/// <summary>The columns and joints of frames, against statics, the analysis's own envelope, and typed members. f'c is 25 MPa and fy 400 MPa.</summary>
public class FrameColumnTests
{
    private const string Portal = "grid: { x: [6 m] }, storeys: [4 m], base: pin, self_weight: false, beams: 300x500";

    private const string Office =
        "grid: { x: [6 m, 4 m], y: [5 m] }, storeys: [4 m, 3.5 m], base: fixed, beams: 300x550, slab: { thickness: 120 }, "
        + "loads: [{ case: L, area: 3 kN/m2 }, { case: E, force: 60 kN, direction: x }, { case: E, force: 50 kN, direction: y }]";

    private const string SpecialOffice = $"seismic: SRPMK, columns: 550x550, {Office}";

    private static readonly Lazy<Member> Special = new(() => Frame(SpecialOffice));

    [Fact]
    public void A_pinned_portal_follows_statics()
    {
        var loads = "loads: [{ case: D, uniform: 10 kN/m }, { case: W, force: 30 kN, direction: x }]";
        var frame = Frame($"{Portal}, columns: 500x300, combinations: [1.0D + 1.0W], {loads}");
        var column = SkeletonOf(frame).ColumnTypes.Single().Columns[0];

        // Each column takes 30 kN of the beam's load and half the wind, whose overturning adds or takes 30 × 4/6.
        Assert.Equal([10e3, 50e3], column.Loads.Select(load => load.Forces.P.Value).Order());
        Assert.All(column.Loads, load => Near(60e6, Math.Abs(load.SwayMoments!.Value.Y.Top.Value)));
        Assert.All(column.Loads, load => Assert.Equal(default, load.Forces.Mx));
        Assert.All(column.Loads, load => Assert.Equal(0, load.Forces.My.Bottom.Value));
        Assert.All(column.Loads, load => Near(load.Forces.My.Top.Value / 4000, load.Forces.Vx!.Value.Value));

        // The leeward column has the greater force, and with it the moment of the wind added to that of gravity.
        var leeward = column.Loads.MaxBy(load => load.Forces.P.Value)!;
        Assert.True(Math.Abs(leeward.Forces.My.Top.Value) > 60e6);
        Assert.Equal(3500, column.ClearHeight.To);
    }

    [Fact]
    public void The_simultaneous_loads_reach_the_envelope_of_every_column()
    {
        var result = (FrameResult)Special.Value.Result;
        var columns = result.Skeleton!.ColumnTypes.SelectMany(type => type.Columns).ToList();

        Assert.Equal(12, columns.Count);
        foreach (var modelled in result.Model.Columns)
        {
            var envelope = result.Analysis.Envelopes[modelled.Strut];
            var column = columns.Single(one => one.Stack == modelled.GridName && one.Storey == modelled.Storey);
            var forces = column.Loads.Select(load => load.Forces).ToList();
            static double Larger(EndMoments ends) => Math.Max(Math.Abs(ends.Bottom.Value), Math.Abs(ends.Top.Value));

            Near(envelope.Compression, forces.Max(one => one.P.Value));
            Near(-envelope.Tension, forces.Min(one => one.P.Value));
            Near(envelope.WeakMoment, forces.Max(one => Larger(one.Mx)), 0.01);
            var main = Math.Max(envelope.Greatest(envelope.Sagging), envelope.Greatest(envelope.Hogging));
            Near(main, forces.Max(one => Larger(one.My)), 0.01);
        }
    }

    [Fact]
    public void A_type_is_the_typed_column_with_the_same_forces()
    {
        var frame = WithoutSlabs($"columns: 400x450, {Office}");
        var type = SkeletonOf(frame).ColumnTypes[0];
        var loads = type.Columns.SelectMany(column => column.Loads).Select(load => load.Forces);
        static string Ends(EndMoments ends) =>
            $"[{Written(ends.Bottom.Value / 1e6)} kNm, {Written(ends.Top.Value / 1e6)} kNm]";
        var forces = loads.Select(one =>
            $"{{ Pu: {Written(one.P.Value / 1e3)} kN, Mux: {Ends(one.Mx)}, Muy: {Ends(one.My)} }}"
        );
        var steel = type.Result.Choice!.Steel;
        var typed = MemberIn(
            "columns",
            $"section: 400x450, height: 3.45 m, bars: {BarsOf(steel.Bars)}, ties: {steel.End.Size}, forces: [{string.Join(", ", forces)}]"
        );

        Near(typed.Check("interaction.strength").Ratio, frame.Check("K1.interaction.strength").Ratio);
    }

    [Fact]
    public void Every_joint_is_checked_and_the_columns_are_made_strong()
    {
        var frame = Special.Value;
        var skeleton = SkeletonOf(frame);

        Assert.Equal(Status.Pass, frame.Status);
        Assert.Equal(12, skeleton.JointTypes.SelectMany(type => type.Joints).Distinct().Count());
        Assert.All(skeleton.JointTypes, type => Assert.True(frame.Check($"{type.Name}.x.strong.column").Ratio <= 1));
        Assert.Contains(skeleton.JointTypes, type => frame.Check($"{type.Name}.x.strong.column").Ratio > 0.75);
        foreach (var joint in skeleton.JointTypes.SelectMany(type => type.Joints).Where(one => one.Above is not null))
        {
            var below = skeleton.TypeOf(joint.Below).Result.Checked!.Cage;
            var above = skeleton.TypeOf(joint.Above!).Result.Checked!.Cage;
            Assert.True(below.Bars.Count >= above.Bars.Count && below.Thickest.Diameter >= above.Thickest.Diameter);
        }

        Assert.Contains("skip.frame_foundations", frame.Skipped());
        Assert.Empty(frame.Skipped().Intersect(["skip.columns", "skip.frame", "skip.column_strong"]));
        Assert.All(frame.Result.Clauses(), ruling => Assert.NotEmpty(ruling.Subjects));
        Assert.DoesNotContain(frame.Result.Clauses(), ruling => ruling.Reasons.Contains(new("reasons.no_check")));
        Assert.Equal(ClauseState.Checked, frame.Result.Clauses().Single(ruling => ruling.Clause == "18.8.3.1").State);
    }

    [Fact]
    public void A_frame_s_joint_is_the_typed_one_and_limits_its_column_s_shear()
    {
        var bars = "{ section: 300x500, bars: { top: 4D19, bottom: 3D19 }, stirrups: D10 }";
        var frame = Frame(
            $"seismic: SRPMK, grid: {{ x: [6 m] }}, storeys: [4 m], base: fixed, beams: {bars}, "
                + "columns: { section: 500x500, bars: 12D22 }, loads: [{ case: E, force: 30 kN, direction: x }]"
        );
        var column = SkeletonOf(frame).ColumnTypes.Single().Result;
        var forces = column
            .Column.Loads.Where(load => load.HasEarthquake == true)
            .Select(load => load.Forces.P.Value / 1e3);
        var typed = MemberIn(
            "joints",
            $"seismic: SRPMK, below: {{ section: 500x500, bars: 12D22, Pu: {Written(forces.Min())} kN }}, "
                + $"ties: {column.Choice!.Steel.End.Size}, x: {{ section: 300x500, top: 4D19, bottom: 3D19 }}"
        );

        string[] ids = ["x.joint.Vu", "x.joint.phiVn", "x.strong.sum_Mnb", "x.strong.sum_Mnc"];
        Assert.All(ids, id => Near(typed.Value(id), frame.Value($"J1.{id}")));
        var sway = (frame.Value("K1.y.seismic.Mpr") + frame.Value("X1.support1.hinge_neg.Mpr")) / 3.5;
        Near(sway, frame.Value("K1.y.seismic.Ve"));
    }

    /// <summary>A pinned portal drifts by V·H²·(H/Ic + L/2Ib)/6E, with both inertias cracked whatever the analysis takes.</summary>
    [Theory]
    [InlineData("cracked")]
    [InlineData("rectangle")]
    public void A_swaying_storey_magnifies_its_columns_and_its_beams(string stiffness)
    {
        var keys =
            $"{Portal}, columns: 350x350, stiffness: {stiffness}, combinations: [1.0D + 1.0W], "
            + "loads: [{ case: D, uniform: 60 kN/m }, { case: W, force: 20 kN, direction: x }]";
        var frame = Frame(keys);
        var alone = MemberIn("frames", keys);

        var ofColumn = 4000 / (0.7 * Math.Pow(350, 4) / 12);
        var ofBeam = 6000 / (2 * 0.35 * 300 * Math.Pow(500, 3) / 12);
        var q = 360e3 * 4000 * (ofColumn + ofBeam) / (6 * 4700 * 5);
        Near(q, frame.Value("stability.x.Q_1"), 0.01);
        Near(1 / (1 - q), frame.Value("K1.y.slenderness.delta_s"), 0.002);
        Near(40 * q / (1 - q), frame.Value("analysis.x.M_neg") - alone.Value("analysis.x.M_neg"), 0.02);
    }

    [Theory]
    [InlineData(1, 1, 1.32)]
    [InlineData(2.027, 0.001, 1.29)]
    [InlineData(1000, 0.001, 2.0)]
    public void The_length_factor_is_that_of_the_alignment_chart(double bottom, double top, double k) =>
        Near(k, AlignmentChart.SwayLengthFactor(bottom, top), 0.006);

    [Fact]
    public void Unsafe_columns_fail_a_frame_whose_beams_pass()
    {
        var weak = SpecialOffice.Replace("550x550", "{ section: 550x550, bars: 12D19 }", StringComparison.Ordinal);
        var loose = $"{Portal}, columns: 200x200, loads: [{{ case: D, uniform: 40 kN/m }}]";

        Assert.Equal(Status.Pass, MemberIn("frames", weak).Status);
        Assert.Contains(Frame(weak).Failures(), id => id.EndsWith("strong.column", StringComparison.Ordinal));
        Assert.Contains("stability.x.stability", Frame(loose).Failures());
    }

    [Fact]
    public void Without_members_a_frame_is_its_beams()
    {
        var alone = MemberIn("frames", SpecialOffice);
        var named = MemberIn("frames", $"members: [beams], {SpecialOffice}");

        Assert.Null(((FrameResult)alone.Result).Skeleton);
        Assert.Contains("skip.columns", alone.Skipped());
        Assert.Equal(
            alone.Checks.Select(check => (check.Id, check.Ratio)),
            named.Checks.Select(check => (check.Id, check.Ratio))
        );
        Assert.Equal(
            Status.Incomplete,
            Project.Parse(Yaml($"members: all, columns: 400x400, {Office}", Sni1991, "frames")).Calculate().Status
        );
    }

    [Fact]
    public void The_steel_adds_up_and_is_the_same_when_pasted_back()
    {
        var calculation = Project.Parse(Yaml($"members: all, {SpecialOffice}", Sni2019, "frames")).Calculate();
        var json = JsonOf(calculation).GetProperty("members")[0];
        string Pasted(string key) => $"{key}: {json.GetProperty(key).GetRawText().ReplaceLineEndings(" ")}";
        static double MassOf(JsonElement type) =>
            type.GetProperty("places").GetArrayLength()
            * type.GetProperty("schedule").EnumerateArray().Sum(row => row.GetProperty("mass").GetDouble());

        var designed = calculation.Members[0];
        var pasted = Frame($"{SpecialOffice}, {Pasted("bars")}, {Pasted("stirrups")}, {Pasted("ties")}");

        Near(json.GetProperty("columns").EnumerateArray().Sum(MassOf), designed.Value("quantities.steel_columns"));
        Assert.False(pasted.Result.IsDesigned);
        Assert.Equal(Status.Pass, pasted.Status);
        Near(designed.Value("quantities.steel"), pasted.Value("quantities.steel"), 1e-9);
    }

    [Fact]
    public void Bars_that_are_given_to_an_upper_type_warn_the_one_below()
    {
        var top = SkeletonOf(WithoutSlabs(SpecialOffice)).ColumnTypes[^1].Name;
        var frame = WithoutSlabs($"{SpecialOffice}, bars: {{ {top}: 24D25 }}");

        Assert.Equal(24, frame.Value($"{top}.longitudinal.n"));
        Assert.Contains(frame.Result.Parts, part => part.Book.Warnings.Contains(new("warnings.column_stack")));
    }

    [Fact]
    public void An_ordinary_frame_s_end_ties_suit_its_joints()
    {
        var frame = Frame("grid: { x: [3 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 200x300");

        Assert.True(frame.Value("J1.ties.s") <= 150);
        Assert.Equal(frame.Value("J1.ties.s"), frame.Value("K1.ties.s"));
        Assert.Equal(Status.Pass, frame.Status);
    }

    [Theory]
    [InlineData("members: walls, columns: 400x400", "walls")]
    [InlineData("members: all, columns: 90x400", "room")]
    [InlineData("members: all, columns: { section: 400x400, bars: 7D16 }", "7")]
    [InlineData("members: all, columns: 400x400, bars: { K9: 8D16 }", "K9")]
    [InlineData("members: all, columns: 400x400, bars: { K1: 7D16 }", "7")]
    [InlineData("members: all, columns: 400x400, ties: D10-100", "by type of column")]
    [InlineData("columns: 400x400, bars: { K1: 8D16 }", "members: all")]
    public void Bad_input_is_an_error(string keys, string words)
    {
        var errors = Errors(Yaml($"{keys}, {Portal}, loads: [{{ case: D, uniform: 5 kN/m }}]", Sni2019, "frames"));

        Assert.Contains(errors, error => error.Contains(words, StringComparison.Ordinal));
    }

    private static Member Frame(string keys) => MemberIn("frames", $"members: all, {keys}");

    /// <summary>It is no building, so each of its types has one calculation.</summary>
    private static Member WithoutSlabs(string keys) => MemberIn("frames", $"members: columns, {keys}");

    private static SkeletonResult SkeletonOf(Member frame) => ((FrameResult)frame.Result).Skeleton!;

    private static string BarsOf(BarRequest bars) =>
        $"{{ x: {bars.PerFace!.Value.X}, y: {bars.PerFace.Value.Y}, size: {bars.Size} }}";
}
