using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Layout;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes the blocks of one document as paragraphs and tables.</summary>
internal sealed class DocxBlocks(Typesetter type, Notator notator, Pictures pictures, IReadOnlyList<Heading> chapters)
{
    private readonly Runs runs = new(notator);
    private int chaptersWritten;

    public IEnumerable<Markup> Of(List<Block> blocks)
    {
        for (var i = 0; i < blocks.Count; i++)
        {
            if (blocks.Skip(i).TakeWhile(block => block is StepLine or ComparisonLine).ToList() is { Count: > 0 } lines)
            {
                yield return new DocxSteps(notator, runs).Of(lines);
                i += lines.Count - 1;
            }
            else
            {
                yield return Of(blocks[i], blocks.ElementAtOrDefault(i + 1));
            }

            // Word joins tables that touch, and a table has no space of its own above it.
            if ((IsTable(blocks[i]) || blocks[i] is BulletList) && IsTable(blocks.ElementAtOrDefault(i + 1)))
            {
                yield return Gap;
            }
        }
    }

    private static Markup Gap => Wml.Paragraph("Gap", Markup.None);

    private static bool IsTable(Block? block) => block is StepLine or ComparisonLine or DataGrid or Table or Banner;

    private static string Bookmark(int chapter) => FormattableString.Invariant($"_Toc{chapter:D6}");

    private Markup Of(Block block, Block? next) =>
        block switch
        {
            Heading { Level: 1 } chapter => Wml.Paragraph(
                "Heading1",
                $"<w:bookmarkStart w:id=\"{++chaptersWritten}\" w:name=\"{Bookmark(chaptersWritten)}\"/>{runs.Of(chapter.Text)}<w:bookmarkEnd w:id=\"{chaptersWritten}\"/>"
            ),
            Heading heading => Wml.Paragraph(heading.Level == 2 ? "Heading2" : "Heading3", runs.Of(heading.Text)),
            Paragraph paragraph => Wml.Paragraph("BodyText", runs.Of(paragraph.Text), keepsWithNext: next is Table),
            Note note => Wml.Paragraph("Note", runs.Of(note.Text)),
            Aside aside => Wml.Paragraph("Explanation", runs.Of(aside.Text)),
            BulletList list => Markup.Join(list.Items.Select(item => Wml.Paragraph("ListBullet", runs.Of(item)))),
            DataGrid grid => new DocxSteps(notator, runs).Of(grid),
            Table table => Markup.Join(
                new DocxTables(type, runs, pictures).Of(table).SelectMany(part => new[] { Gap, part }).Skip(1)
            ),
            Figure figure => Of(figure),
            Banner banner => Of(banner),
            CoverTitle cover =>
                $"{Wml.Paragraph("CoverLogo", cover.Logo is { } logo ? pictures.Of(logo, 170, 70, Package.Main) : Markup.None)}{Wml.Paragraph("Subtitle", runs.Of(cover.Kind))}{Wml.Paragraph("Title", runs.Of(cover.Title))}",
            Contents => Markup.Join(chapters.Select(Entry)),
            _ => throw new ArgumentException($"DOCX has no form for a {block.GetType().Name}.", nameof(block)),
        };

    // Only the reader's program knows the page. LibreOffice works out a page reference on opening, but not one inside a TOC field.
    private Markup Entry(Heading chapter, int index) =>
        Wml.Paragraph(
            "TOC1",
            $"<w:hyperlink w:anchor=\"{Bookmark(index + 1)}\">{runs.Of(chapter.Text.First)}<w:r><w:tab/></w:r>{Wml.Field($@"PAGEREF {Bookmark(index + 1)} \h", "–")}</w:hyperlink>"
        );

    private Markup Of(Figure figure)
    {
        var rows = figure.Rows(Paper.TextWidth);
        Markup Abreast(List<Illustration> row) =>
            Markup.Join(
                row.SelectMany(drawing => new[] { runs.Of("  "), pictures.Of(drawing, figure.Caption.ToString()) })
                    .Skip(1)
            );
        return $"{rows.Select(row => Wml.Paragraph("Figure", Abreast(row), keepsWithNext: rows.Count < 3 || row == rows[^1]))}{Wml.Paragraph("Caption", runs.Of(figure.Caption))}";
    }

    private Markup Of(Banner banner)
    {
        var badge = banner.Verdict is null
            ? 0
            : type.Set(banner.Verdict.Word, Style.Body.Bold with { Size = 10 }).Width + 22;
        var (shade, rest) = (Wml.Shade(Colour.Tint), Paper.TextWidth - badge);
        var text = Wml.Cell(
            rest,
            Markup.Join(
                banner
                    .Lines.Where(line => !line.IsEmpty)
                    .DefaultIfEmpty(Text.Empty)
                    .Select(line => Wml.Paragraph("Normal", runs.Of(line)))
            ),
            properties: shade
        );
        return banner.Verdict is { } verdict
            ? Wml.Table(
                "Banner",
                [badge, rest],
                [Wml.Row([Wml.Cell(badge, Wml.Paragraph("MainVerdict", Runs.Of(verdict)), properties: shade), text])]
            )
            : Wml.Table("Banner", [rest], [Wml.Row([text])]);
    }
}
