using System.Text.RegularExpressions;
using RcReport.Engine.Codes;
using RcReport.Engine.Imports;

namespace RcReport.Engine.Input;

/// <summary>What a project file says, or as much of it as could be read.</summary>
internal sealed record ProjectFile(string Language, ProjectInfo Info, IReadOnlyList<IMember> Members, IReadOnlyList<Study> Studies)
{
    public IReadOnlyList<ForceTable> Imports { get; init; } = [];

    /// <summary>Results are displayed in kg and cm.</summary>
    public bool IsGravitational { get; init; }

    /// <summary>The file as written, with its ranges and choices.</summary>
    public Node? Root { get; init; }

    public IEnumerable<string> Ids => Members.Select(member => member.Identity.Id).Concat(Studies.Select(study => study.Id));
}

internal static partial class ProjectReader
{
    public const int Format = 1;

    /// <summary>The keys that merge key by key with their defaults, and the key that each one's short form stands for.</summary>
    private static readonly (string Key, string ShortForm)[] MergedKeys = [("concrete", "fc"), ("steel", "fy"), ("deflection", "method")];

    private static readonly (string List, string[] Keys, Func<Reading, Node, Edition?, IMember?> Read)[] Kinds =
    [
        ("tests", [], TestReader.Read), ("beams", BeamReader.Keys, BeamReader.Read), ("floors", FloorReader.Keys, FloorReader.Read),
        ("frames", FrameReader.Keys, FrameReader.Read), ("specimens", SpecimenReader.Keys, SpecimenReader.Read),
    ];

    /// <summary>The keys that hold lists of members.</summary>
    public static IEnumerable<string> Lists => Kinds.Select(kind => kind.List);

    public static ProjectFile Read(Reading reading, string text, Node? variant)
    {
        // Errors speak the project's language even where the file is not valid YAML.
        var unread = new ProjectFile(EnglishLine().IsMatch(text) ? "en" : "id", new(), [], []);
        try
        {
            return (variant ?? YamlReader.Read(text, reading)) is { } root
                ? reading.Try(() => Read(reading, Variables.Resolve(root, _ => 0)) with { Root = root }) ?? unread : unread;
        }
        catch (OperationCanceledException)
        {
            return unread;
        }
    }

    private static ProjectFile Read(Reading reading, Node root)
    {
        var fields = new Fields(reading, root, ["format", "code", "language", "project", "defaults", .. Kinds.Select(kind => kind.List), "imports", "studies", "units"]);
        fields.Require("format");
        if (fields.Text("format") is { } format and not "1")
        {
            throw fields.At("format").Error("errors.format", format, Format);
        }

        if (!Lists.Append("imports").Any(fields.Has))
        {
            fields.Require("beams");
        }

        var language = fields.Optional("language", word => Words.Choose(word, ("id", "id"), ("en", "en"), ("both", "both"))) ?? "id";

        // After a bad edition any other will do: only the errors are still wanted.
        var code = fields.Optional("code", BeamReader.Code) ?? (fields.Has("code") ? Editions.All[0] : null);
        var info = fields.Optional("project", node => ProjectInfoReader.Read(reading, node)) ?? new();
        string[] shared = [.. Kinds.SelectMany(kind => kind.Keys).Concat(ImportReader.GroupKeys).Distinct()];
        var defaults = fields.Optional("defaults", node => new Fields(reading, node, shared).Node as Mapping)?.Entries.Where(entry => Array.Exists(shared, entry.Is)).ToList() ?? [];
        IReadOnlyList<Node> Items(string key) => fields.Optional(key, list => list.Items.Count > 0 ? list.Items : throw list.Error("errors.empty_list")) ?? [];
        var sources = Kinds.SelectMany(kind => Items(kind.List).Select(item =>
            new MemberSource(WithDefaults(kind.List, item, ((Mapping)root).Find("defaults")?.Value), node => kind.Read(reading, node, code)))).ToList();
        var imports = reading.Each(Items("imports"), node => ImportReader.Read(reading, node, code, (item, keys) => WithDefaults(item, defaults.FindAll(entry => Array.Exists(keys, entry.Is)))));
        sources.AddRange(imports.SelectMany(import => import.Members));
        if (sources.Count > Limits.Members)
        {
            throw sources[Limits.Members].Node.Error("errors.too_many_members", Limits.Members);
        }

        var members = sources.Select(source => reading.Try(() => source.Read(source.Node))).OfType<IMember>().ToList();

        var studyNodes = Items("studies");
        var named = sources.Where(source => IdOf(source.Node) is not null).DistinctBy(source => IdOf(source.Node)!.Value).ToDictionary(source => IdOf(source.Node)!.Value);
        var studies = reading.Each(studyNodes, node => StudyReader.Read(reading, node, named));
        RefuseRepeatedIds(reading, sources.Select(source => source.Node).Concat(studyNodes));
        foreach (var entry in fields.IsSound ? defaults.Where(entry => !reading.UsedDefaults.Contains(entry.Key.Location)) : [])
        {
            reading.Warn(entry.Key.Location, new("warnings.unused_default", entry.Key.Value));
        }

        return new(language, info, members, studies)
        {
            Imports = [.. imports.Select(import => import.Table).OfType<ForceTable>()],
            IsGravitational = fields.Value("units", word => Words.Choose(word, ("SI", false), ("kg-cm", true))) ?? false,
        };
    }

    /// <summary>A member of one of the <see cref="Lists"/>, with the defaults that its kind takes.</summary>
    public static Node WithDefaults(string list, Node member, Node? defaults) => WithDefaults(
        member, [.. (defaults as Mapping)?.Entries.Where(entry => Kinds.Any(kind => kind.List.Equals(list, StringComparison.OrdinalIgnoreCase) && Array.Exists(kind.Keys, entry.Is))) ?? []]);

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

    private static Node WithDefaults(Node node, List<Entry> defaults)
    {
        if (node is not Mapping member)
        {
            return node;
        }

        var entries = member.Entries.ToList();
        foreach (var shared in defaults)
        {
            var own = entries.FindIndex(entry => entry.Is(shared.Key.Value));
            if (own < 0)
            {
                entries.Add(shared with { IsDefault = true });
            }
            else if (Array.Find(MergedKeys, merged => shared.Is(merged.Key)).ShortForm is { } key
                && MaterialReader.Expand(entries[own].Value, key) is Mapping mine && MaterialReader.Expand(shared.Value, key) is Mapping theirs)
            {
                var inherited = theirs.Entries.Where(entry => mine.Find(entry.Key.Value) is null && !(entry.Is("fc") && mine.Find("test") is not null) && !(entry.Is("test") && mine.Find("fc") is not null));
                entries[own] = entries[own] with { Value = mine with { Entries = [.. mine.Entries, .. inherited] }, Merged = shared.Key.Location };
            }
        }

        return member with { Entries = entries };
    }

    [GeneratedRegex("""^language:\s*["'“‘]?en\b""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex EnglishLine();
}
