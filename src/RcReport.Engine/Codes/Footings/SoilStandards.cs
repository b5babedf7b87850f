using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Codes.Footings;

/// <summary>What the ground is checked by, whatever the concrete edition: SNI 1727:2020, SNI 1726:2019 and SNI 8460:2017.</summary>
internal static class SoilStandards
{
    /// <summary>SNI 8460 9.3.4: the factor of safety against uplift. Practice takes the same against overturning.</summary>
    private const double StabilityFactor = 1.5;

    public static Source ServiceCombinations { get; } = Source.Standard("SNI 1727:2020", "2.4.1");

    public static Source SeismicServiceCombinations { get; } = Source.Standard("SNI 1726:2019", "4.2.3");

    public static Source Sliding { get; } = Source.Standard("SNI 8460:2017", "9.3.3");

    public static Source Uplift { get; } = Source.Standard("SNI 8460:2017", "9.3.4");

    /// <summary>SNI 1727 2.4.1 and SNI 1726 4.2.3: the combinations for allowable stresses.</summary>
    /// <param name="wind">The factor that makes the wind a service load.</param>
    /// <param name="sds">SDS, in g; 0 leaves out the vertical effect.</param>
    /// <param name="rho">The redundancy factor.</param>
    public static IEnumerable<Combination> Service(double wind, double sds, double rho) =>
        [
            new((LoadCase.D, 1), (LoadCase.L, 1)),
            new((LoadCase.D, 1), (LoadCase.Lr, 1)),
            new((LoadCase.D, 1), (LoadCase.R, 1)),
            new((LoadCase.D, 1), (LoadCase.L, 0.75), (LoadCase.Lr, 0.75)),
            new((LoadCase.D, 1), (LoadCase.L, 0.75), (LoadCase.R, 0.75)),
            new((LoadCase.D, 1), (LoadCase.W, wind)),
            new((LoadCase.D, 1), (LoadCase.L, 0.75), (LoadCase.Lr, 0.75), (LoadCase.W, Tidy(0.75 * wind))),
            new((LoadCase.D, 1), (LoadCase.L, 0.75), (LoadCase.R, 0.75), (LoadCase.W, Tidy(0.75 * wind))),
            new((LoadCase.D, 0.6), (LoadCase.W, wind)),
            new((LoadCase.D, Tidy(1 + (0.14 * sds))), (LoadCase.E, Tidy(0.7 * rho))),
            new((LoadCase.D, Tidy(1 + (0.105 * sds))), (LoadCase.L, 0.75), (LoadCase.E, Tidy(0.525 * rho))),
            new((LoadCase.D, Tidy(0.6 - (0.14 * sds))), (LoadCase.E, Tidy(0.7 * rho))),
        ];

    /// <summary>SNI 8460 9.3.3: the factor of safety against sliding.</summary>
    public static double SlidingFactor(bool hasEarthquake) => hasEarthquake ? 1.1 : 1.5;

    /// <summary>
    /// The factor of safety against uplift and overturning. A combination that counts only a share of the dead load,
    /// such as 0.6D, holds that much of the margin already.
    /// </summary>
    public static double StabilityFactorWith(double deadFactor) =>
        Math.Clamp(StabilityFactor * deadFactor, 1, StabilityFactor);

    /// <summary>Without the last bits of a product, which a formula would print.</summary>
    private static double Tidy(double factor) => Math.Round(factor, 6);
}
