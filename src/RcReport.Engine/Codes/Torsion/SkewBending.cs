using RcReport.Engine.Codes.Shear;

namespace RcReport.Engine.Codes.Torsion;

/// <summary>The Σx²y method of 1991, in which the concrete carries part of the torque and so less of the shear.</summary>
internal sealed class SkewBending : TorsionMethod
{
    public override (Step Threshold, Func<Step> Cracking)? Limits(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr phi
    )
    {
        if (section.RectangleSum() is not { } sum)
        {
            return null;
        }

        var root = section.Lambda * Root(section.Fc);
        var threshold = sheet.Step("phiTth", phi * (root / 20) * sum, code.Cite(TorsionRules.TorsionThresholdClause));
        return (threshold, () =>
            sheet.Step("phiTcr", phi * (root / 3) * (sum / 3), code.Cite(TorsionRules.CompatibilityTorsionClause))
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
        var (source, sum) = (code.Cite(TorsionRules.TorsionSteelClause), section.RectangleSum()!);
        var (_, ph, x1, y1) = section.Stirrup();
        var ct = sheet.Step("Ct", web.Bw * web.D / sum, source);
        var root = section.Lambda * Root(section.Fc);
        var axial = section.Tension is { } nu ? Max(1 - (0.3 * nu / (section.GrossArea * MPa(1))), 0) : 1;
        var tc = sheet.Step("Tc", root / 15 * sum * axial / Sqrt(1 + Sq(0.4 * web.Vu / (ct * tu))), source);
        var vc = sheet.Step(
            "Vc",
            web.Vu.Value == 0
                ? 0
                : Capped(root / 6 * web.Bw * web.D * axial / Sqrt(1 + Sq(2.5 * ct * tu / web.Vu)), web.Vc),
            code.Cite(ShearRules.ConcreteShearClause),
            Unit.KN,
            "Vct"
        );
        var ts = sheet.Step("Ts", Floored((tu / web.Phi) - tc, 0), source, Unit.KNm);
        var limit = code.Cite(TorsionRules.TorsionLimitClause);
        sheet.Check("section", ts, sheet.Step("Ts_max", 4 * tc, limit), limit, web.LargerSection);
        var left = sheet.Step(
            "Vs_req",
            Floored((web.Vu / web.Phi) - vc, 0),
            code.Cite(ShearRules.ShearStrengthClause),
            Unit.KN
        );
        sheet.RequireAtMost(
            "shear_section",
            left,
            sheet.Step(
                "Vs_max",
                code.Shear.StirrupShearLimit * Root(section.Fc) * web.Bw * web.D,
                code.Cite(ShearRules.ShearLimitClause)
            ),
            code.Cite(ShearRules.ShearLimitClause),
            web.LargerSection
        );

        var alpha = sheet.Step("alpha_t", Min((2 + (y1! / x1!)) / 3, 1.5), source);
        var stirrups = sheet.Step("At_s", ts / (alpha * x1! * y1! * web.Fyt), source, Unit.Mm2PerMm);
        var bars = sheet.Step(
            "Al",
            2 * stirrups * (x1! + y1!) * (web.Fyt.Value > web.Fy.Value ? web.Fyt / web.Fy : 1),
            source
        );
        var share = MPa(2.8) * section.ShortSide! / web.Fy * (tu / (tu + (web.Vu / (3 * ct))));
        var least = sheet.Step(
            "Al_min",
            Floored(
                (share - Max(2 * stirrups, code.Shear.MinimumStirrups(section.Fc, web.Bw, web.Fyt))) * (x1! + y1!),
                0
            ),
            code.Cite(TorsionRules.MinimumTorsionBarsClause),
            Unit.Mm2
        );
        var needed = sheet.Step("Al_req", Max(bars, least), code.Cite(TorsionRules.MinimumTorsionBarsClause));

        // With less help from the concrete, the shear may now be heavy enough to halve its own limit.
        var isHeavy = left.Value > (code.Shear.CloseSpacingShear * Root(section.Fc) * web.Bw * web.D).Value;
        return new(
            stirrups,
            needed,
            ph,
            sheet.Step(
                "s_max",
                isHeavy ? Min((x1! + y1!) / 4, web.D / 4, Mm(300)) : Min((x1! + y1!) / 4, Mm(300)),
                code.Cite(TorsionRules.TorsionStirrupSpacingClause)
            ),
            vc
        );
    }

    public override Expr LeastBar(Expr s) => Mm(10);
}
