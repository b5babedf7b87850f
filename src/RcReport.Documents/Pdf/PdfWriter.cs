using System.IO.Compression;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using RcReport.Documents.Figures;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Pdf;

/// <summary>Lays a document out on pages and writes them as a PDF, with bookmarks and a linked contents.</summary>
internal sealed class PdfWriter(Typesetter type)
{
    public byte[] Write(Document document, IReadOnlyDictionary<string, byte[]>? attachments = null)
    {
        var layout = new BlockLayout(type, [.. document.Blocks.OfType<Heading>().Where(heading => heading.Level == 1)]);
        var pages = Paginator.Paginate([.. layout.Of(document.Blocks)]);
        var pageOf = pages.Index().SelectMany(page => page.Item.Slices.Where(placed => placed.Slice.Heading is not null).Select(placed => (placed.Slice.Heading!, Number: page.Index + 1)))
            .ToDictionary(entry => (object)entry.Item1, entry => entry.Number, ReferenceEqualityComparer.Instance);

        using var pdf = Start(document.Title);
        using var painter = new PdfPainter();
        var frame = new PageFrame(type, document.Title, pages.Count);
        PdfOutline? chapter = null;
        foreach (var (i, page) in pages.Index())
        {
            var sheet = pdf.AddPage();
            (sheet.Width, sheet.Height) = (XUnit.FromPoint(Paper.Width), XUnit.FromPoint(Paper.Height));
            using (var graphics = XGraphics.FromPdfPage(sheet))
            {
                painter.Paint(graphics, frame.Of(page, i + 1));
                foreach (var (slice, y) in page.Slices)
                {
                    painter.Paint(graphics, slice.Entry is { } entry ? [.. slice.Marks, Link(sheet, slice, y, pageOf[entry])] : slice.Marks, Paper.Left, Paper.BodyTop + y);
                    chapter = Bookmark(pdf, chapter, sheet, slice.Heading, y);
                }

                if (document.Title.Watermark is { } word)
                {
                    PdfPainter.Watermark(graphics, word.ToString());
                }
            }

            Compress(sheet);
        }

        MendImages(pdf);
        PdfAttachments.Add(pdf, attachments ?? new Dictionary<string, byte[]>());
        using var bytes = new MemoryStream();
        pdf.Save(bytes);
        return StableBytes.From(bytes.ToArray());
    }

    private static PdfOutline? Bookmark(PdfDocument pdf, PdfOutline? chapter, PdfPage page, Heading? heading, double y)
    {
        if (heading is null || heading.Level > (chapter is null ? 1 : 2))
        {
            return chapter;
        }

        var added = (heading.Level == 1 ? pdf.Outlines : chapter!.Outlines).Add(heading.Text.ToString(), page);
        (added.PageDestinationType, added.Top) = (PdfPageDestinationType.FitH, Math.Round(Paper.Height - (y == 0 ? 0 : Paper.BodyTop + y - 6)));
        return heading.Level == 1 ? added : chapter;
    }

    private static void Compress(PdfPage page)
    {
        foreach (var content in page.Contents)
        {
            PdfAttachments.Compress(content, content.Stream.Value);
        }
    }

    // PDFsharp leaves the checksum off a picture's stream, which strict readers report.
    private static void MendImages(PdfDocument pdf)
    {
        foreach (var image in pdf.Internals.GetAllObjects().OfType<PdfDictionary>().Where(one => one.Elements["/Subtype"]?.ToString() == "/Image" && one.Elements["/Filter"]?.ToString() == "/FlateDecode"))
        {
            using var pixels = new MemoryStream();
            using var packed = new ZLibStream(new MemoryStream(image.Stream.Value), CompressionMode.Decompress);
            packed.CopyTo(pixels);
            PdfAttachments.Compress(image, pixels.ToArray());
        }
    }

    private PdfDocument Start(TitleBlock title)
    {
        var pdf = new PdfDocument { Language = type.Words.FirstLanguage };
        (pdf.Options.CompressContentStreams, pdf.Options.NoCompression) = (false, true);
        (pdf.Info.Title, pdf.Info.Creator) = (title.Project, $"RcReport {title.Version}");
        pdf.Info.CreationDate = title.Created.UtcDateTime;
        pdf.Info.ModificationDate = title.Created.UtcDateTime;
        return pdf;
    }

    private Mark Link(PdfPage page, Slice slice, double y, int target)
    {
        var top = Paper.Height - Paper.BodyTop - y;
        var link = page.AddDocumentLink(new PdfRectangle(new XPoint(Paper.Left, top - slice.Height), new XPoint(Paper.Left + Paper.TextWidth, top)), target);

        // A random name and the time of day.
        link.Elements.Remove("/NM");
        link.Elements.Remove("/M");
        return type.Set(type.Words.Of(target), Style.Body, 30, Align.Right).At(Paper.TextWidth - 30, 0);
    }
}
