using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Design;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Foundations.TieBeams;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>Finds the plan that some bases need, before their footing is designed. In N and mm.</summary>
/// <param name="building">What the foundations share.</param>
/// <param name="straps">The tie beams that take moments.</param>
internal sealed class PlanFinder(FoundationBasis building, IReadOnlyList<TieLine> straps)
{
    /// <summary>A footing is taken to be so thick for its weight.</summary>
    private const double TrialThickness = 600;

    /// <summary>Across a boundary, a pad is this share of the square that would do, which keeps its column near its centre.</summary>
    private const double NarrowShare = 0.7;

    /// <summary>And it reaches at least so far beyond the column.</summary>
    private const double LeastOverhang = 400;

    private const double Module = 100;

    private readonly Foundation foundation = building.Foundation;

    public static double AreaOf(Footing footing) => footing.Plan.Area;

    /// <summary>A strap runs from a column along an axis, away from a boundary.</summary>
    public bool IsStrapped(ColumnBase column, Axis axis) =>
        foundation.SideOf(column, axis) != 0
        && straps.Any(line => line.Along == axis && line.Columns.Any(one => one.Name == column.Name));

    public bool IsStrapped(IEnumerable<ColumnBase> bases, Axis axis) => bases.All(column => IsStrapped(column, axis));

    /// <summary>From the centre of a footing of some size to a column that a strap holds at its edge.</summary>
    public Point OffsetOf(ColumnBase column, ByAxis<Measure> size)
    {
        double Along(Axis axis) =>
            IsStrapped(column, axis)
                ? foundation.SideOf(column, axis) * (size[axis].Value - column.Shape.Size[axis].Value) / 2
                : 0;

        return new(Along(Axis.X), Along(Axis.Y));
    }

    /// <summary>A footing that the ground holds. A strap takes whatever a column's offset adds, so there the column counts as central.</summary>
    /// <param name="bases">With what the straps leave them.</param>
    /// <param name="offsets">By a base's name: the offset that its strap has been given.</param>
    /// <param name="size">The user's; null to find it.</param>
    public Footing For(
        IReadOnlyList<ColumnBase> bases,
        IReadOnlyDictionary<string, Point> offsets,
        ByAxis<Measure>? size = null
    )
    {
        var isStrapped = ByAxis.Of(axis => IsStrapped(bases, axis));
        var footing = new TypeFooting(
            building,
            [.. bases.Select(column => Centred(column, offsets.GetValueOrDefault(column.Name)))]
        ).For(TrialThickness);
        var seat = ByAxis.Of(axis => isStrapped[axis] ? default : footing.Column.Seat[axis]);
        var trial = footing with
        {
            Size = size,
            Thickness = TrialThickness,
            Column = footing.Column with { Seat = seat },
        };
        var plan = FootingSorts.Of(foundation.Ground).WithPlan(trial, FootingLoads.Of(trial), growth: 0);

        var isAtEdge = isStrapped.X != isStrapped.Y && foundation.Ground is Soil && size is null;
        return isAtEdge ? Narrowed(plan, isStrapped.X ? Axis.X : Axis.Y) : plan;
    }

    private static ColumnBase Centred(ColumnBase column, Point offset) =>
        column.With(forces => forces + new BaseForces(0, Mx: forces.P * offset.Y, My: forces.P * offset.X));

    private static double RoundUp(double length) => Module * Math.Ceiling((length / Module) - 1e-9);

    /// <summary>No less in area, and longer along the boundary, where the footing still takes its moments.</summary>
    private static Footing Narrowed(Footing plan, Axis across)
    {
        var size = plan.Size!.Value;
        var least = plan.Column.Shape.Size[across].Value + LeastOverhang;
        var width = Math.Min(size[across].Value, RoundUp(Math.Max(least, NarrowShare * Math.Sqrt(AreaOf(plan)))));
        return plan with { Size = size.With(across, width).With(across.Crossing(), RoundUp(AreaOf(plan) / width)) };
    }
}
