using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Footings;

/// <summary>Footings in SNI 03-2847-2002, which writes its coefficients as fractions.</summary>
internal sealed class Sni2002FootingRules(Standard standard, MaterialRules materials)
    : FootingRules(standard, materials)
{
    /// <summary>11.2: its wind is a service load already.</summary>
    public override double ServiceWind => 1;

    /// <summary>13.12.2.1.</summary>
    public override Expr PunchingStress(Expr lambda, Expr fc, Expr beta, Expr alphaS, Expr d, Expr bo) =>
        Min(Fraction(1, 3), (1 + (2 / beta)) / 6, (2 + (alphaS * d / bo)) / 12) * lambda * Materials.CappedRoot(fc);
}
