using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Checks;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs;

/// <summary>Rules on the clauses about a stair, which are those of a one-way slab.</summary>
internal static class StairClauses
{
    /// <summary>The stair is null under an edition that has no rules for solid slabs.</summary>
    public static void Rule(ClauseRegister register, PreparedStair? stair)
    {
        if (stair is null)
        {
            register.On(SlabSubjects.SlabRulesUnknown).EngineerIfListed("skip.slab_edition");
            return;
        }

        StripClauses.Rule(register, stair.Strip, stair.Loads.Combinations);
        register
            .On(SlabSubjects.OneWay.Ends)
            .EngineerIfListed("skip.plain_anchorage")
            .CheckedBy(StairFamilies.Kink, StairFamilies.Ends);
        register.On(SlabSubjects.SlabPattern).NotApplicable("reasons.one_flight");
        register.On(SlabSubjects.GapBetweenMats).CheckedBy("bars/layer_spacing");
        register.On(AnchorageSubjects.PositiveBarSize).CheckedBy($"{StairFamilies.Ends}/bar_size");
    }
}
