using RcReport.Documents.Layout;

namespace RcReport.Documents.Drawing;

/// <summary>
/// A bar of a chart. Those of one group follow each other, with <paramref name="Series"/> counting from 0.
/// </summary>
internal sealed record Bar(Text Group, double? Value, int Series, Text SeriesName);

/// <summary>Horizontal bars, half a page wide, each with its value. Lengths are in points, with y downward.</summary>
internal static class BarChart
{
    private const double Width = 248;
    private const double Thickness = 8.6;
    private const double GroupGap = 3;
    private const double ValueRoom = 38;
    private const double MaximumLabelWidth = 110;

    /// <summary>The room between a label, a title or a value and what it belongs to.</summary>
    private const double Gap = 2;

    /// <summary>A multiple of every number of series, so that no group is split.</summary>
    private const int MaximumBars = 48;

    private static readonly Colour[] Shades = [Colour.Accent, Colour.AccentTint, Colour.Rule, Colour.Paper];

    /// <summary>One chart, or several to one scale where there are many bars.</summary>
    public static IEnumerable<Illustration> Draw(Typesetter typesetter, Text title, IReadOnlyList<Bar> bars)
    {
        var scale = ScaleFor(typesetter, bars);
        foreach (var part in bars.Chunk(MaximumBars))
        {
            var canvas = new Canvas(typesetter, Width);
            var heading = typesetter.Set(title, Style.Figure.Bold, Width, maximumLines: 2);
            canvas.Place(heading, 0, -heading.Height - Gap);
            var bottom = DrawBars(typesetter, canvas, part, scale);
            canvas.Line(scale.Zero, 1, scale.Zero, bottom + Gap, Pen.Outline);
            DrawLegend(typesetter, canvas, part, scale.Left, bottom);
            yield return canvas.Finish();
        }
    }

    private static ValueScale ScaleFor(Typesetter typesetter, IReadOnlyList<Bar> bars)
    {
        var minimum = Math.Min(0, bars.Min(bar => bar.Value) ?? 0);
        var maximum = Math.Max(0, bars.Max(bar => bar.Value) ?? 0);
        var range = maximum > minimum ? maximum - minimum : 1;
        var labelWidth = bars.Max(bar => typesetter.Set(bar.Group, Style.Figure).Width);
        var left = Math.Min(MaximumLabelWidth, labelWidth) + (2 * Gap);
        var pointsPerUnit = (Width - left - ValueRoom) / range;
        return new(left, Zero: left - (pointsPerUnit * minimum), pointsPerUnit);
    }

    /// <summary>Draws the bars with their groups' labels and their values, and returns the y beneath them.</summary>
    private static double DrawBars(Typesetter typesetter, Canvas canvas, Bar[] bars, ValueScale scale)
    {
        const double GapAfterLabel = 3;
        var barsInGroup = bars.DistinctBy(bar => bar.Series).Count();
        var y = 0.0;
        foreach (var bar in bars)
        {
            if (bar.Series == 0)
            {
                y += GroupGap;
                var label = typesetter.Set(
                    bar.Group,
                    Style.Figure,
                    scale.Left - GapAfterLabel,
                    Align.Right,
                    barsInGroup
                );
                canvas.Place(label, 0, y + (((barsInGroup * Thickness) - label.Height) / 2));
            }

            var end = scale.Zero + (scale.PointsPerUnit * (bar.Value ?? 0));
            var text = bar.Value is { } value ? canvas.Number(value, Unit.None) : "–";
            canvas.Rectangle(scale.Zero, y, end, y + Thickness, Pen.Thin, Shades[bar.Series]);
            canvas.Label(text, Math.Max(scale.Zero, end) + Gap, y + (Thickness / 2), Anchor.RightOf);
            y += Thickness;
        }

        return y;
    }

    /// <summary>A swatch and a name for each series that has a name, in as many lines as they need.</summary>
    private static void DrawLegend(Typesetter typesetter, Canvas canvas, Bar[] bars, double left, double top)
    {
        const double SwatchSize = 6;
        const double NameIndent = 9;
        const double NameTop = 4.7;
        const double LinePitch = 10;
        var x = left;
        var y = top;
        foreach (var bar in bars.DistinctBy(bar => bar.Series).Where(bar => !bar.SeriesName.IsEmpty))
        {
            var nameWidth = canvas.WidthOf(bar.SeriesName);
            if (x > left && x + NameIndent + nameWidth > Width)
            {
                x = left;
                y += LinePitch;
            }

            var name = typesetter.Set(bar.SeriesName, Style.Figure, Width - x - NameIndent, maximumLines: 1);
            canvas.Rectangle(x, y + SwatchSize, x + SwatchSize, y + (2 * SwatchSize), Pen.Thin, Shades[bar.Series]);
            canvas.Place(name, x + NameIndent, y + NameTop);
            x += nameWidth + (2 * NameIndent);
        }
    }

    /// <summary>
    /// The x at which the bars' room starts, the x of zero, and the length of a bar whose value is 1.
    /// </summary>
    private sealed record ValueScale(double Left, double Zero, double PointsPerUnit);
}
