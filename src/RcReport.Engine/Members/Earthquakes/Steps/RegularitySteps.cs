using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>What is known of a storey: the weight of its floor, and its elastic drift under some shear.</summary>
internal sealed record StoreyState(Level Level, Step? Weight)
{
    public Step? Shear { get; init; }

    public Step? Drift { get; init; }
}

/// <summary>Looks for the irregularities that the storeys' own numbers show: a heavy floor, and a soft storey.</summary>
/// <param name="book">Takes the steps.</param>
/// <param name="storeys">From the base. Weights, or stiffnesses, are compared only where every storey has them.</param>
internal sealed class RegularitySteps(Worksheet book, IReadOnlyList<StoreyState> storeys)
{
    /// <summary>A smaller drift, in mm, gives no stiffness that means anything.</summary>
    private const double LeastDrift = 1e-6;

    private readonly List<Irregularity> found = [];

    /// <summary>From the roof down.</summary>
    private readonly List<Step> stiffnesses = [];

    public List<Irregularity> Record()
    {
        var hasWeights = storeys.All(storey => storey.Weight?.Value > 0);
        var hasStiffness = storeys.All(storey => storey.Shear is not null && storey.Drift?.Value > LeastDrift);
        for (var i = storeys.Count - 1; i >= 0 && (hasWeights || hasStiffness); i--)
        {
            var sheet = book.Open(storeys[i].Level.Place, EarthquakeFamilies.Regularity);
            if (hasWeights)
            {
                CompareWeight(sheet, i);
            }

            if (hasStiffness)
            {
                CompareStiffness(sheet, storeys[i]);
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
            neighbours.Add(storeys[storey - 1].Weight!);
        }

        if (storey < storeys.Count - 2)
        {
            neighbours.Add(storeys[storey + 1].Weight!);
        }

        if (neighbours.Count == 0)
        {
            return;
        }

        var ratio = sheet.Step("r_w", storeys[storey].Weight! / Min([.. neighbours]), IrregularityRules.VerticalTypes);
        if (ratio.Value > IrregularityRules.HeavyFrom * (1 + Comparison.Margin))
        {
            found.Add(Irregularity.Vertical2);
        }
    }

    private void CompareStiffness(Sheet sheet, StoreyState storey)
    {
        var k = sheet.Step(
            "K",
            storey.Shear! / storey.Drift!,
            Source.Definition,
            symbol: storey.Level.Place.Symbol("K")
        );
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
