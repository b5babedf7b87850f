using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Materials;

/// <summary>The properties of concrete and of bars, and the limits on their strengths.</summary>
internal partial class MaterialRules(Standard standard) : Chapter(standard)
{
    /// <summary>The concrete's modulus of elasticity.</summary>
    public static readonly Provision ConcreteModulusClause = new("ConcreteModulus")
    {
        Sni2019 = Corroborated("19.2.2.1"),
        Sni2013 = Partial("8.5.1"),
        Sni2002 = Partial("10.5.1"),
        Sni1991 = Uncorroborated("3.1.5"),
        Aci2019 = Partial("19.2.2.1"),
    };

    /// <summary>19.2.2.1: Ec, from the density wc, or for normal-weight concrete where wc is null.</summary>
    public virtual Expr ConcreteModulus(Expr fc, Expr? wc)
    {
        if (wc is null)
        {
            return 4700 * Root(fc);
        }

        return 0.043 * Pow(NumberOf(wc, Unit.KgPerM3), 1.5) * Root(fc);
    }

    /// <summary>19.2.2.1: the densities, kg/m³, between which the formula with wc holds.</summary>
    public virtual (double Least, double Most) DensityRange => (1440, 2560);

    /// <summary>The bars' modulus of elasticity.</summary>
    public static readonly Provision SteelModulusClause = new("SteelModulus")
    {
        Sni2019 = Corroborated("20.2.2.2"),
        Sni2013 = Partial("8.5.2"),
        Sni2002 = Partial("10.5.2"),
        Sni1991 = Uncorroborated("3.1.5"),
        Aci2019 = Uncorroborated("20.2.2.2"),
    };

    /// <summary>20.2.2.2: Es.</summary>
    public Expr SteelModulus => MPa(200_000);

    /// <summary>The concrete's tensile strength in bending.</summary>
    public static readonly Provision RuptureModulusClause = new("RuptureModulus")
    {
        Sni2019 = Uncorroborated("19.2.3.1"),
        Sni2013 = Uncorroborated("9.5.2.3"),
        Sni2002 = Uncorroborated("11.5.2.3"),
        Sni1991 = Corroborated("3.2.5"),
        Aci2019 = Corroborated("19.2.3.1"),
    };

    /// <summary>19.2.3.1: the modulus of rupture fr.</summary>
    public virtual Expr RuptureModulus(Expr fc, Expr lambda) => 0.62 * lambda * Root(fc);

    /// <summary>The factor λ for the lower tensile strength of lightweight concrete.</summary>
    public static readonly Provision LightweightClause = new("Lightweight")
    {
        Sni2019 = Corroborated("T19.2.4.2"),
        Sni2013 = Uncorroborated("8.6.1"),
        Sni2002 = Uncorroborated("13.2"),
        Sni1991 = Uncorroborated("3.4.2"),
        Aci2019 = Uncorroborated("T19.2.4.1"),
    };

    /// <summary>
    /// Table 19.2.4.2: λ where only the density is known. It takes the all-lightweight value, the safe one.
    /// </summary>
    public virtual Expr LightweightFactor(Expr wc) => wc.Value / Unit.KgPerM3.Scale < 2155 ? 0.75 : 1;

    /// <summary>The depth of the stress block as a share of the neutral axis's depth.</summary>
    public static readonly Provision Beta1Clause = new("Beta1")
    {
        Sni2019 = Corroborated("T22.2.2.4.3"),
        Sni2013 = Corroborated("10.2.7.3"),
        Sni2002 = Partial("12.2.7.3"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Corroborated("T22.2.2.4.3"),
    };

    /// <summary>Table 22.2.2.4.3: β1. At 55 MPa it steps down from 0.657 to 0.65.</summary>
    public virtual Expr Beta1(Expr fc) =>
        fc.Value switch
        {
            <= 28 => 0.85,
            < 55 => 0.85 - (0.05 * (fc - MPa(28)) / MPa(7)),
            _ => 0.65,
        };

    /// <summary>The weakest concrete that a structure may have.</summary>
    public static readonly Provision MinimumConcreteClause = new("MinimumConcrete")
    {
        Sni2019 = Corroborated("T19.2.1.1"),
        Sni2013 = Uncorroborated("5.1.1"),
        Sni2002 = Doubtful("7"),
        Sni1991 = Doubtful("3"),
        Aci2019 = Partial("T19.2.1.1"),
    };

    /// <summary>Table 19.2.1.1: the minimum f'c.</summary>
    public virtual Expr MinimumConcrete => MPa(17);

    /// <summary>The strongest main bars that design may count on.</summary>
    public static readonly Provision MaximumYieldClause = new("MaximumYield")
    {
        Sni2019 = Partial("T20.2.2.4a"),
        Sni2013 = Uncorroborated("9.4"),
        Sni2002 = Uncorroborated("11.4"),
        Sni1991 = Uncorroborated("3.2.4"),
        Aci2019 = Partial("T20.2.2.4(a)"),
    };

    /// <summary>Table 20.2.2.4a: the maximum fy for bending.</summary>
    public virtual Expr MaximumYield => MPa(550);

    /// <summary>The strongest stirrups that design may count on.</summary>
    public static readonly Provision StirrupYieldClause = new("StirrupYield")
    {
        Sni2019 = Corroborated("T20.2.2.4a"),
        Sni2013 = Uncorroborated("11.4.2"),
        Sni2002 = Uncorroborated("13.5.2"),
        Sni1991 = Uncorroborated("3.4.5"),
        Aci2019 = Corroborated("T20.2.2.4(a)"),
    };

    /// <summary>Table 20.2.2.4a: the maximum fyt for shear and torsion.</summary>
    public virtual Expr MaximumStirrupYield => MPa(420);

    /// <summary>Bars must be deformed; plain ones are for spirals only.</summary>
    public static readonly Provision DeformedBarsClause = new("DeformedBars")
    {
        Sni2019 = Uncorroborated("20.2.1.1"),
        Sni2013 = Uncorroborated("3.5.1"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("20.2.1.1"),
    };

    /// <summary>
    /// 22.5.3.1, 22.7.2.1 and 25.4.1.4: √f'c within its cap, for shear, torsion and development.
    /// It has no provision of its own, since a step cites the formula that it stands in.
    /// </summary>
    public virtual Expr CappedRoot(Expr fc) => Capped(Root(fc), MPa(8.3));
}
