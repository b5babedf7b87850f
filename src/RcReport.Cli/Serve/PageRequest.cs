namespace RcReport.Cli.Serve;

/// <summary>What the page sends. Each route takes the parts that it needs.</summary>
internal sealed record PageRequest(string Text)
{
    /// <summary>The file that the page was opened on. It is only compared.</summary>
    public string? Path { get; init; }

    public Edit[] Edits { get; init; } = [];

    /// <summary>The position in the list of members.</summary>
    public int Member { get; init; }

    public string Language { get; init; } = "id";

    public string? Style { get; init; }

    /// <summary>Calculate every member, however many there are.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Of the member whose step is to be explained.</summary>
    public string? Id { get; init; }

    public string? Step { get; init; }

    public string? Format { get; init; }

    public string? Version { get; init; }
}
