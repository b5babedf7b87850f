using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Shear;

internal sealed class Sni1991ShearRules(Standard standard, MaterialRules materials)
    : Sni2002ShearRules(standard, materials)
{
    public override double PhiShear => 0.6;

    public override Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) =>
        Empirical(NumberOf(bw, Unit.Mm) / (3 * NumberOf(fyt, Unit.MPa)), Unit.Mm);
}
