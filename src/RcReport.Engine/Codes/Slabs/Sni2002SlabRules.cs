using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>Where SNI 03-2847-2002 differs on slabs.</summary>
internal class Sni2002SlabRules(Standard standard) : SlabRules(standard)
{
    /// <summary>9.12.2: the usual grade of steel is 400 MPa.</summary>
    public override Expr ShrinkageRatio(Expr fy) => ShrinkageRatioAbout(fy, usualGrade: 400);

    /// <summary>11.5.3.3: the grade's term is fy/1500.</summary>
    protected override Expr GradeFactor(Expr fy) => 0.8 + (fy / MPa(1500));

    /// <summary>11.5.3: a slab on flexible beams, or on none, is at least 120 mm thick.</summary>
    protected override Expr ThinnestOnFlexibleBeams => Mm(120);

    /// <summary>Table 10: its rows are for other grades.</summary>
    protected override double[] FlatSlabGrades => [300, 400, 500];
}
