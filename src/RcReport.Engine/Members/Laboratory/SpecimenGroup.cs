namespace RcReport.Engine.Members.Laboratory;

/// <summary>The means of specimens that were made alike. Each is null where a specimen lacks its reading.</summary>
internal sealed record SpecimenGroup(string Name, IReadOnlyList<SpecimenResult> Specimens)
{
    public double? Mass => Mean(result => result.Specimen.Mass?.Value);

    public double? Density => Mean(result => result.Density);

    /// <summary>The share by which its density is below that of the first group.</summary>
    public double? Saved { get; private init; }

    /// <summary>The load (N) at which measured and predicted deflections are compared.</summary>
    public double? Load => Mean(result => MiddleGauge(result).Measured is null ? null : result.Load);

    /// <summary>Measured over predicted deflection, at the gauge nearest midspan.</summary>
    public double? DeflectionRatio => Mean(result => MiddleGauge(result).Measured / MiddleGauge(result).Predicted);

    /// <summary>A specimen with no group is one of its own. There are none to compare where there is one specimen.</summary>
    public static List<SpecimenGroup> Of(IReadOnlyList<SpecimenResult> specimens)
    {
        if (specimens.Count < 2)
        {
            return [];
        }

        List<SpecimenGroup> groups = [];
        foreach (var alike in specimens.GroupBy(result => result.Specimen.Group ?? result.Identity.Id))
        {
            var group = new SpecimenGroup(alike.Key, [.. alike]);
            var saved = groups.Count == 0 ? null : 1 - (group.Density / groups[0].Density);
            groups.Add(group with { Saved = saved });
        }

        return groups;
    }

    /// <summary>A specimen's gauge nearest midspan.</summary>
    public static GaugeResult MiddleGauge(SpecimenResult result)
    {
        var midspan = result.Specimen.Span.Value / 2;
        return result.Gauges.MinBy(gauge => Math.Abs(gauge.X - midspan))!;
    }

    private double? Mean(Func<SpecimenResult, double?> value) =>
        Specimens.Any(result => value(result) is null) ? null : Specimens.Average(value);
}
