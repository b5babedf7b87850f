using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Materials;

internal class Sni2002MaterialRules(Standard standard) : MaterialRules(standard)
{
    public override (double Least, double Most) DensityRange => (1500, 2500);

    public override Expr MaximumStirrupYield => MPa(400);

    public override Expr RuptureModulus(Expr fc, Expr lambda) => 0.7 * lambda * Root(fc);

    public override Expr Beta1(Expr fc) =>
        fc.Value <= 30 ? 0.85 : Floored(0.85 - (0.05 * (fc - MPa(30)) / MPa(7)), 0.65);

    public override Expr CappedRoot(Expr fc) => Capped(Root(fc), MPa(25) / 3);
}
