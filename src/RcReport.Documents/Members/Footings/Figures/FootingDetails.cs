using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Footings.Facts;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings.Figures;

/// <summary>A footing's plans and sections for CAD, in true mm. The outlines have y upward, and a sketch downward.</summary>
internal sealed class FootingDetails(Typesetter typesetter, CheckedFooting result)
{
    /// <summary>From the concrete to a dimension's line, and from one such line to the next.</summary>
    private const double Offset = 3 * Sketch.Letter;

    private readonly FootingOutlines outlines = new(result);
    private readonly FootingNames names = new(typesetter.Words, result.Prepared.Footing);

    /// <summary>With the bars of one mat.</summary>
    public Sketch Plan(bool isTop)
    {
        var sketch = new Sketch(typesetter);
        var plan = outlines.Plan;
        sketch.Rectangle(CadLayer.Concrete, plan.X.From, plan.Y.From, plan.X.To, plan.Y.To);
        sketch.Draw(CadLayer.Concrete, outlines.Column.Select(Flipped));
        DrawPiles(sketch);
        var layers = outlines.Layers.Where(layer => layer.Place!.Value.IsTop == isTop).ToList();
        foreach (var bar in layers.SelectMany(FootingOutlines.InPlan))
        {
            sketch.Draw(CadLayer.Bars, bar.Select(Flipped));
        }

        foreach (var centre in outlines.Dowels?.Centres ?? [])
        {
            sketch.Circle(CadLayer.Bars, Flipped(centre), outlines.Dowels!.Size.Diameter);
        }

        DimensionAcross(sketch, Axis.X, plan.Y.To);
        foreach (var part in outlines.Chain(Axis.Y))
        {
            sketch.Down(-part.To, -part.From, plan.X.From, plan.X.From - Offset);
        }

        sketch.Down(plan.Y.From, plan.Y.To, plan.X.From, plan.X.From - (2 * Offset));
        Label(sketch, layers, plan.X.From);
        return sketch;
    }

    /// <summary>Along an axis, through the column.</summary>
    public Sketch Section(Axis axis)
    {
        var sketch = new Sketch(typesetter);
        var edges = outlines.Plan[axis];
        sketch.Draw(CadLayer.Concrete, outlines.Concrete(axis).Select(Flipped));
        sketch.Rectangle(CadLayer.Concrete, edges.From, 0, edges.To, FootingSchedule.LeanThickness, isHidden: true);
        foreach (var layer in outlines.Layers)
        {
            DrawLayer(sketch, layer, axis);
        }

        foreach (var dowel in outlines.DowelsInSection(axis, double.PositiveInfinity))
        {
            sketch.Draw(CadLayer.Bars, dowel.Select(Flipped));
        }

        foreach (var pile in outlines.Piles?.InSection(axis) ?? [])
        {
            sketch.Draw(CadLayer.Concrete, pile.Select(Flipped));
        }

        foreach (var bar in outlines.Piles?.BarsInSection(axis) ?? [])
        {
            sketch.Draw(CadLayer.Bars, bar.Select(Flipped));
        }

        DimensionAcross(sketch, axis, -outlines.Piles?.Foot ?? FootingSchedule.LeanThickness);
        sketch.Down(-outlines.Thickness, 0, edges.From, edges.From - Offset);
        Label(sketch, result.Schedule.Pieces, edges.From);
        return sketch;
    }

    private static Point Flipped(Point point) => new(point.X, -point.Y);

    private void DrawPiles(Sketch sketch)
    {
        foreach (var centre in outlines.Piles?.Centres ?? [])
        {
            sketch.Draw(CadLayer.Concrete, outlines.Piles!.InPlan(centre).Select(Flipped), isHidden: true);
        }
    }

    private void DrawLayer(Sketch sketch, FootingPiece layer, Axis axis)
    {
        if (layer.Place!.Value.Axis == axis)
        {
            sketch.Draw(CadLayer.Bars, outlines.InSection(layer).Select(Flipped));
            return;
        }

        foreach (var across in layer.Across)
        {
            sketch.Circle(CadLayer.Bars, new(across, -layer.Level), layer.Size.Diameter);
        }
    }

    private void DimensionAcross(Sketch sketch, Axis axis, double y)
    {
        foreach (var part in outlines.Chain(axis))
        {
            sketch.Across(part.From, part.To, y, y + Offset);
        }

        sketch.Across(outlines.Plan[axis].From, outlines.Plan[axis].To, y, y + (2 * Offset));
    }

    private void Label(Sketch sketch, IEnumerable<FootingPiece> pieces, double left)
    {
        var lines = Text.Join("\n", pieces.Select(piece => names.LabelOf(piece) + ": " + names.RoleOf(piece).First));
        if (names.Piles is { } piles)
        {
            lines = Text.Join("\n", [typesetter.Words["caps.piles"].First + ": " + piles, lines]);
        }

        sketch.Write(CadText.Lines(lines.First), left, sketch.Bottom + (2 * Sketch.Letter));
    }
}
