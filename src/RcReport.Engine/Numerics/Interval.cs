namespace RcReport.Engine.Numerics;

/// <summary>A stretch of x, mm.</summary>
internal readonly record struct Interval(double From, double To)
{
    public double Width => To - From;

    public double Middle => (From + To) / 2;
}
