using System.Text.RegularExpressions;
using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Structures;

/// <summary>Reads what floors and frames share.</summary>
internal static partial class StructureReader
{
    public static readonly string[] Keys =
    [
        .. IdentityReader.Keys,
        "concrete",
        "steel",
        "cover",
        "exposure",
        "combinations",
        "design",
        "self_weight",
        "stiffness",
        "deflection",
        "loads",
        "bars",
        "stirrups",
    ];

    private static readonly Place[] Zones = [Place.Support(0), Place.Span(0), Place.Support(1)];

    /// <summary>Keys named after types, such as X1, hold that type's steel. Otherwise `bars` and `stirrups` are for every type.</summary>
    public static (
        MemberBasis Basis,
        IReadOnlyDictionary<Place, ZoneRequest> Zones,
        Dictionary<string, TypeRequest> Types
    ) Basis(Fields fields, Edition? code)
    {
        var given = Array
            .FindAll<string>(["bars", "stirrups"], fields.Has)
            .Select(key => (Key: key, Value: fields.Optional(key, node => node)))
            .Where(one => one.Value is not null)
            .ToList();
        static IEnumerable<Entry> ByType(Node? node) =>
            node is Mapping map && map.Entries.Any(entry => TypeName().IsMatch(entry.Key.Value)) ? map.Entries : [];
        TypeRequest For(string? type, Location location)
        {
            var own = given
                .Select(one =>
                    (
                        one.Key,
                        Value: type is null
                            ? ByType(one.Value).Any()
                                ? null
                                : one.Value
                            : ByType(one.Value).FirstOrDefault(entry => entry.Is(type))?.Value
                    )
                )
                .Where(one => one.Value is not null)
                .Select(one => new Entry(new(one.Value!.Location, one.Key), one.Value))
                .ToList();
            var width =
                type is not null && fields.Has("rib") && own.Find(entry => entry.Is("stirrups"))?.Value is Mapping zones
                    ? zones.Find("end_width")
                    : null;
            own = own.ConvertAll(entry =>
                entry.Value is Mapping map
                    ? entry with
                    {
                        Value = map with { Entries = [.. map.Entries.Where(inner => inner != width)] },
                    }
                    : entry
            );
            return Steel(new Fields(fields.Reading, new Mapping(location, own), "bars", "stirrups")) with
            {
                EndWidth = width is null
                    ? null
                    : fields.Reading.Try<double?>(() =>
                        QuantityReader.Read(fields.Reading, width.Value, NumberRange.Size).Value
                    ),
            };
        }

        var types = given
            .SelectMany(one => ByType(one.Value))
            .DistinctBy(entry => entry.Key.Value.ToUpperInvariant())
            .ToDictionary(
                entry => entry.Key.Value.ToUpperInvariant(),
                entry => For(entry.Key.Value, entry.Key.Location)
            );
        return (BasisReader.Read(fields, code), For(null, fields.Node.Location).Zones, types);
    }

    public static TypeRequest Steel(Fields fields) =>
        new(
            new ReinforcementReader(fields.Reading, Zones).Read(fields),
            fields.Has("bars"),
            fields.Has("stirrups"),
            fields.Node.Location
        );

    public static DeflectionOptions Deflection(Fields fields) =>
        fields.Optional("deflection", node =>
            LineReader.Deflection(fields.Reading, node) is var options
            && (options.Method == DeflectionMethod.Code || !fields.Owns("deflection"))
                ? options
                : throw node.Error("errors.inapplicable_key", "method")
        ) ?? DeflectionOptions.Usual;

    public static Axis? Direction(Fields fields) => fields.Value("direction", Keywords.Choose<Axis>);

    /// <summary>Refuses loads that no combination takes, and a structure with none.</summary>
    public static T? Close<T>(Fields fields, T structure)
        where T : Structure
    {
        if (fields.IsSound)
        {
            BeamReader.CheckCases(fields, structure.Basis, structure.Cases);
        }

        return fields.Close()
            ? structure with
            {
                Basis = structure.Basis with { Warnings = [.. fields.Reading.MemberWarnings] },
            }
            : null;
    }

    [GeneratedRegex("^(XY|[XY][0-9]*)$", RegexOptions.IgnoreCase)]
    private static partial Regex TypeName();
}
