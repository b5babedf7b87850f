using System.Diagnostics;

namespace RcReport.Tests;

/// <summary>A test that another program must read our files for. It skips, visibly, where that program is not on the path.</summary>
internal sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(string program) =>
        Skip = OtherProgram.Find(program) is null ? $"{program} is not installed." : null;
}

internal static class OtherProgram
{
    public static string? Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .SelectMany(folder => new[] { Path.Combine(folder, program), Path.Combine(folder, $"{program}.exe") })
            .FirstOrDefault(File.Exists);

    /// <summary>Returns what it prints, and fails the test unless it succeeds.</summary>
    public static string Run(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(Find(program)!, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(TimeSpan.FromMinutes(3)))
        {
            process.Kill(entireProcessTree: true);
        }

        Assert.True(process.ExitCode == 0, $"{program} ended with status {process.ExitCode}: {errors.Result}");
        return output.Result;
    }
}
