using System.Text.Json.Nodes;

namespace RcReport.Cli.Serve;

/// <summary>Reads and changes a project's values by a path of keys, and of items counted from 0.</summary>
internal static class JsonPaths
{
    /// <summary>The value under one key or position; null where there is none.</summary>
    public static JsonNode? Child(JsonNode? node, string key)
    {
        if (node is JsonArray list && int.TryParse(key, out var index))
        {
            return list.ElementAtOrDefault(index);
        }

        return (node as JsonObject)?[key];
    }

    /// <summary>The value at the end of a path; null where there is none.</summary>
    public static JsonNode? At(JsonNode? node, string[] path) => path.Aggregate(node, Child);

    /// <summary>
    /// A node with a value at the end of a path; the node itself may be changed.
    /// Null removes, and a list or a mapping that is left empty is removed too.
    /// </summary>
    public static JsonNode? With(JsonNode? node, string[] path, JsonNode? value)
    {
        if (path.Length == 0)
        {
            return value?.DeepClone();
        }

        var key = path[0];
        var child = With(Child(node, key)?.DeepClone(), path[1..], value);
        return int.TryParse(key, out var index) ? WithItem(node, index, child) : WithKey(node, key, child);
    }

    /// <summary>A single value counts as a list of one.</summary>
    private static JsonArray? WithItem(JsonNode? node, int index, JsonNode? child)
    {
        List<JsonNode?> old = node is JsonArray array ? [.. array] : [node];
        JsonNode?[] items = [.. old.Take(index), child, .. old.Skip(index + 1)];
        JsonArray list = [.. items.OfType<JsonNode>().Select(item => item.DeepClone())];
        return list.Count > 0 ? list : null;
    }

    private static JsonObject? WithKey(JsonNode? node, string key, JsonNode? child)
    {
        var map = node as JsonObject ?? new(new JsonNodeOptions { PropertyNameCaseInsensitive = true });
        if (child is null)
        {
            map.Remove(key);
        }
        else
        {
            map[key] = child;
        }

        return map.Count > 0 ? map : null;
    }
}
