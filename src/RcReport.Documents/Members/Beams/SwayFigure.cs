using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A span as a free body with a hinge at each end, once for each direction of sway. Sizes are in points, with y
/// downward from the top of the beam.
/// </summary>
internal static class SwayFigure
{
    private const double Length = 130;
    private const double Depth = 9;

    private static readonly Pen ForcePen = new(Colour.Accent, 0.8);

    /// <summary>What ends the ids of the steps for each direction of sway.</summary>
    private static readonly string[] Directions = ["", "_2"];

    public static IEnumerable<Illustration> Draw(Typesetter typesetter, Group group)
    {
        // In the first direction the span hogs at the end that the group is about.
        var isAboutLeftEnd = group.Zone.Index <= group.Place.Index;
        foreach (var suffix in Directions)
        {
            var steps = group.Steps.Where(step => step.Id == group.IdOf(step.Name + suffix)).ToList();
            var hogging = steps.Find(step => step.Name.EndsWith("_neg", StringComparison.Ordinal));
            var sagging = steps.Find(step => step.Name.EndsWith("_pos", StringComparison.Ordinal));
            var shear = steps.Find(step => step.Name == "Ve");
            if (hogging is null || sagging is null || shear is null)
            {
                continue;
            }

            var hogsAtLeft = suffix == Directions[0] ? isAboutLeftEnd : !isAboutLeftEnd;
            var canvas = new Canvas(typesetter);
            DrawLoadedSpan(canvas);
            DrawMoments(canvas, hogging, sagging, hogsAtLeft);
            DrawShear(canvas, shear, hogsAtLeft);
            yield return canvas.Finish();
        }
    }

    private static void DrawLoadedSpan(Canvas canvas)
    {
        const double LoadTop = -7;
        const double LoadBottom = -1;
        const int ArrowSpaces = 10;
        canvas.Rectangle(0, 0, Length, Depth, Pen.Outline, Colour.Concrete);
        canvas.Rectangle(0, LoadTop, Length, LoadBottom, Pen.Thin, Colour.AccentTint);
        for (var i = 1; i < ArrowSpaces; i++)
        {
            var x = Length * i / ArrowSpaces;
            canvas.Arrow(x, LoadTop, x, LoadBottom, Pen.Thin, head: 2.5);
        }
    }

    /// <summary>Both end moments turn the same way.</summary>
    private static void DrawMoments(Canvas canvas, Step hogging, Step sagging, bool hogsAtLeft)
    {
        const double Radius = 11;
        const double HalfSweepDegrees = 70;
        const double LabelY = -9;
        var sweep = hogsAtLeft ? HalfSweepDegrees : -HalfSweepDegrees;
        canvas.Arc(0, Depth / 2, Radius, 180 - sweep, 180 + sweep, ForcePen);
        canvas.Arc(Length, Depth / 2, Radius, -sweep, sweep, ForcePen);

        var hoggingEnd = hogsAtLeft ? 0 : Length;
        var saggingEnd = hogsAtLeft ? Length : 0;
        canvas.Label(canvas.Value(hogging.Symbol, hogging.Value, Unit.KNm), hoggingEnd, LabelY, Anchor.Above);
        canvas.Label(canvas.Value(sagging.Symbol, sagging.Value, Unit.KNm), saggingEnd, LabelY, Anchor.Above);
    }

    /// <summary>The shear at the hogging end, where it is the greater.</summary>
    private static void DrawShear(Canvas canvas, Step shear, bool isAtLeft)
    {
        const double ArrowInset = 3;
        const double ArrowLength = 18;
        const double LabelInset = 7;
        const double LabelY = Depth + 12;
        var arrowX = isAtLeft ? ArrowInset : Length - ArrowInset;
        canvas.Arrow(arrowX, Depth + ArrowLength, arrowX, Depth, ForcePen, head: 4.5);

        var labelX = isAtLeft ? LabelInset : Length - LabelInset;
        var side = isAtLeft ? Anchor.RightOf : Anchor.LeftOf;
        canvas.Label(canvas.Value(shear.Symbol, shear.Value, Unit.KN), labelX, LabelY, side);
    }
}
