namespace RcReport.Documents.Layout;

/// <summary>Turns a document's blocks into slices.</summary>
internal sealed class BlockLayout(Typesetter type, IReadOnlyList<Heading> chapters)
{
    private const double Width = Paper.TextWidth;

    private readonly StepLayout steps = new(type);

    /// <param name="blocks">In their order.</param>
    /// <param name="inParallel">For a short report, whose few chapters would leave cores idle.</param>
    public IEnumerable<Slice> Of(IReadOnlyList<Block> blocks, bool inParallel = false) =>
        (inParallel ? InParallel.Map(blocks, block => Of(block).ToList()) : blocks.Select(Of)).SelectMany(
            (slices, i) =>
                StaysWithNext(blocks, i) ? slices.Select(slice => slice with { KeepsWithNext = true }) : slices
        );

    /// <summary>A check stays with its limit, a table with the sentence before it, and a heading with its first three lines.</summary>
    private static bool StaysWithNext(IReadOnlyList<Block> blocks, int i) =>
        (blocks[i], blocks.ElementAtOrDefault(i + 1)) switch
        {
            (StepLine, ComparisonLine) or (Paragraph, Table) => true,
            (StepLine or DataGrid, StepLine or Note) => blocks.ElementAtOrDefault(i - 1) is Heading
                || blocks.ElementAtOrDefault(i - 2) is Heading,
            _ => false,
        };

    private IEnumerable<Slice> Of(Block block) =>
        block switch
        {
            NewPage page => [new(0, []) { NewPage = page }],
            Heading heading => [Of(heading)],
            Paragraph paragraph => Lines(paragraph.Text, Style.Body, 0, spaceBefore: 4),
            Note note => Lines(note.Text, Style.Small with { Emphasis = Emphasis.Italic }, 0, spaceBefore: 1.5)
                .Select(line => line with { Height = line.Height + 0.8, KeepsWithNext = true }),
            Aside aside => Of(aside),
            BulletList list => list.Items.SelectMany(Bullet),
            StepLine step => [steps.Of(step)],
            ComparisonLine comparison => [steps.Of(comparison)],
            DataGrid grid => steps.Of(grid),
            Table table => new TableLayout(type, steps).Of(table),
            Figure figure => Of(figure),
            Banner banner => Of(banner),
            CoverTitle cover => [Of(cover)],
            _ => chapters.Select(Entry),
        };

    private IEnumerable<Slice> Lines(Text text, Style style, double indent, double spaceBefore)
    {
        var lines = type.Lines(text, style, Width - indent);
        return lines.Select(
            (line, i) =>
                new Slice(line.Height + 0.8, [line.At(indent, 0)])
                {
                    SpaceBefore = i == 0 ? spaceBefore : 0,
                    KeepsWithNext = i < lines.Count - 1 && (i == 0 || i == lines.Count - 2),
                }
        );
    }

    private IEnumerable<Slice> Of(Aside aside) =>
        Lines(aside.Text, Style.Body with { Size = 8 }, 7, spaceBefore: 4).ToList() is var lines
            ? lines.Select(
                (line, i) =>
                    line with
                    {
                        Height = line.Height + (i == lines.Count - 1 ? 2.5 : 0),
                        Marks = [.. line.Marks, Polyline.Box(0, 0, 1.6, line.Height + 0.2, null, Colour.Accent)],
                        KeepsWithNext = true,
                    }
            )
            : [];

    private IEnumerable<Slice> Bullet(Text item) =>
        Lines(item, Style.Small, 10, spaceBefore: 1.5)
            .Select(
                (line, i) =>
                    i > 0
                        ? line
                        : line with
                        {
                            Marks = [.. line.Marks, new Disc(new(3.5, 4.6), 1, null, Colour.Accent)],
                        }
            );

    private Slice Of(Heading heading)
    {
        var (size, before, after) = heading.Level switch
        {
            1 => (13.0, 14.0, 3.0),
            2 => (10.0, 7.0, 3.0),
            _ => (8.5, 4.0, 1.0),
        };
        var text = type.Set(heading.Text, new(size, Colour.Accent, Emphasis.Bold), Width, mostLines: 12);
        List<Mark> marks = [text.At(0, 0)];
        marks.AddRange(
            heading.Level == 2
                ? [Polyline.Line(0, text.Height + 0.5, Width, text.Height + 0.5, new(Colour.Accent, 0.5))]
                : []
        );
        return new(text.Height + after, marks)
        {
            SpaceBefore = before,
            KeepsWithNext = true,
            Heading = heading,
        };
    }

    private Slice Entry(Heading chapter)
    {
        var text = type.Set(chapter.Text, Style.Body, Width - 40, mostLines: 1);
        return new(
            text.Height + 2.5,
            [
                text.At(0, 0),
                Polyline.Line(
                    text.Width + 4,
                    text.Baseline,
                    Width - 22,
                    text.Baseline,
                    Pen.Faint with
                    {
                        IsDashed = true,
                    }
                ),
            ]
        )
        {
            Entry = chapter,
        };
    }

    private IEnumerable<Slice> Of(Figure figure)
    {
        const double Gap = Figure.Gap;
        var rows = figure.Rows(Width);
        foreach (var row in rows)
        {
            var (x, height) = ((Width - row.Sum(one => one.Width + Gap) + Gap) / 2, row.Max(one => one.Height));
            yield return new(
                height,
                [
                    .. row.Select(
                        (drawing, i) =>
                            drawing.At(x + row.Take(i).Sum(one => one.Width + Gap), (height - drawing.Height) / 2)
                    ),
                ]
            )
            {
                SpaceBefore = row == rows[0] ? 3 : 7,
                KeepsWithNext = rows.Count < 3 || row == rows[^1],
            };
        }

        var caption = type.Set(figure.Caption, Style.Margin with { Emphasis = Emphasis.Italic }, Width, Align.Centre);
        yield return new(caption.Height + 3, [caption.At(0, 0)]) { SpaceBefore = 1 };
    }

    private IEnumerable<Slice> Of(Banner banner)
    {
        const double Pad = 4;
        var badge = banner.Verdict is { } verdict ? steps.Badge(verdict, 10) : new(0, 0, []);
        var text = type.Set(
            Text.Join("\n", banner.Lines),
            Style.Body,
            Width - badge.Width - (3 * Pad) - 4,
            mostLines: 30
        );
        var height = Math.Max(badge.Height, text.Height) + (2 * Pad);
        Mark[] marks =
        [
            Polyline.Box(0, 0, Width, height, null, Colour.Tint),
            badge.At(Pad, (height - badge.Height) / 2),
            text.At(badge.Width + (2 * Pad) + 4, (height - text.Height) / 2),
        ];
        return [new(height + 3, marks) { SpaceBefore = 3 }];
    }

    private Slice Of(CoverTitle cover)
    {
        const double Top = 130,
            TallestTitle = 170;
        var kind = type.Set(cover.Kind, new(12, Colour.Quiet, Emphasis.Bold), Width);
        Illustration Title(double size, int mostLines = int.MaxValue) =>
            type.Set(cover.Title, new(size, Colour.Accent, Emphasis.Bold), Width, mostLines: mostLines);

        // Titles of public works run to several lines, and are set smaller before they are cut.
        double[] sizes = [26, 21, 17, 14];
        var title = sizes.Select(size => Title(size)).FirstOrDefault(one => one.Height <= TallestTitle)
            ?? Title(12, mostLines: 11);
        var bottom = Top + kind.Height + 8 + title.Height + 10;
        List<Mark> marks =
        [
            kind.At(0, Top),
            title.At(0, Top + kind.Height + 8),
            Polyline.Box(0, bottom, 90, 3, null, Colour.Accent),
        ];
        marks.AddRange(cover.Logo is { } logo ? [new Photo(0, 30, 170, 70, logo)] : []);
        return new(bottom + 30, marks);
    }
}
