using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The steel at one face that runs a whole span. A bar does so only if every zone has one in its place, and where
/// their sizes differ, the lap carries only the smallest.
/// </summary>
internal sealed class ThroughSteel(CheckedZones zones, Bay bay, Face face)
{
    /// <summary>Areas that differ by less than this are the same, mm².</summary>
    private const double Tolerance = 1e-3;

    /// <summary>Whether less runs through than even this zone has.</summary>
    public bool IsLessThanIn(Place zone) => Area() < zones.StepsOf(zone).AreaOn(face) - Tolerance;

    /// <summary>Records its area, as that of the <paramref name="leanest"/> zone where all of those bars run through.</summary>
    public Step Record(Sheet sheet, string name, Place leanest) =>
        IsLessThanIn(leanest)
            ? sheet.Solved(name, Area(), Unit.Mm2, Source.Geometry, [])
            : sheet.Step(name, zones.StepsOf(leanest).Area(face), Source.Geometry, Unit.Mm2);

    /// <summary>In mm². Steel that is given as an area has no places, so the leanest zone's counts.</summary>
    private double Area()
    {
        if (!bay.Zones.All(zone => zones.Cages[zone].HasSizes))
        {
            return bay.Zones.Min(zone => zones.StepsOf(zone).AreaOn(face));
        }

        var area = 0.0;
        foreach (var (index, layer) in zones.StepsOf(bay.Span).Layout.On(face).Index())
        {
            area += layer.Lanes.Sum(lane => bay.Zones.Min(zone => AreaAt(zone, index, lane)));
        }

        return area;
    }

    /// <summary>The area of a zone's bar in one place; 0 where the place is empty.</summary>
    private double AreaAt(Place zone, int layer, Lane place)
    {
        var lanes = zones.StepsOf(zone).Layout.On(face).ElementAtOrDefault(layer)?.Lanes ?? [];
        return lanes.Where(lane => Lanes.AreSame(lane.Share, place.Share)).Sum(lane => lane.Size.Area);
    }
}
