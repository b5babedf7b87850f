namespace RcReport.Engine.Members.Laboratory;

/// <summary>The means of specimens that were made alike. Each is null where a specimen lacks its reading.</summary>
internal sealed record SpecimenGroup(string Name, IReadOnlyList<SpecimenResult> Specimens)
{
    public double? Mass => Mean(one => one.Specimen.Mass?.Value);

    public double? Density => Mean(one => one.Density);

    /// <summary>The share by which its density is below that of the first group.</summary>
    public double? Saved { get; private init; }

    public double? Load => Mean(one => Middle(one).Measured is null ? null : one.Load);

    /// <summary>Measured over predicted deflection, at the gauge nearest midspan.</summary>
    public double? DeflectionRatio => Mean(one => Middle(one).Measured / Middle(one).Predicted);

    /// <summary>A specimen with no group is one of its own. There are none to compare where there is one specimen.</summary>
    public static List<SpecimenGroup> Of(IReadOnlyList<SpecimenResult> specimens)
    {
        List<SpecimenGroup> groups =
            specimens.Count < 2
                ? []
                :
                [
                    .. specimens
                        .GroupBy(one => one.Specimen.Group ?? one.Identity.Id)
                        .Select(alike => new SpecimenGroup(alike.Key, [.. alike])),
                ];
        return
        [
            .. groups.Select(
                (group, i) => group with { Saved = i == 0 ? null : 1 - (group.Density / groups[0].Density) }
            ),
        ];
    }

    public static GaugeResult Middle(SpecimenResult specimen) =>
        specimen.Gauges.MinBy(gauge => Math.Abs(gauge.X - (specimen.Specimen.Span.Value / 2)))!;

    private double? Mean(Func<SpecimenResult, double?> value) =>
        Specimens.Any(one => value(one) is null) ? null : Specimens.Average(value);
}
