using RcReport.Cli;
using RcReport.Cli.Common;

namespace RcReport.Tests.Cli;

public sealed class StarterTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> Commands =>
        ["serve", "new", "build", "check", "explain", "exercise", "verify", "diff", "schema", "templates"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("--lang", "id")]
    [InlineData("--lang", "en")]
    [InlineData("laboratorium")]
    [InlineData("gedung")]
    public void A_new_project_passes_points_to_its_schema_and_is_never_overwritten(params string[] arguments)
    {
        Assert.Equal(
            (0, 0),
            (
                Run(["new", .. arguments, "-o", folder["a.yaml"]]).Status,
                Run("build", folder["a.yaml"], "--style", "summary").Status
            )
        );
        Assert.Equal(
            Run("schema").Output,
            File.ReadAllText(folder[File.ReadLines(folder["a.yaml"]).First().Split("$schema=")[1]])
        );

        folder.Write("a.yaml", "mine");
        Assert.Equal(
            (2, "mine"),
            (Run(["new", .. arguments, "-o", folder["a.yaml"]]).Status, File.ReadAllText(folder["a.yaml"]))
        );
    }

    [Theory]
    [InlineData("id")]
    [InlineData("en")]
    public void The_starter_s_own_bars_pass_too(string language) =>
        Assert.Equal(
            Status.Pass,
            Project
                .Parse(
                    Examples
                        .Starter(language)
                        .Text.Replace("# bars", "bars", StringComparison.Ordinal)
                        .Replace("# stirrups", "stirrups", StringComparison.Ordinal)
                )
                .Calculate()
                .Status
        );

    [Theory]
    [MemberData(nameof(Commands))]
    public void Each_command_s_help_has_an_example(string command) =>
        Assert.Contains($"Example: rcreport {command} ", Run(command, "--help").Output, StringComparison.Ordinal);

    [Fact]
    public async Task Watching_builds_again_when_a_named_file_appears_or_changes()
    {
        var file = folder.Write(
            "a.yaml",
            $"format: 1\ncode: {Sni2019}\ndefaults: {{ concrete: 25, steel: 400, section: 300x600 }}\nimports: [{{ file: t.csv }}]"
        );
        using var stop = new CancellationTokenSource();
        var watching = Task.Factory.StartNew(
            () =>
                CommandLine.Run(
                    ["build", file, "--watch", "-o", folder["a.html"]],
                    new(Stream.Null, TextWriter.Null) { Stop = stop.Token }
                ),
            TaskCreationOptions.LongRunning
        );
        foreach (var id in new[] { "First", "Second" })
        {
            await Task.Delay(500);
            folder.Write("t.csv", $"id;Mu (kNm)\n{id};100");
            Assert.True(
                SpinWait.SpinUntil(
                    () =>
                        File.Exists(folder["a.html"])
                        && File.ReadAllText(folder["a.html"]).Contains($">{id}<", StringComparison.Ordinal),
                    TimeSpan.FromMinutes(1)
                )
            );
        }

        await stop.CancelAsync();
        Assert.Equal(0, await watching);
    }
}
