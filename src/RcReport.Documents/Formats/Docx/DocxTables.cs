using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes tables with set widths, since Word and LibreOffice would each fit the columns differently.</summary>
internal sealed class DocxTables(Typesetter typesetter, Runs runs, Pictures pictures)
{
    /// <summary>The margins of a cell, and a little for the reader's fonts, in points.</summary>
    private const double Padding = (2 * DocxStyles.CellMargin) + 1.5;
    private const double DrawingPadding = 1;
    private const double VerdictPadding = 6;

    /// <summary>At least this many rows stand at either end of a page.</summary>
    private const int MinimumRowsTogether = 3;

    private static readonly Style Body = Style.Small with { Size = DocxStyles.TableSize };

    /// <summary>One table, or more where the columns do not fit across the page.</summary>
    public List<Markup> Of(Table table)
    {
        var parts = new ColumnFit(typesetter, Body, Padding, FixedWidth).Parts(table);
        return [.. parts.Select(part => PartOf(table, part.Columns, [.. part.Widths]))];
    }

    private static bool KeepsWithNext(Table table, int row)
    {
        var rowsAfter = table.Rows.Count - 1 - row;
        var isAmongFirst = row + 1 < MinimumRowsTogether;
        var isAmongLast = rowsAfter < MinimumRowsTogether;
        return rowsAfter > 0 && (table.IsBoxed || isAmongFirst || isAmongLast);
    }

    /// <summary>The width of a drawing or a verdict; null for text, which can wrap.</summary>
    private double? FixedWidth(Cell cell)
    {
        if (cell.Drawing is { } drawing)
        {
            return drawing.Width + DrawingPadding;
        }

        if (cell.Verdict is { } verdict)
        {
            return typesetter.Set(verdict.Word, Body.Bold with { Size = DocxStyles.VerdictSize }).Width
                + VerdictPadding;
        }

        return null;
    }

    /// <summary>Some of a table's columns, as a table.</summary>
    private Markup PartOf(Table table, List<int> columns, List<double> widths)
    {
        List<Markup> CellsOf(IReadOnlyList<Cell> row, string style, bool keepsWithNext)
        {
            List<Markup> cells = [];
            foreach (var (i, column) in columns.Index())
            {
                var paragraph = ParagraphOf(row[column], style, keepsWithNext, table.Columns[column].Align);
                cells.Add(Wml.Cell(widths[i], paragraph));
            }

            return cells;
        }

        List<Markup> rows = [];
        var hasHeader = table.Columns.Any(column => !column.Heading.IsEmpty);
        if (hasHeader)
        {
            var headings = table.Columns.Select(column => new Cell(column.Heading)).ToList();
            rows.Add(Wml.Row(CellsOf(headings, "TableHeading", keepsWithNext: table.Rows.Count > 0), isHeader: true));
        }

        foreach (var (i, row) in table.Rows.Index())
        {
            rows.Add(Wml.Row(CellsOf(row, "TableText", KeepsWithNext(table, i)), minimumHeight: table.LeastRowHeight));
        }

        return Wml.Table(table.IsBoxed ? "Boxed" : "Results", widths, rows, hasHeader);
    }

    private Markup ParagraphOf(Cell cell, string style, bool keepsWithNext, Align align)
    {
        if (cell.Verdict is { } verdict)
        {
            return Wml.Paragraph("Verdict", Runs.Of(verdict), keepsWithNext, align);
        }

        var content = cell.Drawing is { } drawing ? pictures.Of(drawing, description: "") : runs.Of(cell.Text);
        return Wml.Paragraph(style, content, keepsWithNext, align);
    }
}
