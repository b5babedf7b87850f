using System.Text.Json;
using RcReport.Documents;

namespace RcReport.Tests.Release;

/// <summary>
/// What users made with the release of format 1 keeps working. The files in Format1 are never changed.
/// No test here asks for a number, a bar or a verdict, since a later version may correct those.
/// </summary>
public class Format1Tests
{
    private const string Folder = "tests/RcReport.Tests/Release/Format1";

    /// <summary>A report prints this before a key that has no wording.</summary>
    private const string MissingWording = "[[";

    public static TheoryData<string> Projects => [.. ProjectNames()];

    [Theory]
    [MemberData(nameof(Projects))]
    public void An_old_project_gives_every_fixed_step(string project)
    {
        var steps = new List<string>();
        foreach (var member in Outputs.Json(Calculate(project)).GetProperty("members").EnumerateArray())
        {
            foreach (var step in member.GetProperty("steps").EnumerateArray())
            {
                steps.Add($"{member.GetProperty("id")}: {step.GetProperty("id")}");
            }
        }

        AssertNoneIsLost($"steps/{project}.txt", steps);
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void An_old_project_gives_every_key_of_the_JSON(string project)
    {
        var keys = new HashSet<string>();

        CollectKeys(Outputs.Json(Calculate(project)), "", keys);

        AssertNoneIsLost($"keys/{project}.txt", keys);
    }

    [Theory]
    [InlineData("full", "id")]
    [InlineData("full", "en")]
    [InlineData("summary", "id")]
    [InlineData("summary", "en")]
    [InlineData("teaching", "id")]
    [InlineData("teaching", "en")]
    [Trait(Sweep.Trait, Sweep.Long)]
    public void The_old_templates_print_every_old_project(string style, string language)
    {
        var options = new ReportOptions
        {
            Style = style,
            Language = language,
            Templates = PathOf("templates"),
        };

        Assert.All(ProjectNames(), project => AssertPrints(project, options));
    }

    /// <summary>The manual tells users to delete the files that they do not change.</summary>
    [Theory]
    [InlineData("summary", "id")]
    [InlineData("teaching", "en")]
    public void The_old_templates_print_with_the_built_in_wording(string style, string language)
    {
        using var templates = new TemporaryFolder();
        foreach (var file in Directory.GetFiles(PathOf("templates"), "*.sbn"))
        {
            File.Copy(file, templates[Path.GetFileName(file)]);
        }

        var options = new ReportOptions
        {
            Style = style,
            Language = language,
            Templates = templates.Path,
        };

        Assert.All(ProjectNames(), project => AssertPrints(project, options));
    }

    [Theory]
    [InlineData("id")]
    [InlineData("en")]
    public void The_old_templates_print_an_exercise(string language)
    {
        using var folder = new TemporaryFolder();
        var project = PathOf("projects/course/02-tulangan-tunggal.yaml");
        var templates = PathOf("templates");

        var result = Run(
            "exercise",
            project,
            "--count",
            "1",
            "--lang",
            language,
            "--templates",
            templates,
            "-o",
            folder.Path
        );

        Assert.True(result.Status == 0, result.Error);
        var sheets = Directory.GetFiles(folder.Path, "*.pdf", SearchOption.AllDirectories);
        Assert.NotEmpty(sheets);
        foreach (var page in sheets.SelectMany(Outputs.PagesOf))
        {
            Assert.DoesNotContain(MissingWording, page, StringComparison.Ordinal);
        }
    }

    /// <summary>A later version may print something else. It must then name the version that wrote it.</summary>
    [Fact]
    public void Verify_calculates_an_old_report_again()
    {
        var result = Run("verify", PathOf("starter.pdf"), "--lang", "en");

        var matches = result.Status == 0 && result.Output.Contains("The report matches", StringComparison.Ordinal);
        var namesItsVersion = result.Status == 1 && result.Output.Contains("RcReport 0.1.0", StringComparison.Ordinal);
        Assert.True(matches || namesItsVersion, result.Output + result.Error);
        Assert.DoesNotContain("cannot be calculated", result.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void Diff_compares_an_old_report_with_a_changed_project()
    {
        using var folder = new TemporaryFolder();
        var original = File.ReadAllText(PathOf("projects/starter.yaml"));
        var changed = folder.Write("starter.yaml", original.Replace("14.5 kN/m", "20 kN/m", StringComparison.Ordinal));

        var result = Run("diff", PathOf("starter.pdf"), changed, "--lang", "en");

        Assert.True(result.Status == 0, result.Error);
        Assert.Contains("14.5 kN/m → 20 kN/m", result.Output, StringComparison.Ordinal);
        Assert.Contains("Results", result.Output, StringComparison.Ordinal);
    }

    private static string PathOf(string file) => Repository.PathOf($"{Folder}/{file}");

    private static Calculation Calculate(string project) => Repository.Calculate($"{Folder}/projects/{project}.yaml");

    /// <summary>Such as "kantor" and "course/06-balok-t".</summary>
    private static IEnumerable<string> ProjectNames()
    {
        var start = $"{Folder}/projects/".Length;
        return Repository.Files($"{Folder}/projects", "*.yaml").Select(file => file[start..^".yaml".Length]);
    }

    private static void AssertNoneIsLost(string list, IEnumerable<string> found)
    {
        var promised = File.ReadAllLines(PathOf(list));
        Assert.NotEmpty(promised);
        Assert.Empty(promised.Except(found));
    }

    private static void AssertPrints(string project, ReportOptions options)
    {
        using var folder = new TemporaryFolder();
        var calculation = Calculate(project);

        Report.Write(calculation, folder["report.html"], options);

        var html = File.ReadAllText(folder["report.html"]);
        Assert.DoesNotContain(MissingWording, html, StringComparison.Ordinal);
        Assert.All(calculation.Members, member => Assert.Contains(member.Id, html, StringComparison.Ordinal));
    }

    /// <summary>Gathers paths such as ".members[].checks[].ratio".</summary>
    private static void CollectKeys(JsonElement json, string path, HashSet<string> keys)
    {
        if (json.ValueKind == JsonValueKind.Array)
        {
            foreach (var item in json.EnumerateArray())
            {
                CollectKeys(item, $"{path}[]", keys);
            }
        }
        else if (json.ValueKind == JsonValueKind.Object)
        {
            foreach (var property in json.EnumerateObject())
            {
                var key = $"{path}.{property.Name}";
                keys.Add(key);
                CollectKeys(property.Value, key, keys);
            }
        }
    }
}
