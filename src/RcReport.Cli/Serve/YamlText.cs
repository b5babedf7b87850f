using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RcReport.Cli.Serve;

/// <summary>Writes values as YAML, the way that a person would type them.</summary>
internal static partial class YamlText
{
    /// <summary>A value on one line.</summary>
    public static string Flow(JsonNode value)
    {
        switch (value)
        {
            case JsonObject map:
                var entries = map.Select(entry => $"{Scalar(entry.Key)}: {Flow(entry.Value!)}");
                return $"{{ {string.Join(", ", entries)} }}";
            case JsonArray list:
                return $"[{string.Join(", ", list.Select(item => Flow(item!)))}]";
            default:
                return Scalar(value.ToString());
        }
    }

    /// <summary>An entry on lines of its own. A new member gets a line for each key, and a list of mappings one for each item.</summary>
    /// <param name="key">Null for an item of a list.</param>
    /// <param name="value">What the entry holds.</param>
    /// <param name="newLine">A line feed and the owner's indent.</param>
    public static string Block(string? key, JsonNode value, string newLine)
    {
        var indented = newLine + "  ";
        if (key is null && value is JsonObject member && member.ContainsKey("id"))
        {
            var keys = string.Concat(member.Select(entry => Block(entry.Key, entry.Value!, indented)));
            return $"{newLine}- {keys.TrimStart()}";
        }

        if (key is null)
        {
            return $"{newLine}- {Flow(value)}";
        }

        if (value is JsonArray list && list is [JsonObject, ..])
        {
            var items = string.Concat(list.Select(item => Block(null, item!, indented)));
            return $"{newLine}{key}:{items}";
        }

        return $"{newLine}{key}: {Flow(value)}";
    }

    private static string Scalar(string text) =>
        NeedsNoQuotes().IsMatch(text)
            ? text
            : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    [GeneratedRegex(@"^-?\w(?:[\w ./()+×-]|:(?=\w))*(?<! )\z")]
    private static partial Regex NeedsNoQuotes();
}
