using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>A layer's depth from the compression face, and its force, tension positive.</summary>
internal readonly record struct StrainedLayer(double Depth, double Force);

/// <summary>A section at its nominal strength, for the figure of strains and stresses. Depths run from the compression face.</summary>
internal sealed record StrainView(
    Face Tension,
    double C,
    double A,
    double EpsT,
    double BlockForce,
    double BlockCentroid,
    IReadOnlyList<StrainedLayer> Layers
)
{
    /// <summary>The applied axial tension, where there is any.</summary>
    public StrainedLayer? Axial { get; init; }
}

/// <summary>The curvature along a span, sagging positive; where its deflection is found; and for a cantilever its free end, 0 for the left.</summary>
internal sealed record ConjugateView(IReadOnlyList<Point> Curvature, double X, int? FreeEnd);
