using System.Text;
using RcReport.Documents;

namespace RcReport.Tests.Members.Laboratory;

public sealed class MaterialTestTests : IDisposable
{
    private const string Cylinders = "type: cylinder, size: 150x300";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    private static Member Test(string keys, string code = Sni2019) =>
        Project.Parse(Yaml(keys, code, "tests")).Calculate().Members[0];

    private static string Strengths(IEnumerable<int> values) =>
        $"{Cylinders}, readings: [{string.Join(", ", values.Select(value => $"{{ strength: {value} MPa }}"))}]";

    /// <summary>Half at mean − δ and half at mean + δ have s = δ·√(n/(n − 1)).</summary>
    [Theory]
    [InlineData(30, 30, 2, 30 - (1.34 * 2.0342))]
    [InlineData(20, 30, 2, 30 - (1.34 * 1.08 * 2.052))]
    [InlineData(30, 35, 5, 35 - (2.33 * 5.0855) + 3.5)]
    [InlineData(30, 60, 6, (60 - (2.33 * 6.1026)) / 0.9)]
    [InlineData(4, 34, 1, 34 - 8.3)]
    public void Tests_support_the_lower_criterion(int count, int mean, int spread, double fc) =>
        Near(
            fc,
            Test(Strengths(Enumerable.Range(0, count).Select(i => mean + (i % 2 == 0 ? spread : -spread))))
                .Value("statistics.fc"),
            1e-4
        );

    [Theory]
    [InlineData(new[] { 26, 22, 27, 28 }, "")]
    [InlineData(new[] { 30, 21, 30, 30 }, "acceptance.single")]
    [InlineData(new[] { 30, 24, 25, 25 }, "acceptance.three")]
    public void Acceptance_has_two_rules(int[] tests, string failure) =>
        Assert.Equal(failure, string.Concat(Test(Strengths(tests) + ", specified: 25").Failures()));

    [Fact]
    public void Acceptance_is_incomplete_with_two_tests_or_under_1991()
    {
        Assert.Equal(Status.Incomplete, Test(Strengths([30, 31]) + ", specified: 25").Status);
        Assert.Equal(Status.Incomplete, Test(Strengths([30, 31, 32]) + ", specified: 25", Sni1991).Status);
    }

    [Theory]
    [InlineData("type: cube, size: 150, readings: [675 kN, 675 kN]", "statistics.mean", 0.83 * 30)]
    [InlineData("type: split-cylinder, size: 150x300, readings: [212.06 kN]", "split.fct", 3)]
    [InlineData("type: rupture, size: 150x150, span: 450 mm, loading: two-point, readings: [30 kN]", "rupture.fr", 4)]
    [InlineData("type: rupture, size: 150x150, span: 450 mm, loading: one-point, readings: [30 kN]", "rupture.fr", 6)]
    [InlineData(
        "type: modulus, fc: 30, readings: [{ strain: 0.0002, stress: 5 }, { strain: 0.0008, stress: 20 }]",
        "modulus.Ec",
        25000
    )]
    [InlineData("type: concrete-curve, fc: 25, eps0: 0.002", "curve.sigma_u", 18.75)]
    [InlineData("type: concrete-curve, fc: 51, Ec: 34000", "curve.eps0", 0.0015 * 3.8 / 2.8)]
    [InlineData(
        "type: specific-gravity, readings: [{ dry: 5000 g, ssd: 5100 g, submerged: 3100 g }]",
        "gravity.bulk",
        2.5
    )]
    [InlineData(
        "type: specific-gravity, readings: [{ dry: 490 g, ssd: 500 g, flask: 660 g, flask_sample: 960 g }]",
        "gravity.saturated",
        2.5
    )]
    [InlineData(
        "type: specific-gravity, readings: [{ dry: 5000 g, ssd: 5100 g, submerged: 3100 g }]",
        "gravity.absorption",
        2
    )]
    [InlineData(
        "type: sieve, readings: [{ sieve: 19, retained: 100 g }, { sieve: 12.5, retained: 300 g }, { sieve: 9.6, retained: 300 g }, { sieve: 4.8, retained: 250 g }, { sieve: pan, retained: 50 g }]",
        "grading.FM",
        0.1 + 0.7 + 0.95 + 5
    )]
    [InlineData(
        "type: tension, bar: D10, readings: [{ yield: 35.343 kN, max: 47 kN, gauge: 200, final: 230, neck: 7 }]",
        "tension.fy",
        450
    )]
    [InlineData(
        "type: tension, bar: D10, readings: [{ yield: 35 kN, max: 47 kN, gauge: 200, final: 230, neck: 7 }]",
        "tension.contraction_1",
        51
    )]
    public void Results_follow_their_definitions(string keys, string id, double expected) =>
        Near(expected, Test(keys).Value(id));

    [Theory]
    [InlineData("yield: 32 kN, max: 47 kN, final: 230", "least_yield")]
    [InlineData("yield: 44 kN, max: 57 kN, final: 230", "most_yield")]
    [InlineData("yield: 36 kN, max: 44 kN, final: 230", "ratio")]
    [InlineData("yield: 36 kN, max: 47 kN, final: 226", "elongation")]
    public void One_bad_bar_fails_the_grade(string bar, string check) =>
        Assert.Equal(
            [$"grade.{check}"],
            Test(
                    $"type: tension, bar: D10, grade: BjTS 420B, readings: [{{ yield: 36 kN, max: 47 kN, gauge: 200, final: 230 }}, {{ gauge: 200, {bar} }}]"
                )
                .Failures()
        );

    [Fact]
    public void A_beam_takes_the_supported_strength_and_a_specimen_the_mean()
    {
        const string Section = "section: 300x600, concrete: { test: B }, bars: { bottom: 3D19 }";
        var members = Project
            .Parse(
                Yaml(Strengths([33, 35]), list: "tests")
                    + $"beams: [{{ id: C, {Section}, forces: {{ Mu: 9 kNm }} }}]\nspecimens: [{{ id: S, {Section}, span: 4 m, loading: one-point }}]"
            )
            .Calculate()
            .Members;
        Assert.Equal([34 - 8.3, 34], members.Skip(1).Select(member => Math.Round(member.Value("concrete.fc"), 6)));
    }

    [Theory]
    [InlineData("No;Kode;Beban (kN)\r\n1;A;530,14\r\n2;B;530,14\r\n", "utf-16")]
    [InlineData("Hasil uji\n\nload,name\n530.14 kN,\"A, first\"\n\"530,14 kN\",B\n,\n", "utf-8")]
    [InlineData("Beban maks [ton]\n54,06\n54,06", "utf-8")]
    [InlineData("umur (hari)\tkuat tekan (kg/cm²)\n28\t305,9\n28 hari\t305,9\n7\t100", "iso-8859-1")]
    public void Readings_come_from_CSV_as_spreadsheets_save_it(string csv, string encoding)
    {
        File.WriteAllText(folder["r.csv"], csv, Encoding.GetEncoding(encoding));
        Near(
            30,
            Project
                .Load(folder.Write("a.yaml", Yaml($"{Cylinders}, readings: r.csv", list: "tests")))
                .Calculate()
                .Members[0]
                .Value("statistics.mean")
        );
    }

    [Theory]
    [InlineData("Kode;Beban (kN)\nA;530\n\nB;pecah\n", "r.csv:4:2: 'pecah' is not a number.")]
    [InlineData("Kode;Beban (kN)\nA;530\n", "r.csv:2:1: A standard deviation needs at least two")]
    [InlineData("Kode,Beban (kN)\nA,530,5\nB,531,5\n", "r.csv:2:3: This row has more cells")]
    [InlineData("Kode;Beban\nA;530\nB;531 kN\n", "r.csv:2:2: '530' needs a unit")]
    [InlineData("a;b\n1;2\n", "r.csv:1:1: No row of headings")]
    public void A_bad_reading_is_refused_with_its_row(string csv, string error)
    {
        folder.Write("r.csv", csv);
        var refusal = Assert.Throws<ProjectException>(() =>
            Project.Load(folder.Write("a.yaml", Yaml($"{Cylinders}, readings: r.csv", list: "tests")))
        );
        Assert.Contains(error, Report.Describe(Assert.Single(refusal.Errors), "en"));
    }
}
