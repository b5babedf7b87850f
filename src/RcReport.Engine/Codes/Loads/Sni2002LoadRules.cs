using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Loads;

internal class Sni2002LoadRules(Standard standard) : LoadRules(standard)
{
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
