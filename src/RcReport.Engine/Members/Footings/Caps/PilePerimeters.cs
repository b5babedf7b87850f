using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>The shortest section that cuts some piles out of their cap, at d/2 from their faces. In mm.</summary>
/// <param name="Piles">Their places in the group.</param>
/// <param name="Turn">The share of one pile's closed perimeter that it has: 1, a half at an edge, a quarter at a corner, or none.</param>
/// <param name="Straight">The length of its straight parts: between the piles, and on to the edges.</param>
/// <param name="Sides">How many of its four sides lie in the concrete.</param>
internal sealed record PilePerimeter(int[] Piles, double Turn, double Straight, int Sides)
{
    /// <summary>With the length of one pile's closed perimeter.</summary>
    public double Length(double closed) => (Turn * closed) + Straight;
}

/// <summary>Finds the punching perimeters of a cap's piles: each alone, and those whose own perimeters overlap. In mm.</summary>
/// <param name="centres">The piles.</param>
/// <param name="plan">The cap.</param>
/// <param name="column">The column's faces. A pile beneath it hands its load straight up.</param>
/// <param name="width">Across one pile's perimeter: its size and d.</param>
/// <param name="closed">The length of that perimeter.</param>
internal sealed class PilePerimeters(IReadOnlyList<Point> centres, Box plan, Box column, double width, double closed)
{
    private static readonly int[] Senses = [-1, 1];

    public IEnumerable<PilePerimeter> All()
    {
        var free = Enumerable.Range(0, centres.Count).Where(pile => !column.Contains(centres[pile])).ToList();
        var pairs = free.SelectMany(one => free.Where(other => other > one).Select(other => new[] { one, other }));
        var rows = ByAxis.Axes.SelectMany(axis => RowsAlong(axis, free));
        var together = pairs.Concat(rows).Where(Overlap).Where(piles => !PassUnderColumn(piles));
        return free.Select(pile => new[] { pile }).Concat(together).Select(Shortest);
    }

    private static double Reach(Point point, Axis axis, int sense) => sense * point.On(axis);

    private IEnumerable<int[]> RowsAlong(Axis axis, List<int> piles) =>
        piles
            .GroupBy(pile => Math.Round(centres[pile].On(axis.Crossing())))
            .Where(row => row.Count() > 2)
            .Select(row => row.OrderBy(pile => centres[pile].On(axis)).ToArray());

    /// <summary>Each one's perimeter meets the next one's.</summary>
    private bool Overlap(int[] row) =>
        row.Zip(row.Skip(1)).All(pair => centres[pair.First].DistanceTo(centres[pair.Second]) < width);

    private bool PassUnderColumn(int[] row)
    {
        const int Samples = 20;
        var first = centres[row[0]];
        var last = centres[row[^1]];
        Point At(double share) => new(double.Lerp(first.X, last.X, share), double.Lerp(first.Y, last.Y, share));
        return Enumerable.Range(1, Samples - 1).Any(step => column.Contains(At((double)step / Samples)));
    }

    private PilePerimeter Shortest(int[] row)
    {
        var first = centres[row[0]];
        var last = centres[row[^1]];
        List<PilePerimeter> perimeters = [new(row, 1, 2 * first.DistanceTo(last), Sides: 4)];
        foreach (var axis in ByAxis.Axes)
        {
            perimeters.Add(new(row, 0, plan[axis.Crossing()].Width, Sides: 1));
            foreach (var sense in Senses)
            {
                var toEdge = ToEdge(first, axis, sense) + ToEdge(last, axis, sense);
                perimeters.Add(new(row, 0.5, first.DistanceTo(last) + toEdge, Sides: 3));
            }
        }

        perimeters.AddRange(from x in Senses from y in Senses select AtCorner(row, x, y));
        return perimeters.Where(one => one.Sides > 1 || IsOutermost(row, one)).MinBy(one => one.Length(closed))!;
    }

    /// <summary>From one edge, round the piles on their inner side, to the other edge.</summary>
    private PilePerimeter AtCorner(int[] row, int senseX, int senseY)
    {
        Point[] ends = [centres[row[0]], centres[row[^1]]];
        var furthestFromX = ends.MinBy(end => (Reach(end, Axis.X, senseX), Reach(end, Axis.Y, senseY)));
        var furthestFromY = ends.MinBy(end => (Reach(end, Axis.Y, senseY), Reach(end, Axis.X, senseX)));
        var toEdges = ToEdge(furthestFromX, Axis.Y, senseY) + ToEdge(furthestFromY, Axis.X, senseX);
        return new(row, 0.25, furthestFromX.DistanceTo(furthestFromY) + toEdges, Sides: 2);
    }

    /// <summary>A cut across the whole cap frees these piles alone only where they are all that stand beyond it.</summary>
    private bool IsOutermost(int[] row, PilePerimeter across)
    {
        var others = centres.Where((_, pile) => !row.Contains(pile)).ToList();
        bool StandBeyond(Axis axis, int sense) =>
            plan[axis.Crossing()].Width == across.Straight
            && others.TrueForAll(other =>
                row.All(pile => Reach(centres[pile], axis, sense) > Reach(other, axis, sense) + 1)
            );
        return ByAxis.Axes.Any(axis => Senses.Any(sense => StandBeyond(axis, sense)));
    }

    private double ToEdge(Point point, Axis axis, int sense) => plan[axis].To - Reach(point, axis, sense);
}
