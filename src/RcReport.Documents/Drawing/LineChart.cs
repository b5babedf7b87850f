using RcReport.Documents.Layout;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Drawing;

/// <summary>Curves and readings on two axes. Markers differ in shape, so that a black-and-white copy can be read.</summary>
internal static class LineChart
{
    private const double Width = 310;
    private const double Height = 150;
    private const double LegendWidth = 135;

    private static readonly Colour[] Colours = [Colour.Accent, new(0xB3, 0x5C, 0x00), Colour.Good, Colour.Quiet];

    public static Illustration Draw(Typesetter type, Chart chart)
    {
        var (canvas, points) = (new Canvas(type), chart.Series.SelectMany(series => series.Points).ToList());
        var (xs, ys) = (
            Ticks(chart.X, [.. points.Select(point => point.X)]),
            Ticks(chart.Y, [.. points.Select(point => point.Y)])
        );
        double X(double x) =>
            Width * (chart.X.IsLogarithmic ? Math.Log(x / xs[0]) / Math.Log(xs[^1] / xs[0]) : x / xs[^1]);
        double Y(double y) => -Height * y / ys[^1];

        // A common power of ten goes into the axis's name.
        var power = xs[^1] / chart.X.Unit.Scale < 1e-3 ? 1e-6 : 1;
        foreach (var x in xs)
        {
            canvas.Line(X(x), 0, X(x), -Height, new(Colour.Concrete, 0.4));
            canvas.Label(type.Words.Numbers.In(x / power, chart.X.Unit), X(x), 3, Anchor.Below);
        }

        foreach (var y in ys)
        {
            canvas.Line(0, Y(y), Width, Y(y), new(Colour.Concrete, 0.4));
            canvas.Label(type.Words.Numbers.In(y, chart.Y.Unit), -3, Y(y), Anchor.LeftOf);
        }

        canvas.Shape([new(0, -Height), new(0, 0), new(Width, 0)], Pen.Outline);
        Text Name(ChartAxis axis, Text scale) =>
            Text.Join(
                "",
                [
                    canvas.Words[$"axes.{axis.Name}"].ToString(),
                    axis.Unit == Unit.None && scale.IsEmpty ? Text.Empty : " (" + scale + Numbers.Of(axis.Unit) + ")",
                ]
            );
        canvas.Label(
            Name(chart.X, power == 1 ? Text.Empty : "10" + ((Text)"−6").With(Emphasis.Raised) + " "),
            Width / 2,
            14,
            Anchor.Below
        );
        canvas.Label(
            Name(chart.Y, Text.Empty),
            -8 - ys.Max(y => canvas.WidthOf(type.Words.Numbers.In(y, chart.Y.Unit))),
            -Height / 2,
            Anchor.LeftOf,
            isTurned: true
        );

        var (top, markers) = (-Height, 0);
        foreach (var series in chart.Series)
        {
            var (colour, marker) = (
                Colours[series.Family % Colours.Length],
                series.Stroke is Stroke.Dots or Stroke.JoinedDots ? markers++ : -1
            );
            void Trace(List<Point> line, IEnumerable<Point> dots)
            {
                if (series.Stroke != Stroke.Dots)
                {
                    canvas.Shape(
                        line,
                        new(colour, series.Stroke == Stroke.Solid ? 1.1 : 0.7, series.Stroke == Stroke.Dashed)
                    );
                }

                dots.Where(_ => marker >= 0)
                    .ToList()
                    .ForEach(dot => Marker(canvas, dot, marker, colour, series.Points.Count > 60 ? 1 : 2.1));
            }

            List<Point> placed = [.. series.Points.Select(point => new Point(X(point.X), Y(point.Y)))];
            Trace(placed, placed);
            Trace([new(Width + 10, top + 4), new(Width + 26, top + 4)], [new(Width + 18, top + 4)]);
            var name = type.Set(canvas.Words.Of(series.Name).Capitalised(), Style.Figure, LegendWidth - 30);
            canvas.Place(name, Width + 30, top);
            top += name.Height + 3;
        }

        return canvas.Finish();
    }

    private static void Marker(Canvas canvas, Point at, int kind, Colour colour, double size)
    {
        if (kind % 3 == 0)
        {
            canvas.Dot(at.X, at.Y, size, Colour.Paper, new(colour, 0.8));
            return;
        }

        Point[] corners =
            kind % 3 == 1
                ? [new(-0.9, -0.9), new(0.9, -0.9), new(0.9, 0.9), new(-0.9, 0.9)]
                : [new(0, -1.2), new(1.1, 0.8), new(-1.1, 0.8)];
        canvas.Shape(
            corners.Select(corner => new Point(at.X + (size * corner.X), at.Y + (size * corner.Y))),
            null,
            colour
        );
    }

    /// <summary>Round values from zero to past the largest; on a logarithmic axis, the values themselves.</summary>
    private static List<double> Ticks(ChartAxis axis, List<double> values)
    {
        const int MostIntervals = 8;
        if (axis.IsLogarithmic)
        {
            return [.. values.Append(values.Count == 1 ? 2 * values[0] : values[0]).Distinct().Order()];
        }

        var most = values.Max() > 0 ? values.Max() * (1 - 1e-9) : 1;
        var decade = Math.Pow(10, Math.Floor(Math.Log10(most / MostIntervals)));
        var step = Math.Max(
            axis.Name == "test" ? 1 : 0,
            new[] { decade, 2 * decade, 5 * decade, 10 * decade }.First(candidate => most / candidate <= MostIntervals)
        );
        return [.. Enumerable.Range(0, (int)Math.Ceiling(most / step) + 1).Select(i => i * step)];
    }
}
