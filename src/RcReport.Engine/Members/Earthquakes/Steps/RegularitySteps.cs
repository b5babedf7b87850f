using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>Looks for the irregularities that the storeys' own numbers show: a heavy floor, and a soft storey.</summary>
internal sealed class RegularitySteps(
    Worksheet book,
    IReadOnlyList<StoreyForce> forces,
    IReadOnlyList<StoreyDrift> drifts
)
{
    /// <summary>A smaller drift, in mm, gives no stiffness that means anything.</summary>
    private const double LeastDrift = 1e-6;

    private readonly List<Irregularity> found = [];

    /// <summary>From the roof down.</summary>
    private readonly List<Step> stiffnesses = [];

    public List<Irregularity> Record()
    {
        var hasStiffness = drifts.Count > 0 && drifts.All(drift => drift.Elastic.Value > LeastDrift);
        for (var i = forces.Count - 1; i >= 0; i--)
        {
            var sheet = book.Open(forces[i].Level.Place, EarthquakeFamilies.Regularity);
            CompareWeight(sheet, i);
            if (hasStiffness)
            {
                CompareStiffness(sheet, i);
            }
        }

        return found;
    }

    /// <summary>A roof that is lighter than the floor beneath it does not count.</summary>
    private void CompareWeight(Sheet sheet, int storey)
    {
        List<Expr> neighbours = [];
        if (storey > 0)
        {
            neighbours.Add(forces[storey - 1].W);
        }

        if (storey < forces.Count - 2)
        {
            neighbours.Add(forces[storey + 1].W);
        }

        if (neighbours.Count == 0)
        {
            return;
        }

        var ratio = sheet.Step("r_w", forces[storey].W / Min([.. neighbours]), IrregularityRules.VerticalTypes);
        if (ratio.Value > IrregularityRules.HeavyFrom * (1 + Comparison.Margin))
        {
            found.Add(Irregularity.Vertical2);
        }
    }

    private void CompareStiffness(Sheet sheet, int storey)
    {
        var symbol = forces[storey].Level.Place.Symbol("K");
        var k = sheet.Step("K", forces[storey].V / drifts[storey].Elastic, Source.Definition, symbol: symbol);
        var above = stiffnesses.TakeLast(IrregularityRules.StoreysAveraged).ToList();
        stiffnesses.Add(k);
        if (above.Count == 0)
        {
            return;
        }

        var overNext = sheet.Step("r_K", k / above[^1], IrregularityRules.VerticalTypes);
        var overThree =
            above.Count == IrregularityRules.StoreysAveraged
                ? sheet.Step("r_K3", above.Count * k / Sum(above), IrregularityRules.VerticalTypes)
                : null;
        if (IrregularityRules.SoftnessOf(overNext.Value, overThree?.Value) is { } softness)
        {
            found.Add(softness);
        }
    }
}
