using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace RcReport.Engine.Numerics;

/// <summary>
/// A symmetric matrix that stores each row only from its first entry to the diagonal, and is factored in place by
/// Cholesky's method.
/// </summary>
internal sealed class SkylineMatrix
{
    /// <summary>A pivot that has lost this much of its diagonal belongs to a motion that nothing resists.</summary>
    private const double Singular = 1e-11;

    private readonly int[] first;
    private readonly double[][] rows;

    /// <param name="first">The first column of each row that is not zero.</param>
    public SkylineMatrix(int[] first)
    {
        this.first = first;
        rows = [.. first.Select((start, row) => new double[row - start + 1])];
    }

    /// <summary>How many numbers a matrix with these first columns would store.</summary>
    public static long Entries(int[] first) => first.Select((start, row) => (long)row - start + 1).Sum();

    /// <summary>Adds to one entry. Entries above the diagonal are ignored.</summary>
    public void Add(int row, int column, double value)
    {
        if (column <= row)
        {
            rows[row][column - first[row]] += value;
        }
    }

    /// <summary>Factors the matrix. Returns the row at which it proved singular, or null.</summary>
    public int? Factor()
    {
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            var start = first[i];
            for (var j = start; j < i; j++)
            {
                // The columns before j that both rows store.
                var from = Math.Max(start, first[j]);
                var count = j - from;
                var known = Dot(row.AsSpan(from - start, count), rows[j].AsSpan(from - first[j], count));
                row[j - start] = (row[j - start] - known) / rows[j][^1];
            }

            var pivot = row[^1] - Dot(row.AsSpan(..^1), row.AsSpan(..^1));
            if (pivot <= Singular * row[^1])
            {
                return i;
            }

            row[^1] = Math.Sqrt(pivot);
        }

        return null;
    }

    /// <summary>
    /// Replaces each right-hand side with its solution. Taking several at once reads the matrix only once.
    /// </summary>
    public void Solve(IReadOnlyList<double[]> sides)
    {
        // Forward substitution. The last entry of each row is its diagonal.
        for (var i = 0; i < rows.Length; i++)
        {
            foreach (var side in sides)
            {
                side[i] = (side[i] - Dot(rows[i].AsSpan(..^1), side.AsSpan(first[i]..i))) / rows[i][^1];
            }
        }

        // Back substitution.
        for (var i = rows.Length - 1; i >= 0; i--)
        {
            foreach (var side in sides)
            {
                side[i] /= rows[i][^1];
                Subtract(side.AsSpan(first[i]..i), rows[i].AsSpan(..^1), side[i]);
            }
        }
    }

    /// <summary>
    /// The dot product, in four fixed lanes, so that the order of the sums, and with it every bit of the result, is
    /// the same on any processor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var lanes = Vector256<double>.Zero;
        var i = 0;
        for (; i + 4 <= a.Length; i += 4)
        {
            lanes += Vector256.Create(a[i..]) * Vector256.Create(b[i..]);
        }

        var sum = lanes[0] + lanes[1] + lanes[2] + lanes[3];
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>Takes a factor times the row from the target.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Subtract(Span<double> target, ReadOnlySpan<double> row, double factor)
    {
        var i = 0;
        for (; i + Vector<double>.Count <= row.Length; i += Vector<double>.Count)
        {
            var difference = new Vector<double>(target[i..]) - (factor * new Vector<double>(row[i..]));
            difference.CopyTo(target[i..]);
        }

        for (; i < row.Length; i++)
        {
            target[i] -= factor * row[i];
        }
    }
}
