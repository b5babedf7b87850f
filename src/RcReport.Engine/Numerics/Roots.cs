namespace RcReport.Engine.Numerics;

internal static class Roots
{
    private const int MostIterations = 200;

    /// <summary>The zero of a continuous function that changes sign between the bounds (Ridders' method).</summary>
    public static double Between(Func<double, double> function, double low, double high)
    {
        var (atLow, atHigh) = (function(low), function(high));
        if (atLow == 0 || atHigh == 0)
        {
            return atLow == 0 ? low : high;
        }

        var tolerance = 1e-13 * Math.Max(Math.Abs(low), Math.Abs(high));
        var previous = double.NaN;
        for (var i = 0; i < MostIterations && atLow * atHigh < 0; i++)
        {
            var middle = (low + high) / 2;
            var atMiddle = function(middle);
            var x =
                middle
                + ((middle - low) * Math.Sign(atLow) * atMiddle / Math.Sqrt((atMiddle * atMiddle) - (atLow * atHigh)));
            var atX = function(x);
            if (atX == 0 || Math.Abs(x - previous) <= tolerance || Math.Abs(high - low) <= tolerance)
            {
                return x;
            }

            previous = x;
            if (atMiddle * atX < 0)
            {
                (low, atLow, high, atHigh) = (middle, atMiddle, x, atX);
            }
            else if (atLow * atX < 0)
            {
                (high, atHigh) = (x, atX);
            }
            else
            {
                (low, atLow) = (x, atX);
            }
        }

        throw new ArithmeticException("The solver did not converge.");
    }
}
