using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Placing;

/// <summary>Where SK SNI T-15-1991 differs in the placing of bars.</summary>
internal sealed class Sni1991PlacingRules(Standard standard) : PlacingRules(standard)
{
    /// <summary>3.16.7: concrete cast against the ground needs 70 mm.</summary>
    public override Expr MinimumCover(Exposure exposure, double db) =>
        exposure == Exposure.Soil ? Mm(70) : base.MinimumCover(exposure, db);
}
