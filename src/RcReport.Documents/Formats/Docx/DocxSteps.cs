using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes steps and checks as rows of a table: label, symbol, mathematics from a common equals sign, and the clause. Each line of mathematics is a row.</summary>
internal sealed class DocxSteps(Notator notator, Runs runs)
{
    /// <summary>LibreOffice sets every equation at 12 points, a little closer than estimated, and cuts off what overflows a cell. Lines are broken to fit there too.</summary>
    private const double Em = 11.3;

    /// <summary>A symbol has no operators, and it is on those that the estimate is generous.</summary>
    private const double SymbolEm = 12.8;

    /// <summary>Room for the operator and the brackets that a piece gains once it is known to fit.</summary>
    private const double JointEms = 2;

    /// <summary>Label; more label, or a long symbol; symbol; mathematics; more mathematics, or the verdict; clause.</summary>
    private static readonly double[] Columns = [84, 32, 42, 208, 88, 56];

    private static readonly double[] DataColumns = [132, 38, 85, 132, 38, 85];

    private static double LineEms => Width(3, 2) / Em;

    /// <summary>Steps and comparisons that follow each other.</summary>
    public Markup Of(IReadOnlyList<Block> lines) =>
        Wml.Table(
            "Working",
            Columns,
            lines.SelectMany(
                (line, i) =>
                    line is StepLine step
                        ? Rows(step, keepsWithNext: lines.ElementAtOrDefault(i + 1) is ComparisonLine)
                        : Rows((ComparisonLine)line)
            )
        );

    public Markup Of(DataGrid grid)
    {
        var rows = (grid.Items.Count + 1) / 2;
        IEnumerable<Markup> Cells(int index)
        {
            var (label, value, note) = index < grid.Items.Count ? grid.Items[index] : (Text.Empty, null, Text.Empty);
            yield return Wml.Cell(
                DataColumns[0],
                Wml.Paragraph("TableText", runs.Of(note.IsEmpty ? label : label + " " + note.With(Emphasis.Quiet)))
            );
            yield return Wml.Cell(
                DataColumns[1],
                Wml.Paragraph(
                    "Equation",
                    value is null ? Markup.None : Runs.Of(notator.Symbol(value.Symbol!)),
                    align: Align.Right
                )
            );
            yield return Wml.Cell(
                DataColumns[2],
                Wml.Paragraph(
                    "Equation",
                    value is null ? Markup.None : Runs.Of(Notator.Equalling(notator.Value(value, isBold: false)))
                )
            );
        }

        return Wml.Table(
            "Data",
            DataColumns,
            Enumerable.Range(0, rows).Select(row => Wml.Row([.. Cells(row), .. Cells(row + rows)]))
        );
    }

    private static double Width(int first, int span) => Columns.Skip(first).Take(span).Sum();

    private static bool Fits(Notation piece) => piece.Ems() <= LineEms - JointEms;

    /// <summary>A stage that does not fit the rest of a line starts the next, and its later lines are indented.</summary>
    private static List<Notation> Flow(IEnumerable<List<Notation>> stages)
    {
        List<Notation> lines = [];
        foreach (var stage in stages)
        {
            foreach (var (i, piece) in stage.Index())
            {
                if (
                    lines.Count > 0
                    && lines[^1].Ems() + (i == 0 ? stage.Sum(one => one.Ems()) : piece.Ems()) <= LineEms
                )
                {
                    lines[^1] = Notation.Join(
                        lines[^1],
                        piece is Sequence { Items: [Token { Kind: TokenKind.Nothing }, .. var rest] }
                            ? new Sequence(rest)
                            : piece
                    );
                }
                else
                {
                    lines.Add(i == 0 ? piece : Notation.Join(Token.Space, Token.Space, Token.Space, piece));
                }
            }
        }

        return lines;
    }

    private IEnumerable<Markup> Rows(StepLine step, bool keepsWithNext)
    {
        var symbol = notator.Symbol(step.Result.Symbol!);
        var (hangs, stages) = (symbol.Ems() <= Width(1, 2) / SymbolEm, notator.Stages(step, Fits));
        var lines = Flow(hangs ? stages : stages.Prepend([symbol]));
        return Rows(
            new Entry(
                step.Label,
                hangs ? symbol : null,
                lines.ConvertAll(line => ("Equation", Omml.Display(line, Align.Left))),
                step.Source
            ),
            keepsWithNext
        );
    }

    private IEnumerable<Markup> Rows(ComparisonLine comparison)
    {
        var (hanging, stages) = notator.Sides(comparison, Width(1, 2) / SymbolEm, Fits);
        var flowed = Flow(stages);
        var lines = flowed.ConvertAll(line => ("Equation", Omml.Display(line, Align.Left)));
        if (comparison.Verdict is not { } verdict)
        {
            return Rows(
                new Entry(
                    comparison.Label,
                    hanging,
                    [.. lines, ("TableText", runs.Of(("→\u00A0" + comparison.Outcome).With(Emphasis.Italic)))],
                    comparison.Source
                ),
                keepsWithNext: false
            );
        }

        lines.AddRange(flowed[^1].Ems() > Columns[3] / Em ? [("TableText", Markup.None)] : []);
        return Rows(
            new Entry(comparison.Label, hanging, lines, comparison.Source)
            {
                Outcome = (Markup)$"{runs.Of(comparison.Outcome + "\u00A0\u00A0")}{Runs.Of(verdict)}",
            },
            keepsWithNext: false
        );
    }

    private IEnumerable<Markup> Rows(Entry entry, bool keepsWithNext)
    {
        var symbolSpan = entry.Symbol?.Ems() > Columns[2] / SymbolEm ? 2 : 1;
        foreach (var (i, line) in entry.Lines.Index())
        {
            var isLast = i == entry.Lines.Count - 1;
            Markup Cell(int first, int span, string style, Markup content, Align align = Align.Left) =>
                Wml.Cell(
                    Width(first, span),
                    Wml.Paragraph(style, content, keepsWithNext || !isLast, align),
                    span,
                    entry.Outcome is null ? Markup.None : Wml.Shade(Colour.Tint)
                );
            yield return Wml.Row([
                Cell(
                    0,
                    3 - symbolSpan,
                    entry.Outcome is null ? "TableText" : "CheckLabel",
                    i == 0 ? runs.Of(entry.Label) : Markup.None
                ),
                i == 0 && entry.Symbol is { } symbol
                    ? Cell(3 - symbolSpan, symbolSpan, "Equation", Omml.Display(symbol, Align.Right), Align.Right)
                    : Cell(3 - symbolSpan, symbolSpan, "TableText", Markup.None),
                isLast && entry.Outcome is { } outcome
                    ? $"{Cell(3, 1, line.Style, line.Content)}{Cell(4, 1, "Verdict", outcome, Align.Right)}"
                    : Cell(3, 2, line.Style, line.Content),
                Cell(5, 1, "Clause", i == 0 ? runs.Of(entry.Source) : Markup.None),
            ]);
        }
    }

    private sealed record Entry(Text Label, Notation? Symbol, List<(string Style, Markup Content)> Lines, Text Source)
    {
        /// <summary>A check's ratio and verdict, which end its last line.</summary>
        public Markup? Outcome { get; init; }
    }
}
