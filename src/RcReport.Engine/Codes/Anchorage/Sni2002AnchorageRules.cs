using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Anchorage;

/// <summary>Anchorage in SNI 03-2847-2002, which has fractions for coefficients and a multiplier for lightweight concrete.</summary>
internal class Sni2002AnchorageRules(Standard standard, MaterialRules materials) : AnchorageRules(standard, materials)
{
    /// <summary>14.2.2: ld by the simplified expressions.</summary>
    public override Expr DevelopmentLength(AnchoredBar bar, Expr psiT)
    {
        var k = (bar.IsWellSpaced, IsSmall(bar)) switch
        {
            (true, true) => Fraction(12, 25),
            (true, false) => Fraction(3, 5),
            (false, true) => Fraction(18, 25),
            (false, false) => Fraction(9, 10),
        };
        var length = k * (bar.Fy * psiT * LightweightMultiplier(bar) / Materials.CappedRoot(bar.Fc)) * bar.Db;
        return Max(length, Mm(300));
    }

    /// <summary>14.5: ldh, from the basic length of a bar of grade 400.</summary>
    public override Expr HookLength(AnchoredBar bar)
    {
        var basic = MPa(100) * bar.Db / Materials.CappedRoot(bar.Fc);
        var length = basic * (bar.Fy / MPa(400)) * HookCoverFactor(bar) * LightweightMultiplier(bar);
        return Max(length, 8 * bar.Db, Mm(150));
    }

    /// <summary>14.3: ldc.</summary>
    public override Expr CompressionLength(AnchoredBar bar)
    {
        var byConcrete = bar.Db * bar.Fy / (4 * Materials.CappedRoot(bar.Fc));
        var bySteel = 0.04 * bar.Db * NumberOf(bar.Fy, Unit.MPa);
        return Max(byConcrete, bySteel, Mm(200));
    }

    /// <summary>14.2.4: the factor on a length in lightweight concrete.</summary>
    protected Expr LightweightMultiplier(AnchoredBar bar) => bar.IsInLightweightConcrete ? 1.3 : 1;
}
