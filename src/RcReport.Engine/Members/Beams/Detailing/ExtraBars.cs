using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>The bars that one stretch of a span has at a face, and its neighbour lacks or has in a smaller size.</summary>
/// <param name="Own">The stretch that has them.</param>
/// <param name="Next">The stretch that they run into, and stop in.</param>
/// <param name="Face">Their face.</param>
/// <param name="Bars">The bars.</param>
/// <param name="Beyond">All the bars of the next stretch at that face.</param>
internal sealed record ExtraBars(ShearSite Own, ShearSite Next, Face Face, List<ZoneBar> Bars, List<ZoneBar> Beyond)
{
    public bool IsRightward => Next.Stretch > Own.Stretch;

    /// <summary>+1 where the bars run to the right, −1 to the left.</summary>
    public int Direction => IsRightward ? 1 : -1;

    public bool IsFromSupport => Own.Stretch != Stretch.Middle;

    /// <summary>The largest of them, whose lengths decide where all stop.</summary>
    public BarSize Largest => Bars.MaxBy(bar => bar.Size.Diameter)!.Size;

    /// <summary>Those that a smaller bar carries on, with that bar.</summary>
    public IEnumerable<(ZoneBar Larger, ZoneBar Smaller)> Lapped =>
        Bars.Where(bar => bar.Among(Beyond) is not null).Select(bar => (bar, bar.Among(Beyond)!));

    /// <summary>Every such group of a span: at each face, from each support into the middle, and the other way.</summary>
    public static IEnumerable<ExtraBars> In(SpanView span)
    {
        foreach (var face in Faces.Both)
        {
            foreach (var end in span.Sites.Where(site => site.Stretch != Stretch.Middle))
            {
                var atEnd = span.BarsIn(end.Zone, face);
                var inMiddle = span.BarsIn(span.Middle.Zone, face);
                ExtraBars[] both =
                [
                    new(end, span.Middle, face, atEnd.FindAll(bar => bar.Exceeds(bar.Among(inMiddle))), inMiddle),
                    new(span.Middle, end, face, inMiddle.FindAll(bar => bar.Exceeds(bar.Among(atEnd))), atEnd),
                ];
                foreach (var extra in both.Where(one => one.Bars.Count > 0))
                {
                    yield return extra;
                }
            }
        }
    }

    /// <summary>The next zone's cage, were these bars to run on through it in place of stopping.</summary>
    public Cage RunOnThrough(Cage next, Cage own)
    {
        var all = Beyond.Where(bar => bar.Among(Bars) is null).Concat(Bars);
        List<Layer> layers = [];
        foreach (var layer in all.GroupBy(bar => bar.Layer).OrderBy(layer => layer.Key))
        {
            var bySize = layer.GroupBy(bar => bar.Size).OrderByDescending(alike => alike.Key.Diameter);
            var model = layer.Key < next[Face].Count ? next[Face][layer.Key] : own[Face][layer.Key];
            layers.Add(
                model with
                {
                    Bars = [.. bySize.Select(alike => new BarSet(alike.Count(), alike.Key))],
                    Lanes = null,
                    StaysInWeb = !Bars.Concat(Beyond).Any(bar => bar.Layer == layer.Key && bar.IsInFlange),
                }
            );
        }

        return Face == Face.Top ? next with { Top = layers } : next with { Bottom = layers };
    }
}
