using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.StrutAndTie;

/// <summary>Where ACI 318M-19 differs for struts and ties.</summary>
internal sealed class Aci2019StrutAndTieRules(Standard standard) : StrutAndTieRules(standard)
{
    /// <summary>Table 23.4.3(a): βs of an interior strut with the steel across it that 23.5.1 demands.</summary>
    public override Expr StrutFactor(Expr lambda) => 0.75;
}
