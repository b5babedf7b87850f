using System.Text.RegularExpressions;

namespace RcReport.Engine.Input;

/// <summary>Undoes what a word processor or a chat window does to YAML. Every character keeps its line and column, and text stays as typed.</summary>
internal static partial class Typography
{
    private const string AtValue = @"(?<=^ *(?:- +)*|: +|[\[{,] *)";

    /// <summary>The text with plain spaces, quotation marks and dashes wherever YAML needs them.</summary>
    public static string Straighten(string yaml)
    {
        var text = yaml.Replace('\u00A0', ' ').Replace('\u202F', ' ');
        return text.AsSpan().ContainsAny("“‘–`") ? Pieces().Replace(text, Straightened) : text;
    }

    private static string Straightened(Match piece)
    {
        if (piece.Groups["kept"].Success)
        {
            return piece.Value;
        }

        return piece.Value switch
        {
            ['“', .. var inside, _] => $"\"{inside}\"",
            ['‘', .. var inside, _] => $"'{inside}'",
            ['`', .. var rest] => $"#{rest}",
            _ => piece.Value.Replace('–', '-'),
        };
    }

    // Kept: a block of text, a plain value, a comment and a straight quotation. Changed: a curly quotation, a code fence and a dash that starts an item.
    [GeneratedRegex(
        @"(?<kept>^(?<indent> *)(?:- +)*\w+: +[|>].*\n(?:\k<indent> .*\n?|\r?\n)*|^ *(?:- +)*\w+: +[^\s\[{""'“‘&].*|(?<!\S)#.*|(?=[""'])"
            + AtValue
            + @"(?:""(?:[^""\\]|\\.)*""|'[^']*'))"
            + "|(?=[“‘])"
            + AtValue
            + @"(?:“[^“”""\\\n]*”|‘[^‘’'\n]*’)(?= *(?:\r?$|[,\]}#:]))|^```|^ *– ",
        RegexOptions.Multiline
    )]
    private static partial Regex Pieces();
}
