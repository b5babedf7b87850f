using System.Globalization;
using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes a document for Word and LibreOffice. What starts a page in the PDF starts a section here, with its own title block.</summary>
internal sealed class DocxWriter(Typesetter type)
{
    private readonly Notator notator = new(type.Words);

    public byte[] Write(Document document)
    {
        var (package, runs) = (new Package(), new Runs(notator));
        var pictures = new Pictures(package);
        var header = new PageHeader(type.Words, document.Title, runs, pictures);
        var blocks = new DocxBlocks(
            type,
            notator,
            pictures,
            [.. document.Blocks.OfType<Heading>().Where(heading => heading.Level == 1)]
        );
        package.Add("styles", "styles", DocxStyles.Of(type.Words.FirstLanguage));
        package.Add("numbering", "numbering", DocxStyles.Numbering);
        package.Add("settings", "settings", Settings(hasContents: document.Blocks.OfType<Contents>().Any()));
        package.Add(
            "footer",
            "footer",
            Wml.Part("ftr", Wml.Paragraph("Footer", runs.Of(type.Words["frame.foot", ProgramVersion.Current])))
        );

        var sections = Section.Split(document.Blocks);
        List<Markup> body = [];
        foreach (var (i, section) in sections.Index())
        {
            var part = FormattableString.Invariant($"header{i + 1}");
            package.Add(part, "header", header.Of(section.Subject, part));
            body.AddRange(blocks.Of(section.Blocks));

            // A section's last paragraph describes its pages, except that the body itself describes the last section's.
            body.Add(
                i < sections.Count - 1
                    ? $"<w:p><w:pPr><w:pStyle w:val=\"Gap\"/>{Pages(part)}</w:pPr></w:p>"
                    : (Markup)$"{Wml.Paragraph("Gap", Markup.None)}{Pages(part)}"
            );
        }

        return package.Close(Wml.Part("document", $"<w:body>{body}</w:body>"), Properties(document.Title));
    }

    private static Markup Pages(string header) =>
        $"""
            <w:sectPr><w:headerReference w:type="default" r:id="{header}"/><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="{Wml.Twips(
                Paper.Width
            )}" w:h="{Wml.Twips(Paper.Height)}"/>
            <w:pgMar w:top="{Wml.Twips(Paper.BodyTop)}" w:right="{Wml.Twips(
                Paper.Width - Paper.Left - Paper.TextWidth
            )}" w:bottom="{Wml.Twips(Paper.Height - Paper.BodyTop - Paper.BodyHeight)}"
             w:left="{Wml.Twips(Paper.Left)}" w:header="{Wml.Twips(
                Paper.HeadTop
            )}" w:footer="440" w:gutter="0"/></w:sectPr>
            """;

    /// <summary>Word fills in the page numbers of the contents only when it updates the fields.</summary>
    private static Markup Settings(bool hasContents) =>
        Wml.Part(
            "settings",
            $"""
            <w:hideSpellingErrors/><w:hideGrammaticalErrors/>{Wml.Flag("updateFields", hasContents)}
            <w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>
            <m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:lMargin m:val="0"/><m:rMargin m:val="0"/><m:defJc m:val="left"/></m:mathPr>
            """
        );

    private Markup Properties(TitleBlock title) =>
        $"""
            {Wml.Declaration}<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/"
             xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><dc:title>{title.Project}</dc:title>
            <dc:creator>{title.Firm
                ?? $"RcReport {ProgramVersion.Current}"}</dc:creator><dc:language>{type.Words.FirstLanguage}</dc:language>
            <dcterms:created xsi:type="dcterms:W3CDTF">{title.Created.UtcDateTime.ToString(
                "s",
                CultureInfo.InvariantCulture
            )}Z</dcterms:created></cp:coreProperties>
            """;
}
