namespace RcReport.Tests.Studies;

public class StudyTests
{
    private static string Study(string keys) =>
        Yaml(
            "section: 300x600, spans: [6 m], self_weight: false, loads: [{ case: D, uniform: 10 kN/m }, { case: L, uniform: 10 kN/m }]"
        ) + $"studies:\n  - {{ id: S, member: B, {keys} }}\n";

    /// <summary>Mu = (1.2 × 10 + 1.6 × L) × span²/8.</summary>
    [Fact]
    public void Every_combination_is_compared_with_the_first_value_of_the_last_key()
    {
        var calculation = Project
            .Parse(
                Study("vary: { spans: [[4 m], [6 m]], loads.2.uniform: [10 kN/m, 20 kN/m] }, results: span1.flexure.Mu")
            )
            .Calculate();
        var results = JsonOf(calculation)
            .GetProperty("studies")[0]
            .GetProperty("variants")
            .EnumerateArray()
            .Select(variant => variant.GetProperty("results")[0])
            .ToList();
        Assert.Equal(
            [56, 88, 126, 198],
            results.Select(result => Math.Round(result.GetProperty("value").GetDouble(), 6))
        );
        Near(100 * 32 / 56.0, results[3].GetProperty("difference_percent").GetDouble());
    }

    [Fact]
    public void The_edition_can_vary_and_a_failing_variant_leaves_the_verdict_alone()
    {
        var calculation = Project
            .Parse(
                Study(
                    $"vary: {{ bars: [{{ bottom: 2D10 }}], code: [\"{Sni2019}\", {Sni2002}] }}, results: span1.flexure.phi"
                )
            )
            .Calculate();
        Assert.Equal(
            [(0.9, Status.Fail), (0.8, Status.Fail)],
            calculation.Studies[0].Rows.Select(row => (row.Results[0].Value!.Value, row.Status))
        );
        Assert.Equal(Status.Pass, calculation.Status);
    }

    [Theory]
    [InlineData("vary: { cover: [30, 40] }, results: span1.flexure.Muu", "Did you mean 'span1.flexure.Mu'")]
    [InlineData("vary: { covr: [30, 40] }, results: ratio", "Did you mean 'cover'")]
    [InlineData("vary: { concrete.fc: [25, 300] }, results: ratio", "K-300")]
    [InlineData("vary: { section.h: [500, 600] }, results: ratio", "long form")]
    [InlineData("vary: { loads.3.uniform: [5 kN/m] }, results: ratio", "from 1 to 2")]
    public void Bad_studies_are_refused_at_their_own_line(string keys, string reason)
    {
        var error = Assert.Single(Errors(Study(keys)));
        Assert.Contains(reason, error);
        Assert.StartsWith("project.yaml:8:", error);
    }
}
