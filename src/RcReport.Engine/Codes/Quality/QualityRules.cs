using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Quality;

/// <summary>
/// What compression tests say of a concrete. The code gives the mean strength that a specified f'c requires. These
/// rules are its formulas turned round, to give the f'c that a measured mean supports.
/// </summary>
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

    /// <summary>26.4.3.1, through ACI 301: with fewer tests than this, their standard deviation is not accepted.</summary>
    public int MinimumTestsForDeviation => 15;

    /// <summary>26.4.3.1: k, the factor on the standard deviation of n tests, interpolated between those listed.</summary>
    public Expr DeviationFactor(Expr n) =>
        n.Value switch
        {
            <= 15 => 1.16,
            <= 20 => 1.16 - (0.016 * (n - 15)),
            <= 25 => 1.08 - (0.01 * (n - 20)),
            < 30 => 1.03 - (0.006 * (n - 25)),
            _ => 1,
        };

    /// <summary>26.4.3.1: the f'c that the mean of three tests falls below once in a hundred times.</summary>
    public Expr FirstCriterion(Expr mean, Expr k, Expr s) => mean - (1.34 * k * s);

    /// <summary>26.4.3.1: the f'c whose <see cref="LowestTest"/> one test falls below once in a hundred times.</summary>
    public virtual Expr SecondCriterion(Expr mean, Expr s)
    {
        var oneInAHundred = mean - (2.33 * s);
        var upTo35 = oneInAHundred + MPa(3.5);
        return upTo35.Value <= 35 ? upTo35 : oneInAHundred / 0.9;
    }

    /// <summary>26.4.3.1: the f'c that a mean supports, where the tests are too few to give a deviation.</summary>
    public virtual Expr StrengthWithoutRecords(Expr mean) =>
        mean.Value switch
        {
            < 28 => mean - MPa(7),
            <= 43.3 => mean - MPa(8.3),
            _ => (mean - MPa(5)) / 1.1,
        };

    /// <summary>For an edition without that clause, by practice: the strength that one test in twenty falls below.</summary>
    public Expr CharacteristicStrength(Expr mean, Expr s) => mean - (1.64 * s);

    public static readonly Provision AcceptanceClause = new("Acceptance")
    {
        Sni2019 = Uncorroborated("26.12.3.1"),
        Sni2013 = Uncorroborated("5.6.3.3"),
        Sni2002 = Uncorroborated("7.6.3.3"),
        Sni1991 = Doubtful(""),
        Aci2019 = Partial("26.12.3.1"),
    };

    /// <summary>26.12.1.1: a test is the mean of two pieces, or of three cylinders under 150 mm across.</summary>
    public int PiecesPerTest(bool isCube, double width) => !isCube && width < 150 ? 3 : 2;

    /// <summary>26.12.3.1: the mean of every run of this many consecutive tests must reach f'c.</summary>
    public int ConsecutiveTests => 3;

    /// <summary>26.12.3.1: no single test may fall below this.</summary>
    public virtual Expr LowestTest(Expr fc) => fc.Value <= 35 ? fc - MPa(3.5) : 0.9 * fc;

    /// <summary>26.12.3.1, turned round: the highest f'c under which a test is not below <see cref="LowestTest"/>.</summary>
    public Expr HighestStrengthAccepting(Expr test)
    {
        const double Tolerance = 1e-9;
        var byMargin = test + MPa(3.5);
        var isMarginTheRule = LowestTest(byMargin).Value >= test.Value - Tolerance;
        return isMarginTheRule ? byMargin : test / 0.9;
    }

    /// <summary>
    /// By practice, the f'c of cube grade K (kg/cm²) with no rounding of g, so that cubes meet the grade exactly where
    /// their own strength does.
    /// </summary>
    public Expr ExactStrengthOfCubeGrade(Expr k) => Empirical((Expr)0.83 * (Unit.Gravity / 100) * k, Unit.MPa);
}
