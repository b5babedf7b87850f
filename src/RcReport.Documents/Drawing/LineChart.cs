using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Drawing;

/// <summary>
/// Curves and readings on two axes, with a legend at the right. Markers differ in shape, so that a black-and-white
/// copy can be read. Lengths are in points from the axes' origin, with y downward.
/// </summary>
internal sealed class LineChart(Typesetter typesetter, Chart chart, List<double> xTicks, List<double> yTicks)
{
    private const double Width = 310;
    private const double Height = 150;
    private const double TickLabelGap = 3;

    private static readonly Colour Amber = new(0xB3, 0x5C, 0x00);
    private static readonly Colour[] Colours = [Colour.Accent, Amber, Colour.Good, Colour.Quiet];
    private static readonly Pen GridPen = new(Colour.Concrete, 0.4);

    // The corners of the markers that are not round, for a size of 1.
    private static readonly Point[] Square = [new(-0.9, -0.9), new(0.9, -0.9), new(0.9, 0.9), new(-0.9, 0.9)];
    private static readonly Point[] Triangle = [new(0, -1.2), new(1.1, 0.8), new(-1.1, 0.8)];

    private readonly Canvas canvas = new(typesetter);

    /// <summary>The shapes that mark readings, in the order in which series take them.</summary>
    private enum Marker
    {
        Ring,
        Square,
        Triangle,
    }

    /// <summary>Very small values along x are printed in millionths, and the axis's name says so.</summary>
    private bool IsInMillionths => xTicks[^1] / chart.X.Unit.Scale < 1e-3;

    public static Illustration Draw(Typesetter typesetter, Chart chart)
    {
        var points = chart.Series.SelectMany(series => series.Points).ToList();
        var xTicks = Ticks(chart.X, points.ConvertAll(point => point.X));
        var yTicks = Ticks(chart.Y, points.ConvertAll(point => point.Y));
        var drawing = new LineChart(typesetter, chart, xTicks, yTicks);
        drawing.DrawGrid();
        drawing.DrawAxes();
        drawing.DrawSeries();
        return drawing.canvas.Finish();
    }

    /// <summary>Round values from zero to past the largest; on a logarithmic axis, the values themselves.</summary>
    private static List<double> Ticks(ChartAxis axis, List<double> values)
    {
        const int MaximumIntervals = 8;

        // A value that lies on a tick, but for rounding, needs no further tick.
        const double Rounding = 1e-9;
        if (axis.IsLogarithmic)
        {
            // An axis needs two ticks to have a length.
            var ticks = values.Count == 1 ? [values[0], 2 * values[0]] : values;
            return [.. ticks.Distinct().Order()];
        }

        var maximum = values.Max() > 0 ? values.Max() * (1 - Rounding) : 1;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(maximum / MaximumIntervals)));
        double[] roundSteps = [decade, 2 * decade, 5 * decade, 10 * decade];
        var step = roundSteps.First(candidate => maximum / candidate <= MaximumIntervals);
        if (axis.Name == "test")
        {
            // Tests are counted in whole numbers.
            step = Math.Max(1, step);
        }

        var intervals = (int)Math.Ceiling(maximum / step);
        return [.. Enumerable.Range(0, intervals + 1).Select(i => i * step)];
    }

    private double X(double value)
    {
        var share = chart.X.IsLogarithmic
            ? Math.Log(value / xTicks[0]) / Math.Log(xTicks[^1] / xTicks[0])
            : value / xTicks[^1];
        return Width * share;
    }

    private double Y(double value) => -Height * value / yTicks[^1];

    private Text YLabel(double tick) => canvas.Words.Numbers.In(tick, chart.Y.Unit);

    private void DrawGrid()
    {
        var powerOfTen = IsInMillionths ? 1e-6 : 1;
        foreach (var tick in xTicks)
        {
            canvas.Line(X(tick), 0, X(tick), -Height, GridPen);
            canvas.Label(canvas.Words.Numbers.In(tick / powerOfTen, chart.X.Unit), X(tick), TickLabelGap, Anchor.Below);
        }

        foreach (var tick in yTicks)
        {
            canvas.Line(0, Y(tick), Width, Y(tick), GridPen);
            canvas.Label(YLabel(tick), -TickLabelGap, Y(tick), Anchor.LeftOf);
        }
    }

    private void DrawAxes()
    {
        const double XNameTop = 14;
        const double YNameGap = 8;
        canvas.Shape([new(0, -Height), new(0, 0), new(Width, 0)], Pen.Outline);

        var powerOfTen = IsInMillionths ? "10" + ((Text)"−6").With(Emphasis.Raised) + " " : Text.Empty;
        canvas.Label(NameOf(chart.X, powerOfTen), Width / 2, XNameTop, Anchor.Below);

        var labelsWidth = yTicks.Max(tick => canvas.WidthOf(YLabel(tick)));
        canvas.Label(NameOf(chart.Y, Text.Empty), -YNameGap - labelsWidth, -Height / 2, Anchor.LeftOf, isTurned: true);
    }

    private Text NameOf(ChartAxis axis, Text powerOfTen)
    {
        Text name = canvas.Words[$"axes.{axis.Name}"].ToString();
        var hasUnit = axis.Unit != Unit.None || !powerOfTen.IsEmpty;
        return hasUnit ? name + " (" + powerOfTen + Numbers.Of(axis.Unit) + ")" : name;
    }

    private void DrawSeries()
    {
        var markers = Enum.GetValues<Marker>();
        var markedSeries = 0;
        var legendTop = -Height;
        foreach (var series in chart.Series)
        {
            Marker? marker = null;
            if (series.Stroke is Stroke.Dots or Stroke.JoinedDots)
            {
                marker = markers[markedSeries % markers.Length];
                markedSeries++;
            }

            List<Point> points = [.. series.Points.Select(point => new Point(X(point.X), Y(point.Y)))];
            Trace(series, marker, line: points, dots: points);
            legendTop += DrawLegendEntry(series, marker, legendTop);
        }
    }

    /// <summary>Draws a sample of a series beside its name, and returns the height that they take.</summary>
    private double DrawLegendEntry(Series series, Marker? marker, double top)
    {
        const double SampleStart = Width + 10;
        const double SampleEnd = Width + 26;
        const double SampleDrop = 4;
        const double NameStart = Width + 30;
        const double NameWidth = 105;
        const double SpaceAfter = 3;
        var y = top + SampleDrop;
        Trace(
            series,
            marker,
            line: [new(SampleStart, y), new(SampleEnd, y)],
            dots: [new((SampleStart + SampleEnd) / 2, y)]
        );

        var name = typesetter.Set(canvas.Words.Of(series.Name).Capitalised(), Style.Figure, NameWidth);
        canvas.Place(name, NameStart, top);
        return name.Height + SpaceAfter;
    }

    private void Trace(Series series, Marker? marker, List<Point> line, List<Point> dots)
    {
        const int ManyReadings = 60;
        var colour = Colours[series.Family % Colours.Length];
        if (series.Stroke != Stroke.Dots)
        {
            var lineWidth = series.Stroke == Stroke.Solid ? 1.1 : 0.7;
            canvas.Shape(line, new(colour, lineWidth, IsDashed: series.Stroke == Stroke.Dashed));
        }

        if (marker is { } shape)
        {
            var markerSize = series.Points.Count > ManyReadings ? 1 : 2.1;
            foreach (var dot in dots)
            {
                DrawMarker(shape, dot, colour, markerSize);
            }
        }
    }

    private void DrawMarker(Marker marker, Point at, Colour colour, double size)
    {
        if (marker == Marker.Ring)
        {
            canvas.Dot(at.X, at.Y, size, Colour.Paper, new(colour, Width: 0.8));
            return;
        }

        var corners = marker == Marker.Square ? Square : Triangle;
        var outline = corners.Select(corner => new Point(at.X + (size * corner.X), at.Y + (size * corner.Y)));
        canvas.Shape(outline, pen: null, colour);
    }
}
