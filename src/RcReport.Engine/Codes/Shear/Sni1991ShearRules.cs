using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Shear;

/// <summary>Shear in SK SNI T-15-1991: as in 2002, with a lower φ and a minimum that does not grow with f'c.</summary>
internal sealed class Sni1991ShearRules(Standard standard, MaterialRules materials)
    : Sni2002ShearRules(standard, materials)
{
    /// <summary>3.2.3: φ for shear and for torsion.</summary>
    public override double PhiShear => 0.6;

    /// <summary>3.4.5: Av,min/s.</summary>
    public override Expr MinimumStirrups(Expr fc, Expr bw, Expr fyt) =>
        Empirical(NumberOf(bw, Unit.Mm) / (3 * NumberOf(fyt, Unit.MPa)), Unit.Mm);
}
