using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>A kink at a larger scale: the two bars that cross there, and how far each runs on. The scale is in points to a millimetre.</summary>
internal sealed class KinkFigure(Canvas canvas, StairCage cage, Interval seen, double scale)
{
    private const double Width = 190;

    public static Illustration Draw(Typesetter typesetter, StairCage cage, Crossing crossing)
    {
        const double Beyond = 120;
        var inset = cage.Profile.SupportWidth / 2;
        var from = Math.Max(crossing.Downward[^1].X - Beyond, -inset);
        var to = Math.Min(crossing.Upward[^1].X + Beyond, cage.Profile.Span + inset);
        var canvas = new Canvas(typesetter);
        var figure = new KinkFigure(canvas, cage, new(from, to), Width / (to - from));
        figure.DrawConcrete();
        figure.DrawBars(crossing);
        return canvas.Finish();
    }

    private Point OnPage(Point point) => new(point.X * scale, -point.Y * scale);

    /// <summary>The part of a line that lies within the view. Every line here runs to the right, or straight up or down.</summary>
    private List<Point> Seen(IReadOnlyList<Point> line)
    {
        List<Point> kept = [];
        foreach (
            var (from, to) in line.Zip(line.Skip(1)).Where(leg => leg.Second.X >= seen.From && leg.First.X <= seen.To)
        )
        {
            Point At(double x) =>
                to.X == from.X ? to : new(x, double.Lerp(from.Y, to.Y, (x - from.X) / (to.X - from.X)));

            kept.Add(from.X < seen.From ? At(seen.From) : from);
            kept.Add(to.X > seen.To ? At(seen.To) : to);
        }

        return kept.ConvertAll(OnPage);
    }

    private void DrawConcrete()
    {
        var surface = Seen(cage.Profile.Surface());
        var soffit = cage.Profile.Along(cage.Thickness, seen.From, seen.To).ConvertAll(OnPage);
        canvas.Shape([.. surface, .. Enumerable.Reverse(soffit)], pen: null, Colour.Tint);
        canvas.Shape(surface, Pen.Outline);
        canvas.Shape(soffit, Pen.Outline);
    }

    private void DrawBars(Crossing crossing)
    {
        const double Ring = 2;
        var main = cage.Bars.Where(bar => bar.Role != StairRole.Distribution).ToList();
        foreach (
            var line in main.Where(bar => bar.Role != crossing.Role)
                .Select(bar => Seen(bar.Path))
                .Where(line => line.Count > 0)
        )
        {
            canvas.Shape(line, new(Colour.Rule, 2.2));
        }

        var pair = main.FindAll(bar => bar.Role == crossing.Role);
        foreach (var (bar, anchorage) in pair.Zip([crossing.Upward, crossing.Downward]))
        {
            canvas.Shape(Seen(bar.Path), new(StairFigure.ColourOf(bar), 1.1));
            Name(bar, anchorage);
        }

        var at = OnPage(crossing.At);
        canvas.Dot(at.X, at.Y, Ring, Colour.Paper, Pen.Outline);
    }

    /// <summary>Outside the concrete, on the side of the face that the bar ends at.</summary>
    private void Name(StairBar bar, IReadOnlyList<Point> anchorage)
    {
        const double Reach = 9;
        var end = anchorage[^1];
        var isAbove = bar.Role == StairRole.Bottom;
        var tread = cage.Profile.Surface().First(point => point.X >= Math.Min(end.X + (Width / scale / 6), seen.To));
        var face = isAbove ? tread.Y : cage.Profile.Along(cage.Thickness, end.X - (Width / scale / 6), end.X)[0].Y;
        var from = OnPage(end);
        var y = (-face * scale) + (isAbove ? -Reach : Reach);
        canvas.Line(from.X, from.Y, from.X, y, Pen.Thin);
        var text =
            "("
            + canvas.Words.Of(bar.Mark)
            + ") "
            + canvas.Value("la", Math.Round(BarPaths.LengthOf(anchorage)), Unit.Mm);
        canvas.Label(
            text,
            from.X,
            y,
            isAbove ? Anchor.Above : Anchor.Below,
            StairFigure.ColourOf(bar),
            new(0, isAbove ? -4 : 4)
        );
    }
}
