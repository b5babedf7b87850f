using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>Where ACI 318M-19 differs in bending: its strain limits follow the bars' yield strain.</summary>
internal sealed class Aci2019FlexureRules(Standard standard) : FlexureRules(standard)
{
    /// <summary>Table 21.2.2: the strain past yield that makes a section tension-controlled.</summary>
    private const double StrainPastYield = 0.003;

    /// <summary>Table 21.2.2: the transition ends at εty + 0.003.</summary>
    public override Expr PhiFlexure(Expr epsT, Expr epsTy)
    {
        if (epsT.Value >= epsTy.Value + StrainPastYield)
        {
            return 0.9;
        }

        if (epsT.Value <= epsTy.Value)
        {
            return 0.65;
        }

        return 0.65 + (0.25 * (epsT - epsTy) / StrainPastYield);
    }

    /// <summary>Table 21.2.2.</summary>
    public override Expr TensionControlledStrain(Expr epsTy) => epsTy + StrainPastYield;

    /// <summary>9.6.1.2: fy counts for at most 550 MPa.</summary>
    public override Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf) =>
        base.MinimumSteel(fc, Capped(fy, MPa(550)), bw, d, bf);

    /// <summary>9.3.3.1: a beam must be tension-controlled.</summary>
    public override Expr MinimumTensileStrain(Expr epsTy) => TensionControlledStrain(epsTy);
}
