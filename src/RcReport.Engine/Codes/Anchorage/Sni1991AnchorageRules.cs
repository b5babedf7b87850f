using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Anchorage;

internal sealed class Sni1991AnchorageRules(Standard standard, MaterialRules materials)
    : Sni2002AnchorageRules(standard, materials)
{
    public override double TopBarFactor => 1.4;

    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var (db, fy) = (NumberOf(bar.Db, Unit.Mm), NumberOf(bar.Fy, Unit.MPa));
        var basic = Empirical(
            Max(0.02 * (Pi * Sq(db) / 4) * fy / NumberOf(Materials.CappedRoot(bar.Fc), Unit.MPa), 0.06 * db * fy),
            Unit.Mm
        );
        return Max(
            basic * psiT * (bar.Fy.Value > 400 ? 2 - (MPa(400) / bar.Fy) : 1) * LightweightMultiplier(bar),
            Mm(300)
        );
    }
}
