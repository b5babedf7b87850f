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
    private readonly double scale = ScaleFor(result.Model);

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

    private static double ScaleFor(FrameModel model)
    {
        const double MaximumWidth = 380;
        var isTall = model.Z.Length > 4;
        var maximumHeight = isTall ? 280 : 170;
        var width = Project(model.X[^1], model.Y[^1], 0).X;
        var height = Project(model.X[^1], 0, 0).Y - Project(0, model.Y[^1], model.Z[^1]).Y;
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
        foreach (var (index, x) in model.X.Index())
        {
            canvas.Shape([At(x, SizeY, 0), At(x, -NumberedOverrun / scale, 0)], Pen.Faint);
            canvas.Bubble(new GridLine(Axis.Y, index).ToString(), At(x, -NumberOffset / scale, 0));
        }

        foreach (var (index, y) in model.Y.Index())
        {
            canvas.Shape([At(0, y, 0), At(SizeX + (LetteredOverrun / scale), y, 0)], Pen.Faint);
            canvas.Bubble(new GridLine(Axis.X, index).ToString(), At(SizeX + (LetterOffset / scale), y, 0));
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
        Point[] corners = [At(0, 0, z), At(SizeX, 0, z), At(SizeX, SizeY, z), At(0, SizeY, z)];
        canvas.Shape(corners, Pen.Faint, result.Frame.Slab is null ? null : Colour.Tint);
        foreach (var beam in model.Beams.Where(beam => beam.Storey == storey))
        {
            DrawMember(beam.Strut, Colour.Accent);
        }

        canvas.Label("+" + canvas.Number(z, Unit.M) + " m", -LevelGap, -scale * z, Anchor.LeftOf);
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
