using RcReport.Engine.Numerics;

namespace RcReport.Documents.Layout;

/// <summary>The widths between which a column or a cell can be set.</summary>
internal readonly record struct WidthNeed(double Least, double Natural);

/// <summary>Shares the page's width among a table's columns.</summary>
/// <param name="type">Measures the text.</param>
/// <param name="style">Of the cells.</param>
/// <param name="padding">Of a column, on both sides together.</param>
/// <param name="fixedWidth">The width of a cell that is not text; null for one that is.</param>
internal sealed class ColumnFit(Typesetter type, Style style, double padding, Func<Cell, double?> fixedWidth)
{
    /// <summary>A cell no wider than this is never wrapped.</summary>
    private const double ShortCell = 62;

    /// <summary>A longer word than this is split rather than allowed to widen its column.</summary>
    private const double LongestWord = 95;

    /// <summary>One part, or more where the columns do not fit across the page.</summary>
    public IEnumerable<(List<int> Columns, double[] Widths)> Parts(Table table)
    {
        // Headings wrap before cells do.
        var needs = table.Columns.Select((_, i) => Measure(table, i)).ToList();
        var headed = needs
            .Zip(table.Columns, (need, column) =>
                need with
                {
                    Natural = Math.Max(need.Natural, type.Set(column.Heading, style.Bold).Width + padding),
                }
            )
            .ToList();
        needs = headed.Sum(need => need.Natural) <= Paper.TextWidth ? headed : needs;
        List<List<int>> parts =
        [
            [.. Enumerable.Range(0, table.KeyColumns)],
        ];
        for (var i = table.KeyColumns; i < needs.Count; i++)
        {
            if (
                parts[^1].Count > table.KeyColumns
                && parts[^1].Sum(column => needs[column].Least) + needs[i].Least > Paper.TextWidth
            )
            {
                parts.Add(parts[0][..table.KeyColumns]);
            }

            parts[^1].Add(i);
        }

        return parts.Select(columns => (columns, Widths([.. columns.Select(column => needs[column])])));
    }

    private static double[] Widths(WidthNeed[] needs)
    {
        var (least, natural) = (needs.Sum(need => need.Least), needs.Sum(need => need.Natural));
        if (natural <= Paper.TextWidth)
        {
            var spare = (Paper.TextWidth - natural) / needs.Length;
            return [.. needs.Select(need => need.Natural + spare)];
        }

        // Short columns keep their lines whole; the longest ones share what is left.
        double Total(double cap) => needs.Sum(need => Math.Clamp(cap, need.Least, need.Natural));
        var limit = least >= Paper.TextWidth ? 0 : Roots.Between(cap => Total(cap) - Paper.TextWidth, 0, natural);
        return
        [
            .. needs.Select(need => Math.Clamp(limit, need.Least, need.Natural) * Math.Min(1, Paper.TextWidth / least)),
        ];
    }

    private WidthNeed Measure(Table table, int column)
    {
        var least = Math.Min(LongestWord, type.Narrowest(table.Columns[column].Heading, style.Bold));
        var natural = least;
        foreach (var row in table.Rows)
        {
            var need = fixedWidth(row[column]) is { } width ? new(width, width) : Measure(row[column].Text);
            (least, natural) = (Math.Max(least, need.Least), Math.Max(natural, need.Natural));
        }

        return new(least + padding, natural + padding);
    }

    private WidthNeed Measure(Text text) =>
        type.Set(text, style).Width is var natural && natural <= ShortCell
            ? new(natural, natural)
            : new(Math.Clamp(type.Narrowest(text, style), ShortCell, LongestWord), natural);
}
