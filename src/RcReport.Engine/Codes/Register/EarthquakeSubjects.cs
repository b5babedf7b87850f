using RcReport.Engine.Codes.Earthquake;

namespace RcReport.Engine.Codes.Register;

/// <summary>The clauses of SNI 1726 on the site and on buildings (chapters 4 to 7).</summary>
internal static class EarthquakeSubjects
{
    public static readonly Subject RiskCategory = Subject.Of(EarthquakeStandard.Name, "4.1.2");

    public static readonly Subject SiteClassification = Subject.Of(EarthquakeStandard.Name, "5.1 5.2 5.3 6.1.3");

    public static readonly Subject MappedAccelerations = Subject.Of(EarthquakeStandard.Name, "6.1.2");

    public static readonly Subject SiteCoefficients = Subject.Of(EarthquakeStandard.Name, "6.2 6.3");

    public static readonly Subject DesignSpectrum = Subject.Of(EarthquakeStandard.Name, "6.4");

    public static readonly Subject SiteStudy = Subject.Of(EarthquakeStandard.Name, "6.10.1");

    public static readonly Subject DualSystem = Subject.Of(EarthquakeStandard.Name, "7.2.5.1");

    public static readonly Subject CantileverColumns = Subject.Of(EarthquakeStandard.Name, "7.2.5.2");

    public static readonly Subject PlanIrregularity = Subject.Of(EarthquakeStandard.Name, "7.3.2.1");

    public static readonly Subject VerticalIrregularity = Subject.Of(EarthquakeStandard.Name, "7.3.2.2");

    public static readonly Subject ProhibitedIrregularity = Subject.Of(EarthquakeStandard.Name, "7.3.3.1");

    public static readonly Subject IrregularMembers = Subject.Of(EarthquakeStandard.Name, "7.3.3.2 7.3.3.3 7.3.3.4");

    public static readonly Subject Redundancy = Subject.Of(EarthquakeStandard.Name, "7.3.4");

    public static readonly Subject LoadDirections = Subject.Of(EarthquakeStandard.Name, "7.5");

    public static readonly Subject AnalysisProcedure = Subject.Of(EarthquakeStandard.Name, "7.6");

    public static readonly Subject SeismicWeight = Subject.Of(EarthquakeStandard.Name, "7.7.2");

    public static readonly Subject SeismicModel = Subject.Of(EarthquakeStandard.Name, "7.7.3");

    public static readonly Subject BaseShear = Subject.Of(EarthquakeStandard.Name, "7.8.1 7.8.2");

    public static readonly Subject StoreyForces = Subject.Of(EarthquakeStandard.Name, "7.8.3 7.8.5");

    public static readonly Subject AccidentalTorsion = Subject.Of(EarthquakeStandard.Name, "7.8.4.1 7.8.4.2 7.8.4.3");

    public static readonly Subject StoreyDrift = Subject.Of(EarthquakeStandard.Name, "7.8.6 7.12.1");

    public static readonly Subject StoreyStability = Subject.Of(EarthquakeStandard.Name, "7.8.7");

    public static readonly Subject ModalAnalysis = Subject.Of(EarthquakeStandard.Name, "7.9.1");

    public static readonly Subject Diaphragms = Subject.Of(EarthquakeStandard.Name, "7.10");

    public static readonly Subject Separation = Subject.Of(EarthquakeStandard.Name, "7.12.3");

    public static readonly Subject NonStructuralParts = Subject.Of(EarthquakeStandard.Name, "9");
}
