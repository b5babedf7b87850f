using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A load at a point of a floor's plan, or per unit length from there to another.</summary>
internal sealed record PlanLoad(Measure Value, Point From, Point? To) : Load;

/// <summary>A rib. <paramref name="Width"/> is at its soffit, and <paramref name="Depth"/> includes the topping.</summary>
internal sealed record Rib(Measure Width, Measure? TopWidth, Measure Depth, Measure Spacing);

/// <summary>Blocks that stay between the ribs. Structural ones allow a thinner topping.</summary>
internal sealed record Fillers(Measure Weight, bool IsStructural);

/// <summary>A rectangular panel of ribs, with x to the right and y upward from its bottom left corner.</summary>
internal sealed record Floor(MemberBasis Basis, Measure SizeX, Measure SizeY, Rib Rib, Measure Topping)
    : Structure(Basis)
{
    /// <summary>The way that one-way ribs run; null for a waffle.</summary>
    public Axis? Direction { get; init; }

    /// <summary>Left, right, bottom and top.</summary>
    public IReadOnlyList<SupportKind> Edges { get; init; } = [];

    public bool IsEquivalent { get; init; }

    public Fillers? Fillers { get; init; }

    public IEnumerable<Axis> Axes => Direction is { } only ? [only] : [Axis.X, Axis.Y];

    public double SizeAlong(Axis axis) => axis == Axis.X ? SizeX.Value : SizeY.Value;

    /// <summary>The edges at the start and the end of ribs along an axis.</summary>
    public (SupportKind Start, SupportKind End) EndsOf(Axis axis) => (Edges[2 * (int)axis], Edges[(2 * (int)axis) + 1]);
}
