using RcReport.Engine.Numerics;

namespace RcReport.Documents.Drawing;

/// <summary>Traces the closed lines along which a sampled field has one value, by marching squares.</summary>
internal static class Contours
{
    /// <summary>The field must be below the level all round its edge. Points are in sample indices; a loop round a hollow runs the other way.</summary>
    public static List<List<Point>> At(double[,] field, double level)
    {
        Dictionary<(int, int), ((int, int) Next, Point At)> links = [];
        for (var i = 0; i < field.GetLength(0) - 1; i++)
        {
            for (var j = 0; j < field.GetLength(1) - 1; j++)
            {
                (int I, int J)[] corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1), (i, j)];
                var crossings = corners
                    .Zip(corners.Skip(1))
                    .Select(side =>
                        (
                            side.First,
                            side.Second,
                            From: field[side.First.I, side.First.J] - level,
                            To: field[side.Second.I, side.Second.J] - level
                        )
                    )
                    .Where(side => side.From >= 0 != side.To >= 0)
                    .ToList();
                foreach (var (k, (first, second, from, to)) in crossings.Index().Where(one => one.Item.From >= 0))
                {
                    var (next, share) = (crossings[(k + 1) % crossings.Count], from / (from - to));
                    links[(first.I + second.I, first.J + second.J)] = (
                        (next.First.I + next.Second.I, next.First.J + next.Second.J),
                        new(double.Lerp(first.I, second.I, share), double.Lerp(first.J, second.J, share))
                    );
                }
            }
        }

        List<List<Point>> loops = [];
        while (links.Count > 0)
        {
            loops.Add([]);
            for (var side = links.Keys.First(); links.Remove(side, out var link); side = link.Next)
            {
                loops[^1].Add(link.At);
            }
        }

        return loops;
    }

    /// <summary>Positive round a peak, and negative round a hollow.</summary>
    public static double Area(List<Point> loop) =>
        loop.Zip(loop.Skip(1).Append(loop[0]), (a, b) => (a.X * b.Y) - (b.X * a.Y)).Sum() / 2;
}
