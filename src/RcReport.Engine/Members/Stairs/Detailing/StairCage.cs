using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Stairs.Detailing;

/// <summary>
/// Lays out a stair's physical bars. Both mats run from support to support. The bottom bars cross at the upper kink and
/// the top bars at the lower one, where each face is re-entrant; at the other kink a bar in tension presses on the concrete.
/// </summary>
internal sealed class StairCage(Stair stair, double thickness, StairLayers<SpacedBars> layers)
{
    /// <summary>A leg beyond a bend is at least this many diameters, so that it can be bent.</summary>
    private const double ShortestLeg = 12;

    private readonly StairProfile profile = new(stair);
    private readonly List<StairBar> bars = [];
    private readonly List<Crossing> crossings = [];

    public StairProfile Profile => profile;

    public double Thickness => thickness;

    public StairLayers<SpacedBars> Layers => layers;

    public IReadOnlyList<StairBar> Bars => bars;

    public IReadOnlyList<Crossing> Crossings => crossings;

    public double Mass => bars.Sum(bar => bar.Mass);

    private double ClearWidth => stair.Width.Value - (2 * stair.Cover);

    /// <summary>Places every bar. The lengths are those that develop the bottom bars and the top bars, mm.</summary>
    public void Build(double bottomLength, double topLength)
    {
        var upperKink = stair.Head.Landing is null ? (int?)null : profile.Faces.Count - 1;
        AddMat(StairRole.Bottom, layers.Bottom, upperKink, bottomLength);
        AddMat(StairRole.Top, layers.Top, stair.Foot.Landing is null ? null : 1, topLength);
        AddDistribution();
    }

    /// <summary>From the top face to a line that lies some way inside the cover of a face.</summary>
    private double DepthOf(StairRole face, double inside) =>
        face == StairRole.Top ? stair.Cover + inside : thickness - stair.Cover - inside;

    /// <summary>The kink is the corner of the mat's line at which it crosses, counted from 1; null where it has none.</summary>
    private void AddMat(StairRole role, SpacedBars layer, int? kink, double ld)
    {
        var radius = layer.Size.Diameter / 2;
        var depth = DepthOf(role, radius);
        var path = profile.Along(depth, profile.BarStart, profile.BarEnd);
        if (kink is not { } index)
        {
            AddMain(role, layer, path, startsInSupport: true, endsInSupport: true);
            return;
        }

        var farDepth = DepthOf(role == StairRole.Top ? StairRole.Bottom : StairRole.Top, radius);
        var lower = profile.Faces[index - 1];
        var upper = profile.Faces[index];
        var upward = Anchor(path[index], lower.Below(depth), upper.Below(farDepth), path[index + 1].X, ld, layer);
        var downward = Anchor(path[index], upper.Below(depth), lower.Below(farDepth), path[index - 1].X, ld, layer);
        crossings.Add(new(role, path[index], upward, downward));
        AddMain(role, layer, [.. path[..index], .. upward[1..]], startsInSupport: true, endsInSupport: false);
        AddMain(
            role,
            layer,
            [.. Enumerable.Reverse(downward[1..]), .. path[(index + 1)..]],
            startsInSupport: false,
            endsInSupport: true
        );
    }

    /// <summary>A bar runs straight on from the crossing to the far face, and then along that face, but never past a limit on plan.</summary>
    private static List<Point> Anchor(
        Point crossing,
        SlopedLine own,
        SlopedLine farFace,
        double limit,
        double ld,
        SpacedBars layer
    )
    {
        var bend = own.Meet(farFace);
        var hasRoomToBend = Math.Abs(bend.X - crossing.X) < Math.Abs(limit - crossing.X);
        List<Point> room = hasRoomToBend ? [crossing, bend, farFace.At(limit)] : [crossing, own.At(limit)];
        var straight = BarPaths.LegsOf(room)[0];
        var wanted = ld <= straight ? ld : Math.Max(ld, straight + (ShortestLeg * layer.Size.Diameter));
        return BarPaths.Cut(room, CutLengths.RoundUp(wanted));
    }

    private void AddMain(StairRole role, SpacedBars layer, List<Point> path, bool startsInSupport, bool endsInSupport)
    {
        var size = layer.Size;
        var rules = stair.Code.Anchorage;
        var tail = rules.OutsideBendRadius(size.Diameter) + rules.TailOf90DegreeHook(size.Diameter);
        var hooksDown = role == StairRole.Top;
        if (hooksDown && startsInSupport)
        {
            // Square to a sloping bar, since a plumb tail would be bent by less than 90°.
            var face = profile.Faces[0];
            path.Insert(0, new(path[0].X + (tail * face.Slope / face.Secant), path[0].Y - (tail / face.Secant)));
        }

        if (hooksDown && endsInSupport)
        {
            path.Add(path[^1] with { Y = path[^1].Y - tail });
        }

        var count = (int)Math.Ceiling(((ClearWidth - size.Diameter) / layer.Spacing) - CutLengths.Rounding) + 1;
        Add(new(role, layer, path, count), hooksDown && startsInSupport, hooksDown && endsInSupport);
    }

    /// <summary>They lie inside the main bars of both mats, between the supports' faces.</summary>
    private void AddDistribution()
    {
        var layer = layers.Distribution;
        var inset = profile.SupportWidth / 2;
        List<Point> PlacesIn(StairRole face, SpacedBars main)
        {
            var depth = DepthOf(face, main.Size.Diameter + (layer.Size.Diameter / 2));
            return BarPaths.Spaced(profile.Along(depth, inset, profile.Span - inset), layer.Spacing);
        }

        List<Point> places = [.. PlacesIn(StairRole.Bottom, layers.Bottom), .. PlacesIn(StairRole.Top, layers.Top)];
        Point[] across = [new(0, 0), new(CutLengths.RoundDown(ClearWidth), 0)];
        Add(new(StairRole.Distribution, layer, across, places.Count) { Places = places }, false, false);
    }

    /// <summary>A plain bar has a 180° hook at each end that has no other.</summary>
    private void Add(StairBar bar, bool isHookedAtStart, bool isHookedAtEnd)
    {
        var size = bar.Bars.Size;
        var otherwise = size.IsPlain ? EndShape.Hook180 : EndShape.Straight;
        EndShape[] ends = [isHookedAtStart ? EndShape.Hook90 : otherwise, isHookedAtEnd ? EndShape.Hook90 : otherwise];
        var added =
            ends.Count(end => end == EndShape.Hook180) * Hook.HalfTurn(stair.Code.Anchorage, size.Diameter).Length;
        bars.Add(bar with { Mark = bars.Count + 1, Start = ends[0], End = ends[1], Added = added });
    }
}
