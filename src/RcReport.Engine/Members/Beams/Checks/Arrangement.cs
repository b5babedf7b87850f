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
        var own = zones.Select(zone => cages[zone]).ToList();
        if (beam.Beam is { SharedCages.Count: > 0, Forces.IsCantilever: true })
        {
            // Every beam of a line has three places among the shared cages, so a cantilever's root stands twice.
            own.Add(own[0]);
        }
        var first = PlaceAmong(beam.Beam.SharedCages, own);
        List<Cage> inOrder = [.. beam.Beam.SharedCages];

        // Its own cages may know more than the shared copies do, such as that a layer stays in the web.
        inOrder.RemoveRange(first, Math.Min(own.Count, inOrder.Count - first));
        inOrder.InsertRange(first, own);

        var plan = LanePlan.For(inOrder, db => LeastPitch(beam, inOrder, db));
        var line = inOrder.ConvertAll(plan.Arrange);
        if (beam.Demand.Outlines is not null)
        {
            line = WithSideRange(beam, new LayerLevels(beam, line).Level());
        }

        return zones.Zip(line.Skip(first)).ToDictionary();
    }

    /// <summary>Side bars run straight, so they keep clear of the innermost layers of every zone.</summary>
    private static List<Cage> WithSideRange(PreparedBeam beam, List<Cage> line)
    {
        if (line.TrueForAll(cage => cage.Side is null))
        {
            return line;
        }

        var ranges = line.ConvertAll(cage => beam.LayoutOf(beam.Demand.Zones[0], cage).BetweenFaces);
        var range = (ranges.Max(one => one.From), ranges.Min(one => one.To));
        return line.ConvertAll(cage => cage with { SideRange = range });
    }

    /// <summary>
    /// Where a beam's zones start among those that it shares its bars with, so that all plan from the very same list.
    /// A trial of other bars comes after them.
    /// </summary>
    private static int PlaceAmong(IReadOnlyList<Cage> shared, List<Cage> own)
    {
        bool IsOwn(Cage[] beam) => beam.Zip(own).All(zone => zone.First.HasSameSteelAs(zone.Second.Unplaced()));
        return own.Count * shared.Chunk(own.Count).TakeWhile(beam => !IsOwn(beam)).Count();
    }

    /// <summary>The least distance between the centres of bars of one diameter, as a share of their layer's width.</summary>
    private static double LeastPitch(PreparedBeam beam, List<Cage> cages, double db)
    {
        var margin = beam.Materials.Cover.Value + cages.Max(cage => cage.StirrupDiameter) + (db / 2);
        var room = beam.Section.Solid.RoomAt(beam.Section.Height.Value / 2, margin).Width;
        return (db + Math.Max(db, beam.Clearances.BetweenBars)) / Math.Max(1, room);
    }
}
