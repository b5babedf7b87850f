namespace RcReport.Documents.Layout;

/// <summary>The title block at the head of every page, and the line at its foot.</summary>
internal sealed class PageFrame(Typesetter type, TitleBlock title, int pages)
{
    private const double Row = Paper.HeadHeight / 2;

    private static readonly double[] Edges = [0, 112, 364, 446, Paper.TextWidth];

    private readonly Phrasebook words = type.Words;
    private List<Mark>? constant;

    public IEnumerable<Mark> Of(Text subject, int number) =>
        [
            new Nested(
                Paper.Left,
                Paper.HeadTop,
                [
                    .. constant ??= Constant(),
                    .. Field(1, 1, "subject", subject),
                    .. Field(3, 1, "page", words["frame.page_of", number, pages]),
                ]
            ),
        ];

    private List<Mark> Constant()
    {
        var foot = type.Set(words["frame.foot", title.Version], Style.Margin with { Size = 6.5 }, Paper.TextWidth);
        return
        [
            Polyline.Box(0, 0, Paper.TextWidth, Paper.HeadHeight, new(Colour.Accent, 0.8)),
            Polyline.Line(Edges[1], Row, Paper.TextWidth, Row, new(Colour.Accent, 0.35)),
            .. Edges[1..^1].Select(x => Polyline.Line(x, 0, x, Paper.HeadHeight, new(Colour.Accent, 0.35))),
            .. Firm(),
            .. Field(1, 0, "project", title.Project),
            .. Field(2, 0, "number", title.Number ?? "–"),
            .. Field(3, 0, "revision", title.Revision ?? "–"),
            .. Field(2, 1, "date", title.Date),
            foot.At(0, Paper.FootTop - Paper.HeadTop),
        ];
    }

    private IEnumerable<Mark> Firm()
    {
        var left =
            title.Logo is null ? 4
            : title.Firm is null ? Edges[1]
            : 42;
        if (title.Logo is { } logo)
        {
            yield return new Photo(4, 4, left - 8, Paper.HeadHeight - 8, logo);
        }

        if (left < Edges[1])
        {
            var name = type.Set(
                title.Firm ?? words["frame.calculation"],
                new(title.Logo is null ? 8.5 : 7, Colour.Accent, Emphasis.Bold),
                Edges[1] - left - 4,
                Align.Centre,
                mostLines: 4
            );
            yield return name.At(left, (Paper.HeadHeight - name.Height) / 2);
        }
    }

    private Mark[] Field(int column, int row, string key, Text value)
    {
        var (x, width) = (Edges[column] + 4, Edges[column + 1] - Edges[column] - 6);
        var style = new Style(8, Colour.Ink, column == 1 ? Emphasis.Bold : Emphasis.None);
        var text = type.Set(
            value,
            type.Set(value.First, style).Width > width ? style with { Size = 6.8 } : style,
            width,
            mostLines: 1
        );
        return
        [
            type.Set(words[$"frame.{key}"].ToString(), Style.Margin with { Size = 5.5 }).At(x, (row * Row) + 2),
            text.At(x, (row * Row) + 17.2 - text.Baseline),
        ];
    }
}
