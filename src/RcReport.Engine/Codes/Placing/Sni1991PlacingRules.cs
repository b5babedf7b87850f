using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;

namespace RcReport.Engine.Codes.Placing;

internal sealed class Sni1991PlacingRules(Standard standard) : PlacingRules(standard)
{
    public override Expr MinimumCover(Exposure exposure, double db) =>
        exposure == Exposure.Soil ? Mm(70) : base.MinimumCover(exposure, db);
}
