using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>
/// The plan of a storey: how each panel sheds its load, the type of each beam, and the columns. The scale is in points
/// to a millimetre. Sizes are in points from the first column, with y downward, so that the grid's are negative.
/// </summary>
internal sealed class FramePlanFigure(Canvas canvas, FrameResult result, FloorPlan floor, double scale)
{
    private static readonly Pen BeamPen = new(Colour.Accent, 1.2);
    private static readonly Pen CarriedPen = new(Colour.Accent, 0.7);

    // Where the grid lines lie on the canvas.
    private readonly double[] gridX = Array.ConvertAll(result.Model.X, x => scale * x);
    private readonly double[] gridY = Array.ConvertAll(result.Model.Y, y => -scale * y);

    private readonly ByAxis<Interval> extent = result.Frame.Extent;
    private readonly List<FrameColumn> columns = result.Model.ColumnsOf(floor.Storey);

    // How far the columns or the cantilevers reach past the grid.
    private double LeftEdge => scale * Math.Min(extent.X.From, -columns.Max(column => column.Size.X) / 2);

    private double BottomEdge => -scale * Math.Min(extent.Y.From, -columns.Max(column => column.Size.Y) / 2);

    private double TopEdge =>
        -scale * Math.Max(extent.Y.To, result.Model.Y[^1] + (columns.Max(column => column.Size.Y) / 2));

    /// <summary>Draws one storey's beams, under the numbers of all the storeys that are like it.</summary>
    public static Illustration Draw(
        Typesetter typesetter,
        FrameResult result,
        FloorPlan floor,
        IEnumerable<int> storeys
    )
    {
        var canvas = new Canvas(typesetter);
        var figure = new FramePlanFigure(canvas, result, floor, ScaleFor(result.Model, result.Frame.Extent));
        figure.DrawPanels();
        foreach (var span in floor.Spans)
        {
            figure.DrawBeam(result.Model.BeamOf(span));
        }

        figure.DrawColumns();
        figure.NameGridLines();
        figure.DimensionBays();
        figure.DrawTitle(storeys);
        return canvas.Finish();
    }

    /// <summary>A plan takes half the page's width, or more where it has small panels or many grid lines.</summary>
    private static double ScaleFor(FrameModel model, ByAxis<Interval> extent)
    {
        const int ManyLines = 5;
        const double HeightPerWidth = 0.8;
        var maximumWidth = model.Beams.Any(beam => beam.Span.Role != BeamRole.Main) ? 320 : 195;
        if (Math.Max(model.X.Length, model.Y.Length) > ManyLines)
        {
            maximumWidth = 420;
        }

        return Math.Min(maximumWidth / extent.X.Width, HeightPerWidth * maximumWidth / extent.Y.Width);
    }

    /// <summary>A point of the plan, in mm, on the canvas.</summary>
    public Point At(Point inPlan) => new(scale * inPlan.X, -scale * inPlan.Y);

    /// <summary>The floor with no shares of slab and no names of types, for another figure to label.</summary>
    public void DrawBare(IEnumerable<int> storeys)
    {
        foreach (var panel in floor.Panels)
        {
            var topLeft = At(new(panel.X.From, panel.Y.To));
            var bottomRight = At(new(panel.X.To, panel.Y.From));
            canvas.Rectangle(topLeft.X, topLeft.Y, bottomRight.X, bottomRight.Y, Pen.Faint, Colour.Tint);
        }

        DrawOpenings();
        foreach (var span in floor.Spans)
        {
            DrawSpan(span);
        }

        DrawColumns();
        NameGridLines();
        DimensionBays();
        DrawTitle(storeys);
    }

    private void DrawPanels()
    {
        foreach (var panel in floor.Panels)
        {
            DrawPanel(panel);
        }

        DrawOpenings();
    }

    /// <summary>An opening is crossed out.</summary>
    private void DrawOpenings()
    {
        foreach (var opening in floor.Openings)
        {
            canvas.Shape([At(new(opening.X.From, opening.Y.From)), At(new(opening.X.To, opening.Y.To))], Pen.Thin);
            canvas.Shape([At(new(opening.X.From, opening.Y.To)), At(new(opening.X.To, opening.Y.From))], Pen.Thin);
        }
    }

    /// <summary>The area that each side carries, and for a one-way panel the arrows of its span.</summary>
    private void DrawPanel(SlabPanel panel)
    {
        const double ArrowShare = 0.3;
        foreach (
            var share in floor
                .SharesOf(panel)
                .OrderBy(one => (one.Side.Along, one.Side.IsFar != (one.Side.Along == Axis.X)))
        )
        {
            var side = share.Side;
            var (along, rise, fall) = share.Profile;
            var inner = side.At + (side.IsFar ? -share.Reach : share.Reach);
            Point Corner(double position, double at) =>
                At(side.Along == Axis.X ? new(position, at) : new(at, position));
            canvas.Shape(
                [
                    Corner(along.From, side.At),
                    Corner(along.To, side.At),
                    Corner(along.To - fall, inner),
                    Corner(along.From + rise, inner),
                ],
                Pen.Faint,
                side.Along == Axis.X ? Colour.AccentTint : Colour.Tint
            );
        }

        if (panel is { Spans: { } spans, IsCantilever: false })
        {
            var centre = At(panel.Centre);
            var length = ArrowShare * scale * panel.Span;
            var arrow = spans == Axis.X ? new Point(length, 0) : new Point(0, length);
            canvas.Arrow(centre.X, centre.Y, centre.X - arrow.X, centre.Y - arrow.Y, Pen.Thin);
            canvas.Arrow(centre.X, centre.Y, centre.X + arrow.X, centre.Y + arrow.Y, Pen.Thin);
        }
    }

    private void DrawSpan(BeamSpan span)
    {
        var pen = span.Role is BeamRole.Main or BeamRole.Cantilever ? BeamPen : CarriedPen;
        canvas.Shape([At(span.Line.PointAt(span.Extent.From)), At(span.Line.PointAt(span.Extent.To))], pen);
    }

    /// <summary>A beam, with the name of its type above it or to its right.</summary>
    private void DrawBeam(FrameBeam beam)
    {
        const double NameRise = 1;
        const double NameGap = 2;
        var isAlongX = beam.Line.Along == Axis.X;
        var span = beam.Span;
        DrawSpan(span);

        // The name stands on the longest piece, clear of the beams that meet it.
        var piece = beam.Pieces.MaxBy(one => one.Length);
        var middle = At(span.Line.PointAt(span.Extent.From + piece.Offset + (piece.Length / 2)));
        var x = middle.X + (isAlongX ? 0 : NameGap);
        var y = middle.Y - NameRise;
        canvas.Label(beam.Type.Name, x, y, isAlongX ? Anchor.Above : Anchor.RightOf);
    }

    private void DrawColumns()
    {
        foreach (var column in columns)
        {
            var x = gridX[column.I];
            var y = gridY[column.J];
            var half = new Point(scale * column.Size.X / 2, scale * column.Size.Y / 2);
            canvas.Rectangle(x - half.X, y - half.Y, x + half.X, y + half.Y, pen: null, Colour.Ink);
        }
    }

    private void NameGridLines()
    {
        const double Gap = 18;
        foreach (var (i, x) in gridX.Index())
        {
            canvas.Bubble(new GridLine(Axis.Y, i).ToString(), new(x, BottomEdge + Gap));
        }

        foreach (var (j, y) in gridY.Index())
        {
            canvas.Bubble(new GridLine(Axis.X, j).ToString(), new(LeftEdge - Gap, y));
        }
    }

    private void DimensionBays()
    {
        const double Gap = 8;
        foreach (var (i, bay) in result.Frame.BaysX.Index())
        {
            canvas.Across(gridX[i], gridX[i + 1], BottomEdge + Gap, Anchor.Below, canvas.Millimetres(bay.Value));
        }

        foreach (var (j, bay) in result.Frame.BaysY.Index())
        {
            canvas.Down(LeftEdge - Gap, gridY[j + 1], gridY[j], canvas.Millimetres(bay.Value), Anchor.LeftOf);
        }

        // Beyond the grid, the longest cantilever on each side.
        foreach (var (from, to) in Overhangs(Axis.X))
        {
            canvas.Across(scale * from, scale * to, BottomEdge + Gap, Anchor.Below, canvas.Millimetres(to - from));
        }

        foreach (var (from, to) in Overhangs(Axis.Y))
        {
            canvas.Down(LeftEdge - Gap, -scale * to, -scale * from, canvas.Millimetres(to - from), Anchor.LeftOf);
        }
    }

    private IEnumerable<Interval> Overhangs(Axis axis)
    {
        var last = result.Model.Grid.Positions[axis][^1];
        var extents = floor.Panels.Select(panel => panel.ExtentAlong(axis)).Append(new Interval(0, last)).ToList();
        Interval[] beyond = [new(extents.Min(one => one.From), 0), new(last, extents.Max(one => one.To))];
        return beyond.Where(one => one.Width > 0);
    }

    private void DrawTitle(IEnumerable<int> storeys)
    {
        const double Gap = 11;
        var title = canvas.Words["loads.storeys", Numbers.Ranges(storeys)].Capitalised().With(Emphasis.Bold);
        canvas.Label(title, gridX[^1] / 2, TopEdge - Gap, Anchor.Above);
    }
}
