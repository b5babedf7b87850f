using System.Globalization;
using System.Text.Json.Nodes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;

namespace RcReport.Cli.Serve;

/// <summary>A project as the form sees it: plain values, with aliases written out and each beam's defaults filled in.</summary>
internal sealed class ProjectTree(Mapping root)
{
    /// <summary>The one list of members that the form edits.</summary>
    public const string BeamList = "beams";

    private const int MaximumPaths = 100;

    public Mapping Root => root;

    public JsonNode Json => field ??= AsJson(Root);

    public IReadOnlyList<Node> Beams => (Root.Find(BeamList)?.Value as Sequence)?.Nodes ?? [];

    /// <summary>Null where the text is not a mapping in valid YAML.</summary>
    public static ProjectTree? Of(string yaml)
    {
        if (YamlReader.Read(yaml, new()) is not Mapping file)
        {
            return null;
        }

        var defaults = new ProjectDefaults(null, file.Find("defaults")?.Value);
        var entries = file.Entries.Select(entry =>
            entry.Is(BeamList) ? entry with { Value = WithDefaults(entry.Value, defaults) } : entry
        );
        return new(file with { Entries = [.. entries] });
    }

    /// <summary>The dotted paths of the values that a problem is about. An alias or a default stands in several.</summary>
    public IEnumerable<string> PathsOf(Problem problem)
    {
        var missingKey = MissingKeyOf(problem);
        if (missingKey is not null && Root.Location == problem.Location)
        {
            return [missingKey];
        }

        // A block mapping starts where its first key does, so the root is passed over unless it lacks a key.
        var root = Root with { Location = default };
        return new Search(problem.Location, missingKey).Within(root, path: "", keyLocation: null).Take(MaximumPaths);
    }

    private static Node WithDefaults(Node list, ProjectDefaults defaults)
    {
        if (list is not Sequence beams)
        {
            return list;
        }

        var kind = MemberKinds.All.First(kind => kind.List == BeamList);
        return beams with { Nodes = [.. beams.Nodes.Select(beam => defaults.AddTo(beam, kind.DefaultKeys))] };
    }

    /// <summary>The key that is missing, or the first of several that would do; null for any other problem.</summary>
    private static string? MissingKeyOf(Problem problem) =>
        problem.Message.Key is "errors.missing_key" or "errors.missing_one_of"
            ? problem.Message.Arguments[0].ToString()!.Split(',')[0]
            : null;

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

    /// <summary>Looks for the values at a place in the text, or for the mappings there that lack a key.</summary>
    private sealed record Search(Location Location, string? MissingKey)
    {
        public IEnumerable<string> Within(Node node, string path, Location? keyLocation)
        {
            if (MissingKey is null && (node.Location == Location || keyLocation == Location))
            {
                return [path.TrimStart('.')];
            }

            if (MissingKey is not null && node is Mapping && node.Location == Location)
            {
                return [$"{path}.{MissingKey}".TrimStart('.')];
            }

            return node switch
            {
                Mapping map => map.Entries.SelectMany(entry =>
                    Within(entry.Value, $"{path}.{entry.Key.Value}", entry.Key.Location)
                ),
                Sequence list => list.Nodes.SelectMany(
                    (item, i) => Within(item, $"{path}.{i.ToString(CultureInfo.InvariantCulture)}", null)
                ),
                _ => [],
            };
        }
    }
}
