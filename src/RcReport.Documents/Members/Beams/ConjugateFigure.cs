using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>The conjugate beam, with the real beam's curvature as its load.</summary>
internal static class ConjugateFigure
{
    private const double Length = 300;
    private const int Arrows = 20;

    public static Illustration Draw(Typesetter type, ConjugateView view)
    {
        var (canvas, pen) = (new Canvas(type), new Pen(Colour.Accent, 0.5));
        var (along, up) = (Length / view.Curvature[^1].X, 32 / view.Curvature.Max(point => Math.Abs(point.Y)));
        List<Point> outline = [.. view.Curvature.Select(point => new Point(along * point.X, -up * point.Y))];
        canvas.Shape([new(0, 0), .. outline, new(Length, 0)], pen, Colour.AccentTint);
        foreach (var x in Enumerable.Range(1, Arrows - 1).Select(i => Length * i / Arrows))
        {
            var (before, after) = outline
                .Zip(outline.Skip(1))
                .First(pair => pair.Second.X >= x && pair.Second.X > pair.First.X);
            if (double.Lerp(before.Y, after.Y, (x - before.X) / (after.X - before.X)) is var y && Math.Abs(y) > 5)
            {
                canvas.Arrow(x, y, x, 0, pen, 3);
            }
        }

        canvas.Line(0, 0, Length, 0, new(Colour.Ink, 1.4));
        var peak = outline.MaxBy(point => Math.Abs(point.Y));
        canvas.Label(
            Text.Symbol("kappa") + " = " + Text.Symbol("M") + " / " + Text.Symbol("Ec") + Text.Symbol("Ie"),
            peak.X,
            peak.Y + (2 * Math.Sign(peak.Y)),
            peak.Y < 0 ? Anchor.Above : Anchor.Below,
            Colour.Accent
        );
        if (view.FreeEnd is { } end)
        {
            canvas.Rectangle((end * (Length + 4)) - 4, -10, end * (Length + 4), 10, Pen.Outline, Colour.Rule);
            canvas.Label(canvas.Words["figures.real_free_end"], end * Length, -12, Anchor.Above);
            return canvas.Finish();
        }

        canvas.Shape([new(0, 0), new(5, 8), new(-5, 8)], Pen.Outline, Colour.Paper);
        canvas.Shape([new(Length, 0), new(Length + 5, 8), new(Length - 5, 8)], Pen.Outline, Colour.Paper);
        canvas.Arrow(-12, 20, -12, 0, Pen.Outline);
        canvas.Label(Text.Symbol("theta"), -15, 11, Anchor.LeftOf);
        canvas.Line(along * view.X, 0, along * view.X, 42, Pen.Thin with { IsDashed = true });
        canvas.Across(0, along * view.X, 40, Anchor.Below, Text.Symbol("x") + " = " + canvas.Number(view.X, Unit.Mm));
        return canvas.Finish();
    }
}
