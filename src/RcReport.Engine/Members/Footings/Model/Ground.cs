namespace RcReport.Engine.Members.Footings.Model;

/// <summary>What holds a footing up. Its capacity is the soil report's, and is never assumed.</summary>
internal abstract record Ground
{
    /// <summary>Of the soil over the footing, N/mm³; null for the usual one.</summary>
    public Measure? UnitWeight { get; init; }

    /// <summary>What the allowable value is multiplied by under wind or earthquake; null for no rise.</summary>
    public Measure? Increase { get; init; }
}

/// <summary>The soil under a pad.</summary>
/// <param name="Allowable">The gross allowable pressure, MPa.</param>
internal sealed record Soil(Measure Allowable) : Ground
{
    /// <summary>The coefficient of friction under the base; null where it is not known.</summary>
    public Measure? Friction { get; init; }
}
