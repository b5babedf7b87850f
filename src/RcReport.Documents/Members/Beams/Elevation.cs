using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A canvas along a beam. Every figure of one beam has the same scale, so they line up on the page. Positions along the
/// beam are in mm; sizes on the canvas are in points, with y downward.
/// </summary>
internal sealed class Elevation
{
    /// <summary>The room at each side of the beam, for a diagram's name.</summary>
    private const double SideRoom = 42;

    /// <summary>A beam is drawn shorter than the page rather than deeper than this, down to the length below.</summary>
    private const double PreferredDepth = 30;
    private const double MinimumLength = 260;
    private const double MinimumDepth = 3;
    private const double MaximumDepth = 160;

    /// <summary>How far a support is drawn beneath the beam.</summary>
    private const double Stub = 11;

    /// <summary>The x of the beam's left end.</summary>
    private readonly double origin;

    public Elevation(Typesetter typesetter, BeamResult result)
    {
        Result = result;
        Line = result.Beam.Line!;
        Canvas = new(typesetter, Paper.TextWidth);
        Scale = ScaleFor(Line, SectionHeight);
        origin = (Paper.TextWidth - (Scale * Line.Length)) / 2;
        Depth = Math.Clamp(Scale * SectionHeight, MinimumDepth, MaximumDepth);
    }

    public BeamResult Result { get; }

    public BeamLine Line { get; }

    public Canvas Canvas { get; }

    /// <summary>Points to a millimetre.</summary>
    public double Scale { get; }

    /// <summary>The beam's depth as drawn, in points. Its top is at y = 0.</summary>
    public double Depth { get; }

    /// <summary>The beam's true depth, mm.</summary>
    public double SectionHeight => Result.Prepared.Section.Height.Value;

    /// <summary>The indices of the spans.</summary>
    public IEnumerable<int> Spans => Enumerable.Range(0, Line.Spans.Count);

    /// <summary>
    /// Where the concrete starts and stops, mm. It runs past a knife edge by <paramref name="overrun"/>.
    /// </summary>
    public static Interval Ends(BeamLine line, double overrun) =>
        new(-Beyond(line.Supports[0], overrun), line.Length + Beyond(line.Supports[^1], overrun));

    /// <summary>The x of a position in mm from the left end of the beam.</summary>
    public double X(double position) => origin + (Scale * position);

    /// <summary>The x of a position in mm from the left end of a span. Support i stands at 0 of span i.</summary>
    public double X(int span, double position) => X(Line.Start(span) + position);

    /// <summary>Points of a diagram between two positions of a span, with both sides of every jump.</summary>
    public List<Point> Trace(Diagram diagram, int span, double from, double to, Func<double, double> y)
    {
        const double PointsPerStep = 5;
        const double SamePosition = 1e-3;
        var breaks = diagram.Breaks.Where(position => position > from + SamePosition && position < to - SamePosition);
        List<Point> points = [];
        var start = from;
        foreach (var end in breaks.Append(to))
        {
            var steps = 1 + (int)(Scale * (end - start) / PointsPerStep);
            for (var i = 0; i <= steps; i++)
            {
                var position = start + ((end - start) * i / steps);
                points.Add(new(X(span, position), y(diagram.At(position, fromLeft: i == steps))));
            }

            start = end;
        }

        return points;
    }

    /// <summary>Draws the axis of a diagram, with a mark at each support and the diagram's name at its left.</summary>
    public void Axis(Text name)
    {
        const double FixedHalfWidth = 1.2;
        const double FixedReach = 4;
        Canvas.Line(X(0), 0, X(Line.Length), 0, Pen.Outline);
        foreach (var (i, support) in Line.Supports.Index())
        {
            var x = X(i, 0);
            if (support.Kind == SupportKind.Pin)
            {
                Canvas.Pin(x, 0, halfWidth: 2.5, height: 4.5, Pen.Thin);
            }
            else if (!support.IsFree)
            {
                Canvas.Rectangle(
                    x - FixedHalfWidth,
                    -FixedReach,
                    x + FixedHalfWidth,
                    FixedReach,
                    Pen.Thin,
                    Colour.Quiet
                );
            }
        }

        Canvas.Label(name, Math.Max(0, X(0) - SideRoom), 0, Anchor.RightOf, Colour.Accent);
    }

    /// <summary>Draws the concrete on its supports, and returns the y beneath them.</summary>
    public double Beam(Colour fill, double overrun = 0)
    {
        for (var i = 0; i < Line.Supports.Count; i++)
        {
            DrawSupport(i);
        }

        var ends = Ends(Line, overrun);
        Canvas.Rectangle(X(ends.From), 0, X(ends.To), Depth, Pen.Outline, fill);
        DrawVoids();
        return Depth + Stub;
    }

    /// <summary>
    /// Dimensions the spans on a line at <paramref name="y"/>, and numbers the supports as the steps do.
    /// </summary>
    public void Dimensions(double y)
    {
        const double TickAbove = 7;
        const double TickBelow = 4;
        const double BubbleDrop = 8.8;
        for (var i = 0; i < Line.Supports.Count; i++)
        {
            Canvas.Line(X(i, 0), y - TickAbove, X(i, 0), y + TickBelow, Pen.Thin);
            Canvas.Bubble(Canvas.Words.Of(i + 1), new(X(i, 0), y + BubbleDrop));
        }

        foreach (var span in Spans)
        {
            var length = Canvas.Millimetres(Line.Spans[span].Value);
            var namedLength = Line.Spans.Count == 1 ? length : Canvas.Words.Of(Place.Span(span)) + ": " + length;
            Canvas.Across(X(span, 0), X(span + 1, 0), y, Anchor.Below, namedLength, length);
        }
    }

    private static double ScaleFor(BeamLine line, double height)
    {
        var overallLength = line.Length + Math.Max(line.Supports[0].Width.Value, line.Supports[^1].Width.Value);
        var toFillPage = (Paper.TextWidth - (2 * SideRoom)) / overallLength;
        var toStayShallow = Math.Max(PreferredDepth / height, MinimumLength / overallLength);
        return Math.Min(toFillPage, toStayShallow);
    }

    /// <summary>How far the concrete runs past the centre of an end support, mm.</summary>
    private static double Beyond(Support support, double overrun)
    {
        if (support.IsFree)
        {
            return 0;
        }

        return support.Width.Value > 0 ? support.Width.Value / 2 : overrun;
    }

    private void DrawSupport(int index)
    {
        const double FixedTop = -6;
        var support = Line.Supports[index];
        var x = X(index, 0);
        var halfWidth = Scale * support.Width.Value / 2;
        if (support.Kind == SupportKind.Fixed)
        {
            var wall = WallAt(index, x, halfWidth);
            Canvas.Rectangle(wall.From, FixedTop, wall.To, Depth + Stub, Pen.Outline, Colour.Rule);
            Canvas.Reserve(wall.From, FixedTop, wall.To, Depth + Stub - 1);
        }
        else if (!support.IsFree && halfWidth > 0)
        {
            Canvas.Rectangle(x - halfWidth, Depth, x + halfWidth, Depth + Stub, Pen.Thin, Colour.Tint);
        }

        if (support.Kind == SupportKind.Pin)
        {
            Canvas.Pin(x, Depth);
        }
    }

    /// <summary>The left and right of a fixed support, in points. One with no width is drawn as a thin wall.</summary>
    private Interval WallAt(int index, double x, double halfWidth)
    {
        const double EndWall = 5;
        const double HalfInnerWall = 2;
        if (halfWidth > 0)
        {
            return new(x - halfWidth, x + halfWidth);
        }

        if (index == 0)
        {
            return new(x - EndWall, x);
        }

        return index == Line.Spans.Count ? new(x, x + EndWall) : new(x - HalfInnerWall, x + HalfInnerWall);
    }

    private void DrawVoids()
    {
        var section = Result.Prepared.Section;
        var depthScale = Depth / SectionHeight;
        foreach (var hollow in section.Shape.Voids)
        {
            var outline = section.Solid.OutlineOf(hollow);
            var top = depthScale * outline.Top;
            var bottom = depthScale * outline.Bottom;
            Canvas.Rectangle(X(hollow.From), top, X(hollow.To), bottom, Pen.Thin.Dashed, Colour.Paper);
        }
    }
}
