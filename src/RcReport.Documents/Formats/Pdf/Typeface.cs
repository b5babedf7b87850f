using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>A character's number in its font, and its advance in ems.</summary>
internal sealed record Glyph(int Index, double Advance);

/// <summary>One font. PDFsharp is asked about each character once, and by one thread at a time.</summary>
internal sealed class Typeface(string name)
{
    /// <summary>The size at which characters are measured, in points.</summary>
    private const double Em = 1000;
    private const int BlockLength = 256;

    private static readonly XGraphics Ruler = XGraphics.CreateMeasureContext(
        new(Em, Em),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );

    /// <summary>The characters measured so far, by their high byte and then their low one.</summary>
    private readonly Glyph?[]?[] blocks = new Glyph[]?[BlockLength];

    /// <summary>Held while PDFsharp uses a font, since its fonts are shared by all documents.</summary>
    public static Lock Gate { get; } = new();

    public string Name => name;

    /// <summary>What a page calls the font.</summary>
    public string Key { get; } = KeyOf(name);

    public XFont Font => field ??= new(name, Em, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode));

    public Glyph GlyphOf(char character) =>
        blocks[character / BlockLength]?[character % BlockLength] ?? Measure(character);

    /// <summary>The width of a text, in ems.</summary>
    public double Width(string text)
    {
        var width = 0.0;
        foreach (var character in text)
        {
            width += GlyphOf(character).Advance;
        }

        return width;
    }

    private static string KeyOf(string name) =>
        "/"
        + name.Replace("KaTeX_", "", StringComparison.Ordinal).Replace("LiberationSans-", "", StringComparison.Ordinal);

    private Glyph Measure(char character)
    {
        lock (Gate)
        {
            var index = GlyphHelper.GlyphIndexFromCodePoint(character, Font);
            var advance = Ruler.MeasureString(character.ToString(), Font).Width / Em;
            var glyph = new Glyph(index, advance);
            var block = blocks[character / BlockLength] ??= new Glyph[BlockLength];
            block[character % BlockLength] = glyph;
            return glyph;
        }
    }
}
