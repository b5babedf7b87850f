using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>One span of a checked beam, as cutting its bars sees it. Positions run from its left support, in mm.</summary>
internal sealed class SpanView(BeamChecks checks, Bay bay, SpanOutline outline)
{
    public BeamChecks Checks { get; } = checks;

    public Bay Bay { get; } = bay;

    public SpanOutline Outline { get; } = outline;

    public CheckedZones Zones => Checks.Zones;

    public PreparedBeam Beam => Zones.Beam;

    public Edition Code => Beam.Code;

    /// <summary>Its stretches, from left to right.</summary>
    public IReadOnlyList<ShearSite> Sites { get; } =
    [.. checks.Zones.Beam.Demand.Sites.Where(site => site.Span == bay.Span)];

    public ShearSite Middle => Sites.First(site => site.Stretch == Stretch.Middle);

    /// <summary>The edition keeps laps out of this beam's hinges, and asks for hoops over them.</summary>
    public bool RestrictsLaps =>
        Beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && Code.Has(SeismicRules.SpecialFrameLapsClause);

    /// <summary>It is in a frame whose beams are meant to yield beside their supports.</summary>
    public bool HasHinges => Beam.Beam.HasHinges;

    /// <summary>The stretch beside one support; null at a free end.</summary>
    public ShearSite? End(Stretch side) => Sites.FirstOrDefault(site => site.Stretch == side);

    /// <summary>The stretch that a position lies in. One inside a support belongs to the stretch beside it.</summary>
    public ShearSite SiteAt(double x) => Sites.FirstOrDefault(site => x <= site.To) ?? Sites[^1];

    /// <summary>How far from a support's face the beam may yield in an earthquake, and so needs hoops.</summary>
    public double HingeReach(Stretch side) => End(side) is { } site ? Checks.HoopReach(site) : 0;

    /// <summary>False for the bars that yield in a hinge within the span.</summary>
    public bool MayLapIn(BarRole role) => role != BarRole.Bottom || !Checks.YieldsWithin(Bay.Span);

    /// <summary>The part of the span that lies between its hinges. It is empty where its width is negative.</summary>
    public Interval ClearOfHinges =>
        new(Outline.LeftFace + HingeReach(Stretch.Left), Outline.RightFace - HingeReach(Stretch.Right));

    /// <summary>The bars at one face of a zone, each with its layer, its place and its size.</summary>
    public List<ZoneBar> BarsIn(Place zone, Face face)
    {
        var layout = Zones.StepsOf(zone).Layout;
        List<ZoneBar> bars = [];
        foreach (var (index, layer) in layout.On(face).Index())
        {
            foreach (var lane in layer.Lanes)
            {
                var centre = new Point(layer.XOf(lane) - layout.CentreLine, layer.Depth);
                bars.Add(new ZoneBar(index, lane, centre) { IsInFlange = layer.IsInFlange });
            }
        }

        return bars;
    }
}

/// <summary>A bar as one zone's section has it. Its centre is from the web's centre line and the top face, mm.</summary>
internal sealed record ZoneBar(int Layer, Lane Lane, Point Centre)
{
    public BarSize Size => Lane.Size;

    public bool IsInFlange { get; init; }

    /// <summary>The bar in the same place among another zone's; null where that place is empty.</summary>
    public ZoneBar? Among(List<ZoneBar> others) =>
        others.Find(other => other.Layer == Layer && Lanes.AreSame(other.Lane.Share, Lane.Share));

    /// <summary>Whether the next zone has no bar in this place, or a lesser one, so that this one has to stop.</summary>
    public bool Exceeds(ZoneBar? next) =>
        next is null || (Size.Diameter, next.Size.IsPlain).CompareTo((next.Size.Diameter, Size.IsPlain)) > 0;
}
