namespace RcReport.Engine.Codes.Earthquake;

/// <summary>SNI 1726 7.7.2: the live loads that count in the seismic weight, beside all the dead load.</summary>
internal static class WeightRules
{
    /// <summary>Of the live load in areas that are used for storage.</summary>
    public const double StoredShare = 0.25;

    /// <summary>The share of a live load of SNI 1727, by the project file's word for its use.</summary>
    public static double ShareOf(string? use) =>
        use switch
        {
            // SNI 1727's load for partitions is above the least 0.48 kN/m² that is asked here.
            "partitions" => 1,
            "storage-light" or "storage-heavy" or "library-stacks" or "wholesale" => StoredShare,
            _ => 0,
        };
}
