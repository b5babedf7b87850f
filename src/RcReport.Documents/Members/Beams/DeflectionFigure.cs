using RcReport.Documents.Drawing;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The deflected shape under dead load (dashed) and with live load. Each span is under the live load that is worst for
/// it, so the curves need not join smoothly. Sizes are in points; y and deflections are positive downward.
/// </summary>
internal static class DeflectionFigure
{
    /// <summary>The size at which the greatest deflection is drawn.</summary>
    private const double Height = 18;

    /// <summary>Gives a scale to a beam that does not deflect, mm.</summary>
    private const double MinimumDeflection = 1e-6;

    private static readonly Pen TotalPen = new(Colour.Accent, 1);

    public static Illustration Draw(Elevation view, IReadOnlyList<DeflectedSpan> spans)
    {
        var greatest = spans.Max(span => Math.Max(GreatestEitherWay(span.Total), GreatestEitherWay(span.Dead)));
        var scale = Height / Math.Max(MinimumDeflection, greatest);
        view.Axis(view.Canvas.Name("Delta", Unit.Mm));
        foreach (var span in spans)
        {
            DrawShape(view, span.Span, span.Dead, scale, Pen.Thin.Dashed);
            DrawShape(view, span.Span, span.Total, scale, TotalPen);
            LabelDeflection(view, span, scale);
        }

        return view.Canvas.Finish();
    }

    private static double GreatestEitherWay(Diagram shape) =>
        Math.Max(shape.Greatest(0, shape.Length).Value, shape.Times(-1).Greatest(0, shape.Length).Value);

    private static void DrawShape(Elevation view, int span, Diagram shape, double scale, Pen pen) =>
        view.Canvas.Shape(view.Trace(shape, span, 0, shape.Length, deflection => scale * deflection), pen);

    private static void LabelDeflection(Elevation view, DeflectedSpan span, double scale)
    {
        const double Gap = 2;
        const double Nudge = 4;
        var canvas = view.Canvas;
        var x = view.X(span.Span, span.X);
        var y = scale * span.Immediate;
        canvas.Dot(x, y, radius: 1.3, Colour.Accent);

        var text = canvas.Millimetres(Math.Abs(span.Immediate)).With(Emphasis.Bold);
        var outward = y < 0 ? -1 : 1;
        var side = y < 0 ? Anchor.Above : Anchor.Below;
        canvas.Label(text, x, y + (outward * Gap), side, Colour.Accent, nudge: new(0, outward * Nudge));
    }
}
