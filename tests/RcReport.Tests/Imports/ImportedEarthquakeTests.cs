using static RcReport.Tests.Imports.ShakenModel;

namespace RcReport.Tests.Imports;

/// <summary>
/// An imported model's earthquake, by hand: Ta = 0.0466 × 7.5^0.9 = 0.2857 s, its cap is 0.4 s, Cs = 0.8/8, and V = 196.13 kN.
/// </summary>
public sealed class ImportedEarthquakeTests : IDisposable
{
    private const string Site = "site: { SDS: 0.8, SD1: 0.5, S1: 0.4 }, risk: II";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("new")]
    [InlineData("old")]
    [InlineData("SAP2000")]
    public void Every_layout_gives_the_hand_calculation(string layout)
    {
        var file = layout switch
        {
            "new" => Etabs().Write(folder["m.xlsx"]),
            "old" => OldEtabs().Write(folder["m.csv"], ';', hasDecimalCommas: true),
            _ => folder.Write("m.txt", Sap2000()),
        };
        var quake = Calculate(file, Site, "EX");

        Near(0.2857, quake.Value("period.Ta"));
        Near(0.35, quake.Value("period.T"));
        Near(1961.33, quake.Value("base.W"));
        Near(196.13 / 200, quake.Check("scaling.base_shear").Ratio);
        Near(0.9 / 0.93, quake.Check("modes.participation").Ratio);
        Near(5.5 * 0.002 * 4000, quake.Value("storey1.drift.Delta"));
        Near(5.5 * 0.0015 * 3500, quake.Value("storey2.drift.Delta"));
        Near(44 / (80 / 1.3), quake.Check("storey1.drift.limit").Ratio);
        Assert.Equal(Status.Pass, quake.Status);
        Assert.Equal(layout != "new", quake.Skipped().Contains("skip.model_stability"));
        Assert.NotEmpty(quake.Result.Clauses());
    }

    [Fact]
    public void Each_direction_has_its_own_mode_and_stability()
    {
        var quake = Of(Etabs(), id: "EY");

        Near(0.4, quake.Value("period.T"));
        Near(198, quake.Value("scaling.Vt"));
        Near(2400 * 0.0025 / 198, quake.Value("storey1.drift.theta"));
    }

    [Theory]
    [InlineData(BaseReactions, "Max|200", "Max|196", "scaling.base_shear")]
    [InlineData(Masses, "120000|120000", "125000|120000", "scaling.base_shear")]
    [InlineData(Modes, "0.93|", "0.89|", "modes.participation")]
    [InlineData(Drifts, "X|0.0015", "X|0.0029", "storey2.drift.limit")]
    [InlineData(StoreyForces, "Bottom|350", "Bottom|7500", "storey1.drift.stability")]
    public void An_unsafe_model_fails(string table, string text, string other, string check) =>
        Assert.Equal([check], Of(Etabs().Replacing(table, text, other)).Failures());

    /// <summary>A spectrum's drifts are scaled with its forces only where S1 sets Cs; a static case's always are.</summary>
    [Theory]
    [InlineData(Site + ", weight: 2500 kN", "EX", 250 / 200.0, 44)]
    [InlineData(
        "site: { SDS: 0.3, SD1: 0.4, S1: 0.7 }, risk: II, weight: 5000 kN",
        "EX",
        218.75 / 200,
        44 * 218.75 / 200
    )]
    [InlineData(Site + ", y: EQY", "EY", 196.13 / 150, 5.5 * 7.6 * 196.13 / 150)]
    public void A_shear_that_falls_short_says_by_how_much(string keys, string id, double scale, double drift)
    {
        var quake = Of(Etabs(), keys, id);

        Near(scale, quake.Value("scaling.scale"));
        Near(drift, quake.Value("storey1.drift.Delta"));
        Assert.Contains("warnings.scale_up", quake.Warned());
        Assert.Equal(Status.Fail, quake.Status);
    }

    [Theory]
    [InlineData(Masses, "skip.model_masses")]
    [InlineData(Modes, "skip.model_modes")]
    [InlineData(Drifts, "skip.model_drifts")]
    public void A_missing_table_is_named_and_leaves_it_incomplete(string table, string key)
    {
        var quake = Of(Etabs().Without(table));

        Assert.Equal(Status.Incomplete, quake.Status);
        Assert.Equal(table, quake.Result.NotChecked.Single(message => message.Key == key).Arguments[0]);
    }

    [Fact]
    public void The_storey_forces_stand_in_for_the_base_reactions()
    {
        Near(200, Of(Etabs().Without(BaseReactions)).Value("scaling.Vt"));
        Assert.Contains("skip.model_base_shear", Of(Etabs().Without(BaseReactions, StoreyForces)).Skipped());
    }

    [Theory]
    [InlineData(Drifts, "Lantai 3|RSX", "Lantai 9|RSX")]
    [InlineData(Masses, "Lantai 3|", "Lantai 9|")]
    [InlineData(Masses, "|kg|kg|kg", "|m|m|m")]
    [InlineData(Masses, "80000|80000", "n/a|80000")]
    public void A_storey_or_a_cell_that_is_lacking_cannot_pass(string table, string text, string other) =>
        Assert.Equal(Status.Incomplete, Of(Etabs().Replacing(table, text, other)).Status);

    /// <summary>Without points, the table of storeys does not name the base.</summary>
    [Fact]
    public void A_lowest_storey_that_lacks_results_is_not_taken_for_the_base()
    {
        static EtabsWorkbook Bare() =>
            Etabs()
                .Without(
                    EtabsWorkbook.Points,
                    EtabsWorkbook.Beams,
                    EtabsWorkbook.Columns,
                    EtabsWorkbook.Restraints,
                    StoreyForces
                );

        var quake = Of(Bare().Replacing(Drifts, "Lantai 2|", "Lantai 9|"));

        Near(1961.33, quake.Value("base.W"));
        Assert.Equal(Status.Incomplete, quake.Status);
        Assert.Equal(Status.Pass, Of(Bare()).Status);
    }

    [Fact]
    public void Without_a_spectrum_the_static_earthquake_is_taken_and_not_the_wind()
    {
        var model = Etabs().Replacing(BaseReactions, "RSX|LinRespSpec|Max|200|3|0|0|0|0\n", "");

        Near(210, Of(model).Value("scaling.Vt"));
        Assert.Contains("skip.model_cases", Of(model.Without(EtabsWorkbook.Patterns)).Skipped());
    }

    [Fact]
    public void Torsion_in_the_tables_rules_out_static_forces_but_not_a_spectrum()
    {
        const string School = "site: { SDS: 0.5, SD1: 0.3, S1: 0.3 }, risk: III";
        var twisted = Etabs().Replacing(Spreads, "X|8|7.5|1.067", "X|8|6|1.333\nLantai 2|EQX|LinStatic||X|8|6|1.333");

        Assert.Equal(Status.Pass, Of(twisted, School).Status);
        Assert.Contains("skip.static_method", Of(twisted, $"{School}, x: EQX").Skipped());
        Assert.Equal(
            ["method.redundancy"],
            Of(Etabs().Replacing(Spreads, "8|7.5", "8|5"), $"{Site}, rho: 1").Failures()
        );
    }

    [Theory]
    [InlineData("x: U5", "combination")]
    [InlineData("x: RSY", "along X")]
    [InlineData("x: RSZ", "RSZ")]
    [InlineData("id: G1", "'id'")]
    public void A_case_that_cannot_serve_is_refused(string keys, string words)
    {
        var refusal = Assert.Throws<ProjectException>(() => Of(Etabs(), $"{Site}, {keys}"));

        Assert.Contains(
            words,
            RcReport.Documents.Report.Describe(Assert.Single(refusal.Errors), "en"),
            StringComparison.Ordinal
        );
    }

    private Member Of(EtabsWorkbook model, string keys = Site, string id = "EX") =>
        Calculate(model.Write(folder["m.txt"]), keys, id);

    private Member Calculate(string file, string keys, string id)
    {
        var project = $$"""
            format: 1
            code: SNI 2847:2019
            defaults: { concrete: 25, steel: 420, seismic: SRPMK }
            imports:
              - file: {{Path.GetFileName(file)}}
                earthquake: { {{keys}} }
                groups: [{ id: G, frames: all, section: 300x600, cases: [U], moment_frame: false }]
            """;
        return Project.Load(folder.Write("p.yaml", project)).Calculate(new() { Only = [id] }).Members[0];
    }
}
