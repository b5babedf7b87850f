using System.Diagnostics;

namespace RcReport.Benchmarks;

/// <param name="Seconds">From the start of the process to its end.</param>
/// <param name="Megabytes">The peak of its memory.</param>
/// <param name="SomeFail">The work was all done, and not every member passed.</param>
internal sealed record Timing(double Seconds, double Megabytes, bool SomeFail = false);

/// <summary>The packed tool, installed into a folder of its own and run as users run it: a cold process each time.</summary>
internal sealed class Tool : IDisposable
{
    /// <summary>The tool's exit status where a check fails.</summary>
    private const int CheckFailed = 1;

    private readonly string folder = Directory.CreateTempSubdirectory("rcreport-benchmark-").FullName;

    public Tool()
    {
        Run("dotnet", ["pack", "src/RcReport.Cli", "--output", PathOf("feed")]);
        Run("dotnet", ["tool", "install", "rcreport", "--source", PathOf("feed"), "--tool-path", PathOf("tool")]);
    }

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>Of the report that was built last.</summary>
    public int Pages => File.ReadAllBytes(PathOf("job.pdf")).AsSpan().Count("/MediaBox"u8);

    public Timing Measure(string command, string yaml, int runs = 3, params string[] options)
    {
        File.WriteAllText(PathOf("job.yaml"), yaml);
        return Repeat(runs, PathOf("tool/rcreport"), [command, PathOf("job.yaml"), .. options]);
    }

    /// <summary>Builds the report of a project where it lies, with the files beside it.</summary>
    public Timing Build(string project, int runs = 5) =>
        Repeat(runs, PathOf("tool/rcreport"), ["build", project, "--output", PathOf("job.pdf")]);

    public Timing Baseline(int formulas, int runs) =>
        Repeat(runs, Environment.ProcessPath!, ["baseline", $"{formulas}", PathOf("baseline.pdf")]);

    /// <summary>The median of twenty changes of height on the live page.</summary>
    public async Task<Timing> Edit(string yaml, string chromium)
    {
        await File.WriteAllTextAsync(PathOf("job.yaml"), yaml);
        using var server = Process.Start(
            new ProcessStartInfo(
                PathOf("tool/rcreport"),
                ["serve", PathOf("job.yaml"), "--port", "0", "--no-browser", "--lang", "en"]
            )
            {
                RedirectStandardOutput = true,
            }
        )!;
        try
        {
            var address = (await server.StandardOutput.ReadLineAsync())!
                .Split(' ')
                .Single(word => word.StartsWith("http", StringComparison.Ordinal));
            var times = await LivePage.TimeEdits(chromium, address);
            return new(times.Order().ElementAt(times.Count / 2), server.PeakWorkingSet64 / 1e6);
        }
        finally
        {
            server.Kill();
        }
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <summary>The median time, and the peak memory.</summary>
    private static Timing Repeat(int count, string program, string[] arguments)
    {
        var runs = Enumerable.Range(0, count).Select(_ => Run(program, arguments)).ToList();
        var median = runs.OrderBy(run => run.Seconds).ElementAt(count / 2);
        return median with { Megabytes = runs.Max(run => run.Megabytes) };
    }

    private static Timing Run(string program, string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        process.BeginOutputReadLine();
        while (!process.WaitForExit(10))
        {
            // The peak can be read only while the process lives.
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                break;
            }
        }

        var someFail = process.ExitCode == CheckFailed && Path.GetFileName(program) == "rcreport";
        return process.ExitCode == 0 || someFail
            ? new(clock.Elapsed.TotalSeconds, peak / 1e6, someFail)
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} ended with status {process.ExitCode}."
            );
    }
}
