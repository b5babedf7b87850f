using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

internal sealed class Aci2019FlexureRules(Standard standard) : FlexureRules(standard)
{
    private const double DuctileStrain = 0.003;

    public override Expr TensionControlledStrain(Expr epsTy) => epsTy + DuctileStrain;

    public override Expr PhiFlexure(Expr epsT, Expr epsTy) =>
        epsT.Value >= epsTy.Value + DuctileStrain ? 0.9
        : epsT.Value <= epsTy.Value ? 0.65
        : 0.65 + (0.25 * (epsT - epsTy) / DuctileStrain);

    public override Expr LeastTensileStrain(Expr epsTy) => epsTy + DuctileStrain;

    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) =>
        base.MinimumSteel(fc, Capped(fy, MPa(550)), bw, d, bf);
}
