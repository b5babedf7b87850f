using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Foundations;

/// <summary>The plan of a building's foundations: each footing to scale with its type and its ratio, the tie beams and the boundaries.</summary>
internal sealed class FoundationPlanFigure(Typesetter typesetter, FoundationPlan plan)
{
    // The room that the plan takes at most, in points, and its largest scale in points to a millimetre.
    private const double MaximumWidth = 400;
    private const double MaximumHeight = 400;
    private const double MaximumScale = 0.03;

    /// <summary>From the footings to the dimensions, and to the names of the grid lines, in points.</summary>
    private const double DimensionGap = 14;
    private const double BubbleGap = 32;

    private static readonly Pen BoundaryPen = new(Colour.Ink, 1, IsDashed: true);

    private readonly Canvas canvas = new(typesetter);
    private readonly double scale = Math.Min(
        MaximumScale,
        Math.Min(MaximumWidth / plan.Bounds.X.Width, MaximumHeight / plan.Bounds.Y.Width)
    );

    public Illustration Draw()
    {
        DrawGrid();
        foreach (var footing in plan.Foundation.Footings)
        {
            DrawFooting(footing);
        }

        foreach (var beam in plan.TieBeams())
        {
            Fill(beam.Plan, Pen.Thin, Colour.AccentTint);
        }

        foreach (var footing in plan.Foundation.Footings)
        {
            DrawColumn(footing);
        }

        DrawBoundaries();
        foreach (var footing in plan.Foundation.Footings)
        {
            Name(footing);
        }

        NameTieBeams();
        return canvas.Finish();
    }

    private Point On(Point point) => new(scale * point.X, -scale * point.Y);

    private void Fill(Box box, Pen? pen, Colour fill) => canvas.Shape(box.Corners.Select(On), pen, fill);

    private void DrawGrid()
    {
        foreach (var line in plan.Grid)
        {
            var ends = plan.LineAcross(line.Across, line.At, past: BubbleGap / scale);
            canvas.Shape([On(ends[0]), On(plan.LineAcross(line.Across, line.At, past: 0)[1])], Pen.Faint);
            canvas.Bubble(line.Name, On(ends[0]));
        }

        var corner = On(plan.Bounds.Corners[0]);
        foreach (var bay in plan.Bays(Axis.X))
        {
            canvas.Across(
                scale * bay.From,
                scale * bay.To,
                corner.Y + DimensionGap,
                Anchor.Below,
                canvas.Millimetres(bay.Width)
            );
        }

        foreach (var bay in plan.Bays(Axis.Y))
        {
            canvas.Down(
                corner.X - DimensionGap,
                -scale * bay.To,
                -scale * bay.From,
                canvas.Millimetres(bay.Width),
                Anchor.LeftOf
            );
        }
    }

    private void DrawFooting(PlacedFooting footing)
    {
        Fill(footing.Plan, footing.Fails ? new Pen(Colour.Bad, 1.5) : Pen.Outline, Colour.Tint);
        foreach (var pile in footing.Piles)
        {
            var centre = On(pile.Centre);
            canvas.Dot(centre.X, centre.Y, scale * pile.Size / 2, Colour.Paper, Pen.Thin);
        }
    }

    private void DrawColumn(PlacedFooting footing)
    {
        var column = footing.Base;
        var centre = On(column.At);
        if (column.Shape.IsRound)
        {
            canvas.Dot(centre.X, centre.Y, scale * column.Shape.Size.X.Value / 2, Colour.Ink);
        }
        else
        {
            Fill(FoundationPlan.PlanOf(column), pen: null, Colour.Ink);
        }
    }

    private void DrawBoundaries()
    {
        foreach (var edge in plan.Foundation.Edges)
        {
            canvas.Shape(
                plan.LineAcross(edge.Boundary.Across, edge.At, past: DimensionGap / 2 / scale).Select(On),
                BoundaryPen
            );
        }
    }

    /// <summary>At the corner that faces the middle of the building, where no tie beam runs: within the footing if there is room.</summary>
    private void Name(PlacedFooting footing)
    {
        const double Gap = 1.5;
        const double LabelRoom = 18;
        var column = footing.Base;
        var ratio = typesetter.Words.Numbers.Ratio(footing.Ratio, isAboveOne: footing.Ratio > 1);
        var name = plan.Grid.Count == 0 ? $"{footing.Base.Name}: {footing.Type.Name}" : footing.Type.Name;
        var label = ((Text)name).With(Emphasis.Bold) + "\n" + ratio;
        var middle = new Point(plan.Bounds.X.Middle, plan.Bounds.Y.Middle);
        foreach (var corner in footing.Plan.Corners.OrderBy(corner => Math.Round(corner.DistanceTo(middle))))
        {
            var isRight = corner.X > footing.Plan.X.Middle;
            var isAbove = corner.Y > footing.Plan.Y.Middle;
            var room =
                scale
                * ByAxis.Axes.Min(axis =>
                    Math.Abs(corner.On(axis) - column.At.On(axis)) - (column.Shape.Size[axis].Value / 2)
                );
            var isWithin = room >= LabelRoom && plan.Grid.Count > 0 && !footing.Piles.Any();
            var runsRight = isRight != isWithin;
            var at = On(corner);
            var anchor = new Anchor(runsRight ? 0 : 1, isAbove != isWithin ? 1 : 0);
            if (canvas.Label(label, at.X + (runsRight ? Gap : -Gap), at.Y, anchor, footing.Fails ? Colour.Bad : null))
            {
                return;
            }
        }
    }

    private void NameTieBeams()
    {
        const double Gap = 1;
        foreach (var (type, along, box) in plan.TieBeams())
        {
            var isAlongX = along == Axis.X;
            var at = On(isAlongX ? new(box.X.Middle, box.Y.To) : new(box.X.To, box.Y.Middle));
            canvas.Label(
                type,
                at.X + (isAlongX ? 0 : Gap),
                at.Y,
                isAlongX ? Anchor.Above : Anchor.RightOf,
                Colour.Accent,
                isTurned: !isAlongX
            );
        }
    }
}
