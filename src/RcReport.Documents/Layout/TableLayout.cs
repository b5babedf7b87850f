namespace RcReport.Documents.Layout;

/// <summary>Lays out a table across the page, giving each column the width that its cells need, in points.</summary>
internal sealed class TableLayout(Typesetter typesetter, StepLayout steps)
{
    private const double SidePadding = 3.5;
    private const double TopPadding = 0.95;
    private const double SpaceAround = 4;
    private const double BadgeSize = 5.8;
    private const int MaximumLinesInCell = 40;

    /// <summary>At least this many rows stand at either end of a page.</summary>
    private const int MinimumRowsTogether = 3;

    private static readonly Pen OuterRule = new(Colour.Accent, 0.6);
    private static readonly Pen HeaderRule = new(Colour.Accent, 0.35);
    private static readonly Pen RowRule = new(Colour.Concrete, 0.35);

    public IEnumerable<Slice> Of(Table table)
    {
        var fit = new ColumnFit(typesetter, Style.Small, 2 * SidePadding, cell => DrawingIn(cell)?.Width);
        return fit.Parts(table).SelectMany(part => Slices(new(table, part.Columns, part.Widths)));
    }

    private static Polyline TopRule(Part part) => Polyline.Line(0, 0, part.Widths.Sum(), 0, OuterRule);

    /// <summary>A row's cells, each in its column and centred in the row's height, and the rule beneath them.</summary>
    private static List<Mark> RowMarks(Part part, List<Illustration> cells, double height, Pen rule)
    {
        List<Mark> marks = [];
        var x = 0.0;
        foreach (var (i, cell) in cells.Index())
        {
            var spare = part.InnerWidth(i) - cell.Width;
            var indent = spare * (int)part.AlignOf(i) / 2;
            marks.Add(cell.At(x + SidePadding + indent, (height - cell.Height) / 2));
            if (part.Table.IsBoxed)
            {
                marks.Add(Polyline.Box(x, 0, part.Widths[i], height, Pen.Thin));
            }

            x += part.Widths[i];
        }

        marks.Add(Polyline.Line(0, height, x, height, rule));
        return marks;
    }

    private static double HeightOf(List<Illustration> cells) => cells.Max(cell => cell.Height) + (2 * TopPadding);

    /// <summary>A cell's drawing or its verdict's badge; null for a cell of text.</summary>
    private Illustration? DrawingIn(Cell cell) =>
        cell.Drawing ?? (cell.Verdict is { } verdict ? steps.Badge(verdict, BadgeSize) : null);

    private IEnumerable<Slice> Slices(Part part)
    {
        var table = part.Table;
        var hasHeader = table.Columns.Any(column => !column.Heading.IsEmpty);
        var header = hasHeader ? Header(part) : null;
        var top = header ?? new(0, [TopRule(part)]);
        yield return top with
        {
            SpaceBefore = SpaceAround,
            KeepsWithNext = true,
        };

        foreach (var (i, row) in table.Rows.Index())
        {
            var following = table.Rows.Count - 1 - i;
            var isLast = following == 0;
            var isNearEnd = i + 1 < MinimumRowsTogether || following < MinimumRowsTogether;
            var cells = SetCells(part, column => row[column], Style.Small);
            var height = Math.Max(table.LeastRowHeight, HeightOf(cells));
            var marks = RowMarks(part, cells, height, isLast ? OuterRule : RowRule);
            yield return new(isLast ? height + SpaceAround : height, marks)
            {
                Header = header,
                KeepsWithNext = !isLast && (table.IsBoxed || isNearEnd),
            };
        }
    }

    private Slice Header(Part part)
    {
        var cells = SetCells(part, column => part.Table.Columns[column].Heading, Style.Small.Bold);
        var height = HeightOf(cells);
        var tint = Polyline.Box(0, 0, part.Widths.Sum(), height, pen: null, Colour.Tint);
        return new(height, [tint, TopRule(part), .. RowMarks(part, cells, height, HeaderRule)]);
    }

    private List<Illustration> SetCells(Part part, Func<int, Cell> cellAt, Style style)
    {
        List<Illustration> cells = [];
        foreach (var (i, column) in part.Columns.Index())
        {
            var cell = cellAt(column);
            var width = part.InnerWidth(i);
            cells.Add(DrawingIn(cell) ?? typesetter.Set(cell.Text, style, width, part.AlignOf(i), MaximumLinesInCell));
        }

        return cells;
    }

    /// <summary>Those of a table's columns that stand side by side, by their indices, and their widths.</summary>
    private sealed record Part(Table Table, List<int> Columns, double[] Widths)
    {
        public double InnerWidth(int i) => Widths[i] - (2 * SidePadding);

        public Align AlignOf(int i) => Table.Columns[Columns[i]].Align;
    }
}
