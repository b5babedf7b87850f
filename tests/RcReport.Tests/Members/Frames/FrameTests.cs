using RcReport.Documents.Wording;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Frames;

namespace RcReport.Tests.Members.Frames;

public class FrameTests
{
    private const string Portal = "storeys: [3.5 m], base: fixed, columns: 400x400";

    private static Member Frame(string keys) => MemberIn("frames", keys);

    /// <summary>Slab 0.13 × 10 × 9, beams 0.3 × 0.37 × (3 × 10 + 3 × 9) and columns 0.16 × 9 × 3.5, twice over, at 24 kN/m³.</summary>
    [Theory]
    [InlineData("two-way")]
    [InlineData("one-way, direction: y")]
    public void Reactions_equal_the_loads(string transfer)
    {
        var frame = Frame(
            $"grid: {{ x: [4 m, 6 m], y: [5 m, 4 m] }}, storeys: [3.5 m, 3.5 m], base: pin, columns: 400x400, beams: 300x500, slab: {{ thickness: 130, transfer: {transfer} }},"
                + " loads: [{ case: L, area: 2.5 kN/m2 }, { case: Lr, area: 1 kN/m2 }, { case: W, force: 30 kN, direction: y }]"
        );
        Near(2 * 24 * ((0.13 * 90) + (0.3 * 0.37 * 57) + (0.16 * 9 * 3.5)), frame.Value("reaction.D"), 1e-9);
        Near(2 * 2.5 * 90, frame.Value("reaction.L"), 1e-9);
        Near(90, frame.Value("reaction.Lr"), 1e-9);
        Near(60, frame.Value("reaction.W_y"), 1e-9);
    }

    [Fact]
    public void A_one_line_frame_tends_to_the_continuous_beam()
    {
        const string Loads = "loads: [{ case: D, uniform: 15 kN/m }, { case: L, uniform: 20 kN/m }]";
        var beam = Beam($"section: 300x600, spans: [5 m, 7 m, 6 m], {Loads}");
        double Largest(string name) =>
            beam
                .Steps.Where(step => step.Id.EndsWith($".analysis.{name}", StringComparison.Ordinal))
                .Max(step => step.Value);
        double Gap(string bending, string axial)
        {
            var frame = Frame(
                $"grid: {{ x: [5 m, 7 m, 6 m] }}, storeys: [3.5 m], base: fixed, columns: {{ section: 400x400, bending: {bending}, axial: {axial} }}, beams: 300x600, {Loads}"
            );
            return Math.Max(
                Math.Abs((frame.Value("analysis.x.M_neg") / Largest("M_neg")) - 1),
                Math.Abs((frame.Value("analysis.x.M_pos") / Largest("M_pos")) - 1)
            );
        }

        Assert.True(Gap("0.7", "1") > Gap("0.01", "100"));
        Assert.InRange(Gap("0.00001", "100000"), 0, 2e-4);
    }

    [Fact]
    public void Turning_the_plan_turns_the_results()
    {
        static Member Along(string first, string second, string columns) =>
            Frame(
                $"grid: {{ {first}: [4 m, 7 m], {second}: [5 m] }}, storeys: [4 m, 3 m], base: fixed, columns: {columns}, beams: [300x500, {{ along: {first}, section: 300x600 }}], slab: 120,"
                    + $" loads: [{{ case: L, area: 3 kN/m2 }}, {{ case: E, force: 50 kN, direction: {first} }}, {{ case: E, force: 20 kN, direction: {second} }}]"
            );
        var (one, turned) = (Along("x", "y", "400x500"), Along("y", "x", "500x400"));
        Assert.All(["M_neg", "M_pos", "V"], name =>
        {
            Near(one.Value($"analysis.x.{name}"), turned.Value($"analysis.y.{name}"), 1e-6);
            Near(one.Value($"analysis.y.{name}"), turned.Value($"analysis.x.{name}"), 1e-6);
        });
        Near(one.Ratio, turned.Ratio, 1e-6);
    }

    /// <summary>w = 1.5 × (0.13 × 24 + 2) + 0.3 × 0.47 × 24 = 11.064 kN/m, and wL²/8 = 49.788 kNm.</summary>
    [Theory]
    [InlineData("normal", "L")]
    [InlineData("inverted", "inverted L")]
    public void Span_and_support_moments_add_up_to_the_static_moment(string position, string shape)
    {
        var frame = Frame(
            $"grid: {{ x: [3 m], y: [6 m] }}, {Portal}, beams: {{ section: 300x600, position: {position} }}, slab: {{ thickness: 130, transfer: one-way }},"
                + " combinations: 1.0D, loads: [{ case: D, area: 2 kN/m2 }]"
        );
        Near(49.788, frame.Value("analysis.y.M_pos") + frame.Value("analysis.y.M_neg"), 1e-6);
        Assert.Equal($"{shape} 300×600", Phrasebook.For("en").Of(frame.Result.Designs[1].Beam.Section!).ToString());
        Assert.Equal(position == "inverted", frame.Checks.Any(check => check.Id == "Y1.span1.shear.hanger"));
    }

    [Fact]
    public void Alike_beams_share_a_type_and_every_beam_has_one()
    {
        var result = (FrameResult)
            Frame(
                $"grid: {{ x: [6 m, 6 m, 6 m], y: [5 m, 5 m] }}, {Portal}, beams: [300x500, {{ line: 4, section: 350x500 }}], slab: 120"
            ).Result;
        Assert.Equal(
            [("X1", 6, true), ("X2", 3, false), ("Y1", 2, true), ("Y2", 4, false), ("Y3", 2, true)],
            result.Types.Select(type => (type.Name, result.BeamsOf(type).Count(), type.Shape.IsOneSided))
        );
        Assert.Contains("skip.columns", result.NotChecked.Select(message => message.Key));
    }

    /// <summary>A pinned portal has Hh/2 at each knee, of either sign.</summary>
    [Fact]
    public void A_storey_force_acts_both_ways()
    {
        var frame = Frame(
            "grid: { x: [6 m] }, storeys: [4 m], base: pin, columns: 400x400, beams: 300x500, self_weight: false, loads: [{ case: W, force: 30 kN, direction: x }]"
        );
        Assert.All(["analysis.x.M_neg", "analysis.x.M_pos", "columns.Mu_x_A1_1"], id =>
            Near(60, frame.Value(id), 1e-6)
        );
        Near(60 * 5.6 / 6, frame.Value("X1.support1.flexure.Mu"), 1e-6);
    }

    /// <summary>A D25 hook needs 0.7 × 0.24 × 400 × 25/5 = 336 mm, and a 350 column gives 300.</summary>
    [Fact]
    public void Bars_are_hooked_into_an_outer_column() =>
        Assert.Equal(
            336 / 300.0,
            Frame(
                    "grid: { x: [6 m] }, storeys: [4 m], base: fixed, columns: 350x400, beams: 300x500, bars: { top: 2D25, bottom: 2D25 }"
                )
                .Check("X1.span1.left_end.hook_top")
                .Ratio,
            6
        );

    [Theory]
    [InlineData("projects/portal.yaml", "frames")]
    [InlineData("projects/pelat.yaml", "floors")]
    public void Exported_bars_give_the_same_result(string project, string list)
    {
        var calculation = Repository.Calculate(project);
        var (first, exported) = (calculation.Members[0], JsonOf(calculation).GetProperty("members")[0]);
        var steel =
            $"    bars: {exported.GetProperty("bars").ToString().ReplaceLineEndings(" ")}\n    stirrups: {exported.GetProperty("stirrups").ToString().ReplaceLineEndings(" ")}";
        var yaml = File.ReadAllText(Repository.PathOf(project))
            .Replace(
                $"{list}:\n  - id: {first.Id}\n",
                $"{list}:\n  - id: {first.Id}\n{steel}\n",
                StringComparison.Ordinal
            );
        var again = Project.Parse(yaml).Calculate().Members[0];
        Assert.DoesNotContain(again.Result.Designs, design => design.Beam.LeavesBarsOpen);
        Assert.Equal(
            first.Checks.Select(check => (check.Id, Math.Round(check.Ratio, 9))),
            again.Checks.Select(check => (check.Id, Math.Round(check.Ratio, 9)))
        );
    }

    [Theory]
    [InlineData(
        "grid: { x: [6 m] }, storeys: [4 m], base: pin, columns: { section: 400x400, bending: 0 }, beams: 300x500",
        "mechanism"
    )]
    [InlineData(
        $"grid: {{ x: [6 m] }}, {Portal}, beams: 300x500, loads: [{{ case: L, area: 2 kN/m2 }}]",
        "need a 'slab'"
    )]
    [InlineData(
        $"grid: {{ x: [6 m] }}, {Portal}, beams: 300x500, loads: [{{ case: E, force: 9 kN, direction: y }}]",
        "no force across"
    )]
    [InlineData(
        $"grid: {{ x: [6 m] }}, {Portal}, beams: 300x500, loads: [{{ case: L, force: 9 kN, direction: x }}]",
        "W or E"
    )]
    [InlineData(
        $"grid: {{ x: [6 m], y: [6 m] }}, {Portal}, beams: 300x500, slab: {{ thickness: 120, transfer: one-way }}",
        "needs 'direction'"
    )]
    [InlineData($"grid: {{ x: [6 m] }}, {Portal}, beams: [300x500, {{ line: C, section: 300x600 }}]", "'C' is unknown")]
    [InlineData(
        $"grid: {{ x: [6 m] }}, {Portal}, beams: 300x500, loads: [{{ case: L, uniform: 50 kN/m, along: y }}]",
        "'y' is unknown"
    )]
    public void Bad_frames_are_refused(string keys, string reason) =>
        Assert.Contains(reason, Assert.Single(Errors(Yaml(keys, list: "frames"))));

    [Fact]
    public void Stirrups_by_type_leave_the_given_bars_alone() =>
        Assert.Contains(
            "X1.span1.flexure.strength",
            Frame(
                    $"grid: {{ x: [6 m] }}, {Portal}, beams: {{ section: 300x500, bars: {{ top: 2D10, bottom: 2D10 }} }}, stirrups: {{ X1: 2D10-150 }}, loads: [{{ case: L, uniform: 30 kN/m }}]"
                )
                .Failures()
        );

    [Theory]
    [InlineData("")]
    [InlineData(", { case: D, uniform: 25 kN/m, storey: 1 }")]
    public void A_heavier_beam_does_not_restore_Vc_to_its_type(string extra) =>
        Assert.Equal(
            0,
            Frame(
                    "grid: { x: [6 m] }, storeys: [3.5 m, 3.5 m, 3.5 m], base: fixed, columns: 600x600, beams: 400x600, seismic: SRPMK, bars: { top: 5D22, bottom: 4D22 }, stirrups: 3D10-120,"
                        + $" loads: [{{ case: E, force: 50 kN, direction: x }}, {{ case: D, uniform: 25 kN/m, storey: [1, 2] }}{extra}]"
                )
                .Value("X1.span1.shear.Vc")
        );

    [Fact]
    public void A_beam_that_is_hardly_held_deflects_as_a_simple_span()
    {
        const string Rest =
            "bars: { top: 2D16, bottom: 4D22 }, loads: [{ case: D, uniform: 12 kN/m }, { case: L, uniform: 6 kN/m }]";
        var simple = Beam($"section: 300x550, spans: [8 m], {Rest}").Value("span1.deflection.DL");
        Near(
            simple,
            Frame(
                    $"grid: {{ x: [8 m] }}, storeys: [4 m], base: pin, columns: {{ section: 400x400, bending: 0.001 }}, beams: 300x550, {Rest}"
                )
                .Value("X1.span1.deflection.DL"),
            0.01
        );
        Near(
            simple,
            Beam($"section: 300x550, spans: [8 m, 0.2 m], supports: [pin, pin, free], {Rest}")
                .Value("span1.deflection.DL"),
            0.01
        );
    }

    [Fact]
    public void A_frame_past_the_size_limit_is_refused()
    {
        var twenty = $"[{string.Join(", ", Enumerable.Repeat("4 m", 20))}]";
        Assert.Contains(
            "4000 joints",
            Assert.Single(
                Errors(
                    Yaml(
                        $"grid: {{ x: {twenty}, y: {twenty} }}, storeys: {twenty}, base: fixed, columns: 500x500, beams: 300x500",
                        list: "frames"
                    )
                )
            )
        );
    }

    /// <summary>Of wL²/12 = 102.96 kNm the columns keep 75.2, so the faces are just uncracked and the middle sags by 79.2 kNm. With n = 8.51, x = 134.7 and Icr = 1.6015e9.</summary>
    [Fact]
    public void A_portal_s_beam_deflects_on_the_mean_inertia_of_its_middle_and_its_ends()
    {
        var frame = Frame(
            $"grid: {{ x: [6 m] }}, {Portal}, beams: {{ section: 300x600, bars: {{ top: 3D20, bottom: 3D20 }} }}, loads: [{{ case: D, uniform: 30 kN/m }}]"
        );
        var ie = (1.6015 + ((5.4 - 1.6015) * Math.Pow(55.8 / 79.2, 3)) + 5.4) / 2;
        Near(((5 * 34.32 * 1296 / 384) - (75.2 * 36 / 8)) / (23.5 * ie), frame.Value("X1.span1.deflection.D"), 0.005);
    }
}
