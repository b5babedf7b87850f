using RcReport.Documents.Formats.Html;
using RcReport.Documents.Reports;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Working;

namespace RcReport.Tests.Members.Foundations;

/// <summary>What a checker needs of the pages on a building's foundations.</summary>
public class FoundationReportTests
{
    private const string Shop = """
        format: 1
        code: SNI 2847:2019
        language: en
        defaults: { concrete: 25, steel: 400 }
        frames:
          - id: R1
            members: [foundations]
            seismic: SRPMK
            earthquake: { site: { Ss: 1.1, S1: 0.5, class: SD, TL: 20 s }, risk: II }
            foundation: { depth: 1.2 m, piles: { diameter: 300, allowable: 200 kN, uplift: 80 kN, lateral: 30 kN } }
            grid: { x: [6 m, 6 m], y: [6 m] }
            storeys: [3.5 m]
            base: fixed
            columns: 450x450
            beams: 300x500
            slab: 150
            loads: [{ case: D, area: 25 kN/m2 }, { case: L, area: 15 kN/m2 }]
        """;

    private static readonly Lazy<Calculation> Calculated = new(() => Project.Parse(Shop).Calculate());

    private static FoundationResult Foundation => ((FrameResult)Calculated.Value.Members[0].Result).Foundation!;

    [Fact]
    public void Only_a_load_with_an_earthquake_is_named_after_one()
    {
        foreach (var load in FootingLoads.Of(Foundation.Types[0].Built).Factored)
        {
            var place = (string)load.Place!.Arguments[0];
            Assert.Equal(load.HasEarthquake, place.Contains("e)", StringComparison.Ordinal));
            Assert.Equal(Math.Round(load.DeadFactor, 4), load.DeadFactor);
        }
    }

    [Fact]
    public void Every_type_has_a_sheet_and_the_service_combinations_are_listed_once()
    {
        var printout = new Printout(Calculated.Value, new());
        var report = new HtmlWriter(printout.Typesetter).Body(printout.Document());

        Assert.True(Foundation.Types.Count > 1);
        Assert.All(Foundation.Types, type => Assert.Matches($"<h[0-9][^>]*>[^<]*{type.Name} – footing", report));
        Assert.Equal(2, report.Split("these service combinations").Length);
        Assert.DoesNotContain("boundary as a dashed", report, StringComparison.Ordinal);
        Assert.NotEqual(
            Source.Input,
            Calculated.Value.Members[0].Result.Book.Family("tie_beam").First().Steps.First().Source
        );
    }
}
