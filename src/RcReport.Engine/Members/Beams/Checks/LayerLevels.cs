using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// A bar is straight, so it has one depth in all the zones that it runs through: the furthest from its face that any
/// of them asks. This lifts the layers of the others to it, before any strength is checked. Lengths are in mm.
/// </summary>
/// <param name="beam">The beam.</param>
/// <param name="cages">Its zones from left to right, with no layer lifted; in a frame, those of each type of its line.</param>
internal sealed class LayerLevels(PreparedBeam beam, List<Cage> cages)
{
    /// <summary>Depths that differ by less than this are the same.</summary>
    private const double Tolerance = 1e-6;

    private readonly List<Cage> line = [.. cages];

    /// <summary>The same zones, with their layers lifted. Each rests on those outside it, so the outermost come first.</summary>
    public List<Cage> Level()
    {
        foreach (var face in Faces.Both.Where(MayDiffer))
        {
            for (var index = 0; index < line.Max(cage => cage[face].Count); index++)
            {
                LevelLayer(face, index);
            }
        }

        return line;
    }

    /// <summary>Bars of one size, stacked inside one size of stirrup in an upright web, are level already.</summary>
    private bool MayDiffer(Face face)
    {
        var layers = line.SelectMany(cage => cage[face]).ToList();
        var isPlain =
            !beam.Section.Solid.IsTapered
            && line.TrueForAll(cage => cage.StirrupDiameter == line[0].StirrupDiameter)
            && layers.TrueForAll(layer => layer.Depth is null && layer.LargestDiameter == layers[0].LargestDiameter);
        return !isPlain && line.TrueForAll(cage => cage.HasSizes);
    }

    private void LevelLayer(Face face, int index)
    {
        var zones = Enumerable.Range(0, line.Count).Where(zone => index < line[zone][face].Count).ToList();
        var own = zones.ToDictionary(zone => zone, zone => OffsetOf(zone, face, index));
        foreach (var zone in zones)
        {
            var lift = RunThrough(zone, zones, face, index).Max(other => own[other]) - own[zone];
            if (lift > Tolerance)
            {
                List<Layer> layers = [.. line[zone][face]];
                layers[index] = layers[index] with { Lift = Math.Round(lift, 9) };
                line[zone] = face == Face.Top ? line[zone] with { Top = layers } : line[zone] with { Bottom = layers };
            }
        }
    }

    /// <summary>From a face to the centre of one of its layers.</summary>
    private double OffsetOf(int zone, Face face, int index)
    {
        var layout = beam.LayoutOf(beam.Demand.Zones[0], line[zone]);
        return layout.DepthFrom(face, layout.On(face).ElementAt(index));
    }

    /// <summary>The zones that a layer's bars tie to one zone, directly or through others.</summary>
    private List<int> RunThrough(int start, List<int> zones, Face face, int index)
    {
        bool ShareBars(int one, int other) =>
            line[one][face][index].Bars.Any(set => line[other][face][index].CountOf(set.Size) > 0);

        List<int> reached = [start];
        for (var i = 0; i < reached.Count; i++)
        {
            var from = reached[i];
            reached.AddRange([.. zones.Except(reached).Where(zone => Meet(from, zone) && ShareBars(from, zone))]);
        }

        return reached;
    }

    /// <summary>Neighbours meet. In a frame, any two ends of a line's types are taken to meet at some column.</summary>
    private bool Meet(int one, int other)
    {
        const int ZonesOfType = 3;
        static bool IsEnd(int zone) => zone % ZonesOfType != Place.Span(0).Rank;
        return Math.Abs(one - other) == 1 || (beam.Beam.Forces?.Joints is not null && IsEnd(one) && IsEnd(other));
    }
}
