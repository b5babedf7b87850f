using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Anchorage;

/// <summary>Anchorage in ACI 318M-19, which has a factor for the steel's grade and its own formula for hooks.</summary>
internal sealed class Aci2019AnchorageRules(Standard standard, MaterialRules materials)
    : AnchorageRules(standard, materials)
{
    /// <summary>Table 25.4.2.3: ld, with ψg for the grade.</summary>
    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var psiG = bar.Fy.Value switch
        {
            <= 420 => 1,
            <= 550 => 1.15,
            _ => 1.3,
        };
        return base.DevelopmentLength(bar, psiT * psiG);
    }

    /// <summary>25.4.3.1: ldh, with ψr for ties, ψo for the hook's place and ψc for the concrete's strength.</summary>
    public override Expr HookLength(AnchoredBar bar)
    {
        // Nothing is known of ties round the hook, so only its distance from the next hook can earn ψr = 1.
        var isApart = bar.HookSpacing >= 6 * bar.Db.Value && bar.Db.Value <= 36;
        var psiR = isApart ? 1 : 1.6;
        var psiO = HasCoveredHook(bar) ? 1 : 1.25;
        var psiC = bar.Fc.Value < 42 ? (bar.Fc / MPa(105)) + 0.6 : 1;
        var size = Empirical(Pow(NumberOf(bar.Db, Unit.Mm), 1.5), Unit.Mm);
        var length = bar.Fy * psiR * psiO * psiC / (23 * bar.Lambda * Materials.CappedRoot(bar.Fc)) * size;
        return Max(length, 8 * bar.Db, Mm(150));
    }
}
