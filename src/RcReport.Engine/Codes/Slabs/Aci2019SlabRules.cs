using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>Where ACI 318M-19 differs on slabs.</summary>
internal sealed class Aci2019SlabRules(Standard standard) : SlabRules(standard)
{
    /// <summary>24.4.3.2: one ratio for every grade of steel.</summary>
    public override Expr ShrinkageRatio(Expr fy) => 0.0018;

    /// <summary>25.4.10.2: steel to spare does not shorten a hook.</summary>
    public override Expr StressAtHook(Expr fy, Expr mu, Expr phiMn) => fy;
}
