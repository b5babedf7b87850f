using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Loads;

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

    public static readonly Provision LivePatternClause = new("LivePattern")
    {
        Sni2019 = Uncorroborated("6.4.2"),
        Sni2013 = Uncorroborated("8.11.2"),
        Sni2002 = Uncorroborated("10.9.2"),
        Sni1991 = Uncorroborated("3.1.9"),
        Aci2019 = Corroborated("6.4.2"),
    };

    public static readonly Provision CoefficientsClause = new("Coefficients")
    {
        Sni2019 = Partial("6.5.1"),
        Sni2013 = Uncorroborated("8.3.3"),
        Sni2002 = Uncorroborated("10.3.3"),
        Sni1991 = Uncorroborated("3.1.3"),
        Aci2019 = Corroborated("6.5.1"),
    };

    public static readonly Provision CoefficientMomentsClause = new("CoefficientMoments")
    {
        Sni2019 = Partial("T6.5.2"),
        Sni2013 = Uncorroborated("8.3.3"),
        Sni2002 = Uncorroborated("10.3.3"),
        Sni1991 = Uncorroborated("3.1.3"),
        Aci2019 = Corroborated("T6.5.2"),
    };

    public static readonly Provision CoefficientShearsClause = new("CoefficientShears")
    {
        Sni2019 = Partial("T6.5.4"),
        Sni2013 = Uncorroborated("8.3.3"),
        Sni2002 = Uncorroborated("10.3.3"),
        Sni1991 = Uncorroborated("3.1.3"),
        Aci2019 = Corroborated("T6.5.4"),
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
