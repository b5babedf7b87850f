using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>One zone of one type of beam, by the type's name.</summary>
internal readonly record struct TypeZone(string Type, Place Zone);

/// <summary>
/// The types of beam along a grid line, and the ends at which they meet. The types of a line differ in their span
/// alone, so every line that has one of them has them all, in the same order.
/// </summary>
/// <param name="bays">The name of each bay's type, from the first column.</param>
/// <param name="beams">Each of those types as a beam, with the steel that the user asked for.</param>
internal sealed class TypeLine(IReadOnlyList<string> bays, IReadOnlyDictionary<string, Beam> beams)
{
    /// <summary>Each type once.</summary>
    public IReadOnlyList<string> Types { get; } = [.. bays.Distinct()];

    /// <summary>The zones of each type in turn, from left to right.</summary>
    public IEnumerable<TypeZone> Zones => Types.SelectMany(ZonesOf);

    /// <summary>The sets of ends that columns join, directly or through other beams of their types. Each has one set of bars.</summary>
    public IReadOnlyList<List<TypeZone>> Joints { get; } = JointsOf(bays);

    public Stock Stock => beams[Types[0]].Stock;

    /// <summary>What the user asked for in a zone.</summary>
    public ZoneRequest Asked(TypeZone zone) => beams[zone.Type].Zones[zone.Zone];

    /// <summary>The length of beam along the line that a zone stands for, mm.</summary>
    public double LengthOf(TypeZone zone)
    {
        var forces = beams[zone.Type].Forces!;
        var inMiddle = forces.ClearSpan!.Value.Value - (2 * forces.SupportZone);
        var length = zone.Zone.Kind == PlaceKind.Span ? inMiddle : forces.SupportZone;
        return bays.Count(type => type == zone.Type) * length;
    }

    /// <summary>A type as a beam that stands in this line.</summary>
    /// <param name="type">Its name.</param>
    /// <param name="requests">The steel to ask for.</param>
    /// <param name="cages">The steel of the whole line; null where it is not known yet.</param>
    public Beam BeamOf(
        string type,
        IReadOnlyDictionary<TypeZone, ZoneRequest> requests,
        IReadOnlyDictionary<TypeZone, Cage>? cages
    ) =>
        beams[type] with
        {
            Zones = PartOf(type, requests),
            SharedCages = cages is null || Types.Count == 1 ? [] : [.. Zones.Select(zone => cages[zone])],
        };

    /// <summary>Of the values for all zones of the line, those of one type.</summary>
    public Dictionary<Place, T> PartOf<T>(string type, IReadOnlyDictionary<TypeZone, T> values) =>
        ZonesOf(type).ToDictionary(zone => zone.Zone, zone => values[zone]);

    private static List<List<TypeZone>> JointsOf(IReadOnlyList<string> bays)
    {
        List<List<TypeZone>> joints = [];
        foreach (var (before, after) in bays.Zip(bays.Skip(1)))
        {
            TypeZone[] ends = [new(before, Place.Support(1)), new(after, Place.Support(0))];
            var touched = joints.FindAll(joint => joint.Intersect(ends).Any());
            joints.RemoveAll(touched.Contains);
            joints.Add([.. touched.SelectMany(joint => joint).Union(ends)]);
        }

        return joints;
    }

    private IEnumerable<TypeZone> ZonesOf(string type) =>
        beams[type].Forces!.Zones.Select(zone => new TypeZone(type, zone));
}
