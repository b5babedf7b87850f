using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Shear;

/// <summary>One-way shear: what the concrete and the stirrups carry, and how many stirrups a beam must have.</summary>
internal partial class ShearRules(Standard standard, MaterialRules materials) : Chapter(standard)
{
    protected MaterialRules Materials { get; } = materials;

    public static readonly Provision PhiShearClause = new("PhiShear")
    {
        Sni2019 = Corroborated("T21.2.1"),
        Sni2013 = Partial("9.3.2.3"),
        Sni2002 = Partial("11.3.2.3"),
        Sni1991 = Partial("3.2.3"),
        Aci2019 = Uncorroborated("T21.2.1"),
    };

    /// <summary>Table 21.2.1: φ for shear and for torsion.</summary>
    public virtual double PhiShear => 0.75;

    public static readonly Provision ShearStrengthClause = new("ShearStrength")
    {
        Sni2019 = Partial("22.5.1.1"),
        Sni2013 = Uncorroborated("11.1.1"),
        Sni2002 = Corroborated("13.1.1"),
        Sni1991 = Partial("3.4.1"),
        Aci2019 = Uncorroborated("22.5.1.1"),
    };

    /// <summary>22.5.1.1: Vn = Vc + Vs, so this is the Vs that the stirrups must give.</summary>
    public Expr RequiredStirrupShear(Expr vu, Expr phi, Expr vc) => Floored((vu / phi) - vc, 0);

    public static readonly Provision ConcreteShearClause = new("ConcreteShear")
    {
        Sni2019 = Corroborated("22.5.5.1"),
        Sni2013 = Partial("11.2.1.1"),
        Sni2002 = Partial("13.3.1.1"),
        Sni1991 = Partial("3.4.3"),
        Aci2019 = Corroborated("T22.5.5.1"),
    };

    /// <summary>22.5.5 and 22.5.7: Vc, the shear that the concrete carries, by the expression that suits the web.</summary>
    public virtual Expr ConcreteShear(Web web)
    {
        var root = RootOfStrength(web);
        if (web.Tension is { } tension)
        {
            return ConcreteShearUnderTension(web, root, tension.Nu, tension.Ag);
        }

        if (web.ShearToMoment is { } shearToMoment)
        {
            return DetailedConcreteShear(web, root, shearToMoment);
        }

        return SimpleConcreteShear(web, root);
    }

    /// <summary>The provision that <see cref="ConcreteShear"/> follows for a web.</summary>
    public Provision ConcreteShearClauseFor(Web web)
    {
        if (web.Tension is not null)
        {
            return AxialShearClause;
        }

        return web.ShearToMoment is null ? ConcreteShearClause : DetailedShearClause;
    }

    /// <summary>22.5.3: λ√f'c, the `root` of the rules below. Minimum stirrups lift the cap on √f'c.</summary>
    protected virtual Expr RootOfStrength(Web web) =>
        web.Lambda * (web.HasMinimumStirrups ? Root(web.Fc) : Materials.CappedRoot(web.Fc));

    /// <summary>22.5.5.1: Vc with no axial force.</summary>
    protected virtual Expr SimpleConcreteShear(Web web, Expr root) => 0.17 * root * web.Bw * web.D;

    public static readonly Provision DetailedShearClause = new("DetailedShear")
    {
        Sni2019 = Corroborated("T22.5.5.1"),
        Sni2013 = Partial("11.2.2.1"),
        Sni2002 = Uncorroborated("13.3.2.1"),
        Sni1991 = Partial("3.4.3"),
        Aci2019 = Corroborated("T22.5.5.1"),
    };

    /// <summary>Table 22.5.5.1: Vc with credit for the tension steel. <paramref name="shearToMoment"/> is Vu·d/Mu.</summary>
    protected virtual Expr DetailedConcreteShear(Web web, Expr root, Expr shearToMoment)
    {
        var rho = web.SteelRatio();
        return Min((0.16 * root) + (MPa(17) * rho * shearToMoment), 0.29 * root) * web.Bw * web.D;
    }

    /// <summary>Table 22.5.5.1: Vu·d/Mu, which counts up to 1.</summary>
    public Expr ShearToMoment(Expr vu, Expr d, Expr mu) => Min(vu * d / mu, 1);

    public static readonly Provision AxialShearClause = new("AxialShear")
    {
        Sni2019 = Uncorroborated("22.5.7.1"),
        Sni2013 = Uncorroborated("11.2"),
        Sni2002 = Uncorroborated("13.3"),
        Sni1991 = Uncorroborated("3.4.3"),
        Aci2019 = Corroborated("T22.5.5.1"),
    };

    /// <summary>22.5.7.1: Vc under an axial tension <paramref name="nu"/>, which is positive here.</summary>
    protected virtual Expr ConcreteShearUnderTension(Web web, Expr root, Expr nu, Expr ag) =>
        Max(0.17 * (1 - (nu / (MPa(3.5) * ag))) * root * web.Bw * web.D, 0);

    public static readonly Provision StirrupShearClause = new("StirrupShear")
    {
        Sni2019 = Partial("22.5.10.5.3"),
        Sni2013 = Uncorroborated("11.4.7.2"),
        Sni2002 = Corroborated("13.5.6.2"),
        Sni1991 = Partial("3.4.5"),
        Aci2019 = Uncorroborated("22.5.8.5.3"),
    };

    /// <summary>22.5.10.5.3: Vs of upright stirrups whose legs have an area <paramref name="avS"/> per unit length.</summary>
    public Expr StirrupShear(Expr avS, Expr fyt, Expr d) => avS * fyt * d;

    /// <summary>22.5.10.5.3, turned round: the Av/s that gives a shear <paramref name="vs"/>.</summary>
    public Expr RequiredStirrups(Expr vs, Expr fyt, Expr d) => vs / (fyt * d);

    public static readonly Provision ShearLimitClause = new("ShearLimit")
    {
        Sni2019 = Partial("22.5.1.2"),
        Sni2013 = Corroborated("11.4.7.9"),
        Sni2002 = Corroborated("13.5.6"),
        Sni1991 = Uncorroborated("3.4.5"),
        Aci2019 = Partial("22.5.1.2"),
    };

    /// <summary>22.5.1.2: the largest Vs, as a multiple of √f'c·bw·d.</summary>
    public virtual Expr StirrupShearLimit => 0.66;

    /// <summary>22.5.1.2: the largest Vs. Beyond it the web crushes, and the section must grow.</summary>
    public Expr MaximumStirrupShear(Expr fc, Expr bw, Expr d) => StirrupShearLimit * Root(fc) * bw * d;

    public static readonly Provision StirrupsNeededClause = new("StirrupsNeeded")
    {
        Sni2019 = Corroborated("9.6.3.1"),
        Sni2013 = Uncorroborated("11.4.6.1"),
        Sni2002 = Uncorroborated("13.5.5.1"),
        Sni1991 = Uncorroborated("3.4.5"),
        Aci2019 = Corroborated("9.6.3.1"),
    };

    /// <summary>9.6.3.1: the Vu above which a beam needs minimum stirrups.</summary>
    public virtual Expr ShearNeedingStirrups(Expr phi, Expr vc, Web web) => 0.5 * phi * vc;

    /// <summary>
    /// Table 9.6.3.1: whether a beam is shallow enough to need no stirrups up to φVc.
    /// <paramref name="tf"/> is the thickness of the slab that it is cast with, or 0.
    /// </summary>
    public virtual bool IsShallow(double h, double bw, double tf)
    {
        var isShallowWithSlab = tf > 0 && h <= Math.Max(2.5 * tf, 0.5 * bw) && h <= 600;
        return h <= 250 || isShallowWithSlab;
    }

    public static readonly Provision MinimumStirrupsClause = new("MinimumStirrups")
    {
        Sni2019 = Corroborated("9.6.3.3"),
        Sni2013 = Partial("11.4.6.3"),
        Sni2002 = Corroborated("13.5.5.3"),
        Sni1991 = Partial("3.4.5"),
        Aci2019 = Corroborated("T9.6.3.4"),
    };

    /// <summary>9.6.3.3: Av,min/s. By 9.6.4.2 it is also (Av + 2At)min/s under torsion.</summary>
    public virtual Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) => Max(0.062 * Root(fc), MPa(0.35)) * bw / fyt;

    public static readonly Provision StirrupSpacingClause = new("StirrupSpacing")
    {
        Sni2019 = Corroborated("T9.7.6.2.2"),
        Sni2013 = Partial("11.4.5"),
        Sni2002 = Uncorroborated("13.5.4"),
        Sni1991 = Partial("3.4.5"),
        Aci2019 = Corroborated("T9.7.6.2.2"),
    };

    /// <summary>Table 9.7.6.2.2: the Vs above which a web is heavily sheared, as a multiple of √f'c·bw·d.</summary>
    protected virtual Expr HeavyShearLimit => 0.33;

    /// <summary>Table 9.7.6.2.2: the Vs above which a web is heavily sheared, and its stirrups' spacing is halved.</summary>
    public Expr HeavyStirrupShear(Expr fc, Expr bw, Expr d) => HeavyShearLimit * Root(fc) * bw * d;

    /// <summary>Table 9.7.6.2.2: the largest spacing of stirrups along the beam.</summary>
    public Expr MaximumStirrupSpacing(Expr d, bool isHeavilySheared) =>
        isHeavilySheared ? Min(d / 4, Mm(300)) : Min(d / 2, Mm(600));

    /// <summary>Table 9.7.6.2.2: the spacing that no stirrups may exceed at a depth d, as a bare number for design.</summary>
    public double SpacingLimitByDepth(double d) => d / 2;

    /// <summary>Table 9.7.6.2.2: the largest distance between legs across the web; null where the edition sets none.</summary>
    public virtual Expr? MaximumLegSpacing(Expr d, bool isHeavilySheared) => null;

    public static readonly Provision CriticalSectionClause = new("CriticalSection")
    {
        Sni2019 = Uncorroborated("9.4.3.2"),
        Sni2013 = Uncorroborated("11.1.3"),
        Sni2002 = Partial("13.1.3.1"),
        Sni1991 = Uncorroborated("3.4.1"),
        Aci2019 = Partial("9.4.3.2"),
    };
}
