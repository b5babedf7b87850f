using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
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

    /// <summary>The x of position 0.</summary>
    private readonly double origin;

    /// <param name="typesetter">Sets the labels.</param>
    /// <param name="profile">The concrete.</param>
    /// <param name="leastDepth">A beam that would be shallower than this is drawn deeper than its scale.</param>
    public Elevation(Typesetter typesetter, BeamProfile profile, double leastDepth = MinimumDepth)
    {
        Profile = profile;
        Canvas = new(typesetter, Paper.TextWidth);
        Scale = ScaleFor(profile);
        origin = (Paper.TextWidth - (Scale * (profile.From + profile.To))) / 2;
        Depth = Math.Clamp(Scale * profile.Height, leastDepth, MaximumDepth);
    }

    public BeamProfile Profile { get; }

    public Canvas Canvas { get; }

    /// <summary>Points to a millimetre.</summary>
    public double Scale { get; }

    /// <summary>The beam's depth as drawn, in points. Its top is at y = 0.</summary>
    public double Depth { get; }

    /// <summary>The indices of the spans.</summary>
    public IEnumerable<int> Spans => Enumerable.Range(0, Profile.Spans.Count);

    /// <summary>The x of a position in mm from the left end of the beam.</summary>
    public double X(double position) => origin + (Scale * position);

    /// <summary>The x of a position in mm from the left end of a span. Support i stands at 0 of span i.</summary>
    public double X(int span, double position) => X(Profile.StartOf(span) + position);

    /// <summary>The y of a depth in mm from the top face.</summary>
    public double Y(double depth) => Depth * depth / Profile.Height;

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
        Canvas.Line(X(Profile.From), 0, X(Profile.To), 0, Pen.Outline);
        foreach (var support in Profile.Supports)
        {
            var x = X(support.At);
            if (support.Kind == SupportKind.Pin)
            {
                Canvas.Pin(x, 0, halfWidth: 2.5, height: 4.5, Pen.Thin);
            }
            else if (support.Kind == SupportKind.Fixed)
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

        Canvas.Label(name, Math.Max(0, X(Profile.From) - SideRoom), 0, Anchor.RightOf, Colour.Accent);
    }

    /// <summary>Draws the concrete on its supports, between two positions in mm, and returns the y beneath them.</summary>
    public double Beam(Colour fill, Interval ends)
    {
        for (var i = 0; i < Profile.Supports.Count; i++)
        {
            DrawSupport(i, ends);
        }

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
        foreach (var (i, support) in Profile.Supports.Index())
        {
            var x = X(support.At);
            Canvas.Line(x, y - TickAbove, x, y + TickBelow, Pen.Thin);
            if (Profile.NameOfSupport(i) is { Length: > 0 } label)
            {
                Canvas.Bubble(label, new(x, y + BubbleDrop));
            }
        }

        foreach (var (i, span) in Profile.Spans.Index())
        {
            var length = Canvas.Millimetres(span.Length);
            var name = Canvas.Words.Of(Profile.SpanNames?[i] ?? (object)Place.Span(i));
            var namedLength = Profile is { Spans.Count: 1, SpanNames: null } ? length : name + ": " + length;
            Canvas.Across(X(i, 0), X(i, span.Length), y, Anchor.Below, namedLength, length);
        }
    }

    private static double ScaleFor(BeamProfile profile)
    {
        var overallLength = profile.To - profile.From + Math.Max(profile.Supports[0].Width, profile.Supports[^1].Width);
        var toFillPage = (Paper.TextWidth - (2 * SideRoom)) / overallLength;
        var toStayShallow = Math.Max(PreferredDepth / profile.Height, MinimumLength / overallLength);
        return Math.Min(toFillPage, toStayShallow);
    }

    private void DrawSupport(int index, Interval ends)
    {
        const double FixedTop = -6;
        var support = Profile.Supports[index];
        var x = X(support.At);
        var halfWidth = Scale * support.Width / 2;
        if (support.Kind == SupportKind.Fixed)
        {
            var wall = WallAt(index, x, halfWidth, ends);
            Canvas.Rectangle(wall.From, FixedTop, wall.To, Depth + Stub, Pen.Outline, Colour.Rule);
            Canvas.Reserve(wall.From, FixedTop, wall.To, Depth + Stub - 1);
        }
        else if (support.Kind == SupportKind.Pin && halfWidth > 0)
        {
            Canvas.Rectangle(x - halfWidth, Depth, x + halfWidth, Depth + Stub, Pen.Thin, Colour.Tint);
        }

        if (support.Kind == SupportKind.Pin)
        {
            Canvas.Pin(x, Depth);
        }
    }

    /// <summary>The left and right of a fixed support, in points. One with no width is drawn as a thin wall, or round its bars.</summary>
    private Interval WallAt(int index, double x, double halfWidth, Interval ends)
    {
        const double EndWall = 5;
        const double HalfInnerWall = 2;
        if (halfWidth > 0)
        {
            return new(x - halfWidth, x + halfWidth);
        }

        if (index == 0)
        {
            return new(Math.Min(x - EndWall, X(ends.From)), x);
        }

        return index == Profile.Spans.Count
            ? new(x, Math.Max(x + EndWall, X(ends.To)))
            : new(x - HalfInnerWall, x + HalfInnerWall);
    }

    private void DrawVoids()
    {
        var section = Profile.Section;
        foreach (var hollow in section.Shape.Voids)
        {
            var outline = section.Solid.OutlineOf(hollow);
            var top = Y(outline.Top);
            var bottom = Y(outline.Bottom);
            Canvas.Rectangle(X(hollow.From), top, X(hollow.To), bottom, Pen.Thin.Dashed, Colour.Paper);
        }
    }
}
