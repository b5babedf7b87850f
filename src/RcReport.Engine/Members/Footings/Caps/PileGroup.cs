using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>
/// Equal piles under a rigid cap, each pinned at its head, so that their loads lie in one plane. In N and mm from the
/// cap's centre. A load is positive in compression, and a moment along an axis compresses that axis's positive side.
/// </summary>
/// <param name="centres">Piles in one row must lie along x or along y.</param>
/// <param name="size">Of one pile. Piles that are spread less than this stand in one row, since driving moves them by a share of it.</param>
internal sealed class PileGroup(IReadOnlyList<Point> centres, double size)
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

    public bool HasProduct => Math.Abs(Product) > Tolerance;

    /// <summary>They take a moment both ways, and their principal axes are not x and y.</summary>
    public bool IsSkew => HasProduct && TakesMomentAlong(Axis.X) && TakesMomentAlong(Axis.Y);

    /// <summary>They stand in one row that runs along neither axis.</summary>
    public bool IsSkewRow => IsSkew && LeastWidth() < size - Tolerance;

    /// <summary>Between the centres of the nearest two; null for one pile.</summary>
    public double? LeastSpacing =>
        centres.SelectMany((one, i) => centres.Take(i).Select(other => (double?)one.DistanceTo(other))).Min();

    private ByAxis<double> Spread { get; } = ByAxis.Of(axis => Box.Round(centres)[axis].Width);

    private double Determinant => (Squares.X * Squares.Y) - (Product * Product);

    /// <summary>The piles are spread along an axis, and so make a couple against a moment along it.</summary>
    public bool TakesMomentAlong(Axis axis) => Spread[axis] >= size - Tolerance;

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

    /// <summary>The size of the moment along an axis that the piles' loads leave unbalanced.</summary>
    public double Unresisted(double force, ByAxis<double> moment, Axis axis)
    {
        if (TakesMomentAlong(axis))
        {
            return 0;
        }

        // The couple of a row that is slightly askew has a part across the row.
        var aboutCentroid = ByAxis.Of(one => AboutCentroid(force, moment[one], one));
        return Math.Abs(aboutCentroid[axis] - (Gradient(aboutCentroid, axis.Crossing()) * Product));
    }

    private static Point CentroidOf(IReadOnlyList<Point> points) =>
        new(points.Average(point => point.X), points.Average(point => point.Y));

    private static double SumOfProducts(IReadOnlyList<Point> points, Axis one, Axis other)
    {
        var centroid = CentroidOf(points);
        return points.Sum(point => (point.On(one) - centroid.On(one)) * (point.On(other) - centroid.On(other)));
    }

    /// <summary>Of the narrowest strip that holds every centre. One of its edges passes through two of them.</summary>
    private double LeastWidth()
    {
        double WidthAcross(Point from, Point to)
        {
            var offsets = centres.Select(pile => (pile.Y * (to.X - from.X)) - (pile.X * (to.Y - from.Y))).ToList();
            return (offsets.Max() - offsets.Min()) / from.DistanceTo(to);
        }

        return centres.SelectMany((one, i) => centres.Take(i).Select(other => WidthAcross(one, other))).Min();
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
