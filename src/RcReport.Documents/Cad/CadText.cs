using System.Text;

namespace RcReport.Documents.Cad;

/// <summary>Keeps text as text in a format that reads codes in it.</summary>
internal static class CadText
{
    /// <summary>A value holds 255 bytes.</summary>
    private const int LongestValue = 240;

    public static Encoding CodePage { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>A second language starts a line of its own. Control characters, which have no shape, become spaces.</summary>
    public static List<string> Lines(Text text, int longest = int.MaxValue) =>
        [
            .. new Text(text.Stacked)
                .ToString()
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Select(line => string.Concat(line.Select(letter => char.IsControl(letter) ? ' ' : letter)))
                .SelectMany(line => Wrapped(line, longest)),
        ];

    /// <summary>
    /// Cuts a line wherever a code such as %%d or \U+0041 would start. Programs disagree on how these are escaped,
    /// but none reads a code across two entities.
    /// </summary>
    public static List<string> Pieces(string line)
    {
        List<string> pieces = [""];
        foreach (var letter in line.EnumerateRunes().Select(rune => rune.ToString()))
        {
            if (
                pieces[^1].EndsWith('\\')
                || (pieces[^1].EndsWith('%') && letter is ("%" or "<"))
                || Encoded(pieces[^1]).Length > LongestValue
            )
            {
                pieces.Add("");
            }

            pieces[^1] += letter;
        }

        return pieces;
    }

    /// <summary>Characters outside the code page go by number. A caret starts a control character unless a space follows.</summary>
    public static string Encoded(string piece) =>
        string.Concat(
            piece.Select(letter =>
                letter switch
                {
                    '^' => "^ ",
                    '−' => "-",
                    > '\u00FF' when CodePage.GetChars(CodePage.GetBytes([letter]))[0] != letter =>
                        FormattableString.Invariant($"\\U+{(int)letter:X4}"),
                    _ => letter.ToString(),
                }
            )
        );

    private static IEnumerable<string> Wrapped(string line, int longest)
    {
        while (line.Length > longest && line.LastIndexOf(' ', longest) is > 0 and var space)
        {
            yield return line[..space];
            line = line[(space + 1)..];
        }

        yield return line;
    }
}
