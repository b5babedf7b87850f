using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Columns.Figures;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>The design drift of each storey in one direction, against its limit. Sizes are in points.</summary>
internal static class DriftFigure
{
    private const double Width = 160;
    private const double Height = 108;
    private const int Intervals = 5;

    public static Illustration Draw(Typesetter typesetter, EarthquakeDirection direction)
    {
        var part = direction.Part;
        var checks = part.Drifts.Select(drift => drift.Delta.Group.Checks.First(check => check.IsUtilisation)).ToList();
        List<double> levels = [0, .. part.Levels.Select(level => level.H.Value)];
        List<Point> Stepped(Func<Check, Expr> side) =>
            [
                .. checks.SelectMany(
                    IEnumerable<Point> (check, i) =>
                        [new(side(check).Value, levels[i]), new(side(check).Value, levels[i + 1])]
                ),
            ];

        var drifts = Stepped(check => check.Value);
        var limits = Stepped(check => check.Limit);
        var numbers = typesetter.Words.Numbers;
        var across = PlotAxis.Through(
            "Delta",
            Unit.Mm,
            drifts.Concat(limits).Select(point => point.X),
            Intervals,
            numbers
        );
        var up = PlotAxis.Through("h", Unit.M, levels, Intervals, numbers);

        var canvas = new Canvas(typesetter);
        var plot = new Plot(canvas, across, up, Width, Height);
        plot.Curve([default, .. drifts, new(0, levels[^1])], new Pen(Colour.Accent, 0.9), Colour.AccentTint);
        plot.Frame(typesetter.Words["frame_earthquake.along", direction.Axis.ToString()]);
        plot.Curve(limits, new Pen(Colour.Ink, 0.8, IsDashed: true));
        plot.Name(new(limits[0].X, levels[1] / 2), Text.Symbol("Delta_a"), Colour.Ink, side: 1);
        return canvas.Finish();
    }
}
