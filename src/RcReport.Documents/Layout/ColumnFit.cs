using RcReport.Engine.Numerics;

namespace RcReport.Documents.Layout;

/// <summary>The widths, in points, that a column or a cell needs when it is wrapped and when it is not.</summary>
internal readonly record struct WidthNeed(double Minimum, double Natural);

/// <summary>Shares the page's width among a table's columns. Widths are in points.</summary>
/// <param name="typesetter">Measures the text.</param>
/// <param name="style">The style of the cells.</param>
/// <param name="padding">The padding of a column, on both sides together.</param>
/// <param name="fixedWidth">The width of a cell that is not text; null for one that is.</param>
internal sealed class ColumnFit(Typesetter typesetter, Style style, double padding, Func<Cell, double?> fixedWidth)
{
    /// <summary>A cell no wider than this is never wrapped.</summary>
    private const double ShortCell = 62;

    /// <summary>A longer word than this is split rather than allowed to widen its column.</summary>
    private const double LongestWord = 95;

    /// <summary>The table's columns in one part, or in more where they do not fit across the page.</summary>
    public IEnumerable<(List<int> Columns, double[] Widths)> Parts(Table table)
    {
        var needs = NeedsOf(table);
        foreach (var columns in Split(needs, table.KeyColumns))
        {
            yield return (columns, Widths(columns.ConvertAll(column => needs[column])));
        }
    }

    /// <summary>Fills each part with as many columns as fit, after the key columns.</summary>
    private static List<List<int>> Split(List<WidthNeed> needs, int keyColumns)
    {
        var part = Enumerable.Range(0, keyColumns).ToList();
        List<List<int>> parts = [part];
        for (var next = keyColumns; next < needs.Count; next++)
        {
            var used = part.Sum(column => needs[column].Minimum);
            if (part.Count > keyColumns && used + needs[next].Minimum > Paper.TextWidth)
            {
                part = part[..keyColumns];
                parts.Add(part);
            }

            part.Add(next);
        }

        return parts;
    }

    private static double[] Widths(List<WidthNeed> needs)
    {
        var minimum = needs.Sum(need => need.Minimum);
        var natural = needs.Sum(need => need.Natural);
        if (natural <= Paper.TextWidth)
        {
            var spare = (Paper.TextWidth - natural) / needs.Count;
            return [.. needs.Select(need => need.Natural + spare)];
        }

        // Short columns keep their lines whole; the longest ones share what is left.
        double Excess(double cap) => needs.Sum(need => Math.Clamp(cap, need.Minimum, need.Natural)) - Paper.TextWidth;
        var longest = minimum >= Paper.TextWidth ? 0 : Roots.Between(Excess, 0, natural);
        var squeeze = Math.Min(1, Paper.TextWidth / minimum);
        return [.. needs.Select(need => Math.Clamp(longest, need.Minimum, need.Natural) * squeeze)];
    }

    /// <summary>Headings wrap before cells do, so their whole widths count only where all of them fit.</summary>
    private List<WidthNeed> NeedsOf(Table table)
    {
        List<WidthNeed> ofCells = [];
        List<WidthNeed> withHeadings = [];
        foreach (var (i, column) in table.Columns.Index())
        {
            var need = NeedOfColumn(table, i);
            var heading = typesetter.Set(column.Heading, style.Bold).Width + padding;
            ofCells.Add(need);
            withHeadings.Add(new(need.Minimum, Math.Max(need.Natural, heading)));
        }

        return withHeadings.Sum(need => need.Natural) <= Paper.TextWidth ? withHeadings : ofCells;
    }

    private WidthNeed NeedOfColumn(Table table, int column)
    {
        var minimum = Math.Min(LongestWord, typesetter.Narrowest(table.Columns[column].Heading, style.Bold));
        var natural = minimum;
        foreach (var row in table.Rows)
        {
            var need = NeedOfCell(row[column]);
            minimum = Math.Max(minimum, need.Minimum);
            natural = Math.Max(natural, need.Natural);
        }

        return new(minimum + padding, natural + padding);
    }

    private WidthNeed NeedOfCell(Cell cell)
    {
        if (fixedWidth(cell) is { } width)
        {
            return new(width, width);
        }

        var natural = typesetter.Set(cell.Text, style).Width;
        if (natural <= ShortCell)
        {
            return new(natural, natural);
        }

        return new(Math.Clamp(typesetter.Narrowest(cell.Text, style), ShortCell, LongestWord), natural);
    }
}
