using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Service;

internal partial class ServiceRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision MinimumDepthClause = new("MinimumDepth")
    {
        Sni2019 = Corroborated("T9.3.1.1"),
        Sni2013 = Uncorroborated("T9.5(a)"),
        Sni2002 = Partial("T8"),
        Sni1991 = Uncorroborated("T3.2.5(a)"),
        Aci2019 = Corroborated("T9.3.1.1"),
    };

    public Expr MinimumDepth(Expr l, double divisor, Expr fy, Expr? wc)
    {
        var depth = fy.Value == MinimumDepthYield ? l / divisor : l / divisor * (0.4 + (fy / MPa(700)));
        return wc is not null && wc.Value / Unit.KgPerM3.Scale <= LightweightDensity
            ? depth * Max(1.65 - (0.0003 * NumberOf(wc, Unit.KgPerM3)), 1.09)
            : depth;
    }

    public static readonly Provision EffectiveInertiaClause = new("EffectiveInertia")
    {
        Sni2019 = Partial("24.2.3.5"),
        Sni2013 = Partial("9.5.2.3"),
        Sni2002 = Partial("11.5.2.3"),
        Sni1991 = Corroborated("3.2.5"),
        Aci2019 = Corroborated("T24.2.3.5"),
    };

    public virtual Expr EffectiveInertia(Expr ma, Expr mcr, Expr ig, Expr icr) =>
        ma.Value <= mcr.Value ? ig : Capped(icr + ((ig - icr) * Pow(mcr / ma, 3)), ig);

    public static readonly Provision AveragedInertiaClause = new("AveragedInertia")
    {
        Sni2019 = Uncorroborated("24.2.3.6"),
        Sni2013 = Partial("9.5.2.4"),
        Sni2002 = Uncorroborated("11.5.2.4"),
        Sni1991 = Uncorroborated("3.2.5"),
        Aci2019 = Corroborated("24.2.3.6"),
    };

    public static readonly Provision LongTermClause = new("LongTerm")
    {
        Sni2019 = Partial("24.2.4.1.1"),
        Sni2013 = Uncorroborated("9.5.2.5"),
        Sni2002 = Uncorroborated("11.5.2.5"),
        Sni1991 = Partial("3.2.5"),
        Aci2019 = Partial("24.2.4.1.1"),
    };

    public static readonly Provision DeflectionLimitsClause = new("DeflectionLimits")
    {
        Sni2019 = Corroborated("T24.2.2"),
        Sni2013 = Uncorroborated("T9.5(b)"),
        Sni2002 = Uncorroborated("T9"),
        Sni1991 = Uncorroborated("T3.2.5(b)"),
        Aci2019 = Corroborated("T24.2.2"),
    };

    public static readonly Provision CrackControlClause = new("CrackControl")
    {
        Sni2019 = Corroborated("T24.3.2"),
        Sni2013 = Uncorroborated("10.6.4"),
        Sni2002 = Uncorroborated("12.6.4"),
        Sni1991 = Uncorroborated("3.3.6"),
        Aci2019 = Corroborated("T24.3.2"),
    };

    public static readonly Provision SkinBarsClause = new("SkinBars")
    {
        Sni2019 = Corroborated("9.7.2.3"),
        Sni2013 = Uncorroborated("10.6.7"),
        Sni2002 = Uncorroborated("12.6.7"),
        Sni1991 = Doubtful("3.3"),
        Aci2019 = Corroborated("9.7.2.3"),
    };

    public static readonly Provision FlangeBarsClause = new("FlangeBars")
    {
        Sni2019 = Uncorroborated("24.3.4"),
        Sni2013 = Uncorroborated("10.6.6"),
        Sni2002 = Uncorroborated("12.6.6"),
        Sni1991 = Uncorroborated("3.3.6"),
        Aci2019 = Corroborated("24.3.4"),
    };

    /// <summary>The fy for which the table of minimum depths holds unchanged.</summary>
    protected virtual double MinimumDepthYield => 420;

    /// <summary>The densities, kg/m³, at which minimum depth grows for lightweight concrete.</summary>
    protected virtual double LightweightDensity => 1840;

    public virtual void CheckCracking(Sheet sheet, TensionFace face, Exposure exposure, IRemedy remedy)
    {
        var source = Cite(CrackControlClause);
        var spacing = face.Spacing();
        sheet.RequireAtMost("spacing", spacing, CrackSpacing(sheet, face.Fy, face.ClearCover()), source, remedy);
    }

    /// <summary>Where design starts from; infinite where the edition limits something other than the spacing.</summary>
    public virtual double WidestBarSpacing(Expr fy, Expr cc) => CrackSpacing(Worksheet.Scratch(), fy, cc).Value;

    /// <summary>The largest spacing of skin bars.</summary>
    public virtual Expr SkinSpacing(Sheet sheet, Expr fy, Expr cc, Expr d) => CrackSpacing(sheet, fy, cc);

    /// <summary>The least skin steel per face and unit height; null where only spacing is limited.</summary>
    public virtual Expr? SkinSteel(Expr d, Expr tensionSteel) => null;

    private Step CrackSpacing(Sheet sheet, Expr fy, Expr cc)
    {
        var source = Cite(CrackControlClause);
        var fs = sheet.Step("fs", Fraction(2, 3) * fy, source);
        return sheet.Step("s_max", Min((Mm(380) * (MPa(280) / fs)) - (2.5 * cc), Mm(300) * (MPa(280) / fs)), source);
    }
}
