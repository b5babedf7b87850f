using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Gives the bars of a beam's zones their places in the section, so that each can run on from zone to zone.</summary>
internal static class Arrangement
{
    public static IReadOnlyDictionary<Place, Cage> Of(PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        var zones = beam.Demand.Zones;
        var inOrder = WithNeighbours(beam.Beam.SharedCages, [.. zones.Select(zone => cages[zone])]);
        var plan = LanePlan.For(inOrder, db => LeastPitch(beam, inOrder, db));
        var arranged = zones.ToDictionary(zone => zone, zone => plan.Arrange(cages[zone]));
        if (beam.Demand.Outlines is null || inOrder.TrueForAll(cage => cage.Side is null))
        {
            return arranged;
        }

        // Side bars run straight, so they keep clear of the innermost layers of every zone.
        var ranges = inOrder.ConvertAll(cage => beam.LayoutOf(zones[0], cage).BetweenFaces);
        var range = (ranges.Max(one => one.From), ranges.Min(one => one.To));
        return arranged.ToDictionary(zone => zone.Key, zone => zone.Value with { SideRange = range });
    }

    /// <summary>Beams that share their bars plan from the very same list. Only a trial of other bars adds to it.</summary>
    private static List<Cage> WithNeighbours(IReadOnlyList<Cage> shared, List<Cage> own)
    {
        bool IsOwn(Cage[] beam) => beam.Zip(own).All(zone => zone.First.HasSameSteelAs(zone.Second.Unplaced()));
        return shared.Chunk(own.Count).Any(IsOwn) ? [.. shared] : [.. shared, .. own];
    }

    /// <summary>The least distance between the centres of bars of one diameter, as a share of their layer's width.</summary>
    private static double LeastPitch(PreparedBeam beam, List<Cage> cages, double db)
    {
        var margin = beam.Materials.Cover.Value + cages.Max(cage => cage.StirrupDiameter) + (db / 2);
        var room = beam.Section.Solid.RoomAt(beam.Section.Height.Value / 2, margin).Width;
        return (db + Math.Max(db, beam.Clearances.BetweenBars)) / Math.Max(1, room);
    }
}
