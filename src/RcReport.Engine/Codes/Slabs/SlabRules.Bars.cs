using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>The bars of a solid slab: how many, how far apart, and where they end.</summary>
internal partial class SlabRules
{
    public static readonly Provision SlabStrengthClause = new("SlabStrength")
    {
        Sni2019 = Uncorroborated("7.5.1.1"),
        Sni2013 = Partial("9.3"),
        Sni2002 = Uncorroborated("11.3"),
        Sni1991 = Partial("3.2.3"),
        Aci2019 = Uncorroborated("7.5.1.1"),
    };

    public static readonly Provision TwoWayStrengthClause = new("TwoWayStrength")
    {
        Sni2019 = Uncorroborated("8.5.1.1"),
        Sni2013 = Partial("9.3"),
        Sni2002 = Uncorroborated("11.3"),
        Sni1991 = Partial("3.2.3"),
        Aci2019 = Uncorroborated("8.5.1.1"),
    };

    /// <summary>The design strength must be at least the factored moment and shear.</summary>
    public static Provision StrengthClauseFor(bool isTwoWay) => isTwoWay ? TwoWayStrengthClause : SlabStrengthClause;

    public static readonly Provision SlabDuctilityClause = new("SlabDuctility")
    {
        Sni2019 = Corroborated("7.3.3.1"),
        Sni2013 = Corroborated("10.3.5"),
        Sni2002 = Partial("12.3.3"),
        Sni1991 = Corroborated("3.3.3"),
        Aci2019 = Corroborated("7.3.3.1"),
    };

    public static readonly Provision TwoWayDuctilityClause = new("TwoWayDuctility")
    {
        Sni2019 = Corroborated("8.3.3.1"),
        Sni2013 = Corroborated("10.3.5"),
        Sni2002 = Partial("12.3.3"),
        Sni1991 = Corroborated("3.3.3"),
        Aci2019 = Corroborated("8.3.3.1"),
    };

    /// <summary>A slab's steel has the same limit as a beam's.</summary>
    public static Provision DuctilityClauseFor(bool isTwoWay) => isTwoWay ? TwoWayDuctilityClause : SlabDuctilityClause;

    public static readonly Provision SlabLeastSteelClause = new("SlabLeastSteel")
    {
        Sni2019 = Corroborated("T7.6.1.1"),
        Sni2013 = Corroborated("10.5.4"),
        Sni2002 = Partial("12.5.4"),
        Sni1991 = Partial("3.16.12"),
        Aci2019 = Corroborated("7.6.1.1"),
    };

    public static readonly Provision TwoWayLeastSteelClause = new("TwoWayLeastSteel")
    {
        Sni2019 = Corroborated("T8.6.1.1"),
        Sni2013 = Corroborated("13.3.1"),
        Sni2002 = Partial("15.3.1"),
        Sni1991 = Partial("3.16.12"),
        Aci2019 = Corroborated("8.6.1.1"),
    };

    /// <summary>The least steel for bending is that for shrinkage, <see cref="ShrinkageRatio"/> of the gross area.</summary>
    public static Provision LeastSteelClauseFor(bool isTwoWay) =>
        isTwoWay ? TwoWayLeastSteelClause : SlabLeastSteelClause;

    public static readonly Provision SlabSpacingClause = new("SlabSpacing")
    {
        Sni2019 = Corroborated("7.7.2.3"),
        Sni2013 = Corroborated("10.5.4"),
        Sni2002 = Partial("12.5.4"),
        Sni1991 = Uncorroborated("3.16.6"),
        Aci2019 = Corroborated("7.7.2.3"),
    };

    public static readonly Provision TwoWaySpacingClause = new("TwoWaySpacing")
    {
        Sni2019 = Corroborated("8.7.2.2"),
        Sni2013 = Corroborated("13.3.2"),
        Sni2002 = Partial("15.3.2"),
        Sni1991 = Uncorroborated("3.6.4"),
        Aci2019 = Corroborated("8.7.2.2"),
    };

    public static Provision SpacingClauseFor(bool isTwoWay) => isTwoWay ? TwoWaySpacingClause : SlabSpacingClause;

    /// <summary>7.7.2.3 and 8.7.2.2: the maximum spacing of the bars at a critical section, in a slab of thickness h.</summary>
    public Expr MaximumSpacing(Expr h, bool isTwoWay) => Min((isTwoWay ? 2 : 3) * h, Mm(450));

    public static readonly Provision ShrinkageSpacingClause = new("ShrinkageSpacing")
    {
        Sni2019 = Corroborated("24.4.3.3"),
        Sni2013 = Corroborated("7.12.2.2"),
        Sni2002 = Partial("9.12.2"),
        Sni1991 = Partial("3.16.12"),
        Aci2019 = Corroborated("24.4.3.3"),
    };

    /// <summary>Live load stands on alternate panels.</summary>
    public static readonly Provision ChequerboardClause = new("Chequerboard")
    {
        Sni2019 = Uncorroborated("6.4.3"),
        Sni2013 = Uncorroborated("13.7.6"),
        Sni2002 = Uncorroborated("15.7.6"),
        Sni1991 = Doubtful("3.6"),
        Aci2019 = Corroborated("6.4.3"),
    };

    /// <summary>6.4.3.2: up to this live load, it may be taken to stand on every panel at once.</summary>
    public Expr LiveLoadWithoutPattern(Expr dead) => 0.75 * dead;

    /// <summary>A corner that is held down twists, and needs steel at both faces for the largest span moment.</summary>
    public static readonly Provision CornerClause = new("Corner")
    {
        Sni2019 = Corroborated("8.7.3.1"),
        Sni2013 = Corroborated("13.3.6"),
        Sni2002 = Partial("15.3.6"),
        Sni1991 = Doubtful("3.6"),
        Aci2019 = Corroborated("8.7.3.1"),
    };

    /// <summary>8.7.3.1.3: how far that steel reaches from the corner, each way.</summary>
    public Expr CornerReach(Expr longSpan) => longSpan / 5;

    /// <summary>Top bars are developed at the face of an edge beam, and bottom bars run into it.</summary>
    public static readonly Provision SlabEdgeClause = new("SlabEdge")
    {
        Sni2019 = Partial("7.7.3.1"),
        Sni2013 = Uncorroborated("12.12.1"),
        Sni2002 = Uncorroborated("14.12.1"),
        Sni1991 = Doubtful("3.5"),
        Aci2019 = Partial("7.7.3.1"),
    };

    public static readonly Provision TwoWayEdgeClause = new("TwoWayEdge")
    {
        Sni2019 = Partial("8.7.4.1.1"),
        Sni2013 = Corroborated("13.3.4"),
        Sni2002 = Partial("15.3.4"),
        Sni1991 = Doubtful("3.6"),
        Aci2019 = Partial("8.7.4.1.1"),
    };

    public static Provision EdgeClauseFor(bool isTwoWay) => isTwoWay ? TwoWayEdgeClause : SlabEdgeClause;

    /// <summary>25.4.10.1: the stress that the hook of a bar with strength to spare must develop.</summary>
    public virtual Expr StressAtHook(Expr fy, Expr mu, Expr phiMn) => fy * Capped(mu / phiMn, 1);

    /// <summary>Top bars run past the point of inflection, as a beam's do.</summary>
    public static readonly Provision SlabCutOffClause = new("SlabCutOff")
    {
        Sni2019 = Partial("7.7.3.8.4"),
        Sni2013 = Uncorroborated("12.12.3"),
        Sni2002 = Uncorroborated("14.12.3"),
        Sni1991 = Uncorroborated("3.5.12"),
        Aci2019 = Partial("7.7.3.8.4"),
    };
}
