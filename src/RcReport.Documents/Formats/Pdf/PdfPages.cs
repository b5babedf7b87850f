using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>A heading, or a line of the contents that leads to one, at its distance down the body of a page.</summary>
internal sealed record Landmark(Heading Heading, double Top, double Height, bool IsEntry);

/// <summary>A page whose body is painted, and whose frame waits for the page numbers.</summary>
internal sealed record PaintedPage(Text Subject, byte[] Body, IReadOnlyList<Landmark> Landmarks);

/// <summary>Lays a document out on pages and paints them, chapter by chapter and in parallel.</summary>
internal sealed class PdfPages(Typesetter typesetter, PdfResources resources, Action? onChapter)
{
    private const int DeepestBookmarkLevel = 2;

    public List<PaintedPage> Of(Document document)
    {
        var parts = Split(document.Outline);

        // Many parts keep every processor busy without help. The contents need every heading, so their part is set last.
        var hasFewParts = parts.Count <= 2 * Environment.ProcessorCount;
        var painted = InParallel.Map(parts, part => HasContents(part) ? null : Paint(part, [], hasFewParts));

        List<Heading> chapters = [];
        foreach (var (i, part) in parts.Index())
        {
            var landmarks = painted[i]?.SelectMany(page => page.Landmarks);
            var headings = landmarks?.Select(landmark => landmark.Heading) ?? part.OfType<Heading>();
            chapters.AddRange(headings.Where(heading => heading.Level == 1));
        }

        List<PaintedPage> pages = [];
        foreach (var (i, part) in parts.Index())
        {
            pages.AddRange(painted[i] ?? Paint(part, chapters, inParallel: true));
        }

        return pages;
    }

    /// <summary>The parts that can be set apart: each chapter alone, and the blocks between chapters together.</summary>
    private static List<List<Block>> Split(IEnumerable<Block> outline)
    {
        List<List<Block>> parts = [];
        foreach (var block in outline)
        {
            if (parts.Count == 0 || block is Chapter || parts[^1] is [Chapter])
            {
                parts.Add([]);
            }

            parts[^1].Add(block);
        }

        return parts;
    }

    private static bool HasContents(List<Block> part) => part.Exists(block => block is Contents);

    private static PaintedPage Paint(PdfPainter painter, Page page)
    {
        List<Mark> marks = [];
        List<Landmark> landmarks = [];
        foreach (var (slice, y) in page.Slices)
        {
            marks.Add(new Nested(Paper.Left, Paper.BodyTop + y, slice.Marks));
            if ((slice.Entry ?? slice.Heading) is { Level: <= DeepestBookmarkLevel } heading)
            {
                landmarks.Add(new Landmark(heading, y, slice.Height, IsEntry: slice.Entry is not null));
            }
        }

        return new PaintedPage(page.Subject, painter.Paint(marks), landmarks);
    }

    private List<PaintedPage> Paint(List<Block> part, IReadOnlyList<Heading> chapters, bool inParallel)
    {
        var blocks = part is [Chapter chapter] ? chapter.Write() : part;
        var slices = new BlockLayout(typesetter, chapters).Of(blocks, inParallel);
        var pages = Paginator.Paginate([.. slices]).FindAll(page => page.Slices.Count > 0);

        var painter = new PdfPainter(resources);
        var painted = pages.ConvertAll(page => Paint(painter, page));
        if (part is [Chapter])
        {
            onChapter?.Invoke();
        }

        return painted;
    }
}
