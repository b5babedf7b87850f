namespace RcReport.Documents.Formats.Pdf;

/// <summary>
/// The bytes of a page's content stream. Every number on every page passes through here, so no string is made on the way.
/// </summary>
internal sealed class Operators
{
    private const int DigitsPerGlyph = 4;

    private byte[] bytes = new byte[4096];
    private int length;

    /// <summary>Compresses what has been written, and starts afresh.</summary>
    public byte[] Packed()
    {
        var packed = Deflated.Of(bytes.AsMemory(0, length));
        length = 0;
        return packed;
    }

    /// <summary>Writes an operator or a name, in ASCII.</summary>
    public Operators Word(string word)
    {
        var room = Reserve(word.Length + 1);
        for (var i = 0; i < word.Length; i++)
        {
            room[i] = (byte)word[i];
        }

        room[^1] = (byte)' ';
        return this;
    }

    /// <summary>Writes a number to three decimals, with no trailing zeros.</summary>
    public Operators Number(double value)
    {
        var thousandths = checked((long)Math.Round(Math.Abs(value) * 1000));

        // The text is built from its end. Place 0 holds the units, and place -1 the tenths.
        Span<byte> text = stackalloc byte[24];
        var start = text.Length;
        text[--start] = (byte)' ';
        var rest = thousandths;
        for (var place = -3; place <= 0 || rest > 0; place++)
        {
            var digit = rest % 10;
            var hasDecimals = start < text.Length - 1;
            if (place == 0 && hasDecimals)
            {
                text[--start] = (byte)'.';
            }

            if (place >= 0 || hasDecimals || digit != 0)
            {
                text[--start] = (byte)('0' + digit);
            }

            rest /= 10;
        }

        if (value < 0 && thousandths > 0)
        {
            text[--start] = (byte)'-';
        }

        text[start..].CopyTo(Reserve(text.Length - start));
        return this;
    }

    /// <summary>Writes a text as glyph numbers in hexadecimal, and notes that the font must embed them.</summary>
    public Operators Glyphs(string text, FontUse font)
    {
        var hexadecimal = "0123456789ABCDEF"u8;
        var room = Reserve((DigitsPerGlyph * text.Length) + 2);
        room[0] = (byte)'<';
        room[^1] = (byte)'>';
        for (var i = 0; i < text.Length; i++)
        {
            var index = font.Face.GlyphOf(text[i]).Index;
            var digits = room.Slice(1 + (DigitsPerGlyph * i), DigitsPerGlyph);
            digits[0] = hexadecimal[index >> 12];
            digits[1] = hexadecimal[(index >> 8) & 15];
            digits[2] = hexadecimal[(index >> 4) & 15];
            digits[3] = hexadecimal[index & 15];

            // Threads share the array, and reading it is cheaper than writing it.
            if (!font.Characters[text[i]])
            {
                font.Characters[text[i]] = true;
            }
        }

        return this;
    }

    /// <summary>Lengthens the stream, and returns the new bytes to be filled.</summary>
    private Span<byte> Reserve(int count)
    {
        var start = length;
        length += count;
        if (length > bytes.Length)
        {
            Array.Resize(ref bytes, 2 * length);
        }

        return bytes.AsSpan(start, count);
    }
}
