using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Shear;

internal class Sni2002ShearRules(Standard standard, MaterialRules materials) : ShearRules(standard, materials)
{
    public override Expr StirrupShearLimit => Fraction(2, 3);

    public override Expr CloseSpacingShear => Fraction(1, 3);

    public override Expr ConcreteShear(Web web)
    {
        var root = web.Lambda * Materials.CappedRoot(web.Fc);
        if (web.Tension is var (nu, ag))
        {
            return Max((1 - (0.3 * nu / (ag * MPa(1)))) * (root / 6) * web.Bw * web.D, 0);
        }

        return web.ShearToMoment is { } ratio
            ? Min((root + (MPa(120) * web.SteelRatio() * ratio)) / 7, 0.3 * root) * web.Bw * web.D
            : root / 6 * web.Bw * web.D;
    }

    public override bool IsShallow(double h, double bw, double tf) => h <= Math.Max(250, Math.Max(2.5 * tf, 0.5 * bw));

    public override Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) =>
        Max(75 * Root(fc) / 1200, MPa(1) / 3) * bw / fyt;
}
