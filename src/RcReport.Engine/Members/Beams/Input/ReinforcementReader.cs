using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>Reads `bars` and `stirrups`. A numbered place (support2) overrides its kind (support), which overrides the beam's own.</summary>
internal sealed class ReinforcementReader(Reading reading, IReadOnlyList<Place> zones)
{
    private static readonly string[] FaceKeys = ["top", "bottom", "side"];

    private readonly string[] placeKeys = zones is [{ Kind: PlaceKind.Member }]
        ? []
        : ["support", "span", .. zones.Select(zone => zone.ToString())];

    public Dictionary<Place, ZoneRequest> Read(Fields beam)
    {
        var bars = beam.Optional("bars", Bars);
        var stirrups = beam.Optional("stirrups", Stirrups) ?? [];
        FaceRequest Face(Place zone, string face) =>
            bars is null ? FaceRequest.Designed : Lookup(bars, zone, face) ?? FaceRequest.Bare;
        return zones.ToDictionary(
            zone => zone,
            zone => new ZoneRequest(
                Face(zone, "top"),
                Face(zone, "bottom"),
                Face(zone, "side"),
                Lookup(stirrups, zone, "") ?? new()
            )
        );
    }

    private static T? Lookup<T>(Dictionary<(string Place, string Face), T> given, Place zone, string face)
        where T : class =>
        given.GetValueOrDefault((zone.ToString(), face))
        ?? given.GetValueOrDefault((zone.Kind == PlaceKind.Span ? "span" : "support", face))
        ?? given.GetValueOrDefault(("", face));

    private Dictionary<(string, string), FaceRequest> Bars(Node node)
    {
        if (node is Scalar)
        {
            var any = new FaceRequest(
                null,
                BarNotation.Bars(node) is (null, var size) ? size : throw node.Error("errors.bars_face", node.Text)
            );
            return new()
            {
                [("", "top")] = any,
                [("", "bottom")] = any,
                [("", "side")] = FaceRequest.Designed,
            };
        }

        Dictionary<(string, string), FaceRequest> faces = [];
        Fields ReadFaces(Fields fields, string place)
        {
            foreach (var key in FaceKeys)
            {
                if (fields.Optional(key, value => key == "side" ? Side(value) : Face(value)) is { } face)
                {
                    faces[(place, key)] = face;
                }
            }

            return fields;
        }

        var whole = ReadFaces(new(reading, node, [.. FaceKeys, .. placeKeys]), "");
        foreach (var place in placeKeys)
        {
            whole.Optional(place, value => ReadFaces(new(reading, value, FaceKeys), place));
        }

        return faces;
    }

    private Dictionary<(string, string), StirrupRequest> Stirrups(Node node)
    {
        if (node is Scalar || placeKeys.Length == 0)
        {
            return new() { [("", "")] = BarNotation.Stirrups(node) };
        }

        var fields = new Fields(reading, node, placeKeys);
        return placeKeys
            .Select(place => (Place: place, Request: fields.Optional(place, BarNotation.Stirrups)))
            .Where(given => given.Request is not null)
            .ToDictionary(given => (given.Place, ""), given => given.Request!);
    }

    private static FaceRequest Side(Node node) =>
        node is Sequence { Nodes: [] }
            ? FaceRequest.Bare
            : BarNotation.Bars(node) switch
            {
                (null, var size) => new(null, size),
                ({ } count, var size) when count % 2 == 0 => new([
                    new([new(count, size)]) { Location = node.Location },
                ]),
                _ => throw node.Error("errors.side_bars", node.Text),
            };

    private FaceRequest Face(Node node) =>
        node is Scalar && BarNotation.Bars(node) is (null, var size)
            ? new(null, size)
            : new(reading.Each(node is Sequence list ? list.Nodes : [node], Layer, Limits.Parts));

    private Layer? Layer(Node node)
    {
        if (node is Scalar)
        {
            return new([BarNotation.Set(node)]) { Location = node.Location };
        }

        var fields = new Fields(reading, node, "bars", "area", "depth");
        if (fields.OneOf("bars", "area") == "area")
        {
            fields.Require("depth");
        }

        var bars = fields.Optional("bars", list => reading.Each(list.OneOrMore, BarNotation.Set, Limits.Parts)) ?? [];
        if (bars.DistinctBy(set => set.Size.IsPlain).Count() > 1)
        {
            fields.Refuse(fields.At("bars"), "errors.mixed_kinds");
        }

        var layer = new Layer(
            bars,
            fields.Measure("area", NumberRange.SteelArea),
            fields.Measure("depth", NumberRange.Detail)
        )
        {
            Location = node.Location,
        };
        return fields.Close() ? layer : null;
    }
}
