using RcReport.Documents.Layout;

namespace RcReport.Documents.Drawing;

/// <summary>A bar. Those of one group follow each other, with <paramref name="Series"/> counting from 0.</summary>
internal sealed record Bar(Text Group, double? Value, int Series, Text SeriesName);

/// <summary>Horizontal bars, half a page wide, each with its value.</summary>
internal static class BarChart
{
    private const double Width = 248;
    private const double Thickness = 8.6;
    private const double ValueRoom = 38;
    private const double WidestLabel = 110;

    /// <summary>A multiple of every number of series, so that no group is split.</summary>
    private const int MostBars = 48;

    private static readonly Colour[] Shades = [Colour.Accent, Colour.AccentTint, Colour.Rule, Colour.Paper];

    public static IEnumerable<Illustration> Draw(Typesetter type, Text title, IReadOnlyList<Bar> bars)
    {
        var (least, most) = (
            Math.Min(0, bars.Min(bar => bar.Value) ?? 0),
            Math.Max(0, bars.Max(bar => bar.Value) ?? 0)
        );
        var left = Math.Min(WidestLabel, bars.Max(bar => type.Set(bar.Group, Style.Figure).Width)) + 4;
        var scale = (Width - left - ValueRoom) / (most > least ? most - least : 1);
        var zero = left - (scale * least);
        foreach (var part in bars.Chunk(MostBars))
        {
            var canvas = new Canvas(type, Width);
            var heading = type.Set(title, Style.Figure.Bold, Width, mostLines: 2);
            canvas.Place(heading, 0, -heading.Height - 2);
            var (y, series) = (0.0, part.DistinctBy(bar => bar.Series).ToList());
            foreach (var bar in part)
            {
                if (bar.Series == 0)
                {
                    var label = type.Set(bar.Group, Style.Figure, left - 3, Align.Right, mostLines: series.Count);
                    canvas.Place(label, 0, (y += 3) + (((series.Count * Thickness) - label.Height) / 2));
                }

                var end = zero + (scale * (bar.Value ?? 0));
                canvas.Rectangle(zero, y, end, y + Thickness, Pen.Thin, Shades[bar.Series]);
                canvas.Label(
                    bar.Value is { } value ? canvas.Number(value, Unit.None) : "–",
                    Math.Max(zero, end) + 2,
                    y + (Thickness / 2),
                    Anchor.RightOf
                );
                y += Thickness;
            }

            canvas.Line(zero, 1, zero, y + 2, Pen.Outline);
            var x = left;
            foreach (var bar in series.Where(bar => !bar.SeriesName.IsEmpty))
            {
                (x, y) = x > left && x + 9 + canvas.WidthOf(bar.SeriesName) > Width ? (left, y + 10) : (x, y);
                canvas.Rectangle(x, y + 6, x + 6, y + 12, Pen.Thin, Shades[bar.Series]);
                canvas.Place(type.Set(bar.SeriesName, Style.Figure, Width - x - 9, mostLines: 1), x + 9, y + 4.7);
                x += canvas.WidthOf(bar.SeriesName) + 18;
            }

            yield return canvas.Finish();
        }
    }
}
