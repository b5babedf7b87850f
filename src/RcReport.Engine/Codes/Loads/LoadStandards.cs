namespace RcReport.Engine.Codes.Loads;

/// <summary>What RcReport takes from SNI 1727:2020 (loads) and SNI 1726:2019 (earthquake), whatever the concrete edition.</summary>
internal static class LoadStandards
{
    public static Source LiveLoadTable { get; } = Source.Standard("SNI 1727:2020", "T4.3-1");

    public static Source Partitions { get; } = Source.Standard("SNI 1727:2020", "4.3.2");

    public static Source SeismicCombinations { get; } = Source.Standard("SNI 1726:2019", "4.2.2.3");

    /// <summary>Uniform live loads in kN/m², by the project file's word for the use.</summary>
    public static IReadOnlyDictionary<string, double> LiveLoads { get; } =
        new Dictionary<string, double>
        {
            ["dwelling"] = 1.92,
            ["residential-public"] = 4.79,
            ["stairs"] = 4.79,
            ["roof"] = 0.96,
            ["roof-garden"] = 4.79,
            ["office"] = 2.40,
            ["corridor-upper"] = 3.83,
            ["lobby"] = 4.79,
            ["assembly"] = 4.79,
            ["assembly-fixed-seats"] = 2.87,
            ["operating-room"] = 2.87,
            ["patient-room"] = 1.92,
            ["classroom"] = 1.92,
            ["car-park"] = 1.92,
            ["reading-room"] = 2.87,
            ["library-stacks"] = 7.18,
            ["shop-ground"] = 4.79,
            ["shop-upper"] = 3.59,
            ["wholesale"] = 6.00,
            ["restaurant"] = 4.79,
            ["factory-light"] = 6.00,
            ["factory-heavy"] = 11.97,
            ["storage-light"] = 6.00,
            ["storage-heavy"] = 11.97,
            ["partitions"] = 0.72,
        };

    public static Source SourceOf(string use) => use == "partitions" ? Partitions : LiveLoadTable;

    /// <summary>The earthquake combinations with the vertical effect 0.2·SDS·D and the redundancy factor ρ.</summary>
    public static IEnumerable<Combination> WithEarthquake(double sds, double rho) =>
        [
            new((LoadCase.D, 1.2 + (0.2 * sds)), (LoadCase.E, rho), (LoadCase.L, 1.0)),
            new((LoadCase.D, 0.9 - (0.2 * sds)), (LoadCase.E, rho)),
        ];
}
