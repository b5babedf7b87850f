namespace RcReport.Engine.Codes;

internal abstract partial class Edition
{
    /// <summary>φ of a tension-controlled section.</summary>
    public virtual double DuctilePhi => 0.9;

    /// <summary>The strain from which a section is tension-controlled; null where φ does not depend on strain.</summary>
    public virtual Expr? TensionControlledStrain(Expr epsTy) => 0.005;

    public virtual Expr PhiFlexure(Expr epsT, Expr epsTy) =>
        epsT.Value >= 0.005 ? 0.9
        : epsT.Value <= epsTy.Value ? 0.65
        : 0.65 + (0.25 * (epsT - epsTy) / (0.005 - epsTy));

    /// <summary>The least net tensile strain of a beam; null where the limit is <see cref="BalancedShare"/> of the balanced steel.</summary>
    public virtual Expr? LeastTensileStrain(Expr epsTy) => 0.004;

    public virtual double BalancedShare => 0.75;

    /// <summary>As,min; <paramref name="bf"/> is the flange in tension of a determinate beam, or null.</summary>
    public virtual Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) =>
        Max(0.25 * Root(fc), MPa(1.4)) / fy * (bf is null ? bw : Min(bf, 2 * bw)) * d;

    /// <summary>The effective width. A null clear distance <paramref name="sw"/> or span leaves its limit out.</summary>
    public virtual Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) => isOneSided
        ? bw + LeastOf(6 * hf, Over(sw, 2), Over(ln, 12))
        : bw + (2 * LeastOf(8 * hf, Over(sw, 2), Over(ln, 8)));

    /// <summary>The largest share by which a support moment may be redistributed.</summary>
    public virtual Expr RedistributionLimit(Expr epsT, Func<Expr> netRatioOverBalanced) =>
        epsT.Value >= 0.0075 ? Min(10 * epsT, 0.2) : 0;

    /// <summary>The flange width of the editions before 2019, where a T's whole width is held to a quarter of the span.</summary>
    protected static Expr QuarterSpanFlange(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l) => isOneSided
        ? bw + LeastOf(Over(l, 12), 6 * hf, Over(sw, 2))
        : Floored(LeastOf(Over(l, 4), bw + (16 * hf), sw is null ? null : bw + sw), bw);

    private static Expr? Over(Expr? length, int divisor) => length is null ? null : length / divisor;

    private static Expr LeastOf(params Expr?[] limits) => Min([.. limits.OfType<Expr>()]);
}
