using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Seismic;

namespace RcReport.Engine.Members.Common;

/// <summary>The frame system, and the SNI 1726 values that change the earthquake combinations.</summary>
internal sealed record SeismicSetting(SeismicSystem System, Measure? Sds, Measure? Redundancy)
{
    /// <summary>That of the site of a frame's own earthquake, which then gives SDS and judges the system; else null.</summary>
    public DesignCategory? Category { get; init; }
}
