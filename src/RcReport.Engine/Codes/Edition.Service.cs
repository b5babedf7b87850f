namespace RcReport.Engine.Codes;

/// <summary>The outer layer of tension bars, as crack control sees it.</summary>
/// <param name="Fy">The bars' yield strength.</param>
/// <param name="Spacing">Records and returns the bars' centre-to-centre spacing.</param>
/// <param name="ClearCover">Records and returns cc, from the tension face to the bar's surface.</param>
/// <param name="CentreCover">dc, from the tension face to the bar's centre.</param>
/// <param name="AreaPerBar">Records and returns the concrete in tension round each bar.</param>
internal sealed record TensionFace(Expr Fy, Func<Expr> Spacing, Func<Expr> ClearCover, Expr CentreCover, Func<Expr> AreaPerBar);

internal abstract partial class Edition
{
    /// <summary>The fy for which the table of minimum depths holds unchanged.</summary>
    protected virtual double MinimumDepthYield => 420;

    /// <summary>The densities, kg/m³, at which minimum depth grows for lightweight concrete.</summary>
    protected virtual double LightweightDensity => 1840;

    public Expr MinimumDepth(Expr l, double divisor, Expr fy, Expr? wc)
    {
        var depth = fy.Value == MinimumDepthYield ? l / divisor : l / divisor * (0.4 + (fy / MPa(700)));
        return wc is not null && wc.Value / Unit.KgPerM3.Scale <= LightweightDensity
            ? depth * Max(1.65 - (0.0003 * NumberOf(wc, Unit.KgPerM3)), 1.09)
            : depth;
    }

    public virtual Expr EffectiveInertia(Expr ma, Expr mcr, Expr ig, Expr icr) => ma.Value <= mcr.Value
        ? ig
        : Capped(icr + ((ig - icr) * Pow(mcr / ma, 3)), ig);

    public virtual void CheckCracking(Sheet sheet, TensionFace face, Exposure exposure, Remedy remedy)
    {
        var source = Cite(Topic.CrackControl);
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
        var source = Cite(Topic.CrackControl);
        var fs = sheet.Step("fs", Fraction(2, 3) * fy, source);
        return sheet.Step("s_max", Min((Mm(380) * (MPa(280) / fs)) - (2.5 * cc), Mm(300) * (MPa(280) / fs)), source);
    }
}
