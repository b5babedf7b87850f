namespace RcReport.Documents.Layout;

/// <summary>Lays out steps and checks: label, symbol, mathematics from a common equals sign, and the clause in the margin.</summary>
internal sealed class StepLayout(Typesetter type)
{
    private const double MathSize = 8.5;
    private const double LabelWidth = 126;
    private const double EqualsAt = 156;
    private const double SourceWidth = 58;
    private const double MathEnd = Paper.TextWidth - SourceWidth;
    private const double Padding = 1.05;
    private const double LineGap = 2.6;
    private const double Indent = 9;

    public Slice Of(StepLine step)
    {
        var symbol = Set(type.Tex.Symbol(step.Result.Symbol!));
        List<List<string>> stages = [];
        foreach (var expression in new[] { step.Result.Formula, step.Substituted }.OfType<Expr>())
        {
            stages.Add([.. type.Tex.Pieces(expression, tex => Set(tex).Width <= MathEnd - EqualsAt - (4 * Indent))]);
        }

        stages.Add([type.Tex.Value(step.Result, isBold: true)]);
        stages.AddRange(
            step.Converted is { } converted
                ?
                [
                    [type.Tex.Value(converted, isBold: true)],
                ]
                : []
        );
        var math = Flow(
            stages.Select(stage => stage.Select((piece, i) => Set(i == 0 ? "{}=" + piece : piece)).ToList()),
            MathEnd - EqualsAt
        );
        return Row(
            step.Label,
            Style.Small,
            Math.Min(LabelWidth, EqualsAt - symbol.Width - 5),
            step.Source,
            (symbol, EqualsAt - symbol.Width),
            (math, EqualsAt)
        );
    }

    public Slice Of(ComparisonLine line)
    {
        var relation = line.Relation switch
        {
            '≤' => @"\le ",
            '≥' => @"\ge ",
            var other => other.ToString(),
        };
        string Name(Quantity side) =>
            side.Symbol is { } symbol ? type.Tex.Symbol(symbol)
            : side.Formula is { } formula ? type.Tex.Write(formula)
            : "";
        var (name, limit) = (Name(line.Left), Name(line.Right));

        // A short symbol stands where the steps' symbols do.
        var hanging = name.Length > 0 && Set(name).Width <= 48 ? Set(name) : null;
        var left = Set(
            (
                hanging is not null ? "{}="
                : name.Length > 0 ? name + "="
                : ""
            ) + type.Tex.Value(line.Left, isBold: false)
        );
        var right = Set(
            $@"\;\;{{{relation}}}\;\;{(limit.Length > 0 ? limit + "=" : "")}{type.Tex.Value(line.Right, isBold: false)}"
        );
        List<(Illustration, double)> parts = hanging is null ? [] : [(hanging, EqualsAt - hanging.Width)];
        var labelWidth = Math.Min(LabelWidth, EqualsAt - (hanging?.Width ?? 0) - 5);
        if (line.Verdict is not { } verdict)
        {
            var outcome = type.Set(
                "\u00A0\u00A0→\u00A0" + line.Outcome,
                Style.Small with
                {
                    Emphasis = Emphasis.Italic,
                },
                MathEnd - EqualsAt - Indent
            );
            return Row(
                line.Label,
                Style.Small,
                labelWidth,
                line.Source,
                [
                    .. parts,
                    (
                        Flow(
                            [
                                [left],
                                [right],
                                [outcome],
                            ],
                            MathEnd - EqualsAt
                        ),
                        EqualsAt
                    ),
                ]
            );
        }

        var (badge, ratio) = (Badge(verdict, 6), type.Set(line.Outcome, Style.Small.Bold));
        var ratioAt = MathEnd - 2 - badge.Width - 5 - ratio.Width;
        var row = Row(
            line.Label,
            Style.Small.Bold,
            labelWidth,
            line.Source,
            [
                .. parts,
                (
                    Flow(
                        [
                            [left],
                            [right],
                        ],
                        ratioAt - EqualsAt - 4
                    ),
                    EqualsAt
                ),
                (ratio, ratioAt),
                (badge, MathEnd - 2 - badge.Width),
            ]
        );
        return new(
            row.Height + 1.2,
            [
                Polyline.Box(-2, 0.3, Paper.TextWidth + 2, row.Height + 0.6, null, Colour.Tint),
                new Nested(0, 0.6, row.Marks),
            ]
        );
    }

    public IEnumerable<Slice> Of(DataGrid grid)
    {
        const double Half = (Paper.TextWidth / 2) + 4;
        var rows = (grid.Items.Count + 1) / 2;
        Illustration Item((Text Label, Quantity Value, Text Note) item)
        {
            var (symbol, value) = (
                Set(type.Tex.Symbol(item.Value.Symbol!)),
                Set("{}=" + type.Tex.Value(item.Value, isBold: false))
            );
            var label = type.Set(
                item.Note.IsEmpty ? item.Label : item.Label + " " + item.Note.With(Emphasis.Quiet),
                Style.Small,
                EqualsAt - symbol.Width - 5
            );
            return Abreast((label, 0), (symbol, EqualsAt - symbol.Width), (value, EqualsAt));
        }

        return Enumerable
            .Range(0, rows)
            .Select(row =>
            {
                var line =
                    row + rows < grid.Items.Count
                        ? Abreast((Item(grid.Items[row]), 0), (Item(grid.Items[row + rows]), Half))
                        : Item(grid.Items[row]);
                var height = line.Height + (2 * Padding);
                return new Slice(
                    height,
                    [line.At(0, Padding), Polyline.Line(0, height, Paper.TextWidth, height, new(Colour.Concrete, 0.35))]
                )
                {
                    KeepsWithNext = row < rows - 1 && rows < 8,
                };
            });
    }

    /// <summary>A failure is white on dark, so that it stands out in a black-and-white copy too.</summary>
    public Illustration Badge(Verdict verdict, double size)
    {
        var colour = verdict.Status == Status.Pass ? Colour.Good : Colour.Bad;
        var word = type.Set(
            new Text([.. verdict.Word.Stacked.Select(run => (Letters)run with { Emphasis = Emphasis.None })]),
            new(size, verdict.Status == Status.Pass ? colour : Colour.Paper, Emphasis.Bold)
        );
        var (width, height) = (word.Width + size, word.Height + (0.2 * size));
        Mark[] marks =
        [
            Polyline.Box(0, 0, width, height, new(colour, 0.6), verdict.Status == Status.Pass ? Colour.Paper : colour),
            word.At(size / 2, 0.14 * size),
        ];
        return new(width, height, marks) { Baseline = word.Baseline + (0.14 * size) };
    }

    /// <summary>Drawings on one baseline, each at its own distance from the left.</summary>
    private static Illustration Abreast(params (Illustration Drawing, double X)[] parts)
    {
        var baseline = parts.Max(part => part.Drawing.Baseline);
        var height = parts.Max(part => baseline - part.Drawing.Baseline + part.Drawing.Height);
        return new(
            parts.Max(part => part.X + part.Drawing.Width),
            height,
            [.. parts.Select(part => part.Drawing.At(part.X, baseline - part.Drawing.Baseline))]
        )
        {
            Baseline = baseline,
        };
    }

    /// <summary>A stage that does not fit the rest of a line starts the next, under the first equals sign.</summary>
    private static Illustration Flow(IEnumerable<List<Illustration>> stages, double width)
    {
        List<List<(Illustration, double)>> lines =
        [
            [],
        ];
        var x = 0.0;
        foreach (var stage in stages)
        {
            foreach (var (i, piece) in stage.Index())
            {
                if (x > 0 && x + (i == 0 ? stage.Sum(one => one.Width) : piece.Width) > width)
                {
                    lines.Add([]);
                    x = i == 0 ? 0 : Indent;
                }

                lines[^1].Add((piece, x));
                x += piece.Width;
            }
        }

        var set = lines.ConvertAll(line => Abreast([.. line]));
        var (marks, y) = (new List<Mark>(), 0.0);
        foreach (var line in set)
        {
            marks.Add(line.At(0, y));
            y += line.Height + LineGap;
        }

        return new(set.Max(line => line.Width), y - LineGap, marks) { Baseline = set[0].Baseline };
    }

    private Illustration Set(string tex) => type.Math(tex, MathSize, Colour.Ink);

    private Slice Row(Text label, Style style, double labelWidth, Text source, params (Illustration, double)[] middle)
    {
        var row = Abreast([
            (type.Set(label, style, labelWidth), 0),
            .. middle,
            (type.Set(source, Style.Margin, SourceWidth - 2, Align.Right), Paper.TextWidth - SourceWidth + 1),
        ]);
        return new(row.Height + (2 * Padding), [row.At(0, Padding)]);
    }
}
