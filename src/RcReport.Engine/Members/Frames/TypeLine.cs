using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>One zone of one type of beam, by the type's name.</summary>
internal readonly record struct TypeZone(string Type, Place Zone);

/// <summary>
/// The types of beam that bars run through, and the ends at which they meet. In a full box they are those of one grid line. In
/// a building a type may stand in several unlike lines, which are then designed as one.
/// </summary>
/// <param name="lines">The lines that share types.</param>
/// <param name="beams">Each of those types as a beam, with the steel that the user asked for.</param>
internal sealed class TypeLine(IReadOnlyList<FrameLine> lines, IReadOnlyDictionary<string, Beam> beams)
{
    /// <summary>Each type once.</summary>
    public IReadOnlyList<string> Types { get; } =
    [.. lines.SelectMany(line => line.Types).Select(type => type.Name).Distinct()];

    /// <summary>The zones of each type in turn, from left to right.</summary>
    public IEnumerable<TypeZone> Zones => Types.SelectMany(ZonesOf);

    /// <summary>The sets of ends that supports join, directly or through other beams of their types. Each has one set of bars.</summary>
    public IReadOnlyList<List<TypeZone>> Joints { get; } = JointsOf(lines);

    public Stock Stock => beams[Types[0]].Stock;

    /// <summary>What the user asked for in a zone.</summary>
    public ZoneRequest Asked(TypeZone zone) => beams[zone.Type].Zones[zone.Zone];

    /// <summary>The length of beam along the lines that a zone stands for, mm.</summary>
    public double LengthOf(TypeZone zone)
    {
        var forces = beams[zone.Type].Forces!;
        var inMiddle = forces.ClearSpan!.Value.Value - (forces.Joints!.Count * forces.SupportZone);
        var length = zone.Zone.Kind == PlaceKind.Span ? inMiddle : forces.SupportZone;
        return lines.Sum(line => line.Types.Count(type => type.Name == zone.Type)) * length;
    }

    /// <summary>A type as a beam that stands in these lines.</summary>
    /// <param name="type">Its name.</param>
    /// <param name="requests">The steel to ask for.</param>
    /// <param name="cages">The steel of all the types; null where it is not known yet.</param>
    public Beam BeamOf(
        string type,
        IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
        IReadOnlyDictionary<TypeZone, Cage>? cages
    ) =>
        beams[type] with
        {
            Zones = PartOf(type, requests),
            SharedCages =
                cages is null || Types.Count == 1
                    ? []
                    : [.. Types.SelectMany(ThreeZonesOf).Select(zone => cages[zone])],
        };

    /// <summary>Of the values for all zones of the lines, those of one type.</summary>
    public Dictionary<Place, T> PartOf<T>(string type, IReadOnlyDictionary<TypeZone, T> values) =>
        ZonesOf(type).ToDictionary(zone => zone.Zone, zone => values[zone]);

    private static List<List<TypeZone>> JointsOf(IReadOnlyList<FrameLine> lines)
    {
        List<List<TypeZone>> joints = [];
        foreach (var (before, after) in lines.SelectMany(line => line.Beams.Zip(line.Beams.Skip(1))))
        {
            TypeZone[] ends =
            [
                new(before.Type.Name, before.ZoneAt(end: 1)),
                new(after.Type.Name, after.ZoneAt(end: 0)),
            ];
            var touched = joints.FindAll(joint => joint.Intersect(ends).Any());
            joints.RemoveAll(touched.Contains);
            joints.Add([.. touched.SelectMany(joint => joint).Union(ends)]);
        }

        return joints;
    }

    private IEnumerable<TypeZone> ZonesOf(string type) =>
        beams[type].Forces!.Zones.Select(zone => new TypeZone(type, zone));

    /// <summary>A cantilever's root stands twice, so that every type has three places among the shared cages.</summary>
    private IEnumerable<TypeZone> ThreeZonesOf(string type) =>
        beams[type].Forces!.IsCantilever ? ZonesOf(type).Append(new(type, Place.Support(0))) : ZonesOf(type);
}
