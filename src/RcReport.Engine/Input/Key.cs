namespace RcReport.Engine.Input;

/// <summary>Words for the user, in both of the program's languages.</summary>
internal sealed record Help(string English, string Indonesian)
{
    /// <summary>For what is written alike in both, such as a number with its unit.</summary>
    public Help(string both)
        : this(both, both) { }
}

/// <summary>
/// A key of the project file. The reader, the JSON schema and the manual's tables all come from this declaration.
/// A plain key is read by a function that its reader supplies, because its meaning depends on other keys.
/// </summary>
internal record Key(string Name, Form Form, Help Help)
{
    public Key(string name, Form form, string english, string indonesian)
        : this(name, form, new Help(english, indonesian)) { }

    /// <summary>Leaving it out is always an error. A key that is needed only beside others says so in its help.</summary>
    public bool IsRequired { get; init; }

    /// <summary>What is read where the key is left out, written as the file would write it.</summary>
    public string? Default { get; init; }

    /// <summary>What the program works out or assumes where the key is left out. The key then reads as null.</summary>
    public Help? Assumed { get; init; }

    /// <summary>The key that this one is an alternative to. Neither is taken from `defaults` beside the other.</summary>
    public Key? InPlaceOf { get; init; }

    /// <summary>A member's own mapping is filled up from the one in `defaults`, where any other replaces it.</summary>
    public bool MergesWithDefault { get; init; }

    /// <summary>A dotted path, such as `concrete.Ec`, may lead inside a value that is in its short form.</summary>
    public bool ExpandsInPaths { get; init; } = true;

    /// <summary>Its Indonesian names as the heading of a column in a CSV file, in lower case.</summary>
    public IReadOnlyList<string> Headings { get; init; } = [];

    /// <summary>The name is a regular expression that stands for many keys, such as span1 and span2.</summary>
    public bool IsPattern => Name.StartsWith('^');
}

/// <summary>A key whose form reads its value as a <typeparamref name="T"/>.</summary>
internal sealed record Key<T> : Key
{
    public Key(string name, Form<T> form, string english, string indonesian)
        : base(name, form, english, indonesian) { }

    /// <summary>Reads a value of this key, wherever it stands.</summary>
    /// <exception cref="InputException">The value is wrong.</exception>
    public T? Read(Reading reading, Node node) => ((Form<T>)Form).Read(reading, node);
}
