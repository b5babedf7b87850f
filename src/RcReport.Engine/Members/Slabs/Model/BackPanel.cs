using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Model;

/// <summary>
/// The panel behind a cantilever, which holds its root. The root turns by (k_M·M + k_o·M_o − k_q·q·l²)·l/EI, positive where
/// the tip sinks. Loads are unfactored, in N and mm, and moments are hogging and per unit of width.
/// </summary>
/// <param name="Along">The way that the cantilever stands out.</param>
/// <param name="Length">l: a strip's span, or a plate's shorter side.</param>
/// <param name="Dead">q, its dead load.</param>
/// <param name="ByRoot">k_M, for the cantilever's moment.</param>
/// <param name="ByLoad">k_q, for its own load.</param>
internal sealed record BackPanel(Axis Along, double Length, double Dead, double ByRoot, double ByLoad)
{
    /// <summary>k_o, for the moments at its other edges; 0 where they have none.</summary>
    public double ByOthers { get; init; }

    /// <summary>M_o under dead load: the mean of those moments, weighted by their coefficients.</summary>
    public double OthersDead { get; init; }

    /// <summary>M_o under live load on the slabs beyond those edges.</summary>
    public double OthersLive { get; init; }
}
