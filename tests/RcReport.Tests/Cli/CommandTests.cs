using System.Text.Json;

namespace RcReport.Tests.Cli;

public sealed class CommandTests : IDisposable
{
    private const string Passing =
        "section: 300x600, forces: { Mu: 100 kNm, Vu: 80 kN }, bars: { bottom: 3D19 }, stirrups: 2D10-200";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Passing, 0, "OK")]
    [InlineData("section: 300x600, forces: { Mu: 400 kNm }, bars: { bottom: 3D19 }", 1, "NOT OK")]
    [InlineData("section: 300x600, seismic: SRPMK, forces: { Mu: -100 kNm }", 1, "INCOMPLETE")]
    public void The_verdict_is_printed_and_is_the_exit_status_and_the_report_is_written_either_way(
        string keys,
        int status,
        string verdict
    )
    {
        var file = folder.Write("a.yaml", Yaml(keys));
        var (check, build) = (Run("check", file), Run("build", file));
        Assert.Equal((status, status, "", ""), (check.Status, build.Status, check.Error, build.Error));
        Assert.Contains(verdict, check.Output, StringComparison.Ordinal);
        Assert.StartsWith("%PDF", File.ReadAllText(folder["a.pdf"]), StringComparison.Ordinal);
    }

    [Fact]
    public void Json_has_the_documented_shape()
    {
        var root = JsonSerializer.Deserialize<JsonElement>(
            Run("check", folder.Write("a.yaml", Yaml(Passing)), "--json", "--lang", "id").Output
        );
        var member = root.GetProperty("members")[0];
        var step = member
            .GetProperty("steps")
            .EnumerateArray()
            .Single(one => one.GetProperty("id").GetString() == "concrete.Ec");
        Assert.Equal((1, "pass"), (root.GetProperty("format").GetInt32(), root.GetProperty("status").GetString()));
        Assert.Equal(
            [
                "id",
                "code",
                "status",
                "ratio",
                "bars",
                "stirrups",
                "checks",
                "steps",
                "warnings",
                "not_checked",
                "references",
                "first_slip",
            ],
            member.EnumerateObject().Select(property => property.Name)
        );
        Assert.Equal("""{"top":[],"bottom":["3D19"]}""", JsonSerializer.Serialize(member.GetProperty("bars")));
        Assert.Equal(
            """{"id":"concrete.Ec","kind":"formula","label":"Modulus elastisitas beton","symbol":"Ec","formula":"4700*sqrt(fc)","substituted":"4700*sqrt(25)","printed":"23500","printed_unit":"MPa","value":23500,"unit":"MPa","source":"SNI 2847:2019 19.2.2.1","uses":["concrete.fc"]}""",
            JsonSerializer.Serialize(step)
        );
    }

    [Fact]
    public void Options_choose_the_edition_and_the_members()
    {
        var root = JsonSerializer.Deserialize<JsonElement>(
            Run(
                "check",
                Repository.PathOf("projects/kantor.yaml"),
                "--json",
                "--only",
                "B6,B4",
                "--code",
                "sni 03-2847-2002"
            ).Output
        );
        Assert.Equal(
            [$"B4 {Sni2002}", $"B6 {Sni2002}"],
            root.GetProperty("members")
                .EnumerateArray()
                .Select(member => $"{member.GetProperty("id")} {member.GetProperty("code")}")
        );
    }

    [Theory]
    [InlineData("--code", "SNI 1999", "unknown edition")]
    [InlineData("--only", "C", "no member 'C'")]
    [InlineData("--lang", "fr", "fr")]
    [InlineData("--frobnicate", "1", "--frobnicate")]
    [InlineData("-o", "a.txt", "must end in one of: .pdf")]
    [InlineData("-o", "no/such/folder/a.pdf", "folder does not exist")]
    public void Bad_usage_is_refused(string option, string value, string words)
    {
        var run = Run("build", folder.Write("a.yaml", Yaml(Passing)), option, option == "-o" ? folder[value] : value);
        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.Contains(words, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_missing_file_is_named() =>
        Assert.Equal(
            (2, "", $"{folder["x.yaml"]}: cannot be read: there is no such file.\n"),
            Run("check", folder["x.yaml"], "--lang", "en")
        );

    [Fact]
    public void An_error_leaves_the_earlier_report_whole()
    {
        var (file, report) = (
            folder.Write("a.yaml", Yaml(Passing) + "project: { logo: logo.png }"),
            folder.Write("a.pdf", "earlier")
        );
        File.WriteAllBytes(folder["logo.png"], [0x89, .. "PNG, but damaged"u8]);
        var run = Run("build", file);
        Assert.Equal(
            (2, $"{file}:7:18: A picture must be an undamaged PNG or JPEG file."),
            (run.Status, run.Error.Split('\n')[0])
        );
        Assert.Equal(("earlier", 3), (File.ReadAllText(report), Directory.GetFiles(folder.Path).Length));
    }

    [Fact]
    public void A_report_never_overwrites_its_project()
    {
        var file = folder.Write("a.pdf", Yaml(Passing));
        Assert.Equal((2, Yaml(Passing)), (Run("build", file).Status, File.ReadAllText(file)));
    }
}
