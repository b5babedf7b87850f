using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Loads;

/// <summary>The load rules in which SNI 03-2847-2002 differs.</summary>
internal class Sni2002LoadRules(Standard standard) : LoadRules(standard)
{
    /// <summary>11.2: the combinations, in which wind is a service load and takes 1.6.</summary>
    public override IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.4)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.R, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.0), (LoadCase.W, 1.6), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.0), (LoadCase.W, 1.6), (LoadCase.R, 0.5)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.6)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.0), (LoadCase.E, 1.0)),
        new((LoadCase.D, 0.9), (LoadCase.E, 1.0)),
    ];
}
