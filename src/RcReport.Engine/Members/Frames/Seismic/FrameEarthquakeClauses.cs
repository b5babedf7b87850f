using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>Rules on what a lone earthquake or beam must take on trust, and a frame's own model settles.</summary>
internal static class FrameEarthquakeClauses
{
    private const string Drift = EarthquakeFamilies.Drift;

    /// <param name="register">The frame's.</param>
    /// <param name="frame">Gives the category, and any combinations of the user's own.</param>
    /// <param name="strengths">The kinds of check that the forces lead to.</param>
    public static void Rule(ClauseRegister register, MemberBasis frame, string[] strengths)
    {
        RegisterEntry Settled(Subject subject)
        {
            register.Overrule(subject);
            return register.On(subject).EngineerIfListed("skip.site_study");
        }

        // The parts rule on each of its clauses under a subject of their own.
        register.Overrule(SeismicSubjects.BuildingSystem);
        Settled(SeismicSubjects.SystemLimits).CheckedBy(EarthquakeFamilies.System, Drift);
        Settled(SeismicSubjects.EarthquakeEffect)
            .EngineerIf(frame.Combinations is not null, "reasons.own_combinations")
            .CheckedBy(strengths);
        Settled(SeismicSubjects.SeismicAnalysis).Engineer("reasons.infill_not_modelled");
        Settled(EarthquakeSubjects.SeismicWeight).CheckedBy(Drift);
        Settled(EarthquakeSubjects.SeismicModel).EngineerIfListed("skip.plane_earthquake").CheckedBy(Drift);
        Settled(EarthquakeSubjects.LoadDirections).EngineerIfListed("skip.plane_earthquake").CheckedBy(strengths);
        Settled(EarthquakeSubjects.AccidentalTorsion)
            .EngineerIfListed("skip.plane_earthquake", "skip.split_storey")
            .CheckedBy(Drift);
        Settled(EarthquakeSubjects.PlanIrregularity)
            .EngineerIfListed("skip.plane_earthquake")
            .CheckedBy(EarthquakeFamilies.Method, Drift);
        Settled(EarthquakeSubjects.VerticalIrregularity).Engineer("reasons.weak_storey");
        Settled(EarthquakeSubjects.ProhibitedIrregularity)
            .NotApplicableIf(frame.Seismic!.Category < DesignCategory.D, "reasons.mild_category")
            .Engineer("reasons.weak_storey");
    }
}
