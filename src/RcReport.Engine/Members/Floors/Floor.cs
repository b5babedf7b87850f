using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>A load (N) at a point of a floor's plan, or a load per unit length (N/mm) from there to another.</summary>
internal sealed record PlanLoad(Measure Value, Point From, Point? To) : Load;

/// <summary>The size of a floor's ribs, in mm.</summary>
/// <param name="Width">At the soffit.</param>
/// <param name="TopWidth">Under the topping, where the rib tapers.</param>
/// <param name="Depth">With the topping.</param>
/// <param name="Spacing">From centre to centre.</param>
internal sealed record Rib(Measure Width, Measure? TopWidth, Measure Depth, Measure Spacing);

/// <summary>Blocks that stay between the ribs, and their weight per area. Structural ones allow a thinner topping.</summary>
internal sealed record Fillers(Measure Weight, bool IsStructural);

/// <summary>A rectangular panel of ribs, with x to the right and y upward from its bottom left corner.</summary>
internal sealed record Floor(MemberBasis Basis, Measure SizeX, Measure SizeY, Rib Rib, Measure Topping)
    : Structure(Basis)
{
    /// <summary>The way that one-way ribs run; null for a waffle.</summary>
    public Axis? Direction { get; init; }

    /// <summary>How each edge is supported: left, right, bottom and top.</summary>
    public IReadOnlyList<SupportKind> Edges { get; init; } = [];

    /// <summary>A waffle's cells load its ribs uniformly, in place of by triangles and trapezoids.</summary>
    public bool IsEquivalent { get; init; }

    public Fillers? Fillers { get; init; }

    /// <summary>Ribs run both ways.</summary>
    public bool IsWaffle => Direction is null;

    /// <summary>The axes that ribs run along.</summary>
    public IEnumerable<Axis> Axes => Direction is { } only ? [only] : PlanAxes.Both;

    /// <summary>The span (mm) of the ribs along an axis.</summary>
    public double SizeAlong(Axis axis) => axis == Axis.X ? SizeX.Value : SizeY.Value;

    /// <summary>The length (mm) of the support zone at each end of the ribs along an axis. Only it is ever widened.</summary>
    public double EndZoneAlong(Axis axis) => SupportZone.Length(SizeAlong(axis), hingeLength: 0);

    /// <summary>The edges at the start and the end of ribs along an axis.</summary>
    public (SupportKind Start, SupportKind End) EndsOf(Axis axis) =>
        axis == Axis.X ? (Edges[0], Edges[1]) : (Edges[2], Edges[3]);
}
