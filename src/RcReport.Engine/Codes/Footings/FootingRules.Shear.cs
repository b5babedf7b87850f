using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Shear;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Footings;

/// <summary>Shear in footings, one way and two ways.</summary>
internal partial class FootingRules
{
    /// <summary>22.5.5.1: Vc across the whole width, as in a beam without stirrups.</summary>
    public virtual Expr OneWayStrength(ShearRules shear, Web web, bool isOnSoil) => shear.ConcreteShear(web);

    /// <summary>Punching is checked at d/2 from the column, on the shortest perimeter.</summary>
    public static readonly Provision PerimeterClause = new("FootingPerimeter")
    {
        Sni2019 = Corroborated("22.6.4.1"),
        Sni2013 = Corroborated("11.11.1.2"),
        Sni2002 = Uncorroborated("13.12.1.2"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("22.6.4.1"),
    };

    /// <summary>The stress at which concrete without shear steel is punched through.</summary>
    public static readonly Provision PunchingClause = new("FootingPunching")
    {
        Sni2019 = Corroborated("T22.6.5.2"),
        Sni2013 = Corroborated("11.11.2.1"),
        Sni2002 = Uncorroborated("13.12.2.1"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("T22.6.5.2"),
    };

    /// <summary>22.6.5.3: αs of a perimeter with four, three or two sides.</summary>
    public double LocationFactor(int sides) =>
        sides switch
        {
            4 => 40,
            3 => 30,
            _ => 20,
        };

    /// <summary>Table 22.6.5.2: vc, where β is the loaded area's long side over its short one.</summary>
    public virtual Expr PunchingStress(Expr lambda, Expr fc, Expr beta, Expr alphaS, Expr d, Expr bo) =>
        Min(0.33, 0.17 * (1 + (2 / beta)), 0.083 * (2 + (alphaS * d / bo))) * lambda * Materials.CappedRoot(fc);

    /// <summary>λs, by which a deep section punches sooner; null where the edition has none.</summary>
    public virtual Expr? SizeEffect(Expr d, bool isOnSoil) => null;

    /// <summary>Part of the column's moment is carried by shear on the perimeter.</summary>
    public static readonly Provision MomentByShearClause = new("FootingMomentByShear")
    {
        Sni2019 = Partial("8.4.4.2"),
        Sni2013 = Corroborated("11.11.7"),
        Sni2002 = Uncorroborated("13.12.6"),
        Sni1991 = Absent,
        Aci2019 = Partial("8.4.4.2"),
    };

    /// <summary>8.4.2.3.2: γf, where the perimeter is b1 along the moment's span and b2 across it.</summary>
    public Expr ShareByBars(Expr b1, Expr b2) => 1 / (1 + (Fraction(2, 3) * Sqrt(b1 / b2)));

    /// <summary>8.4.4.2.2: γv.</summary>
    public Expr ShareByShear(Expr b1, Expr b2) => 1 - ShareByBars(b1, b2);

    /// <summary>The rest is carried by the bars near the column.</summary>
    public static readonly Provision MomentByBarsClause = new("FootingMomentByBars")
    {
        Sni2019 = Uncorroborated("8.4.2.3"),
        Sni2013 = Corroborated("13.5.3"),
        Sni2002 = Uncorroborated("15.5.3"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("8.4.2.2"),
    };

    /// <summary>8.4.2.3.3: how far those bars reach on each side of the column, in thicknesses.</summary>
    public double TransferReach => 1.5;

    /// <summary>Bars near a column that is heavily loaded in punching.</summary>
    public static readonly Provision PunchingSteelClause = new("FootingPunchingSteel")
    {
        Sni2019 = Absent,
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("8.6.1.2"),
    };

    /// <summary>The least area of those bars in a width bSlab, under a direct stress vuv; null where none is asked for.</summary>
    public virtual Expr? PunchingSteel(PunchingBasis punching, Expr bSlab, Expr fy) => null;
}

/// <summary>What the least steel round a column depends on.</summary>
/// <param name="Vuv">The stress on the perimeter, without that of the moment.</param>
/// <param name="Bo">The perimeter's length.</param>
/// <param name="AlphaS">αs.</param>
/// <param name="Phi">φ for shear.</param>
/// <param name="RootFc">λs·λ·√f'c.</param>
internal sealed record PunchingBasis(Expr Vuv, Expr Bo, Expr AlphaS, Expr Phi, Expr RootFc);
