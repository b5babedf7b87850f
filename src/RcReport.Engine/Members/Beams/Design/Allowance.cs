using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>How much steel design may put at one face of a zone. Its numbers are practice, not clauses.</summary>
/// <param name="Layers">The most layers.</param>
/// <param name="SteelRatio">The most steel, over the web's width times the effective depth.</param>
internal sealed record Allowance(int Layers, double SteelRatio)
{
    /// <summary>A further layer is only for strength that these cannot give.</summary>
    public const int UsualLayers = 2;

    /// <summary>More steel than this is too crowded to lap, or to cast concrete round.</summary>
    private const double UsualSteelRatio = 0.025;

    /// <summary>A deep section takes more than three layers, within this share of its height.</summary>
    private const double ShareOfHeight = 0.35;
    private const double UsualLayerPitch = 50;

    /// <summary>What a consultant would draw without a second thought.</summary>
    public static Allowance Usual(PreparedBeam beam) =>
        new(Math.Min(UsualLayers, beam.Beam.Stock.Layers ?? UsualLayers), UsualSteelRatio);

    /// <summary>All that fits, for strength that the usual allowance cannot give.</summary>
    public static Allowance Utmost(PreparedBeam beam)
    {
        var byHeight = (int)(ShareOfHeight * beam.Section.Height.Value / UsualLayerPitch);
        var layers = beam.Beam.Stock.Layers ?? Math.Clamp(byHeight, UsualLayers + 1, Stock.MaximumLayers);
        return new Allowance(layers, double.PositiveInfinity);
    }
}
