using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Shear;

/// <summary>Shear in ACI 318M-19: Vc has a size effect, and legs are limited across the web.</summary>
internal sealed class Aci2019ShearRules(Standard standard, MaterialRules materials) : ShearRules(standard, materials)
{
    /// <summary>Table 22.5.5.1: Vc, less what axial tension takes, within the cap of 22.5.5.1.1.</summary>
    public override Expr ConcreteShear(Web web)
    {
        var root = RootOfStrength(web);
        var stress = ConcreteStress(web, root);
        if (web.Tension is { } tension)
        {
            stress = Max(stress - (tension.Nu / (6 * tension.Ag)), 0);
        }

        return Capped(stress, 0.42 * root) * web.Bw * web.D;
    }

    /// <summary>9.6.3.1: the Vu above which a beam needs minimum stirrups.</summary>
    public override Expr ShearNeedingStirrups(Expr phi, Expr vc, Web web) =>
        0.083 * phi * web.Lambda * Root(web.Fc) * web.Bw * web.D;

    /// <summary>Table 9.7.6.2.2: the largest distance between legs across the web.</summary>
    public override Expr MaximumLegSpacing(Expr d, bool isHeavilySheared) =>
        isHeavilySheared ? Min(d / 2, Mm(300)) : Min(d, Mm(600));

    /// <summary>Table 22.5.5.1: Vc over bw·d with no axial force, by row (c), (a) or (b).</summary>
    private Expr ConcreteStress(Web web, Expr root)
    {
        if (!web.HasMinimumStirrups)
        {
            var sizeEffect = RecordSizeEffect(web);
            return 0.66 * sizeEffect * Cbrt(web.SteelRatio()) * root;
        }

        if (web.ShearToMoment is null)
        {
            return 0.17 * root;
        }

        return 0.66 * Cbrt(web.SteelRatio()) * root;
    }

    /// <summary>22.5.5.1.3: λs, by which a deep web without stirrups is weaker.</summary>
    private Step RecordSizeEffect(Web web)
    {
        var factor = Min(Sqrt(2 / (1 + (0.004 * NumberOf(web.D, Unit.Mm)))), 1);
        return web.Sheet.Step("lambda_s", factor, Cite(ConcreteShearClause));
    }
}
