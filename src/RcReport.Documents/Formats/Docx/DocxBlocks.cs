using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes the blocks of one document as paragraphs and tables. Lengths are in points.</summary>
internal sealed class DocxBlocks(
    Typesetter typesetter,
    Notator notator,
    Pictures pictures,
    IReadOnlyList<Heading> chapters
)
{
    private const double LogoWidth = 170;
    private const double LogoHeight = 70;

    /// <summary>A figure of more rows than this may be split across pages.</summary>
    private const int MaximumRowsKeptTogether = 2;

    private readonly Runs runs = new(notator);
    private int chaptersWritten;

    private static Markup Gap => Wml.Paragraph("Gap", Markup.None);

    public List<Markup> Of(List<Block> blocks)
    {
        List<Markup> written = [];
        for (var i = 0; i < blocks.Count; i++)
        {
            // Steps and comparisons that follow each other share a table.
            var lines = blocks.Skip(i).TakeWhile(block => block is StepLine or ComparisonLine).ToList();
            if (lines.Count > 0)
            {
                written.Add(new DocxSteps(notator, runs).Of(lines));
                i += lines.Count - 1;
            }
            else
            {
                written.Add(Of(blocks[i], next: blocks.ElementAtOrDefault(i + 1)));
            }

            if (NeedsGap(blocks[i], blocks.ElementAtOrDefault(i + 1)))
            {
                written.Add(Gap);
            }
        }

        return written;
    }

    /// <summary>Word joins tables that touch, and a table has no space of its own above it.</summary>
    private static bool NeedsGap(Block block, Block? next) => (IsTable(block) || block is BulletList) && IsTable(next);

    private static bool IsTable(Block? block) => block is StepLine or ComparisonLine or DataGrid or Table or Banner;

    private static string Bookmark(int chapter) => FormattableString.Invariant($"_Toc{chapter:D6}");

    private Markup Of(Block block, Block? next) =>
        block switch
        {
            Heading { Level: 1 } chapter => ChapterHeading(chapter),
            Heading heading => Wml.Paragraph(heading.Level == 2 ? "Heading2" : "Heading3", runs.Of(heading.Text)),
            Paragraph paragraph => Wml.Paragraph("BodyText", runs.Of(paragraph.Text), keepsWithNext: next is Table),
            Note note => Wml.Paragraph("Note", runs.Of(note.Text)),
            Aside aside => Wml.Paragraph("Explanation", runs.Of(aside.Text)),
            BulletList list => Markup.Join(list.Items.Select(item => Wml.Paragraph("ListBullet", runs.Of(item)))),
            DataGrid grid => new DocxData(notator, runs).Of(grid),
            Table table => Markup.Join(Gap, new DocxTables(typesetter, runs, pictures).Of(table)),
            Figure figure => Of(figure),
            Banner banner => Of(banner),
            CoverTitle cover => Of(cover),
            Contents => Markup.Join(chapters.Select(ContentsLine)),
            _ => throw new ArgumentException($"DOCX has no form for a {block.GetType().Name}.", nameof(block)),
        };

    private Markup ChapterHeading(Heading chapter)
    {
        chaptersWritten++;
        Markup start = $"<w:bookmarkStart w:id=\"{chaptersWritten}\" w:name=\"{Bookmark(chaptersWritten)}\"/>";
        Markup end = $"<w:bookmarkEnd w:id=\"{chaptersWritten}\"/>";
        return Wml.Paragraph("Heading1", $"{start}{runs.Of(chapter.Text)}{end}");
    }

    /// <summary>
    /// Only the reader's program knows the page.
    /// LibreOffice works out a page reference on opening, but not one inside a TOC field.
    /// </summary>
    private Markup ContentsLine(Heading chapter, int index)
    {
        var bookmark = Bookmark(index + 1);
        var title = runs.Of(chapter.Text.First);
        var page = Wml.Field($@"PAGEREF {bookmark} \h", "–");
        return Wml.Paragraph(
            "TOC1",
            $"<w:hyperlink w:anchor=\"{bookmark}\">{title}<w:r><w:tab/></w:r>{page}</w:hyperlink>"
        );
    }

    private Markup Of(CoverTitle cover)
    {
        var logo = cover.Logo is null ? Markup.None : pictures.Of(cover.Logo, LogoWidth, LogoHeight, Package.Main);
        return Markup.Join([
            Wml.Paragraph("CoverLogo", logo),
            Wml.Paragraph("Subtitle", runs.Of(cover.Kind)),
            Wml.Paragraph("Title", runs.Of(cover.Title)),
        ]);
    }

    private Markup Of(Figure figure)
    {
        var rows = figure.Rows(Paper.TextWidth);
        List<Markup> paragraphs = [];
        foreach (var row in rows)
        {
            var drawings = row.ConvertAll(drawing => pictures.Of(drawing, figure.Caption.ToString()));
            var keepsWithNext = rows.Count <= MaximumRowsKeptTogether || row == rows[^1];
            paragraphs.Add(Wml.Paragraph("Figure", Markup.Join(runs.Of("  "), drawings), keepsWithNext));
        }

        paragraphs.Add(Wml.Paragraph("Caption", runs.Of(figure.Caption)));
        return Markup.Join(paragraphs);
    }

    private Markup Of(Banner banner)
    {
        const double BadgeSize = 10;
        const double BadgePadding = 22;

        // A cell must hold a paragraph, even an empty one.
        var lines = banner.Lines.Where(line => !line.IsEmpty).DefaultIfEmpty(Text.Empty);
        var paragraphs = Markup.Join(lines.Select(line => Wml.Paragraph("Normal", runs.Of(line))));
        var shade = Wml.Shade(Colour.Tint);
        if (banner.Verdict is not { } verdict)
        {
            var whole = Wml.Cell(Paper.TextWidth, paragraphs, properties: shade);
            return Wml.Table("Banner", [Paper.TextWidth], [Wml.Row([whole])]);
        }

        var badgeWidth = typesetter.Set(verdict.Word, Style.Body.Bold with { Size = BadgeSize }).Width + BadgePadding;
        var textWidth = Paper.TextWidth - badgeWidth;
        var badge = Wml.Cell(badgeWidth, Wml.Paragraph("MainVerdict", Runs.Of(verdict)), properties: shade);
        var text = Wml.Cell(textWidth, paragraphs, properties: shade);
        return Wml.Table("Banner", [badgeWidth, textWidth], [Wml.Row([badge, text])]);
    }
}
