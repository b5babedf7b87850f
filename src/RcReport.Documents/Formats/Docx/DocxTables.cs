using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes tables with set widths, since Word and LibreOffice would each fit the columns differently.</summary>
internal sealed class DocxTables(Typesetter type, Runs runs, Pictures pictures)
{
    /// <summary>The margins, and a little for the reader's fonts.</summary>
    private const double Padding = (2 * DocxStyles.CellMargin) + 1.5;

    private static readonly Style Body = Style.Small with { Size = DocxStyles.TableSize };

    /// <summary>One table, or more where the columns do not fit across the page.</summary>
    public IEnumerable<Markup> Of(Table table) =>
        new ColumnFit(type, Body, Padding, FixedWidth)
            .Parts(table)
            .Select(part => Part(table, part.Columns, [.. part.Widths]));

    private double? FixedWidth(Cell cell) =>
        cell.Drawing?.Width + 1
        ?? (cell.Verdict is { } verdict ? type.Set(verdict.Word, Body.Bold with { Size = 6.5 }).Width + 6 : null);

    private Markup Part(Table table, List<int> columns, List<double> widths)
    {
        Markup Row(IReadOnlyList<Cell> cells, bool isHeader, bool keepsWithNext) =>
            Wml.Row(
                columns.Select(
                    (column, i) =>
                        Wml.Cell(
                            widths[i],
                            Paragraph(cells[column], isHeader, keepsWithNext, table.Columns[column].Align)
                        )
                ),
                isHeader,
                isHeader ? 0 : table.LeastRowHeight
            );

        // At least three rows stand at either end of a page.
        var rows = table.Rows.Select(
            (row, i) =>
                Row(
                    row,
                    isHeader: false,
                    table.Rows.Count - 1 - i is > 0 and var left && (table.IsBoxed || i < 2 || left < 3)
                )
        );
        var hasHeader = table.Columns.Any(column => !column.Heading.IsEmpty);
        return Wml.Table(
            table.IsBoxed ? "Boxed" : "Results",
            widths,
            hasHeader
                ? rows.Prepend(
                    Row(
                        [.. table.Columns.Select(column => new Cell(column.Heading))],
                        isHeader: true,
                        table.Rows.Count > 0
                    )
                )
                : rows,
            hasHeader
        );
    }

    private Markup Paragraph(Cell cell, bool isHeader, bool keepsWithNext, Align align) =>
        cell.Verdict is { } verdict
            ? Wml.Paragraph("Verdict", Runs.Of(verdict), keepsWithNext, align)
            : Wml.Paragraph(
                isHeader ? "TableHeading" : "TableText",
                cell.Drawing is { } drawing ? pictures.Of(drawing, "") : runs.Of(cell.Text),
                keepsWithNext,
                align
            );
}
