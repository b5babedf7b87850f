using System.Text.RegularExpressions;
using RcReport.Engine.Codes;
using RcReport.Engine.Imports;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Studies;

namespace RcReport.Engine.Projects;

internal static partial class ProjectReader
{
    public const int Format = 1;

    public static ProjectFile Read(Reading reading, string text, Node? variant, IReadOnlyList<MemberKind> kinds)
    {
        // Errors speak the project's language even where the file is not valid YAML.
        var unread = new ProjectFile(EnglishLine().IsMatch(text) ? "en" : "id", new(), [], []);
        try
        {
            return (variant ?? YamlReader.Read(text, reading)) is { } root
                ? reading.Try(() => Read(reading, Variables.Resolve(root, _ => 0), kinds) with { Root = root })
                    ?? unread
                : unread;
        }
        catch (OperationCanceledException)
        {
            return unread;
        }
    }

    private static ProjectFile Read(Reading reading, Node root, IReadOnlyList<MemberKind> kinds)
    {
        var fields = new Fields(
            reading,
            root,
            [
                "format",
                "code",
                "language",
                "project",
                "defaults",
                .. kinds.Select(kind => kind.List),
                "studies",
                "units",
            ]
        );
        fields.Require("format");
        if (fields.Text("format") is { } format and not "1")
        {
            throw fields.At("format").Error("errors.format", format, Format);
        }

        if (!kinds.Any(kind => fields.Has(kind.List)))
        {
            fields.Require("beams");
        }

        var language = fields.Optional("language", word =>
            Keywords.Choose(word, ("id", "id"), ("en", "en"), ("both", "both"))
        ) ?? "id";

        // After a bad edition any other will do: only the errors are still wanted.
        var code = fields.Optional("code", IdentityReader.Code) ?? (fields.Has("code") ? Editions.All[0] : null);
        var info = fields.Optional("project", node => ProjectInfoReader.Read(reading, node)) ?? new();
        string[] shared = [.. kinds.SelectMany(kind => kind.DefaultKeys).Distinct()];
        var defaults = fields
            .Optional("defaults", node => new Fields(reading, node, shared).Node as Mapping)
            ?.Entries.Where(entry => Array.Exists(shared, entry.Is))
            .ToList()
            ?? [];
        IReadOnlyList<Node> Items(string key) =>
            fields.Optional(key, list => list.Items.Count > 0 ? list.Items : throw list.Error("errors.empty_list"))
            ?? [];
        var given = new ProjectDefaults(code, ((Mapping)root).Find("defaults")?.Value);
        var sources = kinds
            .SelectMany(kind => Items(kind.List).SelectMany(item => kind.SourcesOf(reading, item, given)))
            .ToList();
        if (sources.Count > Limits.Members)
        {
            throw sources[Limits.Members].Node.Error("errors.too_many_members", Limits.Members);
        }

        var members = sources.Select(source => reading.Try(() => source.Read(source.Node))).OfType<IMember>().ToList();

        var studyNodes = Items("studies");
        var named = sources
            .Where(source => IdOf(source.Node) is not null)
            .DistinctBy(source => IdOf(source.Node)!.Value)
            .ToDictionary(source => IdOf(source.Node)!.Value);
        var studies = reading.Each(studyNodes, node => StudyReader.Read(reading, node, named));
        RefuseRepeatedIds(reading, sources.Select(source => source.Node).Concat(studyNodes));
        foreach (
            var entry in fields.IsSound
                ? defaults.Where(entry => !reading.UsedDefaults.Contains(entry.Key.Location))
                : []
        )
        {
            reading.Warn(entry.Key.Location, new("warnings.unused_default", entry.Key.Value));
        }

        return new(language, info, members, studies)
        {
            Imports = reading.Shared<List<ForceTable>>(),
            IsGravitational = fields.Value("units", word => Keywords.Choose(word, ("SI", false), ("kg-cm", true)))
                ?? false,
        };
    }

    public static Scalar? IdOf(Node node) => (node as Mapping)?.Find("id")?.Value as Scalar;

    private static void RefuseRepeatedIds(Reading reading, IEnumerable<Node> members)
    {
        Dictionary<string, Location> seen = [];
        foreach (var id in members.Select(IdOf).OfType<Scalar>())
        {
            if (!seen.TryAdd(id.Value, id.Location))
            {
                reading.Refuse(id.Location, new("errors.repeated_id", id.Value, seen[id.Value].Line));
            }
        }
    }

    [GeneratedRegex("""^language:\s*["'“‘]?en\b""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex EnglishLine();
}
