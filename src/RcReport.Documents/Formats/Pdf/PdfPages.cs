using RcReport.Documents.Layout;

namespace RcReport.Documents.Formats.Pdf;

/// <summary>A heading, or a line of the contents that leads to one, at its distance down the body of a page.</summary>
internal sealed record Landmark(Heading Heading, double Top, double Height, bool IsEntry);

/// <summary>A page whose body is painted, and whose frame waits for the page numbers.</summary>
internal sealed record PaintedPage(Text Subject, byte[] Body, IReadOnlyList<Landmark> Landmarks);

/// <summary>Lays a document out on pages and paints them, chapter by chapter and in parallel.</summary>
internal sealed class PdfPages(Typesetter type, PdfResources resources, Action? onChapter)
{
    public List<PaintedPage> Of(Document document)
    {
        List<List<Block>> runs = [];
        foreach (var block in document.Outline)
        {
            if (block is Chapter || runs is [] or [.., [Chapter]])
            {
                runs.Add([]);
            }

            runs[^1].Add(block);
        }

        // The contents need every chapter's headings, so what holds them is set last.
        var painted = InParallel.Map(runs, run =>
            run.Exists(block => block is Contents) ? null : Paint(run, [], runs.Count <= 2 * Environment.ProcessorCount)
        );
        var headings = runs.SelectMany(
                (run, i) =>
                    painted[i]?.SelectMany(page => page.Landmarks).Select(mark => mark.Heading) ?? run.OfType<Heading>()
            )
            .Where(heading => heading.Level == 1)
            .ToList();
        return [.. runs.SelectMany((run, i) => painted[i] ?? Paint(run, headings, inParallel: true))];
    }

    private List<PaintedPage> Paint(List<Block> run, IReadOnlyList<Heading> headings, bool inParallel)
    {
        var painter = new PdfPainter(resources);
        var pages = Paginator.Paginate([
            .. new BlockLayout(type, headings).Of(run is [Chapter chapter] ? chapter.Write() : run, inParallel),
        ]);
        var painted = pages
            .FindAll(page => page.Slices.Count > 0)
            .ConvertAll(page => new PaintedPage(
                page.Subject,
                painter.Paint(
                    page.Slices.ConvertAll(
                        Mark (placed) => new Nested(Paper.Left, Paper.BodyTop + placed.Y, placed.Slice.Marks)
                    )
                ),
                [
                    .. page
                        .Slices.Where(placed => (placed.Slice.Entry ?? placed.Slice.Heading) is { Level: <= 2 })
                        .Select(placed => new Landmark(
                            placed.Slice.Entry ?? placed.Slice.Heading!,
                            placed.Y,
                            placed.Slice.Height,
                            placed.Slice.Entry is not null
                        )),
                ]
            ));
        if (run is [Chapter])
        {
            onChapter?.Invoke();
        }

        return painted;
    }
}
