using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Model;

/// <summary>The equal, upright piles under a cap, in N and mm. What is null of their layout and their bars is designed.</summary>
/// <param name="Size">The diameter of one, or its side.</param>
/// <param name="Allowable">What one may carry in compression, under service loads.</param>
internal sealed record Piles(Measure Size, Measure Allowable) : Ground
{
    public bool IsSquare { get; init; }

    public int? Count { get; init; }

    /// <summary>The number of equal rows; null for the usual layout of that many piles.</summary>
    public int? Rows { get; init; }

    /// <summary>The direction in which the rows run.</summary>
    public Axis? Along { get; init; }

    /// <summary>Their centres from the column's, in place of a layout.</summary>
    public IReadOnlyList<Point>? Positions { get; init; }

    /// <summary>Between the centres of neighbours; null for the usual one.</summary>
    public Measure? Spacing { get; init; }

    /// <summary>From the centre of an outer pile to the edge of a cap whose size is designed.</summary>
    public Measure? Edge { get; init; }

    /// <summary>How far their heads stand in the cap; null for the usual length.</summary>
    public Measure? Embedment { get; init; }

    /// <summary>What one may carry in tension; null where it is not known, so that none is allowed.</summary>
    public Measure? Uplift { get; init; }

    /// <summary>What one may carry sideways at its head; null where it is not known.</summary>
    public Measure? Lateral { get; init; }

    /// <summary>The bars that join each head to the cap.</summary>
    public BarSet? HeadBars { get; init; }

    public double Area => Size.Value * Size.Value * (IsSquare ? 1 : Math.PI / 4);

    /// <summary>Whether two piles at these centres would touch or overlap.</summary>
    public bool Clash(Point one, Point other)
    {
        var alongAxes = Math.Max(Math.Abs(one.X - other.X), Math.Abs(one.Y - other.Y));
        return (IsSquare ? alongAxes : one.DistanceTo(other)) <= Size.Value;
    }
}
