namespace RcReport.Engine.Analysis;

/// <summary>Coefficients for a rectangular plate whose shorter side is a, under a uniform pressure q.</summary>
/// <param name="SideRatio">The longer side over the shorter.</param>
/// <param name="ClampedMoment">Times q·a², the moment at a clamped edge.</param>
/// <param name="ClampedDeflection">Times q·a⁴/D, the deflection with clamped edges.</param>
/// <param name="SimpleDeflection">Times q·a⁴/D, the deflection with simply supported edges.</param>
internal sealed record PlateCoefficients(
    double SideRatio,
    double ClampedMoment,
    double ClampedDeflection,
    double SimpleDeflection
);

/// <summary>The elastic theory of rectangular plates, after Timoshenko and Woinowsky-Krieger.</summary>
internal static class Plates
{
    /// <summary>The ratio of the sides of a plate that spans one way.</summary>
    public const double OneWay = double.PositiveInfinity;

    private const double RatioTolerance = 1e-9;

    private static readonly PlateCoefficients[] Table =
    [
        new(1.0, 0.0513, 0.00126, 0.00406),
        new(1.1, 0.0581, 0.00150, 0.00485),
        new(1.2, 0.0639, 0.00172, 0.00564),
        new(1.3, 0.0687, 0.00191, 0.00638),
        new(1.4, 0.0726, 0.00207, 0.00705),
        new(1.5, 0.0757, 0.00220, 0.00772),
        new(1.6, 0.0780, 0.00230, 0.00830),
        new(1.7, 0.0799, 0.00238, 0.00883),
        new(1.8, 0.0812, 0.00245, 0.00931),
        new(1.9, 0.0822, 0.00249, 0.00974),
        new(2.0, 0.0829, 0.00254, 0.01013),
        new(OneWay, 0.0833, 0.00260, 0.01302),
    ];

    public static Source Method { get; } = new(SourceKind.Method, "Timoshenko 1959");

    /// <summary>The row at or above the ratio of the sides, which is the safe side.</summary>
    public static PlateCoefficients For(double sideRatio) =>
        Table.First(row => row.SideRatio >= sideRatio - RatioTolerance);

    /// <summary>D, the bending stiffness per unit width of a plate of modulus E and thickness t.</summary>
    public static Expr FlexuralRigidity(Expr e, Expr t) => e * Pow(t, 3) / (12 * (1 - Sq(Rigidity.Poisson)));
}
