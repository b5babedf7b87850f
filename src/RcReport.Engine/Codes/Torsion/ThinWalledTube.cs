namespace RcReport.Engine.Codes.Torsion;

/// <summary>
/// The space-truss method of the editions since 2002, with struts at 45°. The concrete carries no torsion.
/// The coefficients are those of SNI 2847:2019 unless an edition sets its own.
/// </summary>
internal sealed class ThinWalledTube : TorsionMethod
{
    /// <summary>Table 22.7.4.1: Tth, as a multiple of λ√f'c·Acp²/pcp.</summary>
    public Expr Threshold { get; init; } = 0.083;

    /// <summary>Table 22.7.5.1: Tcr, as a multiple of λ√f'c·Acp²/pcp.</summary>
    public Expr Cracking { get; init; } = 0.33;

    /// <summary>9.2.4.4: a flange counts up to so many of its thicknesses from the web.</summary>
    public int OverhangInThicknesses { get; init; } = 4;

    /// <summary>9.6.4.3: the coefficient of √f'c·Acp/fy in Al,min.</summary>
    public Expr MinimumBarsCoefficient { get; init; } = 0.42;

    /// <summary>9.6.4.3: times bw/fyt, the least At/s to take in Al,min.</summary>
    public Expr MinimumStirrupStress { get; init; } = MPa(0.175);

    /// <summary>9.7.5.2: the least diameter of a longitudinal bar, as a multiple of the stirrups' spacing.</summary>
    public Expr BarToSpacing { get; init; } = 0.042;

    /// <summary>Tables 22.7.4.1 and 22.7.5.1: φTth and φTcr.</summary>
    public override TorsionLimits? Limits(Sheet sheet, TorsionRules code, ITorsionSection section, Expr phi)
    {
        var outline = section.Outline(OverhangInThicknesses);
        var root = section.Lambda * code.Materials.CappedRoot(section.Fc);

        // Axial tension brings cracking forward.
        var axial = section.Tension is { } nu ? Sqrt(Max(1 - (nu / (Cracking * root * section.GrossArea)), 0)) : 1;
        var area = outline.Ag ?? outline.Acp;
        var phiTth = phi * Threshold * root * (Sq(area) / outline.Pcp) * axial;
        var threshold = sheet.Step("phiTth", phiTth, code.Cite(TorsionRules.TorsionThresholdClause));
        return new TorsionLimits(threshold, RecordCracking);

        Step RecordCracking()
        {
            var phiTcr = phi * Cracking * root * (Sq(outline.Acp) / outline.Pcp);
            return sheet.Step("phiTcr", phiTcr, code.Cite(TorsionRules.CompatibilityTorsionClause));
        }
    }

    /// <summary>22.7.6.1: At/s and Al; and 9.7.6.3.3: the largest spacing of the stirrups.</summary>
    public override TorsionSteel Design(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr tu,
        TorsionWeb web
    )
    {
        var stirrup = section.Stirrup();
        CheckSize(sheet, code, section, tu, web);

        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var ao = sheet.Step("Ao", 0.85 * stirrup.Aoh, source);
        var atS = sheet.Step("At_s", tu / (2 * web.Phi * ao * web.Fyt), source, Unit.Mm2PerMm);
        var al = sheet.Step("Al", atS * stirrup.Ph * (web.Fyt / web.Fy), source);

        var minimumSource = code.Cite(TorsionRules.MinimumTorsionBarsClause);
        var alMin = sheet.Step("Al_min", MinimumBars(section, web, atS), minimumSource);
        var alRequired = sheet.Step("Al_req", Max(al, alMin), minimumSource);

        var spacingSource = code.Cite(TorsionRules.TorsionStirrupSpacingClause);
        var maximumSpacing = sheet.Step("s_max", Min(stirrup.Ph / 8, Mm(300)), spacingSource);
        return new TorsionSteel(atS, alRequired, stirrup.Ph, maximumSpacing, web.Vc);
    }

    /// <summary>9.7.5.2: a longitudinal bar is stiff enough to span between stirrups.</summary>
    public override Expr MinimumBarDiameter(TorsionRules code, Expr s) =>
        Max(BarToSpacing * s, Mm(code.SmallestBarDiameter));

    /// <summary>9.6.4.3: Al,min. Taking the greater At/s gives the lesser of the clause's two expressions.</summary>
    private Expr MinimumBars(ITorsionSection section, TorsionWeb web, Expr atS)
    {
        var acp = section.Outline(OverhangInThicknesses).Acp;
        var relief = Max(atS, MinimumStirrupStress * web.Bw / web.Fyt) * section.Stirrup().Ph * (web.Fyt / web.Fy);
        return Floored((MinimumBarsCoefficient * Root(section.Fc) * acp / web.Fy) - relief, 0);
    }

    /// <summary>22.7.7.1: shear and torsion together must not crush the web.</summary>
    private void CheckSize(Sheet sheet, TorsionRules code, ITorsionSection section, Expr tu, TorsionWeb web)
    {
        var source = code.Cite(TorsionRules.TorsionLimitClause);
        var stress = CombinedStress(sheet, section, tu, web, source);
        var demand = sheet.Step("tau_u", stress, source);

        var strength = (web.Vc / (web.Bw * web.D)) + (code.Shear.StirrupShearLimit * Root(section.Fc));
        var limit = sheet.Step("tau_max", web.Phi * strength, source);
        sheet.Check("section", demand, limit, source, web.LargerSection);
    }

    /// <summary>22.7.7.1 and 22.7.7.2: the two stresses add in the wall of a hollow section, and as squares in a solid one.</summary>
    private Expr CombinedStress(Sheet sheet, ITorsionSection section, Expr tu, TorsionWeb web, Source source)
    {
        var stirrup = section.Stirrup();
        var fromShear = web.Vu / (web.Bw * web.D);
        var fromTorque = tu * stirrup.Ph / (1.7 * Sq(stirrup.Aoh));
        if (!section.IsHollow)
        {
            return Sqrt(Sq(fromShear) + Sq(fromTorque));
        }

        var wall = section.Wall();
        var isThick = sheet.IsAtLeast("thick_wall", wall, stirrup.Aoh / stirrup.Ph, source);
        return fromShear + (isThick ? fromTorque : tu / (1.7 * stirrup.Aoh * wall));
    }
}
