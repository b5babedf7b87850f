using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Seismic;

namespace RcReport.Engine.Members.Beams.Clauses;

/// <summary>Rules on laps and couplers, for the member that holds the list of bars: a beam, a rib, or a whole frame.</summary>
internal static class SpliceClauses
{
    /// <param name="register">Takes the rulings.</param>
    /// <param name="system">The member's seismic system; null where it has none.</param>
    /// <param name="hasLaps">Whether any bars lap; null where some bars are not listed.</param>
    public static void Rule(ClauseRegister register, SeismicSystem? system, bool? hasLaps)
    {
        RegisterEntry OfLaps(RegisterEntry entry) =>
            entry
                .EngineerIf(hasLaps is null, "reasons.no_bar_list")
                .NotApplicableIf(hasLaps == false, "reasons.no_laps");

        OfLaps(register.On(AnchorageSubjects.Splices))
            .EngineerIfListed("skip.plain_anchorage")
            .EngineerIf(!register.Code.Has(AnchorageRules.LapClause), "reasons.unverified")
            .CheckedBy("laps/length", "laps/lap_spacing", "laps/cranked");
        register
            .On(AnchorageSubjects.Couplers)
            .EngineerIf(hasLaps is null, "reasons.no_bar_list")
            .EngineerIfListed("warnings.couplers")
            .NotApplicable("reasons.no_couplers");

        var inSpecialFrame = register
            .On(SeismicSubjects.SpecialLaps)
            .NotApplicableIf(system is null, "reasons.no_system")
            .NotApplicableIf(system != SeismicSystem.SRPMK, "reasons.other_system");
        OfLaps(inSpecialFrame)
            .EngineerIf(!register.Code.Has(SeismicRules.SpecialFrameLapsClause), "reasons.unverified")
            .CheckedBy("laps");
    }
}
