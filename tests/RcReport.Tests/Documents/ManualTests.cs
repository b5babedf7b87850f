using System.Text.RegularExpressions;

namespace RcReport.Tests.Documents;

public partial class ManualTests
{
    public static TheoryData<string> Examples => [.. Repository.Files("projects", "*.yaml")];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_example_passes_unless_it_is_meant_to_fail(string project) =>
        Assert.All(Repository.Calculate(project).Members, member => Assert.Equal(member.Result.Identity.Expected ?? Status.Pass, member.Status));

    [Fact]
    public void Every_project_in_the_manual_passes()
    {
        var projects = Repository.Files("docs", "*.md").Append("README.md").SelectMany(page => WholeProject().Matches(File.ReadAllText(Repository.PathOf(page)))).ToList();
        Assert.NotEmpty(projects);
        Assert.All(projects, project => Assert.Equal(Status.Pass, Project.Parse(project.Groups[1].Value).Calculate().Status));
    }

    [GeneratedRegex("```yaml\n(format: 1.*?)```", RegexOptions.Singleline)]
    private static partial Regex WholeProject();
}
