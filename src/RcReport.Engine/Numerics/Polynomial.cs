namespace RcReport.Engine.Numerics;

/// <summary>A polynomial in x, by its coefficients in rising powers: (a, b, c) is a + b·x + c·x².</summary>
internal sealed class Polynomial(params double[] coefficients)
{
    private readonly double[] coefficients = coefficients;

    public static Polynomial Zero { get; } = new([]);

    public static Polynomial operator +(Polynomial a, Polynomial b) => a.Plus(b, 1);

    public static Polynomial operator *(double factor, Polynomial a) => Zero.Plus(a, factor);

    public static Polynomial operator *(Polynomial a, Polynomial b)
    {
        var product = new double[Math.Max(0, a.coefficients.Length + b.coefficients.Length - 1)];
        for (var i = 0; i < a.coefficients.Length; i++)
        {
            for (var j = 0; j < b.coefficients.Length; j++)
            {
                product[i + j] += a.coefficients[i] * b.coefficients[j];
            }
        }

        return new(product);
    }

    /// <summary>This polynomial plus a factor times another.</summary>
    public Polynomial Plus(Polynomial other, double factor)
    {
        var sum = new double[Math.Max(coefficients.Length, other.coefficients.Length)];
        coefficients.CopyTo(sum, 0);
        for (var i = 0; i < other.coefficients.Length; i++)
        {
            sum[i] += factor * other.coefficients[i];
        }

        return new(sum);
    }

    public double At(double x)
    {
        var value = 0.0;
        for (var i = coefficients.Length - 1; i >= 0; i--)
        {
            value = (value * x) + coefficients[i];
        }

        return value;
    }

    /// <summary>This polynomial of another: p(inner(x)).</summary>
    public Polynomial Of(Polynomial inner)
    {
        var composed = Zero;
        for (var i = coefficients.Length - 1; i >= 0; i--)
        {
            composed = (composed * inner) + new Polynomial(coefficients[i]);
        }

        return composed;
    }

    public Polynomial Derivative()
    {
        var slope = new double[Math.Max(0, coefficients.Length - 1)];
        for (var i = 0; i < slope.Length; i++)
        {
            slope[i] = (i + 1) * coefficients[i + 1];
        }

        return new(slope);
    }

    /// <summary>The antiderivative that has the given value at <paramref name="x"/>.</summary>
    public Polynomial Integral(double x, double value)
    {
        var area = new double[coefficients.Length + 1];
        for (var i = 0; i < coefficients.Length; i++)
        {
            area[i + 1] = coefficients[i] / (i + 1);
        }

        area[0] = value - new Polynomial(area).At(x);
        return new(area);
    }

    /// <summary>Where the sign changes strictly between the bounds, in rising order.</summary>
    public IReadOnlyList<double> Crossings(double from, double to)
    {
        // A constant never crosses, and a straight line does so at most once.
        if (coefficients.Length <= 2)
        {
            var crosses = coefficients.Length == 2 && At(from) * At(to) < 0;
            return crosses ? new[] { -coefficients[0] / coefficients[1] } : [];
        }

        // Between two turning points the curve is monotonic, so it crosses at most once.
        List<double> crossings = [];
        var turns = Derivative().Crossings(from, to);
        for (var i = 0; i <= turns.Count; i++)
        {
            var end = i < turns.Count ? turns[i] : to;
            if (At(from) * At(end) < 0)
            {
                crossings.Add(Roots.Between(At, from, end));
            }

            from = end;
        }

        return crossings;
    }
}
