using System.Globalization;
using System.Text.Json;
using RcReport.Documents.Wording;
using RcReport.Engine.Working;
using static RcReport.Engine.Working.Functions;

namespace RcReport.Tests.Working;

public class StepTests
{
    private readonly Sheet sheet = Worksheet.Scratch();

    public static TheoryData<string> Projects => [.. Repository.Projects];

    /// <summary>Each substitution gives its printed result, ids are unique, and every step that is used exists.</summary>
    internal static void AssertFollowable(JsonElement member)
    {
        var steps = member
            .GetProperty("steps")
            .EnumerateArray()
            .ToDictionary(step => step.GetProperty("id").GetString()!);
        Assert.Distinct(
            member.GetProperty("checks").EnumerateArray().Select(check => check.GetProperty("id").GetString())
        );
        foreach (var (id, step) in steps)
        {
            Assert.All(step.GetProperty("uses").EnumerateArray(), used =>
                Assert.True(steps.ContainsKey(used.GetString()!), $"{id} uses {used}.")
            );
            if (step.GetProperty("substituted").GetString() is { } line)
            {
                Near(
                    double.Parse(step.GetProperty("printed").GetString()!, CultureInfo.InvariantCulture),
                    Calculator.Work(line),
                    0.002,
                    $"{id} = {line}"
                );
            }
        }
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_calculator_gets_every_printed_result_of_every_example(string project) =>
        Assert.All(JsonOf(Repository.Calculate(project)).GetProperty("members").EnumerateArray(), AssertFollowable);

    [Fact]
    public void One_expression_gives_the_value_the_formula_and_the_substitution()
    {
        var (area, fy, d) = (
            sheet.Given("As", 1000, Unit.Mm2),
            sheet.Given("fy", 400, Unit.MPa),
            sheet.Given("d", 500, Unit.Mm)
        );
        var moment = sheet.Step("M", area * fy * (d - Mm(50)), Source.Statics);
        Assert.Equal(("180", "kNm"), (moment.Printed.ToString(), moment.Unit.Symbol));
        Assert.Equal("As*fy*(d - 50)", PlainFormula.Write(moment.Formula!));
        Assert.Equal("1000*400*(500 - 50)*10^(-6)", PlainFormula.Write(moment.Substituted!));
    }

    [Fact]
    public void A_small_difference_of_large_numbers_gets_the_digits_it_needs()
    {
        var (a, b) = (sheet.Analysis("a", 1000.456, Unit.Mm), sheet.Analysis("b", 1000.123, Unit.Mm));
        Assert.Equal("1000.456 - 1000.123", PlainFormula.Write(sheet.Step("c", a - b, Source.Statics).Substituted!));
    }

    [Fact]
    public void Unlike_dimensions_cannot_be_added_or_compared()
    {
        Assert.Throws<InvalidOperationException>(() => Mm(1) + MPa(1));
        Assert.Throws<InvalidOperationException>(() => Sqrt(MPa(25)));
        Assert.Throws<InvalidOperationException>(() => sheet.RequireAtMost("x", Mm(1), MPa(2), Source.Statics));
    }

    [Theory]
    [InlineData(100, 100, true, "1.00")]
    [InlineData(100.02, 100, false, "1.0002")]
    [InlineData(1, 0, false, ">\u00A099")]
    [InlineData(1, -5, false, ">\u00A099")]
    public void A_failed_check_never_prints_as_one(double demand, double capacity, bool holds, string printed)
    {
        var check = sheet.Check("x", Mm(demand), Mm(capacity), Source.Statics, default);
        Assert.Equal((holds, printed), (check.Holds, Phrasebook.For("en").Numbers.Ratio(check)));
    }
}
