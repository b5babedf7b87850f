using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

internal sealed class Aci2019MaterialRules(Standard standard) : MaterialRules(standard)
{
    public override Expr MaximumYield => MPa(690);

    public override Expr LightweightFactor(Expr wc) =>
        (wc.Value / Unit.KgPerM3.Scale) switch
        {
            <= 1600.000001 => 0.75,
            <= 2160 => Min(0.00047 * NumberOf(wc, Unit.KgPerM3), 1),
            _ => 1,
        };
}
