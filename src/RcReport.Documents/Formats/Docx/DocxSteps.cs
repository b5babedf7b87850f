using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>
/// Writes steps and checks as rows of a table: label, symbol, mathematics from a common equals sign, and the clause.
/// Each line of mathematics is a row.
/// </summary>
internal sealed class DocxSteps(Notator notator, Runs runs)
{
    /// <summary>
    /// The points to an em. LibreOffice sets every equation at 12 points, a little closer than estimated,
    /// and cuts off what overflows a cell. Lines are broken to fit there too.
    /// </summary>
    private const double Em = 11.3;

    /// <summary>A symbol has no operators, and it is on those that the estimate is generous.</summary>
    private const double SymbolEm = 12.8;

    /// <summary>Room for the operator and the brackets that a piece gains once it is known to fit.</summary>
    private const double JointEms = 2;

    // The columns, in points. The spare one holds more label, or a long symbol; the verdict's may hold more mathematics.
    private const double LabelWidth = 84;
    private const double SpareWidth = 32;
    private const double SymbolWidth = 42;
    private const double MathWidth = 208;
    private const double VerdictWidth = 88;
    private const double ClauseWidth = 56;

    private const double LineEms = (MathWidth + VerdictWidth) / Em;
    private const double LongSymbolEms = (SpareWidth + SymbolWidth) / SymbolEm;

    private static readonly double[] Columns =
    [
        LabelWidth,
        SpareWidth,
        SymbolWidth,
        MathWidth,
        VerdictWidth,
        ClauseWidth,
    ];

    /// <summary>A table of steps and comparisons that follow each other.</summary>
    public Markup Of(IReadOnlyList<Block> lines)
    {
        List<Markup> rows = [];
        foreach (var (i, line) in lines.Index())
        {
            var entry = line is StepLine step ? EntryOf(step) : EntryOf((ComparisonLine)line);
            var leadsToComparison = line is StepLine && lines.ElementAtOrDefault(i + 1) is ComparisonLine;
            for (var row = 0; row < entry.Lines.Count; row++)
            {
                rows.Add(RowOf(entry, row, leadsToComparison));
            }
        }

        return Wml.Table("Working", Columns, rows);
    }

    private static bool Fits(Notation piece) => piece.Ems() <= LineEms - JointEms;

    /// <summary>Fills lines. A stage that does not fit the rest of a line starts the next, and its later lines are indented.</summary>
    private static List<Notation> Flow(IEnumerable<List<Notation>> stages)
    {
        List<Notation> lines = [];
        foreach (var stage in stages)
        {
            foreach (var (i, piece) in stage.Index())
            {
                var startsStage = i == 0;
                var neededEms = startsStage ? stage.Sum(one => one.Ems()) : piece.Ems();
                if (lines.Count > 0 && lines[^1].Ems() + neededEms <= LineEms)
                {
                    lines[^1] = Notation.Join(lines[^1], WithinLine(piece));
                }
                else
                {
                    lines.Add(startsStage ? piece : Notation.Join(Token.Space, Token.Space, Token.Space, piece));
                }
            }
        }

        return lines;
    }

    /// <summary>A piece without the unseen operand that it would need at the start of a line.</summary>
    private static Notation WithinLine(Notation piece) =>
        piece is Sequence { Items: [Token { Kind: TokenKind.Nothing }, .. var rest] } ? new Sequence(rest) : piece;

    private static Line Equation(Notation line) => new("Equation", Omml.Display(line, Align.Left));

    private Entry EntryOf(StepLine step)
    {
        var symbol = notator.Symbol(step.Result.Symbol!);
        var stages = notator.Stages(step, Fits);

        // A symbol too long for its columns starts the mathematics instead.
        var hangs = symbol.Ems() <= LongSymbolEms;
        var lines = Flow(hangs ? stages : stages.Prepend([symbol]));
        return new Entry(step.Label, hangs ? symbol : null, lines.ConvertAll(Equation), step.Source);
    }

    private Entry EntryOf(ComparisonLine comparison)
    {
        var (hanging, stages) = notator.Sides(comparison, LongSymbolEms, Fits);
        var equations = Flow(stages);
        var lines = equations.ConvertAll(Equation);

        // A decision ends with a line on what follows from it.
        if (comparison.Verdict is not { } verdict)
        {
            var consequence = ("→\u00A0" + comparison.Outcome).With(Emphasis.Italic);
            lines.Add(new Line("TableText", runs.Of(consequence)));
            return new Entry(comparison.Label, hanging, lines, comparison.Source);
        }

        // A check's verdict takes a line of its own where the mathematics reaches its column.
        if (equations[^1].Ems() > MathWidth / Em)
        {
            lines.Add(new Line("TableText", Markup.None));
        }

        Markup outcome = $"{runs.Of(comparison.Outcome + "\u00A0\u00A0")}{Runs.Of(verdict)}";
        return new Entry(comparison.Label, hanging, lines, comparison.Source, outcome);
    }

    /// <summary>The label, the symbol and the clause stand on an entry's first row. A check's rows are shaded.</summary>
    private Markup RowOf(Entry entry, int index, bool keepsWithNext)
    {
        var isFirst = index == 0;
        var isLast = index == entry.Lines.Count - 1;
        var isCheck = entry.Outcome is not null;
        var shade = isCheck ? Wml.Shade(Colour.Tint) : Markup.None;

        List<Markup> cells = [];
        var column = 0;
        void AddCell(int span, string style, Markup content, Align align = Align.Left)
        {
            var width = Columns.Skip(column).Take(span).Sum();
            var paragraph = Wml.Paragraph(style, content, keepsWithNext || !isLast, align);
            cells.Add(Wml.Cell(width, paragraph, span, shade));
            column += span;
        }

        var hasLongSymbol = entry.Symbol?.Ems() > SymbolWidth / SymbolEm;
        var labelSpan = hasLongSymbol ? 1 : 2;
        var symbolSpan = hasLongSymbol ? 2 : 1;
        AddCell(labelSpan, isCheck ? "CheckLabel" : "TableText", isFirst ? runs.Of(entry.Label) : Markup.None);
        if (isFirst && entry.Symbol is { } symbol)
        {
            AddCell(symbolSpan, "Equation", Omml.Display(symbol, Align.Right), Align.Right);
        }
        else
        {
            AddCell(symbolSpan, "TableText", Markup.None);
        }

        var line = entry.Lines[index];
        if (isLast && entry.Outcome is { } outcome)
        {
            AddCell(span: 1, line.Style, line.Content);
            AddCell(span: 1, "Verdict", outcome, Align.Right);
        }
        else
        {
            AddCell(span: 2, line.Style, line.Content);
        }

        AddCell(span: 1, "Clause", isFirst ? runs.Of(entry.Source) : Markup.None);
        return Wml.Row(cells);
    }

    /// <summary>What one row holds in the columns of mathematics, and its paragraph's style.</summary>
    private sealed record Line(string Style, Markup Content);

    /// <summary>A step or a comparison, broken into lines. A check's outcome is its ratio and verdict, which end the last.</summary>
    private sealed record Entry(Text Label, Notation? Symbol, List<Line> Lines, Text Source, Markup? Outcome = null);
}
