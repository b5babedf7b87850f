using RcReport.Engine.Codes.Seismic;

namespace RcReport.Engine.Codes.Earthquake;

/// <summary>Table 3: what the failure of a building would cost.</summary>
internal enum RiskCategory
{
    I,
    II,
    III,
    IV,
}

/// <summary>Table 5: the soil of the top 30 m, and the two cases of 6.1.3 and 6.2 in which it is not well known.</summary>
internal enum SiteClass
{
    SA,
    SB,
    SC,
    SD,
    SE,
    SF,

    /// <summary>Rock whose shear wave velocity was not measured.</summary>
    EstimatedRock,

    /// <summary>The soil is not known well enough to give it a class.</summary>
    Unknown,
}

/// <summary>The seismic design category (KDS), from the mildest.</summary>
internal enum DesignCategory
{
    A,
    B,
    C,
    D,
    E,
    F,
}

/// <summary>SNI 1726 chapters 4 and 6: importance, the site's spectrum and the design category. Accelerations are in g.</summary>
internal static class SiteRules
{
    /// <summary>6.5: the S1 from which the category is E, or F for risk category IV.</summary>
    public const double NearFaultS1 = 0.75;

    /// <summary>The shortest TL on the map, s.</summary>
    public const double ShortestLongPeriod = 6;

    private static readonly double[] SsColumns = [0.25, 0.5, 0.75, 1.0, 1.25, 1.5];
    private static readonly double[] S1Columns = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

    public static Source Importance { get; } = EarthquakeStandard.Cite("T4");

    public static Source ShortCoefficient { get; } = EarthquakeStandard.Cite("T6");

    public static Source LongCoefficient { get; } = EarthquakeStandard.Cite("T7");

    public static Source SiteValues { get; } = EarthquakeStandard.Cite("6.2");

    public static Source DesignValues { get; } = EarthquakeStandard.Cite("6.3");

    public static Source Spectrum { get; } = EarthquakeStandard.Cite("6.4");

    public static Source Category { get; } = EarthquakeStandard.Cite("6.5");

    public static Source BySds => DesignCategories.BySds;

    public static Source BySd1 { get; } = EarthquakeStandard.Cite("T9");

    public static Source SiteStudy { get; } = EarthquakeStandard.Cite("6.10.1");

    /// <summary>Table 8: the SDS at which each row after the first begins.</summary>
    public static IReadOnlyList<double> SdsRows { get; } = [0.167, 0.33, 0.50];

    /// <summary>Table 9: likewise for SD1.</summary>
    public static IReadOnlyList<double> Sd1Rows { get; } = [0.067, 0.133, 0.20];

    /// <summary>Table 4: Ie.</summary>
    public static double ImportanceFactor(RiskCategory risk) =>
        risk switch
        {
            RiskCategory.IV => 1.5,
            RiskCategory.III => 1.25,
            _ => 1.0,
        };

    /// <summary>Table 6: Fa. Unknown soil is taken as SE, with at least 1.2 (6.1.3 and 6.2).</summary>
    public static Expr Fa(SiteClass soil, Expr ss) =>
        soil switch
        {
            SiteClass.SA => 0.8,
            SiteClass.SB => 0.9,
            SiteClass.EstimatedRock => 1.0,
            SiteClass.SC => EarthquakeStandard.Interpolate(ss, SsColumns, [1.3, 1.3, 1.2, 1.2, 1.2, 1.2]),
            SiteClass.SD => EarthquakeStandard.Interpolate(ss, SsColumns, [1.6, 1.4, 1.2, 1.1, 1.0, 1.0]),
            SiteClass.SE => EarthquakeStandard.Interpolate(ss, SsColumns, [2.4, 1.7, 1.3, 1.1, 0.9, 0.8]),
            SiteClass.Unknown => Floored(Fa(SiteClass.SE, ss), 1.2),
            _ => throw new ArgumentOutOfRangeException(nameof(soil), "Class SF has no coefficient."),
        };

    /// <summary>Table 7: Fv.</summary>
    public static Expr Fv(SiteClass soil, Expr s1) =>
        soil switch
        {
            SiteClass.SA or SiteClass.SB => 0.8,
            SiteClass.EstimatedRock => 1.0,
            SiteClass.SC => EarthquakeStandard.Interpolate(s1, S1Columns, [1.5, 1.5, 1.5, 1.5, 1.5, 1.4]),
            SiteClass.SD => EarthquakeStandard.Interpolate(s1, S1Columns, [2.4, 2.2, 2.0, 1.9, 1.8, 1.7]),
            SiteClass.SE or SiteClass.Unknown => EarthquakeStandard.Interpolate(
                s1,
                S1Columns,
                [4.2, 3.3, 2.8, 2.4, 2.2, 2.0]
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(soil), "Class SF has no coefficient."),
        };

    /// <summary>6.2 and 6.3: SDS from Fa and Ss, or SD1 from Fv and S1.</summary>
    public static Expr DesignValue(Expr coefficient, Expr mapped) => Fraction(2, 3) * coefficient * mapped;

    /// <summary>6.4: Ts, where the plateau ends.</summary>
    public static Expr PlateauEnd(Expr sds, Expr sd1) => Empirical(sd1 / sds, Unit.Second);

    /// <summary>6.4: T0, where it begins.</summary>
    public static Expr PlateauStart(Expr ts) => 0.2 * ts;

    /// <summary>6.4: Sa at a period in seconds. With no TL, the last branch never begins, which is safe.</summary>
    public static double Acceleration(double period, double sds, double sd1, double? tl)
    {
        var ts = PlateauEnd(sds, sd1);
        var t0 = PlateauStart(ts).Value;
        if (period < t0)
        {
            return sds * (0.4 + (0.6 * period / t0));
        }

        if (period <= ts.Value)
        {
            return sds;
        }

        return period > tl ? sd1 * tl.Value / (period * period) : sd1 / period;
    }

    /// <summary>Tables 8 and 9: the category of an acceleration, among <see cref="SdsRows"/> or <see cref="Sd1Rows"/>.</summary>
    public static DesignCategory CategoryOf(double acceleration, IReadOnlyList<double> rows, RiskCategory risk)
    {
        var row = rows.Count(start => acceleration > start * (1 - Comparison.Margin));
        return row switch
        {
            0 => DesignCategory.A,
            1 => risk == RiskCategory.IV ? DesignCategory.C : DesignCategory.B,
            2 => risk == RiskCategory.IV ? DesignCategory.D : DesignCategory.C,
            _ => DesignCategory.D,
        };
    }

    /// <summary>Tables 8 and 9: the acceleration from which the category is worse than B, or than C.</summary>
    public static double EndOf(DesignCategory category, IReadOnlyList<double> rows, RiskCategory risk) =>
        rows.First(start => CategoryOf(start, rows, risk) > category);

    /// <summary>6.5: the category that S1 alone sets; null below <see cref="NearFaultS1"/>.</summary>
    public static DesignCategory? CategoryNearFault(double s1, RiskCategory risk)
    {
        if (s1 < NearFaultS1)
        {
            return null;
        }

        return risk == RiskCategory.IV ? DesignCategory.F : DesignCategory.E;
    }
}
