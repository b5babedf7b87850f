using System.Globalization;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Adds a report's tables to a tab, with their numbers as numbers.</summary>
internal sealed class TableRows(Phrasebook words)
{
    /// <summary>Returns the number of the row.</summary>
    public static int AddHeadings(Tab tab, IEnumerable<Column> columns) =>
        tab.Add(columns.Select(column => TabCell.Of(column.Heading, Look.Header, column.Align)));

    /// <summary>Excel's format of a number with so many decimals.</summary>
    public static string NumberFormat(int decimals) => decimals == 0 ? "0" : "0." + new string('0', decimals);

    /// <summary>The headings, the rows, and an empty row.</summary>
    public void AddTable(Tab tab, IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<Cell>> rows)
    {
        AddHeadings(tab, columns);
        foreach (var row in rows)
        {
            AddRow(tab, columns, row);
        }

        tab.Add();
    }

    /// <summary>Returns the number of the row.</summary>
    public int AddRow(Tab tab, IReadOnlyList<Column> columns, IReadOnlyList<Cell> cells) =>
        tab.Add(cells.Zip(columns, (cell, column) => CellOf(cell.Text, column.Align)));

    // Users' names stand in columns aligned to the left, where even "007" stays text.
    private TabCell CellOf(Text text, Align align)
    {
        const NumberStyles PlainNumber = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        var look = text.Runs is [Letters { Emphasis: Emphasis.Bold }, ..] ? Look.Bold : Look.Plain;
        var digits = text.ToString()
            .Replace(words.Numbers.DecimalSign, ".", StringComparison.Ordinal)
            .Replace('−', '-');
        if (align == Align.Left || !double.TryParse(digits, PlainNumber, CultureInfo.InvariantCulture, out var number))
        {
            return TabCell.Of(text, look, align);
        }

        var decimals = digits.Split('.') is [_, var fraction] ? fraction.Length : 0;
        return new("", number, new(look, align, NumberFormat(decimals)));
    }
}
