using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Cli.Serve;

/// <summary>A change to a project. The path names keys, and items counted from 0; a null value removes what is there.</summary>
internal sealed record Edit(string[] Path, JsonNode? Value);

/// <summary>
/// Changes one value of a YAML text, and leaves every other character as it is.
/// An owner is a mapping or a list. It is in flow style between brackets, and in block style with a line for each entry.
/// </summary>
internal sealed partial class YamlEditor(string yaml)
{
    /// <summary>The edited text. One that is not valid YAML, or would not be after the edit, comes back unchanged.</summary>
    public static string Apply(string yaml, Edit edit)
    {
        if (ProjectTree.Of(yaml) is not { } tree)
        {
            return yaml;
        }

        // A word that aliases refer to is emptied where it cannot be removed.
        var removesWord = edit.Value is null && JsonPaths.At(tree.Json, edit.Path) is JsonValue;
        JsonNode?[] attempts = removesWord ? [null, ""] : [edit.Value];
        var root = Span.Of(Typography.Straighten(yaml));
        foreach (var value in attempts)
        {
            var edited = new YamlEditor(yaml).Set(root, tree.Json, edit.Path, value);
            if (ProjectTree.Of(edited) is not null)
            {
                return edited;
            }
        }

        return yaml;
    }

    private static int IndexOf(Span owner, string key) =>
        owner.IsList
            ? int.Parse(key, CultureInfo.InvariantCulture)
            : owner.Slots!.FindIndex(slot => key.Equals(slot.Key, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"(?<=\s)#.*(?=\n)")]
    private static partial Regex Comment();

    [GeneratedRegex("^ *,? *")]
    private static partial Regex Comma();

    /// <param name="owner">A mapping or a list in the text.</param>
    /// <param name="meant">What the owner means, with its aliases and defaults filled in.</param>
    /// <param name="path">From the owner on.</param>
    /// <param name="value">The new value.</param>
    private string Set(Span owner, JsonNode? meant, string[] path, JsonNode? value)
    {
        var key = path[0];
        var rest = path[1..];
        var index = IndexOf(owner, key);
        var slot = owner.Slots!.ElementAtOrDefault(index);
        var inner = JsonPaths.Child(meant, key);

        // The edit goes further in, unless it would leave an empty owner there.
        if (rest.Length > 0 && slot?.Value.Slots is { } innerSlots)
        {
            var removesEntry = value is null && rest.Length == 1 && JsonPaths.Child(inner, rest[0]) is not null;
            if (!removesEntry || innerSlots.Count > 1)
            {
                return Set(slot.Value, inner, rest, value);
            }
        }

        // What comes from an alias or a default is written out here, so that the change stays with this member.
        var changed = JsonPaths.With(inner?.DeepClone(), rest, value);
        if (slot is null)
        {
            var newKey = owner.IsList ? null : key;
            return changed is null ? yaml : Insert(owner, newKey, changed);
        }

        if (changed is null)
        {
            return owner.IsFlow ? RemoveFromFlow(owner.Slots!, index) : RemoveFromBlock(slot);
        }

        return Replace(owner, slot, changed);
    }

    private string Replace(Span owner, Slot slot, JsonNode value)
    {
        var old = slot.Value;
        if (old.IsFlow)
        {
            var space = old.Start == old.End ? " " : "";
            return Splice(old.Start, old.End, space + YamlText.Flow(value));
        }

        // A block is replaced from its dash or colon on, and the comments among its lines follow the new value.
        var start = 1 + (owner.IsList ? slot.Start : yaml.IndexOf(':', slot.Start));
        var comments = string.Concat(Comment().Matches(yaml[start..old.End]).Select(comment => $" {comment}"));
        return Splice(start, old.End, $" {YamlText.Flow(value)}{comments}");
    }

    /// <summary>Adds an entry after the owner's last. An item of a list has no key.</summary>
    private string Insert(Span owner, string? key, JsonNode value)
    {
        var slots = owner.Slots!;
        if (owner.IsFlow)
        {
            var entry = key is null ? YamlText.Flow(value) : $"{key}: {YamlText.Flow(value)}";
            var closingBracket = owner.End - 1;
            return slots.Count == 0
                ? yaml.Insert(closingBracket, entry)
                : yaml.Insert(slots[^1].Value.End, $", {entry}");
        }

        var indent = slots[0].Start - StartOfLine(slots[0].Start);
        return yaml.Insert(EndOfLine(owner.End), YamlText.Block(key, value, "\n" + new string(' ', indent)));
    }

    /// <summary>An entry goes with the comma after it. The last goes with the comma before it, unless a comment is between.</summary>
    private string RemoveFromFlow(List<Slot> slots, int index)
    {
        var slot = slots[index];
        if (index > 0 && index == slots.Count - 1)
        {
            var endOfPrevious = slots[index - 1].Value.End;
            if (!yaml.AsSpan(endOfPrevious..slot.Start).Contains('#'))
            {
                return Splice(endOfPrevious, slot.Value.End, "");
            }
        }

        var comma = Comma().Match(yaml[slot.Value.End..]);
        return Splice(slot.Start, slot.Value.End + comma.Length, "");
    }

    /// <summary>An entry goes with its lines. A comment after the value, and a dash before its key, stay.</summary>
    private string RemoveFromBlock(Slot slot)
    {
        var lineStart = StartOfLine(slot.Start);
        var lineEnd = EndOfLine(slot.Value.End);
        var before = yaml.AsSpan(lineStart..slot.Start);
        var after = yaml.AsSpan(slot.Value.End..lineEnd);
        if (before.IsWhiteSpace() && after.IsWhiteSpace())
        {
            return Splice(lineStart, Math.Min(yaml.Length, lineEnd + 1), "");
        }

        return Splice(slot.Start, lineEnd - after.TrimStart().Length, "");
    }

    private int StartOfLine(int at) => yaml.AsSpan(0, at).LastIndexOf('\n') + 1;

    private int EndOfLine(int at)
    {
        var lineFeed = yaml.IndexOf('\n', at);
        return lineFeed >= 0 ? lineFeed : yaml.Length;
    }

    private string Splice(int from, int to, string text) => yaml[..from] + text + yaml[to..];
}
