using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>
/// A frame in space, drawn from the bottom up so that each slab hides what lies beneath it. The model is in mm, with z
/// upward. Sizes on the canvas are in points, from the foot of the first column.
/// </summary>
internal sealed class AxonometricFigure(Typesetter typesetter, FrameResult result)
{
    private readonly Canvas canvas = new(typesetter);
    private readonly FrameModel model = result.Model;

    /// <summary>Points to a millimetre.</summary>
    private readonly double scale = ScaleFor(result.Model, result.Frame.Extent);

    private double SizeX => model.X[^1];

    private double SizeY => model.Y[^1];

    public Illustration Draw()
    {
        DrawGrid();
        foreach (var column in model.Columns.Where(column => column.Storey == 0))
        {
            FrameFigures.DrawBase(canvas, At(model.X[column.I], model.Y[column.J], 0), result.Frame.Base);
        }

        for (var storey = 0; storey < model.Z.Length - 1; storey++)
        {
            DrawStorey(storey);
        }

        DrawAxis("X", Project(18, 0, 0));
        DrawAxis("Y", Project(0, 22, 0));
        DrawAxis("Z", Project(0, 0, 18));
        return canvas.Finish();
    }

    /// <summary>X runs to the right and a little down, Y to the right and up, and Z straight up.</summary>
    private static Point Project(double x, double y, double z) =>
        new((0.94 * x) + (0.6 * y), (0.2 * x) - (0.42 * y) - z);

    private static double ScaleFor(FrameModel model, ByAxis<Interval> extent)
    {
        const double MaximumWidth = 380;
        var isTall = model.Z.Length > 4;
        var maximumHeight = isTall ? 280 : 170;
        var width = Project(extent.X.Width, extent.Y.Width, 0).X;
        var height = Project(extent.X.Width, 0, 0).Y - Project(0, extent.Y.Width, model.Z[^1]).Y;
        return Math.Min(MaximumWidth / width, maximumHeight / height);
    }

    private Point At(double x, double y, double z) => Project(scale * x, scale * y, scale * z);

    /// <summary>The grid lines on the ground, each running past the frame to its name.</summary>
    private void DrawGrid()
    {
        const double NumberedOverrun = 22;
        const double NumberOffset = 28;
        const double LetteredOverrun = 16;
        const double LetterOffset = 21;
        var front = result.Frame.Extent.Y.From;
        var side = result.Frame.Extent.X.To;
        foreach (var (index, x) in model.X.Index())
        {
            canvas.Shape([At(x, SizeY, 0), At(x, front - (NumberedOverrun / scale), 0)], Pen.Faint);
            canvas.Bubble(new GridLine(Axis.Y, index).ToString(), At(x, front - (NumberOffset / scale), 0));
        }

        foreach (var (index, y) in model.Y.Index())
        {
            canvas.Shape([At(0, y, 0), At(side + (LetteredOverrun / scale), y, 0)], Pen.Faint);
            canvas.Bubble(new GridLine(Axis.X, index).ToString(), At(side + (LetterOffset / scale), y, 0));
        }
    }

    /// <summary>A storey's columns, the slab and beams on them, and its level.</summary>
    private void DrawStorey(int storey)
    {
        const double LevelGap = 5;
        foreach (var column in model.Columns.Where(column => column.Storey == storey))
        {
            DrawMember(column.Strut, Colour.Ink);
        }

        var z = model.Z[storey + 1];
        DrawFloor(result.Frame.Floors[storey], z);
        foreach (var piece in model.Beams.Where(beam => beam.Storey == storey).SelectMany(beam => beam.Pieces))
        {
            DrawMember(piece.Strut, Colour.Accent);
        }

        canvas.Label(
            "+" + canvas.Number(z, Unit.M) + " m",
            At(result.Frame.Extent.X.From, result.Frame.Extent.Y.From, z).X - LevelGap,
            -scale * z,
            Anchor.LeftOf
        );
    }

    private void DrawFloor(FloorPlan floor, double z)
    {
        Point[] Corners(Interval x, Interval y) =>
            [At(x.From, y.From, z), At(x.To, y.From, z), At(x.To, y.To, z), At(x.From, y.To, z)];

        if (result.Frame.IsFullBox)
        {
            canvas.Shape(
                Corners(new(0, SizeX), new(0, SizeY)),
                Pen.Faint,
                result.Frame.Slab is null ? null : Colour.Tint
            );
            return;
        }

        foreach (var panel in floor.Panels)
        {
            canvas.Shape(Corners(panel.X, panel.Y), Pen.Faint, Colour.Tint);
        }
    }

    private void DrawMember(int index, Colour colour)
    {
        const int ManyMembers = 300;
        var strut = model.Space.Struts[index];
        var start = model.Space.Joints[strut.Start];
        var end = model.Space.Joints[strut.End];
        var lineWidth = model.Space.Struts.Count > ManyMembers ? 0.5 : 1.1;
        canvas.Shape([At(start.X, start.Y, start.Z), At(end.X, end.Y, end.Z)], new(colour, lineWidth));
    }

    /// <summary>One arrow of the axes, which stand to the left of the frame.</summary>
    private void DrawAxis(string name, Point tip)
    {
        const double OriginX = -72;
        const double BeyondTip = 1.3;
        canvas.Arrow(OriginX, 0, OriginX + tip.X, tip.Y, Pen.Thin);
        canvas.Label(name, OriginX + (BeyondTip * tip.X), BeyondTip * tip.Y, Anchor.Centre);
    }
}
