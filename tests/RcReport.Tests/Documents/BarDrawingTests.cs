using RcReport.Documents.Blocks;
using RcReport.Documents.Cad;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Layout;
using RcReport.Documents.Members;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Wording;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Tests.Documents;

/// <summary>The drawings and tables of a beam show its list of bars, and nothing else.</summary>
public class BarDrawingTests
{
    private const string Column = "{ type: fixed, width: 600 }";

    /// <summary>No lap of a top bar fits between its hinges, and a bottom bar's just does.</summary>
    private const string SpecialFrame =
        "section: 350x700, seismic: { system: SRPMK, SDS: 0.8 }, spans: [4.2 m, 4.8 m, 4.2 m], "
        + $"supports: [{Column}, {{ type: pin, width: 600 }}, {{ type: pin, width: 600 }}, {Column}], "
        + "loads: [{ case: D, uniform: 40 kN/m }], bars: { top: 4D22, bottom: 3D22 }";

    private const string Layered =
        $"section: 350x600, spans: [6 m], supports: [{Column}, {Column}], loads: [{{ case: D, uniform: 40 kN/m }}], "
        + "bars: { support: { top: [3D22, 2D19], bottom: 3D19 }, span: { top: 2D16, bottom: 3D19 } }, stirrups: 2D10-150";

    [Theory]
    [InlineData(SpecialFrame)]
    [InlineData(Layered)]
    public void The_CAD_elevation_has_each_bar_at_its_depth_and_dimensions_each_lap(string member)
    {
        var beam = BeamOf(member);
        var schedule = beam.Schedule!;

        var entities = new ElevationDetail(SampleDocuments.TypeIn("en"), BeamProfile.Of(beam), schedule)
            .Draw()
            .Entities;

        var bars = entities.OfType<Chain>().Where(chain => chain.Layer == CadLayer.Bars).ToList();
        Assert.All(BarGeometry.Longitudinal(schedule), bar => Assert.Contains(bars, chain => Draws(chain, bar)));
        var dimensions = entities.OfType<Dimensioning>().Select(one => (one.From.X, one.To.X)).ToList();
        Assert.NotEmpty(schedule.Laps);
        Assert.All(schedule.Laps, lap => Assert.Contains((lap.From, lap.To), dimensions));
    }

    [Fact]
    public void The_bar_list_names_layers_and_counts_couplers()
    {
        var layered = RowsOf(new BarListTable(SampleDocuments.TypeIn("en"), BeamOf(Layered).Schedule!).InWords()!);
        var coupled = RowsOf(new BarListTable(SampleDocuments.TypeIn("en"), BeamOf(SpecialFrame).Schedule!).InWords()!);

        Assert.Contains(layered, row => row.Contains("Top bars, layer 2|D19", StringComparison.Ordinal));
        Assert.Contains("–|Couplers|D22||–|4|–|–", coupled);
    }

    /// <summary>Hoops over a lap stand at the lesser of d/4 and 100 mm, and this lap fills the middle of span 2.</summary>
    [Fact]
    public void The_table_of_sections_has_the_hoops_over_a_lap()
    {
        var rows = RowsOf(new BarTables(SampleDocuments.TypeIn("en"), BeamOf(SpecialFrame)).Sections());

        Assert.Matches(
            @"^Stirrups\|.*D10-100",
            rows.Single(row => row.StartsWith("Stirrups", StringComparison.Ordinal))
        );
    }

    /// <summary>A hook's centre line passes the bar at half of the two diameters: (22 + 10)/2 mm.</summary>
    [Fact]
    public void Each_crosstie_hooks_round_a_bar_at_both_ends()
    {
        var beam = BeamOf(
            $"section: 500x800, spans: [7 m], supports: [{Column}, {Column}], loads: [{{ case: D, uniform: 50 kN/m }}], "
                + "bars: { top: 6D22, bottom: 4D22 }, stirrups: 4D10-100"
        );
        var layout = beam.Layouts[Place.Span(0)];

        var crossties = StirrupPaths.Of(layout).TakeLast(2).ToList();

        Assert.All(crossties, path =>
            Assert.All(layout.Layers, layer =>
                Assert.Single(layer.Bars, bar =>
                    path.Count(point =>
                        Math.Abs(double.Hypot(point.X - bar.Centre.X, point.Y - bar.Centre.Y) - 16) < 0.01
                    ) >= 3
                )
            )
        );
    }

    [Fact]
    public void Supports_with_no_width_get_one_sentence()
    {
        var beam = BeamOf("section: 300x500, spans: [5 m], loads: [{ case: D, uniform: 10 kN/m }]");

        Assert.Single(beam.NotChecked, message => message.Key == "skip.support_width");
    }

    /// <summary>Two legs hold the corners of six bars, and leave four in a row free.</summary>
    [Theory]
    [InlineData(nameof(SheetStyle.Full))]
    [InlineData(nameof(SheetStyle.Summary))]
    [InlineData(nameof(SheetStyle.Teaching))]
    public void Templates_with_no_line_for_a_check_still_show_that_it_fails(string style)
    {
        var beam = BeamOf(
            $"section: 500x800, seismic: {{ system: SRPMK, SDS: 0.8 }}, spans: [7 m], supports: [{Column}, {Column}], "
                + "loads: [{ case: D, uniform: 50 kN/m }], bars: { top: 6D22, bottom: 4D22 }, stirrups: 2D13-100"
        );
        var templates = TemplateSet.Load(Repository.PathOf("tests/RcReport.Tests/Release/Format1/templates"), []);
        var typesetter = new Typesetter(PdfFonts.Shared, new Phrasebook("en", templates, isGravitational: false));

        var blocks = MemberTemplate.Render(beam, new(typesetter, Presenters.All, Enum.Parse<SheetStyle>(style)));

        Assert.Contains(blocks.OfType<Table>().SelectMany(table => table.Rows), row =>
            row[0].Text.ToString().StartsWith("Every other bar is held", StringComparison.Ordinal)
            && row.Any(cell => cell.Verdict?.Status == Status.Fail)
        );
    }

    private static BeamResult BeamOf(string member) =>
        (BeamResult)Project.Parse(Yaml(member)).Calculate().Members[0].Result;

    /// <summary>A hooked bar is drawn by its centre line, which lies inside the list's outside sizes.</summary>
    private static bool Draws(Chain chain, ScheduledBar bar)
    {
        var straight = chain.Points.Where(point => point.Y == bar.Depth).Select(point => point.X).ToList();
        return straight.Count == 2
            && Math.Abs(straight[0] - bar.From) <= bar.Size.Diameter / 2
            && Math.Abs(straight[1] - bar.To) <= bar.Size.Diameter / 2;
    }

    private static List<string> RowsOf(Table table) =>
        [.. table.Rows.Select(row => string.Join('|', row.Select(cell => cell.Text)).Replace('\u00A0', ' '))];
}
