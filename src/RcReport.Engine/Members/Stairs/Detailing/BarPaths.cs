using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Stairs.Detailing;

/// <summary>Measures and cuts the centre line of a bar, which is a chain of straight legs in mm.</summary>
internal static class BarPaths
{
    public static List<double> LegsOf(IReadOnlyList<Point> path) =>
        [.. path.Zip(path.Skip(1), (from, to) => double.Hypot(to.X - from.X, to.Y - from.Y))];

    public static double LengthOf(IReadOnlyList<Point> path) => LegsOf(path).Sum();

    /// <summary>The first part of a path, or all of it where it is no longer than that.</summary>
    public static List<Point> Cut(IReadOnlyList<Point> path, double length)
    {
        List<Point> kept = [path[0]];
        var left = length;
        foreach (var (index, leg) in LegsOf(path).Index())
        {
            var from = path[index];
            var to = path[index + 1];
            if (left <= leg)
            {
                return [.. kept, new(double.Lerp(from.X, to.X, left / leg), double.Lerp(from.Y, to.Y, left / leg))];
            }

            kept.Add(to);
            left -= leg;
        }

        return kept;
    }

    /// <summary>Points along a path, evenly about its middle, the first and the last within half a spacing of its ends.</summary>
    public static List<Point> Spaced(IReadOnlyList<Point> path, double spacing)
    {
        var length = LengthOf(path);
        var count = (int)Math.Ceiling(length / spacing);
        var first = (length - ((count - 1) * spacing)) / 2;
        return [.. Enumerable.Range(0, count).Select(i => Cut(path, first + (i * spacing))[^1])];
    }
}
