using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Shear;

internal sealed class Aci2019ShearRules(Standard standard, MaterialRules materials) : ShearRules(standard, materials)
{
    public override Expr ConcreteShear(Web web)
    {
        var root = web.Lambda * (web.HasMinimumStirrups ? Root(web.Fc) : Materials.CappedRoot(web.Fc));
        var stress =
            !web.HasMinimumStirrups ? 0.66 * SizeEffect(web) * Cbrt(web.SteelRatio()) * root
            : web.ShearToMoment is null ? 0.17 * root
            : 0.66 * Cbrt(web.SteelRatio()) * root;
        return Capped(web.Tension is var (nu, ag) ? Max(stress - (nu / (6 * ag)), 0) : stress, 0.42 * root)
            * web.Bw
            * web.D;
    }

    public override Expr ShearNeedingStirrups(Expr phi, Expr vc, Web web) =>
        0.083 * phi * web.Lambda * Root(web.Fc) * web.Bw * web.D;

    public override Expr LegSpacing(Expr d, bool isHeavilySheared) =>
        isHeavilySheared ? Min(d / 2, Mm(300)) : Min(d, Mm(600));

    private Step SizeEffect(Web web) =>
        web.Sheet.Step(
            "lambda_s",
            Min(Sqrt(2 / (1 + (0.004 * NumberOf(web.D, Unit.Mm)))), 1),
            Cite(ConcreteShearClause)
        );
}
