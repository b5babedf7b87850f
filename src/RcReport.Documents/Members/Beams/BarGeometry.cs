using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// Where scheduled bars lie when a beam is seen from the side, for the figures and the CAD drawings alike.
/// </summary>
internal static class BarGeometry
{
    /// <summary>The top, bottom and side bars, which run along the beam.</summary>
    public static IEnumerable<ScheduledBar> Longitudinal(Schedule schedule) =>
        schedule.Bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom or BarRole.Side);

    /// <summary>Where the concrete starts and stops round a list of bars, mm.</summary>
    public static Interval ConcreteAround(BeamProfile profile, Schedule schedule)
    {
        var bars = Longitudinal(schedule).ToList();
        return bars.Count == 0
            ? profile.Ends()
            : profile.EndsAround(new(bars.Min(bar => bar.From), bars.Max(bar => bar.To)));
    }

    /// <summary>The depths between which the stirrups of a run stand, outside to outside, mm.</summary>
    public static Interval DepthsOf(StirrupSet set, double height)
    {
        var piece = set.Pieces[0];
        if (piece.Outline is { } outline)
        {
            return new(outline.Top, outline.Bottom);
        }

        return new((height - piece.Straight) / 2, (height + piece.Straight) / 2);
    }

    /// <summary>+1 where a bar's hooks point down, as a top bar's do, and −1 where they point up.</summary>
    public static int HookSign(ScheduledBar bar) => bar.Role == BarRole.Top ? 1 : -1;

    /// <summary>
    /// A bar with its hooks, in the drawing's own unit. They point down where <paramref name="hook"/> is positive, and
    /// one of 180° comes back by <paramref name="turn"/>.
    /// </summary>
    public static List<Point> Path(ScheduledBar bar, double left, double right, double y, double hook, double turn = 5)
    {
        List<Point> End(double x, int inward, double leg, EndShape shape)
        {
            if (leg == 0 || hook == 0)
            {
                return [new(x, y)];
            }

            return shape == EndShape.Hook180
                ? [new(x, y), new(x, y + (hook / 2)), new(x + (inward * turn), y + (hook / 2))]
                : [new(x, y), new(x, y + hook)];
        }

        var path = End(left, inward: 1, bar.LeftHook, bar.LeftEnd);
        path.Reverse();
        path.AddRange(End(right, inward: -1, bar.RightHook, bar.RightEnd));
        return path;
    }

    /// <summary>Where a bar's ends of one shape are, mm along the beam.</summary>
    public static IEnumerable<double> EndsOf(ScheduledBar bar, EndShape shape)
    {
        if (bar.LeftEnd == shape)
        {
            yield return bar.From;
        }

        if (bar.RightEnd == shape)
        {
            yield return bar.To;
        }
    }

    /// <summary>The bars that are drawn out on one side of the beam: layer by layer, the longest first.</summary>
    public static List<ScheduledBar> DrawnOut(Schedule schedule, bool isAbove) =>
        [
            .. Longitudinal(schedule)
                .Where(bar => IsDrawnAbove(bar.Role) == isAbove)
                .OrderBy(bar => (bar.Role, bar.Layer))
                .ThenByDescending(bar => bar.To - bar.From),
        ];

    /// <summary>The laps that are dimensioned on one side of the beam.</summary>
    public static List<Lap> LapsOn(Schedule schedule, bool isAbove) =>
        schedule.Laps.Where(lap => IsDrawnAbove(lap.Role) == isAbove).ToList();

    /// <summary>What something takes along the beam together with a label centred on it, and a gap round both.</summary>
    public static Interval WithLabel(double from, double to, double labelWidth, double gap)
    {
        var half = (Math.Max(to - from, labelWidth) + gap) / 2;
        var middle = (from + to) / 2;
        return new(middle - half, middle + half);
    }

    /// <summary>Puts each item, in their order, in the first row where it is clear of the others.</summary>
    public static List<List<T>> Rows<T>(IEnumerable<T> items, Func<T, Interval> extentOf)
    {
        bool AreApart(T one, T other) =>
            extentOf(one).From >= extentOf(other).To || extentOf(other).From >= extentOf(one).To;

        List<List<T>> rows = [];
        foreach (var item in items)
        {
            var row = rows.Find(others => others.TrueForAll(other => AreApart(item, other)));
            if (row is null)
            {
                rows.Add([item]);
            }
            else
            {
                row.Add(item);
            }
        }

        return rows;
    }

    private static bool IsDrawnAbove(BarRole role) => role == BarRole.Top;

    extension(ScheduledBar bar)
    {
        /// <summary>The outside size of an open bar's left hook, mm; 0 where it has none.</summary>
        public double LeftHook => bar.Legs[0];

        /// <summary>The outside size between its hooks, mm.</summary>
        public double Straight => bar.Legs[1];

        /// <summary>The outside size of its right hook, mm; 0 where it has none.</summary>
        public double RightHook => bar.Legs[2];

        public double LongerHook => Math.Max(bar.LeftHook, bar.RightHook);
    }
}
