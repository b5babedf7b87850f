using System.Text.RegularExpressions;

namespace RcReport.Tests.Documents;

public partial class ManualTests
{
    public static TheoryData<string> Examples => [.. Repository.Files("projects", "*.yaml")];

    private static IEnumerable<string> Pages => Repository.Files("docs", "*.md").Concat(["README.md", "README.id.md"]);

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_passes_unless_it_is_meant_to_fail(string project) =>
        Assert.All(Repository.Calculate(project).Members, member =>
            Assert.Equal(member.Result.Identity.Expected ?? Status.Pass, member.Status)
        );

    [Fact]
    public void Every_project_in_the_manual_passes()
    {
        var projects = Pages
            .SelectMany(page => WholeProject().Matches(File.ReadAllText(Repository.PathOf(page))))
            .ToList();
        Assert.NotEmpty(projects);
        Assert.All(projects, project =>
            Assert.Equal(Status.Pass, Project.Parse(project.Groups[1].Value).Calculate().Status)
        );
    }

    [Fact]
    public void The_tutorial_s_commands_run_on_its_project()
    {
        using var folder = new TemporaryFolder();
        var page = File.ReadAllText(Repository.PathOf("docs/tutorial.id.md"));
        folder.Write("proyek.yaml", WholeProject().Match(page).Groups[1].Value);
        var commands = Command()
            .Matches(page)
            .Select(line => line.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .ToList();

        Assert.NotEmpty(commands);
        Assert.All(commands, words =>
            Assert.Equal(
                0,
                Run([
                    .. words.Select(word => word.StartsWith("proyek.", StringComparison.Ordinal) ? folder[word] : word),
                ]).Status
            )
        );
    }

    [Fact]
    public void Every_command_in_the_manual_is_understood() =>
        Assert.All(
            Pages
                .Where(page => page != "docs/commands.md")
                .SelectMany(page => Command().Matches(File.ReadAllText(Repository.PathOf(page)))),
            line =>
                Assert.Empty(
                    RcReport
                        .Cli.CommandLine.Parse(
                            line.Groups[1].Value.Split(' ', StringSplitOptions.RemoveEmptyEntries),
                            new(Stream.Null, TextWriter.Null)
                        )
                        .Errors
                )
        );

    [Fact]
    public void Every_link_leads_somewhere() =>
        Assert.All(Pages, page =>
            Assert.All(Link().Matches(File.ReadAllText(Repository.PathOf(page))), link =>
                Assert.True(
                    Path.Exists(Repository.PathOf(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value))),
                    link.Value
                )
            )
        );

    [Fact]
    public void Every_package_that_ships_is_in_the_list_of_licences()
    {
        var (list, packages) = (
            File.ReadAllText(Repository.PathOf("THIRD-PARTY.md")),
            System.Text.Json.Nodes.JsonNode.Parse(
                File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "rcreport.deps.json"))
            )!["libraries"]!.AsObject()
        );

        Assert.All(packages.Where(package => (string?)package.Value!["type"] == "package"), package =>
            Assert.Contains(package.Key.Split('/')[0], list, StringComparison.Ordinal)
        );
    }

    [GeneratedRegex(@"^rcreport ([^#\n]*)", RegexOptions.Multiline)]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https:|#)([^)#]*)")]
    private static partial Regex Link();

    [GeneratedRegex("```yaml\n(format: 1.*?)```", RegexOptions.Singleline)]
    private static partial Regex WholeProject();
}
