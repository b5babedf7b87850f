using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Loads;

/// <summary>Chapters 5 and 6: how loads are combined and arranged, and how a structure may be analysed.</summary>
internal partial class LoadRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision CombinationsClause = new("Combinations")
    {
        Sni2019 = Partial("T5.3.1"),
        Sni2013 = Uncorroborated("9.2.1"),
        Sni2002 = Partial("11.2"),
        Sni1991 = Uncorroborated("3.2.2"),
        Aci2019 = Corroborated("T5.3.1"),
    };

    /// <summary>Table 5.3.1: the factored combinations, with one line for each "or" of the table.</summary>
    public virtual IReadOnlyList<Combination> Combinations { get; } =
    [
        new((LoadCase.D, 1.4)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.L, 1.6), (LoadCase.R, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.Lr, 1.6), (LoadCase.L, 1.0)),
        new((LoadCase.D, 1.2), (LoadCase.R, 1.6), (LoadCase.L, 1.0)),
        new((LoadCase.D, 1.2), (LoadCase.Lr, 1.6), (LoadCase.W, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.R, 1.6), (LoadCase.W, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.W, 1.0), (LoadCase.L, 1.0), (LoadCase.Lr, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.W, 1.0), (LoadCase.L, 1.0), (LoadCase.R, 0.5)),
        new((LoadCase.D, 1.2), (LoadCase.E, 1.0), (LoadCase.L, 1.0)),
        new((LoadCase.D, 0.9), (LoadCase.W, 1.0)),
        new((LoadCase.D, 0.9), (LoadCase.E, 1.0)),
    ];

    /// <summary>6.4.2: live load is placed on the spans where it does most harm.</summary>
    public static readonly Provision LivePatternClause = new("LivePattern")
    {
        Sni2019 = Uncorroborated("6.4.2"),
        Sni2013 = Uncorroborated("8.11.2"),
        Sni2002 = Uncorroborated("10.9.2"),
        Sni1991 = Uncorroborated("3.1.9"),
        Aci2019 = Corroborated("6.4.2"),
    };

    public static readonly Provision FrameStiffnessClause = new("FrameStiffness")
    {
        Sni2019 = Corroborated("T6.6.3.1.1(a)"),
        Sni2013 = Uncorroborated("10.10.4.1"),
        Sni2002 = Uncorroborated("12.11.1"),
        Sni1991 = Uncorroborated("3.1.6"),
        Aci2019 = Corroborated("T6.6.3.1.1(a)"),
    };
}
