using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Service;

/// <summary>
/// The rules for a member under unfactored load. This file has deflection, and the other has cracking.
/// </summary>
internal partial class ServiceRules(Standard standard) : Chapter(standard)
{
    /// <summary>The depth at which a beam's deflection need not be calculated.</summary>
    public static readonly Provision MinimumDepthClause = new("MinimumDepth")
    {
        Sni2019 = Corroborated("T9.3.1.1"),
        Sni2013 = Uncorroborated("T9.5(a)"),
        Sni2002 = Partial("T8"),
        Sni1991 = Uncorroborated("T3.2.5(a)"),
        Aci2019 = Corroborated("T9.3.1.1"),
    };

    /// <summary>Table 9.3.1.1: a beam's minimum depth is its span over this number.</summary>
    public double MinimumDepthDivisor(SpanEnds ends) =>
        ends switch
        {
            SpanEnds.SimplySupported => 16,
            SpanEnds.OneEndContinuous => 18.5,
            SpanEnds.BothEndsContinuous => 21,
            SpanEnds.Cantilever => 8,
            _ => throw new ArgumentOutOfRangeException(nameof(ends)),
        };

    /// <summary>
    /// Table 9.3.1.1: the minimum depth, adjusted for fy (9.3.1.1.1) and for lightweight concrete (9.3.1.1.2).
    /// </summary>
    /// <param name="l">The span.</param>
    /// <param name="divisor">From <see cref="MinimumDepthDivisor"/>.</param>
    /// <param name="fy">The bars' yield strength.</param>
    /// <param name="wc">The concrete's density; null for normal weight.</param>
    public Expr MinimumDepth(Expr l, double divisor, Expr fy, Expr? wc)
    {
        var depth = l / divisor;
        if (fy.Value != MinimumDepthYield)
        {
            depth *= 0.4 + (fy / MPa(700));
        }

        if (wc is not null && wc.Value / Unit.KgPerM3.Scale <= LightweightDensity)
        {
            depth *= Max(1.65 - (0.0003 * NumberOf(wc, Unit.KgPerM3)), 1.09);
        }

        return depth;
    }

    /// <summary>9.3.1.1.1: the fy, MPa, for which the table holds unchanged.</summary>
    protected virtual double MinimumDepthYield => 420;

    /// <summary>9.3.1.1.2: the density, kg/m³, up to which the minimum depth grows for lightweight concrete.</summary>
    protected virtual double LightweightDensity => 1840;

    /// <summary>The stiffness of a partly cracked member.</summary>
    public static readonly Provision EffectiveInertiaClause = new("EffectiveInertia")
    {
        Sni2019 = Partial("24.2.3.5"),
        Sni2013 = Partial("9.5.2.3"),
        Sni2002 = Partial("11.5.2.3"),
        Sni1991 = Corroborated("3.2.5"),
        Aci2019 = Corroborated("T24.2.3.5"),
    };

    /// <summary>24.2.3.5: the cracking moment Mcr, where yt runs from the gross centroid to the tension face.</summary>
    public Expr CrackingMoment(Expr fr, Expr ig, Expr yt) => fr * ig / yt;

    /// <summary>24.2.3.5: Branson's effective inertia Ie under the service moment Ma.</summary>
    public virtual Expr EffectiveInertia(Expr ma, Expr mcr, Expr ig, Expr icr)
    {
        if (ma.Value <= mcr.Value)
        {
            return ig;
        }

        return Capped(icr + ((ig - icr) * Pow(mcr / ma, 3)), ig);
    }

    /// <summary>
    /// ACI 318M-19, Table 24.2.3.5: up to two thirds of Mcr a section keeps its gross inertia, even if restraint has
    /// stressed it. Under every edition, this is the most that a face with no bars is trusted with.
    /// </summary>
    public bool IsWellBelowCracking(Expr ma, Expr mcr) => ma.Value <= mcr.Value * 2 / 3;

    /// <summary>One effective inertia for a continuous span.</summary>
    public static readonly Provision AveragedInertiaClause = new("AveragedInertia")
    {
        Sni2019 = Uncorroborated("24.2.3.6"),
        Sni2013 = Partial("9.5.2.4"),
        Sni2002 = Uncorroborated("11.5.2.4"),
        Sni1991 = Uncorroborated("3.2.5"),
        Aci2019 = Corroborated("24.2.3.6"),
    };

    /// <summary>24.2.3.6: the mean of Ie at the sagging section and the mean Ie of the continuous ends.</summary>
    public Expr AveragedInertia(Expr inSpan, IReadOnlyList<Expr> atEnds) => (inSpan + (Sum(atEnds) / atEnds.Count)) / 2;

    /// <summary>The further deflection from creep and shrinkage.</summary>
    public static readonly Provision LongTermClause = new("LongTerm")
    {
        Sni2019 = Partial("24.2.4.1.1"),
        Sni2013 = Uncorroborated("9.5.2.5"),
        Sni2002 = Uncorroborated("11.5.2.5"),
        Sni1991 = Partial("3.2.5"),
        Aci2019 = Partial("24.2.4.1.1"),
    };

    /// <summary>
    /// Table 24.2.4.1.3: the factor ξ for a load that stays so many months. Between rows, the longer time holds.
    /// </summary>
    public double TimeFactor(double months) =>
        months switch
        {
            <= 3 => 1.0,
            <= 6 => 1.2,
            <= 12 => 1.4,
            _ => 2.0,
        };

    /// <summary>
    /// Table 24.2.4.1.3: the ξ that is reached after so many months, for the creep that Table 24.2.2 lets one take off.
    /// Between rows, the shorter time holds.
    /// </summary>
    public double TimeFactorReached(double months) =>
        months switch
        {
            < 3 => 0,
            < 6 => 1.0,
            < 12 => 1.2,
            < 60 => 1.4,
            _ => 2.0,
        };

    /// <summary>
    /// 24.2.4.1.1: λΔ, which multiplies the immediate deflection under sustained load.
    /// <paramref name="rhoPrime"/> is the ratio of compression steel, or null where there is none.
    /// </summary>
    public Expr LongTermMultiplier(Expr xi, Expr? rhoPrime) => rhoPrime is null ? xi : xi / (1 + (50 * rhoPrime));

    /// <summary>The maximum calculated deflections.</summary>
    public static readonly Provision DeflectionLimitsClause = new("DeflectionLimits")
    {
        Sni2019 = Corroborated("T24.2.2"),
        Sni2013 = Uncorroborated("T9.5(b)"),
        Sni2002 = Uncorroborated("T9"),
        Sni1991 = Uncorroborated("T3.2.5(b)"),
        Aci2019 = Corroborated("T24.2.2"),
    };

    /// <summary>Table 24.2.2: the maximum immediate deflection from live load, of a flat roof or of a floor.</summary>
    public Expr MaximumLiveDeflection(Expr l, bool isRoof) => l / (isRoof ? 180 : 360);

    /// <summary>
    /// Table 24.2.2: the maximum deflection after non-structural elements are attached.
    /// They are fragile if a large deflection is likely to damage them.
    /// </summary>
    public Expr MaximumDeflectionAfterAttachment(Expr l, bool isFragile) => l / (isFragile ? 480 : 240);
}
