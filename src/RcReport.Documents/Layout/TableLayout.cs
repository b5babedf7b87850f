using RcReport.Documents.Figures;

namespace RcReport.Documents.Layout;

/// <summary>Lays out a table across the page, giving each column the width that its cells need.</summary>
internal sealed class TableLayout(Typesetter type, StepLayout steps)
{
    private const double Side = 3.5;
    private const double Above = 0.95;

    /// <summary>A cell no wider than this is never wrapped.</summary>
    private const double ShortCell = 62;

    /// <summary>A longer word than this is split rather than allowed to widen its column.</summary>
    private const double LongestWord = 95;

    public IEnumerable<Slice> Of(Table table)
    {
        // Headings wrap before cells do.
        var needs = table.Columns.Select((column, i) => Measure(column, table.Rows.Select(row => row[i]))).ToList();
        var headed = needs.Zip(table.Columns, (need, column) => need with { Natural = Math.Max(need.Natural, type.Set(column.Heading, Style.Small.Bold).Width + (2 * Side)) }).ToList();
        needs = headed.Sum(need => need.Natural) <= Paper.TextWidth ? headed : needs;
        List<List<int>> parts = [[.. Enumerable.Range(0, table.KeyColumns)]];
        for (var i = table.KeyColumns; i < needs.Count; i++)
        {
            if (parts[^1].Count > table.KeyColumns && parts[^1].Sum(column => needs[column].Least) + needs[i].Least > Paper.TextWidth)
            {
                parts.Add(parts[0][..table.KeyColumns]);
            }

            parts[^1].Add(i);
        }

        return parts.SelectMany(columns => Slices(table, columns, Widths([.. columns.Select(column => needs[column])])));
    }

    private static double[] Widths((double Least, double Natural)[] needs)
    {
        var (least, natural) = (needs.Sum(need => need.Least), needs.Sum(need => need.Natural));
        if (natural <= Paper.TextWidth)
        {
            var spare = (Paper.TextWidth - natural) / needs.Length;
            return [.. needs.Select(need => need.Natural + spare)];
        }

        // Short columns keep their lines whole; the longest ones share what is left.
        double Total(double cap) => needs.Sum(need => Math.Clamp(cap, need.Least, need.Natural));
        var limit = least >= Paper.TextWidth ? 0 : Engine.Numerics.Roots.Between(cap => Total(cap) - Paper.TextWidth, 0, natural);
        return [.. needs.Select(need => Math.Clamp(limit, need.Least, need.Natural) * Math.Min(1, Paper.TextWidth / least))];
    }

    private (double Least, double Natural) Measure(Column column, IEnumerable<Cell> cells)
    {
        var heading = Math.Min(LongestWord, type.Narrowest(column.Heading, Style.Small.Bold));
        var sizes = cells.Select(cell => Fixed(cell) is { } drawing ? (drawing.Width, drawing.Width) : Measure(cell.Text)).Append((heading, heading)).ToList();
        return (sizes.Max(size => size.Item1) + (2 * Side), sizes.Max(size => size.Item2) + (2 * Side));
    }

    private (double, double) Measure(Text text) => type.Set(text, Style.Small).Width is var natural && natural <= ShortCell
        ? (natural, natural)
        : (Math.Clamp(type.Narrowest(text, Style.Small), ShortCell, LongestWord), natural);

    private Drawing? Fixed(Cell cell) => cell.Drawing ?? (cell.Verdict is { } verdict ? steps.Badge(verdict, 5.8) : null);

    private IEnumerable<Slice> Slices(Table table, List<int> columns, double[] widths)
    {
        Slice Row(Func<int, Cell> cellAt, bool isHeader, bool isLast)
        {
            var cells = columns.Select((column, i) => Fixed(cellAt(column))
                ?? type.Set(cellAt(column).Text, isHeader ? Style.Small.Bold : Style.Small, widths[i] - (2 * Side), table.Columns[column].Align, mostLines: 40)).ToList();
            var height = Math.Max(isHeader ? 0 : table.LeastRowHeight, cells.Max(cell => cell.Height) + (2 * Above));
            List<Mark> marks = isHeader ? [Polyline.Box(0, 0, widths.Sum(), height, null, Colour.Tint), Polyline.Line(0, 0, widths.Sum(), 0, new(Colour.Accent, 0.6))] : [];
            var x = 0.0;
            foreach (var (i, cell) in cells.Index())
            {
                var spare = widths[i] - (2 * Side) - cell.Width;
                marks.Add(cell.At(x + Side + (spare * (int)table.Columns[columns[i]].Align / 2), (height - cell.Height) / 2));
                marks.AddRange(table.IsBoxed ? [Polyline.Box(x, 0, widths[i], height, Pen.Thin)] : []);
                x += widths[i];
            }

            marks.Add(Polyline.Line(0, height, x, height, isHeader || isLast ? new(Colour.Accent, isLast ? 0.6 : 0.35) : new(Colour.Concrete, 0.35)));
            return new(height, marks);
        }

        var hasHeader = table.Columns.Any(column => !column.Heading.IsEmpty);
        var header = hasHeader ? Row(column => table.Columns[column].Heading, isHeader: true, isLast: false) : null;
        yield return (header ?? new(0, [Polyline.Line(0, 0, widths.Sum(), 0, new(Colour.Accent, 0.6))])) with { SpaceBefore = 4, KeepsWithNext = true };
        foreach (var (i, row) in table.Rows.Index())
        {
            // At least three rows stand at either end of a page.
            var left = table.Rows.Count - 1 - i;
            var slice = Row(column => row[column], isHeader: false, isLast: left == 0);
            yield return slice with { Height = slice.Height + (left == 0 ? 4 : 0), Header = header, KeepsWithNext = left > 0 && (table.IsBoxed || i < 2 || left < 3) };
        }
    }
}
