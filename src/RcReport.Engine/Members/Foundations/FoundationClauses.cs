using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Foundations.TieBeams;

namespace RcReport.Engine.Members.Foundations;

/// <summary>Rules on what footings that are tied together leave to their building.</summary>
internal static class FoundationClauses
{
    public static void Rule(ClauseRegister register, FoundationResult foundation)
    {
        if (foundation.TieBeams.Count == 0)
        {
            return;
        }

        var basis = foundation.Basis.Basis;
        register
            .On(FootingSubjects.FootingTies)
            .NotApplicableIf(basis.Seismic is null, "reasons.no_system")
            .EngineerIfListed("skip.tie_force")
            .NotApplicableIf(!TieChecks.HasDetails(basis), "reasons.other_system")
            .CheckedBy(TieChecks.Family);
        if (register.Work.Steps.Any(step => step.Group.Family == BuildingSliding.Family))
        {
            register
                .On(FootingSubjects.FootingSliding)
                .EngineerIfListed("skip.footing_friction")
                .CheckedBy(BuildingSliding.Family);
        }
    }
}
