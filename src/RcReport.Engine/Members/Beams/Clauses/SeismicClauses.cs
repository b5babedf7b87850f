using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Seismic;
using static RcReport.Engine.Codes.Register.SeismicSubjects;
using static RcReport.Engine.Codes.Seismic.SeismicRules;

namespace RcReport.Engine.Members.Beams.Clauses;

/// <summary>Rules on the clauses about a beam of a moment frame.</summary>
internal sealed class SeismicClauses(ClauseRegister register, BeamFacts beam)
{
    private static readonly string[] SwayOmissions =
    [
        "skip.sway_without_span",
        "skip.sway_without_gravity",
        "skip.sway_without_bars",
    ];

    public void Rule()
    {
        Ordinary(OrdinaryBars, OrdinaryFrameBarsClause)
            .EngineerIfListed("skip.bar_sizes")
            .CheckedBy("frame/two_bars", "frame/bottom_through");
        RuleOnIntermediateFrame();
        RuleOnSpecialMaterials();
        RuleOnSpecialBars();
        RuleOnSpecialHoops();
        if (beam.Beam.DriftFactor is not null)
        {
            register
                .On(GravityFrames)
                .EngineerIf(!register.Code.Has(GravityBeamClause), "reasons.unverified")
                .CheckedBy("gravity_beam", "flexure/strength", "shear/strength");
        }
    }

    private void RuleOnIntermediateFrame()
    {
        Intermediate(IntermediateBars, IntermediateFrameBarsClause)
            .EngineerIfListed("skip.bar_sizes")
            .CheckedBy("frame/two_bars", "frame/bottom_through");
        Intermediate(IntermediateStrength, IntermediateFrameStrengthClause)
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever")
            .CheckedBy("frame/face_ratio", "frame/span_ratio");
        Intermediate(IntermediateShear, IntermediateFrameShearClause)
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever")
            .EngineerIfListed(SwayOmissions)
            .CheckedBy("shear/strength");
        Intermediate(IntermediateHoops, IntermediateFrameHoopsClause)
            .EngineerIfListed("skip.hoops_without_sizes")
            .CheckedBy("hoops");
        Intermediate(IntermediateAxial)
            .EngineerIf(beam.IsColumn, "reasons.column")
            .NotApplicable("reasons.small_axial");
    }

    private void RuleOnSpecialMaterials()
    {
        Special(SpecialConcrete, SpecialFrameConcreteClause)
            .CheckedBy("frame_materials/concrete", "frame_materials/lightweight");
        Special(SpecialSteel, SpecialFrameYieldClause).CheckedBy("frame_materials/steel", "frame_materials/plain_bars");
        Special(SpecialBarProduct)
            .EngineerIfListed("skip.elongation")
            .CheckedBy("frame_materials/bar_grade", "frame_materials/plain_bars");
        Special(SpecialCouplers).Engineer("reasons.specification");
        Special(SpecialPrestress).NotApplicable("reasons.cast_in_place");
    }

    private void RuleOnSpecialBars()
    {
        Special(SpecialProportions, SpecialFrameGeometryClause)
            .EngineerIf(!beam.HasClearSpan, "reasons.no_span")
            .EngineerIfListed("skip.column_size")
            .CheckedBy("frame/span", "frame/width", "frame/projection");
        Special(SpecialBars, SpecialFrameBarsClause)
            .EngineerIfListed("skip.bar_sizes")
            .CheckedBy("frame/two_bars", "frame/steel_ratio", "flexure/minimum");
        Special(SpecialStrength, SpecialFrameStrengthClause)
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever")
            .CheckedBy("frame/face_ratio", "frame/span_ratio");
        Special(JointBars, SpecialFrameJointClause)
            .EngineerIfListed("skip.joint_depth", "skip.support_anchorage", "skip.outer_column", "skip.bar_sizes")
            .CheckedBy("joint", "frame_materials/lightweight_steel", "ends/hook");
        Special(SpecialColumns).Engineer("reasons.supports");
    }

    private void RuleOnSpecialHoops()
    {
        Special(SpecialHoops, SpecialFrameHoopsClause).EngineerIfListed("skip.hoops_without_sizes").CheckedBy("hoops");
        Special(SpecialLegs, SpecialFrameLegsClause)
            .EngineerIfListed("skip.hoops_without_sizes")
            .CheckedBy("hoops/leg_spacing", "hoops/held_bars", "hoops/held_distance", "hoops/closed");
        Special(SpecialAxial).EngineerIf(beam.IsColumn, "reasons.column").NotApplicable("reasons.small_axial");

        // A beam that carries the shear of its probable moments is not weaker in shear, so φ stays as it is.
        Special(SpecialShear, SpecialFrameShearClause)
            .NotApplicableIf(beam.IsCantilever, "reasons.cantilever")
            .EngineerIfListed(SwayOmissions)
            .CheckedBy("shear/strength");
    }

    private RegisterEntry Ordinary(Subject subject, Provision rule) => In(SeismicSystem.SRPMB, subject, rule);

    private RegisterEntry Intermediate(Subject subject, Provision? rule = null) =>
        In(SeismicSystem.SRPMM, subject, rule);

    private RegisterEntry Special(Subject subject, Provision? rule = null) => In(SeismicSystem.SRPMK, subject, rule);

    /// <summary>A subject of one system, whose rule some editions have in a form that is not verified.</summary>
    private RegisterEntry In(SeismicSystem system, Subject subject, Provision? rule) =>
        register
            .On(subject)
            .NotApplicableIf(beam.System is null, "reasons.no_system")
            .NotApplicableIf(beam.System != system, "reasons.other_system")
            .EngineerIf(rule is not null && !register.Code.Has(rule), "reasons.unverified");
}
