using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Loads;

internal sealed class Sni1991LoadRules(Standard standard) : Sni2002LoadRules(standard)
{
    // The edition knows one live load, so the roof's and rain count as that.
    public override IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 1.6), (LoadCase.R, 1.6)),
        new((LoadCase.D, 0.9), (LoadCase.L, 1.2), (LoadCase.Lr, 1.2), (LoadCase.R, 1.2), (LoadCase.W, 1.2)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.3)),
        new((LoadCase.D, 1.05), (LoadCase.L, 1.05), (LoadCase.Lr, 1.05), (LoadCase.R, 1.05), (LoadCase.E, 1.05)),
        new((LoadCase.D, 0.9), (LoadCase.E, 0.9)),
    ];
}
