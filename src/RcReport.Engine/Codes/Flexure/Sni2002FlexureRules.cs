using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

internal class Sni2002FlexureRules(Standard standard) : FlexureRules(standard)
{
    public override double DuctilePhi => 0.8;

    public override Expr? TensionControlledStrain(Expr epsTy) => null;

    public override Expr PhiFlexure(Expr epsT, Expr epsTy) => DuctilePhi;

    public override Expr? LeastTensileStrain(Expr epsTy) => null;

    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf)
    {
        var web = Max(Root(fc) / 4, MPa(1.4)) / fy * bw * d;
        if (bf is null)
        {
            return web;
        }

        // A narrow flange in weak concrete would otherwise get less than the bare web.
        return Floored(Min(Root(fc) * bw * d / (2 * fy), Root(fc) * bf * d / (4 * fy)), web);
    }

    public override Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) =>
        QuarterSpanFlange(isOneSided, bw, hf, sw, l);

    public override Expr RedistributionLimit(Expr epsT, Func<Expr> netRatioOverBalanced) =>
        netRatioOverBalanced() is { Value: <= 0.5 } share ? Capped(0.2 * (1 - share), 0.2) : 0;
}
