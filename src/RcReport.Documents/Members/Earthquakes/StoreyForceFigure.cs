using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Earthquakes.Steps;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Earthquakes;

/// <summary>The forces on the floors, and beside them the storey shears. Lengths are in points, with y downward.</summary>
internal sealed class StoreyForceFigure(Canvas canvas, IReadOnlyList<StoreyForce> forces)
{
    private const double Height = 115;
    private const double BuildingWidth = 34;
    private const double LongestArrow = 42;
    private const double ShearLeft = BuildingWidth + 14;
    private const double ShearWidth = 52;
    private const double Gap = 3;
    private const double NameDrop = 13;

    public static Illustration Draw(Typesetter typesetter, IReadOnlyList<StoreyForce> forces)
    {
        var canvas = new Canvas(typesetter);
        var figure = new StoreyForceFigure(canvas, forces);
        canvas.Line(-LongestArrow, 0, ShearLeft + ShearWidth, 0, Pen.Outline);
        figure.DrawForces();
        figure.DrawShears();
        return canvas.Finish();
    }

    private double Y(double height) => -Height * height / forces[^1].Level.H.Value;

    private Text Named(string symbol) =>
        Text.Symbol(symbol) + " (" + Numbers.Of(canvas.Words.Numbers.ShownForce(Unit.KN)) + ")";

    private void DrawForces()
    {
        const double ShortestArrow = 5;
        var largest = forces.Max(force => force.F.Value);
        canvas.Shape([new(0, 0), new(0, -Height), new(BuildingWidth, -Height), new(BuildingWidth, 0)], Pen.Outline);
        foreach (var force in forces.Reverse())
        {
            var y = Y(force.Level.H.Value);
            var length = Math.Max(ShortestArrow, LongestArrow * force.F.Value / largest);
            canvas.Line(0, y, BuildingWidth, y, Pen.Outline);
            canvas.Arrow(-length, y, 0, y, new(Colour.Accent, 0.9));
            canvas.Label(canvas.Number(force.F.Value, Unit.KN), -length - Gap, y, Anchor.LeftOf);
        }

        canvas.Label(Named("F"), -LongestArrow / 2, NameDrop, Anchor.Below);
    }

    private void DrawShears()
    {
        List<Point> outline = [new(ShearLeft, 0)];
        foreach (var force in forces)
        {
            var x = ShearLeft + (ShearWidth * force.V.Value / forces[0].V.Value);
            var bottom = outline[^1].Y;
            var top = Y(force.Level.H.Value);
            outline.AddRange([new(x, bottom), new(x, top)]);
            canvas.Label(canvas.Number(force.V.Value, Unit.KN), x + Gap, (bottom + top) / 2, Anchor.RightOf);
        }

        canvas.Shape([.. outline, new(ShearLeft, -Height)], Pen.Thin, Colour.Concrete);
        canvas.Label(Named("V"), ShearLeft + (ShearWidth / 2), NameDrop, Anchor.Below);
    }
}
