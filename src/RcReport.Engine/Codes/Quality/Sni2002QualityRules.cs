using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Quality;

internal sealed class Sni2002QualityRules(Standard standard) : QualityRules(standard)
{
    public override Expr SecondCriterion(Expr mean, Expr s) => mean - (2.33 * s) + MPa(3.5);

    public override Expr StrengthWithoutRecords(Expr mean) =>
        mean
        - MPa(
            mean.Value < 28 ? 7
            : mean.Value <= 43.5 ? 8.5
            : 10
        );

    public override Expr LowestTest(Expr fc) => fc - MPa(3.5);
}
