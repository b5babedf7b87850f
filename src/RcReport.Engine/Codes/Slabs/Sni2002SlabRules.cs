using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>Where SNI 03-2847-2002 differs on slabs.</summary>
internal class Sni2002SlabRules(Standard standard) : SlabRules(standard)
{
    /// <summary>9.12.2: the usual grade of steel is 400 MPa.</summary>
    public override Expr ShrinkageRatio(Expr fy) => ShrinkageRatioAbout(fy, usualGrade: 400);
}
