using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Cli.Serve;

/// <summary>A change to a project. The path names keys, and items counted from 0; a null value removes what is there.</summary>
internal sealed record Edit(string[] Path, JsonNode? Value);

/// <summary>Changes one value of a YAML text, and leaves every other character as it is.</summary>
internal static partial class YamlEditor
{
    /// <summary>A text that is not valid YAML, or would not be after the edit, comes back unchanged.</summary>
    public static string Apply(string yaml, Edit edit)
    {
        if (ProjectTree.Of(yaml) is not { } tree)
        {
            return yaml;
        }

        // A word that aliases refer to is emptied where it cannot be removed.
        JsonNode?[] values =
            edit.Value is null && edit.Path.Aggregate((JsonNode?)tree.Json, Child) is JsonValue
                ? [null, ""]
                : [edit.Value];
        var root = Span.Of(Typography.Straighten(yaml));
        return values
            .Select(value => Apply(yaml, root, tree.Json, edit.Path, value))
            .FirstOrDefault(edited => ProjectTree.Of(edited) is not null, yaml);
    }

    /// <param name="yaml">The whole text.</param>
    /// <param name="owner">A mapping or a list in it.</param>
    /// <param name="meant">What the owner means, with its aliases and defaults filled in.</param>
    /// <param name="path">From the owner on.</param>
    /// <param name="value">The new value.</param>
    private static string Apply(string yaml, Span owner, JsonNode? meant, string[] path, JsonNode? value)
    {
        var slots = owner.Slots!;
        var index = owner.IsList
            ? int.Parse(path[0], CultureInfo.InvariantCulture)
            : slots.FindIndex(slot => path[0].Equals(slot.Key, StringComparison.OrdinalIgnoreCase));
        var (slot, inner) = (slots.ElementAtOrDefault(index), Child(meant, path[0]));
        if (
            path.Length > 1
            && slot is { Value.Slots.Count: var count }
            && (value is not null || path.Length > 2 || count > 1 || Child(inner, path[1]) is null)
        )
        {
            return Apply(yaml, slot.Value, inner, path[1..], value);
        }

        // What comes from an alias or a default is written out here, so that the change stays with this member.
        var changed = With(inner?.DeepClone(), path[1..], value);
        return (slot, changed) switch
        {
            (null, null) => yaml,
            (null, _) => Insert(yaml, owner, owner.IsList ? null : path[0], changed),
            (_, null) => Remove(yaml, owner, index),
            ({ Value.IsFlow: true }, _) => Splice(
                yaml,
                slot.Value.Start,
                slot.Value.End,
                (slot.Value.Start == slot.Value.End ? " " : "") + Written(changed)
            ),
            _ => ReplaceBlock(
                yaml,
                owner.IsList ? slot.Start + 1 : yaml.IndexOf(':', slot.Start) + 1,
                slot.Value.End,
                changed
            ),
        };
    }

    /// <summary>The comments among the block's lines follow the new value.</summary>
    private static string ReplaceBlock(string yaml, int from, int to, JsonNode value) =>
        Splice(
            yaml,
            from,
            to,
            $" {Written(value)}{string.Concat(Comment().Matches(yaml[from..to]).Select(comment => $" {comment}"))}"
        );

    private static JsonNode? Child(JsonNode? node, string key) =>
        node is JsonArray list && int.TryParse(key, out var index)
            ? list.ElementAtOrDefault(index)
            : (node as JsonObject)?[key];

    private static JsonNode? With(JsonNode? node, string[] path, JsonNode? value)
    {
        if (path is not [var key, .. var rest])
        {
            return value?.DeepClone();
        }

        var child = With(Child(node, key)?.DeepClone(), rest, value);
        if (int.TryParse(key, out var index))
        {
            var items = (node as JsonArray)?.ToList() ?? (node is null ? [] : [node]);
            JsonArray list =
            [
                .. items
                    .Take(index)
                    .Append(child)
                    .Concat(items.Skip(index + 1))
                    .OfType<JsonNode>()
                    .Select(item => item.DeepClone()),
            ];
            return list.Count > 0 ? list : null;
        }

        var map = node as JsonObject ?? new(new JsonNodeOptions { PropertyNameCaseInsensitive = true });
        _ = child is null ? map.Remove(key) : (map[key] = child) is not null;
        return map.Count > 0 ? map : null;
    }

    private static string Insert(string yaml, Span owner, string? key, JsonNode value)
    {
        if (owner.IsFlow)
        {
            var (end, lead) = owner.Slots is [.., var last] ? (last.Value.End, ", ") : (owner.End - 1, "");
            return Splice(yaml, end, end, lead + (key is null ? "" : $"{key}: ") + Written(value));
        }

        var at = EndOfLine(yaml, owner.End);
        return Splice(
            yaml,
            at,
            at,
            Lines(key, value, "\n" + new string(' ', owner.Slots![0].Start - StartOfLine(yaml, owner.Slots[0].Start)))
        );
    }

    /// <summary>A new member gets a line for each key, and a list of mappings a line for each item.</summary>
    private static string Lines(string? key, JsonNode value, string newLine) =>
        (key, value) switch
        {
            (null, JsonObject member) when member.ContainsKey("id") =>
                $"{newLine}- {string.Concat(member.Select(entry => Lines(entry.Key, entry.Value!, newLine + "  "))).TrimStart()}",
            (null, _) => $"{newLine}- {Written(value)}",
            (_, JsonArray and [JsonObject, ..]) =>
                $"{newLine}{key}:{string.Concat(value.AsArray().Select(item => Lines(null, item!, newLine + "  ")))}",
            _ => $"{newLine}{key}: {Written(value)}",
        };

    private static string Remove(string yaml, Span owner, int index)
    {
        var (slot, next) = (owner.Slots![index], owner.Slots.ElementAtOrDefault(index + 1));
        if (owner.IsFlow)
        {
            var end = slot.Value.End + Comma().Match(yaml[slot.Value.End..]).Length;
            var isLastOnLine =
                next is null && index > 0 && !yaml.AsSpan(owner.Slots[index - 1].Value.End..slot.Start).Contains('#');
            return isLastOnLine
                ? Splice(yaml, owner.Slots[index - 1].Value.End, slot.Value.End, "")
                : Splice(yaml, slot.Start, end, "");
        }

        // A comment after the value, and a dash before its key, stay.
        var (lineStart, lineEnd) = (StartOfLine(yaml, slot.Start), EndOfLine(yaml, slot.Value.End));
        var isAlone =
            yaml.AsSpan(lineStart..slot.Start).IsWhiteSpace() && yaml.AsSpan(slot.Value.End..lineEnd).IsWhiteSpace();
        return isAlone
            ? Splice(yaml, lineStart, Math.Min(yaml.Length, lineEnd + 1), "")
            : Splice(yaml, slot.Start, lineEnd - yaml.AsSpan(slot.Value.End..lineEnd).TrimStart().Length, "");
    }

    private static string Written(JsonNode value) =>
        value switch
        {
            JsonObject map =>
                $"{{ {string.Join(", ", map.Select(entry => $"{Written(entry.Key)}: {Written(entry.Value!)}"))} }}",
            JsonArray list => $"[{string.Join(", ", list.Select(item => Written(item!)))}]",
            _ => value.ToString() is var text && Plain().IsMatch(text)
                ? text
                : $"\"{JsonEncodedText.Encode(text, System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"",
        };

    private static int StartOfLine(string yaml, int at) => yaml.AsSpan(0, at).LastIndexOf('\n') + 1;

    private static int EndOfLine(string yaml, int at) => yaml.IndexOf('\n', at) is >= 0 and var end ? end : yaml.Length;

    private static string Splice(string yaml, int from, int to, string text) => yaml[..from] + text + yaml[to..];

    [GeneratedRegex(@"^-?\w(?:[\w ./()+×-]|:(?=\w))*(?<! )\z")]
    private static partial Regex Plain();

    [GeneratedRegex(@"(?<=\s)#.*(?=\n)")]
    private static partial Regex Comment();

    [GeneratedRegex("^ *,? *")]
    private static partial Regex Comma();
}
