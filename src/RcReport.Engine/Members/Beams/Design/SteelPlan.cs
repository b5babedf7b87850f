using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>The sizes that one attempt works with: one for each face, and one of stirrup, along the whole beam.</summary>
/// <param name="Top">The top bars.</param>
/// <param name="Bottom">The bottom bars.</param>
/// <param name="StirrupIndex">The stirrup's place among those in stock, from 0 for the smallest.</param>
internal sealed record Sizes(BarSize Top, BarSize Bottom, int StirrupIndex = 0)
{
    public BarSize this[Face face] => face == Face.Top ? Top : Bottom;
}

/// <summary>The trial steel of a whole beam: a plan for each face and each set of stirrups that the user left open.</summary>
internal sealed class SteelPlan
{
    private const int MaximumLegs = 12;
    private const int MaximumSideBars = 40;

    /// <summary>Legs closer than this leave no room for the bars that they hold, mm.</summary>
    private const double MinimumLegPitch = 70;

    private readonly PreparedBeam beam;
    private readonly Sizes sizes;
    private readonly Dictionary<(Place Zone, Face Face), FacePlan> faces = [];
    private readonly Dictionary<Place, int> sideCounts = [];
    private BarSize sideSize;

    private SteelPlan(PreparedBeam beam, Sizes sizes)
    {
        this.beam = beam;
        this.sizes = sizes;
        sideSize = beam.Beam.Stock.Bars[0];
    }

    /// <summary>The stirrups of each zone that has any.</summary>
    public Dictionary<Place, StirrupPlan> Stirrups { get; } = [];

    /// <summary>The volume of the main bars, with an allowance for handling. It serves only to compare plans.</summary>
    public double BarCost => faces.Sum(face => face.Value.Cost * CostedLength(beam, face.Key.Zone));

    /// <summary>As <see cref="BarCost"/>, with the legs of the stirrups.</summary>
    public double Cost => BarCost + Stirrups.Sum(zone => StirrupCost(zone.Key, zone.Value.Stirrups));

    /// <summary>A plan with the least steel that quick estimates allow.</summary>
    public static SteelPlan Start(PreparedBeam beam, Sizes sizes, FaceNeeds needs)
    {
        var plan = new SteelPlan(beam, sizes);
        foreach (var (zone, request) in beam.Beam.Zones)
        {
            plan.StartStirrups(zone, request.Stirrups);
            plan.StartBars(zone, request, needs);
        }

        return plan;
    }

    /// <summary>A zone's length. Given forces have none, so their span counts as much as its two supports.</summary>
    public static double CostedLength(PreparedBeam beam, Place zone)
    {
        var extent = beam.Demand.ExtentOf(zone);
        if (double.IsFinite(extent.To))
        {
            return extent.To - extent.From;
        }

        return zone.Kind == PlaceKind.Span ? 2 : 1;
    }

    /// <summary>The diameter of the stirrup that a zone's bars sit inside, mm.</summary>
    public static double StirrupDiameter(PreparedBeam beam, Place zone, int stirrupIndex) =>
        beam.Beam.Zones[zone].Stirrups switch
        {
            { IsNone: true } => 0,
            { Size: { } size } => size.Diameter,
            _ when NeedsStirrups(beam, zone) => beam.Beam.Stock.Stirrups[stirrupIndex].Diameter,
            _ => Cage.UsualStirrup,
        };

    /// <summary>The plan of a face; null where the user gave its bars.</summary>
    public FacePlan? BarsAt(Place zone, Face face) => faces.GetValueOrDefault((zone, face));

    /// <summary>Whether design may apply a remedy. What the user fixed is checked and reported, but is not design's to mend.</summary>
    public bool IsOpenTo(Remedy remedy) =>
        remedy.Kind switch
        {
            RemedyKind.None => false,
            RemedyKind.LargerSection => true,
            RemedyKind.MoreBars or RemedyKind.OtherBarSize => faces.ContainsKey((remedy.Zone, remedy.Face)),
            RemedyKind.MoreCompressionBars or RemedyKind.Stiffer => HasOpenFace(remedy.Zone),
            RemedyKind.MoreSideBars or RemedyKind.LargerSideBars => beam.Beam.Zones[remedy.Zone].Side.Layers is null,
            _ => Stirrups.GetValueOrDefault(remedy.Zone) is { IsGiven: false },
        };

    /// <summary>Whether a zone's stirrups can be no larger: the user fixed their size, or it is the largest in stock.</summary>
    public bool HasLargestStirrups(Place zone) =>
        beam.Beam.Zones[zone].Stirrups.Size is not null || sizes.StirrupIndex == beam.Beam.Stock.Stirrups.Count - 1;

    /// <summary>Adds a bar to each side face. False where there are too many already.</summary>
    public bool AddSideBars(Place zone)
    {
        var count = sideCounts.GetValueOrDefault(zone);
        if (count >= MaximumSideBars)
        {
            return false;
        }

        sideCounts[zone] = count + 2;
        return true;
    }

    /// <summary>Takes the next size of side bar along the whole beam. False where that changes nothing in this zone.</summary>
    public bool EnlargeSideBars(Place zone)
    {
        var larger = beam.Beam.Stock.Bars.FirstOrDefault(size => size.Diameter > sideSize.Diameter, sideSize);
        var changes = larger != sideSize && beam.Beam.Zones[zone].Side.Size is null;
        sideSize = larger;
        return changes;
    }

    /// <summary>Adds the bars that practice asks for beyond the checks, and returns the steel of every zone.</summary>
    public Dictionary<Place, Cage> Complete()
    {
        GiveEachLegABar();
        RunTopBarsToCantileverTips();
        RunBottomBarsThroughSimpleSpan();
        return beam.Demand.Zones.ToDictionary(zone => zone, CageOf);
    }

    /// <summary>The steel of one zone: what the user gave, and the plans for the rest.</summary>
    public Cage CageOf(Place zone)
    {
        var request = beam.Beam.Zones[zone];
        var top = request.Top.Layers ?? faces[(zone, Face.Top)].Layers;
        var bottom = request.Bottom.Layers ?? faces[(zone, Face.Bottom)].Layers;
        return new Cage(top, bottom)
        {
            Side = SideBarsOf(zone, request.Side),
            Stirrups = Stirrups.GetValueOrDefault(zone)?.Stirrups,
            StirrupDiameter = StirrupDiameter(beam, zone, sizes.StirrupIndex),
        };
    }

    /// <summary>Only given forces with no shear, no torque and no hinge call for no stirrups.</summary>
    private static bool NeedsStirrups(PreparedBeam beam, Place zone) =>
        beam.Demand is LineDemand
        || beam.Demand.HasTorque
        || beam.Beam.Seismic is { System: not SeismicSystem.SRPMB }
        || beam.Demand.Sites.Any(site => site.Zone == zone && beam.Demand.Shear(site) is not null);

    private void StartStirrups(Place zone, StirrupRequest request)
    {
        if (!request.IsNone && (request.Spacing is not null || NeedsStirrups(beam, zone)))
        {
            var size = request.Size ?? beam.Beam.Stock.Stirrups[sizes.StirrupIndex];
            Stirrups[zone] = new StirrupPlan(request, size, LegCountsThatFit(zone));
        }
    }

    private void StartBars(Place zone, ZoneRequest request, FaceNeeds needs)
    {
        foreach (var face in Faces.Both)
        {
            if (request[face].Layers is not null)
            {
                continue;
            }

            var need = needs.Of(zone, face, StirrupDiameter(beam, zone, sizes.StirrupIndex));
            var bars = FacePlan.Start(need, request[face].Size ?? sizes[face]);
            faces[(zone, face)] = bars;
            if (beam.Demand.Moment(zone, face) > 0 && Stirrups.TryGetValue(zone, out var stirrups))
            {
                stirrups.LimitSpacing(beam.Code.Shear.SpacingLimitByDepth(bars.Depth));
            }
        }
    }

    /// <summary>The numbers of legs that a zone's web has room for, from two upward.</summary>
    private List<int> LegCountsThatFit(Place zone)
    {
        var noBars = new Cage([], []) { StirrupDiameter = StirrupDiameter(beam, zone, sizes.StirrupIndex) };
        var layout = beam.LayoutOf(zone, noBars);
        var width = (layout.Concrete.Web?.Across.Width ?? 0) - (2 * layout.Cover);
        var mostLegs = Math.Clamp(1 + (int)(width / MinimumLegPitch), ClosedStirrup.Legs, MaximumLegs);

        List<int> counts = [];
        for (var legs = ClosedStirrup.Legs; legs <= mostLegs; legs++)
        {
            if (layout.InnerLegs(legs) is not null)
            {
                counts.Add(legs);
            }
        }

        return counts;
    }

    private bool HasOpenFace(Place zone) =>
        faces.ContainsKey((zone, Face.Top)) || faces.ContainsKey((zone, Face.Bottom));

    private double StirrupCost(Place zone, Stirrups stirrups) =>
        CostedLength(beam, zone) * stirrups.Legs * stirrups.Size.Area * beam.Section.Height.Value / stirrups.Spacing;

    private void GiveEachLegABar()
    {
        foreach (var bars in faces.Values)
        {
            var legs = Stirrups.GetValueOrDefault(bars.Zone)?.Stirrups.Legs ?? 0;
            bars.AddUpTo(Math.Min(bars.Across, legs));
        }
    }

    private void RunTopBarsToCantileverTips()
    {
        foreach (var bay in beam.Demand.Bays.Where(bay => bay.IsCantilever))
        {
            if (BarsAt(bay.Span, Face.Top) is { } inSpan && BarsAt(bay.Ends.First(), Face.Top) is { } atSupport)
            {
                inSpan.AddUpTo(atSupport.Count);
            }
        }
    }

    /// <summary>All the bottom bars of a lone simple span run to its supports.</summary>
    private void RunBottomBarsThroughSimpleSpan()
    {
        var isSimpleSpan = beam.Demand is LineDemand { Analysis.Hand.IsSimpleSpan: true };
        if (!isSimpleSpan || BarsAt(Place.Span(0), Face.Bottom) is not { } midspan)
        {
            return;
        }

        foreach (var support in beam.Demand.Bays[0].Ends)
        {
            BarsAt(support, Face.Bottom)?.AddUpTo(midspan.Count);
        }
    }

    private BarSet? SideBarsOf(Place zone, FaceRequest request)
    {
        if (request.Layers is { } given)
        {
            return given is [{ Bars: [var set] }] ? set : null;
        }

        return sideCounts.TryGetValue(zone, out var count) ? new BarSet(count, request.Size ?? sideSize) : null;
    }
}
