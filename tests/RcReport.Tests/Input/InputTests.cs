using System.Text;

namespace RcReport.Tests.Input;

public class InputTests
{
    private const string Section = "section: 300x600, forces: { Mu: 100 kNm }";

    public static TheoryData<int> Seeds => RandomBeams.Seeds(10);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Other_units_give_the_same_result(int seed)
    {
        var random = new RandomBeams(seed);
        var (span, w, p, fc) = (
            random.Between(4, 7),
            random.Between(5, 20),
            random.Between(10, 60),
            random.Between(20, 40)
        );
        Member With(string section, string length, string line, string point, string concrete) =>
            Beam(
                $"section: {section}, concrete: {concrete}, spans: [{length}], loads: [{{ case: D, uniform: {line} }}, {{ case: L, point: {point}, at: 2 m }}]"
            );
        var si = With("300x600", $"{span} m", $"{w} kN/m", $"{p} kN", $"{fc} MPa");
        var gravitational = With(
            "30/60",
            $"{span * 100:F0} cm",
            $"{w / 0.00980665:F8} kg/m",
            $"{p / 9.80665:F10} t",
            $"{fc / 0.0980665:F8} kg/cm2"
        );
        var imperial = With(
            $"{{ b: {300 / 25.4:F10} in, h: {600 / 25.4:F10} in }}",
            $"{span / 0.3048:F10} ft",
            $"{w / 14.5939029372:F10} kip/ft",
            $"{p / 4.4482216153:F10} kip",
            $"{fc / 0.00689475729317:F6} psi"
        );
        foreach (var other in new[] { gravitational, imperial })
        {
            Assert.Equal(si.Checks.Select(check => check.Id), other.Checks.Select(check => check.Id));
            Assert.All(si.Checks.Zip(other.Checks), pair =>
                Near(pair.First.Ratio, pair.Second.Ratio, 1e-6, pair.First.Id)
            );
        }
    }

    [Theory]
    [InlineData("Mu: 120 kN.m", 120)]
    [InlineData("Mu: 120 kN·m", 120)]
    [InlineData("Mu: \"120,5 kN-m\"", 120.5)]
    [InlineData("Mu: \"1.200,5 kgm\"", 11.7729)]
    [InlineData("Mu: \"1,200.5 kgm\"", 11.7729)]
    [InlineData("Mu: 12 tm", 117.68)]
    [InlineData("Mu: 100 kipft", 135.58)]
    [InlineData("Mu: 1.200 kNm", 1.2)]
    public void Numbers_as_engineers_write_them(string moment, double expected) =>
        Near(expected, Beam($"section: 300x600, forces: {{ {moment} }}").Value("flexure.Mu"));

    [Theory]
    [InlineData("concrete: K-300", "concrete.fc", 24.9)]
    [InlineData("steel: BjTS 420B", "steel.fy", 420)]
    [InlineData("steel: BJTP-24", "steel.fy", 235)]
    [InlineData("concrete: { Ec: 30000 }", "concrete.fc", 25)]
    [InlineData("bars: { bottom: [4D22, 2D22] }", "flexure.d", 539 - (47 / 3.0))]
    [InlineData("bars: { bottom: { bars: [2D22, 2D19] } }", "flexure.As", 760.27 + 567.06)]
    [InlineData("bars: { bottom: 4D22 }, stirrups: none", "flexure.d", 549)]
    [InlineData("bars: { bottom: 4D22 }, stirrups: Ø8-150", "flexure.d", 541)]
    public void Grades_defaults_and_bars(string keys, string step, double expected) =>
        Near(expected, Beam($"{Section}, {keys}").Value(step));

    [Theory]
    [InlineData($"{Section}, cuver: 40", "Did you mean 'cover'?")]
    [InlineData($"{Section}, section: 300x500", "already given")]
    [InlineData($"{Section}, self_weight: true", "does not apply")]
    [InlineData($"{Section}, bars: {{ bottom: 3D19+2D19 }}", "{ bars: [3D19, 2D19] } for one layer, or [3D19, 2D19]")]
    [InlineData($"{Section}, stirrups: Ø8-15", "Ø8-150")]
    [InlineData($"{Section}, concrete: 300", "K-300")]
    [InlineData($"{Section}, reference: {{ flexure.phiMm: 100 }}", "flexure.phiMn")]
    [InlineData("section: { b: 0.3, h: 600 }, forces: { Mu: 1 kNm }", "metres")]
    [InlineData("section: 300x600, forces: { Mu: 100 }", "needs a unit")]
    [InlineData("section: 300x600, forces: { Mu: 100 kN }", "wrong kind of unit")]
    [InlineData("section: 300x600, forces: { Mu: NaN kNm }", "not a number")]
    [InlineData("section: 300x600, forces: { Mu: 1.200 kgm }", "1200 kgm or 1.2 kgm")]
    [InlineData("section: 300x600, spans: [4,5 m, 6 m]", "decimal comma")]
    [InlineData("section: 300x600, spans: [5 m], loads: [{ case: D, point: 5 kN, at: 6 m }]", "beyond the end")]
    [InlineData(
        "section: 300x600, spans: [5 m], combinations: [1.4D], loads: [{ case: L, uniform: 5 kN/m }]",
        "no combination takes it"
    )]
    public void Bad_input_is_refused_with_its_place_and_its_cause(string keys, string words)
    {
        var error = Assert.Single(Errors(Yaml(keys)));
        Assert.StartsWith("project.yaml:6:", error, StringComparison.Ordinal);
        Assert.Contains(words, error, StringComparison.Ordinal);
    }

    [Fact]
    public void All_errors_come_in_one_run_in_the_project_s_language() =>
        Assert.Equal(
            [
                "project.yaml:5:14: '30x' bukan penampang. Tulis 300x600 (mm) atau 30/60 (cm), atau berikan jenis dan ukurannya.",
                "project.yaml:8:13: '6' memerlukan satuan, misalnya '6 m'.",
            ],
            Errors(
                "format: 1\ncode: SNI 2847:2019\nbeams:\n  - id: A\n    section: 30x\n    concrete: 25\n    steel: 420\n    spans: [6]\n"
            )
        );

    [Theory]
    [InlineData($"{Section}, seismic: {{ system: SRPMK, SDS: 0.8 }}")]
    [InlineData($"{Section}, torsion: compatibility")]
    [InlineData("section: 300x600, spans: [6 m], redistribution: 0.1")]
    public void A_key_that_changes_nothing_is_warned_of(string keys) =>
        Assert.Contains("warnings.no_effect", Beam(keys).Warned());

    [Fact]
    public void A_non_breaking_space_is_a_space() =>
        Near(100, Project.Parse(Yaml(Section).Replace(' ', '\u00A0')).Calculate().Members[0].Value("flexure.Mu"));

    [Fact]
    public void A_tab_is_named_at_its_line() =>
        Assert.Equal(
            ["project.yaml:4:1: YAML is indented with spaces, not tabs."],
            Errors("format: 1\nlanguage: en\nbeams:\n\t- id: A\n")
        );

    [Fact]
    public void Strengths_are_never_assumed() =>
        Assert.Equal(2, Errors($"format: 1\ncode: {Sni2019}\nbeams: [{{ id: A, {Section} }}]").Length);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("latin1")]
    public void Usual_encodings_and_line_ends_are_read(string name)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(
            folder["a.yaml"],
            Yaml($"{Section}, bars: {{ bottom: 4Ø16 }}").ReplaceLineEndings("\r\n"),
            Encoding.GetEncoding(name)
        );
        Near(804.25, Project.Load(folder["a.yaml"]).Calculate().Members[0].Value("flexure.As"));
    }
}
