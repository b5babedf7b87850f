using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

/// <summary>Where SNI 03-2847-2002 differs in materials.</summary>
internal class Sni2002MaterialRules(Standard standard) : MaterialRules(standard)
{
    /// <summary>10.5.1: the densities, kg/m³, between which the formula for Ec with wc holds.</summary>
    public override (double Least, double Most) DensityRange => (1500, 2500);

    /// <summary>11.5.2.3: the modulus of rupture fr.</summary>
    public override Expr RuptureModulus(Expr fc, Expr lambda) => 0.7 * lambda * Root(fc);

    /// <summary>12.2.7.3: β1 starts to fall at 30 MPa.</summary>
    public override Expr Beta1(Expr fc) =>
        fc.Value <= 30 ? 0.85 : Floored(0.85 - (0.05 * (fc - MPa(30)) / MPa(7)), 0.65);

    /// <summary>13.5.2: the maximum fyt for shear and torsion.</summary>
    public override Expr MaximumStirrupYield => MPa(400);

    /// <summary>13.1.2 and 14.1.2: √f'c within its cap.</summary>
    public override Expr CappedRoot(Expr fc) => Capped(Root(fc), MPa(25) / 3);
}
