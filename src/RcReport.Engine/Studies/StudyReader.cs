using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Studies;

/// <summary>Reads a study by reading its member again with each combination of values in place, so a bad value gets the member's own error.</summary>
internal static class StudyReader
{
    public const int MostVariants = 200;

    /// <summary>The keys whose short form stands for one of their own keys.</summary>
    private static readonly Dictionary<string, string> ShortForms = new(StringComparer.OrdinalIgnoreCase)
    {
        ["concrete"] = "fc",
        ["steel"] = "fy",
        ["deflection"] = "method",
        ["seismic"] = "system",
        ["columns"] = "section",
        ["beams"] = "section",
        ["slab"] = "thickness",
        ["supports"] = "type",
    };

    public static Study? Read(Reading reading, Node node, IReadOnlyDictionary<string, MemberSource> members)
    {
        var fields = new Fields(reading, node, "id", "name", "member", "vary", "results");
        Array.ForEach(["id", "member", "vary", "results"], fields.Require);
        var (id, name) = (fields.Text("id"), fields.Text("name"));
        var member = fields.Optional("member", word =>
            members.ContainsKey(word.Text) || members.Count == 0
                ? word.Text
                : throw word.Error("errors.unknown_member", word.Text, Keywords.Nearest(word.Text, [.. members.Keys]))
        );
        var keys = fields.Optional("vary", value =>
            value is Mapping { Entries.Count: > 0 } map
                ? map
                    .Entries.Select(entry =>
                        (
                            entry.Key,
                            Values: entry.Value.Items.Count > 0
                                ? entry.Value.Items
                                : throw entry.Value.Error("errors.empty_list")
                        )
                    )
                    .ToList()
                : throw value.Error("errors.expected_keys", "section, code, concrete.fc, …")
        );
        var results = fields.Optional("results", list =>
            list.OneOrMore.Select(item => (item.Text, item.Location)).DistinctBy(result => result.Text).ToList()
        );
        if (keys?.Aggregate(1.0, (count, key) => count * key.Values.Count) > MostVariants)
        {
            fields.Refuse(fields.At("vary"), "errors.too_many_variants", MostVariants);
        }

        if (!fields.Close() || !members.TryGetValue(member!, out var source))
        {
            return null;
        }

        var combinations = keys!.Aggregate(new List<Node[]> { Array.Empty<Node>() }, (sofar, key) =>
            [.. sofar.SelectMany(values => key.Values.Select(Node[] (value) => [.. values, value]))]
        );
        var variants = combinations.ConvertAll(values =>
            reading.Try(() =>
                source.Read(
                    keys!
                        .Zip(values)
                        .Aggregate(source.Node, (changed, one) =>
                            With(changed, one.First.Key, one.First.Key.Value.Split('.'), one.Second)
                        )
                )
                    is { } read
                    ? new Variant([.. values.Select(Written)], read)
                    : null
            )
        );
        return variants.Contains(null)
            ? null
            : new(id!, name, member!, [.. keys!.Select(key => key.Key.Value)], variants!, results!)
            {
                LastCount = keys![^1].Values.Count,
            };
    }

    /// <summary>A path names keys, and items of lists counted from 1: `loads.2.uniform`.</summary>
    private static Node With(Node node, Scalar key, string[] path, Node value, string? shortForm = null)
    {
        if (path.Length == 0)
        {
            return value;
        }

        if (node is Sequence list)
        {
            var index = Keywords.Index(key with { Value = path[0] }, list.Nodes.Count);
            return list with
            {
                Nodes =
                [
                    .. list.Nodes.Select((item, i) => i == index ? With(item, key, path[1..], value, shortForm) : item),
                ],
            };
        }

        var map =
            (shortForm is null ? node : MaterialReader.Expand(node, shortForm)) as Mapping
            ?? throw key.Error("errors.vary_path", key.Value, node.Text);
        var inner = map.Find(path[0])?.Value ?? new Mapping(key.Location, []);
        var changed = With(inner, key, path[1..], value, ShortForms.GetValueOrDefault(path[0]));
        return map with
        {
            Entries = [.. map.Entries.Where(entry => !entry.Is(path[0])), new(key with { Value = path[0] }, changed)],
        };
    }

    private static string Written(Node node) =>
        node switch
        {
            Scalar scalar => scalar.Value,
            Sequence { Nodes: [] } => "[]",
            Sequence list => string.Join(", ", list.Nodes.Select(Written)),
            _ => string.Join(
                ", ",
                ((Mapping)node).Entries.Select(entry => $"{entry.Key.Value}: {Written(entry.Value)}")
            ),
        };
}
