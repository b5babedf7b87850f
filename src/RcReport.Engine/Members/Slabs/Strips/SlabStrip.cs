using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>
/// A strip of solid slab, b wide and h thick, with no stirrups. The moments and shears that it is given are per unit
/// of width, factored and positive. Bars at the compressed face are not counted.
/// </summary>
internal sealed class SlabStrip(MemberBasis basis, MaterialSteps materials, Step h, Step b)
{
    /// <summary>By long practice, a plain bar needs this many times the length of a deformed one.</summary>
    private const double PlainBarFactor = 2;

    private const double Metre = 1000;

    private readonly Edition code = basis.Code;

    public MemberBasis Basis => basis;

    public MaterialSteps Materials => materials;

    public Step Thickness => h;

    public Step Width => b;

    /// <summary>It is part of a two-way slab, whose clauses it then follows.</summary>
    public bool IsTwoWay { get; init; }

    public static Step RecordWidth(Sheet sheet) => sheet.Chosen("b", Metre, Unit.Mm);

    /// <summary>The steel that a moment needs, and then the bars, their ductility and their strength.</summary>
    public StripSection Flexure(Sheet sheet, StripLayer layer, Expr moment)
    {
        var fy = materials.YieldOf(layer.Bars.Size);
        var db = RecordDiameter(sheet, layer);
        var mu = sheet.Step("Mu", moment * b, Source.Statics);
        var d = sheet.Step("d", Floored(h - materials.Cover - (layer.Outer ?? 0) - (db / 2), db / 2), Source.Geometry);
        RecordRequiredSteel(sheet, mu, d, fy);

        var leastClause = code.Cite(SlabRules.LeastSteelClauseFor(IsTwoWay));
        var spacingClause = code.Cite(SlabRules.SpacingClauseFor(IsTwoWay));
        var minimum = sheet.Step("As_min", code.Slabs.ShrinkageRatio(fy) * b * h, leastClause);
        var maximumSpacing = sheet.Step("s_max", code.Slabs.MaximumSpacing(h, IsTwoWay), spacingClause);
        var section = RecordBars(sheet, layer, db) with { D = d, Mu = mu };
        sheet.RequireAtLeast("minimum", section.As, minimum, leastClause);
        sheet.RequireAtMost("bar_spacing", section.Spacing, maximumSpacing, spacingClause);

        var phiMn = RecordStrength(sheet, section, d);
        sheet.Check("strength", mu, phiMn, code.Cite(SlabRules.StrengthClauseFor(IsTwoWay)), remedy: null);
        return section with { PhiMn = phiMn };
    }

    /// <summary>Bars that carry no calculated moment, across the span.</summary>
    public StripSection Shrinkage(Sheet sheet, StripLayer layer)
    {
        var areaClause = code.Cite(SlabRules.ShrinkageClause);
        var spacingClause = code.Cite(SlabRules.ShrinkageSpacingClause);
        var db = RecordDiameter(sheet, layer);
        var minimum = sheet.Step(
            "As_min",
            code.Slabs.ShrinkageRatio(materials.YieldOf(layer.Bars.Size)) * b * h,
            areaClause
        );
        var maximumSpacing = sheet.Step("s_max", code.Slabs.ShrinkageSpacing(h), spacingClause);
        var section = RecordBars(sheet, layer, db);
        sheet.RequireAtLeast("minimum", section.As, minimum, areaClause);
        sheet.RequireAtMost("bar_spacing", section.Spacing, maximumSpacing, spacingClause);
        return section;
    }

    /// <summary>The concrete alone carries the shear. The section is the one whose bars are in tension there.</summary>
    public void Shear(Sheet sheet, StripSection section, Expr shear)
    {
        var d = section.D!;
        var vu = sheet.Step("Vu", shear * b, Source.Statics);
        Expr SteelRatio() => section.As / (b * d);
        var web = new Web(materials.Fc, materials.Lambda, b, d, HasMinimumStirrups: false, SteelRatio, sheet);
        var phiVc = sheet.Step(
            "phiVc",
            code.Shear.PhiShear * code.Shear.ConcreteShear(web),
            code.Cite(ShearRules.ConcreteShearClause)
        );
        sheet.Check("strength", vu, phiVc, code.Cite(SlabRules.StrengthClauseFor(IsTwoWay)), remedy: null);
    }

    /// <summary>Crack control, which holds for the main bars of a one-way slab.</summary>
    public void Cracking(Sheet sheet, StripSection section)
    {
        var centreCover = h - section.D!;
        Expr ClearCover() => materials.Cover + (section.Layer.Outer ?? 0);
        Expr AreaPerBar() => 2 * centreCover * section.Spacing;
        var face = new TensionFace(section.Fy, () => section.Spacing, ClearCover, centreCover, AreaPerBar);
        code.Service.CheckCracking(sheet, face, basis.Exposure ?? Exposure.Interior, remedy: null);
    }

    /// <summary>ld of a straight bar. A mesh takes no credit for its cross wires.</summary>
    public Expr Development(StripSection section, bool isTop = false)
    {
        var rules = code.Anchorage;
        var psiT =
            isTop && rules.IsTopCast(h.Value - materials.Cover.Value - section.Db.Value) ? rules.TopBarFactor : 1;
        var length = rules.DevelopmentLength(Anchored(section, section.Fy), psiT);
        return section.Bars.Size.IsPlain ? PlainBarFactor * length : length;
    }

    /// <summary>ldh of a deformed bar that is hooked into a beam, for fy or for a lower stress.</summary>
    public Expr Hook(StripSection section, Expr? stress = null) =>
        code.Anchorage.HookLength(Anchored(section, stress ?? section.Fy) with { IsConfined = true });

    private static Step RecordDiameter(Sheet sheet, StripLayer layer) =>
        sheet.Provided("db", layer.Bars.Size.Diameter, Unit.Mm, isGiven: layer.Asked.Size is not null);

    private StripSection RecordBars(Sheet sheet, StripLayer layer, Step db)
    {
        sheet.Remark(layer.Asked.IsComplete ? "remarks.slab_given" : "remarks.slab_chosen", layer.Bars.ToString());
        var s = sheet.Provided("s", layer.Bars.Spacing, Unit.Mm, isGiven: layer.Asked.Spacing is not null);
        var area = sheet.Step("As", Pi * Sq(db) / 4 * (b / s), Source.Geometry);
        return new StripSection(layer, materials.YieldOf(layer.Bars.Size), db, s, area);
    }

    /// <summary>No steel is enough where the stress block would be deeper than the bars, and then none is stated.</summary>
    private void RecordRequiredSteel(Sheet sheet, Step mu, Step d, Step fy)
    {
        var source = code.Cite(FlexureRules.FlexuralStrengthClause);
        var blockStress = code.Flexure.BlockStress * materials.Fc;
        var rn = sheet.Step("Rn", mu / (code.Flexure.DuctilePhi * b * Sq(d)), source);
        var underRoot = 1 - (2 * rn / blockStress);
        if (underRoot.Value > 0)
        {
            sheet.Step("As_req", blockStress / fy * (1 - Sqrt(underRoot)) * b * d, source);
        }
    }

    private Step RecordStrength(Sheet sheet, StripSection section, Step d)
    {
        var rules = code.Flexure;
        var blockDepth = section.As * section.Fy / (rules.BlockStress * materials.Fc * b);
        var a = sheet.Step("a", blockDepth, code.Cite(FlexureRules.StressBlockClause));
        var strain = rules.CrushingStrain * ((materials.Beta1 * d) - a) / a;
        var epsT = sheet.Step("eps_t", strain, code.Cite(FlexureRules.StrainCompatibilityClause));
        var epsTy = section.Fy / materials.Es;
        sheet.RequireAtLeast(
            "ductility",
            epsT,
            rules.LeastStrain(epsTy),
            code.Cite(SlabRules.DuctilityClauseFor(IsTwoWay))
        );

        var phi = rules.PhiFlexure(epsT, epsTy);
        if (phi is not Constant)
        {
            phi = sheet.Step("phi", phi, code.Cite(FlexureRules.PhiFlexureClause));
        }

        var strength = phi * section.As * section.Fy * (d - (a / 2));
        return sheet.Step("phiMn", strength, code.Cite(FlexureRules.FlexuralStrengthClause));
    }

    private AnchoredBar Anchored(StripSection section, Expr stress)
    {
        var rules = code.Anchorage;
        var db = section.Db.Value;
        var isWellSpaced =
            rules.IsWellCovered(materials.Cover.Value, db)
            && rules.IsWellSpaced(section.Spacing.Value - db, db, hasMinimumStirrups: false);
        return new(
            section.Db,
            stress,
            materials.Fc,
            rules.LightweightFactor(materials.Lambda),
            IsTopCast: false,
            isWellSpaced
        )
        {
            HookSpacing = section.Spacing.Value,
        };
    }
}
