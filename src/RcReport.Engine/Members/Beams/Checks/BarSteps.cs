using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The main bars of one size in one layer: their diameter, mm, and their own yield strength, MPa.</summary>
internal sealed record BarSteps(LayerSteps Layer, Step Db, Step Fy)
{
    /// <summary>Each size in each layer of a cage. A layer that is only an area has none.</summary>
    public static IEnumerable<BarSteps> In(CageSteps cage, PreparedBeam beam)
    {
        foreach (var layer in cage.Layers)
        {
            foreach (var (set, db) in layer.Placed.Layer.Bars.Zip(layer.Diameters))
            {
                yield return new BarSteps(layer, db, beam.Materials.YieldOf(set.Size));
            }
        }
    }
}
