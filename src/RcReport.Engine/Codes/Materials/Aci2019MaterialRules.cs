using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

/// <summary>Where ACI 318M-19 differs in materials.</summary>
internal sealed class Aci2019MaterialRules(Standard standard) : MaterialRules(standard)
{
    /// <summary>Keeps a density of exactly 1600 kg/m³ in its row after the change of units.</summary>
    private const double DensityTolerance = 1e-6;

    /// <summary>Table 19.2.4.1(a): λ rises with the density, from 1600 to 2160 kg/m³.</summary>
    public override Expr LightweightFactor(Expr wc) =>
        (wc.Value / Unit.KgPerM3.Scale) switch
        {
            <= 1600 + DensityTolerance => 0.75,
            <= 2160 => Min(0.00047 * NumberOf(wc, Unit.KgPerM3), 1),
            _ => 1,
        };

    /// <summary>Table 19.3.2.1: W1 is only in contact with water, and W2 must hold it back.</summary>
    public override Expr MinimumConcreteFor(ExposureClass exposure) =>
        base.MinimumConcreteFor(exposure == ExposureClass.W1 ? ExposureClass.W0 : exposure);

    /// <summary>Table 20.2.2.4(a): the maximum fy for bending.</summary>
    public override Expr MaximumYield => MPa(690);
}
