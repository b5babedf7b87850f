using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>
/// Each zone's bars fit among themselves. Bars that reach into the next zone may still lie too near those there, or
/// stop under an inner bar that goes on. This finds the cuts that are to blame, so that their bars run on instead.
/// </summary>
internal static class Clashes
{
    /// <summary>A gap may be this much under its minimum, mm.</summary>
    private const double Tolerance = 0.01;

    public static IEnumerable<ExtraBars> In(BuiltSpan span)
    {
        foreach (var face in Faces.Both)
        {
            var cuts = span.Cuts.Where(cut => cut.Bars.Face == face).ToList();
            if (cuts.Count == 0)
            {
                continue;
            }

            var bars = span.Bars.Where(bar => bar.Role == face.Role()).ToList();
            var clashing = bars.FindAll(bar =>
                bars.Exists(other =>
                    Clash(bar, other, span.View.Beam.Clearances) && !ClashInAZone(bar, other, span.View)
                )
            );
            var opposite = span.Bars.Where(bar => bar.Role == face.Opposite().Role()).ToList();
            clashing.AddRange(
                bars.Where(bar => opposite.Exists(other => Clash(bar, other, span.View.Beam.Clearances)))
            );
            clashing.AddRange(bars.Where(bar => HasCrossingLaps(bar, bars)));
            clashing.AddRange(bars.Where(bar => bars.Exists(inner => LeavesUnsupported(bar, inner, bars))));
            foreach (var cut in cuts.Where(cut => clashing.Exists(bar => IsInPlaceOf(bar, cut))))
            {
                yield return cut.Bars;
            }
        }
    }

    /// <summary>The larger bars of each lap between two sizes that has no room.</summary>
    public static IEnumerable<ExtraBars> AtCrowdedLaps(LaidSpan span, Schedule schedule)
    {
        bool EndsInCrowdedLap(Cut cut) =>
            schedule.Laps.Any(lap =>
                lap.Lie == LapLie.Crowded
                && lap.Role == cut.Bars.Face.Role()
                && Math.Abs((cut.Bars.IsRightward ? lap.To : lap.From) - span.Start - cut.X) < Negligible.Length
            );

        return span.Built.Cuts.Where(cut => cut.Bars.Lapped.Any() && EndsInCrowdedLap(cut)).Select(cut => cut.Bars);
    }

    private static bool Clash(LongBar one, LongBar other, Clearances clearances)
    {
        var overlap = Math.Min(one.Right.X, other.Right.X) - Math.Max(one.Left.X, other.Left.X);
        if (ReferenceEquals(one, other) || overlap < Negligible.Length)
        {
            return false;
        }

        var radii = (one.Size.Diameter + other.Size.Diameter) / 2;
        if (one.Role != other.Role || one.Layer != other.Layer)
        {
            return Math.Abs(one.Centre.Y - other.Centre.Y) - radii < clearances.BetweenLayers - Tolerance;
        }

        if (Lanes.AreSame(one.Lane.Share, other.Lane.Share))
        {
            return false;
        }

        var least = Math.Max(clearances.BetweenBars, Math.Max(one.Size.Diameter, other.Size.Diameter));
        return Math.Abs(one.Centre.X - other.Centre.X) - radii < least - Tolerance;
    }

    /// <summary>Two bars share a place where they lap. The bars lapped to each end of a short one must not meet as well.</summary>
    private static bool HasCrossingLaps(LongBar bar, List<LongBar> bars)
    {
        var inPlace = bars.FindAll(other =>
            other.Layer == bar.Layer && Lanes.AreSame(other.Lane.Share, bar.Lane.Share)
        );
        return inPlace.Count > 2 && inPlace.Max(one => one.Left.X) < inPlace.Min(one => one.Right.X);
    }

    /// <summary>Bars that are too near in one zone's own section fail its check of spacing, and no cut is to blame.</summary>
    private static bool ClashInAZone(LongBar one, LongBar other, SpanView span)
    {
        foreach (var zone in span.Sites.Select(site => span.BarsIn(site.Zone, one.Role.Face())))
        {
            var first = AsPlacedIn(zone, one);
            var second = AsPlacedIn(zone, other);
            if (first is not null && second is not null && first.Centre != second.Centre)
            {
                if (Clash(first, second, span.Beam.Clearances))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static LongBar? AsPlacedIn(List<ZoneBar> zone, LongBar bar)
    {
        var there = new ZoneBar(bar.Layer, bar.Lane, bar.Centre).Among(zone);
        return there?.Size == bar.Size ? bar with { Centre = there.Centre } : null;
    }

    /// <summary>25.2.2: an inner bar lies over an outer one, so the outer one, or a bar lapped to it, is the longer.</summary>
    private static bool LeavesUnsupported(LongBar outer, LongBar inner, List<LongBar> bars)
    {
        bool IsUnder(LongBar bar) => bar.Layer < inner.Layer && Lanes.AreSame(bar.Lane.Share, inner.Lane.Share);
        bool IsSupportedAt(double x) => bars.Exists(bar => IsUnder(bar) && bar.Left.X <= x && x <= bar.Right.X);
        var middle = (inner.Left.X + inner.Right.X) / 2;
        return IsUnder(outer)
            && !(IsSupportedAt(inner.Left.X) && IsSupportedAt(middle) && IsSupportedAt(inner.Right.X));
    }

    private static bool IsInPlaceOf(LongBar bar, Cut cut) =>
        cut.Bars.Bars.Exists(one => one.Layer == bar.Layer && Lanes.AreSame(one.Lane.Share, bar.Lane.Share));
}
