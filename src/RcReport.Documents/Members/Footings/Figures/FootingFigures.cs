using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Footings.Facts;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Pads;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Footings.Figures;

/// <summary>A footing's plans and its section, on the page. Lengths on the page are in points.</summary>
internal sealed class FootingFigures(Typesetter typesetter, CheckedFooting result)
{
    private const double PlanSize = 104;
    private const double SectionWidth = 165;
    private const double SectionHeight = 92;

    /// <summary>From the concrete to a dimension's line, and from one such line to the next.</summary>
    private const double Gap = 6;
    private const double NextLine = 13;

    private static readonly Pen Steel = new(Colour.Accent, 0.9);
    private static readonly Pen Critical = new(Colour.Bad, 0.6, IsDashed: true);

    private readonly FootingOutlines outlines = new(result);
    private readonly FootingNames names = new(typesetter.Words, result.Prepared.Footing);

    private double PlanScale => PlanSize / outlines.Plan.Length;

    /// <summary>With the bottom bars, unless it is only to show what is given.</summary>
    public Illustration Plan(bool hasBars = true)
    {
        var canvas = new Canvas(typesetter);
        canvas.Shape(outlines.Plan.Corners.Select(InPlan), Pen.Outline, Colour.Tint);
        DrawPiles(canvas, isNumbered: false);
        var bottom = outlines.Layers.Where(layer => hasBars && !layer.Place!.Value.IsTop);
        foreach (var bar in bottom.SelectMany(FootingOutlines.InPlan))
        {
            canvas.Shape(bar.Select(InPlan), new Pen(Colour.Accent, 0.25));
        }

        canvas.Shape(outlines.Column.Select(InPlan), Pen.Outline, Colour.Concrete);
        foreach (var centre in (hasBars ? outlines.Dowels?.Centres ?? [] : []).Select(InPlan))
        {
            canvas.Dot(centre.X, centre.Y, 0.7, Colour.Ink);
        }

        DimensionPlan(canvas);
        return canvas.Finish();
    }

    /// <summary>Along x, through the column.</summary>
    public Illustration Section()
    {
        var top = outlines.Thickness + FootingOutlines.Stub;
        var foot = outlines.Piles?.Foot ?? 0;
        var scale = Math.Min(SectionWidth / outlines.Plan.X.Width, SectionHeight / (top - (foot / 2)));
        Point On(Point point) => new(point.X * scale, -point.Y * scale);

        var canvas = new Canvas(typesetter);
        var half = outlines.Plan.X.To * scale;
        var under = FootingSchedule.LeanThickness * scale;
        canvas.Rectangle(-half, 0, half, under, Pen.Faint, Colour.Tint);
        canvas.Shape(outlines.Concrete(Axis.X).Select(On), pen: null, Colour.Concrete);
        canvas.Shape(outlines.Concrete(Axis.X).Select(On), Pen.Outline);
        DrawPilesInSection(canvas, On);
        DrawBars(canvas, On);
        under = Math.Max(under, -foot * scale);
        canvas.Down(-half - Gap, -outlines.Thickness * scale, 0, canvas.Millimetres(outlines.Thickness), Anchor.LeftOf);

        Text Labels(bool isTop) =>
            Text.Join(", ", outlines.Layers.Where(layer => layer.Place!.Value.IsTop == isTop).Select(names.LabelOf));
        canvas.Label(canvas.Words["footings.bottom_bars", Labels(isTop: false)], 0, under + 2, Anchor.Below);
        var above = (-top * scale) - 2;
        if (outlines.Dowels is { } dowels)
        {
            canvas.Label(names.LabelOf(dowels), outlines.Footing.ColumnCentre.X * scale, above, Anchor.Above);
        }

        if (outlines.Footing.Top is not null)
        {
            canvas.Label(
                canvas.Words["footings.top_bars", Labels(isTop: true)],
                0,
                under + 2,
                Anchor.Below,
                nudge: new(0, 3)
            );
        }

        return canvas.Finish();
    }

    /// <summary>The part of a pad that bears under the service load that governs, with the pressure at each corner.</summary>
    public Illustration Pressure(SoilPressure pressure)
    {
        var canvas = new Canvas(typesetter);
        canvas.Shape(pressure.Outline().Select(InPlan), Pen.Thin, Colour.AccentTint);
        canvas.Shape(Closed(outlines.Plan).Select(InPlan), Pen.Outline);
        canvas.Shape(outlines.Column.Select(InPlan), Pen.Thin);
        var resultant = InPlan(pressure.Origin);
        canvas.Dot(resultant.X, resultant.Y, 1.6, Colour.Bad);
        canvas.Label(Text.Symbol("N"), resultant.X, resultant.Y - 2, Anchor.Above, Colour.Bad);
        foreach (var corner in outlines.Plan.Corners)
        {
            var at = InPlan(corner);
            var value = canvas.Number(Math.Max(pressure.At(corner), 0), Unit.KNPerM2);
            canvas.Label(value, at.X, at.Y + (corner.Y > 0 ? -1 : 1), corner.Y > 0 ? Anchor.Above : Anchor.Below);
        }

        return canvas.Finish();
    }

    /// <summary>The sections at d from the column's faces, and the perimeter for punching.</summary>
    public Illustration CriticalSections()
    {
        var canvas = new Canvas(typesetter);
        canvas.Shape(outlines.Plan.Corners.Select(InPlan), Pen.Outline, Colour.Tint);
        if (result.Perimeter is { } perimeter)
        {
            canvas.Shape(perimeter.Box.Corners.Select(InPlan), new Pen(Colour.Accent, 0.7), Colour.AccentTint);
        }

        canvas.Shape(outlines.Column.Select(InPlan), Pen.Outline, Colour.Concrete);
        foreach (var axis in ByAxis.Axes)
        {
            var across = outlines.Plan[axis.Crossing()];
            var cuts = FootingSection.Sides.Select(side =>
                result.Prepared.Face(axis, side).MovedOut(result.Section.Depth.Value)
            );
            foreach (var cut in cuts.Where(one => one.Overhang(outlines.Plan) > 0))
            {
                Point[] ends =
                [
                    FootingOutlines.At(axis, cut.At, across.From),
                    FootingOutlines.At(axis, cut.At, across.To),
                ];
                canvas.Shape(ends.Select(InPlan), Critical);
            }
        }

        DrawPiles(canvas, isNumbered: true);
        DrawAxes(canvas);
        return canvas.Finish();
    }

    private static Point[] Closed(Box box) => [.. box.Corners, box.Corners[0]];

    private Point InPlan(Point point) => new(point.X * PlanScale, -point.Y * PlanScale);

    private void DrawPiles(Canvas canvas, bool isNumbered)
    {
        foreach (var (i, centre) in (outlines.Piles?.Centres ?? []).Index())
        {
            canvas.Shape(outlines.Piles!.InPlan(centre).Select(InPlan), Pen.Thin, isNumbered ? null : Colour.Concrete);
            if (isNumbered)
            {
                canvas.Dot(InPlan(centre).X, InPlan(centre).Y, 4, Colour.Paper);
                canvas.Label(canvas.Words.Of(i + 1), InPlan(centre).X, InPlan(centre).Y, Anchor.Centre);
            }
        }
    }

    private void DrawPilesInSection(Canvas canvas, Func<Point, Point> on)
    {
        foreach (var pile in outlines.Piles?.InSection(Axis.X) ?? [])
        {
            canvas.Shape(pile.Select(on), pen: null, Colour.Tint);
            canvas.Shape(pile.Select(on), Pen.Outline);
        }

        foreach (var bar in outlines.Piles?.BarsInSection(Axis.X) ?? [])
        {
            canvas.Shape(bar.Select(on), new Pen(Colour.Ink, 0.4));
        }
    }

    private void DrawBars(Canvas canvas, Func<Point, Point> on)
    {
        foreach (var layer in outlines.Layers)
        {
            if (layer.Place!.Value.Axis == Axis.X)
            {
                canvas.Shape(outlines.InSection(layer).Select(on), Steel);
                continue;
            }

            foreach (var centre in layer.Across.Select(across => on(new(across, layer.Level))))
            {
                canvas.Dot(centre.X, centre.Y, 0.9, Colour.Ink);
            }
        }

        foreach (var dowel in outlines.DowelsInSection(Axis.X, outlines.Thickness + FootingOutlines.Stub))
        {
            canvas.Shape(dowel.Select(on), Steel with { Colour = Colour.Ink, Width = 0.7 });
        }
    }

    private void DimensionPlan(Canvas canvas)
    {
        var corner = InPlan(new(outlines.Plan.X.From, outlines.Plan.Y.From));
        canvas.Across(
            corner.X,
            -corner.X,
            corner.Y + Gap + NextLine,
            Anchor.Below,
            canvas.Millimetres(outlines.Plan.X.Width)
        );
        canvas.Down(
            corner.X - Gap - NextLine,
            -corner.Y,
            corner.Y,
            canvas.Millimetres(outlines.Plan.Y.Width),
            Anchor.LeftOf
        );
        foreach (var part in outlines.Chain(Axis.X))
        {
            canvas.Across(
                part.From * PlanScale,
                part.To * PlanScale,
                corner.Y + Gap,
                Anchor.Below,
                canvas.Millimetres(part.Width)
            );
        }

        foreach (var part in outlines.Chain(Axis.Y))
        {
            canvas.Down(
                corner.X - Gap,
                -part.To * PlanScale,
                -part.From * PlanScale,
                canvas.Millimetres(part.Width),
                Anchor.LeftOf
            );
        }

        DrawAxes(canvas);
    }

    private void DrawAxes(Canvas canvas)
    {
        const double Length = 9;
        var corner = InPlan(new(outlines.Plan.X.To, outlines.Plan.Y.To));
        canvas.Arrow(corner.X, 0, corner.X + Length, 0, Pen.Thin);
        canvas.Label(Text.Symbol("x"), corner.X + Length, -1, Anchor.Above);
        canvas.Arrow(0, corner.Y, 0, corner.Y - Length, Pen.Thin);
        canvas.Label(Text.Symbol("y"), 3, corner.Y - Length + 2, Anchor.RightOf);
    }
}
