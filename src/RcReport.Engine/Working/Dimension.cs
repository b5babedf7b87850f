namespace RcReport.Engine.Working;

/// <summary>Powers of force, length, mass and time. The engine holds every value in N, mm, kg and s.</summary>
internal readonly record struct Dimension(sbyte Force, sbyte Length, sbyte Mass = 0, sbyte Time = 0)
{
    /// <summary>Lets a cube root of a cube come to a whole power.</summary>
    private const double Tolerance = 1e-9;

    /// <summary>The dimension of a pure number.</summary>
    public static Dimension None => default;

    public static Dimension operator *(Dimension a, Dimension b) =>
        new(
            (sbyte)(a.Force + b.Force),
            (sbyte)(a.Length + b.Length),
            (sbyte)(a.Mass + b.Mass),
            (sbyte)(a.Time + b.Time)
        );

    public static Dimension operator /(Dimension a, Dimension b) =>
        new(
            (sbyte)(a.Force - b.Force),
            (sbyte)(a.Length - b.Length),
            (sbyte)(a.Mass - b.Mass),
            (sbyte)(a.Time - b.Time)
        );

    /// <summary>The dimension of a value raised to a power, which must leave whole powers.</summary>
    public Dimension Raised(double power) =>
        new(Times(Force, power), Times(Length, power), Times(Mass, power), Times(Time, power));

    private static sbyte Times(sbyte exponent, double power)
    {
        var product = exponent * power;
        var whole = Math.Round(product);
        if (Math.Abs(product - whole) < Tolerance)
        {
            return (sbyte)whole;
        }

        throw new InvalidOperationException("A fractional dimension: an empirical term must declare its own unit.");
    }
}
