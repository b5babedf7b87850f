namespace RcReport.Engine.Codes.Quality;

/// <summary>What RcReport takes from the standards for testing materials, whatever the concrete edition.</summary>
internal static class TestMethods
{
    /// <summary>ASTM C469: the chord that gives the modulus of elasticity starts at this strain.</summary>
    public const double ChordStartStrain = 0.00005;

    /// <summary>The modulus of elasticity of concrete in compression.</summary>
    public static Source Modulus { get; } = new(SourceKind.Method, "ASTM C469");

    /// <summary>The sieve analysis of aggregate.</summary>
    public static Source Grading { get; } = new(SourceKind.Method, "ASTM C136");

    /// <summary>ASTM C136: the sieves (mm) that count in the fineness modulus. Each is about twice the one before.</summary>
    public static IReadOnlyList<double> FinenessSieves { get; } =
    [0.15, 0.3, 0.6, 1.18, 2.36, 4.75, 9.5, 19, 37.5, 75, 150];

    /// <summary>ASTM C469: the chord ends at this stress, 40% of the strength.</summary>
    public static Expr ChordEndStress(Expr fc) => 0.4 * fc;
}
