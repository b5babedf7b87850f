using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

/// <summary>Where SNI 2847:2013 differs in materials.</summary>
internal sealed class Sni2013MaterialRules(Standard standard) : MaterialRules(standard)
{
    /// <summary>10.2.7.3: β1 has no step at 55 MPa, and reaches 0.65 at 56.</summary>
    public override Expr Beta1(Expr fc) =>
        fc.Value <= 28 ? 0.85 : Floored(0.85 - (0.05 * (fc - MPa(28)) / MPa(7)), 0.65);
}
