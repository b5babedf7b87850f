using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

internal class Sni2002SlabRules(Standard standard) : SlabRules(standard)
{
    public override Expr ShrinkageRatio(Expr fy) => ShrinkageFrom(fy, 400);
}
