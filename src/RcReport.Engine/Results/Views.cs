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

/// <summary>The curvature along a span, sagging positive; where its deflection is found; and for a cantilever its free end, 0 for the left.</summary>
internal sealed record ConjugateView(IReadOnlyList<Point> Curvature, double X, int? FreeEnd);

/// <summary>Something that a problem asks for: a step, or with none the bars, the stirrups, the section or the verdict.</summary>
internal sealed record Answer(string Id, Step? Step);

internal enum Stroke
{
    Solid,
    Dashed,
    Dots,
    JoinedDots,
}

/// <summary>A curve or a set of readings, in N and mm. Series of one <paramref name="Family"/> share a colour.</summary>
internal sealed record Series(Message Name, IReadOnlyList<Point> Points, Stroke Stroke, int Family = 0);

internal sealed record ChartAxis(string Name, Unit Unit, bool IsLogarithmic = false);

/// <summary>What a chart shows. Its name and those of its axes are keys into the language files.</summary>
internal sealed record Chart(string Name, ChartAxis X, ChartAxis Y, IReadOnlyList<Series> Series);
