namespace RcReport.Documents.Layout;

/// <summary>Turns a document's blocks into slices. Lengths are in points, with y downward.</summary>
/// <param name="typesetter">Sets the text.</param>
/// <param name="chapters">The headings that the table of contents lists.</param>
internal sealed class BlockLayout(Typesetter typesetter, IReadOnlyList<Heading> chapters)
{
    private const double Width = Paper.TextWidth;

    /// <summary>The room beneath each line of running text.</summary>
    private const double LineGap = 0.8;
    private const double SpaceBeforeParagraph = 4;
    private const double SpaceBeforeSmallText = 1.5;

    private readonly StepLayout steps = new(typesetter);

    /// <summary>The slices of some blocks.</summary>
    /// <param name="blocks">In their order.</param>
    /// <param name="inParallel">For a short report, whose few chapters would leave cores idle.</param>
    public IEnumerable<Slice> Of(IReadOnlyList<Block> blocks, bool inParallel = false)
    {
        var slicesByBlock = inParallel
            ? InParallel.Map(blocks, block => SlicesOf(block).ToList())
            : blocks.Select(SlicesOf);
        return slicesByBlock.SelectMany((slices, i) => StaysWithNext(blocks, i) ? slices.Select(KeptWithNext) : slices);
    }

    /// <summary>
    /// A check stays with its limit, a table with the sentence before it, and a heading with its first three lines.
    /// </summary>
    private static bool StaysWithNext(IReadOnlyList<Block> blocks, int i)
    {
        var next = blocks.ElementAtOrDefault(i + 1);
        var isNearHeading = blocks.ElementAtOrDefault(i - 1) is Heading || blocks.ElementAtOrDefault(i - 2) is Heading;
        return (blocks[i], next) switch
        {
            (StepLine, ComparisonLine) or (Paragraph, Table) => true,
            (StepLine or DataGrid, StepLine or Note) => isNearHeading,
            _ => false,
        };
    }

    private static Slice KeptWithNext(Slice slice) => slice with { KeepsWithNext = true };

    /// <summary>A row of drawings, centred on the page and on each other.</summary>
    private static Slice RowOfDrawings(List<Illustration> row)
    {
        var left = (Width - row.Sum(drawing => drawing.Width + Figure.Gap) + Figure.Gap) / 2;
        var height = row.Max(drawing => drawing.Height);
        List<Mark> marks = [];
        var used = 0.0;
        foreach (var drawing in row)
        {
            marks.Add(drawing.At(left + used, (height - drawing.Height) / 2));
            used += drawing.Width + Figure.Gap;
        }

        return new(height, marks);
    }

    private IEnumerable<Slice> SlicesOf(Block block) =>
        block switch
        {
            NewPage page => [new(0, []) { NewPage = page }],
            Heading heading => [HeadingSlice(heading)],
            Paragraph paragraph => Lines(paragraph.Text, Style.Body, indent: 0, SpaceBeforeParagraph),
            Note note => NoteSlices(note),
            Aside aside => AsideSlices(aside),
            BulletList list => list.Items.SelectMany(BulletSlices),
            StepLine step => [steps.Of(step)],
            ComparisonLine comparison => [steps.Of(comparison)],
            DataGrid grid => steps.Of(grid),
            Table table => new TableLayout(typesetter, steps).Of(table),
            Figure figure => FigureSlices(figure),
            Banner banner => [BannerSlice(banner)],
            CoverTitle cover => [CoverLayout.Of(typesetter, cover)],
            _ => chapters.Select(ContentsEntry),
        };

    /// <summary>Running text, a slice a line. Neither its first line nor its last stands alone on a page.</summary>
    private List<Slice> Lines(Text text, Style style, double indent, double spaceBefore)
    {
        var lines = typesetter.Lines(text, style, Width - indent);
        List<Slice> slices = [];
        foreach (var (i, line) in lines.Index())
        {
            var following = lines.Count - 1 - i;
            var slice = new Slice(line.Height + LineGap, [line.At(indent, 0)])
            {
                SpaceBefore = i == 0 ? spaceBefore : 0,
                KeepsWithNext = following == 1 || (i == 0 && following > 0),
            };
            slices.Add(slice);
        }

        return slices;
    }

    private IEnumerable<Slice> NoteSlices(Note note)
    {
        var lines = Lines(note.Text, Style.Small.Italic, indent: 0, SpaceBeforeSmallText);
        return lines.Select(line => line with { Height = line.Height + LineGap, KeepsWithNext = true });
    }

    /// <summary>Indented text with a bar down its left side.</summary>
    private IEnumerable<Slice> AsideSlices(Aside aside)
    {
        const double TextSize = 8;
        const double Indent = 7;
        const double BarWidth = 1.6;
        const double BarOverlap = 0.2;
        const double SpaceAfter = 2.5;
        var lines = Lines(aside.Text, Style.Body with { Size = TextSize }, Indent, SpaceBeforeParagraph);
        foreach (var (i, line) in lines.Index())
        {
            var bar = Polyline.Box(0, 0, BarWidth, line.Height + BarOverlap, pen: null, Colour.Accent);
            var height = i == lines.Count - 1 ? line.Height + SpaceAfter : line.Height;
            yield return line with
            {
                Height = height,
                Marks = [.. line.Marks, bar],
                KeepsWithNext = true,
            };
        }
    }

    private List<Slice> BulletSlices(Text item)
    {
        const double Indent = 10;
        var bullet = new Disc(Centre: new(3.5, 4.6), Radius: 1, Pen: null, Colour.Accent);
        var lines = Lines(item, Style.Small, Indent, SpaceBeforeSmallText);
        lines[0] = lines[0] with { Marks = [.. lines[0].Marks, bullet] };
        return lines;
    }

    private Slice HeadingSlice(Heading heading)
    {
        const double RuleGap = 0.5;
        HeadingSizes sizes = heading.Level switch
        {
            1 => new(Text: 13, SpaceBefore: 14, SpaceAfter: 3),
            2 => new(Text: 10, SpaceBefore: 7, SpaceAfter: 3),
            _ => new(Text: 8.5, SpaceBefore: 4, SpaceAfter: 1),
        };
        var text = typesetter.Set(heading.Text, Style.Title(sizes.Text), Width, maximumLines: 12);
        List<Mark> marks = [text.At(0, 0)];
        if (heading.Level == 2)
        {
            var y = text.Height + RuleGap;
            marks.Add(Polyline.Line(0, y, Width, y, new(Colour.Accent, Width: 0.5)));
        }

        return new(text.Height + sizes.SpaceAfter, marks)
        {
            SpaceBefore = sizes.SpaceBefore,
            KeepsWithNext = true,
            Heading = heading,
        };
    }

    /// <summary>A chapter's name, and a dashed line that leads to where its page number will stand.</summary>
    private Slice ContentsEntry(Heading chapter)
    {
        const double NameWidth = Width - 40;
        const double LeaderGap = 4;
        const double LeaderEnd = Width - 22;
        const double SpaceAfter = 2.5;
        var name = typesetter.Set(chapter.Text, Style.Body, NameWidth, maximumLines: 1);
        var leader = Polyline.Line(name.Width + LeaderGap, name.Baseline, LeaderEnd, name.Baseline, Pen.Faint.Dashed);
        return new(name.Height + SpaceAfter, [name.At(0, 0), leader]) { Entry = chapter };
    }

    private IEnumerable<Slice> FigureSlices(Figure figure)
    {
        const double SpaceBefore = 3;
        const double SpaceBetweenRows = 7;
        const double SpaceBeforeCaption = 1;
        const double SpaceAfter = 3;
        const int MaximumRowsKeptTogether = 2;
        var rows = figure.Rows(Width);
        foreach (var (i, row) in rows.Index())
        {
            yield return RowOfDrawings(row) with
            {
                SpaceBefore = i == 0 ? SpaceBefore : SpaceBetweenRows,
                KeepsWithNext = rows.Count <= MaximumRowsKeptTogether || i == rows.Count - 1,
            };
        }

        var caption = typesetter.Set(figure.Caption, Style.Margin.Italic, Width, Align.Centre);
        yield return new(caption.Height + SpaceAfter, [caption.At(0, 0)]) { SpaceBefore = SpaceBeforeCaption };
    }

    /// <summary>A tinted band, with the verdict's badge at its left.</summary>
    private Slice BannerSlice(Banner banner)
    {
        const double Padding = 4;
        const double BadgeSize = 10;
        const double BadgeGap = 4;
        const double SpaceAround = 3;
        var badge = banner.Verdict is { } verdict ? steps.Badge(verdict, BadgeSize) : new(0, 0, []);
        var textWidth = Width - badge.Width - (3 * Padding) - BadgeGap;
        var text = typesetter.Set(Text.Join("\n", banner.Lines), Style.Body, textWidth, maximumLines: 30);
        var height = Math.Max(badge.Height, text.Height) + (2 * Padding);
        Mark[] marks =
        [
            Polyline.Box(0, 0, Width, height, pen: null, Colour.Tint),
            badge.At(Padding, (height - badge.Height) / 2),
            text.At(badge.Width + (2 * Padding) + BadgeGap, (height - text.Height) / 2),
        ];
        return new(height + SpaceAround, marks) { SpaceBefore = SpaceAround };
    }

    /// <summary>The size of a heading's text, and the room above and beneath it.</summary>
    private readonly record struct HeadingSizes(double Text, double SpaceBefore, double SpaceAfter);
}
