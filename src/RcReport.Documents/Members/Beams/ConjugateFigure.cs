using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The conjugate beam, with the real beam's curvature as its load. Sizes are in points, with y downward from the beam.
/// </summary>
internal static class ConjugateFigure
{
    private const double Length = 300;
    private const double LoadHeight = 32;

    private static readonly Pen LoadPen = new(Colour.Accent, 0.5);
    private static readonly Pen BeamPen = new(Colour.Ink, 1.4);

    public static Illustration Draw(Typesetter typesetter, ConjugateView view)
    {
        var canvas = new Canvas(typesetter);
        var lengthScale = Length / view.Curvature[^1].X;
        var loadScale = LoadHeight / view.Curvature.Max(point => Math.Abs(point.Y));
        List<Point> load = [.. view.Curvature.Select(point => new Point(lengthScale * point.X, -loadScale * point.Y))];
        DrawLoad(canvas, load);
        canvas.Line(0, 0, Length, 0, BeamPen);
        LabelLoad(canvas, load);
        if (view.FreeEnd is { } end)
        {
            DrawFixedEnd(canvas, isAtLeft: end == 0);
        }
        else
        {
            DrawPinnedEnds(canvas);
            DrawCut(canvas, lengthScale * view.X, view.X);
        }

        return canvas.Finish();
    }

    private static void DrawLoad(Canvas canvas, List<Point> load)
    {
        const int ArrowSpaces = 20;
        const double ShortestArrow = 5;
        canvas.Shape([new(0, 0), .. load, new(Length, 0)], LoadPen, Colour.AccentTint);
        for (var i = 1; i < ArrowSpaces; i++)
        {
            var x = Length * i / ArrowSpaces;
            var y = HeightAt(load, x);
            if (Math.Abs(y) > ShortestArrow)
            {
                canvas.Arrow(x, y, x, 0, LoadPen, head: 3);
            }
        }
    }

    private static double HeightAt(List<Point> load, double x)
    {
        var (before, after) = load.Zip(load.Skip(1)).First(pair => pair.Second.X >= x && pair.Second.X > pair.First.X);
        return double.Lerp(before.Y, after.Y, (x - before.X) / (after.X - before.X));
    }

    private static void LabelLoad(Canvas canvas, List<Point> load)
    {
        const double Gap = 2;
        var peak = load.MaxBy(point => Math.Abs(point.Y));
        var formula = Text.Symbol("kappa") + " = " + Text.Symbol("M") + " / " + Text.Symbol("Ec") + Text.Symbol("Ie");
        var side = peak.Y < 0 ? Anchor.Above : Anchor.Below;
        canvas.Label(formula, peak.X, peak.Y + (Gap * Math.Sign(peak.Y)), side, Colour.Accent);
    }

    /// <summary>The conjugate beam is fixed where the real one is free.</summary>
    private static void DrawFixedEnd(Canvas canvas, bool isAtLeft)
    {
        const double WallThickness = 4;
        const double WallReach = 10;
        const double LabelY = -12;
        var end = isAtLeft ? 0 : Length;
        var wallLeft = isAtLeft ? -WallThickness : Length;
        canvas.Rectangle(wallLeft, -WallReach, wallLeft + WallThickness, WallReach, Pen.Outline, Colour.Rule);
        canvas.Label(canvas.Words["figures.real_free_end"], end, LabelY, Anchor.Above);
    }

    /// <summary>The supports, and the left reaction, which is the real beam's rotation there.</summary>
    private static void DrawPinnedEnds(Canvas canvas)
    {
        const double ReactionX = -12;
        const double ReactionLength = 20;
        canvas.Pin(0, 0);
        canvas.Pin(Length, 0);
        canvas.Arrow(ReactionX, ReactionLength, ReactionX, 0, Pen.Outline);
        canvas.Label(Text.Symbol("theta"), x: -15, y: 11, Anchor.LeftOf);
    }

    /// <summary>Marks where the deflection is found, which is <paramref name="position"/> mm along the span.</summary>
    private static void DrawCut(Canvas canvas, double x, double position)
    {
        const double DimensionY = 40;
        const double CutEnd = 42;
        canvas.Line(x, 0, x, CutEnd, Pen.Thin.Dashed);
        canvas.Across(0, x, DimensionY, Anchor.Below, Text.Symbol("x") + " = " + canvas.Millimetres(position));
    }
}
