using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// The point loads that enter a beam low on its web. The stirrups within half the beam's height on either side of one
/// carry it up, so it counts as a line load over that height.
/// </summary>
internal sealed class HungPointLoads(LineAnalysis analysis, Step height)
{
    /// <summary>Those whose hangers lie in a stretch, wholly or in part.</summary>
    public List<ConcentratedLoad> At(ShearSite site) =>
        [
            .. analysis
                .Loads.On(site.Span.Index)
                .OfType<ConcentratedLoad>()
                .Where(load => load.IsHung == true)
                .Where(load =>
                    load.At.Value + (height.Value / 2) > site.From && load.At.Value - (height.Value / 2) < site.To
                ),
        ];

    /// <summary>The factored line load, N/mm, of the loads that share their hangers and weigh most; null if there is none.</summary>
    public Expr? Record(Sheet sheet, ShearSite site)
    {
        var loads = At(site);
        List<Expr> sums = [];
        foreach (var first in loads)
        {
            var sharing = loads.FindAll(load =>
                load.At.Value >= first.At.Value && load.At.Value < first.At.Value + height.Value
            );
            sums.AddRange(analysis.Combinations.All.Select(combination => Factored(sharing, combination)));
        }

        if (sums.MaxBy(sum => sum.Value) is not { } heaviest)
        {
            return null;
        }

        return sheet.Step("P_hang", heaviest, analysis.Combinations.Source, Unit.KN) / height;
    }

    /// <summary>A load that lifts is given no credit, and one of wind or earthquake acts both ways.</summary>
    private static Expr Factored(List<ConcentratedLoad> loads, Combination combination)
    {
        List<Expr> terms = [];
        foreach (var load in loads.Where(load => combination[load.Case] > 0))
        {
            if (load.Magnitude.Value > 0)
            {
                terms.Add(combination[load.Case] * load.Magnitude);
            }
            else if (Combination.IsReversible(load.Case))
            {
                terms.Add(combination[load.Case] * Abs(load.Magnitude));
            }
        }

        return Sum(terms);
    }
}
