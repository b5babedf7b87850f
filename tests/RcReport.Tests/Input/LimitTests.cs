using System.IO.Compression;

namespace RcReport.Tests.Input;

public sealed class LimitTests : IDisposable
{
    private const string Beam = "section: 300x600, spans: [6 m]";

    private static readonly Dictionary<string, Func<string>> Excesses = new()
    {
        ["larger than 5 MB"] = () => Yaml(Beam) + new string('#', 5_000_000),
        ["nested more than 40"] = () => Yaml($"name: {new string('[', 1000)}{new string(']', 1000)}"),
        ["more than 40 deep"] = () =>
            Yaml(Beam)
            + "a0: &a0 x\n"
            + string.Concat(Enumerable.Range(1, 300).Select(i => $"a{i}: &a{i} [[[*a{i - 1}]]]\n")),
        ["more than 1000000 values"] = () =>
            Yaml(Beam)
            + "a0: &a0 x\n"
            + string.Concat(Enumerable.Range(1, 12).Select(i => $"a{i}: &a{i} [{Times(10, $"*a{i - 1}")}]\n")),
        ["at most 20000 characters"] = () => Yaml($"{Beam}, name: {new string('a', 20_001)}"),
        ["at most 20000 members"] = () => Yaml(Beam) + string.Concat(Enumerable.Repeat("  - a\n", 20_000)),
        ["stopped after 1000 errors"] = () => Yaml(Beam) + string.Concat(Enumerable.Repeat("  - a\n", 5000)),
        ["at most 60 spans"] = () => Yaml($"section: 300x600, spans: [{Times(61, "5 m")}]"),
        ["At most 200 items"] = () => Yaml($"{Beam}, loads: [{Times(201, "{ case: D, uniform: 1 kN/m }")}]"),
        ["At most 100 items"] = () => Yaml($"{Beam}, combinations: [{Times(101, "1.4D")}]"),
        ["At most 20 items"] = () => Yaml($"{Beam}, bars: {{ bottom: [{Times(21, "2D16")}] }}"),
        ["at most 200 variants"] = () =>
            Yaml(Beam)
            + $"studies: [{{ id: S, member: B, results: ratio, vary: {{ cover: [{Times(15, "40")}], concrete: [{Times(15, "30")}] }} }}]",
        ["at most 10000 values"] = () => Yaml($"{Beam}, cover: {{ range: [20, 50], step: 0.0001 }}"),
    };

    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> Causes => [.. Excesses.Keys];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Causes))]
    public void Past_a_limit_a_project_is_refused(string cause) => Refused(cause, Excesses[cause]());

    [Theory]
    [InlineData("section: 0x600, spans: [6 m]")]
    [InlineData("section: { b: -300, h: 600 }, spans: [6 m]")]
    [InlineData("section: 300x600, spans: [0 m]")]
    [InlineData("section: 300x600, spans: [1e999 m]")]
    [InlineData($"{Beam}, cover: .nan")]
    [InlineData($"{Beam}, concrete: .inf")]
    [InlineData($"{Beam}, stirrups: 2D10-0")]
    [InlineData($"{Beam}, bars: {{ bottom: 0D16 }}")]
    [InlineData($"{Beam}, reference: {{ concrete.fc: 1e308 GPa }}")]
    public void What_is_no_size_never_reaches_a_sheet(string keys) => Refused("a.yaml:6:", Yaml(keys));

    [Fact]
    public void A_huge_picture_is_refused_by_its_header()
    {
        File.WriteAllBytes(folder["logo.png"], [0x89, .. "PNG"u8, .. new byte[12], 0, 0, 0x80, 0, 0, 0, 0x80, 0, 0]);
        Refused("million pixels", Yaml(Beam) + "project: { logo: logo.png }");
    }

    [Fact]
    public void A_workbook_that_unpacks_too_far_is_refused_by_its_directory()
    {
        using (var zip = ZipFile.Open(folder["t.xlsx"], ZipArchiveMode.Create))
        {
            zip.CreateEntry("xl/sharedStrings.xml");
        }

        var bytes = File.ReadAllBytes(folder["t.xlsx"]);
        BitConverter.GetBytes(2_000_000_000).CopyTo(bytes, bytes.AsSpan().IndexOf("PK\x01\x02"u8) + 24);
        File.WriteAllBytes(folder["t.xlsx"], bytes);
        Refused("unpacks to more than", Yaml(Beam) + "imports: [{ file: t.xlsx }]");
    }

    [Theory]
    [InlineData("{{ for a in 1..9999; for b in 1..9999; end; end }}")]
    [InlineData(
        "{{ func f(n); if n > 0; f(n - 1); f(n - 1); f(n - 1); f(n - 1); f(n - 1); f(n - 1); f(n - 1); f(n - 1); end; end; f(9) }}"
    )]
    [InlineData("{{ x = 'ab'; while true; x = x + x; end }}")]
    [InlineData("{{ x = [1]; while true; x = x + x; end }}")]
    [InlineData("{{ 'ab' * 1000000000 }}")]
    [InlineData("{{ x = []; x[2000000000] = 1 }}")]
    public void A_template_cannot_run_away(string template)
    {
        folder.Write("beam.sbn", template);
        Refused("beam.sbn:1:", Yaml(Beam), "--templates", folder.Path);
    }

    private static string Times(int count, string item) => string.Join(", ", Enumerable.Repeat(item, count));

    private void Refused(string cause, string yaml, params string[] options)
    {
        var run = Run(["build", folder.Write("a.yaml", yaml), "--lang", "en", .. options]);

        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
        Assert.Equal((2, false), (run.Status, File.Exists(folder["a.pdf"])));
    }
}
