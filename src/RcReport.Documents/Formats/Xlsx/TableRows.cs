using System.Globalization;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Adds a report's tables to a grid, with their numbers as numbers.</summary>
internal sealed class TableRows(Phrasebook words)
{
    /// <summary>Returns the number of the row.</summary>
    public static int AddHeadings(Grid grid, IEnumerable<Column> columns) =>
        grid.Add(columns.Select(column => GridCell.Of(column.Heading, Look.Header, column.Align)));

    /// <summary>Excel's format of a number with so many decimals.</summary>
    public static string NumberFormat(int decimals) => decimals == 0 ? "0" : "0." + new string('0', decimals);

    /// <summary>The headings, the rows, and an empty row.</summary>
    public void AddTable(Grid grid, IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<Cell>> rows)
    {
        AddHeadings(grid, columns);
        foreach (var row in rows)
        {
            AddRow(grid, columns, row);
        }

        grid.Add();
    }

    /// <summary>Returns the number of the row.</summary>
    public int AddRow(Grid grid, IReadOnlyList<Column> columns, IReadOnlyList<Cell> cells) =>
        grid.Add(cells.Zip(columns, (cell, column) => CellOf(cell.Text, column.Align)));

    // Users' names stand in columns aligned to the left, where even "007" stays text.
    private GridCell CellOf(Text text, Align align)
    {
        const NumberStyles PlainNumber = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var look = text.Runs is [Letters { Emphasis: Emphasis.Bold }, ..] ? Look.Bold : Look.Plain;
        var digits = text.ToString()
            .Replace(words.Numbers.DecimalSign, ".", StringComparison.Ordinal)
            .Replace('−', '-');
        if (align == Align.Left || !double.TryParse(digits, PlainNumber, CultureInfo.InvariantCulture, out var number))
        {
            return GridCell.Of(text, look, align);
        }

        var decimals = digits.Split('.') is [_, var fraction] ? fraction.Length : 0;
        return new("", number, new(look, align, NumberFormat(decimals)));
    }
}
