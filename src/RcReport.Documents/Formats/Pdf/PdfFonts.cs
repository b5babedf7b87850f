using System.Collections.Concurrent;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>The built-in fonts. The machine's own are never used, so a report is the same everywhere.</summary>
internal sealed class PdfFonts : IFontResolver, IFontMetrics
{
    private readonly ConcurrentDictionary<string, Typeface> faces = [];

    private PdfFonts()
    {
        // A host program may have its own resolver; PDFsharp then asks this one for what that lacks.
        if (GlobalFontSettings.FontResolver is null)
        {
            GlobalFontSettings.FontResolver = this;
        }
        else
        {
            GlobalFontSettings.FallbackFontResolver = this;
        }
    }

    public static PdfFonts Shared { get; } = new();

    public Typeface this[string name] => faces.GetOrAdd(name, static name => new(name));

    public double Width(string text, string font, double size) => this[font].Width(text) * size;

    public bool Has(Rune character, string font) =>
        character.IsBmp && this[font].GlyphOf((char)character.Value).Index != 0;

    public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) =>
        Resources.Names.Contains($"fonts/{familyName}.ttf") ? new(familyName) : null;

    public byte[] GetFont(string faceName) => Resources.Bytes($"fonts/{faceName}.ttf");
}

/// <summary>A character's number in its font, and its advance in ems.</summary>
internal sealed record Glyph(int Index, double Advance);

/// <summary>One font. PDFsharp is asked about each character once, and by one thread at a time.</summary>
internal sealed class Typeface(string name)
{
    private const double Em = 1000;

    private static readonly XGraphics Ruler = XGraphics.CreateMeasureContext(
        new(Em, Em),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );

    private readonly Glyph?[]?[] blocks = new Glyph[]?[256];

    /// <summary>Held while PDFsharp uses a font, since its fonts are shared by all documents.</summary>
    public static Lock Gate { get; } = new();

    public string Name => name;

    /// <summary>What a page calls it.</summary>
    public string Key { get; } =
        $"/{name.Replace("KaTeX_", "", StringComparison.Ordinal).Replace("LiberationSans-", "", StringComparison.Ordinal)}";

    public XFont Font => field ??= new(name, Em, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode));

    public Glyph GlyphOf(char character) => blocks[character >> 8]?[character & 0xFF] ?? Measure(character);

    /// <summary>In ems.</summary>
    public double Width(string text)
    {
        var width = 0.0;
        foreach (var character in text)
        {
            width += GlyphOf(character).Advance;
        }

        return width;
    }

    private Glyph Measure(char character)
    {
        lock (Gate)
        {
            return (blocks[character >> 8] ??= new Glyph[256])[character & 0xFF] = new(
                GlyphHelper.GlyphIndexFromCodePoint(character, Font),
                Ruler.MeasureString(character.ToString(), Font).Width / Em
            );
        }
    }
}
