namespace RcReport.Engine.Analysis;

/// <summary>The places along a member at which its forces are kept.</summary>
internal sealed class Stations
{
    /// <summary>How far to each side of a point load its two stations stand, in mm.</summary>
    private const double BesideLoad = 1e-4;

    private readonly Dictionary<LoadShape, (double[] Moments, double[] Shears)> sampled = [];

    private Stations(double[] x) => X = x;

    /// <summary>From the member's start, in mm and in rising order.</summary>
    public double[] X { get; }

    /// <summary>Stations at the positions, and on each side of every point load, where the shear jumps.</summary>
    public static Stations At(IEnumerable<double> positions, IEnumerable<double> pointLoads)
    {
        var besideLoads = pointLoads.SelectMany(x => new[] { x - BesideLoad, x + BesideLoad });
        var distinct = positions.Concat(besideLoads).DistinctBy(x => Math.Round(x, 5));
        return new Stations([.. distinct.Order()]);
    }

    /// <summary>The ends of equal parts of a stretch.</summary>
    public static IEnumerable<double> Divide(double from, double to, int parts) =>
        Enumerable.Range(0, parts + 1).Select(i => from + ((to - from) * i / parts));

    /// <summary>A unit load's simple-span moment and shear at each station. Each shape is sampled once.</summary>
    public (double[] Moments, double[] Shears) Sample(LoadShape shape)
    {
        if (!sampled.TryGetValue(shape, out var forces))
        {
            forces = SampleAfresh(shape);
            sampled[shape] = forces;
        }

        return forces;
    }

    private (double[] Moments, double[] Shears) SampleAfresh(LoadShape shape)
    {
        var moments = Array.ConvertAll(X, x => shape.Moment.At(x));
        var shears = Array.ConvertAll(X, x => shape.Shear.At(x, fromLeft: x == X[^1]));
        return (moments, shears);
    }
}
