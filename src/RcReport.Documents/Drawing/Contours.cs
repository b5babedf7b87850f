using RcReport.Engine.Numerics;

namespace RcReport.Documents.Drawing;

/// <summary>Traces the closed lines along which a sampled field has one value, by marching squares.</summary>
internal static class Contours
{
    /// <summary>
    /// The loops at one level. The field must be below it all round its edge. Points are in sample indices; a loop
    /// round a hollow runs the other way.
    /// </summary>
    public static List<List<Point>> At(double[,] field, double level)
    {
        Dictionary<Side, Link> links = [];
        for (var i = 0; i < field.GetLength(0) - 1; i++)
        {
            for (var j = 0; j < field.GetLength(1) - 1; j++)
            {
                LinkSquare(links, Crossings(field, level, i, j));
            }
        }

        List<List<Point>> loops = [];
        while (links.Count > 0)
        {
            loops.Add(TakeLoop(links));
        }

        return loops;
    }

    /// <summary>The area of a loop: positive round a peak, and negative round a hollow.</summary>
    public static double Area(List<Point> loop) =>
        loop.Zip(loop.Skip(1).Append(loop[0]), (a, b) => (a.X * b.Y) - (b.X * a.Y)).Sum() / 2;

    /// <summary>Where the level crosses the sides of one square of samples, in order round the square.</summary>
    private static List<Crossing> Crossings(double[,] field, double level, int i, int j)
    {
        (int I, int J)[] corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j)];
        List<Crossing> crossings = [];
        foreach (var (start, end) in corners.Zip(corners.Skip(1)))
        {
            var atStart = field[start.I, start.J] - level;
            var atEnd = field[end.I, end.J] - level;
            var startsAbove = atStart >= 0;
            var endsAbove = atEnd >= 0;
            if (startsAbove != endsAbove)
            {
                var share = atStart / (atStart - atEnd);
                var point = new Point(double.Lerp(start.I, end.I, share), double.Lerp(start.J, end.J, share));
                crossings.Add(new(new(start.I + end.I, start.J + end.J), point, IsFalling: startsAbove));
            }
        }

        return crossings;
    }

    /// <summary>
    /// A contour enters a square where the field falls through the level, and leaves at the next crossing.
    /// </summary>
    private static void LinkSquare(Dictionary<Side, Link> links, List<Crossing> crossings)
    {
        foreach (var (k, crossing) in crossings.Index())
        {
            if (crossing.IsFalling)
            {
                var next = crossings[(k + 1) % crossings.Count];
                links[crossing.Side] = new(crossing.At, next.Side);
            }
        }
    }

    /// <summary>Follows links from the first until they come round, removing each.</summary>
    private static List<Point> TakeLoop(Dictionary<Side, Link> links)
    {
        List<Point> loop = [];
        var side = links.Keys.First();
        while (links.TryGetValue(side, out var link))
        {
            links.Remove(side);
            loop.Add(link.At);
            side = link.Next;
        }

        return loop;
    }

    /// <summary>
    /// A side of a square, named by the sums of its ends' indices, so that its two squares name it alike.
    /// </summary>
    private readonly record struct Side(int I, int J);

    /// <summary>
    /// Where the level crosses a side, and whether the field falls there on the way round the square.
    /// </summary>
    private readonly record struct Crossing(Side Side, Point At, bool IsFalling);

    /// <summary>A point of a contour, and the side that holds the next.</summary>
    private readonly record struct Link(Point At, Side Next);
}
