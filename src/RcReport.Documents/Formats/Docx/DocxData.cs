using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes given values as a table of two halves, read down the left one and then down the right.</summary>
internal sealed class DocxData(Notator notator, Runs runs)
{
    // In points.
    private const double LabelWidth = 132;
    private const double SymbolWidth = 38;
    private const double ValueWidth = 85;

    private static readonly double[] Half = [LabelWidth, SymbolWidth, ValueWidth];

    public Markup Of(DataGrid grid)
    {
        var rowCount = (grid.Items.Count + 1) / 2;
        List<Markup> rows = [];
        for (var row = 0; row < rowCount; row++)
        {
            rows.Add(Wml.Row([CellsOf(grid, row), CellsOf(grid, row + rowCount)]));
        }

        return Wml.Table("Data", [.. Half, .. Half], rows);
    }

    private static Markup Cells(Markup label, Markup symbol, Markup value) =>
        Markup.Join([
            Wml.Cell(LabelWidth, Wml.Paragraph("TableText", label)),
            Wml.Cell(SymbolWidth, Wml.Paragraph("Equation", symbol, align: Align.Right)),
            Wml.Cell(ValueWidth, Wml.Paragraph("Equation", value)),
        ]);

    private Markup CellsOf(DataGrid grid, int index)
    {
        if (index >= grid.Items.Count)
        {
            return Cells(Markup.None, Markup.None, Markup.None);
        }

        var (label, value, note) = grid.Items[index];
        var noted = note.IsEmpty ? label : label + " " + note.With(Emphasis.Quiet);
        var symbol = notator.Symbol(value.Symbol!);
        var equalsValue = Notator.Equalling(notator.Value(value, isBold: false));
        return Cells(runs.Of(noted), Runs.Of(symbol), Runs.Of(equalsValue));
    }
}
