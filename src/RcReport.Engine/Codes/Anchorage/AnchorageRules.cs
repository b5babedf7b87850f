using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Anchorage;

internal partial class AnchorageRules(Standard standard, MaterialRules materials) : Chapter(standard)
{
    public static readonly Provision DevelopmentClause = new("Development")
    {
        Sni2019 = Uncorroborated("T25.4.2.2"),
        Sni2013 = Uncorroborated("12.2.2"),
        Sni2002 = Partial("14.2.2"),
        Sni1991 = Uncorroborated("3.5.2"),
        Aci2019 = Corroborated("T25.4.2.3"),
    };

    public static readonly Provision HookClause = new("Hook")
    {
        Sni2019 = Corroborated("25.4.3.1"),
        Sni2013 = Uncorroborated("12.5"),
        Sni2002 = Uncorroborated("14.5"),
        Sni1991 = Uncorroborated("3.5.5"),
        Aci2019 = Corroborated("25.4.3.1"),
    };

    public static readonly Provision BendsClause = new("Bends")
    {
        Sni2019 = Corroborated("T25.3.1"),
        Sni2013 = Uncorroborated("7.1"),
        Sni2002 = Uncorroborated("9.1"),
        Sni1991 = Uncorroborated("3.16.1"),
        Aci2019 = Uncorroborated("T25.3.1"),
    };

    public static readonly Provision CompressionDevelopmentClause = new("CompressionDevelopment")
    {
        Sni2019 = Corroborated("25.4.9.2"),
        Sni2013 = Uncorroborated("12.3.2"),
        Sni2002 = Uncorroborated("14.3"),
        Sni1991 = Uncorroborated("3.5.3"),
        Aci2019 = Corroborated("25.4.9"),
    };

    public static readonly Provision LapClause = new("Lap")
    {
        Sni2019 = Corroborated("T25.5.2.1"),
        Sni2013 = Uncorroborated("12.15.1"),
        Sni2002 = Uncorroborated("14.15"),
        Sni1991 = Doubtful("3.5"),
        Aci2019 = Corroborated("T25.5.2.1"),
    };

    public static readonly Provision CutOffClause = new("CutOff")
    {
        Sni2019 = Partial("9.7.3.3"),
        Sni2013 = Uncorroborated("12.10.3"),
        Sni2002 = Uncorroborated("14.10.3"),
        Sni1991 = Uncorroborated("3.5.10"),
        Aci2019 = Corroborated("9.7.3.3"),
    };

    public static readonly Provision CutInTensionClause = new("CutInTension")
    {
        Sni2019 = Uncorroborated("9.7.3.5"),
        Sni2013 = Uncorroborated("12.10.5"),
        Sni2002 = Uncorroborated("14.10.5"),
        Sni1991 = Uncorroborated("3.5.10"),
        Aci2019 = Corroborated("9.7.3.5"),
    };

    public static readonly Provision BarsIntoSupportClause = new("BarsIntoSupport")
    {
        Sni2019 = Partial("9.7.3.8"),
        Sni2013 = Uncorroborated("12.11.1"),
        Sni2002 = Uncorroborated("14.11.1"),
        Sni1991 = Uncorroborated("3.5.11"),
        Aci2019 = Corroborated("9.7.3.8"),
    };

    public static readonly Provision PositiveBarSizeClause = new("PositiveBarSize")
    {
        Sni2019 = Uncorroborated("9.7.3.8.3"),
        Sni2013 = Uncorroborated("12.11.3"),
        Sni2002 = Uncorroborated("14.11.3"),
        Sni1991 = Uncorroborated("3.5.11"),
        Aci2019 = Corroborated("9.7.3.8.3"),
    };

    public static readonly Provision NegativeBarExtensionClause = new("NegativeBarExtension")
    {
        Sni2019 = Partial("9.7.3.8.4"),
        Sni2013 = Uncorroborated("12.12.3"),
        Sni2002 = Uncorroborated("14.12.3"),
        Sni1991 = Uncorroborated("3.5.12"),
        Aci2019 = Corroborated("9.7.3.8.4"),
    };

    public static readonly Provision IntegrityClause = new("Integrity")
    {
        Sni2019 = Partial("9.7.7"),
        Sni2013 = Uncorroborated("7.13.2"),
        Sni2002 = Uncorroborated("9.13.2"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("9.7.7"),
    };

    public virtual double TopBarFactor => 1.3;

    /// <summary>ld by the simplified expressions; <paramref name="psiT"/> is the casting-position factor.</summary>
    public virtual Expr DevelopmentLength(AnchoredBar bar, Expr psiT) =>
        Max(bar.Fy * psiT / (DevelopmentDivisor(bar) * bar.Lambda * Materials.CappedRoot(bar.Fc)) * bar.Db, Mm(300));

    /// <summary>ldh, taking no credit for confining ties.</summary>
    public virtual Expr HookLength(AnchoredBar bar) =>
        Max(
            0.24 * bar.Fy * bar.CoverFactor / (bar.Lambda * Materials.CappedRoot(bar.Fc)) * bar.Db,
            8 * bar.Db,
            Mm(150)
        );

    /// <summary>ldh in a joint of a special moment frame.</summary>
    public virtual Expr JointHookLength(AnchoredBar bar) =>
        bar.Lambda.Value < 1
            ? Max(bar.Fy * bar.Db / (5.4 * 0.75 * Materials.CappedRoot(bar.Fc)), 10 * bar.Db, Mm(190))
            : Max(bar.Fy * bar.Db / (5.4 * Materials.CappedRoot(bar.Fc)), 8 * bar.Db, Mm(150));

    public virtual Expr CompressionLength(AnchoredBar bar) =>
        Max(
            0.24 * bar.Fy / (bar.Lambda * Materials.CappedRoot(bar.Fc)) * bar.Db,
            0.043 * NumberOf(bar.Fy, Unit.MPa) * bar.Db,
            Mm(200)
        );

    protected static double DevelopmentDivisor(AnchoredBar bar) =>
        (bar.IsWellSpaced, bar.IsSmall) switch
        {
            (true, true) => 2.1,
            (true, false) => 1.7,
            (false, true) => 1.4,
            _ => 1.1,
        };

    protected MaterialRules Materials { get; } = materials;
}
