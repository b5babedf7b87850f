using System.Text.RegularExpressions;
using RcReport.Documents.Formats.Docx;
using RcReport.Documents.Formats.Html;
using RcReport.Documents.Formats.Pdf;
using RcReport.Documents.Mathematics;
using RcReport.Documents.Wording;
using RcReport.Engine.Working;

namespace RcReport.Tests.Documents;

public sealed class NotationTests
{
    private static readonly Notator Indonesian = new(Phrasebook.For("id"));

    [Fact]
    public void Every_format_brackets_a_subtracted_sum()
    {
        var notation = Indonesian.Of((Expr)7.5 - ((Expr)2 + 3));
        Assert.Equal("7{,}5-(2+3)", TexWriter.Write(notation));
        Assert.Equal("7,5−(2+3)", Regex.Replace(new MathMl(_ => null).Of(notation).ToString(), "<[^>]*>", ""));
        Assert.Equal(
            "7,5−(2+3)",
            Regex.Replace(
                Omml.Display(notation, default)
                    .ToString()
                    .Replace("<m:d>", "(", StringComparison.Ordinal)
                    .Replace("</m:d>", ")", StringComparison.Ordinal),
                "<[^>]*>",
                ""
            )
        );
    }

    [Fact]
    public void A_broken_power_keeps_its_exponent_on_the_closing_bracket() =>
        Assert.Equal(
            [@"\bigl[2", @"{}+3\bigr]^{2}"],
            Indonesian.Pieces(new Power((Expr)2 + 3, 2), _ => false).Select(TexWriter.Write)
        );

    [Theory]
    [InlineData("fc", "f'_{c}")]
    [InlineData("phiMn", @"\phi M_{n}")]
    [InlineData("As_req", @"A_{s,\mathrm{perlu}}")]
    [InlineData("Mu_neg", "M_{u}^{-}")]
    [InlineData("Av_s_min", @"(A_{v}/s)_{\mathrm{min}}")]
    public void A_symbol_follows_from_its_name(string name, string tex) =>
        Assert.Equal(tex, TexWriter.Write(Indonesian.Symbol(name)));

    [Theory]
    [InlineData(@"\frac{1521\times 420}{0{,}85\times 30\times 400}=62{,}63")]
    [InlineData(@"A_{s2}^{10}+\sqrt[3]{98765}-1234")]
    public void A_cached_layout_is_the_direct_one(string tex)
    {
        var setter = new MathSetter(PdfFonts.Shared);
        setter.Set(tex.Replace('2', '7'), 10, default);

        Assert.Equal(
            setter.LayOut(tex, 10, default).Marks.OfType<RcReport.Documents.Blocks.Glyphs>(),
            setter.Set(tex, 10, default).Marks.OfType<RcReport.Documents.Blocks.Glyphs>()
        );
    }

    [Fact]
    public void The_page_that_warms_up_prints() =>
        Assert.Equal("%PDF"u8.ToArray(), RcReport.Documents.WarmUp.Print()[..4]);
}
