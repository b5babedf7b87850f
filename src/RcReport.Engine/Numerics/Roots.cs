namespace RcReport.Engine.Numerics;

/// <summary>Solves an equation in one unknown.</summary>
internal static class Roots
{
    private const int MaximumIterations = 200;

    /// <summary>The search stops when it moves by less than this share of the larger bound.</summary>
    private const double RelativeTolerance = 1e-13;

    /// <summary>The zero of a continuous function that changes sign between the bounds (Ridders' method).</summary>
    public static double Between(Func<double, double> function, double low, double high)
    {
        var atLow = function(low);
        var atHigh = function(high);
        if (atLow == 0 || atHigh == 0)
        {
            return atLow == 0 ? low : high;
        }

        var tolerance = RelativeTolerance * Math.Max(Math.Abs(low), Math.Abs(high));
        var previous = double.NaN;
        for (var i = 0; i < MaximumIterations && atLow * atHigh < 0; i++)
        {
            var middle = (low + high) / 2;
            var atMiddle = function(middle);
            var scale = Math.Sqrt((atMiddle * atMiddle) - (atLow * atHigh));
            var x = middle + ((middle - low) * Math.Sign(atLow) * atMiddle / scale);
            var atX = function(x);
            if (atX == 0 || Math.Abs(x - previous) <= tolerance || Math.Abs(high - low) <= tolerance)
            {
                return x;
            }

            // Keep the closest pair of points between which the sign still changes.
            previous = x;
            if (atMiddle * atX < 0)
            {
                low = middle;
                atLow = atMiddle;
                high = x;
                atHigh = atX;
            }
            else if (atLow * atX < 0)
            {
                high = x;
                atHigh = atX;
            }
            else
            {
                low = x;
                atLow = atX;
            }
        }

        throw new ArithmeticException("The solver did not converge.");
    }
}
