namespace RcReport.Engine.Input;

/// <summary>A piece of a YAML file, with its place. Asking it for what it is not throws <see cref="InputException"/>.</summary>
internal abstract record Node(Location Location)
{
    public string Text => this is Scalar scalar ? scalar.Value : throw Error("errors.expected_value");

    public IReadOnlyList<Node> Items => this is Sequence list ? list.Nodes : throw Error("errors.expected_list");

    /// <summary>The items of a list that may not be empty.</summary>
    public IReadOnlyList<Node> SomeItems => Items.Count > 0 ? Items : throw Error("errors.empty_list");

    /// <summary>The items of a list that may not be empty, or this node as the only item.</summary>
    public IReadOnlyList<Node> OneOrMore => this is Sequence ? SomeItems : [this];

    /// <summary>An error at this node. <paramref name="key"/> names its wording in templates/lang.</summary>
    public InputException Error(string key, params object[] arguments) => new(Location, new Message(key, arguments));
}

/// <summary>A single value: a word, a number or some text.</summary>
internal sealed record Scalar(Location Location, string Value) : Node(Location);

/// <summary>A list.</summary>
internal sealed record Sequence(Location Location, IReadOnlyList<Node> Nodes) : Node(Location);

/// <summary>Keys with their values.</summary>
internal sealed record Mapping(Location Location, IReadOnlyList<Entry> Entries) : Node(Location)
{
    /// <summary>The entry of a key, in any letter case; null if there is none.</summary>
    public Entry? Find(string key) => Entries.FirstOrDefault(entry => entry.Is(key));
}

/// <summary>One key of a mapping, with its value.</summary>
/// <param name="Key">As typed.</param>
/// <param name="Value">What follows the colon.</param>
/// <param name="IsDefault">Taken from `defaults`, so a member that has no use for it may pass it by.</param>
internal sealed record Entry(Scalar Key, Node Value, bool IsDefault = false)
{
    /// <summary>It came from `defaults` into a mapping that is otherwise the member's own.</summary>
    public bool IsInherited { get; init; }

    /// <summary>Where the default stands that was merged into the value.</summary>
    public Location? Merged { get; init; }

    /// <summary>An entry whose key the file does not write, and which therefore stands where its value does.</summary>
    public static Entry Of(string key, Node value) => new(new Scalar(value.Location, key), value);

    public bool Is(string key) => Key.Value.Equals(key, StringComparison.OrdinalIgnoreCase);
}
