using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>A pad on its soil as plain ratios of demand to capacity, which screen the loads and size the plan.</summary>
/// <param name="footing">Its size and thickness are known.</param>
/// <param name="weight">Of the pad and the soil over it, N.</param>
internal sealed class PadStatics(Footing footing, double weight)
{
    /// <summary>A load that the soil cannot balance ranks above every pressure.</summary>
    private const double Unbalanced = 1e12;

    private readonly Soil soil = (Soil)footing.Ground;
    private readonly Box plan = footing.Plan;
    private readonly Point column = footing.ColumnCentre;

    /// <summary>The four edges, each an axis and a side.</summary>
    public static IReadOnlyList<(Axis Axis, int Side)> Edges { get; } =
    [(Axis.X, 1), (Axis.X, -1), (Axis.Y, 1), (Axis.Y, -1)];

    public Resultant AtBase(FootingLoad load) => Resultant.Of(footing, load, weight);

    public SoilPressure? PressureUnder(FootingLoad load) => SoilPressure.Under(plan, AtBase(load));

    public double Bearing(FootingLoad load)
    {
        var allowable = soil.Allowable.Value * (load.IsTransient ? soil.Increase?.Value ?? 1 : 1);
        return PressureUnder(load) is { } pressure ? pressure.Maximum / allowable : Unbalanced * Eccentricity(load);
    }

    /// <summary>1 where the resultant stands on an edge, and more than any such where it points upward.</summary>
    public double Eccentricity(FootingLoad load)
    {
        var resultant = AtBase(load);
        return resultant.N > 0
            ? Math.Min(SoilPressure.Eccentricity(plan, resultant), Unbalanced)
            : Unbalanced - resultant.N;
    }

    /// <summary>About one edge. A column in tension overturns, and one in compression resists.</summary>
    public double Overturning(FootingLoad load, Axis axis, int side)
    {
        var forces = load.Forces;
        var arm = plan[axis].To - (side * column.On(axis));
        var moment = side * (forces.MomentAlong(axis) + (forces.ShearAlong(axis) * footing.Thickness!.Value.Value));
        if (moment <= 0)
        {
            return 0;
        }

        var overturning = moment + (Math.Max(-forces.P, 0) * arm);
        var resisting = (Math.Max(forces.P, 0) * arm) + (load.DeadFactor * weight * plan[axis].To);
        return Over(SoilStandards.StabilityFactorWith(load.DeadFactor) * overturning, resisting);
    }

    public double Uplift(FootingLoad load) =>
        Over(SoilStandards.StabilityFactorWith(load.DeadFactor) * -load.Forces.P, load.DeadFactor * weight);

    /// <summary>The coefficient of friction that keeps it from sliding.</summary>
    public double NeededFriction(FootingLoad load) =>
        Over(SoilStandards.SlidingFactor(load.HasEarthquake) * load.Forces.Shear, AtBase(load).N);

    /// <summary>The highest ratio of every check of the soil under a service load.</summary>
    public double Worst(FootingLoad load)
    {
        var slides = !footing.IsTied && soil.Friction is not null;
        var worst = Math.Max(Uplift(load), slides ? NeededFriction(load) / soil.Friction!.Value.Value : 0);
        foreach (var (axis, side) in Edges)
        {
            worst = Math.Max(worst, Overturning(load, axis, side));
        }

        return Math.Max(worst, Bearing(load));
    }

    private static double Over(double demand, double capacity)
    {
        if (demand <= 0)
        {
            return 0;
        }

        return capacity > 0 ? demand / capacity : Unbalanced;
    }
}
