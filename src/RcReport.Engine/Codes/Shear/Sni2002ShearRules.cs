using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Shear;

/// <summary>Shear in SNI 03-2847-2002, which writes its coefficients as fractions.</summary>
internal class Sni2002ShearRules(Standard standard, MaterialRules materials) : ShearRules(standard, materials)
{
    /// <summary>13.5.6: the largest Vs, as a multiple of √f'c·bw·d.</summary>
    public override Expr StirrupShearLimit => Fraction(2, 3);

    /// <summary>13.5.4: the Vs above which spacing is halved, as a multiple of √f'c·bw·d.</summary>
    protected override Expr HeavyShearLimit => Fraction(1, 3);

    /// <summary>13.5.5.1: a shallow beam needs no stirrups up to φVc.</summary>
    public override bool IsShallow(double h, double bw, double tf) => h <= Math.Max(250, Math.Max(2.5 * tf, 0.5 * bw));

    /// <summary>13.5.5.3: Av,min/s.</summary>
    public override Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) =>
        Max(75 * Root(fc) / 1200, MPa(1) / 3) * bw / fyt;

    /// <summary>λ√f'c, with √f'c capped whatever the stirrups.</summary>
    protected override Expr RootOfStrength(Web web) => web.Lambda * Materials.CappedRoot(web.Fc);

    /// <summary>13.3.1.1: Vc with no axial force.</summary>
    protected override Expr SimpleConcreteShear(Web web, Expr root) => root / 6 * web.Bw * web.D;

    /// <summary>13.3.2.1: Vc with credit for the tension steel.</summary>
    protected override Expr DetailedConcreteShear(Web web, Expr root, Expr shearToMoment)
    {
        var rho = web.SteelRatio();
        return Min((root + (MPa(120) * rho * shearToMoment)) / 7, 0.3 * root) * web.Bw * web.D;
    }

    /// <summary>13.3: Vc under axial tension.</summary>
    protected override Expr ConcreteShearUnderTension(Web web, Expr root, Expr nu, Expr ag) =>
        Max((1 - (0.3 * nu / (ag * MPa(1)))) * (root / 6) * web.Bw * web.D, 0);
}
