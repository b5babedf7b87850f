using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>
/// The shape of one floor in plan. The edges of its slabs and openings cut the plan into cells. A cell is outside the floor
/// if it is empty and empty cells lead from it to the border; any other cell without a slab is a hole.
/// </summary>
internal sealed class FloorOutline
{
    private readonly ShakenStorey storey;
    private readonly double[] x;
    private readonly double[] y;

    /// <summary>Cell (i, j) lies beyond x[i] and y[j]. A ring of cells, from −1, stands round the plan.</summary>
    private readonly HashSet<(int I, int J)> outside = [];

    private FloorOutline(ShakenStorey storey, double[] x, double[] y)
    {
        this.storey = storey;
        this.x = x;
        this.y = y;
    }

    /// <summary>The area of the holes, over all the area within the outline.</summary>
    public double ShareOfHoles
    {
        get
        {
            var gross = Cells(x.Length - 1, y.Length - 1)
                .Where(cell => !outside.Contains(cell))
                .Sum(cell => AreaOf(cell.I, cell.J).Size);
            return Math.Round(1 - (storey.Slabs.Sum(slab => slab.Size) / gross), 9) + 0.0;
        }
    }

    /// <summary>
    /// At the deepest re-entrant corner: the lesser of the two lengths by which the floor stands out beyond it, each over the
    /// floor's size that way. Zero where it has no such corner.
    /// </summary>
    public double ReentrantShare => Cells(x.Length, y.Length).Max(corner => ProjectionBeyond(corner.I, corner.J));

    /// <param name="storey">It must have a slab.</param>
    public static FloorOutline Of(ShakenStorey storey)
    {
        var corners = storey.Slabs.Concat(storey.Openings).SelectMany(area => area.Corners).ToList();
        double[] Edges(Axis axis) => [.. corners.Select(corner => Math.Round(corner.On(axis), 3)).Distinct().Order()];

        var outline = new FloorOutline(storey, Edges(Axis.X), Edges(Axis.Y));
        outline.FindOutside();
        return outline;
    }

    private static IEnumerable<(int I, int J)> Cells(int alongX, int alongY) =>
        Enumerable.Range(0, alongX).SelectMany(i => Enumerable.Range(0, alongY).Select(j => (i, j)));

    private PlanArea AreaOf(int i, int j) => new(new(x[i], x[i + 1]), new(y[j], y[j + 1]));

    private void FindOutside()
    {
        var pending = new Stack<(int I, int J)>([(-1, -1)]);
        while (pending.TryPop(out var cell))
        {
            var (i, j) = cell;
            var isInRingOrPlan = i >= -1 && i < x.Length && j >= -1 && j < y.Length;
            if (isInRingOrPlan && !outside.Contains(cell) && IsEmpty(i, j))
            {
                outside.Add(cell);
                pending.Push((i - 1, j));
                pending.Push((i + 1, j));
                pending.Push((i, j - 1));
                pending.Push((i, j + 1));
            }
        }
    }

    private bool IsEmpty(int i, int j)
    {
        var isInRing = i < 0 || i == x.Length - 1 || j < 0 || j == y.Length - 1;
        return isInRing || !storey.Slabs.Concat(storey.Openings).Any(area => area.Contains(AreaOf(i, j).Centre));
    }

    /// <summary>The point (x[i], y[j]) is a re-entrant corner where just one of the four cells round it is outside.</summary>
    private double ProjectionBeyond(int i, int j)
    {
        (int I, int J)[] around = [(i - 1, j - 1), (i, j - 1), (i - 1, j), (i, j)];
        if (Array.FindAll(around, outside.Contains) is not [var notch])
        {
            return 0;
        }

        var alongX = notch.I == i ? x[^1] - x[i] : x[i] - x[0];
        var alongY = notch.J == j ? y[^1] - y[j] : y[j] - y[0];
        return Math.Min(alongX / (x[^1] - x[0]), alongY / (y[^1] - y[0]));
    }
}
