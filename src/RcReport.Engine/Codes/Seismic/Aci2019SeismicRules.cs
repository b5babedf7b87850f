using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Seismic;

internal sealed class Aci2019SeismicRules(Standard standard) : SeismicRules(standard)
{
    public override Expr SpecialFrameYield => MPa(550);

    public override Expr SpecialFrameSteelRatio(Expr fy) => fy.Value > 420 ? 0.02 : 0.025;

    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) =>
        Min(d / 4, (fy.Value > 420 ? 5 : 6) * db, Mm(150));
}
