using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Service;

internal sealed class Aci2019ServiceRules(Standard standard) : ServiceRules(standard)
{
    public override Expr EffectiveInertia(Expr ma, Expr mcr, Expr ig, Expr icr) =>
        ma.Value <= mcr.Value * 2 / 3 ? ig : Capped(icr / (1 - (Sq(Fraction(2, 3) * mcr / ma) * (1 - (icr / ig)))), ig);
}
