namespace RcReport.Engine.Codes.Placing;

/// <summary>The cover that is taken, under CoverClause, where the user gives none.</summary>
internal partial class PlacingRules
{
    /// <summary>Table 20.6.1.3.1: the cover of a joist or a beam that is not exposed to weather, mm.</summary>
    public double AssumedCover(bool isJoist) => isJoist ? 20 : 40;
}
