namespace RcReport.Tests.Audit;

/// <summary>Legs against bars. 25.7.1.3: each bend of a stirrup encloses a bar.</summary>
internal sealed class LegRules(Findings findings)
{
    /// <summary>The clear gap up to which a leg stands against a bar.</summary>
    private const double Reach = 20;

    public static double WidestGap(IEnumerable<double> places)
    {
        var sorted = places.Order().ToList();
        return sorted.Zip(sorted.Skip(1), (first, second) => second - first).DefaultIfEmpty(0).Max();
    }

    /// <summary>Each leg holds the one bar of the layer that is nearest to it.</summary>
    public static List<Bar> HeldBars(Row run, List<Bar> layer) =>
        [.. run.Across.Select(leg => BarAt(run, leg, layer)).OfType<Bar>()];

    /// <summary>25.7.2.3: every corner and alternate bar is held, and no bar is over 150 mm clear from a held one.</summary>
    public static bool HoldsAlternateBars(Row run, List<Bar> layer)
    {
        var held = HeldBars(run, layer);
        for (var i = 0; i < layer.Count; i++)
        {
            var isBetweenHeld = i > 0 && i < layer.Count - 1 && IsNear(i - 1, i) && IsNear(i + 1, i);
            if (!held.Contains(layer[i]) && !isBetweenHeld)
            {
                return false;
            }
        }

        return true;

        bool IsNear(int neighbour, int bar)
        {
            var apart = Math.Abs(layer[neighbour].Across - layer[bar].Across);
            var clear = apart - ((layer[neighbour].Db + layer[bar].Db) / 2);
            return held.Contains(layer[neighbour]) && clear * Findings.Leeway <= 150;
        }
    }

    public void Audit(List<Station> stations)
    {
        Station? previous = null;
        foreach (var station in stations)
        {
            var isAsBefore = previous?.Stirrups == station.Stirrups && previous?.Bars.Length == station.Bars.Length;
            var isInRun = station.X >= station.Stirrups?.From && station.X <= station.Stirrups?.To;
            if (isInRun && !isAsBefore)
            {
                AuditLegs(station, station.Stirrups!);
                previous = station;
            }
        }
    }

    private void AuditLegs(Station station, Row run)
    {
        foreach (var face in FlexureRules.Faces)
        {
            var held = HeldBars(run, station.OuterLayer(face));
            findings.Require("legs.hold_no_bar", station.X, held.Count == run.Across.Length, $"{face}, {run}");
        }
    }

    private static Bar? BarAt(Row run, double leg, List<Bar> layer)
    {
        var nearest = layer.MinBy(bar => Gap(run, leg, bar));
        return nearest is not null && Gap(run, leg, nearest) <= Reach ? nearest : null;
    }

    /// <summary>Clear, and negative where the leg would pass through the bar.</summary>
    public static double Gap(Row run, double leg, Bar bar) => Math.Abs(leg - bar.Across) - ((run.Db + bar.Db) / 2);
}
