using System.Collections.Concurrent;
using System.Text;
using PdfSharp.Fonts;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>The built-in fonts. The machine's own are never used, so a report is the same everywhere.</summary>
internal sealed class PdfFonts : IFontResolver, IFontMetrics
{
    private readonly ConcurrentDictionary<string, Typeface> faces = [];

    private PdfFonts() { }

    public static PdfFonts Shared { get; } = Register();

    public Typeface this[string name] => faces.GetOrAdd(name, static name => new(name));

    /// <summary>The width of a text at a size, both in points.</summary>
    public double Width(string text, string font, double size) => this[font].Width(text) * size;

    public bool Has(Rune character, string font) =>
        character.IsBmp && this[font].GlyphOf((char)character.Value).Index != 0;

    public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) =>
        Resources.Names.Contains($"fonts/{familyName}.ttf") ? new(familyName) : null;

    public byte[] GetFont(string faceName) => Resources.Bytes($"fonts/{faceName}.ttf");

    /// <summary>A host program may have its own resolver; PDFsharp then asks this one for what that lacks.</summary>
    private static PdfFonts Register()
    {
        var fonts = new PdfFonts();
        if (GlobalFontSettings.FontResolver is null)
        {
            GlobalFontSettings.FontResolver = fonts;
        }
        else
        {
            GlobalFontSettings.FallbackFontResolver = fonts;
        }

        return fonts;
    }
}
