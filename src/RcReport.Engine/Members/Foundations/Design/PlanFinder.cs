using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Design;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Footings.Pads;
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
    private const double TrialThickness = 800;

    /// <summary>A pad at a boundary is at most so many times as long as it is wide. A narrow one keeps its column near its centre.</summary>
    private const double MaximumAspect = 2.5;

    /// <summary>And it reaches at least so far beyond the column.</summary>
    private const double LeastOverhang = 400;

    /// <summary>Across a boundary a pad takes at most this share of its strap's span. A wider one only adds to the strap's lever.</summary>
    private const double MaximumSpanShare = 0.6;

    private const double Module = 100;

    private readonly Foundation foundation = building.Foundation;

    public static double AreaOf(Footing footing) => footing.Plan.Area;

    /// <summary>
    /// A pad at one boundary, made longer along it where its true thickness asks for that. Its width stays, and so does its
    /// strap's moment.
    /// </summary>
    public static ByAxis<Measure> Lengthened(Footing footing)
    {
        const int MaximumSteps = 5;
        var size = footing.Size!.Value;
        if (
            footing.Ground is not Soil
            || ByAxis.Axes.Where(axis => footing.Column.Seat[axis].Boundary == 0).ToList() is not [var along]
        )
        {
            return size;
        }

        var loads = FootingLoads.Of(footing);
        var longer = Enumerable
            .Range(0, MaximumSteps + 1)
            .Select(steps => size.With(along, size[along].Value + (steps * Module)));
        return longer.FirstOrDefault(one => PadSort.Holds(footing with { Size = one }, loads), size);
    }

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
    /// <param name="isRough">Only the extreme loads count, which is enough to sort by.</param>
    public Footing For(
        IReadOnlyList<ColumnBase> bases,
        IReadOnlyDictionary<string, Point> offsets,
        ByAxis<Measure>? size,
        bool isRough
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
        var loads = isRough ? FootingDesigner.Few(FootingLoads.Of(trial)) : FootingLoads.Of(trial);
        var plan = FootingSorts.Of(foundation.Ground).WithPlan(trial, loads, growth: 0);

        var isAtEdge = isStrapped.X != isStrapped.Y && foundation.Ground is Soil && size is null;
        var across = isStrapped.X ? Axis.X : Axis.Y;
        var found = (isAtEdge ? Narrowed(plan, loads, across) : null) ?? plan;
        return foundation.Ground is Soil && size is null ? WithinReach(found, bases, isStrapped) : found;
    }

    private static ColumnBase Centred(ColumnBase column, Point offset) =>
        column.With(forces => forces + new BaseForces(0, Mx: forces.P * offset.Y, My: forces.P * offset.X));

    private static double RoundUp(double length) => Module * Math.Ceiling((length / Module) - 1e-9);

    /// <summary>The narrowest pad that holds, and then the shortest; null where none is narrower than the plan that was found.</summary>
    private static Footing? Narrowed(Footing plan, FootingLoads loads, Axis across)
    {
        var found = plan.Size!.Value;
        Footing Sized(double width, double length) =>
            plan with
            {
                Size = found.With(across, width).With(across.Crossing(), length),
            };

        for (
            var width = RoundUp(plan.Column.Shape.Size[across].Value + LeastOverhang);
            width < found[across].Value;
            width += Module
        )
        {
            var length = RoundUp(MaximumAspect * width);
            if (PadSort.Holds(Sized(width, length), loads))
            {
                while (length - Module >= width && PadSort.Holds(Sized(width, length - Module), loads))
                {
                    length -= Module;
                }

                return Sized(width, length);
            }
        }

        return null;
    }

    /// <summary>Cuts down a pad that no size would mend, so that it fails at a size that can be read.</summary>
    private Footing WithinReach(Footing plan, IReadOnlyList<ColumnBase> bases, ByAxis<bool> isStrapped)
    {
        double WidestAcross(Axis axis)
        {
            var spans = straps.Where(line => line.Along == axis).SelectMany(line => line.Spans);
            var span = spans.Where(one => bases.Any(column => one.Contains(column.At.On(axis)))).Min(one => one.Width);
            return RoundUp(Math.Max(MaximumSpanShare * span, plan.Column.Shape.Size[axis].Value + LeastOverhang));
        }

        double LimitAlong(Axis axis)
        {
            if (isStrapped[axis])
            {
                return WidestAcross(axis);
            }

            return isStrapped[axis.Crossing()]
                ? RoundUp(MaximumAspect * WidestAcross(axis.Crossing()))
                : double.PositiveInfinity;
        }

        return plan with
        {
            Size = ByAxis.Of<Measure>(axis => Math.Min(plan.Size!.Value[axis].Value, LimitAlong(axis))),
        };
    }
}
