namespace RcReport.Cli.Common;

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

    /// <summary>A text with spaces for its control characters, since one in a name must not reach the terminal.</summary>
    public static string Printable(object text)
    {
        var characters = text.ToString()!.ToCharArray();
        return new string(Array.ConvertAll(characters, character => char.IsControl(character) ? ' ' : character));
    }

    public StreamWriter OpenOutput() => new(Output, leaveOpen: true) { NewLine = "\n" };
}
