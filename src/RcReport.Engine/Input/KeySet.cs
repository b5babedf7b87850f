namespace RcReport.Engine.Input;

/// <summary>The keys that one kind of mapping may have.</summary>
/// <param name="name">What the schema and the manual call the mapping. No other set has it.</param>
/// <param name="keys">In the order in which errors and the manual list them.</param>
internal sealed class KeySet(string name, IReadOnlyList<Key> keys)
{
    public string Name { get; } = name;

    public IReadOnlyList<Key> Keys { get; } = keys;

    /// <summary>The key that a lone value stands for: `concrete: K-300` is short for `concrete: { fc: K-300 }`.</summary>
    public Key? ShortForm { get; init; }

    /// <summary>The names of keys as an error lists them.</summary>
    public static string Listed(IEnumerable<Key> keys) => string.Join(", ", keys.Select(key => key.Name));

    /// <summary>The key of this name, in any letter case; null if there is none.</summary>
    public Key? Find(string name) =>
        Keys.FirstOrDefault(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Writes a short form out as the mapping that it stands for. Any other node stays as it is.</summary>
    public Node Expand(Node node)
    {
        if (ShortForm is null || node is not Scalar { Value.Length: > 0 })
        {
            return node;
        }

        return new Mapping(node.Location, [Entry.Of(ShortForm.Name, node)]);
    }
}
