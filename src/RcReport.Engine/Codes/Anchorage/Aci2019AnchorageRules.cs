using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Anchorage;

internal sealed class Aci2019AnchorageRules(Standard standard, MaterialRules materials)
    : AnchorageRules(standard, materials)
{
    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT) =>
        base.DevelopmentLength(
            bar,
            psiT
                * bar.Fy.Value switch
                {
                    <= 420 => 1,
                    <= 550 => 1.15,
                    _ => 1.3,
                }
        );

    // Nothing is known of ties round the hook, so ψr is 1.6.
    public override Expr HookLength(AnchoredBar bar)
    {
        var (location, concrete) = (
            bar.IsConfined && bar.Db.Value <= 36 ? 1 : 1.25,
            bar.Fc.Value < 42 ? (bar.Fc / MPa(105)) + 0.6 : 1
        );
        return Max(
            bar.Fy
                * 1.6
                * location
                * concrete
                / (23 * bar.Lambda * Materials.CappedRoot(bar.Fc))
                * Empirical(Pow(NumberOf(bar.Db, Unit.Mm), 1.5), Unit.Mm),
            8 * bar.Db,
            Mm(150)
        );
    }
}
