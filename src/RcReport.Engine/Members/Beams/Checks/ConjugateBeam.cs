using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Finds a span's deflection again, as the moment in a beam that carries its curvature as a load. It is for teaching, and enters no check.</summary>
internal static class ConjugateBeam
{
    private const int Samples = 48;

    /// <param name="book">Takes the steps.</param>
    /// <param name="line">The beam.</param>
    /// <param name="span">A span on two supports, or a cantilever whose root does not turn.</param>
    /// <param name="l">Its length.</param>
    /// <param name="shape">Its deflection under dead and live load.</param>
    /// <param name="x">Where that is greatest.</param>
    /// <param name="peak">The largest curvature, where the load is uniform on a lone span.</param>
    public static void Record(Worksheet book, BeamLine line, int span, Step l, Diagram shape, double x, Expr? peak)
    {
        var sheet = book.Open(Place.Span(span), "conjugate");
        var curvature = shape.Derivative().Derivative().Times(-1);
        int? freeEnd =
            line.Supports[span].IsFree ? 0
            : line.Supports[span + 1].IsFree ? 1
            : null;
        sheet.Group.Caption = new("captions.at", Place.Span(span));
        sheet.Group.Conjugate = new(
            [
                .. Enumerable
                    .Range(0, Samples + 1)
                    .Select(i => l.Value * i / Samples)
                    .Select(at => new Point(at, curvature.At(at, fromLeft: at == l.Value))),
            ],
            x,
            freeEnd
        );
        Step Integral(string name, double value, string symbol) =>
            sheet.Solved(name, value, Unit.None, Source.ConjugateBeam, [l], symbol);

        // The first moment, about x, of the curvature to its left.
        double MomentAt(double at) => curvature.Integral().Integral().At(at, fromLeft: true);
        if (peak is not null)
        {
            var kappa = sheet.Step("kappa", peak, Source.Elasticity);
            sheet.Remark(freeEnd is null ? "remarks.parabola" : "remarks.spandrel");
            var area = sheet.Step(
                freeEnd is null ? "theta" : "area",
                kappa * l / 3,
                Source.ConjugateBeam,
                symbol: freeEnd is null ? "theta" : "A"
            );
            sheet.Step(
                "Delta",
                freeEnd is null ? (area * l / 2) - (area * (3 * l / 16)) : area * (3 * l / 4),
                Source.ConjugateBeam,
                Unit.Mm
            );
        }
        else if (freeEnd is null)
        {
            var (theta, at) = (
                Integral("theta", MomentAt(l.Value) / l.Value, "theta"),
                sheet.Analysis("x", x, Unit.Mm)
            );
            sheet.Step(
                "Delta",
                (theta * at) - sheet.Solved("first_moment", MomentAt(x), Unit.Mm, Source.ConjugateBeam, [at], "Q"),
                Source.ConjugateBeam,
                Unit.Mm
            );
        }
        else
        {
            var area = Integral("area", -curvature.Area(), "A");
            var toRight = -MomentAt(l.Value) / area.Value;
            sheet.Step(
                "Delta",
                area
                    * sheet.Solved(
                        "arm",
                        freeEnd == 1 ? toRight : l.Value - toRight,
                        Unit.Mm,
                        Source.ConjugateBeam,
                        [l],
                        "z"
                    ),
                Source.ConjugateBeam,
                Unit.Mm
            );
        }
    }
}
