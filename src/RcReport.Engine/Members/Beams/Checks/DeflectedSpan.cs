using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A span's deflection under the live load that is worst for it, in mm, downward positive.</summary>
/// <param name="Span">Its index.</param>
/// <param name="X">Where the deflection is greatest, from the span's left end.</param>
/// <param name="Immediate">The deflection there, under dead and live load.</param>
/// <param name="Dead">The shape under dead load.</param>
/// <param name="Total">The shape under dead and live load.</param>
/// <param name="Ratio">The larger of its two deflections over their limits.</param>
internal sealed record DeflectedSpan(int Span, double X, double Immediate, Diagram Dead, Diagram Total, double Ratio);
