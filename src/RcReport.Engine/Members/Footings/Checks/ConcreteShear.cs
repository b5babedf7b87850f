using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>The shear that a footing's concrete carries with no stirrups, and the check of it across the whole width.</summary>
internal static class ConcreteShear
{
    /// <summary>Checks the section at d from the column's face that is worst for the bars along an axis.</summary>
    public static void CheckOneWay(FootingSection section, Axis axis)
    {
        var footing = section.Prepared;
        var bottom = new MatPlace(IsTop: false, axis);
        var sheet = footing.Open(bottom, "shear", FootingFamilies.Shear);
        var top = new MatPlace(IsTop: footing.Footing.Top is not null, axis);
        var underBottom = RecordOneWayStrength(Worksheet.Scratch(), section, bottom).Value;
        var underTop = RecordOneWayStrength(Worksheet.Scratch(), section, top).Value;
        CutForce Scaled(IReaction reaction, Cut critical)
        {
            var cut = reaction.WorstInShear(critical);
            var shear = reaction.Shear(cut);
            return new(reaction, cut, shear >= 0 ? shear : -shear * underBottom / underTop);
        }

        var cuts = FootingSection.Sides.Select(side => footing.Face(axis, side).MovedOut(section.Depth.Value));
        if (section.Greatest(cuts, Scaled) is not { } worst)
        {
            sheet.Remark("remarks.footing_no_shear");
            return;
        }

        footing.Forces.Governs(sheet, worst.Reaction.Load, isFactored: true);
        var overhang = section.RecordOverhang(sheet, worst.Cut, footing.Overhang(axis, worst.Cut.Side) - section.Depth);
        var vu = worst.Reaction.RecordShear(sheet, worst.Cut, overhang);
        var phiVc = RecordOneWayStrength(sheet, section, worst.Reaction.Shear(worst.Cut) >= 0 ? bottom : top);
        sheet.Check("strength", vu, phiVc, footing.Code.Cite(ShearRules.ConcreteShearClause), FootingRemedy.Thicker);
    }

    /// <summary>Records φVc of the whole width, where a layer is the one in tension.</summary>
    public static Step RecordOneWayStrength(Sheet sheet, FootingSection section, MatPlace tension)
    {
        var footing = section.Prepared;
        var width = footing.Size[tension.Axis.Crossing()];
        var d = section.Depth;
        Expr SteelRatio()
        {
            var area = sheet.Solved(
                "As",
                section.AreaAt(tension),
                Unit.Mm2,
                Source.Geometry,
                [section.Diameter(tension)]
            );
            return sheet.Step("rho_w", area / (width * d), Source.Definition);
        }

        var materials = footing.Materials;
        var web = new Web(materials.Fc, materials.Lambda, width, d, HasMinimumStirrups: false, SteelRatio, sheet);
        var shear = footing.Code.Shear;
        var strength = shear.PhiShear * footing.Rules.OneWayStrength(shear, web, footing.IsOnSoil);
        return sheet.Step("phiVc", strength, footing.Code.Cite(ShearRules.ConcreteShearClause));
    }

    /// <summary>Records φvc on a perimeter of so many sides, round an area whose long side is β times its short one.</summary>
    public static Step RecordPunchingStrength(
        Sheet sheet,
        PreparedFooting footing,
        Expr beta,
        int sides,
        Expr d,
        Expr bo
    )
    {
        var rules = footing.Rules;
        var source = rules.Cite(FootingRules.PunchingClause);
        var lambda = footing.Materials.Lambda;
        if (rules.SizeEffect(d, footing.IsOnSoil) is { } sizeEffect)
        {
            lambda = sheet.Step("lambda_s", sizeEffect, source) * lambda;
        }

        var alphaS = sheet.Step("alpha_s", rules.LocationFactor(sides), source);
        var vc = rules.PunchingStress(lambda, footing.Materials.Fc, beta, alphaS, d, bo);
        return sheet.Step("phivc", footing.Code.Shear.PhiShear * vc, source);
    }
}
