using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A span's deflection under the live load that is worst for it, downward positive.</summary>
/// <param name="Span">Its index.</param>
/// <param name="X">Where it is greatest.</param>
/// <param name="Immediate">Under dead and live load.</param>
/// <param name="Dead">The shape under dead load.</param>
/// <param name="Total">The shape under dead and live load.</param>
internal sealed record DeflectedSpan(int Span, double X, double Immediate, Diagram Dead, Diagram Total);
