using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Anchorage;

internal class Sni2002AnchorageRules(Standard standard, MaterialRules materials) : AnchorageRules(standard, materials)
{
    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var k = (bar.IsWellSpaced, bar.IsSmall) switch
        {
            (true, true) => Fraction(12, 25),
            (true, false) => Fraction(3, 5),
            (false, true) => Fraction(18, 25),
            _ => Fraction(9, 10),
        };
        return Max(k * (bar.Fy * psiT * LightweightMultiplier(bar) / Materials.CappedRoot(bar.Fc)) * bar.Db, Mm(300));
    }

    public override Expr HookLength(AnchoredBar bar) =>
        Max(
            MPa(100)
                * bar.Db
                / Materials.CappedRoot(bar.Fc)
                * (bar.Fy / MPa(400))
                * bar.CoverFactor
                * LightweightMultiplier(bar),
            8 * bar.Db,
            Mm(150)
        );

    public override Expr CompressionLength(AnchoredBar bar) =>
        Max(bar.Db * bar.Fy / (4 * Materials.CappedRoot(bar.Fc)), 0.04 * bar.Db * NumberOf(bar.Fy, Unit.MPa), Mm(200));

    protected static Expr LightweightMultiplier(AnchoredBar bar) => bar.Lambda.Value < 1 ? 1.3 : 1;
}
