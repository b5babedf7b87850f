using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

internal sealed class Sni1991MaterialRules(Standard standard) : Sni2002MaterialRules(standard)
{
    public override Expr Beta1(Expr fc) =>
        fc.Value <= 30 ? 0.85 : Floored(0.85 - (0.008 * (NumberOf(fc, Unit.MPa) - 30)), 0.65);
}
