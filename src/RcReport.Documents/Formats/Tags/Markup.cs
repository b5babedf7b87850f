using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace RcReport.Documents.Formats.Tags;

/// <summary>
/// XML or HTML, written as an interpolated string. Only the literal parts are tags: a string in a hole is escaped,
/// and a string does not convert to markup, so a user's text stays text.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder? text = new(literalLength + (8 * formattedCount));

    public static Markup None => default;

    public static Markup Join(IEnumerable<Markup> parts) => $"{parts}";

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

    public void AppendFormatted(Colour colour) =>
        text!.Append(CultureInfo.InvariantCulture, $"{colour.Red:X2}{colour.Green:X2}{colour.Blue:X2}");

    /// <summary>XML cannot hold most control characters, so each becomes a space, as in the PDF.</summary>
    public void AppendFormatted(string? value)
    {
        foreach (var character in (value ?? "").EnumerateRunes())
        {
            _ = character.Value switch
            {
                '<' => text!.Append("&lt;"),
                '>' => text!.Append("&gt;"),
                '&' => text!.Append("&amp;"),
                '"' => text!.Append("&quot;"),
                0xFFFE or 0xFFFF => text!.Append('\uFFFD'),
                _ when Rune.IsControl(character) => text!.Append(' '),
                _ when character.IsBmp => text!.Append((char)character.Value),
                _ => text!.Append(character.ToString()),
            };
        }
    }

    public override string ToString() => text?.ToString() ?? "";

    public byte[] ToBytes() => Encoding.UTF8.GetBytes(ToString());
}
