using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Engine.Members.Earthquakes;

/// <summary>Rules on the clauses of SNI 1726. The design is null where the site needs a study.</summary>
internal sealed class EarthquakeClauses(
    ClauseRegister register,
    EarthquakeBasis basis,
    SeismicDesign? design,
    IReadOnlyList<Irregularity> irregularities
)
{
    private string[] outcomes = [];

    private bool IsMild => design?.Hazard.Category <= DesignCategory.C;

    /// <summary>Rules on what holds for any method of analysis.</summary>
    /// <param name="checks">The kinds of check that the site and the forces lead to.</param>
    public void RuleOnBuilding(params string[] checks)
    {
        outcomes = checks;
        RuleOnSite();
        RuleOnSystem();
        RuleOnIrregularities();
        register.On(EarthquakeSubjects.SeismicWeight).Engineer("reasons.weights_as_given");
        register.On(EarthquakeSubjects.SeismicModel).Engineer("reasons.building_model");
        register.On(EarthquakeSubjects.LoadDirections).Engineer("reasons.building_model");
        register.On(EarthquakeSubjects.AccidentalTorsion).Engineer("reasons.building_model");
        Worked(EarthquakeSubjects.BaseShear)
            .EngineerIfListed("skip.model_masses", "skip.model_base_shear")
            .CheckedBy(outcomes);
        Worked(EarthquakeSubjects.StoreyDrift)
            .EngineerIfListed(
                "skip.no_displacements",
                "skip.edge_drift",
                "skip.model_drifts",
                "skip.model_some_drifts",
                "skip.spectrum_displacements"
            )
            .CheckedBy($"{EarthquakeFamilies.Drift}/limit");
        Worked(EarthquakeSubjects.StoreyStability)
            .EngineerIfListed(
                "skip.no_displacements",
                "skip.stability_live",
                "skip.model_stability",
                "warnings.p_delta"
            )
            .CheckedBy($"{EarthquakeFamilies.Drift}/stability");
        register.On(EarthquakeSubjects.Diaphragms).Engineer("reasons.beyond_forces");
        register.On(EarthquakeSubjects.Separation).Engineer("reasons.beyond_forces");
        register.On(EarthquakeSubjects.NonStructuralParts).Engineer("reasons.beyond_forces");
    }

    /// <summary>Rules on the choice of the equivalent lateral force, and on its shares.</summary>
    public void RuleOnStaticMethod()
    {
        Worked(EarthquakeSubjects.AnalysisProcedure).EngineerIfListed(MethodSteps.DynamicNeeded).CheckedBy(outcomes);
        Worked(EarthquakeSubjects.StoreyForces).CheckedBy(EarthquakeFamilies.Equilibrium);
        Worked(EarthquakeSubjects.ModalAnalysis)
            .EngineerIfListed(MethodSteps.DynamicNeeded)
            .NotApplicable("reasons.not_used");
    }

    private void RuleOnSite()
    {
        register.On(EarthquakeSubjects.RiskCategory).Engineer("reasons.site_as_given");
        register.On(EarthquakeSubjects.SiteClassification).Engineer("reasons.site_as_given");
        register.On(EarthquakeSubjects.MappedAccelerations).Engineer("reasons.site_as_given");
        Worked(EarthquakeSubjects.SiteCoefficients)
            .EngineerIf(basis.Site.Ss is null, "reasons.site_as_given")
            .CheckedBy(outcomes);
        Worked(EarthquakeSubjects.DesignSpectrum).CheckedBy(outcomes);
        Worked(EarthquakeSubjects.SiteStudy)
            .EngineerIf(basis.Site.Class is null or SiteClass.SF or SiteClass.Unknown, "reasons.site_as_given")
            .NotApplicable("reasons.not_class_SF");
    }

    private void RuleOnSystem()
    {
        var system = basis.System;
        Worked(SeismicSubjects.SystemLimits).CheckedBy([EarthquakeFamilies.System, .. outcomes]);
        register
            .On(EarthquakeSubjects.DualSystem)
            .NotApplicableIf(!system.IsDual, "reasons.another_system")
            .Engineer("reasons.building_model");
        register
            .On(EarthquakeSubjects.CantileverColumns)
            .NotApplicableIf(!system.IsCantilevered, "reasons.another_system")
            .Engineer("reasons.beyond_forces");
        var isClaimed = design is not null && design.Rho.Value < ForceRules.RedundancyIn(design.Hazard.Category);
        Worked(EarthquakeSubjects.Redundancy).EngineerIf(isClaimed, "reasons.redundancy_claimed").CheckedBy(outcomes);
    }

    private void RuleOnIrregularities()
    {
        register.On(EarthquakeSubjects.PlanIrregularity).Engineer("reasons.plan_unknown");
        register.On(EarthquakeSubjects.VerticalIrregularity).Engineer("reasons.vertical_in_part");
        Worked(EarthquakeSubjects.ProhibitedIrregularity)
            .NotApplicableIf(IsMild, "reasons.mild_category")
            .EngineerIfListed("skip.irregularities")
            .CheckedBy([EarthquakeFamilies.Method, .. outcomes]);
        Worked(EarthquakeSubjects.IrregularMembers)
            .NotApplicableIf(irregularities.Count == 0 && basis.Irregularities is not null, "reasons.stated_regular")
            .Engineer("reasons.beyond_forces");
    }

    /// <summary>A subject that cannot be worked until the site has its spectrum.</summary>
    private RegisterEntry Worked(Subject subject) => register.On(subject).EngineerIfListed("skip.site_study");
}
