using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

/// <summary>Where SK SNI T-15-1991 differs in materials from the edition of 2002.</summary>
internal sealed class Sni1991MaterialRules(Standard standard) : Sni2002MaterialRules(standard)
{
    /// <summary>3.3.2: β1 falls by 0.008 for each MPa above 30.</summary>
    public override Expr Beta1(Expr fc) =>
        fc.Value <= 30 ? 0.85 : Floored(0.85 - (0.008 * (NumberOf(fc, Unit.MPa) - 30)), 0.65);
}
