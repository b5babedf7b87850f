using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Design;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams;

/// <summary>A calculated beam: its steps and checks, its bars, and what its figures are drawn from.</summary>
internal sealed class BeamResult : MemberResult
{
    /// <param name="beam">The beam.</param>
    /// <param name="part">Its name within a floor or a frame.</param>
    /// <param name="chosen">What an earlier calculation of the same beam chose, so that it is not searched for again.</param>
    public BeamResult(Beam beam, string? part = null, Choice? chosen = null)
        : base(beam, part)
    {
        Beam = beam;
        var materials = new MaterialSteps(Book, beam, beam.MaterialUse);
        var shape = beam.Section ?? new Sizing(Book, beam, materials).Record();
        Prepared = PreparedBeam.Record(Book, beam, shape, materials);
        Choice = chosen ?? Choice.For(Prepared, shape, looksForLarger: beam.Section is not null && part is null);
        var checks = new BeamChecks(Book, Prepared, Cages);
        Layouts = Cages.ToDictionary(zone => zone.Key, zone => Prepared.LayoutOf(zone.Key, zone.Value));
        Deflections = checks.Deflections;
        if (
            Choice.FailedIds.Count > 0
            && Worksheet.Governing(
                Book.Checks.Where(check => Choice.FailedIds.Any(id => check.Id.EndsWith(id, StringComparison.Ordinal)))
            )
                is { } governing
        )
        {
            Book.Warn(
                part is not null ? "warnings.no_design_part"
                    : Choice.Larger is null ? "warnings.no_design"
                    : "warnings.no_design_try",
                governing,
                Choice.Larger ?? shape
            );
        }

        if (beam.Fibres is { } fibres)
        {
            MomentCurvature.Record(checks.Zones, fibres);
        }

        if (Line is { } line)
        {
            WarnOfCostlyStiffness(checks);
            Schedule = Cages.Values.All(cage => cage.HasSizes)
                ? new BarSchedule(checks.Zones, line, checks.Anchorage, checks.Shears).Build()
                : null;
            Quantities.Record(Book, Prepared, line, Schedule);
            Capacities =
            [
                .. line.Sites.Select(site => new CapacityView(
                    site.Span.Index,
                    site.From,
                    site.To,
                    checks.Zones.Strength(site.Zone, Face.Bottom)?.PhiMn.Value,
                    checks.Zones.Strength(site.Zone, Face.Top)?.PhiMn.Value,
                    checks.Shears.GetValueOrDefault(site)?.PhiVn.Value,
                    checks.Shears.GetValueOrDefault(site)?.Vu.Value
                )),
            ];
        }
    }

    public Beam Beam { get; }

    /// <summary>Where its forces come from, if they were imported.</summary>
    public IForceOrigin? Origin { get; set; }

    public override bool IsDesigned => Beam.LeavesBarsOpen;

    public override Func<MemberResult>? Recipe =>
        Origin is null && References.Count + Answers.Count == 0 ? RecipeFor(Beam, Choice) : null;

    public PreparedBeam Prepared { get; }

    public override IReadOnlyList<LoadRow> LoadRows => Line?.Analysis.Loads.Rows ?? [];

    public override LoadCombinations? Combinations => Origin?.Combinations ?? Prepared.Demand.Combinations;

    /// <summary>Null for given forces.</summary>
    public LineDemand? Line => Prepared.Demand as LineDemand;

    /// <summary>The steel of each zone, from left to right.</summary>
    public IReadOnlyDictionary<Place, Cage> Cages => Choice.Cages;

    public Choice Choice { get; }

    public IReadOnlyDictionary<Place, BarLayout> Layouts { get; }

    public IReadOnlyList<DeflectedSpan> Deflections { get; }

    public IReadOnlyList<CapacityView> Capacities { get; } = [];

    /// <summary>Null for given forces, and where an area stands for bars.</summary>
    public Schedule? Schedule { get; }

    /// <summary>The mass of steel per unit length, from the zones alone: no laps, hooks or extensions.</summary>
    public double SteelPerLength =>
        ScheduledBar.Density
        * Layouts.Sum(zone =>
            (zone.Key.Kind == PlaceKind.Span ? 0.5 : 0.25)
            * (
                zone.Value.Layers.Sum(layer => layer.Area)
                + (zone.Value.Cage.Side?.Area ?? 0)
                + (
                    zone.Value.Cage.Stirrups is { } ties
                        ? ties.Size.Area
                            * (
                                (zone.Value.Concrete.WebWithin(zone.Value.Cover)?.Perimeter ?? 0)
                                + ((ties.Legs - 2) * zone.Value.Concrete.Height)
                            )
                            / ties.Spacing
                        : 0
                )
            )
        );

    // Static, so that the recipe holds on to the beam and its bars, and not to these steps.
    private static Func<MemberResult> RecipeFor(Beam beam, Choice choice) =>
        () => new BeamResult(beam, chosen: choice).WithInputWarnings();

    private void WarnOfCostlyStiffness(BeamChecks checks)
    {
        const double NearLimit = 0.85;
        foreach (
            var check in Book.Checks.Where(check =>
                check.Remedy.Kind == RemedyKind.Stiffer
                && check.Ratio > NearLimit
                && Beam.Zones[check.Remedy.Zone][check.Remedy.Face].Layers is null
            )
        )
        {
            if (
                checks.Zones.Strength(check.Remedy.Zone, check.Remedy.Face) is { } strength
                && strength.Steel.TensionRows.Count() > 1
                && strength.Steel.As.Value > 2 * strength.AsReq.Value
            )
            {
                Book.Warn("warnings.deflection_steel", check.Group.Place);
            }
        }
    }
}

/// <summary>The design strengths of a stretch of a span and its Vu, with positions from the span's left end. Null where not calculated.</summary>
internal sealed record CapacityView(
    int Span,
    double From,
    double To,
    double? Sagging,
    double? Hogging,
    double? Shear,
    double? DesignShear
);
