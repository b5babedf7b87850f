using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>What axial tension adds to the check of bending.</summary>
internal sealed partial class Flexure
{
    /// <summary>Nu; null where there is no tension, or it is to be left out.</summary>
    private Step? RecordFactoredTension(bool withAxial)
    {
        if (!withAxial)
        {
            return null;
        }

        return beam.Demand.RecordAxial(sheet, zone, isTension: true);
    }

    /// <summary>Checks that the bars can carry the tension at all.</summary>
    private Check CheckTension(SteelSteps steel, Step nu)
    {
        var phiNt = sheet.Step("phiNt", rules.DuctilePhi * YieldForce(steel), code.Cite(FlexureRules.PhiFlexureClause));
        return sheet.RequireBelow("axial", nu, phiNt, code.Cite(FlexureRules.DesignStrengthClause), moreBars);
    }

    /// <summary>Nn = Nu/φ, the tension at nominal strength.</summary>
    private Step RecordNominalTension(SteelSteps steel, TrialSection trial, Step nu)
    {
        // φ depends on the strain, which depends on Nu/φ: outside the ductile range the lowest φ is the safe one.
        var c = trial.Solve(steel.Layers(), nu.Value / rules.DuctilePhi).C;
        var isDuctile = trial.PhiAt(c) >= rules.DuctilePhi;
        var lowestPhi = rules.CompressionControlledPhi;
        var keepsFullPhi = isDuctile || nu.Value / lowestPhi >= YieldForce(steel).Value;
        var phi = keepsFullPhi ? rules.DuctilePhi : lowestPhi;
        return sheet.Step("Nn", nu / phi, code.Cite(FlexureRules.PhiFlexureClause));
    }

    /// <summary>Under tension, steel that lies mostly at one face needs a moment to be in equilibrium at all.</summary>
    private void CheckMinimumMoment(SteelSteps steel, Step nn)
    {
        var reverseStrength = ReverseStrength(steel, nn);
        if (reverseStrength >= 0)
        {
            return;
        }

        var strainClause = code.Cite(FlexureRules.StrainCompatibilityClause);
        var strengthClause = code.Cite(FlexureRules.DesignStrengthClause);
        var needed = sheet.Solved(
            "M_least",
            -reverseStrength * rules.DuctilePhi,
            Unit.KNm,
            strainClause,
            [nn, steel.As]
        );
        var acting = sheet.Solved("Mu_min", beam.Demand.MinimumMoment(zone, tension), Unit.KNm, Source.Statics, []);
        sheet.RequireAtLeast("least_moment", acting, needed, strengthClause, Remedy.MoreBars(zone, tension.Opposite()));
    }

    /// <summary>The nominal moment of the other sign, under the same tension.</summary>
    private double ReverseStrength(SteelSteps steel, Step nn)
    {
        var h = beam.Section.Height.Value;
        SteelLayer[] flipped = [.. steel.Rows.Select(row => row.Values with { Depth = h - row.Depth.Value })];
        var deepest = flipped.Max(layer => layer.Depth);
        var reversed = new TrialSection(beam, cage.Layout.Concrete.From(tension), deepest, deepest, steel.Fy.Value);
        return reversed.Solve(flipped, nn.Value).Mn;
    }

    private static Expr YieldForce(SteelSteps steel) => Sum(steel.Rows.Select(row => row.Area * row.Yield));
}
