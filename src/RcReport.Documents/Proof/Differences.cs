using System.Globalization;
using System.Text.Json;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Proof;

/// <summary>A value that differs between two projects or reports; null on the side that lacks it.</summary>
internal sealed record Change(string Path, string? Old, string? New);

/// <summary>
/// Flattens inputs and results to values by dotted path, and compares them.
/// Items of a list go by their ids where they have them, and otherwise by their positions from 1.
/// </summary>
internal static class Differences
{
    // Processors differ in the last digits.
    private const double RelativeTolerance = 1e-7;
    private const double AbsoluteTolerance = 1e-12;

    public static List<Change> Between(
        IReadOnlyDictionary<string, string> before,
        IReadOnlyDictionary<string, string> after
    )
    {
        List<Change> changes = [];
        foreach (var path in before.Keys.Union(after.Keys))
        {
            var change = new Change(path, before.GetValueOrDefault(path), after.GetValueOrDefault(path));
            if (!IsSame(change.Old, change.New))
            {
                changes.Add(change);
            }
        }

        return changes;
    }

    /// <summary>The values of a project file.</summary>
    public static Dictionary<string, string> OfInput(Node root)
    {
        Dictionary<string, string> values = [];
        Flatten(values, "", root);
        return values;
    }

    /// <summary>The values of results in JSON. It throws unless each member has its id and its ratio.</summary>
    public static Dictionary<string, string> OfResults(byte[] json)
    {
        using var document = JsonDocument.Parse(json);
        foreach (var member in document.RootElement.GetProperty("members").EnumerateArray())
        {
            _ = member.GetProperty("id").GetString();
            _ = member.GetProperty("ratio").GetDouble();
        }

        Dictionary<string, string> values = [];
        Flatten(values, "", document.RootElement);
        return values;
    }

    private static bool IsSame(string? before, string? after)
    {
        if (before == after)
        {
            return true;
        }

        return NumberIn(before) is { } old
            && NumberIn(after) is { } now
            && Math.Abs(old - now) <= (RelativeTolerance * Math.Abs(old)) + AbsoluteTolerance;
    }

    private static double? NumberIn(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    private static void Flatten(Dictionary<string, string> values, string path, Node node)
    {
        switch (node)
        {
            case Mapping map:
                foreach (var entry in map.Entries)
                {
                    Flatten(values, Join(path, entry.Key.Value), entry.Value);
                }

                break;
            case Sequence list when list.Nodes.All(item => item is Scalar):
                values[path] = $"[{string.Join(", ", list.Nodes.Select(item => item.Text))}]";
                break;
            case Sequence list:
                foreach (var (i, item) in list.Nodes.Index())
                {
                    var name = ProjectReader.IdOf(item)?.Value ?? Position(i);
                    Flatten(values, Join(path, name), item);
                }

                break;
            default:
                values[path] = node.Text;
                break;
        }
    }

    private static void Flatten(Dictionary<string, string> values, string path, JsonElement element)
    {
        switch (element.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var property in element.EnumerateObject())
                {
                    Flatten(values, Join(path, property.Name), property.Value);
                }

                break;
            case JsonValueKind.Array:
                foreach (var (i, item) in element.EnumerateArray().Index())
                {
                    Flatten(values, Join(path, IdOf(item) ?? Position(i)), item);
                }

                break;
            default:
                values[path] = element.ToString();
                break;
        }
    }

    private static string? IdOf(JsonElement item) =>
        item.ValueKind == JsonValueKind.Object && item.TryGetProperty("id", out var id) ? id.ToString() : null;

    private static string Position(int index) => (index + 1).ToString(CultureInfo.InvariantCulture);

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";
}
