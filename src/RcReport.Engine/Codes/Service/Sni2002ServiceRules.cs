using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Service;

internal sealed class Sni2002ServiceRules(Standard standard) : ServiceRules(standard)
{
    protected override double MinimumDepthYield => 400;

    protected override double LightweightDensity => 2000;

    public override double WidestBarSpacing(Expr fy, Expr cc) => double.PositiveInfinity;

    public override void CheckCracking(Sheet sheet, TensionFace face, Exposure exposure, IRemedy remedy)
    {
        var source = Cite(CrackControlClause);
        if (sheet.IsAtMost("mild_steel", face.Fy, MPa(300), source))
        {
            return;
        }

        // In MN/m the limits are 30 and 25; kN/m is the same number as the code's N/mm.
        var fs = sheet.Step("fs", 0.6 * face.Fy, source);
        var z = sheet.Step("z", fs * Cbrt(face.CentreCover * face.AreaPerBar()), source);
        var limit = sheet.Step(
            "z_max",
            new Constant(exposure == Exposure.Interior ? 30000 : 25000, Unit.KNPerM),
            source
        );
        sheet.RequireAtMost("width", z, limit, source, remedy);
    }

    public override Expr SkinSpacing(Sheet sheet, Expr fy, Expr cc, Expr d) =>
        sheet.Step("s_max", Min(d / 6, Mm(300)), Cite(SkinBarsClause));

    // Both faces together, over d/2, need not exceed half the tension steel.
    public override Expr? SkinSteel(Expr d, Expr tensionSteel) =>
        Min(Max(d - Mm(750), 0) / 1000, tensionSteel / (2 * d));
}
