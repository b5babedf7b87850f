namespace RcReport.Engine.Working;

/// <summary>Powers of force, length and mass. The engine holds every value in N, mm and kg.</summary>
internal readonly record struct Dimension(sbyte Force, sbyte Length, sbyte Mass = 0)
{
    public static Dimension None => default;

    public static Dimension operator *(Dimension a, Dimension b) =>
        new((sbyte)(a.Force + b.Force), (sbyte)(a.Length + b.Length), (sbyte)(a.Mass + b.Mass));

    public static Dimension operator /(Dimension a, Dimension b) =>
        new((sbyte)(a.Force - b.Force), (sbyte)(a.Length - b.Length), (sbyte)(a.Mass - b.Mass));

    public Dimension Raised(double power) => new(Times(Force, power), Times(Length, power), Times(Mass, power));

    private static sbyte Times(sbyte exponent, double power)
    {
        var product = exponent * power;
        return Math.Abs(product - Math.Round(product)) < 1e-9
            ? (sbyte)Math.Round(product)
            : throw new InvalidOperationException(
                "A fractional dimension: an empirical term must declare its own unit."
            );
    }
}
