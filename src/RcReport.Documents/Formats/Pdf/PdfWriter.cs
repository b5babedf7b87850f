using System.Globalization;
using PdfSharp.Pdf;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>Writes a document as a PDF, with framed pages, bookmarks, a linked contents and attachments.</summary>
/// <param name="typesetter">Sets the text.</param>
/// <param name="onChapter">Called, on any thread, as each member is done.</param>
internal sealed class PdfWriter(Typesetter typesetter, Action? onChapter = null)
{
    /// <summary>The room for a page's number in the contents, in points.</summary>
    private const double PageNumberWidth = 30;

    /// <summary>The document and its attachments are made at the same time.</summary>
    public byte[] Write(Func<Document> render, Func<List<PackedFile>>? attach = null)
    {
        var packing = Task.Run(attach ?? (() => []));
        var resources = new PdfResources();
        var document = render();
        var pages = new PdfPages(typesetter, resources, onChapter).Of(document);
        if (pages.Count == 0)
        {
            pages.Add(new PaintedPage(Text.Empty, Deflated.Of(" "u8.ToArray()), []));
        }

        var pageOf = PagesOfHeadings(pages);
        var frames = PaintFrames(document.Title, pages, resources, pageOf);
        var attachments = packing.GetAwaiter().GetResult();
        lock (Typeface.Gate)
        {
            using var pdf = Start(document.Title);
            var binder = new PdfBinder(pdf, resources, pageOf);
            foreach (var (i, page) in pages.Index())
            {
                binder.Add(page, frames[i]);
            }

            PdfAttachments.Add(pdf, attachments);
            return StableBytes.From(Save(pdf, EstimatedSize(pages, attachments)));
        }
    }

    /// <summary>The page that each heading is on, from 1. Two headings may read alike, so they go by identity.</summary>
    private static Dictionary<Heading, int> PagesOfHeadings(List<PaintedPage> pages)
    {
        Dictionary<Heading, int> pageOf = new(ReferenceEqualityComparer.Instance);
        foreach (var (i, page) in pages.Index())
        {
            foreach (var landmark in page.Landmarks.Where(landmark => !landmark.IsEntry))
            {
                pageOf[landmark.Heading] = i + 1;
            }
        }

        return pageOf;
    }

    private static int EstimatedSize(List<PaintedPage> pages, List<PackedFile> attachments)
    {
        const int FrameBytes = 4 * 1024;
        const int FontBytes = 256 * 1024;
        return pages.Sum(page => page.Body.Length + FrameBytes)
            + attachments.Sum(file => file.Bytes.Length)
            + FontBytes;
    }

    /// <summary>PDFsharp writes the time of day with the locale's separator, which in Indonesia is a point.</summary>
    private static byte[] Save(PdfDocument pdf, int estimatedSize)
    {
        using var bytes = new MemoryStream(estimatedSize);
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            pdf.Save(bytes);
            return bytes.ToArray();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>Paints, for each page, the title block, the foot, the watermark and any numbers of the contents.</summary>
    private byte[][] PaintFrames(
        TitleBlock title,
        List<PaintedPage> pages,
        PdfResources resources,
        Dictionary<Heading, int> pageOf
    )
    {
        var frame = new PageFrame(typesetter, title, pages.Count);
        byte[] PaintFrame(int number)
        {
            var page = pages[number - 1];
            List<Mark> marks = [.. frame.Of(page.Subject, number)];
            foreach (var entry in page.Landmarks.Where(landmark => landmark.IsEntry))
            {
                marks.Add(PageNumber(entry, pageOf[entry.Heading]));
            }

            return new PdfPainter(resources).Paint(marks, title.Watermark?.ToString());
        }

        return InParallel.Map(Enumerable.Range(1, pages.Count).ToList(), PaintFrame);
    }

    private Mark PageNumber(Landmark entry, int number)
    {
        var digits = typesetter.Set(typesetter.Words.Of(number), Style.Body, PageNumberWidth, Align.Right);
        return digits.At(Paper.Left + Paper.TextWidth - PageNumberWidth, Paper.BodyTop + entry.Top);
    }

    private PdfDocument Start(TitleBlock title)
    {
        var pdf = new PdfDocument { Language = typesetter.Words.FirstLanguage };
        pdf.Options.CompressContentStreams = false;
        pdf.Options.NoCompression = true;
        pdf.Info.Title = title.Project;
        pdf.Info.Creator = $"RcReport {title.Version}";
        pdf.Info.CreationDate = title.Created.UtcDateTime;
        pdf.Info.ModificationDate = title.Created.UtcDateTime;
        return pdf;
    }
}
