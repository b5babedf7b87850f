using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

internal sealed class Sni2013MaterialRules(Standard standard) : MaterialRules(standard)
{
    public override Expr Beta1(Expr fc) =>
        fc.Value <= 28 ? 0.85 : Floored(0.85 - (0.05 * (fc - MPa(28)) / MPa(7)), 0.65);
}
