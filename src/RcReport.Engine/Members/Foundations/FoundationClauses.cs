using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Foundations.TieBeams;

namespace RcReport.Engine.Members.Foundations;

/// <summary>Rules on what a building's footings leave to its stubs and its tie beams.</summary>
internal static class FoundationClauses
{
    public static void Rule(ClauseRegister register, FoundationResult foundation)
    {
        if (foundation.Types.All(type => type.Stubs.Count > 0))
        {
            RuleOnStubs(register, foundation);
        }

        if (foundation.TieBeams.Count > 0)
        {
            RuleOnTies(register, foundation);
        }
    }

    /// <summary>Every stub's ties go down through its footing, wherever the edge is.</summary>
    private static void RuleOnStubs(ClauseRegister register, FoundationResult foundation)
    {
        register.Withdraw(FootingSubjects.FootingEdgeHoops);
        register
            .On(FootingSubjects.FootingEdgeHoops)
            .NotApplicableIf(foundation.Basis.Basis.Seismic is null, "reasons.no_system")
            .NotApplicableIf(!foundation.Types[0].Result.Checked!.Prepared.HasEarthquakeRules, "reasons.other_system")
            .CheckedBy(StubChecks.Family);
    }

    private static void RuleOnTies(ClauseRegister register, FoundationResult foundation)
    {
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
                .EngineerIfListed(BuildingSliding.Omission)
                .CheckedBy(BuildingSliding.Family);
        }
    }
}
