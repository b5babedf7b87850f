using System.Collections.Concurrent;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Pdf;

/// <summary>The built-in fonts. The machine's own are never used, so a report is the same everywhere.</summary>
internal sealed class PdfFonts : IFontResolver, IFontMetrics
{
    private const double Em = 1000;

    private readonly ConcurrentDictionary<(string, double), XFont> fonts = [];
    private readonly ConcurrentDictionary<(string, char), double> advances = [];
    private readonly XGraphics ruler = XGraphics.CreateMeasureContext(new(Em, Em), XGraphicsUnit.Point, XPageDirection.Downwards);
    private readonly Lock gate = new();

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

    public XFont Font(string name, double size) =>
        fonts.GetOrAdd((name, size), static key => new(key.Item1, key.Item2, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode)));

    public double Width(string text, string font, double size)
    {
        var width = 0.0;
        foreach (var character in text)
        {
            width += advances.TryGetValue((font, character), out var advance) ? advance : Measure(font, character);
        }

        return width * size / Em;
    }

    public bool Has(Rune character, string font)
    {
        lock (gate)
        {
            return character.IsBmp && GlyphHelper.GlyphIndexFromCodePoint(character.Value, Font(font, Em)) != 0;
        }
    }

    public FontResolverInfo? ResolveTypeface(string familyName, bool bold, bool italic) => Resources.Names.Contains($"fonts/{familyName}.ttf") ? new(familyName) : null;

    public byte[] GetFont(string faceName) => Resources.Bytes($"fonts/{faceName}.ttf");

    private double Measure(string font, char character)
    {
        lock (gate)
        {
            return advances[(font, character)] = ruler.MeasureString(character.ToString(), Font(font, Em)).Width;
        }
    }
}
