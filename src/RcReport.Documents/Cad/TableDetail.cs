using RcReport.Documents.Layout;

namespace RcReport.Documents.Cad;

/// <summary>A table with every cell boxed, as on a drawing.</summary>
internal static class TableDetail
{
    private const double Padding = Sketch.Letter;
    private const double Pitch = Sketch.Leading * Sketch.Letter;

    /// <summary>A program without Arial takes a wider font.</summary>
    private const double Slack = 1.15;

    /// <summary>A cell that holds a drawing takes what <paramref name="sketchOf"/> gives for its column.</summary>
    public static Sketch Draw(Typesetter type, Table table, Func<int, Sketch>? sketchOf = null)
    {
        var sketch = new Sketch(type);
        var rows = table
            .Rows.Prepend([.. table.Columns.Select(column => new Cell(column.Heading))])
            .Select(row =>
                row.Select(
                        (cell, i) =>
                            (Lines: CadText.Lines(cell.Text), Inset: cell.Drawing is null ? null : sketchOf?.Invoke(i))
                    )
                    .ToList()
            )
            .ToList();
        var widths = table
            .Columns.Select(
                (_, i) =>
                    (2 * Padding)
                    + rows.Max(row => row[i].Inset?.Width ?? row[i].Lines.Max(line => Slack * sketch.WidthOf(line)))
            )
            .ToList();
        var (right, top) = (widths.Sum(), 0.0);
        foreach (var row in rows)
        {
            var height = (2 * Padding) + row.Max(cell => cell.Inset?.Height ?? HeightOf(cell.Lines));
            foreach (var (i, (lines, inset)) in row.Index())
            {
                var (left, align) = (widths.Take(i).Sum(), table.Columns[i].Align);
                sketch.Write(
                    lines,
                    left + Padding + ((widths[i] - (2 * Padding)) * (int)align / 2),
                    top + ((height - HeightOf(lines)) / 2) + Sketch.Letter,
                    align
                );
                if (inset is not null)
                {
                    sketch.Place(inset, left + ((widths[i] - inset.Width) / 2), top + Padding);
                }
            }

            sketch.Line(CadLayer.Table, 0, top, right, top);
            top += height;
        }

        sketch.Line(CadLayer.Table, 0, top, right, top);
        foreach (var x in Enumerable.Range(0, widths.Count + 1).Select(i => widths.Take(i).Sum()))
        {
            sketch.Line(CadLayer.Table, x, 0, x, top);
        }

        return sketch;
    }

    private static double HeightOf(List<string> lines) => Sketch.Letter + ((lines.Count - 1) * Pitch);
}
