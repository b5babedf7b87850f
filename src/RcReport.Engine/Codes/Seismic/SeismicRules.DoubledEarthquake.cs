using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>
/// The combinations that cap the design shear of an intermediate frame, under IntermediateFrameShearClause.
/// </summary>
internal partial class SeismicRules
{
    /// <summary>18.4.2.3(b): those of the combinations that include the earthquake, each with E doubled.</summary>
    public List<Combination> WithDoubledEarthquake(IEnumerable<Combination> combinations) =>
        [.. combinations.Where(one => one[LoadCase.E] > 0).Select(one => one.Amplified(LoadCase.E, 2))];
}
