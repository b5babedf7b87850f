using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

internal sealed class Sni2013FlexureRules(Standard standard) : FlexureRules(standard)
{
    public override Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) =>
        QuarterSpanFlange(isOneSided, bw, hf, sw, l);
}
