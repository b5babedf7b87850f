using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Quality;

internal partial class QualityRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision RequiredAverageClause = new("RequiredAverage")
    {
        Sni2019 = Uncorroborated("26.4.3.1"),
        Sni2013 = Uncorroborated("5.3"),
        Sni2002 = Uncorroborated("7.3"),
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("26.4.3.1"),
    };

    public static readonly Provision AcceptanceClause = new("Acceptance")
    {
        Sni2019 = Uncorroborated("26.12.3.1"),
        Sni2013 = Uncorroborated("5.6.3.3"),
        Sni2002 = Uncorroborated("7.6.3.3"),
        Sni1991 = Doubtful(""),
        Aci2019 = Partial("26.12.3.1"),
    };

    /// <summary>The f'c that a mean strength supports by the second criterion of the required average.</summary>
    public virtual Expr SecondCriterion(Expr mean, Expr s) =>
        mean - (2.33 * s) + MPa(3.5) is { Value: <= 35 } usual ? usual : (mean - (2.33 * s)) / 0.9;

    /// <summary>The f'c that a mean supports where the tests are too few to give a deviation that the code accepts.</summary>
    public virtual Expr StrengthWithoutRecords(Expr mean) =>
        mean.Value < 28 ? mean - MPa(7)
        : mean.Value <= 43.3 ? mean - MPa(8.3)
        : (mean - MPa(5)) / 1.1;

    public virtual Expr LowestTest(Expr fc) => fc.Value <= 35 ? fc - MPa(3.5) : 0.9 * fc;
}
