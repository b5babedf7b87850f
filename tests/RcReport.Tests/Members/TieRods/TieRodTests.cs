using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Json.Schema;
using RcReport.Documents;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Formats.Schema;
using RcReport.Documents.Members;
using RcReport.Documents.Proof.Reading;
using RcReport.Documents.Reports;
using RcReport.Documents.Wording;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Projects;
using RcReport.Engine.Teaching;

namespace RcReport.Tests.Members.TieRods;

/// <summary>A kind of member that no file of the program knows reaches every output.</summary>
public sealed class TieRodTests : IDisposable
{
    private const string Template = """
        {{ opening }}
        ## {{ t "sheet.rod" }}
        {{ figure "rod" }}
        {{ table "rod_sizes" }}
        {{ steps (groups "rod") }}
        {{ closing }}
        """;

    private const string Wording = """
        shapes: { rod: "Round bar {0}" }
        sheet: { rod: Axial tension }
        schedule: { rod: Threaded rod }
        figures: { rod: The rod in elevation. }
        steps:
          rod: { d: Diameter, fa: Allowable stress, T: Tension, A: Area of the rod, Ta: Allowable tension }
        checks:
          rod: { strength: Tension in the rod }
        """;

    private const string Rods = """
        format: 1
        code: SNI 2847:2019
        language: en
        defaults: { allowable: 160 MPa }
        rods:
          - { id: T1, diameter: { choose: [20 mm, 22 mm, 25 mm] }, tension: 40 kN, ask: [rod.Ta] }
        studies:
          - { id: S1, member: T1, vary: { diameter: [16 mm, 32 mm] }, results: [rod.Ta] }

        """;

    /// <summary>160 MPa over a circle of 20 mm, in kN.</summary>
    private const double Capacity = 50.265;

    private static readonly MemberKind[] Kinds = [.. MemberKinds.All, new TieRodKind()];

    private readonly TemporaryFolder folder = new();

    public TieRodTests()
    {
        Directory.CreateDirectory(folder["templates/lang"]);
        folder.Write("templates/rod.sbn", Template);
        folder.Write("templates/lang/en.yaml", Wording);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Its_steps_its_check_and_its_own_fields_are_in_the_JSON()
    {
        var rod = JsonOf(Rods)["members"]![0]!;
        Assert.Equal(20, (double)rod["diameter"]!);
        Assert.Equal(40 / Capacity, (double)rod["ratio"]!, 4);
        Assert.Equal("Tension in the rod", (string?)rod["checks"]![0]!["label"]);
        Assert.Equal(
            ["rod.d", "rod.fa", "rod.T", "rod.A", "rod.Ta"],
            rod["steps"]!.AsArray().Select(step => (string?)step!["id"])
        );
    }

    [Fact]
    public void Its_keys_are_in_the_schema()
    {
        var schema = JsonSchema.FromText(ProjectSchema.Json(Kinds));
        bool Fits(string keys) => schema.Evaluate(JsonElement.Parse($$"""{ "format": 1, {{keys}} }""")).IsValid;

        Assert.True(
            Fits("""  "rods": [{ "id": "T1", "diameter": "20 mm" }], "defaults": { "allowable": "160 MPa" }""")
        );
        Assert.False(Fits("""  "rods": [{ "id": "T1", "diamter": "20 mm" }]"""));
    }

    [Theory]
    [InlineData("pdf", "full", "Allowable tension", "The rod in elevation.", "Threaded rod")]
    [InlineData("pdf", "summary", "Round bar 20", "Tension in the rod")]
    [InlineData("pdf", "teaching", "Allowable stress", "50.27")]
    [InlineData("html", "full", "Allowable tension", "The rod in elevation.", "Round bar 20")]
    [InlineData("docx", "full", "Allowable tension", "The rod in elevation.", "Round bar 20")]
    [InlineData("xlsx", "full", "Allowable tension", "Threaded rod", "Round bar 20", "PI()")]
    [InlineData("dxf", "full", "Round bar 20", "CIRCLE")]
    public void It_is_in_every_format(string format, string style, params string[] expected)
    {
        var path = folder[$"report.{format}"];
        Assert.Empty(Report.Write(Read(Rods).Calculate(), path, Options(style)));

        var text = TextOf(path);
        Assert.All(expected, words => Assert.Contains(words, text));
        Assert.DoesNotContain(Phrasebook.MissingMark, text);
    }

    [Fact]
    public void It_shares_a_report_with_a_beam()
    {
        var beam = "beams: [{ id: B1, section: 300x600, concrete: 25, steel: 420, forces: { Mu: 100 kNm } }]";
        Report.Write(Read(Rods + beam).Calculate(), folder["report.pdf"], Options());
        Assert.Matches("(?s)B1.*T1.*Round bar 20.*Axial tension", TextOf(folder["report.pdf"]));
    }

    [Fact]
    public void The_live_page_can_draw_it() =>
        Assert.Contains("<svg", new MemberView(new Printout(Read(Rods).Calculate(), Options()), "T1").Figures());

    [Fact]
    public void It_takes_from_defaults_what_it_does_not_give_itself()
    {
        double CapacityIn(string yaml) =>
            Read(yaml).Calculate().Members[0].Steps.Single(step => step.Id == "rod.Ta").Value;

        Assert.Equal(Capacity, CapacityIn(Rods), 3);
        Assert.Equal(Capacity / 2, CapacityIn(Rods.Replace("id: T1,", "id: T1, allowable: 80 MPa,")), 2);
    }

    [Fact]
    public void A_study_varies_it()
    {
        var variants = JsonOf(Rods)["studies"]![0]!["variants"]!.AsArray();
        Assert.Equal(["fail", "pass"], variants.Select(variant => (string?)variant!["status"]));
        Assert.Equal(300, (double)variants[1]!["results"]![0]!["difference_percent"]!, 6);
    }

    [Fact]
    public void An_exercise_deals_it()
    {
        var assignments = ClassList.Numbered(3).ConvertAll(new Exercise(Read(Rods), "1").Deal);
        ExerciseFiles.Write(assignments, folder.Path, Options());

        var answers = File.ReadAllLines(folder[ExerciseFiles.AnswersName]).Select(line => line.Split(',')[^1]).ToList();
        Assert.Equal(["50.27", "60.82", "78.54", "T1 rod.Ta (kN)"], answers.Order(StringComparer.Ordinal));
        Assert.Contains(answers[1], TextOf(folder["keys/01.pdf"]));
        Assert.Contains("Allowable stress", TextOf(folder["questions/01.pdf"]));
        Assert.DoesNotContain(answers[1], TextOf(folder["questions/01.pdf"]));
    }

    [Fact]
    public void The_program_itself_knows_neither_its_list_nor_its_template()
    {
        Assert.Throws<ProjectException>(() => Project.Parse(Rods));

        var beam = Project.Parse(Yaml("section: 300x600, forces: { Mu: 100 kNm }")).Calculate();
        Assert.Throws<TemplateException>(() =>
            Report.Write(beam, folder["beam.pdf"], new() { Templates = folder["templates"] })
        );
    }

    private static string TextOf(string path)
    {
        switch (Path.GetExtension(path))
        {
            case ".pdf":
                return string.Join('\n', PdfContents.Pages(File.ReadAllBytes(path)).Select(page => page.Text));
            case ".docx" or ".xlsx":
                using (var package = ZipFile.OpenRead(path))
                {
                    var parts = package.Entries.Where(part => part.Name.EndsWith(".xml", StringComparison.Ordinal));
                    return string.Concat(parts.Select(part => XDocument.Load(part.Open()).Root!.Value));
                }

            default:
                return File.ReadAllText(path);
        }
    }

    private Project Read(string yaml) =>
        Project.Read(InputFiles.LoadProject(folder.Write("rods.yaml", yaml)), kinds: Kinds);

    private ReportOptions Options(string? style = null) =>
        new()
        {
            Style = style,
            Templates = folder["templates"],
            Presenters = Presenters.All.With(new TieRodPresenter()),
        };

    private JsonNode JsonOf(string yaml)
    {
        using var stream = new MemoryStream();
        Report.WriteJson(Read(yaml).Calculate(), stream, Options());
        return JsonNode.Parse(stream.ToArray())!;
    }
}
