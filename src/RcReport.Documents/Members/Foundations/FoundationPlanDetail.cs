using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Foundations;

/// <summary>The plan of a building's foundations for CAD, at true size.</summary>
internal sealed class FoundationPlanDetail(Typesetter typesetter, FoundationPlan plan)
{
    /// <summary>Capitals of 2 mm on a plot at 1:100.</summary>
    private const double Letter = 200;

    // From the footings to the dimensions, and to the names of the grid lines, mm.
    private const double DimensionGap = 600;
    private const double BubbleGap = 1400;

    private readonly Sketch sketch = new(typesetter);

    public Sketch Draw()
    {
        DrawGrid();
        foreach (var footing in plan.Foundation.Footings)
        {
            DrawFooting(footing);
        }

        foreach (var (type, along, box) in plan.TieBeams())
        {
            Outline(box);
            if (along == Axis.X)
            {
                sketch.Write([type], box.X.Middle, -box.Y.To - (Letter / 3), Align.Centre, Letter);
            }
            else
            {
                sketch.WriteUpward(type, new(box.X.From - (Letter / 3), -box.Y.Middle), Letter);
            }
        }

        foreach (var edge in plan.Foundation.Edges)
        {
            sketch.Draw(
                CadLayer.Grid,
                plan.LineAcross(edge.Boundary.Across, edge.At, DimensionGap / 2).Select(Flipped),
                isHidden: true
            );
        }

        return sketch;
    }

    private static Point Flipped(Point point) => new(point.X, -point.Y);

    private void Outline(Box box, CadLayer layer = CadLayer.Concrete) =>
        sketch.Rectangle(layer, box.X.From, -box.Y.To, box.X.To, -box.Y.From);

    private void DrawGrid()
    {
        foreach (var line in plan.Grid)
        {
            var centre = Flipped(plan.LineAcross(line.Across, line.At, BubbleGap + Letter)[0]);
            sketch.Draw(CadLayer.Grid, plan.LineAcross(line.Across, line.At, BubbleGap).Select(Flipped));
            sketch.Circle(CadLayer.Grid, centre, 2 * Letter);
            sketch.Write([line.Name], centre.X, centre.Y + (Letter / 2), Align.Centre, Letter);
        }

        var corner = Flipped(plan.Bounds.Corners[0]);
        foreach (var bay in plan.Bays(Axis.X))
        {
            sketch.Across(bay.From, bay.To, corner.Y, corner.Y + DimensionGap);
        }

        foreach (var bay in plan.Bays(Axis.Y))
        {
            sketch.Down(-bay.To, -bay.From, corner.X, corner.X - DimensionGap);
        }
    }

    private void DrawFooting(PlacedFooting footing)
    {
        Outline(footing.Plan, footing.Fails ? CadLayer.Failing : CadLayer.Concrete);
        foreach (var pile in footing.Piles)
        {
            sketch.Circle(CadLayer.Concrete, Flipped(pile.Centre), pile.Size);
        }

        var column = footing.Base;
        if (column.Shape.IsRound)
        {
            sketch.Circle(CadLayer.Concrete, Flipped(column.At), column.Shape.Size.X.Value);
        }
        else
        {
            Outline(FoundationPlan.PlanOf(column));
        }

        var name = plan.Grid.Count == 0 ? $"{column.Name}: {footing.Type.Name}" : footing.Type.Name;
        sketch.Write([name], footing.Plan.X.To + (Letter / 3), -footing.Plan.Y.To - (Letter / 3), height: Letter);
    }
}
