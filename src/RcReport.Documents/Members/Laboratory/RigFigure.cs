using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Laboratory;

/// <summary>
/// A specimen on its supports, with its loads, voids and gauges. Positions are in mm, and the scale in points to a
/// millimetre. Sizes are in points, with x from the left support and y downward from the top face.
/// </summary>
internal sealed class RigFigure(Canvas canvas, SpecimenResult result, double scale)
{
    private const double MaximumLength = 340;
    private const double MaximumDepth = 70;

    private static readonly Pen BarPen = new(Colour.Ink, 1);
    private static readonly Pen LoadPen = new(Colour.Accent, 1);

    private readonly Specimen specimen = result.Specimen;

    private double Depth => scale * result.Layout.Concrete.Height;

    private double RightSupport => scale * specimen.Span.Value;

    /// <summary>How far the specimen runs past each support.</summary>
    private double Overhang => scale * (specimen.Length.Value - specimen.Span.Value) / 2;

    public static Illustration Draw(Typesetter typesetter, SpecimenResult result)
    {
        var canvas = new Canvas(typesetter);
        var scale = Math.Min(
            MaximumLength / result.Specimen.Length.Value,
            MaximumDepth / result.Layout.Concrete.Height
        );
        var figure = new RigFigure(canvas, result, scale);
        figure.DrawConcrete();
        figure.DrawBars();
        figure.DrawLoads();
        figure.DrawSupports();
        figure.DrawGauges();
        figure.DrawDimensions();
        return canvas.Finish();
    }

    /// <summary>Where the loads stand, in mm from the left support.</summary>
    private double[] LoadPositions()
    {
        var span = specimen.Span.Value;
        return specimen.ShearSpan is { } shearSpan ? [shearSpan.Value, span - shearSpan.Value] : [span / 2];
    }

    private void DrawConcrete()
    {
        canvas.Rectangle(-Overhang, 0, RightSupport + Overhang, Depth, Pen.Outline, Colour.Concrete);
        foreach (var hollow in specimen.Basis.Section!.Voids)
        {
            // A void is placed from the end of the specimen.
            var left = (scale * hollow.From) - Overhang;
            var right = (scale * Math.Min(hollow.To, specimen.Length.Value)) - Overhang;
            var outline = result.Layout.Concrete.OutlineOf(hollow);
            canvas.Rectangle(left, scale * outline.Top, right, scale * outline.Bottom, Pen.Thin, Colour.Paper);
        }
    }

    private void DrawBars()
    {
        const double EndCover = 2;
        foreach (var layer in result.Layout.Layers)
        {
            var y = scale * layer.Depth;
            canvas.Line(EndCover - Overhang, y, RightSupport + Overhang - EndCover, y, BarPen);
        }
    }

    private void DrawLoads()
    {
        const double ArrowTop = -20;
        const double LabelY = -21;
        var positions = LoadPositions();
        var name = Text.Symbol("P") + (positions.Length > 1 ? "/2" : "");
        foreach (var position in positions)
        {
            var x = scale * position;
            canvas.Arrow(x, ArrowTop, x, 0, LoadPen, head: 5);
            canvas.Label(name, x, LabelY, Anchor.Above, Colour.Accent);
        }
    }

    /// <summary>A pin at the left, and a roller at the right.</summary>
    private void DrawSupports()
    {
        const double RollerRadius = 4;
        canvas.Pin(0, Depth);
        canvas.Dot(RightSupport, Depth + RollerRadius, RollerRadius, Colour.Paper, Pen.Outline);
    }

    private void DrawGauges()
    {
        const double StemLength = 7;
        const double DialDrop = 11.5;
        foreach (var (i, position) in specimen.Gauges.Index())
        {
            var x = scale * position;
            canvas.Line(x, Depth, x, Depth + StemLength, Pen.Thin);
            canvas.Bubble(canvas.Words.Of(i + 1), new(x, Depth + DialDrop));
        }
    }

    /// <summary>From support to load, and on to the other support.</summary>
    private void DrawDimensions()
    {
        const double Drop = 24;
        double[] stations = [0, .. LoadPositions().Distinct(), specimen.Span.Value];
        foreach (var (from, to) in stations.Zip(stations.Skip(1)))
        {
            canvas.Across(scale * from, scale * to, Depth + Drop, Anchor.Below, canvas.Millimetres(to - from));
        }
    }
}
