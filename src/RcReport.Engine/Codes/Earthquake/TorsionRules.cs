namespace RcReport.Engine.Codes.Earthquake;

/// <summary>SNI 1726 7.8.4 and Table 13: the twisting of a building's floors.</summary>
internal static class TorsionRules
{
    public static Source Accidental { get; } = EarthquakeStandard.Cite("7.8.4.2");

    public static Source Amplified { get; } = EarthquakeStandard.Cite("7.8.4.3");

    public static Source PlanTypes { get; } = EarthquakeStandard.Cite("T13");

    /// <summary>Table 13, 1a and 1b: by an edge's drift over the mean of both edges.</summary>
    public static Irregularity? IrregularityAt(double edgeRatio)
    {
        if (edgeRatio > IrregularityRules.ExtremeTorsionalFrom)
        {
            return Irregularity.Plan1b;
        }

        return edgeRatio > IrregularityRules.TorsionalFrom ? Irregularity.Plan1a : null;
    }
}
