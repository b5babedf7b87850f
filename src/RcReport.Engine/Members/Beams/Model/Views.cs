using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>A layer's depth from the compression face, and its force, tension positive.</summary>
internal readonly record struct StrainedLayer(double Depth, double Force);

/// <summary>
/// A section at its nominal strength, for the figure of strains and stresses. Depths run from the compression face, in
/// mm.
/// </summary>
/// <param name="Tension">The face in tension.</param>
/// <param name="C">The depth of the neutral axis.</param>
/// <param name="A">The depth of the stress block.</param>
/// <param name="EpsT">The strain of the outermost tension bars.</param>
/// <param name="BlockForce">The compression in the stress block, N.</param>
/// <param name="BlockCentroid">The depth at which that force acts.</param>
/// <param name="Layers">The layers of bars.</param>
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
    /// <summary>εcu, the strain at the compression face.</summary>
    public required double CrushingStrain { get; init; }

    /// <summary>The block's stress, as a share of f'c.</summary>
    public required double BlockStress { get; init; }

    /// <summary>The applied axial tension, where there is any.</summary>
    public StrainedLayer? Axial { get; init; }
}

/// <summary>A span's curvature, for the figure of the conjugate beam.</summary>
/// <param name="Curvature">The curvature along the span, sagging positive.</param>
/// <param name="X">Where the deflection is found.</param>
/// <param name="FreeEnd">A cantilever's free end, 0 for the left; null for any other span.</param>
internal sealed record ConjugateView(IReadOnlyList<Point> Curvature, double X, int? FreeEnd);
