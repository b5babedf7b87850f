using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Codes.Earthquake;

/// <summary>SNI 1726 7.3.4, 7.8.1 to 7.8.5 and 7.9.1: the equivalent lateral force, and what a modal analysis owes to it.</summary>
internal static class ForceRules
{
    /// <summary>7.8.1.1: the S1 from which Cs has a second floor.</summary>
    public const double StrongS1 = 0.6;

    /// <summary>7.9.1.1: the least share of the mass that the modes must move in each direction.</summary>
    public const double LeastModalMass = 0.9;

    private const double ShortPeriod = 0.5;
    private const double LongPeriod = 2.5;

    public static Source Redundancy { get; } = EarthquakeStandard.Cite("7.3.4");

    public static Source Weight { get; } = EarthquakeStandard.Cite("7.7.2");

    public static Source BaseShear { get; } = EarthquakeStandard.Cite("7.8.1");

    public static Source Coefficient { get; } = EarthquakeStandard.Cite("7.8.1.1");

    public static Source Period { get; } = EarthquakeStandard.Cite("7.8.2");

    public static Source ApproximatePeriod { get; } = EarthquakeStandard.Cite("7.8.2.1");

    public static Source PeriodCap { get; } = EarthquakeStandard.Cite("T17");

    public static Source PeriodParameters { get; } = EarthquakeStandard.Cite("T18");

    public static Source Distribution { get; } = EarthquakeStandard.Cite("7.8.3");

    public static Source StoreyShear { get; } = EarthquakeStandard.Cite("7.8.4");

    public static Source Overturning { get; } = EarthquakeStandard.Cite("7.8.5");

    public static Source Modes { get; } = EarthquakeStandard.Cite("7.9.1.1");

    public static Source ForceScaling { get; } = EarthquakeStandard.Cite("7.9.1.4.1");

    public static Source DriftScaling { get; } = EarthquakeStandard.Cite("7.9.1.4.2");

    /// <summary>7.3.4: ρ, unless the engineer shows the structure to be redundant.</summary>
    public static double RedundancyIn(DesignCategory category) =>
        category >= DesignCategory.D ? LoadStandards.SafeRedundancy : 1.0;

    /// <summary>Table 18: Ct and x, for concrete frames that take all the force unrestrained, or for any other structure.</summary>
    public static (double Ct, double X) PeriodConstants(bool isBareFrame) =>
        isBareFrame ? (0.0466, 0.9) : (0.0488, 0.75);

    /// <summary>7.8.2.1: Ta, with the height in metres.</summary>
    public static Expr Ta(Expr ct, Expr hn, Step x) => Empirical(ct * Pow(NumberOf(hn, Unit.M), x), Unit.Second);

    /// <summary>Table 17: Cu.</summary>
    public static Expr Cu(Expr sd1) => EarthquakeStandard.Interpolate(sd1, [0.1, 0.15, 0.2, 0.3], [1.7, 1.6, 1.5, 1.4]);

    /// <summary>7.8.1.1: Cs before its limits.</summary>
    public static Expr Cs(Expr sds, Expr r, Expr ie) => sds * ie / r;

    /// <summary>7.8.1.1: what Cs need not exceed.</summary>
    public static Expr MaximumCs(Expr sd1, Expr r, Expr ie, Expr period, Expr? tl)
    {
        var t = NumberOf(period, Unit.Second);
        if (tl is not null && period.Value > tl.Value)
        {
            return sd1 * NumberOf(tl, Unit.Second) * ie / (Sq(t) * r);
        }

        return sd1 * ie / (t * r);
    }

    /// <summary>7.8.1.1: the floor of Cs at every site.</summary>
    public static Expr MinimumCs(Expr sds, Expr ie) => Max(0.044 * sds * ie, 0.01);

    /// <summary>7.8.1.1: its floor from <see cref="StrongS1"/>.</summary>
    public static Expr MinimumCsByS1(Expr s1, Expr r, Expr ie) => 0.5 * s1 * ie / r;

    /// <summary>7.8.3: k, the power of the height by which the force is shared among the floors.</summary>
    public static Expr HeightExponent(Expr period) =>
        period.Value switch
        {
            <= ShortPeriod => 1,
            >= LongPeriod => 2,
            _ => 1 + ((NumberOf(period, Unit.Second) - ShortPeriod) / (LongPeriod - ShortPeriod)),
        };

    /// <summary>7.8.3: a floor's w·hᵏ, in kN and m.</summary>
    public static Expr ShareOf(Expr w, Expr h, Step k) => NumberOf(w, Unit.KN) * Pow(NumberOf(h, Unit.M), k);
}
