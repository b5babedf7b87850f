using System.Globalization;
using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>
/// Writes a document for Word and LibreOffice.
/// What starts a page in the PDF starts a section here, with its own title block.
/// </summary>
internal sealed class DocxWriter(Typesetter typesetter)
{
    private readonly Phrasebook words = typesetter.Words;
    private readonly Notator notator = new(typesetter.Words);

    public byte[] Write(Document document)
    {
        var package = new Package();
        var runs = new Runs(notator);
        var pictures = new Pictures(package);
        var chapters = document.Blocks.OfType<Heading>().Where(heading => heading.Level == 1).ToList();
        var header = new PageHeader(words, document.Title, runs, pictures);
        var blocks = new DocxBlocks(typesetter, notator, pictures, chapters);

        var foot = Wml.Paragraph("Footer", runs.Of(words["frame.foot", ProgramVersion.Current]));
        package.Add("styles", "styles", DocxStyles.Of(words.FirstLanguage));
        package.Add("numbering", "numbering", DocxStyles.Numbering);
        package.Add("settings", "settings", Settings(hasContents: document.Blocks.OfType<Contents>().Any()));
        package.Add("footer", "footer", Wml.Part("ftr", foot));

        var sections = Section.Split(document.Blocks);
        List<Markup> body = [];
        foreach (var (i, section) in sections.Index())
        {
            var headerPart = FormattableString.Invariant($"header{i + 1}");
            package.Add(headerPart, "header", header.Of(section.Subject, headerPart));
            body.AddRange(blocks.Of(section.Blocks));
            body.Add(EndOfSection(headerPart, isLast: i == sections.Count - 1));
        }

        return package.Close(Wml.Part("document", $"<w:body>{body}</w:body>"), Properties(document.Title));
    }

    /// <summary>A section's last paragraph describes its pages, except that the body itself describes the last section's.</summary>
    private static Markup EndOfSection(string headerPart, bool isLast)
    {
        var pages = PageSetup(headerPart);
        if (isLast)
        {
            return $"{Wml.Paragraph("Gap", Markup.None)}{pages}";
        }

        return $"<w:p><w:pPr><w:pStyle w:val=\"Gap\"/>{pages}</w:pPr></w:p>";
    }

    /// <summary>The paper and the margins are the PDF's.</summary>
    private static Markup PageSetup(string headerPart)
    {
        var top = Wml.Twips(Paper.BodyTop);
        var right = Wml.Twips(Paper.Width - Paper.Left - Paper.TextWidth);
        var bottom = Wml.Twips(Paper.Height - Paper.BodyTop - Paper.BodyHeight);
        var left = Wml.Twips(Paper.Left);
        return $"<w:sectPr><w:headerReference w:type=\"default\" r:id=\"{headerPart}\"/>"
            + $"<w:footerReference w:type=\"default\" r:id=\"footer\"/>"
            + $"<w:pgSz w:w=\"{Wml.Twips(Paper.Width)}\" w:h=\"{Wml.Twips(Paper.Height)}\"/>\n"
            + $"<w:pgMar w:top=\"{top}\" w:right=\"{right}\" w:bottom=\"{bottom}\"\n w:left=\"{left}\""
            + $" w:header=\"{Wml.Twips(Paper.HeadTop)}\" w:footer=\"440\" w:gutter=\"0\"/></w:sectPr>";
    }

    /// <summary>Word fills in the page numbers of the contents only when it updates the fields.</summary>
    private static Markup Settings(bool hasContents)
    {
        Markup opening = $"<w:hideSpellingErrors/><w:hideGrammaticalErrors/>{Wml.Flag("updateFields", hasContents)}";
        Markup compatibility =
            $"<w:compat><w:compatSetting w:name=\"compatibilityMode\""
            + $" w:uri=\"http://schemas.microsoft.com/office/word\" w:val=\"15\"/></w:compat>";
        Markup mathematics =
            $"<m:mathPr><m:mathFont m:val=\"Cambria Math\"/><m:dispDef/>"
            + $"<m:lMargin m:val=\"0\"/><m:rMargin m:val=\"0\"/><m:defJc m:val=\"left\"/></m:mathPr>";
        return Wml.Part("settings", $"{opening}\n{compatibility}\n{mathematics}");
    }

    private Markup Properties(TitleBlock title)
    {
        var creator = title.Firm ?? $"RcReport {ProgramVersion.Current}";
        var created = title.Created.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);
        return $"{Wml.Declaration}<cp:coreProperties"
            + $" xmlns:cp=\"http://schemas.openxmlformats.org/package/2006/metadata/core-properties\""
            + $" xmlns:dc=\"http://purl.org/dc/elements/1.1/\"\n"
            + $" xmlns:dcterms=\"http://purl.org/dc/terms/\" xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\">"
            + $"<dc:title>{title.Project}</dc:title>\n"
            + $"<dc:creator>{creator}</dc:creator><dc:language>{words.FirstLanguage}</dc:language>\n"
            + $"<dcterms:created xsi:type=\"dcterms:W3CDTF\">{created}Z</dcterms:created></cp:coreProperties>";
    }
}
