using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>A layer of bars where it lies.</summary>
/// <param name="Face">The face that it belongs to.</param>
/// <param name="Layer">Its bars.</param>
/// <param name="Depth">From the top face to its centre.</param>
/// <param name="Room">Where the centres of its outer bars lie.</param>
internal sealed record PlacedLayer(Face Face, Layer Layer, double Depth, Interval Room)
{
    /// <summary>It lies further in than the cover asks, to find room in a taper.</summary>
    public bool IsMovedInward { get; init; }

    /// <summary>It is too wide for the web, and lies across the flange.</summary>
    public bool IsInFlange { get; init; }

    public double Area => Layer.GivenArea?.Value ?? Layer.Bars.Sum(set => set.Area);

    /// <summary>The width between the outer surfaces of its outer bars, were they as far apart as they may be.</summary>
    public double Width => Room.Width + Layer.LargestDiameter;

    /// <summary>The gap between its bars; for a single bar, the room to spare.</summary>
    public double Gap => (Width - Layer.Bars.Sum(set => set.Count * set.Size.Diameter)) / Math.Max(1, Layer.Count - 1);

    /// <summary>Evenly spaced, with the largest bars outermost.</summary>
    public IEnumerable<(Point Centre, BarSize Size)> Bars
    {
        get
        {
            var sizes = Layer
                .Bars.OrderByDescending(set => set.Size.Diameter)
                .SelectMany(set => Enumerable.Repeat(set.Size, set.Count))
                .ToList();
            return sizes.Select(
                (size, i) =>
                {
                    var position = i % 2 == 0 ? i / 2 : sizes.Count - 1 - (i / 2);
                    return (
                        new Point(
                            sizes.Count == 1 ? Room.Middle : Room.From + (Room.Width * position / (sizes.Count - 1)),
                            Depth
                        ),
                        size
                    );
                }
            );
        }
    }
}

/// <summary>Where the bars of a cage lie in a section.</summary>
internal sealed class BarLayout
{
    /// <summary>The clear distance between layers, and the least between bars.</summary>
    public const double LeastGap = 25;

    private readonly double aggregate;
    private readonly double crossing;
    private readonly bool mayLeaveStirrup;

    public BarLayout(
        CrossSection concrete,
        Cage cage,
        double cover,
        double aggregate,
        double crossing,
        bool mayLeaveStirrup
    )
    {
        (Concrete, Cage, Cover, this.aggregate, this.crossing, this.mayLeaveStirrup) = (
            concrete,
            cage,
            cover,
            aggregate,
            crossing,
            mayLeaveStirrup
        );
        Layers = [.. Stack(Face.Bottom), .. Stack(Face.Top)];
    }

    public CrossSection Concrete { get; }

    public Cage Cage { get; }

    public double Cover { get; }

    /// <summary>The bottom layers and then the top ones, each from its face inward.</summary>
    public IReadOnlyList<PlacedLayer> Layers { get; }

    /// <summary>The depths between which the side bars are evenly spread: those of the innermost layers.</summary>
    public (double From, double To) SideRange =>
        (
            On(Face.Top).Select(layer => layer.Depth).DefaultIfEmpty(Inside).Max(),
            On(Face.Bottom).Select(layer => layer.Depth).DefaultIfEmpty(Concrete.Height - Inside).Min()
        );

    public IEnumerable<(Point Centre, BarSize Size)> SideBars =>
        Cage.Side is not { } side
            ? []
            : Enumerable
                .Range(1, side.Count / 2)
                .SelectMany(row =>
                {
                    var y = SideRange.From + ((SideRange.To - SideRange.From) * row / ((side.Count / 2) + 1));
                    var room = Concrete.RoomAt(y, Inside + (side.Size.Diameter / 2));
                    return new[] { (new Point(room.From, y), side.Size), (new Point(room.To, y), side.Size) };
                });

    /// <summary>From a face to the inside of the stirrup.</summary>
    private double Inside => Cover + Cage.StirrupDiameter;

    public IEnumerable<PlacedLayer> On(Face face) => Layers.Where(layer => layer.Face == face);

    public double DepthFrom(Face face, PlacedLayer layer) =>
        face == Face.Top ? layer.Depth : Concrete.Height - layer.Depth;

    /// <summary>How many bars of one size fit in each of the first layers at a face.</summary>
    public int[] Capacities(Face face, BarSize size, int layers)
    {
        var db = size.Diameter;
        var first = Place(face, new([new(1, size)]), Inside + crossing + (db / 2));
        return
        [
            .. Enumerable
                .Range(0, layers)
                .Select(i =>
                {
                    var offset = DepthFrom(face, first) + (i * (db + LeastGap));
                    var room = Concrete.RoomAt(face == Face.Top ? offset : Concrete.Height - offset, Inside + (db / 2));
                    return room.Width < -1e-6 || offset > Concrete.Height / 2
                        ? 0
                        : 1 + (int)Math.Floor((room.Width / (db + GapFor(db))) + 1e-9);
                }),
        ];
    }

    /// <summary>Where a stirrup's legs stand, apart from its two outer ones; null where so many find no room in the concrete.</summary>
    public List<double>? InnerLegs(int legs)
    {
        const double LeastPitch = 40;
        const double VoidCover = 20;
        var (count, radius) = (legs == 1 ? 1 : legs - 2, Cage.StirrupDiameter / 2);
        if (count == 0 || Concrete.WebWithin(Cover + radius) is not { } hoop)
        {
            return [];
        }

        // A leg runs the whole height, so in a taper it keeps to the narrow end.
        var ends = new[] { hoop.Top + 1e-6, hoop.Bottom - 1e-6 }.Select(y => hoop.At(y)[0]).ToList();
        var room = new Interval(ends.Max(end => end.From), ends.Min(end => end.To));
        var even = Enumerable.Range(1, count).Select(leg => room.From + (room.Width * leg / (count + 1))).ToList();
        var clear = VoidCover + radius;
        if (
            !Concrete.Voids.Any(hollow =>
                even.Exists(x => x > hollow.Across.From - clear && x < hollow.Across.To + clear)
            )
        )
        {
            return count == 1 || room.Width / (count + 1) >= LeastPitch ? even : null;
        }

        // In a box, a second leg may stand in each wall.
        var (left, right) = (
            Concrete.Voids.Min(hollow => hollow.Across.From) - clear,
            Concrete.Voids.Max(hollow => hollow.Across.To) + clear
        );
        return count == 2 && left - room.From >= LeastPitch && room.To - right >= LeastPitch ? [left, right] : null;
    }

    private double GapFor(double db) => Math.Max(Math.Max(LeastGap, db), aggregate * 4 / 3);

    private bool Fits(PlacedLayer placed) =>
        placed.Gap >= (placed.Layer.Count > 1 ? GapFor(placed.Layer.LargestDiameter) : 0) - 1e-9;

    private IEnumerable<PlacedLayer> Stack(Face face)
    {
        var surface = Inside + crossing;
        foreach (var layer in Cage[face])
        {
            var placed = layer.Depth is { } depth
                ? At(face, layer, depth.Value)
                : Place(face, layer, surface + (layer.LargestDiameter / 2));
            surface = DepthFrom(face, placed) + (layer.LargestDiameter / 2) + LeastGap;
            yield return Fits(placed) || layer.Count < 2 || !mayLeaveStirrup ? placed : InFlange(placed);
        }
    }

    private PlacedLayer At(Face face, Layer layer, double depth) =>
        new(face, layer, depth, Concrete.RoomAt(depth, Inside + (layer.LargestDiameter / 2)));

    private PlacedLayer Place(Face face, Layer layer, double offset)
    {
        PlacedLayer Offset(double distance) =>
            At(face, layer, face == Face.Top ? distance : Concrete.Height - distance);
        var placed = Offset(offset);
        if (Concrete.IsTapered && !Fits(placed))
        {
            for (var further = Math.Ceiling(offset); further < Concrete.Height / 2; further++)
            {
                if (Offset(further) is var moved && Fits(moved))
                {
                    return moved with { IsMovedInward = true };
                }
            }
        }

        return placed;
    }

    private PlacedLayer InFlange(PlacedLayer placed)
    {
        var (radius, outline) = (placed.Layer.LargestDiameter / 2, Concrete.Outline);
        Interval Across(double y) => outline.At(y).DefaultIfEmpty().MaxBy(stretch => stretch.Width);

        // A bar in a slab needs the slab's cover on its inner side too.
        const double SlabCover = 20;
        var (above, below) = (Across(placed.Depth - radius - SlabCover), Across(placed.Depth + radius + SlabCover));
        var room = new Interval(
            Math.Max(above.From, below.From) + Inside + radius,
            Math.Min(above.To, below.To) - Inside - radius
        );
        return !Concrete.IsTapered && room.Width > placed.Room.Width + 1
            ? placed with
            {
                Room = room,
                IsInFlange = true,
            }
            : placed;
    }
}
