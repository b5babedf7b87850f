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

    /// <summary>A plan for each set of storeys whose beams are of the same types. A plane frame has none.</summary>
    public IEnumerable<Illustration> Plans()
    {
        var model = result.Model;
        if (model.X.Length == 1 || model.Y.Length == 1)
        {
            yield break;
        }

        var storeys = model.Beams.GroupBy(beam => beam.Storey);
        foreach (var alike in storeys.GroupBy(storey => string.Join(' ', storey.Select(beam => beam.Type.Name))))
        {
            var numbers = alike.Select(storey => storey.Key + 1);
            yield return FramePlanFigure.Draw(typesetter, result, beams: alike.First(), numbers);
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
}
