using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Shear;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Torsion;

/// <summary>
/// Torsion. The editions design for it by two quite different methods, so the rules of strength stand in
/// <see cref="ThinWalledTube"/> and <see cref="SkewBending"/>. The rules of detailing that they share stand here.
/// </summary>
internal sealed partial class TorsionRules(
    Standard standard,
    MaterialRules materials,
    ShearRules shear,
    TorsionMethod method
) : Chapter(standard)
{
    public MaterialRules Materials { get; } = materials;

    public ShearRules Shear { get; } = shear;

    /// <summary>The edition's way of designing for torsion.</summary>
    public TorsionMethod Method { get; } = method;

    public static readonly Provision TorsionThresholdClause = new("TorsionThreshold")
    {
        Sni2019 = Corroborated("T22.7.4.1"),
        Sni2013 = Uncorroborated("11.5.1"),
        Sni2002 = Partial("13.6.1"),
        Sni1991 = Corroborated("3.4.6"),
        Aci2019 = Partial("22.7.4"),
    };

    public static readonly Provision CompatibilityTorsionClause = new("CompatibilityTorsion")
    {
        Sni2019 = Corroborated("22.7.3.2"),
        Sni2013 = Uncorroborated("11.5.2.2"),
        Sni2002 = Partial("13.6.2.2"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Partial("22.7.3"),
    };

    public static readonly Provision TorsionLimitClause = new("TorsionLimit")
    {
        Sni2019 = Partial("22.7.7.1"),
        Sni2013 = Uncorroborated("11.5.3.1"),
        Sni2002 = Partial("13.6.3.1"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Uncorroborated("22.7.7.1"),
    };

    public static readonly Provision TorsionSteelClause = new("TorsionSteel")
    {
        Sni2019 = Corroborated("22.7.6.1"),
        Sni2013 = Uncorroborated("11.5.3"),
        Sni2002 = Uncorroborated("13.6.3"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Uncorroborated("22.7.6.1"),
    };

    /// <summary>9.5.4.3: (Av + 2At)/s. Av counts all the legs of a stirrup, and At only one.</summary>
    public Expr CombinedStirrups(Expr avS, Expr atS) => avS + (2 * atS);

    public static readonly Provision MinimumTorsionStirrupsClause = new("MinimumTorsionStirrups")
    {
        Sni2019 = Corroborated("9.6.4.2"),
        Sni2013 = Uncorroborated("11.5.5.2"),
        Sni2002 = Uncorroborated("13.6.5.2"),
        Sni1991 = Uncorroborated("3.4.5"),
        Aci2019 = Corroborated("9.6.4.2"),
    };

    public static readonly Provision MinimumTorsionBarsClause = new("MinimumTorsionBars")
    {
        Sni2019 = Partial("9.6.4.3"),
        Sni2013 = Uncorroborated("11.5.5.3"),
        Sni2002 = Uncorroborated("13.6.5.3"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Corroborated("9.6.4.3"),
    };

    public static readonly Provision TorsionStirrupSpacingClause = new("TorsionStirrupSpacing")
    {
        Sni2019 = Corroborated("9.7.6.3.3"),
        Sni2013 = Uncorroborated("11.5.6.1"),
        Sni2002 = Uncorroborated("13.6.6.1"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Corroborated("9.7.6.3"),
    };

    public static readonly Provision HollowStirrupsClause = new("HollowStirrups")
    {
        Sni2019 = Uncorroborated("9.7.6.3.4"),
        Sni2013 = Uncorroborated("11.5.4.4"),
        Sni2002 = Uncorroborated("13.6"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("9.7.6.3"),
    };

    /// <summary>9.7.6.3.4: the least distance from a stirrup's centre line to the inside of a hollow section's wall.</summary>
    public Expr MinimumDistanceToVoid(Expr aoh, Expr ph) => 0.5 * aoh / ph;

    public static readonly Provision TorsionBarsClause = new("TorsionBars")
    {
        Sni2019 = Corroborated("9.7.5"),
        Sni2013 = Uncorroborated("11.5.6.2"),
        Sni2002 = Uncorroborated("13.6.6.2"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Corroborated("9.7.5"),
    };

    /// <summary>9.7.5.1: the largest spacing of longitudinal bars round the stirrup, mm.</summary>
    public double MaximumBarSpacing => 300;

    /// <summary>9.7.5.1: each corner of the stirrup has a bar, so the top and the bottom each have this many.</summary>
    public int CornerBarsOnFace => 2;

    /// <summary>9.7.5.2: no longitudinal bar is smaller than this, however close the stirrups, mm.</summary>
    public double SmallestBarDiameter => 10;

    /// <summary>9.7.5.3 and 9.7.6.3.2: torsion steel runs bt + d past the point where it is needed, mm.</summary>
    public double ExtensionPastNeed(double bt, double d) => bt + d;
}
