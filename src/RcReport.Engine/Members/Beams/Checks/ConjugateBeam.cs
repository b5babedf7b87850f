using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Finds a span's deflection again, as the moment in a beam that carries its curvature as a load.
/// It is for teaching, and enters no check. Curvature is positive in sagging, and deflection downward.
/// </summary>
internal static class ConjugateBeam
{
    /// <summary>The name of the step for the deflection.</summary>
    public const string DeflectionStep = "Delta";

    /// <summary>The figure draws the curvature in this many straight pieces.</summary>
    private const int Samples = 48;

    private const int LeftEnd = 0;
    private const int RightEnd = 1;

    /// <summary>Records the working in a group of its own, with the figure of the curvature.</summary>
    /// <param name="book">Takes the steps.</param>
    /// <param name="line">The beam.</param>
    /// <param name="span">A span on two supports, or a cantilever whose root does not turn.</param>
    /// <param name="l">Its length.</param>
    /// <param name="shape">Its deflection under dead and live load.</param>
    /// <param name="x">Where that is greatest.</param>
    /// <param name="peak">The largest curvature, where the load is uniform on a lone span.</param>
    public static void Record(Worksheet book, BeamLine line, int span, Step l, Diagram shape, double x, Expr? peak)
    {
        var curvature = shape.Derivative().Derivative().Times(-1);
        var freeEnd = FreeEnd(line, span);
        var sheet = book.Open(Place.Span(span), "conjugate");
        sheet.Group.Caption = new Message("captions.at", Place.Span(span));
        sheet.Group.Conjugate = new ConjugateView(Sample(curvature, l.Value), x, freeEnd);

        var isCantilever = freeEnd is not null;
        if (peak is not null && isCantilever)
        {
            RecordSpandrel(sheet, l, peak);
        }
        else if (peak is not null)
        {
            RecordParabola(sheet, l, peak);
        }
        else if (isCantilever)
        {
            RecordAnyCantilever(sheet, l, curvature, isFreeAtRight: freeEnd == RightEnd);
        }
        else
        {
            RecordAnySpan(sheet, l, curvature, x);
        }
    }

    /// <summary>A simple span under uniform load. Half the parabola has its centroid 3l/16 from midspan.</summary>
    private static void RecordParabola(Sheet sheet, Step l, Expr peak)
    {
        var kappa = sheet.Step("kappa", peak, Source.Elasticity);
        sheet.Remark("remarks.parabola");
        var theta = sheet.Step("theta", kappa * l / 3, Source.ConjugateBeam, symbol: "theta");
        sheet.Step(DeflectionStep, (theta * l / 2) - (theta * (3 * l / 16)), Source.ConjugateBeam, Unit.Mm);
    }

    /// <summary>A cantilever under uniform load. The spandrel has its centroid 3l/4 from the tip.</summary>
    private static void RecordSpandrel(Sheet sheet, Step l, Expr peak)
    {
        var kappa = sheet.Step("kappa", peak, Source.Elasticity);
        sheet.Remark("remarks.spandrel");
        var area = sheet.Step("area", kappa * l / 3, Source.ConjugateBeam, symbol: "A");
        sheet.Step(DeflectionStep, area * (3 * l / 4), Source.ConjugateBeam, Unit.Mm);
    }

    /// <summary>The moment at x of the conjugate beam, whose left reaction is the slope θ.</summary>
    private static void RecordAnySpan(Sheet sheet, Step l, Diagram curvature, double x)
    {
        var slope = FirstMoment(curvature, l.Value) / l.Value;
        var theta = sheet.Solved("theta", slope, Unit.None, Source.ConjugateBeam, [l], "theta");
        var at = sheet.Analysis("x", x, Unit.Mm);
        var firstMoment = sheet.Solved(
            "first_moment",
            FirstMoment(curvature, x),
            Unit.Mm,
            Source.ConjugateBeam,
            [at],
            "Q"
        );
        sheet.Step(DeflectionStep, (theta * at) - firstMoment, Source.ConjugateBeam, Unit.Mm);
    }

    /// <summary>The area under the curvature, times the distance from its centroid to the tip.</summary>
    private static void RecordAnyCantilever(Sheet sheet, Step l, Diagram curvature, bool isFreeAtRight)
    {
        var area = sheet.Solved("area", -curvature.Area(), Unit.None, Source.ConjugateBeam, [l], "A");
        var toRightEnd = -FirstMoment(curvature, l.Value) / area.Value;
        var toTip = isFreeAtRight ? toRightEnd : l.Value - toRightEnd;
        var arm = sheet.Solved("arm", toTip, Unit.Mm, Source.ConjugateBeam, [l], "z");
        sheet.Step(DeflectionStep, area * arm, Source.ConjugateBeam, Unit.Mm);
    }

    /// <summary>The first moment, about x, of the curvature to its left.</summary>
    private static double FirstMoment(Diagram curvature, double x) =>
        curvature.Integral().Integral().At(x, fromLeft: true);

    /// <summary>A cantilever's free end; null for a span on two supports.</summary>
    private static int? FreeEnd(BeamLine line, int span)
    {
        if (line.Supports[span].IsFree)
        {
            return LeftEnd;
        }

        return line.Supports[span + 1].IsFree ? RightEnd : null;
    }

    private static List<Point> Sample(Diagram curvature, double length)
    {
        List<Point> points = [];
        for (var i = 0; i <= Samples; i++)
        {
            var x = length * i / Samples;
            points.Add(new Point(x, curvature.At(x, fromLeft: x == length)));
        }

        return points;
    }
}
