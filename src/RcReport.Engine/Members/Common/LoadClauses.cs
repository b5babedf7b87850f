using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Codes.Seismic;
using static RcReport.Engine.Codes.Register.LoadSubjects;

namespace RcReport.Engine.Members.Common;

/// <summary>Rules on the clauses about loads and earthquakes that every kind of member has.</summary>
internal static class LoadClauses
{
    /// <param name="register">Takes the rulings.</param>
    /// <param name="basis">The member as it was read.</param>
    /// <param name="combinations">Null where its forces or loads are given factored.</param>
    /// <param name="strengths">The kinds of check that the combinations lead to.</param>
    /// <param name="ofKind">The clauses on combinations, where they are not those of beams.</param>
    public static void Rule(
        ClauseRegister register,
        MemberBasis basis,
        LoadCombinations? combinations,
        string[] strengths,
        Subject? ofKind = null
    )
    {
        register.On(LoadSubjects.Loads).Engineer("reasons.loads_as_given");
        register.On(OtherLoads).Engineer("reasons.loads_as_given");
        register
            .On(ofKind ?? Combinations)
            .EngineerIf(combinations is null || combinations.All.Any(one => one[LoadCase.U] > 0), "reasons.factored")
            .EngineerIf(combinations?.Source == Source.Input, "reasons.own_combinations")
            .EngineerIfListed(
                "warnings.no_earthquake",
                "warnings.column_no_earthquake",
                "warnings.footing_no_earthquake"
            )
            .CheckedBy(strengths);
        RuleOnEarthquake(register, basis, combinations, strengths);
    }

    private static void RuleOnEarthquake(
        ClauseRegister register,
        MemberBasis basis,
        LoadCombinations? combinations,
        string[] strengths
    )
    {
        var hasEarthquake = combinations?.All.Any(combination => combination[LoadCase.E] != 0) == true;
        var isSeismic = basis.Seismic is not null;
        register
            .On(SeismicSubjects.SystemLimits)
            .NotApplicableIf(!isSeismic, "reasons.no_system")
            .NotApplicableIf(basis.Seismic?.System == SeismicSystem.SRPMK, "reasons.system_allowed")
            .EngineerIf(basis.Seismic?.Sds is null, "reasons.no_sds")
            .EngineerIfListed("warnings.dual_system", "skip.design_category")
            .CheckedBy("system");
        register
            .On(SeismicSubjects.EarthquakeEffect)
            .EngineerIf(combinations is null, "reasons.factored")
            .NotApplicableIf(!isSeismic && !hasEarthquake, "reasons.no_system")
            .EngineerIf(combinations?.Source == Source.Input, "reasons.own_combinations")
            .EngineerIfListed(
                "warnings.no_earthquake",
                "warnings.column_no_earthquake",
                "warnings.footing_no_earthquake"
            )
            .EngineerIf(basis.Seismic?.Sds is null, "reasons.no_sds")
            .CheckedBy(strengths);
        register
            .On(SeismicSubjects.GravityFrames)
            .NotApplicableIf(isSeismic, "reasons.in_system")
            .Engineer("reasons.category");
        foreach (var subject in new[] { SeismicSubjects.BuildingSystem, SeismicSubjects.SeismicAnalysis })
        {
            register
                .On(subject)
                .NotApplicableIf(!isSeismic && !hasEarthquake, "reasons.no_system")
                .Engineer("reasons.building");
        }
    }
}
