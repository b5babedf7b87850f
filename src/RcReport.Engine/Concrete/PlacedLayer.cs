using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>A layer of bars at its place in a section. Lengths are in mm.</summary>
/// <param name="Face">The face that it belongs to.</param>
/// <param name="Layer">Its bars.</param>
/// <param name="Depth">From the top face to its centre.</param>
/// <param name="Room">Where the centres of its outer bars lie.</param>
internal sealed record PlacedLayer(Face Face, Layer Layer, double Depth, Interval Room)
{
    /// <summary>The layer lies further in than the cover asks, to find room in a taper.</summary>
    public bool IsMovedInward { get; init; }

    /// <summary>The layer is too wide for the web, and lies across the flange.</summary>
    public bool IsInFlange { get; init; }

    /// <summary>The area of steel, mm².</summary>
    public double Area => Layer.GivenArea?.Value ?? Layer.Bars.Sum(set => set.Area);

    /// <summary>
    /// The width between the outer surfaces of its outer bars, were they as far apart as they may be.
    /// </summary>
    public double Width => Room.Width + Layer.LargestDiameter;

    /// <summary>The clear spacing of its bars; for a single bar, the room to spare.</summary>
    public double Gap
    {
        get
        {
            var steelWidth = Layer.Bars.Sum(set => set.Count * set.Size.Diameter);
            var gapCount = Math.Max(1, Layer.Count - 1);
            return (Width - steelWidth) / gapCount;
        }
    }

    /// <summary>Each bar's centre and size. They are evenly spaced, with the largest outermost.</summary>
    public IEnumerable<(Point Centre, BarSize Size)> Bars
    {
        get
        {
            var largestFirst = Layer
                .Bars.OrderByDescending(set => set.Size.Diameter)
                .SelectMany(set => Enumerable.Repeat(set.Size, set.Count))
                .ToList();
            return largestFirst.Select((size, rank) => (CentreOf(rank, largestFirst.Count), size));
        }
    }

    /// <summary>The bars take the places from the outside in, left and right by turns.</summary>
    private Point CentreOf(int rank, int count)
    {
        if (count == 1)
        {
            return new Point(Room.Middle, Depth);
        }

        var isLeft = rank % 2 == 0;
        var position = isLeft ? rank / 2 : count - 1 - (rank / 2);
        return new Point(Room.From + (Room.Width * position / (count - 1)), Depth);
    }
}
