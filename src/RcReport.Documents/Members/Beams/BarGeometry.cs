using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// Where scheduled bars lie when a beam is seen from the side, for the figures and the CAD drawings alike.
/// </summary>
internal static class BarGeometry
{
    /// <summary>How far the concrete is drawn past a knife edge, so that it holds the ends of the bars, mm.</summary>
    public const double Overrun = 200;

    /// <summary>The top, bottom and side bars, which run along the beam.</summary>
    public static IEnumerable<ScheduledBar> Longitudinal(Schedule schedule) =>
        schedule.Bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom or BarRole.Side);

    /// <summary>
    /// A bar with its hooks, in the drawing's own unit. They point down where <paramref name="hook"/> is positive, and
    /// one of 180° comes back by <paramref name="turn"/>.
    /// </summary>
    public static List<Point> Path(ScheduledBar bar, double left, double right, double y, double hook, double turn = 5)
    {
        List<Point> End(double x, int inward, double leg)
        {
            if (leg == 0)
            {
                return [new(x, y)];
            }

            return bar.TurnsBack
                ? [new(x, y), new(x, y + (hook / 2)), new(x + (inward * turn), y + (hook / 2))]
                : [new(x, y), new(x, y + hook)];
        }

        var path = End(left, inward: 1, bar.LeftHook);
        path.Reverse();
        path.AddRange(End(right, inward: -1, bar.RightHook));
        return path;
    }

    /// <summary>
    /// Bars in rows for drawing out: longest first and side bars last, each in the first row where it is
    /// <paramref name="gap"/> mm clear of the others.
    /// </summary>
    public static List<List<ScheduledBar>> Rows(IEnumerable<ScheduledBar> bars, double gap)
    {
        bool AreApart(ScheduledBar a, ScheduledBar b) => a.From > b.To + gap || b.From > a.To + gap;
        List<List<ScheduledBar>> rows = [];
        foreach (var bar in bars.OrderBy(bar => bar.Role == BarRole.Side).ThenByDescending(bar => bar.To - bar.From))
        {
            var row = rows.Find(others => others.TrueForAll(other => AreApart(bar, other)));
            if (row is null)
            {
                rows.Add([bar]);
            }
            else
            {
                row.Add(bar);
            }
        }

        return rows;
    }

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
