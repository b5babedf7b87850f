using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Stairs.Checks;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>The span on plan with its factored loads and reactions, and beneath it the moments, on their tension side.</summary>
internal sealed class StairMomentFigure(Canvas canvas, PreparedStair stair)
{
    private const double Width = 300;
    private const double LoadHeight = 14;
    private const double MomentHeight = 26;
    private const double Gap = 3;
    private const int Samples = 40;

    private readonly StairForces forces = stair.Factored;
    private readonly double span = stair.Shape.Span.Value;

    public static Illustration Draw(Typesetter typesetter, PreparedStair stair)
    {
        var canvas = new Canvas(typesetter);
        var figure = new StairMomentFigure(canvas, stair);
        figure.DrawLoads();
        figure.DrawMoments();
        return canvas.Finish();
    }

    private double X(double x) => Width * x / span;

    private void DrawLoads()
    {
        var shape = stair.Shape;
        var loads = stair.Loads.Factored;
        (Expr Length, string Symbol, Step Load)[] parts =
        [
            (shape.Lower, "l1", loads.Landing),
            (shape.Flight, "l2", loads.Flight),
            (shape.Upper, "l3", loads.Landing),
        ];
        var start = 0.0;
        foreach (var (length, symbol, load) in parts.Where(part => !part.Length.IsZero))
        {
            var top = -LoadHeight * load.Value / loads.Flight.Value;
            var middle = X(start + (length.Value / 2));
            canvas.Rectangle(X(start), top, X(start + length.Value), 0, Pen.Thin, Colour.AccentTint);
            canvas.Label(
                canvas.Words.Of(new Amount(load.Value, Unit.KNPerM2)),
                middle,
                top - 1,
                Anchor.Above,
                nudge: new(0, -4)
            );
            canvas.Label(Text.Symbol(symbol), middle, 1, Anchor.Below);
            start += length.Value;
        }

        canvas.Line(0, 0, Width, 0, new(Colour.Ink, 1.2));
        DrawSupport(0, stair.Stair.Foot.IsFixed);
        DrawSupport(Width, stair.Stair.Head.IsFixed);
        canvas.Label(canvas.Value("RA", forces.RA.Value, Unit.KNPerM), -3 * Gap, 0, Anchor.LeftOf);
        canvas.Label(canvas.Value("RB", forces.RB.Value, Unit.KNPerM), Width + (3 * Gap), 0, Anchor.RightOf);
    }

    private void DrawSupport(double x, bool isFixed)
    {
        const double Reach = 8;
        if (isFixed)
        {
            canvas.Line(x, -Reach, x, Reach, new(Colour.Ink, 2.5));
        }
        else
        {
            canvas.Pin(x, 0);
        }
    }

    private void DrawMoments()
    {
        var hogging = Math.Max(forces.MA.Value, forces.MB.Value);
        var scale = MomentHeight / Math.Max(forces.M.Value, hogging);
        var axis = 16 + (hogging * scale);
        var places = Enumerable.Range(0, Samples + 1).Select(i => span * i / Samples);
        var curve = places.Select(x => new Point(X(x), axis + (forces.Solution.Moments.At(x) * scale)));
        canvas.Shape([new(0, axis), .. curve, new(Width, axis)], Pen.Thin, Colour.Concrete);
        canvas.Label(
            canvas.Value("m", forces.M.Value, Unit.KNmPerM),
            X(forces.X.Value),
            axis + (forces.M.Value * scale) + 1,
            Anchor.Below
        );
        if (!forces.MA.IsZero)
        {
            canvas.Label(
                canvas.Value("mA", forces.MA.Value, Unit.KNmPerM),
                -Gap,
                axis - (forces.MA.Value * scale / 2),
                Anchor.LeftOf
            );
        }

        if (!forces.MB.IsZero)
        {
            canvas.Label(
                canvas.Value("mB", forces.MB.Value, Unit.KNmPerM),
                Width + Gap,
                axis - (forces.MB.Value * scale / 2),
                Anchor.RightOf
            );
        }
    }
}
