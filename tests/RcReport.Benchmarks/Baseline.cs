using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;
using RaTeX;

namespace RcReport.Benchmarks;

/// <summary>What the tool is measured against: one thread that only typesets formulas and draws them, with no cache.</summary>
internal sealed class Baseline : IFontResolver
{
    public const int FormulasPerPage = 22;

    private const double Size = 9;

    public static void Run(int formulas, string path)
    {
        GlobalFontSettings.FontResolver = new Baseline();
        using var pdf = new PdfDocument();
        foreach (var page in Enumerable.Range(0, formulas).Chunk(FormulasPerPage))
        {
            using var graphics = XGraphics.FromPdfPage(pdf.AddPage());
            Array.ForEach(page, i => Draw(graphics, Formula(i), 60 + (34 * (i % FormulasPerPage))));
        }

        pdf.Save(path);
    }

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName);

    public byte[] GetFont(string faceName) => File.ReadAllBytes($"src/RcReport.Documents/Fonts/{faceName}.ttf");

    /// <summary>Typical lines of a sheet.</summary>
    private static string Formula(int i) =>
        (i % 3) switch
        {
            0 =>
                $@"a=\frac{{A_s f_y}}{{0{{,}}85 f'_c b}}=\frac{{{1000 + i}\times 420}}{{0{{,}}85\times 25\times 300}}={90 + (i % 50)}{{,}}17\ \mathrm{{mm}}",
            1 =>
                $@"M_n=A_s f_y\left(d-\frac{{a}}{{2}}\right)={1000 + i}\times 420\times\left(539-\frac{{100{{,}}2}}{{2}}\right)\times 10^{{-6}}=312{{,}}1\ \mathrm{{kNm}}",
            _ =>
                $@"V_c=0{{,}}17\sqrt{{f'_c}}\,b_w d=0{{,}}17\times\sqrt{{25}}\times 300\times {400 + i}\times 10^{{-3}}=137{{,}}4\ \mathrm{{kN}}",
        };

    private static void Draw(XGraphics page, string tex, double top)
    {
        foreach (var item in Ratex.ParseAndLayout(tex, new RatexOptions { Mode = RatexMode.Display }).Items)
        {
            if (item is GlyphPathItem glyph)
            {
                page.DrawString(
                    char.ConvertFromUtf32((int)glyph.CodePoint),
                    new XFont($"KaTeX_{glyph.Font}", glyph.Scale * Size),
                    XBrushes.Black,
                    50 + (glyph.X * Size),
                    top + (glyph.Y * Size)
                );
            }
            else if (item is LineItem line)
            {
                page.DrawRectangle(
                    XBrushes.Black,
                    50 + (line.X * Size),
                    top + (line.Y * Size),
                    line.Width * Size,
                    line.Thickness * Size
                );
            }
        }
    }
}
