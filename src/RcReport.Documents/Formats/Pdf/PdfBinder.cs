using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>Binds painted pages into a PDF, with a bookmark for each heading and a link for each line of the contents.</summary>
/// <param name="pdf">The file in the making.</param>
/// <param name="resources">The fonts and pictures of all its pages.</param>
/// <param name="pageOf">The page that each heading is on, from 1.</param>
internal sealed class PdfBinder(PdfDocument pdf, PdfResources resources, Dictionary<Heading, int> pageOf)
{
    /// <summary>A bookmark shows this much above its heading, in points.</summary>
    private const double Headroom = 6;

    private PdfDictionary? sharedResources;
    private PdfOutline? currentChapter;

    public void Add(PaintedPage painted, byte[] frame)
    {
        var page = pdf.AddPage();
        page.Width = XUnit.FromPoint(Paper.Width);
        page.Height = XUnit.FromPoint(Paper.Height);
        sharedResources ??= resources.Embed(page);
        page.Elements.SetReference("/Resources", sharedResources);
        page.Elements["/Contents"] = new PdfArray(pdf, AddStream(painted.Body), AddStream(frame));
        foreach (var landmark in painted.Landmarks)
        {
            if (landmark.IsEntry)
            {
                AddLink(page, landmark);
            }
            else if (landmark.Heading.Level == 1)
            {
                currentChapter = AddBookmark(pdf.Outlines, page, landmark);
            }
            else if (currentChapter is not null)
            {
                AddBookmark(currentChapter.Outlines, page, landmark);
            }
        }
    }

    private static PdfOutline AddBookmark(PdfOutlineCollection bookmarks, PdfPage page, Landmark landmark)
    {
        // A heading that starts its page is shown with the title block.
        var fromTop = landmark.Top == 0 ? 0 : Paper.BodyTop + landmark.Top - Headroom;
        var bookmark = bookmarks.Add(landmark.Heading.Text.ToString(), page);
        bookmark.PageDestinationType = PdfPageDestinationType.FitH;
        bookmark.Top = Math.Round(Paper.Height - fromTop);
        return bookmark;
    }

    private void AddLink(PdfPage page, Landmark entry)
    {
        var top = Paper.Height - Paper.BodyTop - entry.Top;
        var bottomLeft = new XPoint(Paper.Left, top - entry.Height);
        var topRight = new XPoint(Paper.Left + Paper.TextWidth, top);
        var link = page.AddDocumentLink(new PdfRectangle(bottomLeft, topRight), pageOf[entry.Heading]);

        // A random name and the time of day would make equal reports differ.
        link.Elements.Remove("/NM");
        link.Elements.Remove("/M");
    }

    private PdfItem AddStream(byte[] packed)
    {
        var stream = new PdfContent(pdf);
        pdf.Internals.AddObject(stream);
        Deflated.Fill(stream, packed);
        return stream.Reference!;
    }
}
