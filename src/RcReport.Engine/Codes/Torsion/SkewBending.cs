using RcReport.Engine.Codes.Shear;

namespace RcReport.Engine.Codes.Torsion;

/// <summary>
/// The Σx²y method of SK SNI T-15-1991, 3.4.6, in which the concrete carries part of the torque and so less of the
/// shear. x and y are the short and long sides of each rectangle of the section, and x1 and y1 those of the stirrup.
/// </summary>
internal sealed class SkewBending : TorsionMethod
{
    /// <summary>3.4.6: how far from the web a flange of thickness <paramref name="hf"/> counts in Σx²y.</summary>
    public Expr MaximumOverhang(Expr hf) => 3 * hf;

    /// <summary>3.4.6: the method does not cover a box whose wall is thinner than x/10.</summary>
    public bool IsWallTooThin(Expr wall, Expr x) => wall.Value < x.Value / 10;

    /// <summary>3.4.6: the factor on Σx²y of a box. With a wall of x/4 it counts as solid.</summary>
    public Expr HollowFactor(Expr wall, Expr x) => Min(4 * wall / x, 1);

    /// <summary>3.4.6: φTth and φTcr.</summary>
    public override TorsionLimits? Limits(Sheet sheet, TorsionRules code, ITorsionSection section, Expr phi)
    {
        var sum = section.RectangleSum(this);
        if (sum is null)
        {
            return null;
        }

        var root = section.Lambda * Root(section.Fc);
        var threshold = sheet.Step("phiTth", phi * (root / 20) * sum, code.Cite(TorsionRules.TorsionThresholdClause));
        return new TorsionLimits(threshold, RecordCracking);

        Step RecordCracking() =>
            sheet.Step("phiTcr", phi * (root / 3) * (sum / 3), code.Cite(TorsionRules.CompatibilityTorsionClause));
    }

    /// <summary>3.4.6: the concrete's shares of torque and shear, and the steel for the rest.</summary>
    public override TorsionSteel Design(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr tu,
        TorsionWeb web
    )
    {
        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var sum = section.RectangleSum(this)!;
        var stirrup = section.Stirrup();
        var x1 = stirrup.X1!;
        var y1 = stirrup.Y1!;

        var ct = sheet.Step("Ct", web.Bw * web.D / sum, source);
        var tc = sheet.Step("Tc", ConcreteTorque(section, web, tu, ct, sum), source);
        var shearSource = code.Cite(ShearRules.ConcreteShearClause);
        var vc = sheet.Step("Vc", ConcreteShear(section, web, tu, ct), shearSource, Unit.KN, "Vct");
        var ts = sheet.Step("Ts", Floored((tu / web.Phi) - tc, 0), source, Unit.KNm);
        CheckSizeForTorque(sheet, code, web, ts, tc);
        var vs = CheckSizeForShear(sheet, code, section, web, vc);

        var alpha = sheet.Step("alpha_t", Min((2 + (y1 / x1)) / 3, 1.5), source);
        var atS = sheet.Step("At_s", ts / (alpha * x1 * y1 * web.Fyt), source, Unit.Mm2PerMm);
        var yieldRatio = web.Fyt.Value > web.Fy.Value ? web.Fyt / web.Fy : 1;
        var al = sheet.Step("Al", 2 * atS * (x1 + y1) * yieldRatio, source);

        var minimumSource = code.Cite(TorsionRules.MinimumTorsionBarsClause);
        var perLength = MinimumBarsPerLength(code, section, web, tu, ct, atS);
        var alMin = sheet.Step("Al_min", Floored(perLength * (x1 + y1), 0), minimumSource, Unit.Mm2);
        var alRequired = sheet.Step("Al_req", Max(al, alMin), minimumSource);

        // With less help from the concrete, the shear may be heavy enough to halve its own limit.
        var isHeavilySheared = vs.Value > code.Shear.HeavyStirrupShear(section.Fc, web.Bw, web.D).Value;
        var spacingSource = code.Cite(TorsionRules.TorsionStirrupSpacingClause);
        var maximumSpacing = sheet.Step("s_max", MaximumSpacing(x1, y1, web.D, isHeavilySheared), spacingSource);
        return new TorsionSteel(atS, alRequired, stirrup.Ph, maximumSpacing, vc);
    }

    /// <summary>3.4.6: the least diameter of a longitudinal bar does not depend on the stirrups.</summary>
    public override Expr MinimumBarDiameter(TorsionRules code, Expr s) => Mm(code.SmallestBarDiameter);

    /// <summary>3.4.6: Tc, the torque that the concrete carries beside the shear.</summary>
    private Expr ConcreteTorque(ITorsionSection section, TorsionWeb web, Expr tu, Expr ct, Expr sum)
    {
        var root = section.Lambda * Root(section.Fc);
        return root / 15 * sum * AxialFactor(section) / Sqrt(1 + Sq(0.4 * web.Vu / (ct * tu)));
    }

    /// <summary>3.4.3: Vc, the shear that the concrete carries beside the torque.</summary>
    private Expr ConcreteShear(ITorsionSection section, TorsionWeb web, Expr tu, Expr ct)
    {
        if (web.Vu.Value == 0)
        {
            return 0;
        }

        var root = section.Lambda * Root(section.Fc);
        var vc = root / 6 * web.Bw * web.D * AxialFactor(section) / Sqrt(1 + Sq(2.5 * ct * tu / web.Vu));
        return Capped(vc, web.Vc);
    }

    /// <summary>3.4.6: the share of Tc and Vc that axial tension leaves.</summary>
    private Expr AxialFactor(ITorsionSection section) =>
        section.Tension is { } nu ? Max(1 - (0.3 * nu / (section.GrossArea * MPa(1))), 0) : 1;

    /// <summary>3.4.6: the steel may carry at most four times the concrete's torque.</summary>
    private void CheckSizeForTorque(Sheet sheet, TorsionRules code, TorsionWeb web, Expr ts, Expr tc)
    {
        var source = code.Cite(TorsionRules.TorsionLimitClause);
        var maximum = sheet.Step("Ts_max", 4 * tc, source);
        sheet.Check("section", ts, maximum, source, web.LargerSection);
    }

    /// <summary>3.4.5: the limit on Vs, with the smaller Vc. Returns the Vs that is required.</summary>
    private Step CheckSizeForShear(Sheet sheet, TorsionRules code, ITorsionSection section, TorsionWeb web, Expr vc)
    {
        var strengthSource = code.Cite(ShearRules.ShearStrengthClause);
        var required = sheet.Step(
            "Vs_req",
            code.Shear.RequiredStirrupShear(web.Vu, web.Phi, vc),
            strengthSource,
            Unit.KN
        );

        var limitSource = code.Cite(ShearRules.ShearLimitClause);
        var maximum = sheet.Step("Vs_max", code.Shear.MaximumStirrupShear(section.Fc, web.Bw, web.D), limitSource);
        sheet.RequireAtMost("shear_section", required, maximum, limitSource, web.LargerSection);
        return required;
    }

    /// <summary>3.4.6: Al,min over x1 + y1. It is negative where the stirrups alone are enough.</summary>
    private Expr MinimumBarsPerLength(
        TorsionRules code,
        ITorsionSection section,
        TorsionWeb web,
        Expr tu,
        Expr ct,
        Expr atS
    )
    {
        var allSteel = MPa(2.8) * section.ShortSide()! / web.Fy * (tu / (tu + (web.Vu / (3 * ct))));
        var stirrups = Max(2 * atS, code.Shear.MinimumStirrups(section.Fc, web.Bw, web.Fyt));
        return allSteel - stirrups;
    }

    /// <summary>3.4.6: the largest spacing of the closed stirrups.</summary>
    private Expr MaximumSpacing(Expr x1, Expr y1, Expr d, bool isHeavilySheared) =>
        isHeavilySheared ? Min((x1 + y1) / 4, d / 4, Mm(300)) : Min((x1 + y1) / 4, Mm(300));
}
