using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Quality;

namespace RcReport.Engine.Members.Common;

/// <summary>Accepts or rejects a concrete, by comparing its compression tests with the strength that was specified.</summary>
internal static class CompressionAcceptance
{
    /// <summary>Records the checks on a test that specifies a strength, and returns that strength as f'c.</summary>
    public static Step Record(Worksheet book, CompressionTest test, List<Step> tests)
    {
        var code = test.Identity.Code;
        var sheet = book.Open("acceptance");
        var specified = RecordSpecified(sheet, code, test.Specified!, test.IsCube);
        if (!code.Has(QualityRules.AcceptanceClause))
        {
            book.LeaveIncomplete("skip.doubtful", QualityRules.AcceptanceClause.Title, code.Name);
            return specified;
        }

        CheckConsecutiveTests(sheet, code.Quality, tests, specified);
        CheckLowestTest(sheet, code.Quality, tests, specified);
        return specified;
    }

    private static Step RecordSpecified(Sheet sheet, Edition code, ConcreteMaterial grade, bool isCube)
    {
        if (!grade.IsKGrade)
        {
            return sheet.Given("specified", grade.Strength, Unit.MPa, "fc_req");
        }

        var k = sheet.Given("K", grade.Strength, Unit.None);
        var fc = isCube ? code.Quality.ExactStrengthOfCubeGrade(k) : code.Materials.StrengthOfCubeGrade(k);
        return sheet.Step("specified", fc, Source.Practice, symbol: "fc_req");
    }

    private static void CheckConsecutiveTests(Sheet sheet, QualityRules rules, List<Step> tests, Step specified)
    {
        var length = rules.ConsecutiveTests;
        if (tests.Count < length)
        {
            sheet.Book.LeaveIncomplete("skip.three_tests");
            return;
        }

        var runs = Enumerable.Range(0, tests.Count - length + 1).Select(first => tests.GetRange(first, length));
        var lowestRun = runs.MinBy(run => run.Sum(test => test.Value))!;
        var mean = PieceSteps.Mean(sheet, "lowest_three", lowestRun, "f_3_min");
        sheet.RequireAtLeast("three", mean, specified, rules.Cite(QualityRules.AcceptanceClause));
    }

    private static void CheckLowestTest(Sheet sheet, QualityRules rules, List<Step> tests, Step specified)
    {
        var source = rules.Cite(QualityRules.AcceptanceClause);
        var allowed = sheet.Step("allowed", rules.LowestTest(specified), source, symbol: "f_min");
        sheet.RequireAtLeast("single", tests.MinBy(test => test.Value)!, allowed, source);
    }
}
