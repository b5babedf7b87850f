using System.Diagnostics;

namespace RcReport.Cli;

/// <summary>A line that counts the members done, on a terminal, once a run has lasted long enough to wonder about.</summary>
internal sealed class Progress(Terminal terminal, Func<int, string> line) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan due = terminal.Patience;
    private int done;
    private int shownLength;

    public void Advance()
    {
        lock (clock)
        {
            done++;
            if (terminal.IsWatched && clock.Elapsed >= due)
            {
                var text = line(done);
                terminal.Error.Write($"\r{text}");
                (due, shownLength) = (clock.Elapsed + Interval, text.Length);
            }
        }
    }

    public void Dispose()
    {
        if (shownLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', shownLength)}\r");
            shownLength = 0;
        }
    }
}
