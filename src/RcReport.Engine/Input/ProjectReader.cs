using System.Text.RegularExpressions;

namespace RcReport.Engine.Input;

/// <summary>What a project file says, or as much of it as could be read.</summary>
internal sealed record ProjectFile(string Language, ProjectInfo Info, IReadOnlyList<Beam> Beams);

internal static partial class ProjectReader
{
    public const int Format = 1;

    private static readonly string[] FutureKeys = ["floors", "frames", "specimens", "imports", "studies"];

    /// <summary>The keys that merge key by key with their defaults, and the key that each one's short form stands for.</summary>
    private static readonly (string Key, string ShortForm)[] MergedKeys = [("concrete", "fc"), ("steel", "fy"), ("deflection", "method")];

    public static ProjectFile Read(Reading reading, string text, string folder)
    {
        // Errors speak the project's language even where the file is not valid YAML.
        var unread = new ProjectFile(EnglishLine().IsMatch(text) ? "en" : "id", new(), []);
        return YamlReader.Read(text.Replace('\u00A0', ' '), reading) is { } root ? reading.Try(() => Read(reading, root, folder)) ?? unread : unread;
    }

    private static ProjectFile Read(Reading reading, Node root, string folder)
    {
        var fields = new Fields(reading, root, ["format", "code", "language", "project", "defaults", "beams", .. FutureKeys]);
        fields.Require("format");
        if (fields.Text("format") is { } format and not "1")
        {
            throw fields.At("format").Error("errors.format", format, Format);
        }

        foreach (var key in FutureKeys.Where(fields.Has))
        {
            fields.Refuse(((Mapping)root).Find(key)!.Key, "errors.not_supported", key);
        }

        if (!FutureKeys.Any(fields.Has))
        {
            fields.Require("beams");
        }

        var language = fields.Optional("language", word => word.Text == "both" ? throw word.Error("errors.not_supported", "language: both") : Words.Choose(word, ("id", "id"), ("en", "en"))) ?? "id";

        // After a bad edition any other will do: only the errors are still wanted.
        var code = fields.Optional("code", BeamReader.Code) ?? (fields.Has("code") ? Codes.Editions.All[0] : null);
        var info = fields.Optional("project", node => ProjectInfoReader.Read(reading, node, folder)) ?? new();
        var defaults = fields.Optional("defaults", node => new Fields(reading, node, BeamReader.SharedKeys).Node as Mapping)?.Entries
            .Where(entry => Array.Exists(BeamReader.SharedKeys, entry.Is)).ToList() ?? [];
        var items = fields.Optional("beams", list => list.Items.Count > 0 ? list.Items : throw list.Error("errors.empty_list")) ?? [];
        var beams = reading.Each(items, item => BeamReader.Read(reading, WithDefaults(item, defaults), code));
        RefuseRepeatedIds(reading, items);
        foreach (var entry in fields.IsSound ? defaults.Where(entry => !reading.UsedDefaults.Contains(entry.Key.Location)) : [])
        {
            reading.Warn(entry.Key.Location, new("warnings.unused_default", entry.Key.Value));
        }

        return new(language, info, beams);
    }

    private static void RefuseRepeatedIds(Reading reading, IReadOnlyList<Node> members)
    {
        Dictionary<string, Location> seen = [];
        foreach (var id in members.OfType<Mapping>().Select(member => member.Find("id")?.Value).OfType<Scalar>())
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
                var inherited = theirs.Entries.Where(entry => mine.Find(entry.Key.Value) is null);
                entries[own] = entries[own] with { Value = mine with { Entries = [.. mine.Entries, .. inherited] }, Merged = shared.Key.Location };
            }
        }

        return member with { Entries = entries };
    }

    [GeneratedRegex("""^language:\s*["']?en\b""", RegexOptions.Multiline)]
    private static partial Regex EnglishLine();
}
