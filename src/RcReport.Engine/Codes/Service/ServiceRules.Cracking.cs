using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Service;

/// <summary>The spread of bars that keeps cracks narrow.</summary>
internal partial class ServiceRules
{
    /// <summary>The bars nearest a tension face must be close together.</summary>
    public static readonly Provision CrackControlClause = new("CrackControl")
    {
        Sni2019 = Corroborated("T24.3.2"),
        Sni2013 = Uncorroborated("10.6.4"),
        Sni2002 = Uncorroborated("12.6.4"),
        Sni1991 = Uncorroborated("3.3.6"),
        Aci2019 = Corroborated("T24.3.2"),
    };

    /// <summary>Table 24.3.2: checks the spacing of the bars nearest a tension face.</summary>
    public virtual void CheckCracking(Sheet sheet, TensionFace face, Exposure exposure, IRemedy? remedy)
    {
        var spacing = face.Spacing();
        var cc = face.ClearCover();
        var maximumSpacing = RecordMaximumSpacing(sheet, face.Fy, cc);
        sheet.RequireAtMost("spacing", spacing, maximumSpacing, Cite(CrackControlClause), remedy);
    }

    /// <summary>
    /// Table 24.3.2: the maximum spacing, mm, as a bare number for design to start from.
    /// Infinite where the edition limits something other than the spacing.
    /// </summary>
    public virtual double MaximumBarSpacing(Expr fy, Expr cc) =>
        RecordMaximumSpacing(Worksheet.Scratch(), fy, cc).Value;

    /// <summary>Table 24.3.2, with fs = ⅔fy (24.3.2.1). The clear cover cc is to the bar, not to the stirrup.</summary>
    private Step RecordMaximumSpacing(Sheet sheet, Expr fy, Expr cc)
    {
        var source = Cite(CrackControlClause);
        var fs = sheet.Step("fs", Fraction(2, 3) * fy, source);
        return sheet.Step("s_max", Min((Mm(380) * (MPa(280) / fs)) - (2.5 * cc), Mm(300) * (MPa(280) / fs)), source);
    }

    /// <summary>Bars on the side faces of a deep web.</summary>
    public static readonly Provision SkinBarsClause = new("SkinBars")
    {
        Sni2019 = Corroborated("9.7.2.3"),
        Sni2013 = Uncorroborated("10.6.7"),
        Sni2002 = Uncorroborated("12.6.7"),
        Sni1991 = Doubtful("3.3"),
        Aci2019 = Corroborated("9.7.2.3"),
    };

    /// <summary>9.7.2.3: whether a beam of height h needs skin bars.</summary>
    public bool NeedsSkinBars(Expr h) => h.Value > 900;

    /// <summary>9.7.2.3: records the maximum spacing of skin bars, which is that of Table 24.3.2.</summary>
    public virtual Expr SkinSpacing(Sheet sheet, Expr fy, Expr cc, Expr d) => RecordMaximumSpacing(sheet, fy, cc);

    /// <summary>
    /// 9.7.2.3: the minimum skin steel on one face, mm² per mm of height; null where only spacing is limited.
    /// </summary>
    public virtual Expr? SkinSteel(Expr d, Expr tensionSteel) => null;

    /// <summary>Part of the steel must be spread over a flange in tension. The slab's own bars are left to the engineer.</summary>
    public static readonly Provision FlangeBarsClause = new("FlangeBars")
    {
        Sni2019 = Uncorroborated("24.3.4"),
        Sni2013 = Uncorroborated("10.6.6"),
        Sni2002 = Uncorroborated("12.6.6"),
        Sni1991 = Uncorroborated("3.3.6"),
        Aci2019 = Corroborated("24.3.4"),
    };

    /// <summary>24.3.4: the maximum width, mm, over which tension bars spread in a flange, for a clear span ln.</summary>
    public double MaximumFlangeSpread(double ln) => ln / 10;
}
