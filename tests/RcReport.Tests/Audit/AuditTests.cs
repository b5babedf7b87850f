using Xunit.Abstractions;

namespace RcReport.Tests.Audit;

/// <summary>
/// RCREPORT_AUDIT=100000 audits that many members, and RCREPORT_AUDIT_AFTER skips so many seeds.
/// The counts show with <c>--logger "console;verbosity=detailed"</c>.
/// </summary>
public class AuditTests(ITestOutputHelper output)
{
    private const int QuickRun = 400;

    [Fact]
    public void The_auditor_finds_nothing_in_a_member_that_passes()
    {
        var count = Math.Max(Setting("RCREPORT_AUDIT"), QuickRun);

        var outcomes = AuditRun.Of(Enumerable.Range(Setting("RCREPORT_AUDIT_AFTER") + 1, count));

        var summary = AuditRun.Summary(outcomes);
        output.WriteLine(summary);
        Assert.True(outcomes.TrueForAll(outcome => outcome.Findings.Count == 0), summary);
        Assert.InRange(ShareThatPasses(outcomes), 0.4, 0.95);
        Assert.All(outcomes.GroupBy(outcome => outcome.Sort), sort => Assert.InRange(ShareThatPasses(sort), 0.15, 1));
        Assert.All(outcomes.GroupBy(outcome => outcome.Edition), code => Assert.InRange(ShareThatPasses(code), 0.3, 1));
        Assert.Contains(outcomes, outcome => outcome.LapCount > 0);
    }

    /// <summary>RCREPORT_PLANS=1000 audits that many.</summary>
    [Fact]
    public void The_auditor_finds_nothing_in_a_real_plan_that_passes()
    {
        const int QuickPlans = 2;
        var count = Math.Max(Setting("RCREPORT_PLANS"), QuickPlans);
        var outcomes = AuditRun.Of(Enumerable.Range(Generator.FirstPlan + Setting("RCREPORT_AUDIT_AFTER"), count));
        var summary = AuditRun.Summary(outcomes);
        output.WriteLine(summary);

        Assert.True(outcomes.TrueForAll(outcome => outcome.Findings.Count == 0), summary);
        Assert.InRange(ShareThatPasses(outcomes), 0.3, 1);
    }

    /// <summary>Every run of stirrups is opened out to 600 mm.</summary>
    [Fact]
    public void The_auditor_finds_the_faults_that_are_planted_in_a_real_plan()
    {
        const int Seed = Generator.FirstPlan + 32;
        var member = JsonOf(Project.Parse(AuditRun.Yaml([Seed])).Calculate()).GetProperty("members")[0];
        var list = BarList.Read(member);
        var opened = list with
        {
            Rows = [.. list.Rows.Select(row => row.Face == Face.Stirrup ? row with { Spacing = 600 } : row)],
        };

        Assert.Equal("pass", member.GetProperty("status").GetString());
        Assert.Empty(Auditor.Audit(Generator.Member(Seed), list));
        var kinds = Auditor.Audit(Generator.Member(Seed), opened).Select(finding => finding.Kind).ToHashSet();
        Assert.Superset(new HashSet<string> { "plan.hangers", "plan.gravity_stirrups", "frame.capacity_shear" }, kinds);
    }

    /// <summary>Seeds with a rare arrangement: crossing laps, a leg between bars, a cut beside a lap, and the like.</summary>
    [Fact]
    public void The_auditor_finds_nothing_in_the_rare_cases()
    {
        int[] seeds =
        [
            424,
            749,
            1068,
            1248,
            1315,
            1436,
            1634,
            2392,
            2693,
            5322,
            6733,
            7487,
            8469,
            9382,
            9746,
            15666,
            17907,
            18266,
            21104,
            22804,
            24850,
            35276,
            39877,
            41816,
            41897,
            43268,
            46496,
            50569,
            52029,
            59885,
            60785,
            64666,
            69039,
            76066,
            301172,
            81025,
            89294,
            90408,
            91085,
            93866,
            94286,
            94434,
            97609,
            98286,
            99122,
            115296,
            116887,
            205657,
            207289,
            208813,
            210194,
            212040,
            221668,
            229640,
            230874,
            231009,
            234369,
            239680,
            400718,
            408221,
            414110,
            440562,
            448058,
        ];

        var outcomes = AuditRun.Of(seeds);

        Assert.True(outcomes.TrueForAll(outcome => outcome.Findings.Count == 0), AuditRun.Summary(outcomes));
    }

    internal static int Setting(string name) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), out var value) ? value : 0;

    private static double ShareThatPasses(IEnumerable<Outcome> outcomes) =>
        outcomes.Average(outcome => outcome.Passes ? 1.0 : 0);
}
