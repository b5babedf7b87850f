using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams;

/// <summary>Where a beam's given forces come from, if the user did not type them.</summary>
internal interface IForceOrigin
{
    /// <summary>The combinations that were formed there; null where the forces came factored.</summary>
    LoadCombinations? Combinations { get; }
}
