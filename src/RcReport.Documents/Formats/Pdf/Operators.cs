namespace RcReport.Documents.Formats.Pdf;

/// <summary>The bytes of a page's content stream.</summary>
internal sealed class Operators
{
    private byte[] bytes = new byte[1 << 12];
    private int length;

    public byte[] Packed()
    {
        var packed = Deflated.Of(bytes.AsMemory(0, length));
        length = 0;
        return packed;
    }

    /// <summary>An operator or a name, in ASCII.</summary>
    public Operators Word(string word)
    {
        var room = Room(word.Length + 1);
        for (var i = 0; i < word.Length; i++)
        {
            room[i] = (byte)word[i];
        }

        room[^1] = (byte)' ';
        return this;
    }

    /// <summary>To three decimals.</summary>
    public Operators Number(double value)
    {
        Span<byte> text = stackalloc byte[24];
        var (rest, at) = (checked((long)Math.Round(Math.Abs(value) * 1000)), text.Length);
        var isNegative = value < 0 && rest > 0;
        text[--at] = (byte)' ';
        for (var place = -3; place <= 0 || rest > 0; place++, rest /= 10)
        {
            var hasDecimals = at < text.Length - 1;
            if (place == 0 && hasDecimals)
            {
                text[--at] = (byte)'.';
            }

            if (place >= 0 || hasDecimals || rest % 10 != 0)
            {
                text[--at] = (byte)('0' + (rest % 10));
            }
        }

        if (isNegative)
        {
            text[--at] = (byte)'-';
        }

        text[at..].CopyTo(Room(text.Length - at));
        return this;
    }

    /// <summary>A string of glyph numbers.</summary>
    public Operators Glyphs(string text, FontUse font)
    {
        var digits = "0123456789ABCDEF"u8;
        var room = Room((4 * text.Length) + 2);
        (room[0], room[^1]) = ((byte)'<', (byte)'>');
        for (var i = 0; i < text.Length; i++)
        {
            var index = font.Face.GlyphOf(text[i]).Index;
            (room[(4 * i) + 1], room[(4 * i) + 2], room[(4 * i) + 3], room[(4 * i) + 4]) = (
                digits[index >> 12],
                digits[(index >> 8) & 15],
                digits[(index >> 4) & 15],
                digits[index & 15]
            );
            if (!font.Characters[text[i]])
            {
                font.Characters[text[i]] = true;
            }
        }

        return this;
    }

    private Span<byte> Room(int count)
    {
        if (length + count > bytes.Length)
        {
            Array.Resize(ref bytes, 2 * (length + count));
        }

        return bytes.AsSpan((length += count) - count, count);
    }
}
