using RcReport.Engine.Input;

namespace RcReport.Engine.Studies;

/// <summary>Puts a value at a dotted path, which names keys, and items of lists counted from 1: `loads.2.uniform`.</summary>
internal sealed class PathSetter(Scalar path, Node value)
{
    /// <summary>A copy of a member, with the value in place.</summary>
    /// <param name="member">The member as the file writes it.</param>
    /// <param name="keys">The keys that it may have, which tell what its short forms stand for.</param>
    public Node SetIn(Node member, KeySet keys) => Set(member, path.Value.Split('.'), keys);

    /// <summary>The keys inside a key's value or inside its items; null where a path is led by none.</summary>
    private static KeySet? KeysInside(Key? key) =>
        key is { ExpandsInPaths: true } ? key.Form.Keys ?? key.Form.Item?.Keys : null;

    private Node Set(Node node, string[] names, KeySet? keys)
    {
        if (names.Length == 0)
        {
            return value;
        }

        var name = path with { Value = names[0] };
        if (node is Sequence list)
        {
            var index = Keywords.Index(name, list.Nodes.Count);
            var items = list.Nodes.ToList();
            items[index] = Set(items[index], names[1..], keys);
            return list with { Nodes = items };
        }

        var expanded = keys?.Expand(node) ?? node;
        var map = expanded as Mapping ?? throw path.Error("errors.vary_path", path.Value, node.Text);
        var inner = map.Find(name.Value)?.Value ?? new Mapping(path.Location, []);
        var changed = Set(inner, names[1..], KeysInside(keys?.Find(name.Value)));
        var others = map.Entries.Where(entry => !entry.Is(name.Value));
        return map with { Entries = [.. others, new Entry(name, changed)] };
    }
}
