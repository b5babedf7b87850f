using System.Text;

namespace RcReport.Documents.Cad;

/// <summary>Keeps text as text in CAD programs, which read codes in it.</summary>
internal static class CadText
{
    /// <summary>A value in the file holds 255 bytes.</summary>
    private const int MaximumValueLength = 240;

    /// <summary>The encoding of the file: Windows Latin 1.</summary>
    public static Encoding CodePage { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// A text as lines. A second language starts a line of its own.
    /// Control characters, which have no shape, become spaces.
    /// </summary>
    public static List<string> Lines(Text text, int maximumLength = int.MaxValue)
    {
        var plain = new Text(text.Stacked).ToString().ReplaceLineEndings("\n");
        List<string> lines = [];
        foreach (var line in plain.Split('\n'))
        {
            var printable = string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter));
            lines.AddRange(Wrapped(printable, maximumLength));
        }

        return lines;
    }

    /// <summary>
    /// Cuts a line wherever a code such as %%d or \U+0041 would start. Programs disagree on how these are escaped,
    /// but none reads a code across two entities.
    /// </summary>
    public static List<string> Pieces(string line)
    {
        List<string> pieces = [""];
        foreach (var rune in line.EnumerateRunes())
        {
            var letter = rune.ToString();
            var piece = pieces[^1];
            var startsCode = piece.EndsWith('\\') || (piece.EndsWith('%') && letter is ("%" or "<"));
            if (startsCode || Encoded(piece).Length > MaximumValueLength)
            {
                pieces.Add("");
            }

            pieces[^1] += letter;
        }

        return pieces;
    }

    /// <summary>
    /// A piece as the file spells it. Characters outside the code page go by number.
    /// A caret starts a control character unless a space follows.
    /// </summary>
    public static string Encoded(string piece) => string.Concat(piece.Select(Encoded));

    private static string Encoded(char letter) =>
        letter switch
        {
            '^' => "^ ",
            '−' => "-",
            > '\u00FF' when !IsInCodePage(letter) => FormattableString.Invariant($"\\U+{(int)letter:X4}"),
            _ => letter.ToString(),
        };

    private static bool IsInCodePage(char letter) => CodePage.GetChars(CodePage.GetBytes([letter]))[0] == letter;

    private static IEnumerable<string> Wrapped(string line, int maximumLength)
    {
        while (line.Length > maximumLength)
        {
            var space = line.LastIndexOf(' ', maximumLength);
            if (space <= 0)
            {
                break;
            }

            yield return line[..space];
            line = line[(space + 1)..];
        }

        yield return line;
    }
}
