namespace RcReport.Engine.Input;

/// <summary>A piece of a YAML file, with its place.</summary>
internal abstract record Node(Location Location)
{
    public string Text => this is Scalar scalar ? scalar.Value : throw Error("errors.expected_value");

    public IReadOnlyList<Node> Items => this is Sequence list ? list.Nodes : throw Error("errors.expected_list");

    /// <summary>The items of a list, or this node as the only item.</summary>
    public IReadOnlyList<Node> OneOrMore =>
        this is not Sequence list ? [this]
        : list.Nodes.Count > 0 ? list.Nodes
        : throw Error("errors.empty_list");

    public InputException Error(string key, params object[] arguments) => new(Location, new Message(key, arguments));
}

internal sealed record Scalar(Location Location, string Value) : Node(Location);

internal sealed record Sequence(Location Location, IReadOnlyList<Node> Nodes) : Node(Location);

internal sealed record Mapping(Location Location, IReadOnlyList<Entry> Entries) : Node(Location)
{
    public Entry? Find(string key) => Entries.FirstOrDefault(entry => entry.Is(key));
}

/// <param name="Key">As typed.</param>
/// <param name="Value">What follows the colon.</param>
/// <param name="IsDefault">Taken from `defaults`, so a member that has no use for it may pass it by.</param>
internal sealed record Entry(Scalar Key, Node Value, bool IsDefault = false)
{
    /// <summary>Where the default stands that was merged into the value.</summary>
    public Location? Merged { get; init; }

    public bool Is(string key) => Key.Value.Equals(key, StringComparison.OrdinalIgnoreCase);
}
