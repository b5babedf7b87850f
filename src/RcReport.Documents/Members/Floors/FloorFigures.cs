using RcReport.Documents.Layout;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Floors;

/// <summary>The figures of a ribbed or waffle floor.</summary>
internal sealed class FloorFigures(Typesetter typesetter, FloorResult result)
{
    /// <summary>The ribs, the edges and the loads that have a place.</summary>
    public Illustration Plan() => new FloorPlanFigure(typesetter, result).Layout();

    /// <summary>Two ribs and the topping between them.</summary>
    public Illustration Section() => RibSectionFigure.Draw(typesetter, result.Floor);

    /// <summary>The envelope of each rib along an axis, drawn on the side in tension.</summary>
    public Illustration Moments(Axis axis) => RibMomentFigure.Draw(typesetter, result, axis);

    /// <summary>Bands of equal deflection.</summary>
    public Illustration Deflections() => new FloorPlanFigure(typesetter, result).Deflections();
}
