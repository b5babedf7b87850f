using System.IO.Compression;
using RcReport.Documents.Wording;
using RcReport.Engine.Members.Common;

namespace RcReport.Tests.Members;

public class AcceptanceTests
{
    /// <summary>A ground beam on practical columns, with 25 mm of cover for 40, and 100 mm in its supports for 150.</summary>
    private const string Sloof = """
        section: 150x200, concrete: K-225, steel: 420, cover: 25, spans: [3 m, 3 m], loads: [{ case: D, uniform: 2 kN/m }],
        supports: [{ type: pin, width: 150 }, { type: pin, width: 150 }, { type: pin, width: 150 }]
        """;

    private const string Answered = Sloof + ", accept: { cover: Under plaster, embedment: Tied to the columns }";

    private const string Section = "section: 300x500, forces: { Mu: 120 kNm, Vu: 100 kN }";

    [Fact]
    public void A_member_passes_once_every_breach_is_accepted()
    {
        var project = Project.Parse(Yaml(Answered)).Calculate();
        var member = project.Members[0];

        Assert.Equal(Status.Fail, Beam(Sloof).Status);
        Assert.Equal(Status.Fail, Beam(Sloof + ", accept: { cover: Under plaster }").Status);
        Assert.Equal(Status.Pass, member.Status);
        Assert.Equal(Status.Pass, project.Status);
        Assert.InRange(member.Ratio, 0.01, 1);
        Assert.Empty(member.Warned());

        var cover = member.Checks.First(check => check.Id.EndsWith(".cover", StringComparison.Ordinal));
        Assert.Equal((Status.Accepted, "Under plaster", 40.0 / 25), (cover.Status, cover.Reason, cover.Ratio));
    }

    [Fact]
    public void Accepting_a_detail_hides_no_other_failure()
    {
        var member = Beam(Section + ", cover: 25, bars: { top: 2D13, bottom: 2D13 }, accept: { cover: Under plaster }");

        Assert.Equal(Status.Fail, member.Status);
        Assert.Equal(member.Check("flexure.strength").Ratio, member.Ratio);
    }

    [Fact]
    public void An_id_accepts_that_check_alone()
    {
        var member = Beam(Sloof + ", accept: { cover: Under plaster, span1.left_end.embedment: Tied }");

        Assert.Equal(["span2.right_end.embedment"], member.Failures());
    }

    [Theory]
    [InlineData("strength")]
    [InlineData("flexure.strength")]
    [InlineData("flexure")]
    [InlineData("ductility")]
    [InlineData("minimum")]
    [InlineData("spacing")]
    [InlineData("shear.spacing")]
    [InlineData("long_term")]
    [InlineData("lateral")]
    [InlineData("scope")]
    [InlineData("scope.axial")]
    [InlineData("bars")]
    [InlineData("span1")]
    [InlineData("cove")]
    [InlineData("flexure.cover")]
    [InlineData("nowhere.bars.cover")]
    public void A_name_that_is_no_detail_is_an_error_at_its_place(string name)
    {
        var error = Assert.Single(Errors(Yaml($"{Section}, accept: {{ {name}: Because }}")));

        Assert.Contains(":6:", error);
        Assert.Contains($"'{name}' names no check, or one that cannot be accepted", error);
    }

    [Theory]
    [InlineData("{ cover: true }")]
    [InlineData("{ cover: '' }")]
    [InlineData("{ cover: 25 }")]
    [InlineData("[cover]")]
    [InlineData("cover")]
    public void A_reason_in_words_is_required(string value) =>
        Assert.Contains("reason", Assert.Single(Errors(Yaml($"{Section}, accept: {value}"))));

    [Fact]
    public void A_short_name_is_allowed_only_where_every_check_of_that_name_can_be_accepted()
    {
        var labels = Phrasebook
            .For("en")
            .Entries.Keys.Select(key => key.Split('.'))
            .Where(words => words[0] == "checks");
        var refused = labels.Where(words => words[1] != "any" && !AcceptableChecks.Allows(words[1], words[2])).ToList();

        Assert.True(refused.Count > 40);
        Assert.All(refused, words => Assert.Equal(0, AcceptableChecks.WordsKnown([words[1]])));
        Assert.All(refused, words => Assert.Equal(0, AcceptableChecks.WordsKnown([words[2]])));
    }

    [Fact]
    public void An_entry_that_is_not_needed_is_a_warning()
    {
        var member = Beam(Section + ", accept: { cover: Under plaster, scope.deep_beam: A strut carries it }");

        Assert.Equal(["warnings.needless_acceptance", "warnings.needless_acceptance"], member.Warned());
        Assert.DoesNotContain(member.Checks, check => check.Status == Status.Accepted);
    }

    [Fact]
    public void A_deep_beam_can_be_accepted()
    {
        const string Deep = "section: 300x600, spans: [2 m], loads: [{ case: D, uniform: 30 kN/m }]";

        Assert.Equal(["span1.scope.deep_beam"], Beam(Deep).Failures());
        Assert.Equal(Status.Pass, Beam(Deep + ", accept: { scope.deep_beam: Checked by strut and tie }").Status);
    }

    [Fact]
    public void Design_does_not_mend_an_accepted_check()
    {
        // Two bars carry the moment, but lie 700 mm apart where cracking allows under 300.
        const string Wide = "section: 800x400, forces: { Mu: 100 kNm }, bars: { top: 2D13, bottom: D25 }";
        static double Bars(Member member) => member.Value("flexure.As") / (Math.PI * 25 * 25 / 4);

        var accepted = Beam(Wide + ", accept: { cracking_bottom.spacing: Cracks are hidden }");

        Near(4, Bars(Beam(Wide)));
        Near(2, Bars(accepted));
        Assert.Equal(Status.Pass, accepted.Status);
    }

    [Fact]
    public void A_floor_accepts_for_its_ribs()
    {
        const string Floor = """
            type: waffle, size: [6 m, 6 m], rib: { width: 120, depth: 350, spacing: 750 }, topping: 70, edges: fixed, cover: 15,
            loads: [{ case: L, area: 2 kN/m2 }]
            """;

        var bare = MemberIn("floors", Floor);
        var accepted = MemberIn("floors", Floor + ", accept: { cover: Under plaster }");

        Assert.All(bare.Failures(), id => Assert.EndsWith(".cover", id));
        Assert.Equal((Status.Fail, Status.Pass), (bare.Status, accepted.Status));
    }

    [Fact]
    public void The_json_gives_the_status_and_the_reason()
    {
        var member = JsonOf(Project.Parse(Yaml(Answered)).Calculate()).GetProperty("members")[0];
        var accepted = member
            .GetProperty("checks")
            .EnumerateArray()
            .Where(check => check.TryGetProperty("reason", out _));

        Assert.Equal("pass", member.GetProperty("status").GetString());
        Assert.Equal(["accepted"], accepted.Select(check => check.GetProperty("status").GetString()).Distinct());
    }

    /// <summary>On the approval page, in the summary and beside the verdict; a workbook has the last two, and a drawing the last.</summary>
    [Theory]
    [InlineData("html", 3)]
    [InlineData("docx", 3)]
    [InlineData("xlsx", 2)]
    [InlineData("dxf", 1)]
    public void Every_format_shows_the_reason(string format, int times)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var (project, output) = (Path.Combine(folder, "p.yaml"), Path.Combine(folder, $"p.{format}"));
        File.WriteAllText(project, Yaml(Answered));

        var check = Run("check", project);
        var build = Run("build", project, "-o", output);
        var text = format.EndsWith('x') ? Unzipped(output) : File.ReadAllText(output);
        Directory.Delete(folder, recursive: true);

        Assert.Equal((0, 0), (check.Status, build.Status));
        Assert.Contains("Reason: Under plaster", check.Output);
        Assert.True(text.Split("plaster").Length > times, $"{text.Split("plaster").Length - 1} times");
    }

    private static string Unzipped(string file)
    {
        using var zip = ZipFile.OpenRead(file);
        return string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
    }
}
