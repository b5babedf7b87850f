using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>One load on a cap, and its piles' shares of it in N, with the weight of the cap and its soil.</summary>
/// <param name="Load">The load.</param>
/// <param name="Piles">In the order of the group, positive in compression.</param>
/// <param name="Unresisted">The size of the moment along each axis that the piles make no couple against, Nmm.</param>
internal sealed record SharedLoad(FootingLoad Load, double[] Piles, ByAxis<double> Unresisted)
{
    public static SharedLoad Of(PileGroup group, FootingLoad load, Resultant atBase)
    {
        double UnresistedAlong(Axis axis) => group.Unresisted(atBase.N, atBase.Moment, axis);
        return new(load, group.Share(atBase.N, atBase.Moment), ByAxis.Of(UnresistedAlong));
    }
}

/// <summary>What the loads ask of the piles under a cap whose plan is settled, in N and mm. Design and the sheet both read it.</summary>
internal sealed record PileDemand(Footing Cap, PileGroup Group, List<SharedLoad> Service, List<SharedLoad> Factored)
{
    /// <summary>In practice, a pile has at least this much concrete beside it.</summary>
    public const double MinimumRim = 100;

    /// <summary>A moment below this (Nmm) is the rounding of an analysis.</summary>
    public const double NoMoment = 5e4;

    /// <summary>A force below this (N) is none.</summary>
    public const double NoForce = 1;

    public Piles Piles => (Piles)Cap.Ground;

    public int Count => Group.Count;

    /// <summary>The least distance from a pile's centre to the cap's edge; negative outside it.</summary>
    public double Edge => ByAxis.Axes.Min(axis => Group.Centres.Min(pile => EdgeOf(pile, axis)));

    public bool Fits => Edge - (Piles.Size.Value / 2) >= MinimumRim && Cap.Plan.Contains(Cap.ColumnFaces);

    public SharedLoad? Pressed => Service.MaxBy(one => one.Piles.Max() / Increase(one.Load));

    /// <summary>Null where no pile is pulled.</summary>
    public SharedLoad? Pulled =>
        Service.Where(one => one.Piles.Min() < -NoForce).MinBy(one => one.Piles.Min() / Increase(one.Load));

    /// <summary>Null where no load acts sideways.</summary>
    public SharedLoad? Pushed =>
        Service.Where(one => one.Load.Forces.Shear > NoForce).MaxBy(one => one.Load.Forces.Shear / Increase(one.Load));

    /// <summary>The largest of the piles' ratios.</summary>
    public double Ratio => Math.Max(RatioButForUplift, UpliftRatio);

    public bool Holds => Fits && Ratio <= 1;

    public bool HoldsButForUplift => Fits && RatioButForUplift <= 1;

    private double RatioButForUplift
    {
        get
        {
            if (ByAxis.Axes.Any(axis => Toppling(axis) is not null))
            {
                return Comparison.NoCapacity;
            }

            var pressed = Pressed is { } load ? load.Piles.Max() / Increase(load.Load) / Piles.Allowable.Value : 0;
            var pushed = Pushed is { } push ? push.Load.Forces.Shear / Count / Increase(push.Load) : 0;
            return Math.Max(pressed, pushed / Piles.Lateral?.Value ?? 0);
        }
    }

    private double UpliftRatio
    {
        get
        {
            var tension = Pulled is { } load ? -load.Piles.Min() / Increase(load.Load) : 0;
            return tension == 0 ? 0 : Math.Min(tension / (Piles.Uplift?.Value ?? 0), Comparison.NoCapacity);
        }
    }

    public static PileDemand Of(Footing cap, FootingLoads loads)
    {
        var group = new PileGroup(PileLayouts.Under(cap), ((Piles)cap.Ground).Size.Value);
        var weight = FootingWeight.Of(cap);
        SharedLoad Shared(FootingLoad load) => SharedLoad.Of(group, load, Resultant.Of(cap, load, weight));
        return new PileDemand(cap, group, [.. loads.Service.Select(Shared)], [.. loads.Factored.Select(Shared)]);
    }

    /// <summary>The load with the largest moment along an axis that the piles cannot take; null where none has any.</summary>
    public SharedLoad? Toppling(Axis axis) =>
        Factored.Concat(Service).Where(one => one.Unresisted[axis] > NoMoment).MaxBy(one => one.Unresisted[axis]);

    /// <summary>From a pile's centre to the nearer edge that crosses an axis.</summary>
    public double EdgeOf(Point pile, Axis axis) => Cap.Plan[axis].To - Math.Abs(pile.On(axis));

    private double Increase(FootingLoad load) => load.IsTransient ? Piles.Increase?.Value ?? 1 : 1;
}
