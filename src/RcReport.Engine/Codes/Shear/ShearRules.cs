using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Shear;

internal partial class ShearRules(Standard standard, MaterialRules materials) : Chapter(standard)
{
    public static readonly Provision PhiShearClause = new("PhiShear")
    {
        Sni2019 = Corroborated("T21.2.1"),
        Sni2013 = Partial("9.3.2.3"),
        Sni2002 = Partial("11.3.2.3"),
        Sni1991 = Partial("3.2.3"),
        Aci2019 = Uncorroborated("T21.2.1"),
    };

    public virtual double PhiShear => 0.75;

    public static readonly Provision ShearStrengthClause = new("ShearStrength")
    {
        Sni2019 = Partial("22.5.1.1"),
        Sni2013 = Uncorroborated("11.1.1"),
        Sni2002 = Corroborated("13.1.1"),
        Sni1991 = Partial("3.4.1"),
        Aci2019 = Uncorroborated("22.5.1.1"),
    };

    public static readonly Provision ConcreteShearClause = new("ConcreteShear")
    {
        Sni2019 = Corroborated("22.5.5.1"),
        Sni2013 = Partial("11.2.1.1"),
        Sni2002 = Partial("13.3.1.1"),
        Sni1991 = Partial("3.4.3"),
        Aci2019 = Corroborated("T22.5.5.1"),
    };

    public virtual Expr ConcreteShear(Web web)
    {
        var root = web.Lambda * (web.HasMinimumStirrups ? Root(web.Fc) : Materials.CappedRoot(web.Fc));
        if (web.Tension is var (nu, ag))
        {
            return Max(0.17 * (1 - (nu / (MPa(3.5) * ag))) * root * web.Bw * web.D, 0);
        }

        return web.ShearToMoment is { } ratio
            ? Min((0.16 * root) + (MPa(17) * web.SteelRatio() * ratio), 0.29 * root) * web.Bw * web.D
            : 0.17 * root * web.Bw * web.D;
    }

    public static readonly Provision DetailedShearClause = new("DetailedShear")
    {
        Sni2019 = Corroborated("T22.5.5.1"),
        Sni2013 = Partial("11.2.2.1"),
        Sni2002 = Uncorroborated("13.3.2.1"),
        Sni1991 = Partial("3.4.3"),
        Aci2019 = Corroborated("T22.5.5.1"),
    };

    public static readonly Provision AxialShearClause = new("AxialShear")
    {
        Sni2019 = Uncorroborated("22.5.7.1"),
        Sni2013 = Uncorroborated("11.2"),
        Sni2002 = Uncorroborated("13.3"),
        Sni1991 = Uncorroborated("3.4.3"),
        Aci2019 = Corroborated("T22.5.5.1"),
    };

    public static readonly Provision StirrupShearClause = new("StirrupShear")
    {
        Sni2019 = Partial("22.5.10.5.3"),
        Sni2013 = Uncorroborated("11.4.7.2"),
        Sni2002 = Corroborated("13.5.6.2"),
        Sni1991 = Partial("3.4.5"),
        Aci2019 = Uncorroborated("22.5.8.5.3"),
    };

    public static readonly Provision ShearLimitClause = new("ShearLimit")
    {
        Sni2019 = Partial("22.5.1.2"),
        Sni2013 = Corroborated("11.4.7.9"),
        Sni2002 = Corroborated("13.5.6"),
        Sni1991 = Uncorroborated("3.4.5"),
        Aci2019 = Partial("22.5.1.2"),
    };

    public static readonly Provision StirrupsNeededClause = new("StirrupsNeeded")
    {
        Sni2019 = Corroborated("9.6.3.1"),
        Sni2013 = Uncorroborated("11.4.6.1"),
        Sni2002 = Uncorroborated("13.5.5.1"),
        Sni1991 = Uncorroborated("3.4.5"),
        Aci2019 = Corroborated("9.6.3.1"),
    };

    public static readonly Provision MinimumStirrupsClause = new("MinimumStirrups")
    {
        Sni2019 = Corroborated("9.6.3.3"),
        Sni2013 = Partial("11.4.6.3"),
        Sni2002 = Corroborated("13.5.5.3"),
        Sni1991 = Partial("3.4.5"),
        Aci2019 = Corroborated("T9.6.3.4"),
    };

    /// <summary>Av,min/s, and (Av + 2At)min/s under torsion.</summary>
    public virtual Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) => Max(0.062 * Root(fc), MPa(0.35)) * bw / fyt;

    public static readonly Provision StirrupSpacingClause = new("StirrupSpacing")
    {
        Sni2019 = Corroborated("T9.7.6.2.2"),
        Sni2013 = Partial("11.4.5"),
        Sni2002 = Uncorroborated("13.5.4"),
        Sni1991 = Partial("3.4.5"),
        Aci2019 = Corroborated("T9.7.6.2.2"),
    };

    public static readonly Provision CriticalSectionClause = new("CriticalSection")
    {
        Sni2019 = Uncorroborated("9.4.3.2"),
        Sni2013 = Uncorroborated("11.1.3"),
        Sni2002 = Partial("13.1.3.1"),
        Sni1991 = Uncorroborated("3.4.1"),
        Aci2019 = Partial("9.4.3.2"),
    };

    /// <summary>The largest Vs, as a multiple of √f'c·bw·d.</summary>
    public virtual Expr StirrupShearLimit => 0.66;

    /// <summary>The Vs, as a multiple of √f'c·bw·d, above which stirrup spacing is halved.</summary>
    public virtual Expr CloseSpacingShear => 0.33;

    /// <summary>The Vu above which a beam needs minimum stirrups.</summary>
    public virtual Expr ShearNeedingStirrups(Expr phi, Expr vc, Web web) => 0.5 * phi * vc;

    /// <summary>Whether a beam is shallow enough to need no stirrups up to φVc. <paramref name="tf"/> is its slab, or 0.</summary>
    public virtual bool IsShallow(double h, double bw, double tf) =>
        h <= 250 || (tf > 0 && h <= Math.Max(2.5 * tf, 0.5 * bw) && h <= 600);

    /// <summary>The largest distance between stirrup legs across the web; null where the edition sets none.</summary>
    public virtual Expr? LegSpacing(Expr d, bool isHeavilySheared) => null;

    protected MaterialRules Materials { get; } = materials;
}
