using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Seismic;

internal sealed class Sni2002SeismicRules(Standard standard) : SeismicRules(standard)
{
    public override Expr SpecialFrameWidth(Expr h) => Max(0.3 * h, Mm(250));

    public override Expr SpecialFrameWidest(Expr c1, Expr c2, Expr h) => c2 + (2 * 0.75 * h);

    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => IntermediateHoopSpacing(d, db, ds);
}
