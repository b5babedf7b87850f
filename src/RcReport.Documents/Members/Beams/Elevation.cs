using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>A canvas along a beam. Every figure of one beam has the same scale, so they line up on the page.</summary>
internal sealed class Elevation
{
    private const double SideRoom = 42;
    private const double DeepestDrawn = 30;

    private readonly double origin;

    public Elevation(Typesetter type, BeamResult result)
    {
        (Result, Line, Canvas) = (result, result.Beam.Line!, new(type, Paper.TextWidth));
        var overall = Line.Length + Math.Max(Line.Supports[0].Width.Value, Line.Supports[^1].Width.Value);
        Scale = Math.Min(
            (Paper.TextWidth - (2 * SideRoom)) / overall,
            Math.Max(DeepestDrawn / result.Prepared.Section.Height.Value, 260 / overall)
        );
        origin = (Paper.TextWidth - (Scale * Line.Length)) / 2;
        Depth = Math.Clamp(Scale * result.Prepared.Section.Height.Value, 3, 160);
    }

    public BeamResult Result { get; }

    public BeamLine Line { get; }

    public Canvas Canvas { get; }

    /// <summary>Points to a millimetre.</summary>
    public double Scale { get; }

    /// <summary>The beam's depth as drawn. Its top is at y = 0.</summary>
    public double Depth { get; }

    public IEnumerable<int> Spans => Enumerable.Range(0, Line.Spans.Count);

    /// <summary>Where the concrete starts and stops, mm. It runs past a knife edge by <paramref name="overrun"/>.</summary>
    public static (double Start, double End) Ends(BeamLine line, double overrun)
    {
        double Beyond(Support support) =>
            support.IsFree ? 0
            : support.Width.Value > 0 ? support.Width.Value / 2
            : overrun;
        return (-Beyond(line.Supports[0]), line.Length + Beyond(line.Supports[^1]));
    }

    /// <summary>From the left end of the beam.</summary>
    public double X(double position) => origin + (Scale * position);

    public double X(int span, double x) => X(Line.Start(span) + x);

    /// <summary>Points of a diagram between two positions of a span, with both sides of every jump.</summary>
    public List<Point> Trace(Diagram diagram, int span, double from, double to, Func<double, double> y)
    {
        var cuts = diagram.Breaks.Where(x => x > from + 1e-3 && x < to - 1e-3).Prepend(from).Append(to).ToList();
        return
        [
            .. cuts.Zip(cuts.Skip(1))
                .SelectMany(piece =>
                {
                    var steps = 1 + (int)(Scale * (piece.Second - piece.First) / 5);
                    return Enumerable
                        .Range(0, steps + 1)
                        .Select(i => piece.First + ((piece.Second - piece.First) * i / steps))
                        .Select((x, i) => new Point(X(span, x), y(diagram.At(x, fromLeft: i == steps))));
                }),
        ];
    }

    /// <summary>The axis of a diagram, with a mark at each support and the diagram's name at its left.</summary>
    public void Axis(Text name)
    {
        Canvas.Line(X(0), 0, X(Line.Length), 0, Pen.Outline);
        foreach (var (i, support) in Line.Supports.Index().Where(one => !one.Item.IsFree))
        {
            var x = X(i, 0);
            Point[] mark =
                support.Kind == SupportKind.Pin
                    ? [new(x, 0), new(x + 2.5, 4.5), new(x - 2.5, 4.5)]
                    : [new(x - 1.2, -4), new(x + 1.2, -4), new(x + 1.2, 4), new(x - 1.2, 4)];
            Canvas.Shape(mark, Pen.Thin, support.Kind == SupportKind.Pin ? Colour.Paper : Colour.Quiet);
        }

        Canvas.Label(name, Math.Max(0, X(0) - SideRoom), 0, Anchor.RightOf, Colour.Accent);
    }

    /// <summary>Draws the concrete on its supports, and returns the y beneath them.</summary>
    public double Beam(Colour fill, double overrun = 0)
    {
        const double Stub = 11;
        foreach (var (i, support) in Line.Supports.Index().Where(one => !one.Item.IsFree))
        {
            var (x, half) = (X(i, 0), Scale * support.Width.Value / 2);
            if (support.Kind == SupportKind.Fixed)
            {
                var (left, right) =
                    half > 0 ? (x - half, x + half)
                    : i == 0 ? (x - 5, x)
                    : i == Line.Spans.Count ? (x, x + 5)
                    : (x - 2, x + 2);
                Canvas.Rectangle(left, -6, right, Depth + Stub, Pen.Outline, Colour.Rule);
                Canvas.Reserve(left, -6, right, Depth + Stub - 1);
            }
            else if (half > 0)
            {
                Canvas.Rectangle(x - half, Depth, x + half, Depth + Stub, Pen.Thin, Colour.Tint);
            }

            if (support.Kind == SupportKind.Pin)
            {
                Canvas.Shape([new(x, Depth), new(x + 5, Depth + 8), new(x - 5, Depth + 8)], Pen.Outline, Colour.Paper);
            }
        }

        var (start, end) = Ends(Line, overrun);
        Canvas.Rectangle(X(start), 0, X(end), Depth, Pen.Outline, fill);
        foreach (var hollow in Result.Prepared.Section.Shape.Voids)
        {
            var (outline, share) = (
                Result.Prepared.Section.Solid.OutlineOf(hollow),
                Depth / Result.Prepared.Section.Height.Value
            );
            Canvas.Rectangle(
                X(hollow.From),
                share * outline.Top,
                X(hollow.To),
                share * outline.Bottom,
                Pen.Thin with
                {
                    IsDashed = true,
                },
                Colour.Paper
            );
        }

        return Depth + Stub;
    }

    /// <summary>Dimensions the spans, and numbers the supports as the steps do.</summary>
    public void Dimensions(double y)
    {
        foreach (var i in Enumerable.Range(0, Line.Supports.Count))
        {
            Canvas.Line(X(i, 0), y - 7, X(i, 0), y + 4, Pen.Thin);
            Canvas.Bubble(Canvas.Words.Of(i + 1), new(X(i, 0), y + 8.8));
        }

        foreach (var span in Spans)
        {
            var length = Canvas.Number(Line.Spans[span].Value, Unit.Mm);
            Canvas.Across(
                X(span, 0),
                X(span + 1, 0),
                y,
                Anchor.Below,
                Line.Spans.Count == 1 ? length : Canvas.Words.Of(Place.Span(span)) + ": " + length,
                length
            );
        }
    }
}
