using System.Text.RegularExpressions;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using DocumentFormat.OpenXml.Wordprocessing;
using RcReport.Documents.Formats.Docx;
using UglyToad.PdfPig;
using Equations = DocumentFormat.OpenXml.Math;

namespace RcReport.Tests.Documents.Formats;

public sealed class DocxTests
{
    private static readonly OpenXmlValidator Validator = new(FileFormatVersions.Office2019);

    [Theory]
    [MemberData(nameof(SampleDocuments.Examples), MemberType = typeof(SampleDocuments))]
    [Trait(Sweep.Trait, Sweep.Long)]
    public void Every_example_is_valid_Open_XML(string project, string language, string style)
    {
        var (type, document) = SampleDocuments.Of(Repository.Calculate(project), language, style);
        using var file = Open(new DocxWriter(type).Write(document));
        AssertValid(file);
    }

    [Fact]
    public void A_watermark_photos_control_characters_and_a_converted_result_are_written()
    {
        var (type, document) = SampleDocuments.Beam();
        using var file = Open(new DocxWriter(type).Write(SampleDocuments.WithExtras(document)));
        AssertValid(file);
        var main = file.MainDocumentPart!;
        Assert.All(main.HeaderParts, header =>
        {
            Assert.Equal("DRAFT", header.Header!.Descendants<DocumentFormat.OpenXml.Vml.TextPath>().Last().String);
            Assert.Equal("image/png", Assert.Single(header.ImageParts).ContentType);
        });
        Assert.Single(main.ImageParts, image => image.ContentType == "image/png");
        Assert.Contains("bell escape null end", main.Document!.InnerText, StringComparison.Ordinal);
        Assert.EndsWith("=9.80665 kN=1000 kg", main.Document.InnerText, StringComparison.Ordinal);
    }

    [Fact]
    public void Equations_are_Word_s_own_styles_are_named_and_table_headers_repeat()
    {
        var (type, document) = SampleDocuments.Beam();
        using var file = Open(new DocxWriter(type).Write(document));
        var body = file.MainDocumentPart!.Document!;

        // SNI 2847:2019, 19.2.2.1: Ec = 4700 √f'c.
        Assert.Contains(body.Descendants<Equations.Radical>(), root =>
            root.PreviousSibling()?.InnerText == "4700"
            && root.Descendants<Equations.SubSuperscript>().Any(symbol => symbol.InnerText == "fc′")
        );
        var defined = file
            .MainDocumentPart.StyleDefinitionsPart!.Styles!.Elements<Style>()
            .Select(style => style.StyleId!.Value)
            .ToHashSet();
        var used = body.Descendants<ParagraphStyleId>()
            .Select(style => style.Val!.Value)
            .Concat(body.Descendants<RunStyle>().Select(style => style.Val!.Value))
            .ToHashSet();
        Assert.Subset(defined, used);
        Assert.Subset(used, new HashSet<string?> { "Heading1", "Heading2", "Caption", "TOC1" });
        Assert.NotEmpty(
            body.Descendants<Table>()
                .Single(table => table.InnerText.StartsWith("MemberSection", StringComparison.Ordinal))
                .Elements<TableRow>()
                .First()
                .Descendants<TableHeader>()
        );
        Assert.Equal(
            body.Descendants<BookmarkStart>().Select(mark => mark.Name!.Value),
            body.Descendants<Hyperlink>().Select(link => link.Anchor!.Value)
        );
    }

    [Fact]
    public void The_same_input_gives_the_same_bytes()
    {
        var (first, second) = (SampleDocuments.Beam(), SampleDocuments.Beam());
        var bytes = new DocxWriter(first.Type).Write(first.Document);
        Assert.Equal(bytes, new DocxWriter(second.Type).Write(second.Document));
        using var zip = new System.IO.Compression.ZipArchive(new MemoryStream(bytes));
        Assert.All(zip.Entries, entry => Assert.Equal(1980, entry.LastWriteTime.Year));
    }

    [Fact]
    public void A_user_s_text_stays_text()
    {
        var name = string.Join(' ', SampleDocuments.HostileNames);
        var (type, document) = SampleDocuments.Beam(name);
        using var file = Open(new DocxWriter(type).Write(document));
        AssertValid(file);
        Assert.Equal(name, file.PackageProperties.Title);
        Assert.True(Regex.Count(file.MainDocumentPart!.Document!.InnerText, Regex.Escape(name)) >= 4);
        Assert.All(file.MainDocumentPart.HeaderParts, header =>
            Assert.Contains(name, header.Header!.InnerText, StringComparison.Ordinal)
        );
    }

    [Needs("soffice")]
    public void LibreOffice_shows_the_pages_the_contents_the_equations_and_the_figures()
    {
        using var folder = new TemporaryFolder();
        var (type, document) = SampleDocuments.Beam();
        File.WriteAllBytes(folder["a.docx"], new DocxWriter(type).Write(document));
        OtherProgram.Run(
            "soffice",
            $"-env:UserInstallation={new Uri(folder["profile"]).AbsoluteUri}",
            "--headless",
            "--convert-to",
            "pdf",
            "--outdir",
            folder.Path,
            folder["a.docx"]
        );
        using var pdf = PdfDocument.Open(folder["a.pdf"]);
        var pages = pdf.GetPages().ToList();
        Assert.All(pages, page =>
        {
            Assert.Equal((595, 842), ((int)Math.Round(page.Width), (int)Math.Round(page.Height)));
            Assert.Contains($"{page.Number} of {pages.Count}", page.Text, StringComparison.Ordinal);

            // LibreOffice's mark for an equation that it cannot read.
            Assert.DoesNotContain('¿', page.Text);
            Assert.Empty(page.GetImages());
        });
        var text = string.Concat(pages.Select(page => page.Text));
        Assert.Contains("4700", text, StringComparison.Ordinal);

        // The span as a figure dimensions it, in smaller type than any table.
        Assert.Contains(pages.SelectMany(page => page.GetWords()), word =>
            word.Text == "5000" && word.Letters[0].PointSize < 7.5
        );
        Assert.Matches(@"– Gallery\.+3", pages[1].Text);
    }

    private static WordprocessingDocument Open(byte[] bytes) =>
        WordprocessingDocument.Open(new MemoryStream(bytes), isEditable: false);

    private static void AssertValid(WordprocessingDocument file) =>
        Assert.Equal(
            "",
            string.Join(
                '\n',
                Validator.Validate(file).Take(3).Select(error => $"{error.Path?.XPath}: {error.Description}")
            )
        );
}
