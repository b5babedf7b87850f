using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Service;

/// <summary>Where ACI 318M-19 differs in service.</summary>
internal sealed class Aci2019ServiceRules(Standard standard) : ServiceRules(standard)
{
    /// <summary>Table 24.2.3.5: Bischoff's effective inertia, in which cracking starts at two thirds of Mcr.</summary>
    public override Expr EffectiveInertia(Expr ma, Expr mcr, Expr ig, Expr icr)
    {
        if (IsWellBelowCracking(ma, mcr))
        {
            return ig;
        }

        return Capped(icr / (1 - (Sq(Fraction(2, 3) * mcr / ma) * (1 - (icr / ig)))), ig);
    }
}
