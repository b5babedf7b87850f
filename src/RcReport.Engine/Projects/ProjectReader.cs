using System.Text.RegularExpressions;
using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Studies;

namespace RcReport.Engine.Projects;

/// <summary>The keys at the top of a project file. Its lists of members, and its defaults, come from the kinds.</summary>
internal static class ProjectKeys
{
    /// <summary>Where kinds of member differ on a key of `defaults`, anything passes here and the reader judges.</summary>
    private static readonly Form Anything = Form.Open.Or(Form.Like("true", "false")) with
    {
        Item = Form.Open.Or(Form.Value),
    };

    public static readonly Key<string> Format = new(
        "format",
        Form.Text,
        "The version of this format: 1.",
        "Versi format berkas ini: 1."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Edition> Code = new(
        "code",
        IdentityKeys.EditionName,
        "The edition, for every member that names none.",
        "Edisi standar, untuk setiap komponen yang tidak menyebut edisinya sendiri."
    );

    public static readonly Key<string> Language = new(
        "language",
        Form.Word(("id", "id"), ("en", "en"), ("both", "both")),
        "Of the report; both is Indonesian with English beneath.",
        "Bahasa laporan; both berarti bahasa Indonesia dengan bahasa Inggris di bawahnya."
    )
    {
        Default = "id",
    };

    public static readonly Key Defaults = new(
        "defaults",
        Form.Open,
        "Any key of a member. concrete, steel and deflection merge key by key; others are replaced.",
        "Nilai bawaan untuk kunci komponen mana pun. concrete, steel, dan deflection digabung per kunci; yang lain diganti."
    );

    public static readonly Key Studies = new(
        "studies",
        Form.ListOf(Form.DeferredMapping(() => StudyKeys.All)),
        "Variants of a member, side by side.",
        "Perbandingan beberapa varian suatu komponen."
    );

    public static readonly Key<bool> Gravitational = new(
        "units",
        Form.Word(("SI", false), ("kg-cm", true)),
        "That results are shown in. The working stays in SI, as the code's formulas are.",
        "Satuan untuk menampilkan hasil. Hitungannya tetap dalam SI, seperti rumus dalam standar."
    )
    {
        Default = "SI",
    };

    /// <summary>The keys of a project file that may hold these kinds of member.</summary>
    public static KeySet For(IReadOnlyList<MemberKind> kinds)
    {
        var defaults = Defaults with { Form = Form.DeferredMapping(() => DefaultsFor(kinds)) };
        return new KeySet(
            "root",
            [Format, Code, Language, ProjectInfoKeys.Project, defaults, .. kinds.Select(ListOf), Studies, Gravitational]
        );
    }

    /// <summary>The key of a kind's list.</summary>
    public static Key ListOf(MemberKind kind) =>
        new(kind.List, Form.ListOf(Form.DeferredMapping(() => kind.Keys)), kind.Help);

    /// <summary>The keys that any of these kinds takes from `defaults`.</summary>
    public static KeySet DefaultsFor(IEnumerable<MemberKind> kinds)
    {
        List<Key> keys = [];
        foreach (var alike in kinds.SelectMany(kind => kind.DefaultKeys).GroupBy(key => key.Name))
        {
            var first = alike.First();
            var haveOneForm = alike.All(key => ReferenceEquals(key.Form, first.Form));
            var form = haveOneForm ? first.Form : Anything;
            keys.Add(new Key(first.Name, form, first.Help) { Default = first.Default, Assumed = first.Assumed });
        }

        return new KeySet("defaults", keys);
    }
}

/// <summary>Reads a whole project file. It knows the kinds of member only through <see cref="MemberKind"/>.</summary>
internal static partial class ProjectReader
{
    public const int Format = 1;

    /// <summary>What the file says, or as much of it as could be read.</summary>
    /// <param name="reading">Takes the problems.</param>
    /// <param name="text">The file's YAML.</param>
    /// <param name="variant">A variant of its contents, to read in place of the text.</param>
    /// <param name="kinds">The kinds of member that it may hold.</param>
    public static ProjectFile Read(Reading reading, string text, Node? variant, IReadOnlyList<MemberKind> kinds)
    {
        // Errors speak the project's language even where the file is not valid YAML.
        var unread = new ProjectFile(EnglishLine().IsMatch(text) ? "en" : "id", new(), [], []);
        try
        {
            var root = variant ?? YamlReader.Read(text, reading);
            if (root is null)
            {
                return unread;
            }

            // Outside an exercise, each variable takes its first value.
            var file = reading.Try(() => ReadRoot(reading, Variables.Resolve(root, _ => 0), kinds));
            return file is null ? unread : file with { Root = root };
        }
        catch (OperationCanceledException)
        {
            return unread;
        }
    }

    /// <summary>The id of a member or a study that has not been read; null if it has none.</summary>
    public static Scalar? IdOf(Node node) => (node as Mapping)?.Find(IdentityKeys.Id.Name)?.Value as Scalar;

    private static ProjectFile ReadRoot(Reading reading, Node root, IReadOnlyList<MemberKind> kinds)
    {
        var fields = Fields.Open(reading, root, ProjectKeys.For(kinds));
        CheckFormat(fields);
        var listedKinds = kinds.Where(kind => fields.Has(ProjectKeys.ListOf(kind))).ToList();
        if (listedKinds.Count == 0)
        {
            fields.Require(ProjectKeys.ListOf(kinds.FirstOrDefault(kind => kind.IsUsual) ?? kinds[0]));
        }

        var language = fields.Read(ProjectKeys.Language)!;

        // After a bad edition any other will do: only the errors are still wanted.
        var code = fields.Read(ProjectKeys.Code) ?? (fields.Has(ProjectKeys.Code) ? Editions.All[0] : null);
        var info = fields.Read(ProjectInfoKeys.Project) ?? new ProjectInfo();
        var defaults = fields.Read(ProjectKeys.Defaults, node => ReadDefaults(reading, node, listedKinds, kinds));
        var sources = FindMembers(fields, listedKinds, new ProjectDefaults(code, defaults));
        var members = reading.TryEach(sources, source => source.Read(reading, source.Node));

        var studyNodes = ItemsOf(fields, ProjectKeys.Studies);
        var sourcesById = ById(sources);
        var studies = reading.Each(studyNodes, node => StudyReader.Read(reading, node, sourcesById));
        RefuseRepeatedIds(reading, sources.Select(source => source.Node).Concat(studyNodes));
        if (fields.IsSound && defaults is not null)
        {
            WarnOfUnusedDefaults(reading, defaults);
        }

        var isGravitational = fields.Read(ProjectKeys.Gravitational);
        return new ProjectFile(language, info, members, studies)
        {
            Shared = reading.SharedObjects,
            IsGravitational = isGravitational,
        };
    }

    /// <summary>A file of another format is not read any further.</summary>
    private static void CheckFormat(Fields fields)
    {
        var format = fields.Read(ProjectKeys.Format);
        if (format is not (null or "1"))
        {
            throw fields.At(ProjectKeys.Format).Error("errors.format", format, Format);
        }
    }

    /// <summary>Refuses the keys of `defaults` that no kind takes. Their values are read with each member.</summary>
    private static Mapping ReadDefaults(
        Reading reading,
        Node node,
        IReadOnlyList<MemberKind> listedKinds,
        IReadOnlyList<MemberKind> kinds
    )
    {
        // The keys of kinds that the file does not list are declared only if they are needed to judge it.
        var usedKeys = ProjectKeys.DefaultsFor(listedKinds);
        if (node is Mapping map && map.Entries.All(entry => usedKeys.Find(entry.Key.Value) is not null))
        {
            return map;
        }

        return (Mapping)Fields.Open(reading, node, ProjectKeys.DefaultsFor(kinds)).Node;
    }

    private static IReadOnlyList<Node> ItemsOf(Fields fields, Key list) =>
        fields.Read(list, node => node.SomeItems) ?? [];

    /// <summary>Every member of every list, not yet read.</summary>
    private static List<MemberSource> FindMembers(Fields fields, List<MemberKind> kinds, ProjectDefaults defaults)
    {
        List<MemberSource> sources = [];
        foreach (var kind in kinds)
        {
            foreach (var item in ItemsOf(fields, ProjectKeys.ListOf(kind)))
            {
                sources.AddRange(kind.SourcesOf(fields.Reading, item, defaults));
            }
        }

        if (sources.Count > Limits.Members)
        {
            throw sources[Limits.Members].Node.Error("errors.too_many_members", Limits.Members);
        }

        return sources;
    }

    /// <summary>Where an id is repeated, the first member has it.</summary>
    private static Dictionary<string, MemberSource> ById(List<MemberSource> sources)
    {
        Dictionary<string, MemberSource> byId = [];
        foreach (var source in sources)
        {
            if (IdOf(source.Node) is { } id)
            {
                byId.TryAdd(id.Value, source);
            }
        }

        return byId;
    }

    private static void RefuseRepeatedIds(Reading reading, IEnumerable<Node> members)
    {
        Dictionary<string, Location> seen = [];
        foreach (var id in members.Select(IdOf).OfType<Scalar>())
        {
            if (seen.TryGetValue(id.Value, out var first))
            {
                reading.Refuse(id.Location, new("errors.repeated_id", id.Value, first.Line));
            }
            else
            {
                seen[id.Value] = id.Location;
            }
        }
    }

    private static void WarnOfUnusedDefaults(Reading reading, Mapping defaults)
    {
        foreach (var entry in defaults.Entries.Where(entry => !reading.UsedDefaults.Contains(entry.Key.Location)))
        {
            reading.Warn(entry.Key.Location, new("warnings.unused_default", entry.Key.Value));
        }
    }

    [GeneratedRegex("""^language:\s*["'“‘]?en\b""", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex EnglishLine();
}
