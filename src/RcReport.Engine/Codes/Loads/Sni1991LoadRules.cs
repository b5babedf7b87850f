using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Loads;

/// <summary>The load rules in which SK SNI T-15-1991 differs.</summary>
internal sealed class Sni1991LoadRules(Standard standard) : Sni2002LoadRules(standard)
{
    /// <summary>
    /// 3.2.2: the combinations. The edition knows one live load, so roof live load and rain count as that.
    /// </summary>
    public override IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 1.6), (LoadCase.R, 1.6)),
        new((LoadCase.D, 0.9), (LoadCase.L, 1.2), (LoadCase.Lr, 1.2), (LoadCase.R, 1.2), (LoadCase.W, 1.2)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.3)),
        new((LoadCase.D, 1.05), (LoadCase.L, 1.05), (LoadCase.Lr, 1.05), (LoadCase.R, 1.05), (LoadCase.E, 1.05)),
        new((LoadCase.D, 0.9), (LoadCase.E, 0.9)),
    ];
}
