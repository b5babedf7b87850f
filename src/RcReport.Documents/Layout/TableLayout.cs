namespace RcReport.Documents.Layout;

/// <summary>Lays out a table across the page, giving each column the width that its cells need.</summary>
internal sealed class TableLayout(Typesetter type, StepLayout steps)
{
    private const double Side = 3.5;
    private const double Above = 0.95;

    public IEnumerable<Slice> Of(Table table) =>
        new ColumnFit(type, Style.Small, 2 * Side, cell => Fixed(cell)?.Width)
            .Parts(table)
            .SelectMany(part => Slices(table, part.Columns, part.Widths));

    private Illustration? Fixed(Cell cell) =>
        cell.Drawing ?? (cell.Verdict is { } verdict ? steps.Badge(verdict, 5.8) : null);

    private IEnumerable<Slice> Slices(Table table, List<int> columns, double[] widths)
    {
        Slice Row(Func<int, Cell> cellAt, bool isHeader, bool isLast)
        {
            var cells = columns
                .Select(
                    (column, i) =>
                        Fixed(cellAt(column))
                        ?? type.Set(
                            cellAt(column).Text,
                            isHeader ? Style.Small.Bold : Style.Small,
                            widths[i] - (2 * Side),
                            table.Columns[column].Align,
                            mostLines: 40
                        )
                )
                .ToList();
            var height = Math.Max(isHeader ? 0 : table.LeastRowHeight, cells.Max(cell => cell.Height) + (2 * Above));
            List<Mark> marks = isHeader
                ?
                [
                    Polyline.Box(0, 0, widths.Sum(), height, null, Colour.Tint),
                    Polyline.Line(0, 0, widths.Sum(), 0, new(Colour.Accent, 0.6)),
                ]
                : [];
            var x = 0.0;
            foreach (var (i, cell) in cells.Index())
            {
                var spare = widths[i] - (2 * Side) - cell.Width;
                marks.Add(
                    cell.At(x + Side + (spare * (int)table.Columns[columns[i]].Align / 2), (height - cell.Height) / 2)
                );
                marks.AddRange(table.IsBoxed ? [Polyline.Box(x, 0, widths[i], height, Pen.Thin)] : []);
                x += widths[i];
            }

            marks.Add(
                Polyline.Line(
                    0,
                    height,
                    x,
                    height,
                    isHeader || isLast ? new(Colour.Accent, isLast ? 0.6 : 0.35) : new(Colour.Concrete, 0.35)
                )
            );
            return new(height, marks);
        }

        var hasHeader = table.Columns.Any(column => !column.Heading.IsEmpty);
        var header = hasHeader ? Row(column => table.Columns[column].Heading, isHeader: true, isLast: false) : null;
        yield return (header ?? new(0, [Polyline.Line(0, 0, widths.Sum(), 0, new(Colour.Accent, 0.6))])) with
        {
            SpaceBefore = 4,
            KeepsWithNext = true,
        };
        foreach (var (i, row) in table.Rows.Index())
        {
            // At least three rows stand at either end of a page.
            var left = table.Rows.Count - 1 - i;
            var slice = Row(column => row[column], isHeader: false, isLast: left == 0);
            yield return slice with
            {
                Height = slice.Height + (left == 0 ? 4 : 0),
                Header = header,
                KeepsWithNext = left > 0 && (table.IsBoxed || i < 2 || left < 3),
            };
        }
    }
}
