namespace RcReport.Engine.Analysis;

/// <summary>Coefficients for a uniformly loaded rectangular plate (Timoshenko and Woinowsky-Krieger), on its shorter side a.</summary>
internal static class Plates
{
    /// <summary>The ratio of the sides; the clamped plate's edge moment and deflection; the simply supported plate's deflection.</summary>
    private static readonly (double Ratio, double Moment, double Clamped, double Simple)[] Rows =
    [
        (1.0, 0.0513, 0.00126, 0.00406),
        (1.1, 0.0581, 0.00150, 0.00485),
        (1.2, 0.0639, 0.00172, 0.00564),
        (1.3, 0.0687, 0.00191, 0.00638),
        (1.4, 0.0726, 0.00207, 0.00705),
        (1.5, 0.0757, 0.00220, 0.00772),
        (1.6, 0.0780, 0.00230, 0.00830),
        (1.7, 0.0799, 0.00238, 0.00883),
        (1.8, 0.0812, 0.00245, 0.00931),
        (1.9, 0.0822, 0.00249, 0.00974),
        (2.0, 0.0829, 0.00254, 0.01013),
        (double.PositiveInfinity, 0.0833, 0.00260, 0.01302),
    ];

    public static Source Method { get; } = new(SourceKind.Method, "Timoshenko 1959");

    /// <summary>The row at or above the ratio, which is the safe side.</summary>
    public static (double Ratio, double Moment, double Clamped, double Simple) For(double ratio) =>
        Array.Find(Rows, row => row.Ratio >= ratio - 1e-9);

    public static Expr Rigidity(Expr e, Expr t) => e * Pow(t, 3) / (12 * (1 - Sq(Analysis.Rigidity.Poisson)));
}
