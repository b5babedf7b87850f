namespace RcReport.Engine.Codes.Materials;

/// <summary>Indonesian grades of concrete and steel, which come from outside the concrete code.</summary>
internal partial class MaterialRules
{
    /// <summary>
    /// By practice: f'c from a cube grade K in kg/cm², with a cylinder 0.83 times as strong as a cube.
    /// </summary>
    public Expr StrengthOfCubeGrade(Expr k) => Empirical(0.083 * k, Unit.MPa);

    /// <summary>
    /// SNI 2052: plain bars are taken as BjTP 280, but never as stronger than the main bars' fy. MPa.
    /// </summary>
    public double AssumedPlainYield(double fy) => Math.Min(fy, 280);
}
