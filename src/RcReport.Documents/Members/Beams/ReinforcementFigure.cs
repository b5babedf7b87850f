using RcReport.Documents.Drawing;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A beam from the side with its bars and stirrups, and each mark drawn out above or below it. Sizes are in points,
/// with y downward from the top of the beam.
/// </summary>
internal sealed class ReinforcementFigure(Elevation view, Schedule schedule)
{
    /// <summary>From one row of drawn-out bars, or of laps, to the next.</summary>
    private const double RowPitch = 15;

    /// <summary>The least gap between the bars of one row, and between their captions.</summary>
    private const double BarGap = 8;

    private static readonly Pen MainBarPen = new(Colour.Ink, 0.9);
    private static readonly Pen ThinBarPen = new(Colour.Ink, 0.5);
    private static readonly Pen DrawnOutPen = new(Colour.Ink, 1);

    private readonly Canvas canvas = view.Canvas;
    private readonly BarCaptions captions = new(view.Canvas.Words, schedule);

    public Illustration Draw()
    {
        const double SpanDimensionsDrop = 12;
        var beneathSupports = view.Beam(Colour.Tint, BarGeometry.ConcreteAround(view.Profile, schedule));
        var stirrups = new StirrupFigure(view, schedule);
        var beneathStirrups = stirrups.Draw(beneathSupports);
        foreach (var bar in BarGeometry.Longitudinal(schedule))
        {
            DrawInConcrete(bar);
        }

        DrawOut(isAbove: true, from: 0);
        var lastRow = DrawOut(isAbove: false, from: beneathStirrups);
        view.Dimensions(lastRow + SpanDimensionsDrop);
        stirrups.WriteKey(lastRow + SpanDimensionsDrop + RowPitch);
        return canvas.Finish();
    }

    /// <summary>The sleeve of a coupler, centred on a point.</summary>
    public static void DrawCoupler(Canvas canvas, double x, double y)
    {
        const double HalfLength = 3;
        const double HalfThickness = 1.5;
        canvas.Rectangle(
            x - HalfLength,
            y - HalfThickness,
            x + HalfLength,
            y + HalfThickness,
            ThinBarPen,
            Colour.Paper
        );
    }

    /// <summary>A bar at its depth. The hooks of side bars lie flat, so they show only where the bar is drawn out.</summary>
    private void DrawInConcrete(ScheduledBar bar)
    {
        const double Tick = 2;
        var y = view.Y(bar.Depth);
        var isSide = bar.Role == BarRole.Side;
        DrawBar(bar, y, isSide ? 0 : view.Y(bar.LongerHook), isSide ? ThinBarPen : MainBarPen);

        // A straight end lies against other bars, so a tick that leans towards its own bar marks it.
        foreach (var end in BarGeometry.EndsOf(bar, EndShape.Straight))
        {
            var x = view.X(end);
            var inward = end == bar.From ? 1 : -1;
            canvas.Line(x, y, x + (inward * Tick), y + (BarGeometry.HookSign(bar) * Tick), ThinBarPen);
        }
    }

    /// <summary>Rows of bars and then of laps, outward from a level. Returns the y of the last row.</summary>
    private double DrawOut(bool isAbove, double from)
    {
        var pitch = isAbove ? -RowPitch : RowPitch;
        var y = from;
        foreach (var row in BarGeometry.Rows(BarGeometry.DrawnOut(schedule, isAbove), ExtentOf))
        {
            y += pitch;
            row.ForEach(bar => DrawOut(bar, y));
        }

        foreach (var row in BarGeometry.Rows(BarGeometry.LapsOn(schedule, isAbove), ExtentOf))
        {
            y += pitch;
            row.ForEach(lap => canvas.Across(view.X(lap.From), view.X(lap.To), y, Anchor.Above, CaptionOf(lap)));
        }

        return y;
    }

    /// <summary>A bar outside the beam, under a caption that stands clear of its hooks.</summary>
    private void DrawOut(ScheduledBar bar, double y)
    {
        const double HookLength = 5;
        const double LabelGap = 0.5;
        DrawBar(bar, y, HookLength, DrawnOutPen);
        canvas.Label(captions.Of(bar), view.X((bar.From + bar.To) / 2), y - LabelGap, Anchor.Above);
    }

    private void DrawBar(ScheduledBar bar, double y, double hookLength, Pen pen)
    {
        var hook = BarGeometry.HookSign(bar) * hookLength;
        canvas.Shape(BarGeometry.Path(bar, view.X(bar.From), view.X(bar.To), y, hook), pen);
        foreach (var end in BarGeometry.EndsOf(bar, EndShape.Coupler))
        {
            DrawCoupler(canvas, view.X(end), y);
        }
    }

    private Text CaptionOf(Lap lap) => captions.Of(lap) + " " + canvas.Millimetres(Math.Round(lap.To - lap.From));

    private Interval ExtentOf(ScheduledBar bar) =>
        BarGeometry.WithLabel(view.X(bar.From), view.X(bar.To), canvas.WidthOf(captions.Of(bar)), BarGap);

    private Interval ExtentOf(Lap lap) =>
        BarGeometry.WithLabel(view.X(lap.From), view.X(lap.To), canvas.WidthOf(CaptionOf(lap)), BarGap);
}
