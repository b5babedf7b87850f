using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>
/// Equal piles under a rigid cap, each pinned at its head, so that their loads lie in one plane. In N and mm from the
/// cap's centre. A load is positive in compression, and a moment along an axis compresses that axis's positive side.
/// </summary>
/// <param name="centres">Piles in one row must lie along x or along y.</param>
internal sealed class PileGroup(IReadOnlyList<Point> centres)
{
    /// <summary>Coordinates within this (mm) are the same.</summary>
    public const double Tolerance = 0.01;

    public IReadOnlyList<Point> Centres => centres;

    public int Count => centres.Count;

    public Point Centroid { get; } = CentroidOf(centres);

    /// <summary>Σx² and Σy² about the centroid.</summary>
    public ByAxis<double> Squares { get; } = ByAxis.Of(axis => SumOfProducts(centres, axis, axis));

    /// <summary>Σxy about the centroid, which is zero in a group that is symmetric either way.</summary>
    public double Product { get; } = SumOfProducts(centres, Axis.X, Axis.Y);

    public bool IsSkew => Math.Abs(Product) > Tolerance;

    /// <summary>They stand in one row that runs along neither axis.</summary>
    public bool IsSkewRow => IsSkew && Determinant <= 1e-9 * Squares.X * Squares.Y;

    /// <summary>Between the centres of the nearest two; null for one pile.</summary>
    public double? LeastSpacing =>
        centres.SelectMany((one, i) => centres.Take(i).Select(other => (double?)one.DistanceTo(other))).Min();

    private double Determinant => (Squares.X * Squares.Y) - (Product * Product);

    /// <summary>The piles are spread along an axis, and so make a couple against a moment along it.</summary>
    public bool TakesMomentAlong(Axis axis) => Squares[axis] > Tolerance;

    public double FromCentroid(int pile, Axis axis) => centres[pile].On(axis) - Centroid.On(axis);

    /// <summary>A moment about the cap's centre, taken about the centroid.</summary>
    public double AboutCentroid(double force, double moment, Axis axis) => moment - (force * Centroid.On(axis));

    /// <summary>Each pile's load, from a force at the cap's centre and the moments about it.</summary>
    public double[] Share(double force, ByAxis<double> moment)
    {
        var aboutCentroid = ByAxis.Of(axis => AboutCentroid(force, moment[axis], axis));
        var gradient = ByAxis.Of(axis => Gradient(aboutCentroid, axis));
        var loads = new double[Count];
        for (var pile = 0; pile < Count; pile++)
        {
            var ofMoments = (gradient.X * FromCentroid(pile, Axis.X)) + (gradient.Y * FromCentroid(pile, Axis.Y));
            loads[pile] = (force / Count) + ofMoments;
        }

        return loads;
    }

    private static Point CentroidOf(IReadOnlyList<Point> points) =>
        new(points.Average(point => point.X), points.Average(point => point.Y));

    private static double SumOfProducts(IReadOnlyList<Point> points, Axis one, Axis other)
    {
        var centroid = CentroidOf(points);
        return points.Sum(point => (point.On(one) - centroid.On(one)) * (point.On(other) - centroid.On(other)));
    }

    /// <summary>How fast the piles' loads rise along an axis.</summary>
    private double Gradient(ByAxis<double> moment, Axis axis)
    {
        if (IsSkew)
        {
            var across = axis.Crossing();
            return ((moment[axis] * Squares[across]) - (moment[across] * Product)) / Determinant;
        }

        return TakesMomentAlong(axis) ? moment[axis] / Squares[axis] : 0;
    }
}
