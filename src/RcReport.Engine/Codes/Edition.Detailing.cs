namespace RcReport.Engine.Codes;

/// <summary>A deformed bar to be anchored.</summary>
/// <param name="Db">Its diameter.</param>
/// <param name="Fy">Its yield strength.</param>
/// <param name="Fc">f'c.</param>
/// <param name="Lambda">λ, at most 1.</param>
/// <param name="IsTopCast">More than 300 mm of fresh concrete lies below it.</param>
/// <param name="IsWellSpaced">Its spacing and cover earn the shorter of the simplified lengths.</param>
internal sealed record AnchoredBar(Expr Db, Expr Fy, Expr Fc, Expr Lambda, bool IsTopCast, bool IsWellSpaced)
{
    public bool IsSmall => Db.Value <= 19;

    /// <summary>Its hook lies in a column, with 65 mm of side cover and 50 mm over the tail.</summary>
    public bool IsConfined { get; init; }

    /// <summary>The factor on a hook's length for its cover.</summary>
    public Expr CoverFactor => IsConfined && Db.Value <= 36 ? 0.7 : 1;
}

internal abstract partial class Edition
{
    public virtual double TopBarFactor => 1.3;

    /// <summary>ld by the simplified expressions; <paramref name="psiT"/> is the casting-position factor.</summary>
    public virtual Expr DevelopmentLength(AnchoredBar bar, Expr psiT) =>
        Max(bar.Fy * psiT / (DevelopmentDivisor(bar) * bar.Lambda * CappedRoot(bar.Fc)) * bar.Db, Mm(300));

    /// <summary>ldh, taking no credit for confining ties.</summary>
    public virtual Expr HookLength(AnchoredBar bar) =>
        Max(0.24 * bar.Fy * bar.CoverFactor / (bar.Lambda * CappedRoot(bar.Fc)) * bar.Db, 8 * bar.Db, Mm(150));

    /// <summary>ldh in a joint of a special moment frame.</summary>
    public virtual Expr JointHookLength(AnchoredBar bar) => bar.Lambda.Value < 1
        ? Max(bar.Fy * bar.Db / (5.4 * 0.75 * CappedRoot(bar.Fc)), 10 * bar.Db, Mm(190))
        : Max(bar.Fy * bar.Db / (5.4 * CappedRoot(bar.Fc)), 8 * bar.Db, Mm(150));

    public virtual Expr CompressionLength(AnchoredBar bar) =>
        Max(0.24 * bar.Fy / (bar.Lambda * CappedRoot(bar.Fc)) * bar.Db, 0.043 * NumberOf(bar.Fy, Unit.MPa) * bar.Db, Mm(200));

    protected static double DevelopmentDivisor(AnchoredBar bar) => (bar.IsWellSpaced, bar.IsSmall) switch
    {
        (true, true) => 2.1,
        (true, false) => 1.7,
        (false, true) => 1.4,
        _ => 1.1,
    };
}
