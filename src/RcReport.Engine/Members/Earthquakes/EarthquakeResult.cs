using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Engine.Members.Earthquakes;

/// <summary>
/// The equivalent lateral force on a building in one direction. It is worked in stages, between which a frame analyses
/// itself: <see cref="Begin"/>, <see cref="RecordForces"/>, <see cref="RecordDrifts"/> and <see cref="RecordMethod"/>.
/// </summary>
internal sealed class EarthquakeResult : MemberResult
{
    private EarthquakeResult(Identity identity, EarthquakeBasis basis, string? part)
        : base(identity, part) => Basis = basis;

    public EarthquakeBasis Basis { get; }

    /// <summary>From the base, as in every list of storeys.</summary>
    public IReadOnlyList<Level> Levels { get; private set; } = [];

    /// <summary>Null where the site needs a study. No later stage may then be called.</summary>
    public SeismicDesign? Design { get; private set; }

    public Step? Period { get; private set; }

    public BaseShear? Base { get; private set; }

    public IReadOnlyList<StoreyForce> Forces { get; private set; } = [];

    /// <summary>Empty where no displacements are known.</summary>
    public IReadOnlyList<StoreyDrift> Drifts { get; private set; } = [];

    /// <summary>Those that the user states and those that were found.</summary>
    public IReadOnlyList<Irregularity> Irregularities { get; private set; } = [];

    protected override IReadOnlyList<string> ModelFamilies => [];

    /// <summary>Records the site, the category and the system.</summary>
    /// <param name="identity">Its own, or that of the frame.</param>
    /// <param name="basis">The site and the system.</param>
    /// <param name="heights">Of each storey, mm.</param>
    /// <param name="part">Its name within a frame.</param>
    public static EarthquakeResult Begin(
        Identity identity,
        EarthquakeBasis basis,
        IReadOnlyList<Measure> heights,
        string? part = null
    )
    {
        var result = new EarthquakeResult(identity, basis, part);
        var hazard = SiteSteps.Record(result.Book, basis.Site, basis.Risk);
        result.Levels = StoreyForceSteps.RecordLevels(result.Book, heights.Select(Supplied.Given));
        if (hazard is not null)
        {
            result.Design = SystemSteps.Record(result.Book, basis, hazard, Supplied.Worked(result.Levels[^1].H));
        }

        return result;
    }

    /// <summary>Records the period, the base shear and its shares.</summary>
    /// <param name="weights">The seismic weight of each floor, N.</param>
    /// <param name="period">From an analysis, s; null for the approximate one.</param>
    public void RecordForces(IReadOnlyList<Supplied> weights, Supplied? period)
    {
        var recorded = Levels.Zip(weights, StoreyForceSteps.RecordWeight).ToList();
        Period = BaseShearSteps.RecordPeriod(Book, Design!, period);
        Base = BaseShearSteps.Record(Book, Design!, Period, Supplied.Worked(Sum(recorded)));
        Forces = StoreyForceSteps.Record(Base, Period, Levels, recorded);
    }

    /// <summary>Checks drift and stability, from how each floor moves under <see cref="Forces"/>.</summary>
    public void RecordDrifts(IReadOnlyList<StoreyMotion> motions) =>
        Drifts = DriftSteps.Begin(Book, Design!, Levels.Count).Record(Forces, motions);

    /// <summary>Rules on the irregularities and on the static method.</summary>
    /// <param name="found">What the caller found, beside what the user states and what weights and drifts show.</param>
    public void RecordMethod(IEnumerable<Irregularity> found)
    {
        var hasConsequences = Design!.Hazard.Category >= DesignCategory.D && Forces.Count > 1;
        var storeys = Forces.Select(
            (force, i) =>
                new StoreyState(force.Level, force.W) { Shear = force.V, Drift = Drifts.ElementAtOrDefault(i)?.Elastic }
        );
        var shown = hasConsequences ? new RegularitySteps(Book, [.. storeys]).Record() : [];
        var method = MethodSteps.Begin(Book, Design, found.Concat(shown));
        method.RecordStaticMethod(Period!, Levels.Count);
        Irregularities = method.Irregularities;
    }

    protected override void RuleOnClauses(ClauseRegister register)
    {
        var clauses = new EarthquakeClauses(register, Basis, Design, Irregularities);
        clauses.RuleOnBuilding(EarthquakeFamilies.Equilibrium, EarthquakeFamilies.Drift);
        clauses.RuleOnStaticMethod();
    }
}
