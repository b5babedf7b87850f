using UglyToad.PdfPig;

namespace RcReport.Tests.Documents;

public sealed class SubmissionTests : IDisposable
{
    private const string Section = "section: 300x600, forces: { Mu: 98.0665 kNm }, bars: { bottom: 3D19 }";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    private List<string> Pages(string more, params string[] options)
    {
        Assert.Equal("", Run(["build", folder.Write("a.yaml", Yaml(Section) + more), .. options]).Error);
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        return [.. pdf.GetPages().Select(page => page.Text)];
    }

    [Fact]
    public void The_package_has_its_parts_and_a_draft_says_so_on_every_page()
    {
        var pages = Pages(
            "project: { draft: true, signers: [{ role: checked, certificate: SKK-7 }], notes: ['*a* {{ x }}'], conclusion: '=1+1 <b>' }"
        );
        Assert.All(pages, page => Assert.Contains("DRAFT", page));
        Assert.Matches(
            "Approval.*SKK-7.*Design basis.*"
                + System.Text.RegularExpressions.Regex.Escape("*a* {{ x }}")
                + ".*Conclusion.*=1\\+1 <b>.*RcReport 0",
            string.Concat(pages)
        );
    }

    [Fact]
    public void Results_show_in_kg_and_cm() =>
        Assert.Matches("10000 kgm.*8.506 cm²", string.Concat(Pages("units: kg-cm")));

    [Fact]
    public void The_defaults_are_written_out_once_and_each_can_be_replaced()
    {
        Assert.Equal((0, 2), (Run("templates", folder["t"]).Status, Run("templates", folder["t"]).Status));
        Assert.Equal(Pages(""), Pages("", "--templates", folder["t"]));
        folder.Write("t/beam.sbn", "# Ours: {{ title }}\n{{ verdict }}");
        folder.Write("t/lang/en.yaml", "verdicts:\n  Pass: FINE");
        Assert.Single(Pages("", "--templates", folder["t"]), page => page.Contains("Ours: BFINE"));
    }

    [Theory]
    [InlineData("beam.sbn", "a\n\n{{ if }}", "beam.sbn:3:")]
    [InlineData("beam.sbn", "a\n{{ titel }}", "beam.sbn:2:4")]
    [InlineData("beam.sbn", "a\n{{ table \"chekcs\" }}", "beam.sbn:2:4: There is no table 'chekcs'")]
    [InlineData("beam.sbn", "{{ while true; end }}", "beam.sbn:1:")]
    [InlineData("beam.sbn", "{{ include \"../a.yaml\" }}", "beam.sbn:1:")]
    [InlineData("beam.sbn", "{{ include \"beam\" }}", "beam.sbn:1:")]
    [InlineData("baem.sbn", "a", "baem.sbn:1:1: There is no such template")]
    [InlineData("lang/en.yaml", "verdicts:\n  Pas: FINE", "en.yaml:2:8: There is no wording 'verdicts.Pas'")]
    [InlineData("lang/en.yaml", "verdicts:\n  Pass: FINE {3}", "en.yaml:2:9: 'verdicts.Pass' has no value {3}")]
    public void A_template_s_error_has_its_line(string name, string text, string error)
    {
        Directory.CreateDirectory(folder["t/lang"]);
        folder.Write($"t/{name}", text);
        var run = Run("build", folder.Write("a.yaml", Yaml(Section)), "--templates", folder["t"]);
        Assert.Contains(error, run.Error);
        Assert.Equal((2, false), (run.Status, File.Exists(folder["a.pdf"])));
    }
}
