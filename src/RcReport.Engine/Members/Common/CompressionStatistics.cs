using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Quality;

namespace RcReport.Engine.Members.Common;

/// <summary>The mean of a series of compression tests, and the f'c that they support, in MPa.</summary>
internal sealed record CompressionStatistics(Step Mean, Step Fc)
{
    public static CompressionStatistics Record(Sheet sheet, Edition code, List<Step> tests)
    {
        var n = sheet.Solved("n", tests.Count, Unit.None, Source.Statistics, []);
        var mean = PieceSteps.Mean(sheet, "mean", tests, "fcr");
        var s = RecordDeviation(sheet, tests, n);
        sheet.Step("variation", s / mean, Source.Statistics, Unit.Percent, "V");

        var hasClause = code.Has(QualityRules.RequiredAverageClause);
        var source = hasClause ? code.Cite(QualityRules.RequiredAverageClause) : Source.Practice;
        var supported = hasClause
            ? RecordCriteria(sheet, code.Quality, n, mean, s)
            : ByPractice(sheet.Book, code.Quality, n, mean, s);

        // No strength is supported that the lowest test would reject.
        var lowestTest = tests.MinBy(test => test.Value)!;
        var accepted = Capped(supported, code.Quality.HighestStrengthAccepting(lowestTest));
        var fc = sheet.Step("fc", Floored(accepted, 0), source);
        return new CompressionStatistics(mean, fc);
    }

    /// <summary>The standard deviation of a sample.</summary>
    private static Step RecordDeviation(Sheet sheet, List<Step> tests, Step n)
    {
        var mean = tests.Average(test => test.Value);
        var sumOfSquares = tests.Sum(test => Math.Pow(test.Value - mean, 2));
        var squares = sheet.Solved("squares", sumOfSquares, Unit.None, Source.Statistics, [.. tests], "S");
        return sheet.Step("s", Empirical(Sqrt(squares / (n - 1)), Unit.MPa), Source.Statistics);
    }

    /// <summary>Records the f'c that each of the code's criteria supports, and returns the least.</summary>
    private static Expr RecordCriteria(Sheet sheet, QualityRules rules, Step n, Step mean, Step s)
    {
        var source = rules.Cite(QualityRules.RequiredAverageClause);
        var hasEnoughTests = sheet.IsAtLeast("enough_tests", n, rules.MinimumTestsForDeviation, source);
        var k = sheet.Step("k", rules.DeviationFactor(n), source);
        var first = sheet.Step("fc1", rules.FirstCriterion(mean, k, s), source, symbol: "fc_1");
        var second = sheet.Step("fc2", rules.SecondCriterion(mean, k * s), source, symbol: "fc_2");
        if (hasEnoughTests)
        {
            return Min(first, second);
        }

        var withoutRecords = sheet.Step("fc3", rules.StrengthWithoutRecords(mean), source, symbol: "fc_3");
        return Min(first, second, withoutRecords);
    }

    private static Expr ByPractice(Worksheet book, QualityRules rules, Step n, Step mean, Step s)
    {
        if (n.Value < rules.MinimumTestsForDeviation)
        {
            book.Warn("warnings.few_tests", rules.MinimumTestsForDeviation);
        }

        return rules.CharacteristicStrength(mean, s);
    }
}
