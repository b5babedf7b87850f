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

/// <summary>A line of words and symbols, perhaps with the same in a second language, which prints beneath it.</summary>
internal sealed class Text(IReadOnlyList<Run> runs, IReadOnlyList<Run>? second = null)
{
    private readonly IReadOnlyList<Run>? second = second;

    public static Text Empty { get; } = new([]);

    public IReadOnlyList<Run> Runs { get; } = runs;

    public bool IsEmpty => Runs.Count == 0;

    /// <summary>In the first language alone, for where there is room for one line.</summary>
    public Text First => second is null ? this : new(Runs);

    /// <summary>In the second language, or in the only one.</summary>
    public IReadOnlyList<Run> Second => second ?? Runs;

    /// <summary>As printed: a second language that says something else follows on its own line, in grey italics.</summary>
    public IReadOnlyList<Run> Stacked =>
        second is null || Plain(second) == Plain(Runs)
            ? Runs
            :
            [
                .. Runs,
                new Letters("\n"),
                .. second.Select(run =>
                    run is Letters letters
                        ? letters with
                        {
                            Emphasis = (letters.Emphasis & Emphasis.Raised) | Emphasis.Quiet | Emphasis.Italic,
                        }
                        : run
                ),
            ];

    public static implicit operator Text(string value) => value.Length == 0 ? Empty : new([new Letters(value)]);

    public static Text operator +(Text a, Text b) =>
        a.IsEmpty ? b
        : b.IsEmpty ? a
        : new([.. a.Runs, .. b.Runs], (a.second ?? b.second) is null ? null : [.. a.Second, .. b.Second]);

    public static Text Symbol(string name) => new([new SymbolRun(name)]);

    public static Text Join(Text separator, IEnumerable<Text> parts) =>
        parts
            .Where(part => !part.IsEmpty)
            .Aggregate(Empty, (joined, part) => joined.IsEmpty ? part : joined + separator + part);

    public Text With(Emphasis emphasis) =>
        Map(line =>
            [
                .. line.Select(run =>
                    run is Letters letters ? letters with { Emphasis = letters.Emphasis | emphasis } : run
                ),
            ]
        );

    public Text Capitalised() =>
        Map(line =>
            line is [Letters { Value.Length: > 0 } first, ..]
                ? [first with { Value = char.ToUpperInvariant(first.Value[0]) + first.Value[1..] }, .. line.Skip(1)]
                : line
        );

    /// <summary>For a terminal or JSON.</summary>
    public override string ToString() =>
        second is null || Plain(second) == Plain(Runs) ? Plain(Runs) : $"{Plain(Runs)} / {Plain(second)}";

    private static string Plain(IReadOnlyList<Run> line) =>
        string.Concat(
            line.Select(run =>
                run switch
                {
                    Letters { Emphasis: var emphasis } letters when emphasis.HasFlag(Emphasis.Raised) => "^"
                        + letters.Value,
                    Letters letters => letters.Value.Replace('\u00A0', ' '),
                    _ => ((SymbolRun)run).Name,
                }
            )
        );

    private Text Map(Func<IReadOnlyList<Run>, IReadOnlyList<Run>> change) =>
        new(change(Runs), second is null ? null : change(second));
}
