namespace RcReport.Cli;

/// <summary>What a command takes from the process that runs it.</summary>
/// <param name="Output">Standard output, written in UTF-8.</param>
/// <param name="Error">Standard error.</param>
/// <param name="Width">The terminal's width; null in a pipe.</param>
/// <param name="SourceDateEpoch">The time to stamp reports with, in seconds since 1970; null for now.</param>
internal sealed record Terminal(Stream Output, TextWriter Error, int? Width = null, string? SourceDateEpoch = null)
{
    /// <summary>Someone is watching standard error, so a long run shows its progress there.</summary>
    public bool IsWatched { get; init; }

    /// <summary>How long a run lasts before its progress shows.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(0.7);

    public bool HasColour { get; init; }

    /// <summary>Ends a command that would run until it is interrupted.</summary>
    public CancellationToken Stop { get; init; }

    // A control character in a name must not reach the terminal.
    public static string Printable(object text) =>
        new(Array.ConvertAll(text.ToString()!.ToCharArray(), character => char.IsControl(character) ? ' ' : character));

    public StreamWriter OpenOutput() => new(Output, leaveOpen: true) { NewLine = "\n" };
}

internal enum ExitStatus
{
    Pass = 0,

    /// <summary>A check fails, or a member is incomplete.</summary>
    Fail = 1,

    /// <summary>Bad input, bad usage, or a file that cannot be read or written.</summary>
    Refused = 2,

    /// <summary>A fault of the program itself.</summary>
    Fault = 3,
}
