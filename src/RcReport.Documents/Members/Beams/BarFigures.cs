using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The figures of a beam's bars: all of them along the beam, and the shape of each. Sizes are in points.
/// </summary>
internal static class BarFigures
{
    private static readonly Pen Steel = new(Colour.Ink, 0.7);

    /// <summary>The beam with its bars and stirrups, and each mark drawn out above or below it.</summary>
    public static Illustration Along(Typesetter typesetter, BeamProfile profile, Schedule schedule)
    {
        // A long beam is drawn deeper than its scale, so that its layers can be told apart.
        const double LeastDepth = 36;
        return new ReinforcementFigure(new Elevation(typesetter, profile, LeastDepth), schedule).Draw();
    }

    /// <summary>A bar's shape with its outside sizes, for the bending schedule. It is not to scale.</summary>
    public static Illustration Shape(Typesetter typesetter, ScheduledBar bar)
    {
        var canvas = new Canvas(typesetter);
        if (bar.Outline is null)
        {
            DrawOpenBar(canvas, bar);
        }
        else
        {
            DrawStirrup(canvas, bar);
        }

        return canvas.Finish();
    }

    /// <summary>A bar's shape and outside sizes in words.</summary>
    public static Text ShapeInWords(Phrasebook words, ScheduledBar bar)
    {
        if (bar.Outline is { } outline)
        {
            var sizes = StirrupSizes(words, bar);
            return outline.IsRectangle ? sizes : sizes + words["drawing.follows_section"];
        }

        var shape = OpenShapeInWords(words, bar);
        return BarGeometry.EndsOf(bar, EndShape.Coupler).Count() switch
        {
            0 => shape,
            1 => shape + words["drawing.coupled"],
            _ => shape + words["drawing.coupled_twice"],
        };
    }

    private static Text OpenShapeInWords(Phrasebook words, ScheduledBar bar)
    {
        var legs = Text.Join(" + ", bar.Legs.Where(leg => leg > 0).Select(leg => words.Numbers.In(leg, Unit.Mm)));
        if (bar.LeftHook + bar.RightHook == 0)
        {
            return words["drawing.straight", legs];
        }

        var hookDegrees = bar.TurnsBack ? 180 : 90;
        return bar.Role == BarRole.Crosstie ? words["drawing.tie", legs] : words["drawing.hooked", legs, hookDegrees];
    }

    /// <summary>A stirrup's width, height and hook.</summary>
    private static Text StirrupSizes(Phrasebook words, ScheduledBar bar)
    {
        Text Leg(int i) => words.Numbers.In(bar.Legs[i], Unit.Mm);
        return words["schedule.stirrup_sizes", Leg(0), Leg(1), Leg(2)];
    }

    private static void DrawStirrup(Canvas canvas, ScheduledBar bar)
    {
        const double LongerSide = 17;
        const double HookOffset = 1.5;
        const double HookReach = 3;
        const double LabelGap = 5;
        var outline = bar.Outline!;
        var scale = LongerSide / Math.Max(outline.Across.Width, outline.Bottom - outline.Top);
        Point Drawn(Point point) => new(scale * (point.X - outline.Across.From), scale * (point.Y - outline.Top));
        var corners = outline.Points.Select(Drawn).ToList();
        canvas.Shape([.. corners, corners[0]], Steel);

        // Two hooks point inward from the top left corner.
        var (x, y) = corners.MinBy(point => (Math.Round(point.Y), point.X));
        canvas.Line(x + HookOffset, y, x + (HookOffset + HookReach), y + HookReach, Steel);
        canvas.Line(x, y + HookOffset, x + HookReach, y + (HookOffset + HookReach), Steel);

        var right = corners.Max(point => point.X);
        var bottom = corners.Max(point => point.Y);
        canvas.Label(StirrupSizes(canvas.Words, bar), right + LabelGap, bottom / 2, Anchor.RightOf);
    }

    /// <summary>A straight bar with any hooks, which point down on a top bar and up on others.</summary>
    private static void DrawOpenBar(Canvas canvas, ScheduledBar bar)
    {
        const double Length = 70;
        const double HookLength = 8;
        const double LabelGap = 3;
        var hook = bar.Role == BarRole.Top ? HookLength : -HookLength;
        canvas.Shape(BarGeometry.Path(bar, 0, Length, 0, hook), Steel);
        foreach (var end in BarGeometry.EndsOf(bar, EndShape.Coupler))
        {
            ReinforcementFigure.DrawCoupler(canvas, end == bar.From ? 0 : Length, 0);
        }

        canvas.Label(
            canvas.Millimetres(bar.Straight),
            Length / 2,
            Math.Sign(hook),
            hook > 0 ? Anchor.Below : Anchor.Above
        );
        if (bar.LeftHook > 0)
        {
            canvas.Label(canvas.Millimetres(bar.LeftHook), -LabelGap, hook / 2, Anchor.LeftOf);
        }

        if (bar.RightHook > 0)
        {
            canvas.Label(canvas.Millimetres(bar.RightHook), Length + LabelGap, hook / 2, Anchor.RightOf);
        }
    }
}
