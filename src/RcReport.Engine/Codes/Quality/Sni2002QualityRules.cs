using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Quality;

/// <summary>Where SNI 03-2847-2002 differs on tests of concrete: no margin grows in proportion above 35 MPa.</summary>
internal sealed class Sni2002QualityRules(Standard standard) : QualityRules(standard)
{
    /// <summary>7.3.2.1: one formula for every strength.</summary>
    public override Expr SecondCriterion(Expr mean, Expr s) => mean - (2.33 * s) + MPa(3.5);

    /// <summary>7.3.2.2: a fixed margin for each range of strength.</summary>
    public override Expr StrengthWithoutRecords(Expr mean) =>
        mean.Value switch
        {
            < 28 => mean - MPa(7),
            <= 43.5 => mean - MPa(8.5),
            _ => mean - MPa(10),
        };

    /// <summary>7.6.3.3: one margin for every strength.</summary>
    public override Expr LowestTest(Expr fc) => fc - MPa(3.5);
}
