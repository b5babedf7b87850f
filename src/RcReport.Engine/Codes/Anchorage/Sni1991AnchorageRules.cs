using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Anchorage;

/// <summary>Anchorage in SK SNI T-15-1991: as in 2002, but ld follows from the bar's area.</summary>
internal sealed class Sni1991AnchorageRules(Standard standard, MaterialRules materials)
    : Sni2002AnchorageRules(standard, materials)
{
    /// <summary>3.5.2: the factor for a top bar.</summary>
    public override double TopBarFactor => 1.4;

    /// <summary>3.5.2: ld, a basic length times the factors for position, grade and lightweight concrete.</summary>
    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var db = NumberOf(bar.Db, Unit.Mm);
        var fy = NumberOf(bar.Fy, Unit.MPa);
        var root = NumberOf(Materials.CappedRoot(bar.Fc), Unit.MPa);
        var basic = Empirical(Max(0.02 * (Pi * Sq(db) / 4) * fy / root, 0.06 * db * fy), Unit.Mm);
        var gradeFactor = bar.Fy.Value > 400 ? 2 - (MPa(400) / bar.Fy) : 1;
        return Max(basic * psiT * gradeFactor * LightweightMultiplier(bar), Mm(300));
    }
}
