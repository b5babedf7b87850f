using RcReport.Engine.Imports.Foundations;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;

namespace RcReport.Tests.Imports;

/// <summary>Footings from a model's joint reactions.</summary>
public sealed class ImportedFootingTests : IDisposable
{
    private const string OnSoil = "foundation: { depth: 1.5 m, soil: { allowable: 200 kPa, friction: 0.5 } }";

    private static readonly EtabsCase Dead = EtabsCase.Static("Dead");
    private static readonly EtabsCase Spectrum = new("RSX", "LinRespSpec", "Max");

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>One column, 600 along X and 400 along Y, with its dead load.</summary>
    private static (EtabsWorkbook Model, EtabsPoint Foot) Model(double[]? dead = null)
    {
        var model = new EtabsWorkbook(("L1", 4));
        model.Section("K", width: 400, depth: 600);
        var foot = model.Point(0, 0, 0);
        model.Column(foot, model.Point(0, 0, 4), "K");
        model.Restrain(foot);
        model.Reaction(foot, Dead, dead ?? [0, 0, 600, 0, 0, 0]);
        return (model, foot);
    }

    private static ColumnBase BaseOf(Member footings) => ((ModelFoundationsResult)footings.Result).Foundation!.Bases[0];

    private static BaseForces InKN(BaseForces forces) =>
        new(
            Math.Round(forces.P / 1e3, 2),
            Math.Round(forces.Mx / 1e6, 2),
            Math.Round(forces.My / 1e6, 2),
            Math.Round(forces.Vx / 1e3, 2),
            Math.Round(forces.Vy / 1e3, 2)
        );

    private Member Footings(string file, string import = OnSoil, string defaults = "")
    {
        var yaml =
            $"format: 1\ncode: {Sni2019}\nlanguage: en\ndefaults: {{ steel: 420, {defaults} }}\nimports: [{{ file: {file}, {import} }}]";
        return Project.Load(folder.Write("a.yaml", yaml)).Calculate().Members[^1];
    }

    private Member Footings(EtabsWorkbook model, string import = OnSoil, string defaults = "") =>
        Footings(Path.GetFileName(model.Write(folder["m.txt"])), import, defaults);

    // A push of 10 kN along +X and 5 kN along +Y, 4 m up, tips the footing onto its +x and +y sides.
    [Fact]
    public void A_footing_takes_the_opposite_of_its_reaction()
    {
        var footings = Footings(
            Model(dead: [-10, -5, 600, 20, -40, 0]).Model,
            OnSoil.Replace("} }", "}, types: { F1: { size: [2.4 m, 2 m], thickness: 500 } } }")
        );
        var column = BaseOf(footings);

        Assert.Equal(new BaseForces(600, Mx: 20, My: 40, Vx: 10, Vy: 5), InKN(column.Cases[0].Forces));
        Assert.Equal((600, 400), (column.Shape.Size.X.Value, column.Shape.Size.Y.Value));

        // With the stub's 5.76 kN, 30 kN/m² of concrete and soil, and each shear over 1.5 m.
        Near((605.76 / 4.8) + 30 + (55 / 1.92) + (27.5 / 1.6), footings.Value("F1.bearing.q_max"));
        Assert.Equal(Status.Fail, footings.Status);
    }

    [Theory]
    [InlineData(90, 400, 40, 0)]
    [InlineData(30, 600, 34.64, -20)]
    public void A_turned_column_turns_its_section_and_a_skew_one_its_footing(
        double angle,
        double alongX,
        double my,
        double mx
    )
    {
        var model = Model(dead: [0, 0, 600, 0, -40, 0]).Model;
        model.With(
            "Frame Assignments - Local Axes",
            FormattableString.Invariant($"Story|Label|UniqueName|Angle\n|||deg\nL1|C1|101|{angle}")
        );
        var column = BaseOf(Footings(model));

        Assert.Equal(alongX, column.Shape.Size.X.Value);
        Assert.Equal(new BaseForces(600, mx, my), InKN(column.Cases[0].Forces));
    }

    [Fact]
    public void A_spectrum_acts_with_every_pairing_of_signs_and_a_share_of_the_one_across_it()
    {
        var (model, foot) = Model();
        model.Reaction(foot, Spectrum, 20, 0, 50, 0, 80, 0);
        model.Reaction(foot, Spectrum with { Name = "RSY" }, 0, 10, 30, 40, 0, 0);
        var footings = Footings(model);
        var loads = BaseOf(footings).Cases.Skip(1).Select(one => InKN(one.Forces)).ToList();

        Assert.Equal(Status.Pass, footings.Status);
        Assert.Equal(8, loads.Distinct().Count());
        Assert.Contains(new BaseForces(59, Mx: -12, My: 80, Vx: 20, Vy: -3), loads);
        Assert.Contains(new BaseForces(45, Mx: 40, My: -24, Vx: -6, Vy: 10), loads);
    }

    [Fact]
    public void The_Max_and_Min_of_a_lateral_case_are_not_simultaneous()
    {
        var (model, foot) = Model();
        model.Reaction(foot, new("Wind", "LinStatic", "Max"), 5, 0, 30, 0, 10, 0);
        model.Reaction(foot, new("Wind", "LinStatic", "Min"), -8, 0, -20, 0, -60, 0);
        var loads = BaseOf(Footings(model)).Cases.Select(one => InKN(one.Forces));

        Assert.Contains(new BaseForces(30, My: -60, Vx: -8), loads);
    }

    [Theory]
    [InlineData("Beban Tangki", "LinStatic", 0, "", "", "skip.reactions_unknown_kind")]
    [InlineData("Statik X", "LinStatic", 30, "service: { D: Dead }", "", "skip.reactions_unknown_kind")]
    [InlineData("COMB3", "Combination", 30, "", "", "skip.reactions_no_lateral")]
    [InlineData("Live", "LinStatic", 0, "", "seismic: SRPMK", "skip.reactions_no_lateral")]
    public void A_load_that_would_be_lost_leaves_the_footings_incomplete(
        string name,
        string type,
        double shear,
        string import,
        string defaults,
        string reason
    )
    {
        var (model, foot) = Model();
        model.Reaction(foot, new(name, type), shear, 0, 100, 0, 0, 0);

        AssertIncomplete(Footings(model, $"{OnSoil}, {import}", defaults), reason);
    }

    [Fact]
    public void Tables_that_are_not_whole_leave_the_footings_incomplete()
    {
        var factored = Model().Model.Replacing(EtabsWorkbook.Reactions, "Dead|LinStatic", "1.4D|Combination");
        AssertIncomplete(Footings(factored), "skip.reactions_factored");

        var (lacking, _) = Model();
        lacking.Pattern("Dead", "Dead");
        lacking.Pattern("SDL", "Super Dead");
        AssertIncomplete(Footings(lacking), "skip.reactions_lack_cases");

        var (filtered, _) = Model();
        filtered.Column(filtered.Point(6, 0, 0), filtered.Point(6, 0, 4), "K");
        AssertIncomplete(Footings(filtered), "skip.supports_without_reactions");

        var (envelope, foot) = Model();
        envelope.Reaction(foot, new("Live", "LinStatic", "Max"), 0, 0, 90, 0, 0, 0);
        envelope.Reaction(foot, new("Live", "LinStatic", "Min"), 0, 0, -10, 0, 0, 0);
        AssertIncomplete(Footings(envelope), "skip.reactions_envelope");
    }

    [Fact]
    public void A_support_that_lacks_a_case_is_an_error_at_its_row()
    {
        var (model, _) = Model();
        var second = model.Point(6, 0, 0);
        model.Column(second, model.Point(6, 0, 4), "K");
        model.Reaction(second, Dead, 0, 0, 500, 0, 0, 0);
        model.Reaction(second, EtabsCase.Static("Live"), 0, 0, 200, 0, 0, 0);

        var refusal = Assert.Throws<ProjectException>(() => Footings(model));
        Assert.Matches(
            @"m\.txt:\d+.*The support 1 has no reaction for Live",
            RcReport.Documents.Report.Describe(Assert.Single(refusal.Errors), "en")
        );
    }

    [Theory]
    [InlineData(0, Status.Pass)]
    [InlineData(45, Status.Incomplete)]
    public void The_reactions_of_SAP2000_are_read_in_global_axes_alone(int angle, Status status)
    {
        var tables = $"""
            TABLE:  Connectivity - Frame
            Frame|JointI|JointJ|IsCurved|Length
            Text|Text|Text|Yes/No|m
            1|1|2|No|4
            TABLE:  Frame Section Assignments
            Frame|AnalSect
            Text|Text
            1|K
            TABLE:  Frame Section Properties 01 - General
            SectionName|Material|Shape|t3|t2
            Text|Text|Text|m|m
            K|C25|Rectangular|0.5|0.4
            TABLE:  Joint Coordinates
            Joint|GlobalX|GlobalY|GlobalZ
            Text|m|m|m
            1|0|0|0
            2|0|0|4
            TABLE:  Joint Local Axes Assignments 1 - Typical
            Joint|AngleA|AngleB|AngleC
            Text|Degrees|Degrees|Degrees
            1|{angle}|0|0
            TABLE:  Joint Reactions
            Joint|OutputCase|CaseType|F1|F2|F3|M1|M2|M3
            Text|Text|Text|Tonf|Tonf|Tonf|Tonf-m|Tonf-m|Tonf-m
            1|DEAD|LinStatic|-1|0|100|0|-4|0
            """;
        folder.Write("s.txt", tables.Replace('|', '\t'));
        var footings = Footings("s.txt", "foundation: { piles: { side: 250, allowable: 400 kN }, concrete: 25 }");

        Assert.Equal(status, footings.Status);
        if (status == Status.Pass)
        {
            Assert.Equal(new BaseForces(980.66, My: 39.23, Vx: 9.81), InKN(BaseOf(footings).Cases[0].Forces));
        }
    }

    private static void AssertIncomplete(Member footings, string reason)
    {
        Assert.Equal(Status.Incomplete, footings.Status);
        Assert.Contains(reason, footings.Skipped());
    }
}
