using RcReport.Engine.Basis;
using RcReport.Engine.Checks;

namespace RcReport.Engine.Design;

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
    private const int MostSideBars = 40;

    /// <summary>Legs closer than this leave no room for the bars that they hold.</summary>
    private const double LegPitch = 70;

    private readonly PreparedBeam beam;
    private readonly Sizes sizes;
    private readonly Dictionary<(Place Zone, Face Face), FacePlan> faces = [];
    private readonly Dictionary<Place, StirrupPlan> stirrups = [];
    private readonly Dictionary<Place, int> sideCounts = [];
    private BarSize sideSize;

    public Attempt(PreparedBeam beam, Sizes sizes)
    {
        (this.beam, this.sizes) = (beam, sizes);
        sideSize = beam.Beam.Stock.Bars[0];
        foreach (var (zone, request) in beam.Beam.Zones)
        {
            var width = (beam.Section.Solid.Web ?? beam.Section.Solid.Outline).Across.Width - (2 * beam.Materials.Cover.Value);
            if (!request.Stirrups.IsNone && (request.Stirrups.Spacing is not null || NeedsStirrups(beam, zone)))
            {
                stirrups[zone] = new(request.Stirrups, request.Stirrups.Size ?? beam.Beam.Stock.Stirrups[sizes.StirrupIndex], 1 + (int)(width / LegPitch));
            }

            foreach (var face in Faces.Both.Where(face => request[face].Layers is null))
            {
                faces[(zone, face)] = new(beam, zone, face, request[face].Size ?? sizes[face], StirrupDiameter(beam, zone, sizes.StirrupIndex));
            }
        }

        Cages = Repair();
    }

    public IReadOnlyDictionary<Place, Cage> Cages { get; }

    /// <summary>The failed checks that other bars or a larger section might mend.</summary>
    public IReadOnlyList<Check> Failures { get; private set; } = [];

    /// <summary>The faces at which this attempt's size of bar would not do.</summary>
    public HashSet<Face> Exhausted { get; } = [];

    public bool NeedsLargerStirrups { get; private set; }

    public double BarCost => faces.Sum(face => face.Value.Cost * Weight(beam, face.Key.Zone));

    public double Cost => BarCost
        + stirrups.Sum(zone => Weight(beam, zone.Key) * zone.Value.Stirrups.Legs * zone.Value.Stirrups.Size.Area * beam.Section.Height.Value / zone.Value.Stirrups.Spacing);

    public static double Weight(PreparedBeam beam, Place zone) => beam.Demand.ExtentOf(zone) is var (from, to) ? to - from : 0;

    public static double StirrupDiameter(PreparedBeam beam, Place zone, int index) => beam.Beam.Zones[zone].Stirrups switch
    {
        { IsNone: true } => 0,
        { Size: { } size } => size.Diameter,
        _ => NeedsStirrups(beam, zone) ? beam.Beam.Stock.Stirrups[index].Diameter : Cage.UsualStirrup,
    };

    private static bool NeedsStirrups(PreparedBeam beam, Place zone) =>
        beam.Demand.HasTorque || beam.Beam.Seismic is { System: not SeismicSystem.SRPMB } || beam.Demand.Sites.Any(site => site.Zone == zone && beam.Demand.Shear(site) is not null);

    private Dictionary<Place, Cage> Repair()
    {
        for (var round = 0; ; round++)
        {
            var cages = Build();
            var book = new Worksheet(isDraft: true);
            var checks = new BeamChecks(book, beam, cages);
            Failures = [.. book.Checks.Where(check => !check.Holds && IsOurs(check.Remedy))];
            Exhausted.Clear();

            // Stirrups follow the bars, whose depth and strength they depend on.
            var worst = Failures.GroupBy(check => check.Remedy).Select(alike => alike.MaxBy(check => check.Ratio)!).ToList();
            var changed = round < MostRounds && (MendBars(worst) || MendStirrups(worst, checks.Zones));
            if (!changed || NeedsLargerStirrups)
            {
                return cages;
            }
        }
    }

    private Dictionary<Place, Cage> Build()
    {
        // Each leg of a stirrup holds a bar, and a cantilever's top bars run to its tip.
        foreach (var ((zone, _), plan) in faces)
        {
            plan.AddUpTo(Math.Min(plan.Across, stirrups.GetValueOrDefault(zone)?.Stirrups.Legs ?? 0));
        }

        foreach (var bay in beam.Demand.Bays.Where(bay => bay.IsCantilever))
        {
            faces.GetValueOrDefault((bay.Span, Face.Top))?.AddUpTo(faces.GetValueOrDefault((bay.Ends.First(), Face.Top))?.Count ?? 0);
        }

        return beam.Demand.Zones.ToDictionary(zone => zone, zone =>
        {
            var request = beam.Beam.Zones[zone];
            return new Cage(request.Top.Layers ?? faces[(zone, Face.Top)].Layers, request.Bottom.Layers ?? faces[(zone, Face.Bottom)].Layers)
            {
                Side = request.Side.Layers is { } given ? (given is [{ Bars: [var set] }] ? set : null)
                    : sideCounts.TryGetValue(zone, out var count) ? new(count, request.Side.Size ?? sideSize) : null,
                Stirrups = stirrups.GetValueOrDefault(zone)?.Stirrups,
                StirrupDiameter = StirrupDiameter(beam, zone, sizes.StirrupIndex),
            };
        });
    }

    /// <summary>What the user fixed is checked and reported, but is not design's to mend.</summary>
    private bool IsOurs(Remedy remedy) => remedy.Kind switch
    {
        RemedyKind.None => false,
        RemedyKind.LargerSection => true,
        RemedyKind.MoreBars or RemedyKind.OtherBarSize => faces.ContainsKey((remedy.Zone, remedy.Face)),
        RemedyKind.MoreCompressionBars or RemedyKind.Stiffer => Faces.Both.Any(face => faces.ContainsKey((remedy.Zone, face))),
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
            var leap = ratio < Comparison.NoCapacity ? (int)(plan.Count * Math.Min(1, Caution * (ratio - 1))) + plan.Count : 0;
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
                RemedyKind.MoreCompressionBars => Grow(zone, face.Opposite()) || (check.IsUtilisation && Grow(zone, face)),
                RemedyKind.MoreSideBars => AddSideBars(zone),
                RemedyKind.LargerSideBars => EnlargeSideBars(zone),
                _ => false,
            };
        }

        Exhausted.UnionWith(failures.Where(check => check.Remedy.Kind == RemedyKind.OtherBarSize).Select(check => check.Remedy.Face));
        return changed;
    }

    private bool AddSideBars(Place zone) => sideCounts.GetValueOrDefault(zone) < MostSideBars && (sideCounts[zone] = sideCounts.GetValueOrDefault(zone) + 2) > 0;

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
        }

        var before = zones.Cages;
        foreach (var check in failures.Where(check => check.Remedy.Kind is RemedyKind.CloserStirrups or RemedyKind.MoreLegs))
        {
            var plan = stirrups[check.Remedy.Zone];
            changed |= check.Remedy.Kind == RemedyKind.MoreLegs ? plan.AddLeg() : plan.Limit(before[check.Remedy.Zone].Stirrups!.Spacing / check.Ratio);
        }

        foreach (var check in changed ? [] : failures.Where(check => check.Remedy.Kind == RemedyKind.MoreStirrups))
        {
            var isLargest = beam.Beam.Zones[check.Remedy.Zone].Stirrups.Size is not null || sizes.StirrupIndex == beam.Beam.Stock.Stirrups.Count - 1;
            var grows = stirrups[check.Remedy.Zone].Strengthen(check.Ratio < Comparison.NoCapacity ? check.Ratio : 1, mayCrowd: isLargest);
            NeedsLargerStirrups |= !grows && !isLargest;
            changed |= grows;
        }

        return changed;
    }
}
