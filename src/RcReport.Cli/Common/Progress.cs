using System.Diagnostics;

namespace RcReport.Cli.Common;

/// <summary>A line that counts the members done, on a terminal, once a run has lasted long enough to wonder about.</summary>
/// <param name="terminal">Where it shows.</param>
/// <param name="line">What it says for a count.</param>
internal sealed class Progress(Terminal terminal, Func<int, string> line) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Stopwatch clock = Stopwatch.StartNew();
    private TimeSpan nextShowing = terminal.Patience;
    private int done;
    private int shownLength;

    /// <summary>Counts one more, from any thread.</summary>
    public void Advance()
    {
        lock (clock)
        {
            done++;
            if (terminal.IsWatched && clock.Elapsed >= nextShowing)
            {
                var text = line(done);
                terminal.Error.Write($"\r{text}");
                nextShowing = clock.Elapsed + Interval;
                shownLength = text.Length;
            }
        }
    }

    /// <summary>Wipes the line.</summary>
    public void Dispose()
    {
        if (shownLength > 0)
        {
            terminal.Error.Write($"\r{new string(' ', shownLength)}\r");
            shownLength = 0;
        }
    }
}
