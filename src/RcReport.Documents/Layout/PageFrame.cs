namespace RcReport.Documents.Layout;

/// <summary>
/// The title block at the head of every page, and the line at its foot. The block has the firm at its left, and then
/// two rows of three fields. Lengths are in points, from its top left corner.
/// </summary>
internal sealed class PageFrame(Typesetter typesetter, TitleBlock title, int pages)
{
    private const double RowHeight = Paper.HeadHeight / 2;
    private const double Padding = 4;
    private const double FirmWidth = 112;

    /// <summary>The room for a logo that has the firm's name beside it.</summary>
    private const double SmallLogoWidth = 42;

    /// <summary>The column of the project and the subject, which are printed in bold.</summary>
    private const int MainColumn = 1;

    /// <summary>The x of each column's left edge, and of the last one's right edge.</summary>
    private static readonly double[] Edges = [0, FirmWidth, 364, 446, Paper.TextWidth];
    private static readonly Pen Border = new(Colour.Accent, 0.8);
    private static readonly Pen Divider = new(Colour.Accent, 0.35);

    private readonly Phrasebook words = typesetter.Words;
    private List<Mark>? onEveryPage;

    /// <summary>The frame of one page, whose number counts from 1.</summary>
    public IEnumerable<Mark> Of(Text subject, int number)
    {
        onEveryPage ??= OnEveryPage();
        var subjectField = Field(MainColumn, row: 1, "subject", subject);
        var pageField = Field(column: 3, row: 1, "page", words["frame.page_of", number, pages]);
        return [new Nested(Paper.Left, Paper.HeadTop, [.. onEveryPage, .. subjectField, .. pageField])];
    }

    private List<Mark> OnEveryPage() =>
        [
            Polyline.Box(0, 0, Paper.TextWidth, Paper.HeadHeight, Border),
            Polyline.Line(FirmWidth, RowHeight, Paper.TextWidth, RowHeight, Divider),
            .. Edges[1..^1].Select(x => Polyline.Line(x, 0, x, Paper.HeadHeight, Divider)),
            .. Firm(),
            .. Field(MainColumn, row: 0, "project", title.Project),
            .. Field(column: 2, row: 0, "number", title.Number ?? "–"),
            .. Field(column: 3, row: 0, "revision", title.Revision ?? "–"),
            .. Field(column: 2, row: 1, "date", title.Date),
            Foot(),
        ];

    private Mark Foot()
    {
        var text = typesetter.Set(
            words["frame.foot", title.Version],
            Style.Margin with
            {
                Size = 6.5,
            },
            Paper.TextWidth
        );
        return text.At(0, Paper.FootTop - Paper.HeadTop);
    }

    /// <summary>The firm's name, its logo, or both side by side.</summary>
    private Mark[] Firm()
    {
        if (title.Logo is not { } logo)
        {
            return [FirmName(left: Padding, size: 8.5)];
        }

        Photo Logo(double room) => new(Padding, Padding, room - (2 * Padding), Paper.HeadHeight - (2 * Padding), logo);
        return title.Firm is null ? [Logo(FirmWidth)] : [Logo(SmallLogoWidth), FirmName(left: SmallLogoWidth, size: 7)];
    }

    private Mark FirmName(double left, double size)
    {
        var name = title.Firm ?? words["frame.calculation"];
        var text = typesetter.Set(name, Style.Title(size), FirmWidth - left - Padding, Align.Centre, maximumLines: 4);
        return text.At(left, (Paper.HeadHeight - text.Height) / 2);
    }

    /// <summary>A small label over a value of one line, which is set smaller before it is cut.</summary>
    private Mark[] Field(int column, int row, string key, Text value)
    {
        const double PaddingOfBothSides = 6;
        const double LabelSize = 5.5;
        const double LabelTop = 2;
        const double ValueSize = 8;
        const double SmallValueSize = 6.8;
        const double ValueBaseline = 17.2;
        var left = Edges[column] + Padding;
        var top = row * RowHeight;
        var width = Edges[column + 1] - Edges[column] - PaddingOfBothSides;

        var style = new Style(ValueSize, Colour.Ink, column == MainColumn ? Emphasis.Bold : Emphasis.None);
        if (typesetter.Set(value.First, style).Width > width)
        {
            style = style with { Size = SmallValueSize };
        }

        var text = typesetter.Set(value, style, width, maximumLines: 1);
        var label = typesetter.Set(words[$"frame.{key}"].ToString(), Style.Margin with { Size = LabelSize });
        return [label.At(left, top + LabelTop), text.At(left, top + ValueBaseline - text.Baseline)];
    }
}
