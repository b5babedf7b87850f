using System.Diagnostics;

namespace RcReport.Benchmarks;

/// <summary>The packed tool, installed into a folder of its own and run as users run it: a cold process each time.</summary>
internal sealed class Tool : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("rcreport-benchmark-").FullName;

    public Tool()
    {
        Run("dotnet", "pack", "src/RcReport.Cli", "--output", PathOf("feed"));
        Run("dotnet", "tool", "install", "rcreport", "--source", PathOf("feed"), "--tool-path", PathOf("tool"));
    }

    public string PathOf(string name) => Path.Combine(folder, name);

    /// <summary>The median time of three runs, and their peak memory.</summary>
    public (double Seconds, double Megabytes) Measure(string command, string yaml, params string[] options)
    {
        File.WriteAllText(PathOf("job.yaml"), yaml);
        var runs = Enumerable.Range(0, 3).Select(_ => Run(PathOf("tool/rcreport"), [command, PathOf("job.yaml"), .. options])).ToList();
        return (runs.Select(run => run.Seconds).Order().ElementAt(1), runs.Max(run => run.Megabytes));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static (double Seconds, double Megabytes) Run(string program, params string[] arguments)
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

        return process.ExitCode == 0 ? (clock.Elapsed.TotalSeconds, peak / 1e6) : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} ended with status {process.ExitCode}.");
    }
}
