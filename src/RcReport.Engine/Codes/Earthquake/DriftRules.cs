namespace RcReport.Engine.Codes.Earthquake;

/// <summary>SNI 1726 7.8.6, 7.8.7 and 7.12.1: the drift and the stability of a storey.</summary>
internal static class DriftRules
{
    /// <summary>Table 20: the most storeys of a building whose partitions may earn it the larger drift.</summary>
    public const int MostStoreysWithFlexiblePartitions = 4;

    /// <summary>7.8.7: the θ up to which P-delta may be ignored.</summary>
    public const double NegligibleTheta = 0.10;

    public static Source Drift { get; } = EarthquakeStandard.Cite("7.8.6");

    public static Source Stability { get; } = EarthquakeStandard.Cite("7.8.7");

    public static Source Limit { get; } = EarthquakeStandard.Cite("7.12.1");

    public static Source LimitTable { get; } = EarthquakeStandard.Cite("T20");

    public static Source FrameLimit { get; } = EarthquakeStandard.Cite("7.12.1.1");

    /// <summary>7.8.6: the design drift, from the elastic one.</summary>
    public static Expr DesignDrift(Expr elastic, Expr cd, Expr ie) => cd * elastic / ie;

    /// <summary>Table 20: the allowed drift over the storey's height.</summary>
    public static double AllowedRatio(RiskCategory risk, bool hasFlexiblePartitions) =>
        risk switch
        {
            RiskCategory.IV => hasFlexiblePartitions ? 0.015 : 0.010,
            RiskCategory.III => hasFlexiblePartitions ? 0.020 : 0.015,
            _ => hasFlexiblePartitions ? 0.025 : 0.020,
        };

    /// <summary>7.12.1.1: whether the allowed drift is divided by ρ.</summary>
    public static bool IsReducedByRedundancy(StructuralSystem system, DesignCategory category) =>
        system.IsMomentFrame && category >= DesignCategory.D;

    /// <summary>7.8.7: θ, with the unfactored load P at and above the storey.</summary>
    public static Expr Theta(Expr p, Expr drift, Expr ie, Expr shear, Expr height, Expr cd) =>
        p * drift * ie / (shear * height * cd);

    /// <summary>7.8.7: θmax, with β = 1, which is safe where the storey's shear strength is not known.</summary>
    public static Expr MaximumTheta(Expr cd) => Min(0.5 / cd, 0.25);

    /// <summary>7.8.7: the factor on drifts and forces above <see cref="NegligibleTheta"/>.</summary>
    public static Expr Amplifier(Expr theta) => 1 / (1 - theta);
}
