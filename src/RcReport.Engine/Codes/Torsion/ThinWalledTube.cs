namespace RcReport.Engine.Codes.Torsion;

/// <summary>The space-truss method of the editions since 2002, with struts at 45°. The concrete carries no torsion.</summary>
internal sealed class ThinWalledTube : TorsionMethod
{
    public Expr Threshold { get; init; } = 0.083;

    public Expr Cracking { get; init; } = 0.33;

    public int OverhangInThicknesses { get; init; } = 4;

    /// <summary>The coefficient of √f'c·Acp/fy in Al,min.</summary>
    public Expr LeastBars { get; init; } = 0.42;

    /// <summary>Times bw/fyt, the least At/s to take in Al,min.</summary>
    public Expr LeastStirrupStress { get; init; } = MPa(0.175);

    public Expr BarToSpacing { get; init; } = 0.042;

    public override (Step Threshold, Func<Step> Cracking)? Limits(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr phi
    )
    {
        var (acp, pcp, ag) = section.Outline(OverhangInThicknesses);
        var root = section.Lambda * code.Materials.CappedRoot(section.Fc);

        // Axial tension brings cracking forward.
        var axial = section.Tension is { } nu ? Sqrt(Max(1 - (nu / (Cracking * root * section.GrossArea)), 0)) : 1;
        var threshold = sheet.Step(
            "phiTth",
            phi * Threshold * root * (Sq(ag ?? acp) / pcp) * axial,
            code.Cite(TorsionRules.TorsionThresholdClause)
        );
        return (threshold, () =>
            sheet.Step(
                "phiTcr",
                phi * Cracking * root * (Sq(acp) / pcp),
                code.Cite(TorsionRules.CompatibilityTorsionClause)
            )
        );
    }

    public override TorsionSteel Design(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr tu,
        TorsionWeb web
    )
    {
        var (aoh, ph, _, _) = section.Stirrup();
        CheckSize(sheet, code, section, tu, web);

        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var ao = sheet.Step("Ao", 0.85 * aoh, source);
        var stirrups = sheet.Step("At_s", tu / (2 * web.Phi * ao * web.Fyt), source, Unit.Mm2PerMm);
        var bars = sheet.Step("Al", stirrups * ph * (web.Fyt / web.Fy), source);

        var least = code.Cite(TorsionRules.MinimumTorsionBarsClause);
        var acp = section.Outline(OverhangInThicknesses).Acp;
        var relief = Max(stirrups, LeastStirrupStress * web.Bw / web.Fyt) * ph * (web.Fyt / web.Fy);
        var minimum = sheet.Step("Al_min", Floored((LeastBars * Root(section.Fc) * acp / web.Fy) - relief, 0), least);
        var needed = sheet.Step("Al_req", Max(bars, minimum), least);
        var spacing = sheet.Step("s_max", Min(ph / 8, Mm(300)), code.Cite(TorsionRules.TorsionStirrupSpacingClause));
        return new(stirrups, needed, ph, spacing, web.Vc);
    }

    public override Expr LeastBar(Expr s) => Max(BarToSpacing * s, Mm(10));

    private static void CheckSize(Sheet sheet, TorsionRules code, ITorsionSection section, Expr tu, TorsionWeb web)
    {
        var source = code.Cite(TorsionRules.TorsionLimitClause);
        var (aoh, ph, _, _) = section.Stirrup();
        var shear = web.Vu / (web.Bw * web.D);
        var twist = tu * ph / (1.7 * Sq(aoh));
        Expr stress = Sqrt(Sq(shear) + Sq(twist));
        if (section.IsHollow)
        {
            var wall = section.Wall();
            stress = shear + (sheet.IsAtLeast("thick_wall", wall, aoh / ph, source) ? twist : tu / (1.7 * aoh * wall));
        }

        var demand = sheet.Step("tau_u", stress, source);
        var limit = sheet.Step(
            "tau_max",
            web.Phi * ((web.Vc / (web.Bw * web.D)) + (code.Shear.StirrupShearLimit * Root(section.Fc))),
            source
        );
        sheet.Check("section", demand, limit, source, web.LargerSection);
    }
}
