using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The sizes that one attempt works with: one for each face, and one of stirrup, along the whole beam.</summary>
internal sealed record Sizes(BarSize Top, BarSize Bottom, int StirrupIndex = 0)
{
    public BarSize this[Face face] => face == Face.Top ? Top : Bottom;
}

/// <summary>Runs the checks on trial bars and applies their remedies, until all hold or nothing more can be done.</summary>
internal sealed class Attempt
{
    private const int MostRounds = 150;
    private const double Caution = 0.7;
    private const double HopelessShortfall = 1.15;
    private const int MostLegs = 12;
    private const int MostSideBars = 40;

    /// <summary>Legs closer than this leave no room for the bars that they hold.</summary>
    private const double LegPitch = 70;

    private readonly PreparedBeam beam;
    private readonly Sizes sizes;
    private readonly Dictionary<(Place Zone, Face Face), FacePlan> faces = [];
    private readonly Dictionary<Place, StirrupPlan> stirrups = [];
    private readonly Dictionary<Place, int> sideCounts = [];
    private BarSize sideSize;

    /// <param name="beam">The beam.</param>
    /// <param name="sizes">The sizes of bar.</param>
    /// <param name="needs">What each of its faces needs.</param>
    /// <param name="budget">The cost at which to give up.</param>
    /// <param name="isThorough">Start from counts found by trying them all, where adding bar by bar has led nowhere.</param>
    public Attempt(
        PreparedBeam beam,
        Sizes sizes,
        FaceNeeds needs,
        double budget = double.PositiveInfinity,
        bool isThorough = false
    )
    {
        (this.beam, this.sizes) = (beam, sizes);
        sideSize = beam.Beam.Stock.Bars[0];
        foreach (var (zone, request) in beam.Beam.Zones)
        {
            if (!request.Stirrups.IsNone && (request.Stirrups.Spacing is not null || NeedsStirrups(beam, zone)))
            {
                stirrups[zone] = new(
                    request.Stirrups,
                    request.Stirrups.Size ?? beam.Beam.Stock.Stirrups[sizes.StirrupIndex],
                    LegCounts(zone)
                );
            }

            foreach (var face in Faces.Both.Where(face => request[face].Layers is null))
            {
                faces[(zone, face)] = new(
                    needs.Of(zone, face, StirrupDiameter(beam, zone, sizes.StirrupIndex)),
                    request[face].Size ?? sizes[face]
                );
                if (beam.Demand.Moment(zone, face) > 0)
                {
                    stirrups.GetValueOrDefault(zone)?.Limit(faces[(zone, face)].Depth / 2);
                }
            }
        }

        IsHopeless = isThorough && !beam.Demand.Zones.All(FindCounts);
        Cages = IsHopeless ? Build() : Repair(budget);
    }

    public IReadOnlyDictionary<Place, Cage> Cages { get; }

    /// <summary>The failed checks that other bars or a larger section might mend.</summary>
    public IReadOnlyList<Check> Failures { get; private set; } = [];

    /// <summary>The faces at which this attempt's size of bar would not do.</summary>
    public HashSet<Face> Exhausted { get; } = [];

    /// <summary>No counts of these sizes give some zone its flexural strength, and no more was tried.</summary>
    public bool IsHopeless { get; }

    /// <summary>It was given up unchecked, since remedies only add steel.</summary>
    public bool IsTooCostly { get; private set; }

    public bool NeedsLargerStirrups { get; private set; }

    public double BarCost => faces.Sum(face => face.Value.Cost * Weight(beam, face.Key.Zone));

    public double Cost =>
        BarCost
        + stirrups.Sum(zone =>
            Weight(beam, zone.Key)
            * zone.Value.Stirrups.Legs
            * zone.Value.Stirrups.Size.Area
            * beam.Section.Height.Value
            / zone.Value.Stirrups.Spacing
        );

    /// <summary>A zone's length. Given forces have none, so their span counts as much as its two supports.</summary>
    public static double Weight(PreparedBeam beam, Place zone) =>
        beam.Demand.ExtentOf(zone) is var (from, to) && double.IsFinite(to) ? to - from
        : zone.Kind == PlaceKind.Span ? 2
        : 1;

    public static double StirrupDiameter(PreparedBeam beam, Place zone, int index) =>
        beam.Beam.Zones[zone].Stirrups switch
        {
            { IsNone: true } => 0,
            { Size: { } size } => size.Diameter,
            _ => NeedsStirrups(beam, zone) ? beam.Beam.Stock.Stirrups[index].Diameter : Cage.UsualStirrup,
        };

    private static bool NeedsStirrups(PreparedBeam beam, Place zone) =>
        beam.Demand is LineDemand
        || beam.Demand.HasTorque
        || beam.Beam.Seismic is { System: not SeismicSystem.SRPMB }
        || beam.Demand.Sites.Any(site => site.Zone == zone && beam.Demand.Shear(site) is not null);

    private List<int> LegCounts(Place zone)
    {
        var empty = beam.LayoutOf(
            zone,
            new([], []) { StirrupDiameter = StirrupDiameter(beam, zone, sizes.StirrupIndex) }
        );
        var most = 1 + (int)(((empty.Concrete.Web?.Across.Width ?? 0) - (2 * empty.Cover)) / LegPitch);
        return
        [
            .. Enumerable
                .Range(2, Math.Clamp(most - 1, 1, MostLegs - 1))
                .Where(legs => empty.InnerLegs(legs) is not null),
        ];
    }

    private bool FindCounts(Place zone)
    {
        var main = Faces.Both.MaxBy(face => beam.Demand.Moment(zone, face));
        IEnumerable<int> Counts(Face face) => faces.GetValueOrDefault((zone, face))?.EachCount() ?? [0];
        bool Holds()
        {
            var book = new Worksheet(isDraft: true);
            _ = new CheckedZones(book, beam, new Dictionary<Place, Cage> { [zone] = CageOf(zone) });
            return !book.Checks.Exists(check =>
                !check.Holds
                && check.Remedy.Kind != RemedyKind.CloserStirrups
                && IsOurs(check.Remedy)
                && check.Group.Family != "skin"
            );
        }

        return faces.GetValueOrDefault((zone, main)) is not { Shortfall: > HopelessShortfall }
            && Counts(main.Opposite()).Any(_ => Counts(main).Any(_ => Holds()));
    }

    private Dictionary<Place, Cage> Repair(double budget)
    {
        for (var round = 0; ; round++)
        {
            var cages = Build();
            if (Math.Round(Cost, 3) >= budget)
            {
                IsTooCostly = true;
                return cages;
            }

            var book = new Worksheet(isDraft: true);
            var checks = new BeamChecks(book, beam, cages);
            Failures = [.. book.Checks.Where(check => !check.Holds && IsOurs(check.Remedy))];
            Exhausted.Clear();

            // Stirrups follow the bars, whose depth and strength they depend on.
            var worst = Failures
                .GroupBy(check => check.Remedy)
                .Select(alike => alike.MaxBy(check => check.Ratio)!)
                .ToList();
            var changed = round < MostRounds && (MendBars(worst) || MendStirrups(worst, checks.Zones));
            if (!changed || NeedsLargerStirrups)
            {
                return cages;
            }
        }
    }

    private Dictionary<Place, Cage> Build()
    {
        // Each leg of a stirrup holds a bar. A cantilever's top bars run to its tip, and a lone simple span's bottom bars to its supports.
        foreach (var ((zone, _), plan) in faces)
        {
            plan.AddUpTo(Math.Min(plan.Across, stirrups.GetValueOrDefault(zone)?.Stirrups.Legs ?? 0));
        }

        foreach (var bay in beam.Demand.Bays.Where(bay => bay.IsCantilever))
        {
            faces
                .GetValueOrDefault((bay.Span, Face.Top))
                ?.AddUpTo(faces.GetValueOrDefault((bay.Ends.First(), Face.Top))?.Count ?? 0);
        }

        if (
            beam.Demand is LineDemand { Analysis.Hand.IsSimpleSpan: true }
            && faces.TryGetValue((Place.Span(0), Face.Bottom), out var midspan)
        )
        {
            foreach (var support in beam.Demand.Bays[0].Ends)
            {
                faces.GetValueOrDefault((support, Face.Bottom))?.AddUpTo(midspan.Count);
            }
        }

        return beam.Demand.Zones.ToDictionary(zone => zone, CageOf);
    }

    private Cage CageOf(Place zone)
    {
        var request = beam.Beam.Zones[zone];
        return new(
            request.Top.Layers ?? faces[(zone, Face.Top)].Layers,
            request.Bottom.Layers ?? faces[(zone, Face.Bottom)].Layers
        )
        {
            Side =
                request.Side.Layers is { } given ? (given is [{ Bars: [var set] }] ? set : null)
                : sideCounts.TryGetValue(zone, out var count) ? new(count, request.Side.Size ?? sideSize)
                : null,
            Stirrups = stirrups.GetValueOrDefault(zone)?.Stirrups,
            StirrupDiameter = StirrupDiameter(beam, zone, sizes.StirrupIndex),
        };
    }

    /// <summary>What the user fixed is checked and reported, but is not design's to mend.</summary>
    private bool IsOurs(Remedy remedy) =>
        remedy.Kind switch
        {
            RemedyKind.None => false,
            RemedyKind.LargerSection => true,
            RemedyKind.MoreBars or RemedyKind.OtherBarSize => faces.ContainsKey((remedy.Zone, remedy.Face)),
            RemedyKind.MoreCompressionBars or RemedyKind.Stiffer => Faces.Both.Any(face =>
                faces.ContainsKey((remedy.Zone, face))
            ),
            RemedyKind.MoreSideBars or RemedyKind.LargerSideBars => beam.Beam.Zones[remedy.Zone].Side.Layers is null,
            _ => stirrups.GetValueOrDefault(remedy.Zone) is { IsGiven: false },
        };

    private bool MendBars(List<Check> failures)
    {
        HashSet<(Place, Face)> grown = [];
        bool Grow(Place zone, Face face, double ratio = 1)
        {
            if (!faces.TryGetValue((zone, face), out var plan))
            {
                return false;
            }

            // Strength and stiffness grow less than in step with the steel, so this leap never overshoots.
            var leap =
                ratio < Comparison.NoCapacity ? (int)(plan.Count * Math.Min(1, Caution * (ratio - 1))) + plan.Count : 0;
            var grows = grown.Contains((zone, face)) || plan.Add();
            plan.AddUpTo(leap);
            _ = grows ? grown.Add((zone, face)) : Exhausted.Add(face);
            return grows;
        }

        var changed = false;
        foreach (var check in failures)
        {
            var (kind, zone, face) = check.Remedy;
            changed |= kind switch
            {
                RemedyKind.MoreBars => Grow(zone, face, check.IsUtilisation ? check.Ratio : 1),
                RemedyKind.Stiffer => Grow(zone, face, check.Ratio) || Grow(zone, face.Opposite()),
                RemedyKind.MoreCompressionBars => Grow(zone, face.Opposite())
                    || (check.IsUtilisation && Grow(zone, face)),
                RemedyKind.MoreSideBars => AddSideBars(zone),
                RemedyKind.LargerSideBars => EnlargeSideBars(zone),
                _ => false,
            };
        }

        Exhausted.UnionWith(
            failures.Where(check => check.Remedy.Kind == RemedyKind.OtherBarSize).Select(check => check.Remedy.Face)
        );
        return changed;
    }

    private bool AddSideBars(Place zone) =>
        sideCounts.GetValueOrDefault(zone) < MostSideBars
        && (sideCounts[zone] = sideCounts.GetValueOrDefault(zone) + 2) > 0;

    private bool EnlargeSideBars(Place zone)
    {
        var larger = beam.Beam.Stock.Bars.FirstOrDefault(size => size.Diameter > sideSize.Diameter, sideSize);
        var changes = larger != sideSize && beam.Beam.Zones[zone].Side.Size is null;
        sideSize = larger;
        return changes;
    }

    private bool MendStirrups(List<Check> failures, CheckedZones zones)
    {
        // Stirrups that shear does not need still hold the cage, so they are kept within half the depth.
        var changed = false;
        foreach (var (zone, plan) in stirrups)
        {
            changed |= zones.Shallowest(zone) is { } steel && plan.Limit(steel.D.Value / 2);
            changed |= plan.Widen(SeismicFrame.LegsToHoldBars(beam, zone, zones.Cages[zone]));
        }

        var before = zones.Cages;
        foreach (
            var check in failures.Where(check => check.Remedy.Kind is RemedyKind.CloserStirrups or RemedyKind.MoreLegs)
        )
        {
            var plan = stirrups[check.Remedy.Zone];
            changed |=
                check.Remedy.Kind == RemedyKind.MoreLegs
                    ? plan.Widen(before[check.Remedy.Zone].Stirrups!.Legs + 1)
                    : plan.Limit(before[check.Remedy.Zone].Stirrups!.Spacing / check.Ratio);
        }

        foreach (var check in changed ? [] : failures.Where(check => check.Remedy.Kind == RemedyKind.MoreStirrups))
        {
            var isLargest =
                beam.Beam.Zones[check.Remedy.Zone].Stirrups.Size is not null
                || sizes.StirrupIndex == beam.Beam.Stock.Stirrups.Count - 1;
            var grows = stirrups[check.Remedy.Zone]
                .Strengthen(check.Ratio < Comparison.NoCapacity ? check.Ratio : 1, mayCrowd: isLargest);
            NeedsLargerStirrups |= !grows && !isLargest;
            changed |= grows;
        }

        return changed;
    }
}
