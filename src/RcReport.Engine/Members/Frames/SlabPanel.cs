using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A rectangle of one storey's floor, between the centre lines of its beams or out to a free edge. Sizes are in mm.</summary>
internal sealed class SlabPanel
{
    /// <summary>Counted from 0.</summary>
    public required int Storey { get; init; }

    public required Interval X { get; init; }

    public required Interval Y { get; init; }

    /// <summary>The bays that it lies in; for a cantilever's panel, the piece of grid line that it stands out from.</summary>
    public required GridRange Bays { get; init; }

    /// <summary>The way that it spans; null for both.</summary>
    public Axis? Spans { get; init; }

    /// <summary>Which of the panels of its bays it is, counted from 1 by x and then by y; null where it fills them.</summary>
    public int? Part { get; init; }

    /// <summary>The grid line that it stands out from; null within the bays.</summary>
    public PlanLine? Root { get; init; }

    /// <summary>It stands out from a grid line, and has no beam along its tip.</summary>
    public bool IsCantilever { get; init; }

    /// <summary>It has no slab, and carries only the loads that name its bay.</summary>
    public bool IsOpening { get; init; }

    /// <summary>Such as B1-C2, B1-C2/2 for the second part of that bay, or A/1-2 for a cantilever from line A.</summary>
    public string Name
    {
        get
        {
            if (Root is { } root)
            {
                var across = root.Along.Crossing();
                return $"{root}/{Bays.From.LineAlong(across)}-{Bays.To.LineAlong(across)}";
            }

            return Part is { } part ? FormattableString.Invariant($"{Bays}/{part}") : Bays.ToString();
        }
    }

    public double SizeX => PlanGrid.LengthOf(X);

    public double SizeY => PlanGrid.LengthOf(Y);

    public double Area => SizeX * SizeY;

    public Point Centre => new(X.Middle, Y.Middle);

    /// <summary>Its span, which for a two-way panel is its shorter side.</summary>
    public double Span => Spans is { } axis ? SizeAlong(axis) : Math.Min(SizeX, SizeY);

    public double SizeAlong(Axis axis) => axis == Axis.X ? SizeX : SizeY;

    public Interval ExtentAlong(Axis axis) => axis == Axis.X ? X : Y;

    /// <summary>The coordinate of one of its two sides that run along an axis.</summary>
    public double SideAt(Axis along, bool isFar) =>
        isFar ? ExtentAlong(along.Crossing()).To : ExtentAlong(along.Crossing()).From;

    /// <summary>The area in plan that it shares with another panel, of any storey.</summary>
    public double AreaUnder(SlabPanel other) =>
        Math.Max(0, PlanGrid.Common(X, other.X).Width) * Math.Max(0, PlanGrid.Common(Y, other.Y).Width);
}

/// <summary>One side of a panel.</summary>
/// <param name="Along">The way that it runs.</param>
/// <param name="IsFar">It is the one further from the origin.</param>
/// <param name="At">Its other coordinate, mm.</param>
/// <param name="Beams">The spans that lie along it; none at a free edge.</param>
/// <param name="Neighbours">The slabs beyond it.</param>
internal sealed record PanelSide(
    Axis Along,
    bool IsFar,
    double At,
    IReadOnlyList<BeamSpan> Beams,
    IReadOnlyList<SlabPanel> Neighbours
)
{
    public bool IsFree => Beams.Count == 0;

    /// <summary>There is slab beyond all of it.</summary>
    public bool IsContinuous { get; init; }
}
