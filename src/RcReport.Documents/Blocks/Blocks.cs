using RcReport.Engine.Projects;

namespace RcReport.Documents.Blocks;

/// <summary>A report in no particular format.</summary>
internal sealed record Document(TitleBlock Title, IReadOnlyList<Block> Outline)
{
    /// <summary>The outline's blocks, with every chapter written out.</summary>
    public IReadOnlyList<Block> Blocks => field ??= WriteChapters();

    private List<Block> WriteChapters()
    {
        var written = InParallel.Map(Outline, block => block is Chapter chapter ? chapter.Write() : [block]);
        return [.. written.SelectMany(blocks => blocks)];
    }
}

/// <summary>What the head of every page says, apart from the member and the page number.</summary>
internal sealed record TitleBlock(
    string Project,
    string? Firm,
    string? Number,
    string? Revision,
    string Date,
    Picture? Logo,
    DateTimeOffset Created
)
{
    /// <summary>A word to print faintly across every page; null for none.</summary>
    public Text? Watermark { get; init; }

    /// <summary>The version of the program that wrote the report.</summary>
    public string Version { get; init; } = ProgramVersion.Current;
}

/// <summary>A part of a report, such as a heading, a table or a step. Every format can print each one.</summary>
internal abstract record Block;

/// <summary>
/// Blocks on pages of their own. They are made only when they are wanted, so that a long report is set in parallel and
/// piece by piece.
/// </summary>
internal sealed record Chapter(Func<IReadOnlyList<Block>> Write) : Block;

/// <summary>Starts a page. <paramref name="Subject"/> stands in the title block from there on.</summary>
internal sealed record NewPage(Text Subject) : Block;

/// <summary>A heading. One of level 1 names a chapter or a member, and stands in the contents.</summary>
internal sealed record Heading(int Level, Text Text) : Block;

/// <summary>Running text across the page.</summary>
internal sealed record Paragraph(Text Text) : Block;

/// <summary>Items one beneath another, each after a bullet.</summary>
internal sealed record BulletList(IReadOnlyList<Text> Items) : Block;

/// <summary>The head of the cover.</summary>
internal sealed record CoverTitle(Text Kind, Text Title, Picture? Logo) : Block;

/// <summary>Where the table of contents stands. Each format fills it from the headings of level 1.</summary>
internal sealed record Contents : Block;

/// <summary>A verdict, what governs it, and what it leaves out.</summary>
internal sealed record Banner(Verdict? Verdict, IReadOnlyList<Text> Lines) : Block;

/// <summary>A status, such as a pass, with the word that is printed for it.</summary>
internal sealed record Verdict(Status Status, Text Word)
{
    /// <summary>The name of its look, which is the same for everything that stops a member from passing.</summary>
    public string Look =>
        Status switch
        {
            Status.Pass => "Pass",
            Status.Accepted => "Accepted",
            _ => "Fail",
        };
}

/// <summary>Drawings side by side, or one above another where they do not fit.</summary>
internal sealed record Figure(IReadOnlyList<Illustration> Drawings, Text Caption) : Block
{
    /// <summary>The gap between drawings, in points.</summary>
    public const double Gap = 10;

    /// <summary>By this much, in points, a row may be too wide and still count as fitting.</summary>
    private const double Tolerance = 0.01;

    /// <summary>The drawings in their order, in rows no wider than <paramref name="width"/> points.</summary>
    public List<List<Illustration>> Rows(double width)
    {
        List<List<Illustration>> rows = [];
        List<Illustration> row = [];
        foreach (var drawing in Drawings)
        {
            var used = row.Sum(one => one.Width + Gap);
            if (row.Count > 0 && used + drawing.Width > width + Tolerance)
            {
                rows.Add(row);
                row = [];
            }

            row.Add(drawing);
        }

        rows.Add(row);
        return rows;
    }
}

/// <summary>
/// Where text stands in its room. The value counts the halves of the spare room that lie to its left.
/// </summary>
internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <summary>A cell of a table, which holds text, a drawing or a verdict.</summary>
internal sealed record Cell(Text Text)
{
    public Illustration? Drawing { get; init; }

    public Verdict? Verdict { get; init; }

    /// <summary>The id of the step or the check that it shows.</summary>
    public string? Origin { get; init; }

    public static implicit operator Cell(Text text) => new(text);

    public static implicit operator Cell(string text) => new((Text)text);
}

/// <summary>A column of a table.</summary>
internal sealed record Column(Text Heading, Align Align = Align.Left);

/// <summary>A table. One too wide for the page is continued beneath, with its key columns repeated.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>Every cell is boxed, as on a drawing, and the table is not split across pages.</summary>
    public bool IsBoxed { get; init; }

    /// <summary>How many leading columns say what a row is about.</summary>
    public int KeyColumns { get; init; } = 1;

    /// <summary>Room to sign in, in points.</summary>
    public double LeastRowHeight { get; init; }
}

/// <summary>
/// A value as a report prints it. The symbol or the formula says what it is; both are null for a bare limit.
/// </summary>
internal sealed record Quantity(PrintedNumber Number, Unit Unit, string? Symbol = null, Expr? Formula = null)
{
    /// <summary>The step that it is the value of, where it is one.</summary>
    public Step? Step { get; init; }
}

/// <summary>Given values, two to a line.</summary>
internal sealed record DataGrid(IReadOnlyList<(Text Label, Quantity Value, Text Note)> Items) : Block;

/// <summary>The line of one step: symbol = formula = numbers = result.</summary>
internal sealed record StepLine(Text Label, Quantity Result, Expr? Substituted, Text Source) : Block
{
    /// <summary>The result again, in the units that the report displays, where those are not the working's.</summary>
    public Quantity? Converted { get; init; }
}

/// <summary>
/// The line of a check or a decision: two values and the relation that is true of them, then the check's ratio and
/// verdict, or what follows from the decision.
/// </summary>
internal sealed record ComparisonLine(
    Text Label,
    Quantity Left,
    char Relation,
    Quantity Right,
    Text Outcome,
    Verdict? Verdict,
    Text Source
) : Block
{
    /// <summary>The id of its check.</summary>
    public string? Origin { get; init; }
}

/// <summary>A teacher's explanation of what follows.</summary>
internal sealed record Aside(Text Text) : Block;

/// <summary>A sentence among steps.</summary>
internal sealed record Note(Text Text) : Block;
