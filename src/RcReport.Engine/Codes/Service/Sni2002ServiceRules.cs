using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Service;

/// <summary>
/// Where SNI 03-2847-2002 differs in service: it limits the cracking factor z, not the spacing of bars.
/// </summary>
internal sealed class Sni2002ServiceRules(Standard standard) : ServiceRules(standard)
{
    /// <summary>Table 8 is for bars of 400 MPa.</summary>
    protected override double MinimumDepthYield => 400;

    /// <summary>Table 8: concrete is lightweight up to 2000 kg/m³.</summary>
    protected override double LightweightDensity => 2000;

    /// <summary>12.6.4: checks z = fs·∛(dc·A), for bars stronger than 300 MPa.</summary>
    public override void CheckCracking(Sheet sheet, TensionFace face, Exposure exposure, IRemedy? remedy)
    {
        var source = Cite(CrackControlClause);
        var isMildSteel = sheet.IsAtMost("mild_steel", face.Fy, MPa(300), source);
        if (isMildSteel)
        {
            return;
        }

        var fs = sheet.Step("fs", 0.6 * face.Fy, source);
        var areaPerBar = face.AreaPerBar();
        var z = sheet.Step("z", fs * Cbrt(face.CentreCover * areaPerBar), source);

        // In MN/m the limits are 30 and 25; kN/m is the same number as the code's N/mm.
        var limit = new Constant(exposure == Exposure.Interior ? 30000 : 25000, Unit.KNPerM);
        var maximumZ = sheet.Step("z_max", limit, source);
        sheet.RequireAtMost("width", z, maximumZ, source, remedy);
    }

    /// <summary>12.6.4 sets no limit on the spacing itself.</summary>
    public override double MaximumBarSpacing(Expr fy, Expr cc) => double.PositiveInfinity;

    /// <summary>12.6.7: records the maximum spacing of skin bars.</summary>
    public override Expr SkinSpacing(Sheet sheet, Expr fy, Expr cc, Expr d) =>
        sheet.Step("s_max", Min(d / 6, Mm(300)), Cite(SkinBarsClause));

    /// <summary>
    /// 12.6.7: d − 750 mm² per metre. Both faces together, over d/2, need not exceed half the tension steel.
    /// </summary>
    public override Expr? SkinSteel(Expr d, Expr tensionSteel) =>
        Min(Max(d - Mm(750), 0) / 1000, tensionSteel / (2 * d));
}
