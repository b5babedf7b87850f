using System.Runtime.CompilerServices;

namespace RcReport.Engine.Analysis;

/// <summary>How an edge of a plate is held.</summary>
internal enum PlateEdge
{
    Pinned,
    Fixed,
    Free,
}

/// <summary>
/// The shapes that a plate may take along one side, from 0 to its length: the cubics that its two edges allow, and
/// then higher polynomials that neither move nor turn there. Each is a series of Legendre polynomials, whose
/// products integrate exactly.
/// </summary>
internal sealed class PlateShapes(List<double[]> series, double length)
{
    /// <summary>Shapes further apart in the list than this do no work on each other.</summary>
    public const int Band = 7;

    public int Count => series.Count;

    public double Length => length;

    /// <summary>The shapes up to a degree, between two edges.</summary>
    public static PlateShapes Between(PlateEdge start, PlateEdge end, double length, int degree)
    {
        (bool IsAllowed, double[] Terms)[] cubics =
        [
            (start == PlateEdge.Free, [0.5, -0.6, 0, 0.1]),
            (start != PlateEdge.Fixed, [1.0 / 6, -0.1, -1.0 / 6, 0.1]),
            (end == PlateEdge.Free, [0.5, 0.6, 0, -0.1]),
            (end != PlateEdge.Fixed, [-1.0 / 6, -0.1, 1.0 / 6, 0.1]),
        ];
        List<double[]> all = [];
        foreach (var cubic in cubics.Where(one => one.IsAllowed))
        {
            all.Add([.. cubic.Terms, .. new double[degree - 3]]);
        }

        // The second derivative of each of these is the Legendre polynomial of degree k.
        for (var k = 2; k + 2 <= degree; k++)
        {
            var terms = new double[degree + 1];
            terms[k + 2] = 1.0 / (((2 * k) + 1) * ((2 * k) + 3));
            terms[k - 2] = 1.0 / (((2 * k) + 1) * ((2 * k) - 1));
            terms[k] = -terms[k + 2] - terms[k - 2];
            all.Add(terms);
        }

        return new PlateShapes(all, length);
    }

    /// <summary>The first derivatives of the shapes.</summary>
    public PlateShapes Derivatives() => new(series.ConvertAll(Derivative), length);

    /// <summary>The area under one shape.</summary>
    public double Integral(int shape) => series[shape][0] * length;

    /// <summary>The integral of each of these shapes times each of the others.</summary>
    public double[][] Products(PlateShapes others) => [.. series.Select(others.ProductsWith)];

    /// <summary>The value of each shape at a share of the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] At(double share)
    {
        var xi = (2 * share) - 1;
        var legendre = new double[series[0].Length];
        legendre[0] = 1;
        legendre[1] = xi;
        for (var k = 2; k < legendre.Length; k++)
        {
            legendre[k] = ((((2 * k) - 1) * xi * legendre[k - 1]) - ((k - 1) * legendre[k - 2])) / k;
        }

        return Dots(series, legendre);
    }

    /// <summary>The dot product of each row with one vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[] Dots(List<double[]> rows, double[] vector)
    {
        var sums = new double[rows.Count];
        for (var i = 0; i < sums.Length; i++)
        {
            var row = rows[i];
            var sum = 0.0;
            for (var k = 0; k < vector.Length; k++)
            {
                sum += row[k] * vector[k];
            }

            sums[i] = sum;
        }

        return sums;
    }

    private double[] ProductsWith(double[] terms) =>
        Dots(series, [.. terms.Select((term, k) => term * length / ((2 * k) + 1))]);

    private double[] Derivative(double[] terms)
    {
        var slope = new double[terms.Length];
        for (var k = 0; k < terms.Length; k++)
        {
            for (var higher = k + 1; higher < terms.Length; higher += 2)
            {
                slope[k] += ((2 * k) + 1) * terms[higher] * 2 / length;
            }
        }

        return slope;
    }
}
