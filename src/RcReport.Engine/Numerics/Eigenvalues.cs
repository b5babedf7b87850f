namespace RcReport.Engine.Numerics;

/// <summary>An eigenvalue, with its vector of unit length.</summary>
internal sealed record Eigenpair(double Value, double[] Vector);

/// <summary>
/// The eigenvalues of a small symmetric matrix with a positive diagonal, by Jacobi's rotations. Unknowns that nothing but
/// floating-point dust couples are never mixed, so a square building keeps one mode along each axis, though their periods are equal.
/// </summary>
internal static class Eigenvalues
{
    /// <summary>An entry below this share of the mean of its two diagonal entries is left alone.</summary>
    private const double Dust = 1e-10;

    /// <summary>The method needs about ten.</summary>
    private const int MaximumSweeps = 100;

    /// <summary>From the greatest eigenvalue down. The matrix is used up.</summary>
    public static List<Eigenpair> Of(double[][] matrix)
    {
        var vectors = new double[matrix.Length][];
        for (var i = 0; i < matrix.Length; i++)
        {
            vectors[i] = new double[matrix.Length];
            vectors[i][i] = 1;
        }

        for (var sweep = 0; sweep < MaximumSweeps; sweep++)
        {
            var rotations = Sweep(matrix, vectors);
            if (rotations == 0)
            {
                // Compared in single precision, so that equal eigenvalues keep the order of their unknowns.
                var pairs = vectors.Select((vector, i) => new Eigenpair(matrix[i][i], vector));
                return [.. pairs.OrderByDescending(pair => (float)pair.Value)];
            }
        }

        throw new ArithmeticException("The eigenvalues do not converge.");
    }

    /// <summary>Clears each entry off the diagonal once, and returns how many needed it.</summary>
    private static int Sweep(double[][] matrix, double[][] vectors)
    {
        var rotations = 0;
        for (var p = 0; p < matrix.Length; p++)
        {
            for (var q = p + 1; q < matrix.Length; q++)
            {
                if (Math.Abs(matrix[p][q]) > Dust * (Math.Abs(matrix[p][p]) + Math.Abs(matrix[q][q])) / 2)
                {
                    Clear(matrix, vectors, p, q);
                    rotations++;
                }
            }
        }

        return rotations;
    }

    /// <summary>Turns unknowns p and q by the smaller angle that uncouples them.</summary>
    private static void Clear(double[][] matrix, double[][] vectors, int p, int q)
    {
        var angle = Math.Atan(2 * matrix[p][q] / (matrix[q][q] - matrix[p][p])) / 2;
        var (sin, cos) = Math.SinCos(angle);
        void Rotate(ref double first, ref double second)
        {
            var turned = (cos * first) - (sin * second);
            second = (sin * first) + (cos * second);
            first = turned;
        }

        for (var k = 0; k < matrix.Length; k++)
        {
            Rotate(ref matrix[p][k], ref matrix[q][k]);
            Rotate(ref vectors[p][k], ref vectors[q][k]);
        }

        foreach (var row in matrix)
        {
            Rotate(ref row[p], ref row[q]);
        }
    }
}
