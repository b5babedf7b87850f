using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace RcReport.Documents.Formats.Tags;

/// <summary>
/// XML or HTML, written as an interpolated string. Only the literal parts are tags: a string in a hole is escaped,
/// and a string does not convert to markup, so a user's text stays text.
/// The compiler calls <c>AppendLiteral</c> for each literal part, and <c>AppendFormatted</c> for each hole.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private const int UsualHoleLength = 8;

    private readonly StringBuilder? text = new(literalLength + (UsualHoleLength * formattedCount));

    public static Markup None => default;

    public static Markup Join(IEnumerable<Markup> parts) => $"{parts}";

    /// <summary>The parts in turn, with a separator between each and the next.</summary>
    public static Markup Join(Markup separator, IEnumerable<Markup> parts) =>
        Join(parts.SelectMany(part => new[] { separator, part }).Skip(1));

    public void AppendLiteral(string tags) => text!.Append(tags);

    public void AppendFormatted(Markup markup) => text!.Append(markup.text);

    public void AppendFormatted(IEnumerable<Markup> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    public void AppendFormatted(int number) => text!.Append(CultureInfo.InvariantCulture, $"{number}");

    /// <summary>To two decimals, which in points is finer than any printer.</summary>
    public void AppendFormatted(double number) =>
        text!.Append(CultureInfo.InvariantCulture, $"{(decimal)Math.Round(number * 100) / 100}");

    /// <summary>As six hexadecimal digits.</summary>
    public void AppendFormatted(Colour colour) =>
        text!.Append(CultureInfo.InvariantCulture, $"{colour.Red:X2}{colour.Green:X2}{colour.Blue:X2}");

    /// <summary>As text, in which no character is read as a tag.</summary>
    public void AppendFormatted(string? value)
    {
        foreach (var character in (value ?? "").EnumerateRunes())
        {
            if (SubstituteFor(character) is { } substitute)
            {
                text!.Append(substitute);
            }
            else if (character.IsBmp)
            {
                text!.Append((char)character.Value);
            }
            else
            {
                text!.Append(character.ToString());
            }
        }
    }

    public override string ToString() => text?.ToString() ?? "";

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(ToString());

    /// <summary>
    /// Null for a character that stands for itself.
    /// XML cannot hold most control characters, so each becomes a space, as in the PDF.
    /// </summary>
    private static string? SubstituteFor(Rune character) =>
        character.Value switch
        {
            '<' => "&lt;",
            '>' => "&gt;",
            '&' => "&amp;",
            '"' => "&quot;",
            0xFFFE or 0xFFFF => "\uFFFD",
            _ when Rune.IsControl(character) => " ",
            _ => null,
        };
}
