using System.Runtime.CompilerServices;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>Where along a member its forces are kept, in rising order. A point load has a station on each side.</summary>
internal sealed class Stations(IEnumerable<double> positions, IEnumerable<double> pointLoads)
{
    private const double Aside = 1e-4;

    private readonly Dictionary<LoadShape, (double[] Moments, double[] Shears)> sampled = [];

    public double[] X { get; } =
    [
        .. positions
            .Concat(pointLoads.SelectMany(x => new[] { x - Aside, x + Aside }))
            .DistinctBy(x => Math.Round(x, 5))
            .Order(),
    ];

    /// <summary>The ends of equal parts of a stretch.</summary>
    public static IEnumerable<double> Divide(double from, double to, int parts) =>
        Enumerable.Range(0, parts + 1).Select(i => from + ((to - from) * i / parts));

    public (double[] Moments, double[] Shears) Of(LoadShape shape) =>
        sampled.TryGetValue(shape, out var known)
            ? known
            : sampled[shape] = (
                Array.ConvertAll(X, x => shape.Moment.At(x)),
                Array.ConvertAll(X, x => shape.Shear.At(x, fromLeft: x == X[^1]))
            );
}

/// <summary>The greatest and least of every force at every station, each list as long as <see cref="SpaceEnvelope"/> makes it.</summary>
internal sealed record Bounds(double[] Upper, double[] Lower)
{
    public static Bounds Exactly(double[] values) => new(values, values);

    public static Bounds EitherSign(double[] values) =>
        new(Array.ConvertAll(values, Math.Abs), Array.ConvertAll(values, value => -Math.Abs(value)));

    public static Bounds Nothing(int size) => new(new double[size], new double[size]);

    public static Bounds Worst(IEnumerable<Bounds> options) =>
        options.Aggregate((a, b) => new(Join(a.Upper, b.Upper, Math.Max), Join(a.Lower, b.Lower, Math.Min)));

    public Bounds Plus(Bounds other, double factor) =>
        new(Join(Upper, other.Upper, (a, b) => a + (factor * b)), Join(Lower, other.Lower, (a, b) => a + (factor * b)));

    /// <summary>Adds, in place, a load that counts only where it makes matters worse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Allow(double[] values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            Upper[i] += values[i] > 0 ? values[i] : 0;
            Lower[i] += values[i] < 0 ? values[i] : 0;
        }
    }

    private static double[] Join(double[] a, double[] b, Func<double, double, double> join)
    {
        var joined = new double[a.Length];
        for (var i = 0; i < joined.Length; i++)
        {
            joined[i] = join(a[i], b[i]);
        }

        return joined;
    }
}

/// <summary>Gathers the load cases of a model in space, and gives each member's factored envelope.</summary>
internal sealed class SpaceEnvelope
{
    /// <summary>After a member's moments and shears: its axial force, its torque, and its weak-axis moment at each end.</summary>
    private const int Scalars = 4;

    private readonly SpaceFrame frame;
    private readonly IReadOnlyList<Stations> stations;
    private readonly int[] offsets;
    private Bounds? factored;

    public SpaceEnvelope(SpaceFrame frame, IReadOnlyList<Stations> stations)
    {
        (this.frame, this.stations, offsets) = (frame, stations, new int[stations.Count + 1]);
        for (var i = 0; i < stations.Count; i++)
        {
            offsets[i + 1] = offsets[i] + (2 * stations[i].X.Length) + Scalars;
        }
    }

    public int Size => offsets[^1];

    public Dictionary<LoadCase, Bounds> Cases { get; } = [];

    /// <summary>The exact moment along a member, from its loads and its end moments.</summary>
    public static Diagram MomentAlong(double length, IEnumerable<StrutLoad> loads, double start, double end) =>
        loads.Aggregate(Diagram.Of(length, new(start, (end - start) / length)), (sum, load) =>
            sum.Plus(load.Shape.Moment, load.Factor)
        );

    /// <param name="solution">A solved set of loads.</param>
    /// <param name="reused">An array to fill, in place of a new one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Values(SpaceSolution solution, double[]? reused = null)
    {
        var values = reused ?? new double[Size];
        for (var strut = 0; strut < stations.Count; strut++)
        {
            var (x, at, f) = (stations[strut].X, offsets[strut], solution.Forces[strut]);
            var shear = (f.End - f.Start) / frame.Lengths[strut];
            for (var i = 0; i < x.Length; i++)
            {
                (values[at + i], values[at + x.Length + i]) = (f.Start + (shear * x[i]), shear);
            }

            ReadOnlySpan<double> scalars = [f.Axial, f.Torque, f.WeakStart, f.WeakEnd];
            scalars.CopyTo(values.AsSpan(at + (2 * x.Length)));
        }

        foreach (var (strut, shape, factor) in solution.Loads.OnStruts)
        {
            var (moments, shears) = stations[strut].Of(shape);
            for (var i = 0; i < moments.Length; i++)
            {
                values[offsets[strut] + i] += factor * moments[i];
                values[offsets[strut] + moments.Length + i] += factor * shears[i];
            }
        }

        return values;
    }

    public void Combine(IEnumerable<Combination> combinations) =>
        factored = Bounds.Worst(
            combinations.Select(combination =>
                combination.Terms.Aggregate(Bounds.Nothing(Size), (sum, term) =>
                    Cases.TryGetValue(term.Case, out var bounds) ? sum.Plus(bounds, term.Factor) : sum
                )
            )
        );

    public StrutEnvelope Of(int strut)
    {
        var (x, at) = (stations[strut].X, offsets[strut]);
        var (upper, lower, scalars) = (factored!.Upper, factored.Lower, at + (2 * x.Length));
        double Magnitude(int i) => Math.Max(upper[i], -lower[i]);
        return new(
            x,
            upper[at..(at + x.Length)],
            Array.ConvertAll(lower[at..(at + x.Length)], moment => -moment),
            [.. Enumerable.Range(at + x.Length, x.Length).Select(Magnitude)]
        )
        {
            Tension = upper[scalars],
            Compression = -lower[scalars],
            Torque = Magnitude(scalars + 1),
            WeakMoment = Math.Max(Magnitude(scalars + 2), Magnitude(scalars + 3)),
        };
    }
}

/// <summary>One member's factored forces at its stations. A moment is negative where that sign never acts.</summary>
internal sealed record StrutEnvelope(double[] X, double[] Sagging, double[] Hogging, double[] Shear)
{
    public double Tension { get; init; }

    public double Compression { get; init; }

    public double Torque { get; init; }

    public double WeakMoment { get; init; }

    public double[] Tensioning(Face face) => face == Face.Bottom ? Sagging : Hogging;

    /// <summary>The greatest value between two positions, and never below zero. A smooth peak between stations is found by a parabola.</summary>
    public double Greatest(double[] values, double from = 0, double to = double.PositiveInfinity)
    {
        var best = 0.0;
        for (var i = 0; i < X.Length; i++)
        {
            if (X[i] < from - 1e-3 || X[i] > to + 1e-3)
            {
                continue;
            }

            best = Math.Max(best, values[i]);
            if (values != Shear && i > 0 && i < X.Length - 1 && Math.Min(X[i] - X[i - 1], X[i + 1] - X[i]) > 0.01)
            {
                var (before, after) = (
                    (values[i] - values[i - 1]) / (X[i] - X[i - 1]),
                    (values[i + 1] - values[i]) / (X[i + 1] - X[i])
                );
                var bend = (after - before) / (X[i + 1] - X[i - 1]);
                var slope = before + (bend * (X[i] - X[i - 1]));
                var peak = X[i] - (slope / (2 * bend));
                best =
                    bend < 0 && peak >= Math.Max(from, X[i - 1]) && peak <= Math.Min(to, X[i + 1])
                        ? Math.Max(best, values[i] - (slope * slope / (4 * bend)))
                        : best;
            }
        }

        return best;
    }
}
