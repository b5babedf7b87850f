using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Earthquakes.Steps;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Earthquakes;

/// <summary>The design spectrum, with its plateau and the building's period. Lengths are in points, with y downward.</summary>
internal sealed class SpectrumFigure(Canvas canvas, Hazard hazard, double lastPeriod, double highest)
{
    private const double Width = 215;
    private const double Height = 115;
    private const double Gap = 3;
    private const double UsualLastPeriod = 4;
    private const int Samples = 80;

    private static readonly Pen Grid = new(Colour.Concrete, 0.4);
    private static readonly Pen Guide = new(Colour.Quiet, 0.4, IsDashed: true);

    /// <summary>The step between the marks of Sa, in g.</summary>
    private double Interval => IntervalFor(hazard.Sds.Value);

    public static Illustration Draw(Typesetter typesetter, Hazard hazard, Step? period)
    {
        var longest = Math.Max(period?.Value ?? 0, hazard.Ts.Value);
        var lastPeriod = Math.Max(UsualLastPeriod, Math.Floor(longest) + 2);
        var interval = IntervalFor(hazard.Sds.Value);

        // The plateau's label needs room above it.
        var highest = interval * Math.Ceiling(1.15 * hazard.Sds.Value / interval);
        var canvas = new Canvas(typesetter);
        var figure = new SpectrumFigure(canvas, hazard, lastPeriod, highest);
        figure.DrawAxes();
        figure.DrawCurve();
        if (period is not null)
        {
            figure.Mark(period.Value);
        }

        return canvas.Finish();
    }

    private static double IntervalFor(double sds)
    {
        double[] intervals = [0.001, 0.005, 0.02, 0.05, 0.1, 0.2, 0.5, 1];
        return intervals.First(interval => sds / interval <= 5);
    }

    private double X(double period) => Width * period / lastPeriod;

    private double Y(double acceleration) => -Height * acceleration / highest;

    private void DrawAxes()
    {
        const double NameDrop = 13;
        const double NameLeft = -24;
        var step = (int)Math.Ceiling(lastPeriod / 8);
        for (var second = 0; second <= lastPeriod; second += step)
        {
            canvas.Line(X(second), 0, X(second), -Height, Grid);
            canvas.Label(canvas.Words.Of(second), X(second), Gap, Anchor.Below);
        }

        for (var i = 1; i <= Math.Round(highest / Interval); i++)
        {
            var y = Y(i * Interval);
            canvas.Line(0, y, Width, y, Grid);
            canvas.Label(canvas.Number(i * Interval, Unit.None), -Gap, y, Anchor.LeftOf);
        }

        canvas.Shape([new(0, -Height), new(0, 0), new(Width, 0)], Pen.Outline);
        canvas.Label(Text.Symbol("T") + " (s)", Width / 2, NameDrop, Anchor.Below);
        canvas.Label(Text.Symbol("Sa") + " (g)", NameLeft, -Height / 2, Anchor.LeftOf, isTurned: true);
    }

    private void DrawCurve()
    {
        var t0 = hazard.T0.Value;
        var ts = hazard.Ts.Value;
        var falling = Enumerable.Range(0, Samples + 1).Select(i => ts + ((lastPeriod - ts) * i / Samples));
        double[] periods = [0, t0, .. falling];
        canvas.Shape(
            periods.Select(period => new Point(X(period), Y(hazard.AccelerationAt(period)))),
            new(Colour.Accent, 1.1)
        );

        var plateau = Y(hazard.Sds.Value);
        canvas.Line(X(t0), 0, X(t0), plateau, Guide);
        canvas.Line(X(ts), 0, X(ts), plateau, Guide);
        canvas.Label(canvas.Value("SDS", hazard.Sds.Value, Unit.None), X(t0), plateau - Gap, Anchor.AboveRight);

        Text[] corners =
        [
            canvas.Value("SD1", hazard.Sd1.Value, Unit.None),
            canvas.Value("T0", t0, Unit.Second),
            canvas.Value("Ts", ts, Unit.Second),
        ];
        canvas.Label(Text.Join("\n", corners), Width - Gap, Gap - Height, new Anchor(1, 0));
    }

    private void Mark(double period)
    {
        const double Radius = 2.2;
        var x = X(period);
        var y = Y(hazard.AccelerationAt(period));
        var clearOfGuides = Math.Max(x, X(hazard.Ts.Value));
        canvas.Line(x, 0, x, y, Pen.Thin);
        canvas.Dot(x, y, Radius, Colour.Paper, Pen.Outline);
        canvas.Label(canvas.Value("T", period, Unit.Second), clearOfGuides + Gap, -Gap, Anchor.AboveRight);
    }
}
