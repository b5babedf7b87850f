namespace RcReport.Documents.Blocks;

[Flags]
internal enum Emphasis
{
    None = 0,
    Bold = 1,
    Italic = 2,

    /// <summary>An exponent.</summary>
    Raised = 4,

    /// <summary>Grey: an aside.</summary>
    Quiet = 8,
}

internal abstract record Run;

/// <summary>Characters that are never read as markup. A line feed breaks the line.</summary>
internal sealed record Letters(string Value, Emphasis Emphasis = Emphasis.None) : Run;

/// <summary>A symbol by its plain name, such as phiMn.</summary>
internal sealed record SymbolRun(string Name) : Run;

/// <summary>A line of words and symbols.</summary>
internal sealed class Text(IReadOnlyList<Run> runs)
{
    public static Text Empty { get; } = new([]);

    public IReadOnlyList<Run> Runs { get; } = runs;

    public bool IsEmpty => Runs.Count == 0;

    public static implicit operator Text(string value) => value.Length == 0 ? Empty : new([new Letters(value)]);

    public static Text operator +(Text a, Text b) => a.IsEmpty ? b : b.IsEmpty ? a : new([.. a.Runs, .. b.Runs]);

    public static Text Symbol(string name) => new([new SymbolRun(name)]);

    public static Text Join(Text separator, IEnumerable<Text> parts) =>
        parts.Where(part => !part.IsEmpty).Aggregate(Empty, (joined, part) => joined.IsEmpty ? part : joined + separator + part);

    public Text With(Emphasis emphasis) => new([.. Runs.Select(run => run is Letters letters ? letters with { Emphasis = letters.Emphasis | emphasis } : run)]);

    public Text Capitalised() =>
        Runs is [Letters { Value.Length: > 0 } first, ..] ? new([first with { Value = char.ToUpperInvariant(first.Value[0]) + first.Value[1..] }, .. Runs.Skip(1)]) : this;

    /// <summary>For a terminal or JSON.</summary>
    public override string ToString() => string.Concat(Runs.Select(run => run switch
    {
        Letters { Emphasis: var emphasis } letters when emphasis.HasFlag(Emphasis.Raised) => "^" + letters.Value,
        Letters letters => letters.Value.Replace('\u00A0', ' '),
        _ => ((SymbolRun)run).Name,
    }));
}
