using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Working;

namespace RcReport.Tests.Teaching;

public class ReviewTests
{
    private const string Simple =
        "section: 300x600, spans: [6 m], loads: [{ case: D, uniform: 15 kN/m }, { case: L, uniform: 10 kN/m }], bars: { bottom: 4D22 }, stirrups: 2D10-200";
    private const string Doubly = "section: 300x600, forces: { Mu: 300 kNm }, bars: { top: 2D19, bottom: 4D25 }";

    /// <summary>The student is a tenth out at one step, and works every other formula correctly from there.</summary>
    [Fact]
    public void A_slip_planted_at_any_step_is_the_one_named()
    {
        var steps = Beam(Simple)
            .Result.Steps.Where(step =>
                step
                    is {
                        Kind: StepKind.Formula,
                        Value: not 0,
                        Group.Family: "concrete" or "section" or "loads" or "flexure" or "deflection"
                    }
            )
            .ToList();
        Assert.True(steps.Count > 30);
        foreach (var planted in steps)
        {
            Dictionary<Step, double> theirs = [];
            double Work(Expr node) =>
                node is not Step step ? node.Apply([.. node.Operands.Select(Work)])
                : theirs.TryGetValue(step, out var known) ? known
                : theirs[step] =
                    (step.Formula is { } formula ? Work(formula) : step.Value) * (step == planted ? 1.1 : 1);
            var values = steps
                .AsEnumerable()
                .Reverse()
                .Select(step => FormattableString.Invariant($"{step.Id}: {Work(step) / step.Unit.Exported.Scale:E7}"));
            var marked = Beam($"{Simple}, reference: {{ {string.Join(", ", values)} }}");
            Assert.Equal(
                [planted.Id],
                marked.Result.References.Where(one => one.Finding == Finding.Slip).Select(one => one.Step.Id)
            );
            Assert.Equal(Beam(Simple).Status, marked.Status);
        }
    }

    /// <summary>With a = 70 for 95.41: Mn = 1521 × 400 × (539 − 35) = 306.6 kNm, and φMn = 0.8 × 306.6 is a second slip.</summary>
    [Fact]
    public void A_consequence_is_told_from_a_second_slip() =>
        Assert.Equal(
            [Finding.Agrees, Finding.Slip, Finding.Follows, Finding.Slip],
            Findings(
                $"{Simple}, reference: {{ span1.flexure.phiMn: 245.3 kNm, span1.flexure.Mn: 306.6 kNm, span1.flexure.a: 70 mm, span1.flexure.As: 1521 mm2 }}"
            )
        );

    /// <summary>With As = 2400, 0.85 × 25 × 300 × 0.85c + 567 × (600(c − 59.5)/c − 21.25) = 960000 gives c = 142.8.</summary>
    [Fact]
    public void A_solved_neutral_axis_is_solved_again() =>
        Assert.Equal(
            [Finding.Slip, Finding.Follows],
            Findings($"{Doubly}, reference: {{ flexure.As: 2400 mm2, flexure.c: 142.8 mm }}")
        );

    [Fact]
    public void A_force_from_the_analysis_may_follow() =>
        Assert.Equal(
            [Finding.Slip, Finding.MayFollow],
            Findings(
                "section: 300x600, spans: [6 m, 6 m], reference: { loads.self_weight: 5 kN/m, support2.analysis.M_neg: 31.5 kNm }"
            )
        );

    [Fact]
    public void Explain_reaches_the_inputs()
    {
        var lines = new Explanation(Phrasebook.For("en"), Beam(Simple).Result).Of("span1.flexure.strength")!;
        Assert.All(["concrete.fc", "steel.fy", "section.b", "geometry.L", "concrete.gamma_c"], id =>
            Assert.Contains(lines, line => line.EndsWith(id, StringComparison.Ordinal))
        );
        Assert.Contains(lines, line => line.Contains("wu*L^2/8", StringComparison.Ordinal));
    }

    private static IEnumerable<Finding> Findings(string keys) =>
        Beam(keys).Result.References.Select(one => one.Finding);
}
