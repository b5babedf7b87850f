using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Register;
using static RcReport.Engine.Codes.Register.ShearSubjects;

namespace RcReport.Engine.Members.Beams.Clauses;

/// <summary>Rules on the clauses about a beam's shear, torsion and stirrups.</summary>
internal sealed class ShearClauses(ClauseRegister register, BeamFacts beam)
{
    public void Rule()
    {
        RuleOnShear();
        RuleOnStirrups();
        RuleOnTorsion();
        RuleOnTorsionSteel();
    }

    private void RuleOnShear()
    {
        OnShear(CriticalSection).EngineerIf(beam.HasGivenForces, "reasons.other_analysis").CheckedBy("shear/strength");
        OnShear(ShearStrength)
            .EngineerIfListed("skip.hung_load", "skip.hung_point_load")
            .CheckedBy("shear/strength", "hangers");
        OnShear(ShearSection).CheckedBy("shear/section");
        register.On(RestraintTension).Engineer("reasons.loads_as_given");
        register.On(BiaxialShear).EngineerIfListed("warnings.weak_axis").NotApplicable("reasons.one_plane");
    }

    private void RuleOnStirrups()
    {
        OnShear(StirrupsNeeded).CheckedBy("shear/minimum", "shear/strength");
        OnShear(MinimumStirrups).NotApplicableIf(!beam.NeedsStirrups, "reasons.small_shear").CheckedBy("shear/minimum");
        OnShear(StirrupSpacing)
            .NotApplicableIf(!beam.NeedsStirrups, "reasons.small_shear")
            .CheckedBy("shear/spacing", "shear/leg_spacing");
        register
            .On(StirrupAnchorage)
            .NotApplicableIf(beam.IsWithoutStirrups, "reasons.no_stirrups")
            .EngineerIf(!beam.HasStirrups || beam.HasBareCorners, "reasons.cage_in_part")
            .EngineerIf(!register.Code.Has(PlacingRules.StirrupAnchorageClause), "reasons.unverified")
            .CheckedBy("bars/stirrup_size", "bars/stirrup_embedment", "shear/leg_bars");
        register
            .On(CompressionTies)
            .EngineerIfListed("skip.no_moment")
            .NotApplicableIf(!beam.ReliesOnCompressionBars, "reasons.no_compression_bars")
            .EngineerIfListed("skip.compression_ties")
            .CheckedBy(
                "flexure/ties",
                "flexure/closed_ties",
                "flexure/tie_size",
                "flexure/held_bars",
                "flexure/held_distance"
            );
    }

    private RegisterEntry OnShear(Subject subject) =>
        register.On(subject).EngineerIfListed("skip.no_shear", "skip.shear_without_bars");

    private void RuleOnTorsion()
    {
        var isShed = beam.Beam.HasCompatibilityTorsion;
        OnTorque(TorsionThreshold).CheckedBy("torsion/section", "shear/strength");
        OnTorsion(CompatibilityTorsion).NotApplicableIf(!isShed, "reasons.not_used").CheckedBy("torsion/stirrups");
        OnTorsion(ShedTorsion).NotApplicableIf(!isShed, "reasons.not_used").Engineer("reasons.other_members");
        OnTorsion(TorsionStrength).CheckedBy("torsion/stirrups", "torsion/outer_leg", "torsion/bars");
        OnTorsion(TorsionSection).CheckedBy("torsion/section", "torsion/shear_section");
        OnTorsion(HollowTorsion)
            .NotApplicableIf(!beam.IsHollow, "reasons.solid")
            .CheckedBy("torsion/inner_wall", "torsion/section");
    }

    private void RuleOnTorsionSteel()
    {
        OnTorsion(MinimumTorsionSteel).CheckedBy("torsion/minimum", "torsion/bars");
        OnTorsion(TorsionStirrups).CheckedBy("torsion/closed", "torsion/spacing");
        OnTorsion(TorsionBars)
            .EngineerIfListed("skip.bar_sizes")
            .CheckedBy("torsion/corners", "torsion/bar_spacing", "torsion/side_spacing", "torsion/bar_size");
        OnTorsion(TorsionExtent)
            .EngineerIf(!beam.HasBarList, "reasons.no_bar_list")
            .CheckedBy("torsion/stirrups", "torsion/bars");
        OnTorsion(TorsionAnchorage)
            .EngineerIf(!beam.HasBarList, "reasons.no_bar_list")
            .EngineerIfListed("skip.support_width", "skip.plain_anchorage")
            .CheckedBy("ends/hook", "torsion/bars");
    }

    private RegisterEntry OnTorque(Subject subject) =>
        register
            .On(subject)
            .NotApplicableIf(!beam.HasTorque, "reasons.no_torque")
            .EngineerIfListed("skip.torsion_shape", "skip.shear_without_bars");

    private RegisterEntry OnTorsion(Subject subject) =>
        OnTorque(subject).NotApplicableIf(!beam.NeedsTorsionSteel, "reasons.small_torque");
}
