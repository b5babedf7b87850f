using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>A vertical section across a footing's whole width, and the part beyond it.</summary>
/// <param name="Axis">The direction of the bars that cross it.</param>
/// <param name="Side">+1 or −1: the part lies on this side.</param>
/// <param name="At">Its coordinate along the axis, mm from the footing's centre.</param>
internal readonly record struct Cut(Axis Axis, int Side, double At)
{
    /// <summary>How far a coordinate lies beyond it; negative on the column's side.</summary>
    public double Beyond(double coordinate) => Side * (coordinate - At);

    /// <summary>The length of the part beyond it; zero or less where it lies outside the plan.</summary>
    public double Overhang(Box plan) => Beyond(Side * plan[Axis].To);

    public Cut MovedOut(double distance) => this with { At = At + (Side * distance) };
}

/// <summary>The soil or the piles under a footing of a known size: all that the checks of its concrete know of them.</summary>
internal interface ISupport
{
    /// <summary>The least effective depth, and its clause.</summary>
    (Expr Depth, Source Source) MinimumDepth { get; }

    /// <summary>From the underside to the lowest bars: the cover, or more over the heads of piles.</summary>
    Expr UnderBars { get; }

    /// <summary>Records the checks of the ground under the service loads, which need no bars.</summary>
    void CheckGround();

    /// <summary>Records the checks of the concrete that only this support has, at the mean effective depth.</summary>
    /// <returns>The bars that join it to the footing.</returns>
    IReadOnlyList<FootingPiece> CheckConcrete(Step d);

    /// <summary>The length to the edge in which bars must develop beyond one of the column's faces; null for the whole overhang.</summary>
    Expr? AnchoredOver(Cut face);

    /// <summary>How it answers a factored load; null where it cannot, which <see cref="CheckGround"/> has failed.</summary>
    IReaction? ReactionTo(FootingLoad load);
}

/// <summary>
/// The upward forces under one factored load, less the weight of the footing and its soil, in N and Nmm.
/// The plain numbers screen the loads, and the one that governs is then recorded with the same value.
/// </summary>
internal interface IReaction
{
    FootingLoad Load { get; }

    /// <summary>Of the part beyond a cut, about it. A positive one stretches the bottom.</summary>
    double Moment(Cut cut);

    /// <summary>On the part beyond a cut, positive upward.</summary>
    double Shear(Cut cut);

    /// <summary>The upward force within a punching perimeter, which does not cross it.</summary>
    double Within(Box perimeter);

    /// <summary>Where the top is stretched most, at the column's face or beyond it.</summary>
    Cut WorstInHogging(Cut face);

    /// <summary>Where the shear is greatest in size, at the critical section or beyond it.</summary>
    Cut WorstInShear(Cut critical);

    /// <summary>Records the step Mu: the size of <see cref="Moment"/>. The overhang is the length of the part beyond the cut.</summary>
    Step RecordMoment(Sheet sheet, Cut cut, Step overhang);

    /// <summary>Records the step Vu: the size of <see cref="Shear"/>.</summary>
    Step RecordShear(Sheet sheet, Cut cut, Step overhang);

    /// <summary>Records what it takes to find <see cref="Within"/>, and returns that. The area is the perimeter's.</summary>
    Expr RecordWithin(Sheet sheet, Box perimeter, Expr area);
}

/// <summary>One way of holding a footing up: on soil, or on piles.</summary>
internal interface IFootingSort
{
    /// <summary>The least thickness that design tries, mm.</summary>
    double LeastThickness(Footing footing);

    /// <summary>
    /// The footing with its size, and whatever else of its ground is open, such that the ground holds.
    /// Where nothing does, it is the nearest miss, whose checks will fail.
    /// </summary>
    /// <param name="footing">Its thickness is settled.</param>
    /// <param name="loads">Its loads.</param>
    /// <param name="growth">How many steps larger than the least to make it, after a check asked for a larger plan.</param>
    Footing WithPlan(Footing footing, FootingLoads loads, int growth);

    /// <summary>Its support, which records its own givens.</summary>
    ISupport SupportOf(PreparedFooting footing);
}
