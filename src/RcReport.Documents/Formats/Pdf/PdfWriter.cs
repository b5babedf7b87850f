using System.Globalization;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>Binds a document's pages into a PDF, with their frames, bookmarks, a linked contents and attachments.</summary>
/// <param name="type">Sets the text.</param>
/// <param name="onChapter">Called, on any thread, as each member is done.</param>
internal sealed class PdfWriter(Typesetter type, Action? onChapter = null)
{
    public byte[] Write(Func<Document> render, Func<List<PackedFile>>? attach = null)
    {
        var (attachments, resources) = (Task.Run(attach ?? (() => [])), new PdfResources());
        var document = render();
        var pages = new PdfPages(type, resources, onChapter).Of(document) is [_, ..] some
            ? some
            : [new(Text.Empty, Deflated.Of(" "u8.ToArray()), [])];
        Dictionary<object, int> pageOf = new(ReferenceEqualityComparer.Instance);
        for (var i = 0; i < pages.Count; i++)
        {
            pages[i].Landmarks.Where(mark => !mark.IsEntry).ToList().ForEach(mark => pageOf[mark.Heading] = i + 1);
        }

        var frame = new PageFrame(type, document.Title, pages.Count);
        var numbered = pages
            .Select(
                (page, i) =>
                    (Func<byte[]>)(
                        () =>
                            new PdfPainter(resources).Paint(
                                [
                                    .. frame.Of(page.Subject, i + 1),
                                    .. page
                                        .Landmarks.Where(mark => mark.IsEntry)
                                        .Select(entry => PageNumber(entry, pageOf[entry.Heading])),
                                ],
                                document.Title.Watermark?.ToString()
                            )
                    )
            )
            .ToList();
        var frames = InParallel.Map(numbered, paint => paint());
        var files = attachments.GetAwaiter().GetResult();
        lock (Typeface.Gate)
        {
            using var pdf = Start(document.Title);
            Bind(pdf, pages, frames, resources, pageOf);
            PdfAttachments.Add(pdf, files);
            using var bytes = new MemoryStream(
                pages.Sum(page => page.Body.Length + 4096) + files.Sum(file => file.Bytes.Length) + (1 << 18)
            );
            Save(pdf, bytes);
            return StableBytes.From(bytes.ToArray());
        }
    }

    // PDFsharp writes the time of day with the locale's separator, which in Indonesia is a point.
    private static void Save(PdfDocument pdf, Stream stream)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            pdf.Save(stream);
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static void Bind(
        PdfDocument pdf,
        List<PaintedPage> pages,
        byte[][] frames,
        PdfResources resources,
        Dictionary<object, int> pageOf
    )
    {
        PdfItem Stream(byte[] packed)
        {
            var stream = new PdfSharp.Pdf.Advanced.PdfContent(pdf);
            pdf.Internals.AddObject(stream);
            Deflated.Fill(stream, packed);
            return stream.Reference!;
        }

        PdfDictionary? shared = null;
        PdfOutline? chapter = null;
        for (var i = 0; i < pages.Count; i++)
        {
            var sheet = pdf.AddPage();
            (sheet.Width, sheet.Height) = (XUnit.FromPoint(Paper.Width), XUnit.FromPoint(Paper.Height));
            sheet.Elements.SetReference("/Resources", shared ??= resources.Embed(sheet));
            sheet.Elements["/Contents"] = new PdfArray(pdf, Stream(pages[i].Body), Stream(frames[i]));
            foreach (var mark in pages[i].Landmarks)
            {
                if (mark.IsEntry)
                {
                    Link(sheet, mark, pageOf[mark.Heading]);
                }
                else if (mark.Heading.Level == 1 || chapter is not null)
                {
                    var added = (mark.Heading.Level == 1 ? pdf.Outlines : chapter!.Outlines).Add(
                        mark.Heading.Text.ToString(),
                        sheet
                    );
                    (added.PageDestinationType, added.Top) = (
                        PdfPageDestinationType.FitH,
                        Math.Round(Paper.Height - (mark.Top == 0 ? 0 : Paper.BodyTop + mark.Top - 6))
                    );
                    chapter = mark.Heading.Level == 1 ? added : chapter;
                }
            }
        }
    }

    private static void Link(PdfPage page, Landmark entry, int target)
    {
        var top = Paper.Height - Paper.BodyTop - entry.Top;
        var link = page.AddDocumentLink(
            new PdfRectangle(new XPoint(Paper.Left, top - entry.Height), new XPoint(Paper.Left + Paper.TextWidth, top)),
            target
        );

        // A random name and the time of day.
        link.Elements.Remove("/NM");
        link.Elements.Remove("/M");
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

    private Mark PageNumber(Landmark entry, int number) =>
        type.Set(type.Words.Of(number), Style.Body, 30, Align.Right)
            .At(Paper.Left + Paper.TextWidth - 30, Paper.BodyTop + entry.Top);
}
