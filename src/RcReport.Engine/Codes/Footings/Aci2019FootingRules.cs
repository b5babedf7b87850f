using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Codes.Shear;

namespace RcReport.Engine.Codes.Footings;

/// <summary>Footings in ACI 318M-19, whose size effect spares those on soil (13.2.6.2) and not pile caps.</summary>
internal sealed class Aci2019FootingRules(Standard standard, MaterialRules materials)
    : FootingRules(standard, materials)
{
    /// <summary>Table 22.5.5.1(c).</summary>
    public override Expr OneWayStrength(ShearRules shear, Web web, bool isOnSoil) =>
        isOnSoil
            ? 0.66 * Cbrt(web.SteelRatio()) * web.Lambda * Materials.CappedRoot(web.Fc) * web.Bw * web.D
            : shear.ConcreteShear(web);

    /// <summary>22.5.5.1.3.</summary>
    public override Expr? SizeEffect(Expr d, bool isOnSoil) =>
        isOnSoil ? null : Min(Sqrt(2 / (1 + (0.004 * NumberOf(d, Unit.Mm)))), 1);

    /// <summary>8.6.1.2.</summary>
    public override Expr? PunchingSteel(PunchingBasis punching, Expr bSlab, Expr fy) =>
        punching.Vuv.Value > punching.Phi.Value * 0.17 * punching.RootFc.Value
            ? 5 * punching.Vuv * bSlab * punching.Bo / (punching.Phi * punching.AlphaS * fy)
            : null;

    /// <summary>18.13.1.1: from design category C, where an ordinary frame is not allowed.</summary>
    public override bool HasEarthquakeRules(SeismicSystem system, double? sds) => system != SeismicSystem.SRPMB;
}
