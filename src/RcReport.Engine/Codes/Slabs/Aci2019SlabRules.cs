using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

internal sealed class Aci2019SlabRules(Standard standard) : SlabRules(standard)
{
    public override Expr ShrinkageRatio(Expr fy) => 0.0018;
}
