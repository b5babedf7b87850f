using System.Globalization;
using System.Text.Json.Nodes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Cli.Serve;

/// <summary>A project as the form sees it: plain values, with aliases written out and each beam's defaults filled in.</summary>
internal sealed class ProjectTree
{
    private ProjectTree(Mapping file) =>
        Root = file with
        {
            Entries =
            [
                .. file.Entries.Select(entry =>
                    entry is { Value: Sequence beams } && entry.Is("beams")
                        ? entry with
                        {
                            Value = beams with
                            {
                                Nodes =
                                [
                                    .. beams.Nodes.Select(beam =>
                                        new ProjectDefaults(null, file.Find("defaults")?.Value).AddTo(
                                            beam,
                                            BeamReader.Keys
                                        )
                                    ),
                                ],
                            },
                        }
                        : entry
                ),
            ],
        };

    public Mapping Root { get; }

    public JsonNode Json => field ??= AsJson(Root);

    public IReadOnlyList<Node> Beams => (Root.Find("beams")?.Value as Sequence)?.Nodes ?? [];

    /// <summary>Null where the text is not a mapping in valid YAML.</summary>
    public static ProjectTree? Of(string yaml) => YamlReader.Read(yaml, new()) is Mapping file ? new(file) : null;

    /// <summary>The dotted paths of the values that a problem is about. An alias or a default stands in several.</summary>
    public IEnumerable<string> PathsOf(Problem problem)
    {
        var missing = problem.Message.Key is "errors.missing_key" or "errors.missing_one_of"
            ? "." + problem.Message.Arguments[0].ToString()!.Split(',')[0]
            : null;
        IEnumerable<string> Within(Node node, string path, Location? key) =>
            node switch
            {
                _ when (node.Location == problem.Location && (node is Mapping || missing is null))
                        || (key == problem.Location && missing is null) => [(path + missing).TrimStart('.')],
                Mapping map => map.Entries.SelectMany(entry =>
                    Within(entry.Value, $"{path}.{entry.Key.Value}", entry.Key.Location)
                ),
                Sequence list => list.Nodes.SelectMany(
                    (item, i) => Within(item, $"{path}.{i.ToString(CultureInfo.InvariantCulture)}", null)
                ),
                _ => [],
            };

        // A block mapping starts where its first key does, so the root is passed over unless it lacks a key.
        return missing is not null && Root.Location == problem.Location
            ? [missing[1..]]
            : Within(Root with { Location = default }, "", null).Take(100);
    }

    private static JsonNode AsJson(Node node) =>
        node switch
        {
            Mapping map => new JsonObject(
                map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Value, (JsonNode?)AsJson(entry.Value))),
                new() { PropertyNameCaseInsensitive = true }
            ),
            Sequence list => new JsonArray([.. list.Nodes.Select(AsJson)]),
            _ => JsonValue.Create(node.Text),
        };
}
