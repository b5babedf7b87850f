using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>The figures of a frame's model: a view of the whole, and its plans.</summary>
internal sealed class FrameFigures(Typesetter typesetter, FrameResult result)
{
    /// <summary>The frame in space.</summary>
    public Illustration Axonometric() => new AxonometricFigure(typesetter, result).Draw();

    /// <summary>A plan for each set of storeys that look the same. A plane frame has none.</summary>
    public IEnumerable<Illustration> Plans()
    {
        var model = result.Model;
        if (model.X.Length == 1 || model.Y.Length == 1)
        {
            yield break;
        }

        foreach (var alike in result.Frame.Floors.GroupBy(Appearance))
        {
            yield return FramePlanFigure.Draw(
                typesetter,
                result,
                alike.First(),
                alike.Select(floor => floor.Storey + 1)
            );
        }
    }

    /// <summary>
    /// Draws the base of a column: a solid plate where it is fixed, and else a pin. Sizes are in points.
    /// </summary>
    public static void DrawBase(Canvas canvas, Point foot, SupportKind support)
    {
        const double PlateHalfWidth = 3;
        const double PlateThickness = 1.8;
        var (x, y) = foot;
        if (support == SupportKind.Fixed)
        {
            canvas.Rectangle(x - PlateHalfWidth, y, x + PlateHalfWidth, y + PlateThickness, Pen.Thin, Colour.Ink);
        }
        else
        {
            canvas.Pin(x, y, halfWidth: 2.5, height: 4, Pen.Thin);
        }
    }

    /// <summary>All that a storey's plan shows, as text that can be compared.</summary>
    private string Appearance(FloorPlan floor)
    {
        var beams = floor.Spans.Select(span => $"{span.Line} {span.Left.Name} {result.Model.BeamOf(span).Type.Name}");
        var panels = floor
            .Panels.Concat(floor.Openings)
            .Select(panel => $"{panel.Name} {panel.Area} {panel.IsOpening}");
        var columns = result.Model.ColumnsOf(floor.Storey).Select(column => $"{column.GridName} {column.Size}");
        return string.Join(' ', beams.Concat(panels).Concat(columns));
    }
}
