using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>Where SNI 2847:2013 differs in bending.</summary>
internal sealed class Sni2013FlexureRules(Standard standard) : FlexureRules(standard)
{
    /// <summary>8.12: a T's whole width is held to a quarter of the span.</summary>
    public override Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) =>
        QuarterSpanFlange(isOneSided, bw, hf, sw, l);
}
