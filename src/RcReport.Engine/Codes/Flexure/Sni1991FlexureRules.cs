using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

internal sealed class Sni1991FlexureRules(Standard standard) : Sni2002FlexureRules(standard)
{
    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) => MPa(1.4) / fy * bw * d;
}
