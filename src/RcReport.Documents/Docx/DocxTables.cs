using RcReport.Documents.Layout;
using RcReport.Documents.Tags;

namespace RcReport.Documents.Docx;

/// <summary>Writes tables with set widths, since Word and LibreOffice would each fit the columns differently.</summary>
internal sealed class DocxTables(Typesetter type, Runs runs, Pictures pictures)
{
    /// <summary>The margins, and a little for the reader's fonts.</summary>
    private const double Padding = (2 * DocxStyles.CellMargin) + 1.5;

    /// <summary>A cell no wider than this is never wrapped.</summary>
    private const double ShortCell = 62;

    /// <summary>A longer word than this is split rather than allowed to widen its column.</summary>
    private const double LongestWord = 95;

    private static readonly Style Body = Style.Small with { Size = DocxStyles.TableSize };

    /// <summary>One table, or more where the columns do not fit across the page.</summary>
    public IEnumerable<Markup> Of(Table table)
    {
        var needs = table.Columns.Select((column, i) => Need(column, table.Rows.Select(row => row[i]))).ToList();
        var headed = needs.Zip(table.Columns, (need, column) => need with { Natural = Math.Max(need.Natural, type.Set(column.Heading, Body.Bold).Width + Padding) }).ToList();
        needs = headed.Sum(need => need.Natural) <= Paper.TextWidth ? headed : needs;
        List<List<int>> parts = [[.. Enumerable.Range(0, table.KeyColumns)]];
        for (var i = table.KeyColumns; i < needs.Count; i++)
        {
            if (parts[^1].Count > table.KeyColumns && parts[^1].Append(i).Sum(column => needs[column].Least) > Paper.TextWidth)
            {
                parts.Add(parts[0][..table.KeyColumns]);
            }

            parts[^1].Add(i);
        }

        return parts.Select(columns => Part(table, columns, Widths(columns.ConvertAll(column => needs[column]))));
    }

    private static List<double> Widths(List<(double Least, double Natural)> needs)
    {
        var (least, natural) = (needs.Sum(need => need.Least), needs.Sum(need => need.Natural));
        return needs.ConvertAll(need => natural <= Paper.TextWidth ? need.Natural + ((Paper.TextWidth - natural) / needs.Count)
            : least >= Paper.TextWidth ? need.Least * Paper.TextWidth / least
            : double.Lerp(need.Least, need.Natural, (Paper.TextWidth - least) / (natural - least)));
    }

    private (double Least, double Natural) Need(Column column, IEnumerable<Cell> cells)
    {
        var heading = Math.Min(LongestWord, type.Narrowest(column.Heading, Body.Bold));
        var sizes = cells.Select(Need).Append((Least: heading, Natural: heading)).ToList();
        return (sizes.Max(size => size.Least) + Padding, sizes.Max(size => size.Natural) + Padding);
    }

    private (double Least, double Natural) Need(Cell cell)
    {
        var natural = cell.Drawing?.Width + 1 ?? (cell.Verdict is { } verdict ? type.Set(verdict.Word, Body.Bold with { Size = 6.5 }).Width + 6 : type.Set(cell.Text, Body).Width);
        return (natural <= ShortCell || cell.Text.IsEmpty ? natural : Math.Clamp(type.Narrowest(cell.Text, Body), ShortCell, LongestWord), natural);
    }

    private Markup Part(Table table, List<int> columns, List<double> widths)
    {
        Markup Row(IReadOnlyList<Cell> cells, bool isHeader, bool keepsWithNext) => Wml.Row(
            columns.Select((column, i) => Wml.Cell(widths[i], Paragraph(cells[column], isHeader, keepsWithNext, table.Columns[column].Align))), isHeader, isHeader ? 0 : table.LeastRowHeight);

        // At least three rows stand at either end of a page.
        var rows = table.Rows.Select((row, i) => Row(row, isHeader: false, table.Rows.Count - 1 - i is > 0 and var left && (table.IsBoxed || i < 2 || left < 3)));
        var hasHeader = table.Columns.Any(column => !column.Heading.IsEmpty);
        return Wml.Table(table.IsBoxed ? "Boxed" : "Results", widths, hasHeader ? rows.Prepend(Row([.. table.Columns.Select(column => new Cell(column.Heading))], isHeader: true, table.Rows.Count > 0)) : rows, hasHeader);
    }

    private Markup Paragraph(Cell cell, bool isHeader, bool keepsWithNext, Align align) => cell.Verdict is { } verdict
        ? Wml.Paragraph("Verdict", Runs.Of(verdict), keepsWithNext, align)
        : Wml.Paragraph(isHeader ? "TableHeading" : "TableText", cell.Drawing is { } drawing ? pictures.Of(drawing, "") : runs.Of(cell.Text), keepsWithNext, align);
}
