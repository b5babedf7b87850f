namespace RcReport.Engine.Numerics;

/// <summary>A stretch of x, mm.</summary>
internal readonly record struct Interval(double From, double To)
{
    public double Width => To - From;

    public double Middle => (From + To) / 2;

    public static Interval Around(double middle, double width) => new(middle - (width / 2), middle + (width / 2));

    /// <summary>Whether a position lies within it, its ends included.</summary>
    public bool Contains(double x) => x >= From - 1e-6 && x <= To + 1e-6;

    public bool Contains(Interval other) => Contains(other.From) && Contains(other.To);
}
