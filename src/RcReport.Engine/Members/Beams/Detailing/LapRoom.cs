namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>
/// The room that a lap leaves when each lapped bar lies against its partner, level with it, so that d is kept. Side bars
/// lie one over the other. Lengths are in mm.
/// </summary>
/// <param name="Clear">The least clear distance from a lapped pair to its neighbour; negative where they would meet.</param>
/// <param name="Diameter">The largest bar among them.</param>
internal sealed record LapRoom(double Clear, double Diameter)
{
    /// <summary>Two bars whose centres are closer than this share a place. Those of two sizes differ a little.</summary>
    private const double SamePlace = 12;

    /// <summary>The bars that lap have no other layer of their face inside them.</summary>
    public bool IsInInnermostLayer { get; init; }

    /// <summary>The tightest of the layers that lap there.</summary>
    public static LapRoom At(Lap lap, IReadOnlyList<ScheduledBar> bars)
    {
        var present = bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom or BarRole.Side);
        var rows = present.Where(bar => bar.From < lap.To - 1 && bar.To > lap.From + 1).ToList();
        if (lap.Role == BarRole.Side)
        {
            return Among(PlacesDownTheSide(rows));
        }

        var layers = rows.Where(bar => bar.Role == lap.Role).GroupBy(bar => bar.Layer).ToList();
        var lapped = layers.FindAll(layer => PlacesAcross(layer).Exists(place => place.Partner > 0));
        var tightest = lapped.Select(PlacesAcross).Select(Among).MinBy(room => room.Clear);
        var innermost = layers.Select(layer => layer.Key).DefaultIfEmpty().Max();
        return (tightest ?? new LapRoom(0, lap.Size.Diameter)) with
        {
            IsInInnermostLayer = lapped.TrueForAll(layer => layer.Key == innermost),
        };
    }

    private static List<BarPlace> PlacesAcross(IEnumerable<ScheduledBar> layer) =>
        Paired(layer.SelectMany(row => row.Across.Select(x => new BarPlace(x, row.Size.Diameter))));

    /// <summary>The side bars, between the innermost main bars, which take no partner here.</summary>
    private static List<BarPlace> PlacesDownTheSide(List<ScheduledBar> rows)
    {
        ScheduledBar?[] mains =
        [
            rows.Where(row => row.Role == BarRole.Top).MaxBy(row => row.Depth),
            rows.Where(row => row.Role == BarRole.Bottom).MinBy(row => row.Depth),
        ];
        var bars = rows.Where(row => row.Role == BarRole.Side).Concat(mains.OfType<ScheduledBar>());
        return Paired(bars.Select(row => new BarPlace(row.Depth, row.Size.Diameter)));
    }

    /// <summary>Of two bars in one place the larger keeps it, and the other is its partner.</summary>
    private static List<BarPlace> Paired(IEnumerable<BarPlace> bars)
    {
        List<BarPlace> places = [];
        foreach (var bar in bars.OrderByDescending(bar => bar.Diameter))
        {
            var index = places.FindIndex(place => Math.Abs(place.Centre - bar.Centre) < SamePlace);
            if (index < 0)
            {
                places.Add(bar);
            }
            else
            {
                places[index] = places[index] with { Partner = Math.Max(places[index].Partner, bar.Diameter) };
            }
        }

        return [.. places.OrderBy(place => place.Centre)];
    }

    /// <summary>The outer bars' partners must lie inward. So all lean towards one gap, which is chosen to leave the most room.</summary>
    private static LapRoom Among(List<BarPlace> places)
    {
        var gaps = Enumerable.Range(0, places.Count - 1).ToList();
        double ClearIn(int gap, int shared)
        {
            var left = places[gap];
            var right = places[gap + 1];
            var partners = (gap <= shared ? left.Partner : 0) + (gap >= shared ? right.Partner : 0);
            return right.Centre - left.Centre - ((left.Diameter + right.Diameter) / 2) - partners;
        }

        // A lone bar has no gap to lean into.
        var clear = gaps.Select(shared => gaps.Min(gap => ClearIn(gap, shared))).DefaultIfEmpty().Max();
        return new LapRoom(clear, places.Max(place => place.Diameter));
    }

    /// <summary>A bar in a row, and the diameter of the bar that laps it; 0 where none does.</summary>
    private sealed record BarPlace(double Centre, double Diameter, double Partner = 0);
}
