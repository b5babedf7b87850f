using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.StrutAndTie;
using static RcReport.Engine.Codes.Register.FlexureSubjects;

namespace RcReport.Engine.Members.Beams.Clauses;

/// <summary>Rules on the clauses about a beam's bending, deflection and cracking.</summary>
internal sealed class FlexureClauses(ClauseRegister register, BeamFacts beam)
{
    public void Rule()
    {
        RuleOnScope();
        RuleOnShortOverhangs();
        RuleOnFlanges();
        RuleOnStrength();
        RuleOnDeflection();
        RuleOnCracking();
    }

    private void RuleOnScope()
    {
        register
            .On(LateralSupport)
            .EngineerIf(!beam.HasClearSpan, "reasons.no_span")
            .EngineerIfListed("skip.lateral_support")
            .CheckedBy("lateral");
        register.On(AxialCompression).EngineerIf(beam.IsColumn, "reasons.column").NotApplicable("reasons.small_axial");
        register
            .On(DeepBeamLimit)
            .EngineerIf(!beam.HasClearSpan, "reasons.no_span")
            .EngineerIfListed("warnings.point_load_near")
            .CheckedBy("scope", "strut");
        register
            .On(DeepBeamDesign)
            .EngineerIf(!beam.HasClearSpan, "reasons.no_span")
            .EngineerIf(beam.IsDeep, "reasons.deep")
            .EngineerIfListed("warnings.point_load_near")
            .NotApplicable("reasons.not_deep");
    }

    private void RuleOnShortOverhangs()
    {
        register
            .On(register.Code.Has(StrutAndTieRules.TieClause) ? StrutsAndTies : BorrowedStruts)
            .NotApplicableIf(!beam.HasShortOverhang, "reasons.no_overhang")
            .EngineerIfListed("warnings.corbel", "skip.tie_anchorage")
            .CheckedBy("strut");
        register.On(Corbels).EngineerIfListed("warnings.corbel").NotApplicable("reasons.no_overhang");
    }

    private void RuleOnFlanges()
    {
        OnFlange(MonolithicFlange, beam.HasFlange).Engineer("reasons.slab");
        OnFlange(FlangeWidth, beam.HasSlab)
            .EngineerIf(!beam.HasClearSpan, "reasons.no_span")
            .CheckedBy("flexure/strength");
        OnFlange(IsolatedFlange, beam.HasIsolatedFlange).CheckedBy("flexure/strength");
        OnFlange(TensionFlange, beam.HasTensionFlange).EngineerIfListed("skip.flange_bars").Engineer("reasons.slab");

        // A rib's topping is the floor's to rule on.
        OnFlange(BarsAcrossFlange, beam.HasFlange && !beam.Beam.IsJoist).Engineer("reasons.slab");
    }

    private RegisterEntry OnFlange(Subject subject, bool hasSuchFlange) =>
        register
            .On(subject)
            .EngineerIf(beam.IsPolygon, "reasons.polygon")
            .NotApplicableIf(!hasSuchFlange, "reasons.no_flange");

    private void RuleOnStrength()
    {
        register
            .On(FlexuralStrength)
            .EngineerIfListed("skip.no_moment", "skip.no_shear", "skip.free_section", "warnings.weak_axis")
            .EngineerIf(beam.IsColumn, "reasons.column")
            .CheckedBy("flexure/strength", "flexure/axial", "shear/strength");
        register
            .On(AxialTension)
            .NotApplicableIf(!beam.HasAxialTension, "reasons.small_axial")
            .CheckedBy("flexure/axial", "flexure/least_moment", "shear/strength");
        register.On(Ductility).CheckedBy("flexure/ductility");
        register
            .On(MinimumSteel)
            .EngineerIfListed("warnings.determinate_flange", "skip.no_moment")
            .CheckedBy("flexure/minimum");
    }

    private void RuleOnDeflection()
    {
        OnDeflection(MinimumDepth).NotApplicable("reasons.deflection_calculated");
        OnDeflection(DeflectionLimits)
            .EngineerIfListed("warnings.rising_tip", "warnings.lightweight_modulus", "warnings.density_range")
            .CheckedBy("deflection");
    }

    private RegisterEntry OnDeflection(Subject subject) =>
        register
            .On(subject)
            .EngineerIfListed(
                "skip.given_forces",
                "skip.deflection_needed",
                "skip.deflection",
                "skip.deflection_without_bars"
            );

    private void RuleOnCracking()
    {
        register
            .On(CrackSpacing)
            .EngineerIfListed("skip.bar_sizes", "skip.no_moment")
            .NotApplicableIf(beam.HasMildSteel, "reasons.mild_steel")
            .CheckedBy("cracking");
        register
            .On(SkinBars)
            .NotApplicableIf(!beam.NeedsSkinBars, "reasons.no_skin")
            .EngineerIf(!register.Code.Has(ServiceRules.SkinBarsClause), "reasons.unverified")
            .EngineerIfListed("skip.skin_bars", "skip.no_moment")
            .CheckedBy("skin");
    }
}
