using RcReport.Engine.Numerics;

namespace RcReport.Engine.Results;

/// <summary>A layer's depth from the compression face, and its force, tension positive.</summary>
internal readonly record struct StrainedLayer(double Depth, double Force);

/// <summary>A section at its nominal strength, for the figure of strains and stresses. Depths run from the compression face.</summary>
internal sealed record StrainView(Face Tension, double C, double A, double EpsT, double BlockForce, double BlockCentroid, IReadOnlyList<StrainedLayer> Layers)
{
    /// <summary>The applied axial tension, where there is any.</summary>
    public StrainedLayer? Axial { get; init; }
}

/// <summary>A span's deflection under the live load that is worst for it, downward positive.</summary>
/// <param name="Span">Its index.</param>
/// <param name="X">Where it is greatest.</param>
/// <param name="Immediate">Under dead and live load.</param>
/// <param name="Dead">The shape under dead load.</param>
/// <param name="Total">The shape under dead and live load.</param>
internal sealed record DeflectedSpan(int Span, double X, double Immediate, Diagram Dead, Diagram Total);

/// <summary>The design strengths of a stretch of a span and its Vu, with positions from the span's left end. Null where not calculated.</summary>
internal sealed record CapacityView(int Span, double From, double To, double? Sagging, double? Hogging, double? Shear, double? DesignShear);

/// <summary>A value from elsewhere beside ours, in the same units.</summary>
internal sealed record ReferenceComparison(Step Step, double Value)
{
    /// <summary>Ours less theirs, as a share of theirs; null where theirs is zero.</summary>
    public double? Difference => Value == 0 ? null : (Step.Value - Value) / Math.Abs(Value);
}
