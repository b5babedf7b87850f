using System.Diagnostics;
using RcReport.Cli;
using RcReport.Cli.Common;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Working;
using RcReport.Tests.Imports;

namespace RcReport.Tests.Cli;

/// <summary>Long runs, and runs that end badly.</summary>
public sealed class SafetyTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Any_number_of_threads_gives_the_same_bytes()
    {
        // Enough members that their steps are dropped and worked again.
        var file = Many(102);
        byte[] Build(string processors)
        {
            using var process = Start(
                ["build", file, "--style", "summary"],
                ("DOTNET_PROCESSOR_COUNT", processors),
                ("SOURCE_DATE_EPOCH", "0")
            );
            process.WaitForExit();
            return File.ReadAllBytes(folder["a.pdf"]);
        }

        Assert.Equal(Build("1"), Build("7"));
    }

    [Fact]
    public void A_member_that_is_worked_again_has_the_same_steps()
    {
        var project = Project.Load(Many(102));

        Assert.Equal(
            JsonOf(project.Calculate(new() { Only = ["B7"] })).GetProperty("members")[0].ToString(),
            JsonOf(project.Calculate()).GetProperty("members")[7].ToString()
        );
    }

    [Theory]
    [InlineData(true, "Calculating: 1 of 3.*Printing: 1 of 3.*\r +\r$")]
    [InlineData(false, "^$")]
    public void Progress_shows_on_a_terminal_alone(bool isWatched, string pattern)
    {
        using var error = new StringWriter();
        CommandLine.Run(
            ["build", Many(3)],
            new(Stream.Null, error) { IsWatched = isWatched, Patience = TimeSpan.Zero }
        );

        Assert.Matches(pattern, error.ToString());
    }

    [Needs("kill")]
    public void An_interrupted_build_leaves_the_earlier_report_and_no_litter()
    {
        folder.Write("a.pdf", "earlier");
        using var process = Start(["build", Many(5000)]);
        Thread.Sleep(1000);
        OtherProgram.Run("kill", $"{process.Id}");
        process.WaitForExit();

        Assert.Equal(("earlier", 2), (File.ReadAllText(folder["a.pdf"]), Directory.GetFiles(folder.Path).Length));
        Assert.NotEqual(0, process.ExitCode);
    }

    [Fact]
    public void A_report_that_cannot_be_replaced_leaves_no_litter()
    {
        Directory.CreateDirectory(folder["a.pdf"]);

        Assert.Equal((2, 1), (Run("build", Many(1)).Status, Directory.GetFiles(folder.Path).Length));
    }

    [Theory]
    [InlineData(28, "cli.disk_full")]
    [InlineData(unchecked((int)0x80070070), "cli.disk_full")]
    [InlineData(unchecked((int)0x80070020), "cli.busy")]
    public void A_full_disk_and_a_report_open_in_a_viewer_are_named(int code, string cause) =>
        Assert.Equal(
            cause,
            (
                (Message)
                    Assert
                        .Throws<Refusal>(() => Refusal.Writing<bool>("a.pdf", () => throw new IOException("", code)))
                        .Reason.Arguments[1]
            ).Key
        );

    [Fact]
    public void An_output_never_overwrites_a_table_that_was_read()
    {
        Workbook.Write(
            folder["t.xlsx"],
            (
                "Beams",
                [
                    ["id", "section", "Mu (kNm)"],
                    ["B1", "300x600", "100"],
                ]
            )
        );
        var before = File.ReadAllBytes(folder["t.xlsx"]);

        Assert.Equal(
            2,
            Run(
                "build",
                folder.Write("a.yaml", Yaml("section: 300x600, spans: [5 m]") + @"imports: [{ file: .\t.xlsx }]"),
                "-o",
                folder["t.xlsx"]
            ).Status
        );
        Assert.Equal(before, File.ReadAllBytes(folder["t.xlsx"]));
    }

    [Fact]
    public void A_fault_names_its_member_and_has_a_status_of_its_own()
    {
        var project = Project.Load(Many(3));
        var members = (List<IMember>)project.File.Members;
        members[1] = (Beam)members[1] with { Steel = null! };
        using var error = new StringWriter();

        Assert.Equal(
            ExitStatus.Fault,
            new Job(new(Stream.Null, error)) { Language = "en" }.Run(job =>
                job.Calculate(project).Status == Status.Pass ? ExitStatus.Pass : ExitStatus.Fail
            )
        );
        Assert.StartsWith("B1: a fault in RcReport itself", error.ToString(), StringComparison.Ordinal);
    }

    private static Process Start(string[] arguments, params (string Name, string Value)[] variables)
    {
        var start = new ProcessStartInfo(
            OtherProgram.Find("dotnet")!,
            [typeof(CommandLine).Assembly.Location, .. arguments]
        )
        {
            RedirectStandardOutput = true,
        };
        Array.ForEach(variables, variable => start.Environment[variable.Name] = variable.Value);
        return Process.Start(start)!;
    }

    private string Many(int count) =>
        folder.Write(
            "a.yaml",
            $"format: 1\ncode: {Sni2019}\nlanguage: en\ndefaults: {{ concrete: 25, steel: 400, section: 300x600 }}\nbeams:\n"
                + string.Concat(
                    Enumerable
                        .Range(0, count)
                        .Select(i =>
                            $"  - {{ id: B{i}, spans: [{500 + (i % 150)} cm], loads: [{{ case: L, uniform: {5 + (i % 17)} kN/m }}] }}\n"
                        )
                )
        );
}
