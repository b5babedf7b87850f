namespace RcReport.Documents.Layout;

/// <summary>
/// The head of the cover: the logo, what the report is, its title and a short rule. Lengths are in points.
/// </summary>
internal static class CoverLayout
{
    private const double TextTop = 130;
    private const double KindSize = 12;
    private const double SpaceBeforeTitle = 8;
    private const double MaximumTitleHeight = 170;
    private const double SmallestTitleSize = 12;
    private const int MaximumTitleLines = 11;
    private const double SpaceBeforeRule = 10;
    private const double RuleLength = 90;
    private const double RuleThickness = 3;
    private const double SpaceAfter = 30;

    private static readonly double[] TitleSizes = [26, 21, 17, 14];

    public static Slice Of(Typesetter typesetter, CoverTitle cover)
    {
        var kind = typesetter.Set(cover.Kind, new(KindSize, Colour.Quiet, Emphasis.Bold), Paper.TextWidth);
        var title = Title(typesetter, cover.Title);
        var titleTop = TextTop + kind.Height + SpaceBeforeTitle;
        var ruleTop = titleTop + title.Height + SpaceBeforeRule;
        var rule = Polyline.Box(0, ruleTop, RuleLength, RuleThickness, pen: null, Colour.Accent);
        List<Mark> marks = [kind.At(0, TextTop), title.At(0, titleTop), rule];
        if (cover.Logo is { } logo)
        {
            marks.Add(new Photo(X: 0, Y: 30, Width: 170, Height: 70, logo));
        }

        return new(ruleTop + SpaceAfter, marks);
    }

    /// <summary>Titles of public works run to several lines, and are set smaller before they are cut.</summary>
    private static Illustration Title(Typesetter typesetter, Text title)
    {
        foreach (var size in TitleSizes)
        {
            var set = typesetter.Set(title, Style.Title(size), Paper.TextWidth);
            if (set.Height <= MaximumTitleHeight)
            {
                return set;
            }
        }

        return typesetter.Set(title, Style.Title(SmallestTitleSize), Paper.TextWidth, maximumLines: MaximumTitleLines);
    }
}
