using RcReport.Documents.Drawing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A beam from the side with its bars and stirrups, and each mark drawn out above or below it. Sizes are in points,
/// with y downward from the top of the beam.
/// </summary>
internal sealed class ReinforcementFigure(Elevation view, Schedule schedule)
{
    /// <summary>From one row of drawn-out bars to the next.</summary>
    private const double RowPitch = 14;

    /// <summary>The least gap between drawn-out bars of one row.</summary>
    private const double BarGap = 8;
    private const double FirstRowAbove = -14;

    // Distances beneath the supports.
    private const double StirrupDimensionsDrop = 5;
    private const double FirstRowDrop = 36;
    private const double SpanDimensionsDrop = 34;

    private static readonly Pen StirrupPen = new(Colour.Quiet, 0.3);
    private static readonly Pen MainBarPen = new(Colour.Ink, 0.9);
    private static readonly Pen SideBarPen = new(Colour.Ink, 0.5);
    private static readonly Pen DrawnOutPen = new(Colour.Ink, 1);

    private readonly Canvas canvas = view.Canvas;

    /// <summary>The cover as drawn, which is never too thin to see.</summary>
    private double Cover => Math.Max(1.2, view.Depth * view.Result.Layouts.Values.First().Cover / view.SectionHeight);

    public Illustration Draw()
    {
        var beneath = view.Beam(Colour.Tint, BarGeometry.Overrun);
        foreach (var set in schedule.StirrupSets)
        {
            DrawStirrups(set, dimensionY: beneath + StirrupDimensionsDrop);
        }

        var rowsBeneath = 0;
        foreach (var side in BarGeometry.Longitudinal(schedule).GroupBy(bar => bar.Role == BarRole.Top))
        {
            var isTop = side.Key;
            var rows = BarGeometry.Rows(side, gap: BarGap / view.Scale);
            if (isTop)
            {
                DrawRows(rows, FirstRowAbove, -RowPitch);
            }
            else
            {
                DrawRows(rows, beneath + FirstRowDrop, RowPitch);
                rowsBeneath = rows.Count;
            }
        }

        view.Dimensions(beneath + SpanDimensionsDrop + (rowsBeneath * RowPitch));
        return canvas.Finish();
    }

    /// <summary>+1 where a bar's hooks point down, as a top bar's do, and −1 where they point up.</summary>
    private static int HookSign(ScheduledBar bar) => bar.Role == BarRole.Top ? 1 : -1;

    private void DrawStirrups(StirrupSet set, double dimensionY)
    {
        var cover = Cover;
        foreach (var position in set.Positions)
        {
            var x = view.X(position);
            canvas.Line(x, cover, x, view.Depth - cover, StirrupPen);
        }

        var notation = canvas.Words.Of(set.Stirrups);
        var length = "(" + canvas.Millimetres(set.To - set.From) + ")";
        var onOneLine = notation + " " + length;
        var onTwoLines = notation + "\n" + length;
        canvas.Across(view.X(set.From), view.X(set.To), dimensionY, Anchor.Below, onOneLine, onTwoLines);
    }

    private void DrawRows(List<List<ScheduledBar>> rows, double firstY, double pitch)
    {
        foreach (var (row, bars) in rows.Index())
        {
            foreach (var bar in bars)
            {
                DrawInConcrete(bar, row);
                DrawOut(bar, firstY + (row * pitch));
            }
        }
    }

    /// <summary>
    /// Each row lies a little further from the face than the last, so that lapped bars can be told apart.
    /// </summary>
    private void DrawInConcrete(ScheduledBar bar, int row)
    {
        const double InsideStirrup = 0.8;
        const double InsetPerRow = 1.7;
        var fromFace = Cover + InsideStirrup + Math.Min(row * InsetPerRow, view.Depth / 4);
        var y = bar.Role switch
        {
            BarRole.Top => fromFace,
            BarRole.Side => view.Depth / 2,
            _ => view.Depth - fromFace,
        };
        var hook = Math.Min(view.Scale * bar.LongerHook, view.Depth - (2 * fromFace));
        DrawBar(bar, y, hook, bar.Role == BarRole.Side ? SideBarPen : MainBarPen);
    }

    /// <summary>A bar outside the beam, under its mark and, where there is room, its count and size.</summary>
    private void DrawOut(ScheduledBar bar, double y)
    {
        const double HookLength = 5;
        const double LabelGap = 0.5;
        DrawBar(bar, y, HookLength, DrawnOutPen);

        var middle = view.X((bar.From + bar.To) / 2);
        var mark = ("(" + canvas.Words.Of(bar.Mark) + ")").With(Emphasis.Bold);
        var caption = mark + " " + canvas.Words.Of(new BarSet(bar.Count, bar.Size));
        var isPlaced = canvas.Label(caption, middle, y - LabelGap, Anchor.Above);
        if (!isPlaced)
        {
            canvas.Label(mark, middle, y - LabelGap, Anchor.Above);
        }
    }

    private void DrawBar(ScheduledBar bar, double y, double hookLength, Pen pen) =>
        canvas.Shape(BarGeometry.Path(bar, view.X(bar.From), view.X(bar.To), y, HookSign(bar) * hookLength), pen);
}
