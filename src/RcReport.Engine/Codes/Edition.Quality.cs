namespace RcReport.Engine.Codes;

internal abstract partial class Edition
{
    /// <summary>The f'c that a mean strength supports by the second criterion of the required average.</summary>
    public virtual Expr SecondCriterion(Expr mean, Expr s) => mean - (2.33 * s) + MPa(3.5) is { Value: <= 35 } usual ? usual : (mean - (2.33 * s)) / 0.9;

    /// <summary>The f'c that a mean supports where the tests are too few to give a deviation that the code accepts.</summary>
    public virtual Expr StrengthWithoutRecords(Expr mean) => mean.Value < 28 ? mean - MPa(7) : mean.Value <= 43.3 ? mean - MPa(8.3) : (mean - MPa(5)) / 1.1;

    public virtual Expr LowestTest(Expr fc) => fc.Value <= 35 ? fc - MPa(3.5) : 0.9 * fc;
}
