using System.Text.RegularExpressions;
using RcReport.Engine.Codes;

namespace RcReport.Engine.Input;

/// <summary>Reads what floors and frames share.</summary>
internal static partial class StructureReader
{
    public static readonly string[] Keys = ["name", "code", "concrete", "steel", "cover", "exposure", "combinations", "design", "reference", "self_weight", "stiffness", "deflection", "loads", "bars", "stirrups"];

    private static readonly Place[] Zones = [Place.Support(0), Place.Span(0), Place.Support(1)];

    /// <summary>Keys named after types, such as X1, hold that type's steel. Otherwise `bars` and `stirrups` are for every type.</summary>
    public static (Beam Basis, Dictionary<string, TypeRequest> Types) Basis(Fields fields, Edition? code)
    {
        var given = Array.FindAll<string>(["bars", "stirrups"], fields.Has).Select(key => (Key: key, Value: fields.Optional(key, node => node))).Where(one => one.Value is not null).ToList();
        static IEnumerable<Entry> ByType(Node? node) => node is Mapping map && map.Entries.Any(entry => TypeName().IsMatch(entry.Key.Value)) ? map.Entries : [];
        Dictionary<Place, ZoneRequest> For(string? type) => Steel(fields.Reading, new Mapping(fields.Node.Location,
        [
            .. given.Select(one => (one.Key, Value: ByType(one.Value).Any() ? ByType(one.Value).FirstOrDefault(entry => entry.Key.Value == type)?.Value : one.Value))
                .Where(one => one.Value is not null).Select(one => new Entry(new(one.Value!.Location, one.Key), one.Value)),
        ]));
        var types = given.SelectMany(one => ByType(one.Value)).DistinctBy(entry => entry.Key.Value).ToDictionary(entry => entry.Key.Value, entry => new TypeRequest(For(entry.Key.Value), entry.Key.Location));
        return (BeamReader.Basis(fields, code) with { Zones = For(null) }, types);
    }

    public static Dictionary<Place, ZoneRequest> Steel(Fields fields) => new ReinforcementReader(fields.Reading, Zones).Read(fields);

    public static DeflectionOptions Deflection(Fields fields) => fields.Optional("deflection", node => LineReader.Deflection(fields.Reading, node) is var options
        && (options.Method == DeflectionMethod.Code || !fields.Owns("deflection")) ? options : throw node.Error("errors.inapplicable_key", "method")) ?? DeflectionOptions.Usual;

    public static Axis? Direction(Fields fields, string key = "direction") => fields.Value(key, Words.Choose<Axis>);

    /// <summary>Refuses loads that no combination takes, and a structure with none.</summary>
    public static T? Close<T>(Fields fields, T structure)
        where T : Structure
    {
        if (fields.IsSound)
        {
            BeamReader.CheckCases(fields, structure.Basis, structure.Cases);
        }

        return fields.Close() ? structure with { Basis = structure.Basis with { Warnings = [.. fields.Reading.MemberWarnings] } } : null;
    }

    private static Dictionary<Place, ZoneRequest> Steel(Reading reading, Mapping keys) => Steel(new Fields(reading, keys, "bars", "stirrups"));

    [GeneratedRegex("^(XY|[XY][0-9]*)$")]
    private static partial Regex TypeName();
}
