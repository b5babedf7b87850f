namespace RcReport.Documents.Blocks;

/// <summary>How letters differ from plain text.</summary>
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

/// <summary>A stretch of a line of text: letters of one emphasis, or a symbol.</summary>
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

    /// <summary>As printed: a second language that differs follows on its own line, in grey italics.</summary>
    public IReadOnlyList<Run> Stacked =>
        SecondDiffers ? [.. Runs, new Letters("\n"), .. Second.Select(InGreyItalics)] : Runs;

    private bool SecondDiffers => second is not null && Plain(second) != Plain(Runs);

    public static implicit operator Text(string value) => value.Length == 0 ? Empty : new([new Letters(value)]);

    public static Text operator +(Text a, Text b)
    {
        if (a.IsEmpty)
        {
            return b;
        }

        if (b.IsEmpty)
        {
            return a;
        }

        var hasSecond = a.second is not null || b.second is not null;
        return new([.. a.Runs, .. b.Runs], hasSecond ? [.. a.Second, .. b.Second] : null);
    }

    /// <summary>A symbol by its plain name, such as phiMn.</summary>
    public static Text Symbol(string name) => new([new SymbolRun(name)]);

    /// <summary>The parts that are not empty, with a separator between them.</summary>
    public static Text Join(Text separator, IEnumerable<Text> parts)
    {
        var joined = Empty;
        foreach (var part in parts.Where(part => !part.IsEmpty))
        {
            joined = joined.IsEmpty ? part : joined + separator + part;
        }

        return joined;
    }

    public Text With(Emphasis emphasis) => InEachLanguage(line => [.. line.Select(run => Emphasised(run, emphasis))]);

    public Text Capitalised() => InEachLanguage(Capitalised);

    /// <summary>The plain characters, for a terminal or JSON.</summary>
    public override string ToString() => SecondDiffers ? $"{Plain(Runs)} / {Plain(Second)}" : Plain(Runs);

    private static Run Emphasised(Run run, Emphasis emphasis) =>
        run is Letters letters ? new Letters(letters.Value, letters.Emphasis | emphasis) : run;

    private static Run InGreyItalics(Run run)
    {
        if (run is not Letters letters)
        {
            return run;
        }

        var raised = letters.Emphasis & Emphasis.Raised;
        return new Letters(letters.Value, raised | Emphasis.Quiet | Emphasis.Italic);
    }

    private static IReadOnlyList<Run> Capitalised(IReadOnlyList<Run> line)
    {
        if (line is not [Letters { Value.Length: > 0 } first, ..])
        {
            return line;
        }

        var capitalised = char.ToUpperInvariant(first.Value[0]) + first.Value[1..];
        return [new Letters(capitalised, first.Emphasis), .. line.Skip(1)];
    }

    private static string Plain(IReadOnlyList<Run> line) => string.Concat(line.Select(Plain));

    private static string Plain(Run run) =>
        run switch
        {
            Letters letters when letters.Emphasis.HasFlag(Emphasis.Raised) => "^" + letters.Value,
            Letters letters => letters.Value.Replace('\u00A0', ' '),
            _ => ((SymbolRun)run).Name,
        };

    private Text InEachLanguage(Func<IReadOnlyList<Run>, IReadOnlyList<Run>> change) =>
        new(change(Runs), second is null ? null : change(second));
}
