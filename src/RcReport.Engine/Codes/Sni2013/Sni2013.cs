namespace RcReport.Engine.Codes;

/// <summary>SNI 2847:2013, after ACI 318M-11.</summary>
internal sealed partial class Sni2013 : Edition
{
    public override string Name => "SNI 2847:2013";

    public override Expr Beta1(Expr fc) => fc.Value <= 28 ? 0.85 : Floored(0.85 - (0.05 * (fc - MPa(28)) / MPa(7)), 0.65);

    public override Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) => QuarterSpanFlange(isOneSided, bw, hf, sw, l);
}
