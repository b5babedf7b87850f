namespace RcReport.Engine.Members.Beams;

/// <summary>The design strengths of one stretch of a span, as magnitudes. Each is null where it was not calculated.</summary>
/// <param name="Span">The span's index, from 0.</param>
/// <param name="From">Where the stretch starts, in mm from the span's left end.</param>
/// <param name="To">Where it stops.</param>
/// <param name="Sagging">φMn with the bottom in tension, N·mm.</param>
/// <param name="Hogging">φMn with the top in tension, N·mm.</param>
/// <param name="Shear">φVn, N.</param>
/// <param name="DesignShear">The Vu that φVn was checked against, N.</param>
internal sealed record CapacityView(
    int Span,
    double From,
    double To,
    double? Sagging,
    double? Hogging,
    double? Shear,
    double? DesignShear
);
