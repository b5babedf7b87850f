using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

internal sealed class Sni1991SlabRules(Standard standard) : Sni2002SlabRules(standard)
{
    public override Expr WidestJoistSpacing => Mm(800);

    public override Expr ShrinkageSpacing(Expr h) => Min(5 * h, Mm(500));

    public override Expr PlainMoment(Expr fc, Expr t) => 0.07 * Root(fc) * Sq(t);
}
