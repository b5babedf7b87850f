using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Flexure;

internal partial class FlexureRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision RedistributionClause = new("Redistribution")
    {
        Sni2019 = Uncorroborated("6.6.5"),
        Sni2013 = Uncorroborated("8.4"),
        Sni2002 = Uncorroborated("10.4"),
        Sni1991 = Doubtful("3.1"),
        Aci2019 = Corroborated("6.6.5"),
    };

    public static readonly Provision PhiFlexureClause = new("PhiFlexure")
    {
        Sni2019 = Corroborated("T21.2.2"),
        Sni2013 = Partial("9.3.2"),
        Sni2002 = Partial("11.3.2.1"),
        Sni1991 = Corroborated("3.2.3"),
        Aci2019 = Partial("T21.2.2"),
    };

    public virtual Expr PhiFlexure(Expr epsT, Expr epsTy) =>
        epsT.Value >= 0.005 ? 0.9
        : epsT.Value <= epsTy.Value ? 0.65
        : 0.65 + (0.25 * (epsT - epsTy) / (0.005 - epsTy));

    public static readonly Provision StrainCompatibilityClause = new("StrainCompatibility")
    {
        Sni2019 = Partial("22.2.2.1"),
        Sni2013 = Partial("10.2.3"),
        Sni2002 = Partial("12.2.3"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Partial("22.2.2.1"),
    };

    public static readonly Provision StressBlockClause = new("StressBlock")
    {
        Sni2019 = Partial("22.2.2.4.1"),
        Sni2013 = Partial("10.2.7.1"),
        Sni2002 = Partial("12.2.7.1"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Partial("22.2.2.4.1"),
    };

    public static readonly Provision FlexuralStrengthClause = new("FlexuralStrength")
    {
        Sni2019 = Partial("22.3.1.1"),
        Sni2013 = Partial("10.2"),
        Sni2002 = Partial("12.2"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Partial("22.2"),
    };

    public static readonly Provision DesignStrengthClause = new("DesignStrength")
    {
        Sni2019 = Uncorroborated("9.5.1.1"),
        Sni2013 = Partial("9.3"),
        Sni2002 = Uncorroborated("11.3"),
        Sni1991 = Partial("3.2.3"),
        Aci2019 = Uncorroborated("9.5.1.1"),
    };

    public static readonly Provision AxialLimitClause = new("AxialLimit")
    {
        Sni2019 = Uncorroborated("9.5.2.1"),
        Sni2013 = Partial("10.3.5"),
        Sni2002 = Uncorroborated("12.3.3"),
        Sni1991 = Uncorroborated("3.3.3"),
        Aci2019 = Partial("9.3.3.1"),
    };

    public static readonly Provision MinimumSteelClause = new("MinimumSteel")
    {
        Sni2019 = Corroborated("9.6.1.2"),
        Sni2013 = Corroborated("10.5.1"),
        Sni2002 = Corroborated("12.5.1"),
        Sni1991 = Partial("3.3.5"),
        Aci2019 = Corroborated("9.6.1.2"),
    };

    /// <summary>As,min; <paramref name="bf"/> is the flange in tension of a determinate beam, or null.</summary>
    public virtual Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) =>
        Max(0.25 * Root(fc), MPa(1.4)) / fy * (bf is null ? bw : Min(bf, 2 * bw)) * d;

    public static readonly Provision MinimumSteelWaiverClause = new("MinimumSteelWaiver")
    {
        Sni2019 = Uncorroborated("9.6.1.3"),
        Sni2013 = Uncorroborated("10.5.3"),
        Sni2002 = Uncorroborated("12.5.3"),
        Sni1991 = Uncorroborated("3.3.5"),
        Aci2019 = Corroborated("9.6.1.3"),
    };

    public static readonly Provision MaximumSteelClause = new("MaximumSteel")
    {
        Sni2019 = Corroborated("9.3.3.1"),
        Sni2013 = Corroborated("10.3.5"),
        Sni2002 = Partial("12.3.3"),
        Sni1991 = Corroborated("3.3.3"),
        Aci2019 = Corroborated("9.3.3.1"),
    };

    public static readonly Provision FlangeWidthClause = new("FlangeWidth")
    {
        Sni2019 = Corroborated("T6.3.2.1"),
        Sni2013 = Partial("8.12"),
        Sni2002 = Partial("10.10"),
        Sni1991 = Partial("3.1.10"),
        Aci2019 = Corroborated("T6.3.2.1"),
    };

    /// <summary>The effective width. A null clear distance <paramref name="sw"/> or span leaves its limit out.</summary>
    public virtual Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) =>
        isOneSided
            ? bw + LeastOf(6 * hf, Over(sw, 2), Over(ln, 12))
            : bw + (2 * LeastOf(8 * hf, Over(sw, 2), Over(ln, 8)));

    public static readonly Provision IsolatedFlangeClause = new("IsolatedFlange")
    {
        Sni2019 = Uncorroborated("6.3.2.2"),
        Sni2013 = Uncorroborated("8.12.4"),
        Sni2002 = Uncorroborated("10.10.4"),
        Sni1991 = Uncorroborated("3.1.10"),
        Aci2019 = Corroborated("6.3.2.2"),
    };

    public static readonly Provision DeepBeamClause = new("DeepBeam")
    {
        Sni2019 = Uncorroborated("9.9.1.1"),
        Sni2013 = Uncorroborated("10.7.1"),
        Sni2002 = Uncorroborated("12.7.1"),
        Sni1991 = Uncorroborated("3.3.7"),
        Aci2019 = Corroborated("9.9.1.1"),
    };

    public static readonly Provision LateralSupportClause = new("LateralSupport")
    {
        Sni2019 = Uncorroborated("9.2.3.1"),
        Sni2013 = Uncorroborated("10.4.1"),
        Sni2002 = Uncorroborated("12.4.1"),
        Sni1991 = Uncorroborated("3.3.4"),
        Aci2019 = Corroborated("9.2.3.1"),
    };

    /// <summary>φ of a tension-controlled section.</summary>
    public virtual double DuctilePhi => 0.9;

    /// <summary>The strain from which a section is tension-controlled; null where φ does not depend on strain.</summary>
    public virtual Expr? TensionControlledStrain(Expr epsTy) => 0.005;

    /// <summary>The least net tensile strain of a beam; null where the limit is <see cref="BalancedShare"/> of the balanced steel.</summary>
    public virtual Expr? LeastTensileStrain(Expr epsTy) => 0.004;

    public virtual double BalancedShare => 0.75;

    /// <summary>The largest share by which a support moment may be redistributed.</summary>
    public virtual Expr RedistributionLimit(Expr epsT, Func<Expr> netRatioOverBalanced) =>
        epsT.Value >= 0.0075 ? Min(10 * epsT, 0.2) : 0;

    /// <summary>The flange width of the editions before 2019, where a T's whole width is held to a quarter of the span.</summary>
    protected static Expr QuarterSpanFlange(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l) =>
        isOneSided
            ? bw + LeastOf(Over(l, 12), 6 * hf, Over(sw, 2))
            : Floored(LeastOf(Over(l, 4), bw + (16 * hf), sw is null ? null : bw + sw), bw);

    private static Expr? Over(Expr? length, int divisor) => length is null ? null : length / divisor;

    private static Expr LeastOf(params Expr?[] limits) => Min([.. limits.OfType<Expr>()]);
}
