using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Where the numbered line I crosses the lettered line J, each counted from 0.</summary>
internal readonly record struct Crossing(int I, int J)
{
    /// <summary>The crossing with an index along a line.</summary>
    public static Crossing On(GridLine line, int index) =>
        line.Along == Axis.X ? new(index, line.Index) : new(line.Index, index);

    public int IndexAlong(Axis axis) => axis == Axis.X ? I : J;

    /// <summary>The grid line through it that runs along an axis.</summary>
    public GridLine LineAlong(Axis axis) => new(axis, IndexAlong(axis.Crossing()));

    public override string ToString() => $"{LineAlong(Axis.X)}{LineAlong(Axis.Y)}";
}

/// <summary>The piece of a grid line between two neighbouring crossings.</summary>
internal readonly record struct GridSegment(GridLine Line, int Bay)
{
    public Crossing From => Crossing.On(Line, Bay);

    public Crossing To => Crossing.On(Line, Bay + 1);

    /// <summary>The bay before its line or beyond it, named by its first corner. That may lie off the grid.</summary>
    public Crossing BayBeside(bool isBeyond) => Crossing.On(Line with { Index = Line.Index - (isBeyond ? 0 : 1) }, Bay);

    public override string ToString() => $"{From}-{To}";
}

/// <summary>A rectangle of the grid, from its corner nearest the origin: some bays, a piece of one line, or one crossing.</summary>
internal readonly record struct GridRange(Crossing From, Crossing To)
{
    /// <summary>Its bays, each named by its first corner.</summary>
    public IEnumerable<Crossing> Bays
    {
        get
        {
            var rows = Enumerable.Range(From.J, To.J - From.J);
            return Enumerable.Range(From.I, To.I - From.I).SelectMany(i => rows.Select(j => new Crossing(i, j)));
        }
    }

    public static GridRange Between(Crossing one, Crossing other) =>
        new(
            new(Math.Min(one.I, other.I), Math.Min(one.J, other.J)),
            new(Math.Max(one.I, other.I), Math.Max(one.J, other.J))
        );

    public bool Has(Crossing crossing) =>
        crossing.I >= From.I && crossing.I <= To.I && crossing.J >= From.J && crossing.J <= To.J;

    public bool Has(GridSegment segment) => Has(segment.From) && Has(segment.To);

    public bool HasBay(Crossing corner) => Has(corner) && Has(new Crossing(corner.I + 1, corner.J + 1));

    public override string ToString() => From == To ? From.ToString() : $"{From}-{To}";
}

/// <summary>A line of beams in plan: a grid line, or the line of a secondary or an edge beam.</summary>
/// <param name="Along">The way that it runs.</param>
/// <param name="At">Its other coordinate, mm.</param>
/// <param name="Name">Such as B, or B+2500 for a line 2500 mm beyond B.</param>
internal readonly record struct PlanLine(Axis Along, double At, string Name)
{
    /// <summary>Null between the grid lines and outside them.</summary>
    public GridLine? Grid { get; init; }

    /// <summary>The point at a position along it.</summary>
    public Point PointAt(double position) => Along == Axis.X ? new(position, At) : new(At, position);

    public override string ToString() => Name;
}

/// <summary>The grid lines that bound some bays along one axis. Outside the grid they are −1, or one more than the last.</summary>
internal readonly record struct Strip(int From, int To);

/// <summary>Where a frame's grid lines stand, in mm from the crossing A1.</summary>
internal sealed class PlanGrid(IReadOnlyList<Measure> baysX, IReadOnlyList<Measure> baysY)
{
    /// <summary>Positions closer than this are the same, mm.</summary>
    public const double Tolerance = 1e-3;

    /// <summary>Along X the numbered lines, and along Y the lettered ones.</summary>
    public ByAxis<double[]> Positions { get; } = new(RunningTotals(baysX), RunningTotals(baysY));

    /// <summary>It has one grid line, and so no bays.</summary>
    public bool IsPlane => baysX.Count == 0 || baysY.Count == 0;

    public GridRange Whole => new(new(0, 0), new(baysX.Count, baysY.Count));

    /// <summary>Line by line: the lettered lines, and then the numbered.</summary>
    public IEnumerable<GridSegment> Segments => ByAxis.Axes.SelectMany(SegmentsAlong);

    /// <summary>Along A, then along B, and so on.</summary>
    public IEnumerable<Crossing> Crossings =>
        Enumerable
            .Range(0, Positions.Y.Length)
            .SelectMany(j => Enumerable.Range(0, Positions.X.Length).Select(i => new Crossing(i, j)));

    public static double[] RunningTotals(IReadOnlyList<Measure> lengths)
    {
        var totals = new double[lengths.Count + 1];
        for (var i = 0; i < lengths.Count; i++)
        {
            totals[i + 1] = totals[i] + lengths[i].Value;
        }

        return totals;
    }

    /// <summary>A length without floating-point dust, so that equal ones compare equal.</summary>
    public static double LengthOf(Interval extent) => Math.Round(extent.Width, 6);

    /// <summary>The stretch that two have in common. Its width is not positive where they have none.</summary>
    public static Interval Common(Interval one, Interval other) =>
        new(Math.Max(one.From, other.From), Math.Min(one.To, other.To));

    public static bool Overlap(Interval one, Interval other) => Common(one, other).Width > Tolerance;

    public Point PointOf(Crossing crossing) => new(Positions.X[crossing.I], Positions.Y[crossing.J]);

    /// <summary>A bay's extent along an axis.</summary>
    public Interval ExtentOf(Axis axis, int bay) => new(Positions[axis][bay], Positions[axis][bay + 1]);

    public Interval ExtentOf(GridSegment segment) => ExtentOf(segment.Line.Along, segment.Bay);

    public PlanLine LineOf(GridLine line) =>
        new(line.Along, Positions[line.Along.Crossing()][line.Index], line.ToString()) { Grid = line };

    /// <summary>The line at any coordinate. Off the grid lines it is named after the one before it, or else the first.</summary>
    public PlanLine LineAt(Axis along, double at)
    {
        var positions = Positions[along.Crossing()];
        var before = new GridLine(along, Math.Max(0, Array.FindLastIndex(positions, one => one <= at + Tolerance)));
        var offset = at - positions[before.Index];
        return Math.Abs(offset) <= Tolerance
            ? LineOf(before)
            : new PlanLine(along, Math.Round(at, 4), FormattableString.Invariant($"{before}{offset:+0;-0}"));
    }

    /// <summary>The fewest bays along an axis that hold a stretch.</summary>
    public Strip StripOf(Axis axis, Interval extent)
    {
        var from = Array.FindLastIndex(Positions[axis], one => one <= extent.From + Tolerance);
        var to = Array.FindIndex(Positions[axis], one => one >= extent.To - Tolerance);
        return new Strip(from, to < 0 ? Positions[axis].Length : to);
    }

    private IEnumerable<GridSegment> SegmentsAlong(Axis axis)
    {
        var bays = Enumerable.Range(0, Positions[axis].Length - 1);
        return Enumerable
            .Range(0, Positions[axis.Crossing()].Length)
            .SelectMany(index => bays.Select(bay => new GridSegment(new GridLine(axis, index), bay)));
    }
}
