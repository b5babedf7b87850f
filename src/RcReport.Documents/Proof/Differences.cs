using System.Globalization;
using System.Text.Json;
using RcReport.Engine.Input;
using RcReport.Engine.Projects;

namespace RcReport.Documents.Proof;

/// <summary>A value that differs between two projects or reports; null on the side that lacks it.</summary>
internal sealed record Change(string Path, string? Old, string? New);

/// <summary>Flattens inputs and results to paths and values, and compares them. Items of a list go by their ids where they have them.</summary>
internal static class Differences
{
    public static List<Change> Between(
        IReadOnlyDictionary<string, string> before,
        IReadOnlyDictionary<string, string> after
    )
    {
        // Processors differ in the last digits.
        static bool IsSame(string? a, string? b) =>
            a == b
            || (
                double.TryParse(a, NumberStyles.Float, CultureInfo.InvariantCulture, out var x)
                && double.TryParse(b, NumberStyles.Float, CultureInfo.InvariantCulture, out var y)
                && Math.Abs(x - y) <= (1e-7 * Math.Abs(x)) + 1e-12
            );
        return
        [
            .. before
                .Keys.Union(after.Keys)
                .Select(path => new Change(path, before.GetValueOrDefault(path), after.GetValueOrDefault(path)))
                .Where(change => !IsSame(change.Old, change.New)),
        ];
    }

    public static Dictionary<string, string> OfInput(Node root)
    {
        Dictionary<string, string> values = [];
        void Add(string path, Node node)
        {
            switch (node)
            {
                case Mapping map:
                    map.Entries.ToList().ForEach(entry => Add(Join(path, entry.Key.Value), entry.Value));
                    break;
                case Sequence list when list.Nodes.All(item => item is Scalar):
                    values[path] = $"[{string.Join(", ", list.Nodes.Select(item => item.Text))}]";
                    break;
                case Sequence list:
                    list.Nodes.Index()
                        .ToList()
                        .ForEach(item =>
                            Add(
                                Join(
                                    path,
                                    ProjectReader.IdOf(item.Item)?.Value
                                        ?? FormattableString.Invariant($"{item.Index + 1}")
                                ),
                                item.Item
                            )
                        );
                    break;
                default:
                    values[path] = node.Text;
                    break;
            }
        }

        Add("", root);
        return values;
    }

    public static Dictionary<string, string> OfResults(byte[] json)
    {
        Dictionary<string, string> values = [];
        void Add(string path, JsonElement element)
        {
            if (element.ValueKind == JsonValueKind.Object)
            {
                element.EnumerateObject().ToList().ForEach(property => Add(Join(path, property.Name), property.Value));
            }
            else if (element.ValueKind != JsonValueKind.Array)
            {
                values[path] = element.ToString();
            }
            else
            {
                element
                    .EnumerateArray()
                    .Index()
                    .ToList()
                    .ForEach(item =>
                        Add(
                            Join(
                                path,
                                item.Item.ValueKind == JsonValueKind.Object
                                && item.Item.TryGetProperty("id", out var id)
                                    ? id.ToString()
                                    : FormattableString.Invariant($"{item.Index + 1}")
                            ),
                            item.Item
                        )
                    );
            }
        }

        using var document = JsonDocument.Parse(json);
        _ = document
            .RootElement.GetProperty("members")
            .EnumerateArray()
            .Select(member => (member.GetProperty("id").GetString(), member.GetProperty("ratio").GetDouble()))
            .ToList();
        Add("", document.RootElement);
        return values;
    }

    private static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";
}
