using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>
/// Where SNI 03-2847-2002 differs in bending: it has one φ, and goes by the balanced steel, not by strain.
/// </summary>
internal class Sni2002FlexureRules(Standard standard) : FlexureRules(standard)
{
    /// <summary>11.3.2.1: φ for bending.</summary>
    public override double DuctilePhi => 0.8;

    /// <summary>11.3.2.1: φ is the same at every strain.</summary>
    public override Expr PhiFlexure(Expr epsT, Expr epsTy) => DuctilePhi;

    /// <summary>11.3.2.1: there is no transition zone.</summary>
    public override Expr? TensionControlledStrain(Expr epsTy) => null;

    /// <summary>10.4: redistribution needs ρ − ρ' to be at most half of ρb.</summary>
    public override Expr RedistributionLimit(Expr epsT, Func<Expr> netRatioOverBalanced)
    {
        var share = netRatioOverBalanced();
        return share.Value <= 0.5 ? Capped(0.2 * (1 - share), 0.2) : 0;
    }

    /// <summary>12.5.1, and 12.5.2 for a flange in tension.</summary>
    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf)
    {
        var forWeb = Max(Root(fc) / 4, MPa(1.4)) / fy * bw * d;
        if (bf is null)
        {
            return forWeb;
        }

        // A narrow flange in weak concrete would otherwise get less than the bare web.
        var forFlange = Min(Root(fc) * bw * d / (2 * fy), Root(fc) * bf * d / (4 * fy));
        return Floored(forFlange, forWeb);
    }

    /// <summary>12.3.3: the limit is a share of the balanced steel.</summary>
    public override Expr? MinimumTensileStrain(Expr epsTy) => null;

    /// <summary>10.10: a T's whole width is held to a quarter of the span.</summary>
    public override Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln) =>
        QuarterSpanFlange(isOneSided, bw, hf, sw, l);
}
