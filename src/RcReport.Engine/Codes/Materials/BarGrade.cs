namespace RcReport.Engine.Codes.Materials;

/// <summary>What SNI 2052:2017 asks of a grade of bar, in MPa. Its yield strength may be at most 125 above the least.</summary>
internal sealed record BarGrade(
    string Name,
    double Yield,
    double Ultimate,
    double? Ratio,
    Func<double, double> Elongation
)
{
    public const double YieldRange = 125;
    public const double GaugeLength = 200;

    public static Source Source { get; } = Source.Standard("SNI 2052:2017", "T6");

    /// <summary>The least elongation, in per cent, goes by the diameter.</summary>
    public static IReadOnlyList<BarGrade> All { get; } =
    [
        new("BjTP 280", 280, 350, null, db => db <= 10 ? 11 : 12),
        new("BjTS 280", 280, 350, 1.25, db => db <= 10 ? 11 : 12),
        new("BjTS 420A", 420, 525, 1.25, db => db <= 19 ? 9
            : db <= 25 ? 8
            : 7),
        new("BjTS 420B", 420, 525, 1.25, db => db <= 19 ? 14
            : db <= 36 ? 12
            : 10),
        new("BjTS 520", 520, 650, 1.25, db => db <= 25 ? 7 : 6),
        new("BjTS 550", 550, 687.5, 1.25, db => db <= 25 ? 7 : 6),
        new("BjTS 700", 700, 805, 1.15, db => db <= 25 ? 7 : 6),
    ];
}
