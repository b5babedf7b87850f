namespace RcReport.Engine.Codes.Seismic;

/// <summary>Which moment frames SNI 1726:2019 allows where, whatever the concrete edition.</summary>
internal static class DesignCategories
{
    /// <summary>The table of systems, with the design categories that each is allowed in.</summary>
    public static Source AllowedSystems { get; } = Source.Standard("SNI 1726:2019", "T12");

    /// <summary>The table that gives the design category from SDS.</summary>
    public static Source BySds { get; } = Source.Standard("SNI 1726:2019", "T8");

    /// <summary>
    /// Tables 8 and 12: the SDS, in g, from which a system is barred in every risk category; null if it never is.
    /// SRPMB is barred from design category C, and SRPMM from D.
    /// </summary>
    public static double? BarredFrom(SeismicSystem system) =>
        system switch
        {
            SeismicSystem.SRPMB => 0.33,
            SeismicSystem.SRPMM => 0.50,
            _ => null,
        };

    /// <summary>Table 12: an intermediate frame may be part of a dual system where it may not stand alone.</summary>
    public static bool MayBeInDualSystem(SeismicSystem system) => system == SeismicSystem.SRPMM;
}
