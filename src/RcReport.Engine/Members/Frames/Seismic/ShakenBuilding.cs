using RcReport.Engine.Analysis;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>What a weight comes from, in the order of the table of weights.</summary>
internal enum WeightKind
{
    Slab,
    Beams,
    Columns,
    Walls,

    /// <summary>Every other dead load.</summary>
    Finishes,

    /// <summary>The live load that counts: partitions, and a share of stored goods.</summary>
    Live,
}

/// <summary>A rectangle in plan, mm. That of a beam has no width, and that of a column is a point.</summary>
internal readonly record struct PlanArea(Interval X, Interval Y)
{
    public double Size => X.Width * Y.Width;

    public Point Centre => new(X.Middle, Y.Middle);

    public Point[] Corners => [new(X.From, Y.From), new(X.To, Y.From), new(X.From, Y.To), new(X.To, Y.To)];

    public static PlanArea At(Point point) => new(new(point.X, point.X), new(point.Y, point.Y));

    public bool Contains(Point point) => X.Contains(point.X) && Y.Contains(point.Y);
}

/// <summary>A weight (N) that is spread evenly over an area.</summary>
internal readonly record struct SpreadWeight(WeightKind Kind, PlanArea Area, double Weight);

/// <summary>One storey of a column: where it stands, its sides (mm), and the joints at its two ends.</summary>
internal sealed record StoreyColumn(Point At, ByAxis<double> Size, int Foot, int Head);

/// <summary>A storey with the floor at its top, as the earthquake sees it.</summary>
internal sealed record ShakenStorey
{
    public required Measure Height { get; init; }

    public required IReadOnlyList<StoreyColumn> Columns { get; init; }

    /// <summary>Every joint of its floor.</summary>
    public required IReadOnlyList<int> Joints { get; init; }

    /// <summary>The rigid pieces of its floor; none where it has no slab.</summary>
    public required IReadOnlyList<RigidFloor> Pieces { get; init; }

    public required IReadOnlyList<PlanArea> Slabs { get; init; }

    public required IReadOnlyList<PlanArea> Openings { get; init; }

    /// <summary>What shakes with its floor.</summary>
    public required IReadOnlyList<SpreadWeight> Weights { get; init; }

    /// <summary>The unfactored dead and live load of its floor and its columns, N.</summary>
    public required double Gravity { get; init; }

    /// <summary>Its floor is in parts that no beam joins, such as two towers.</summary>
    public required bool IsSplit { get; init; }

    /// <summary>One slab holds the heads of all its columns.</summary>
    public bool IsRigid => Pieces.Count == 1 && ColumnsUnderSlab().Count == Columns.Count;

    public List<StoreyColumn> ColumnsUnderSlab()
    {
        var held = Pieces.SelectMany(piece => piece.Joints).ToHashSet();
        return [.. Columns.Where(column => held.Contains(column.Head))];
    }

    /// <summary>The size of its floor along an axis, between the outermost centre lines or free edges, mm.</summary>
    public double SizeAlong(Axis axis)
    {
        var corners = Weights.Select(weight => weight.Area).Concat(Slabs).SelectMany(area => area.Corners);
        var positions = corners.Concat(Columns.Select(column => column.At)).Select(point => point.On(axis)).ToList();
        return positions.Max() - positions.Min();
    }
}

/// <summary>A frame as the earthquake sees it.</summary>
/// <param name="Cracked">Its members, with cracked sections and rigid floors.</param>
/// <param name="Storeys">From the base.</param>
/// <param name="Axes">The directions in which it can sway. A plane frame has one.</param>
internal sealed record ShakenBuilding(SpaceFrame Cracked, IReadOnlyList<ShakenStorey> Storeys, IReadOnlyList<Axis> Axes)
{
    public bool CanTwist => Axes.Count > 1;
}
