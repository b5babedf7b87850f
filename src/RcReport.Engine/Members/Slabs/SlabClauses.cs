using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;

namespace RcReport.Engine.Members.Slabs;

/// <summary>Rules on the clauses about a panel of solid slab.</summary>
internal static class SlabClauses
{
    /// <summary>The prepared panel is null under an edition that has no rules for solid slabs.</summary>
    public static void Rule(ClauseRegister register, SolidSlab slab, PreparedSlab? panel)
    {
        if (panel is null)
        {
            register.On(SlabSubjects.SlabRulesUnknown).EngineerIfListed("skip.slab_edition");
            return;
        }

        StripClauses.Rule(register, panel.Strip, panel.Combinations);
        var chapter = panel.Strip.IsTwoWay ? SlabSubjects.TwoWay : SlabSubjects.OneWay;
        register
            .On(chapter.Ends)
            .EngineerIfListed("skip.slab_supports", "skip.plain_anchorage")
            .CheckedBy(SlabFamilies.Anchorage, "slab_flexure/strength");
        register
            .On(SlabSubjects.SlabPattern)
            .NotApplicableIf(panel.Released is null, "reasons.slab_no_pattern")
            .EngineerIf(slab is { IsInFrame: false, Action: SlabAction.OneWay }, "reasons.slab_one_span")
            .CheckedBy("slab_flexure/strength");
        register
            .On(SlabSubjects.SlabCorners)
            .NotApplicableIf(!slab.HasOuterCorner && !slab.Twists, "reasons.slab_no_corner")
            .CheckedBy("slab_flexure/strength");
        register
            .On(SlabSubjects.SlabPunching)
            .EngineerIfListed("skip.slab_shallow_beams", "skip.slab_punching", "skip.slab_beams")
            .NotApplicable("reasons.slab_on_beams");
        if (!slab.IsInFrame)
        {
            register
                .On(LoadSubjects.MomentRedistribution)
                .EngineerIfListed("warnings.slab_elastic")
                .NotApplicable("reasons.not_used");
        }
    }
}
