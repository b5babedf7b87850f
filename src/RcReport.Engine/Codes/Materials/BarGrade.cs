namespace RcReport.Engine.Codes.Materials;

/// <summary>What SNI 2052:2017, Table 6, asks of a grade of bar in a tension test.</summary>
/// <param name="Name">BjTP for plain bars or BjTS for deformed ones, and the grade.</param>
/// <param name="Yield">The minimum yield strength, MPa.</param>
/// <param name="Ultimate">The minimum tensile strength, MPa.</param>
/// <param name="Ratio">The minimum of tensile over yield strength; null where there is none.</param>
/// <param name="Elongation">Gives the minimum elongation, in per cent, for a diameter in mm.</param>
internal sealed record BarGrade(
    string Name,
    double Yield,
    double Ultimate,
    double? Ratio,
    Func<double, double> Elongation
)
{
    /// <summary>How far the yield strength may lie above its minimum, MPa.</summary>
    public const double YieldRange = 125;

    /// <summary>The length over which elongation is measured, mm.</summary>
    public const double GaugeLength = 200;

    public static Source Source { get; } = Source.Standard("SNI 2052:2017", "T6");

    public static IReadOnlyList<BarGrade> All { get; } =
    [
        new("BjTP 280", Yield: 280, Ultimate: 350, Ratio: null, ElongationOf280),
        new("BjTS 280", Yield: 280, Ultimate: 350, Ratio: 1.25, ElongationOf280),
        new("BjTS 420A", Yield: 420, Ultimate: 525, Ratio: 1.25, ElongationOf420A),
        new("BjTS 420B", Yield: 420, Ultimate: 525, Ratio: 1.25, ElongationOf420B),
        new("BjTS 520", Yield: 520, Ultimate: 650, Ratio: 1.25, ElongationAbove420),
        new("BjTS 550", Yield: 550, Ultimate: 687.5, Ratio: 1.25, ElongationAbove420),
        new("BjTS 700", Yield: 700, Ultimate: 805, Ratio: 1.15, ElongationAbove420),
    ];

    private static double ElongationOf280(double db) => db <= 10 ? 11 : 12;

    private static double ElongationOf420A(double db) =>
        db switch
        {
            <= 19 => 9,
            <= 25 => 8,
            _ => 7,
        };

    private static double ElongationOf420B(double db) =>
        db switch
        {
            <= 19 => 14,
            <= 36 => 12,
            _ => 10,
        };

    private static double ElongationAbove420(double db) => db <= 25 ? 7 : 6;
}
