using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>Where SK SNI T-15-1991 differs in bending from the edition of 2002.</summary>
internal sealed class Sni1991FlexureRules(Standard standard) : Sni2002FlexureRules(standard)
{
    /// <summary>3.3.5: ρmin = 1.4/fy on the web, whatever the concrete and the flange.</summary>
    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) => MPa(1.4) / fy * bw * d;
}
