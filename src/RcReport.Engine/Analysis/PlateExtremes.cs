using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>The largest effects on the bars along one axis, as positive numbers. Moments are over q·a², and a is the unit of length.</summary>
/// <param name="Span">The sagging moment, wherever it lies.</param>
/// <param name="Support">The hogging moment at a fixed edge; 0 where neither edge is fixed.</param>
/// <param name="Inflection">How far from a fixed edge the hogging reaches, over a.</param>
/// <param name="Shear">At a support, over q·a.</param>
internal sealed record AxisExtremes(double Span, double Support, double Inflection, double Shear)
{
    /// <summary>The sagging moment with the twisting moment added, after Wood and Armer.</summary>
    public double SpanWithTwist { get; init; }

    /// <summary>The hogging moment likewise, wherever it lies.</summary>
    public double HoggingWithTwist { get; init; }
}

/// <summary>The largest effects in a plate under a uniform load q. Its sag is over q·a⁴/D, where a is its shorter side.</summary>
internal sealed record PlateExtremes(ByAxis<AxisExtremes> Along, double Sag)
{
    /// <summary>The grid that is searched has so many steps to a unit of length, up to the longest.</summary>
    private const int StepsPerUnit = 40;
    private const double LongestSearched = 5;

    /// <summary>Shear is not read nearer a corner than this, where thin-plate theory does not hold.</summary>
    private const double CornerZone = 0.15;

    private const int MostRemembered = 500;

    /// <summary>The panels of a building repeat, and each is tried several times.</summary>
    private static readonly ConcurrentDictionary<PlateCase, PlateExtremes> Known = new();

    public static PlateExtremes Of(PlateCase plate)
    {
        if (Known.Count > MostRemembered)
        {
            Known.Clear();
        }

        return Known.GetOrAdd(plate, Search);
    }

    private static PlateExtremes Search(PlateCase plate)
    {
        var grid = ThinPlate.Solve(plate).On(Shares(plate.SizeX), Shares(plate.SizeY));
        var alongX = new Lines(grid, Axis.X, plate).Extremes(plate.Left, plate.Right);
        var alongY = new Lines(grid, Axis.Y, plate).Extremes(plate.Bottom, plate.Top);
        var sag = 0.0;
        foreach (var point in grid)
        {
            sag = Math.Max(sag, point.Sag);
        }

        return new PlateExtremes(new(alongX, alongY), sag);
    }

    private static double[] Shares(double size)
    {
        var steps = 2 * (int)Math.Round(Math.Min(size, LongestSearched) * StepsPerUnit / 2);
        return [.. Enumerable.Range(0, steps + 1).Select(step => (double)step / steps)];
    }

    /// <summary>The grid as lines along one axis, each of which runs from edge to edge.</summary>
    private sealed class Lines(PlatePoint[,] grid, Axis axis, PlateCase plate)
    {
        private readonly int last = grid.GetLength((int)axis) - 1;
        private readonly int count = grid.GetLength((int)axis.Crossing());
        private readonly ByAxis<double> size = new(plate.SizeX, plate.SizeY);

        private double StepLength => size[axis] / last;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public AxisExtremes Extremes(PlateEdge start, PlateEdge end)
        {
            var span = 0.0;
            var spanWithTwist = 0.0;
            var hoggingWithTwist = 0.0;
            for (var line = 0; line < count; line++)
            {
                for (var step = 0; step <= last; step++)
                {
                    var moment = MomentAt(line, step);
                    var twist = PointAt(line, step).Twist;
                    span = Math.Max(span, moment);
                    spanWithTwist = Math.Max(spanWithTwist, moment + twist);
                    hoggingWithTwist = Math.Max(hoggingWithTwist, twist - moment);
                }
            }

            AxisExtremes[] edges = [AtEdge(start, 0, inward: 1), AtEdge(end, last, inward: -1)];
            return new(
                span,
                edges.Max(edge => edge.Support),
                edges.Max(edge => edge.Inflection),
                edges.Max(edge => edge.Shear)
            )
            {
                SpanWithTwist = spanWithTwist,
                HoggingWithTwist = hoggingWithTwist,
            };
        }

        private AxisExtremes AtEdge(PlateEdge edge, int at, int inward)
        {
            var shear = edge == PlateEdge.Free ? 0 : ShearAt(at, inward);
            if (edge != PlateEdge.Fixed)
            {
                return new(0, 0, 0, shear);
            }

            var worst = Enumerable.Range(0, count).MinBy(line => MomentAt(line, at));
            var steps = 0;
            while (steps < last && MomentAt(worst, at + (inward * steps)) < 0)
            {
                steps++;
            }

            return new(0, -MomentAt(worst, at), steps * StepLength, shear);
        }

        /// <summary>The shear is the slope of (Mx + My)/(1 + ν), taken from three points inward.</summary>
        private double ShearAt(int at, int inward)
        {
            double SumAt(int line, int steps)
            {
                var point = PointAt(line, at + (inward * steps));
                return (point.Mx + point.My) / (1 + plate.Poisson);
            }

            var skipped = (int)Math.Ceiling(CornerZone * (count - 1) / size[axis.Crossing()]);
            var lines = Enumerable.Range(skipped, count - (2 * skipped));
            return lines.Max(line =>
                Math.Abs((4 * SumAt(line, 2)) - (3 * SumAt(line, 0)) - SumAt(line, 4)) / (4 * StepLength)
            );
        }

        private PlatePoint PointAt(int line, int step) => axis == Axis.X ? grid[step, line] : grid[line, step];

        private double MomentAt(int line, int step) => axis == Axis.X ? grid[step, line].Mx : grid[line, step].My;
    }
}
