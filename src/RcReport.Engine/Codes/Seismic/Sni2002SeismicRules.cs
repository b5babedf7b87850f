using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Moment frames in SNI 03-2847-2002.</summary>
internal sealed class Sni2002SeismicRules(Standard standard) : SeismicRules(standard)
{
    /// <summary>23.3.1: the narrowest web, which must meet both limits.</summary>
    public override Expr SpecialMinimumWidth(Expr h) => Max(0.3 * h, Mm(250));

    /// <summary>23.3.1: the web may project ¾h past each side of the column.</summary>
    public override Expr SpecialMaximumWidth(Expr c1, Expr c2, Expr h) => c2 + (2 * 0.75 * h);

    /// <summary>23.3.3.3: bars are held as in a column, with no limit of its own on their distance.</summary>
    public override Expr? MaximumHeldBarSpacing => null;

    /// <summary>23.3.3.2: hoops in a hinge zone are spaced as in an intermediate frame.</summary>
    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => IntermediateHoopSpacing(d, db, ds);
}
