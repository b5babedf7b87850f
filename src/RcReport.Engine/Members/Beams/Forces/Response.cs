using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>How a part of the loading enters an envelope.</summary>
internal enum Presence
{
    /// <summary>Counted whether it helps or harms, as dead load is.</summary>
    Always,

    /// <summary>Counted only where it makes matters worse.</summary>
    Optional,

    /// <summary>Counted with whichever sign is worse.</summary>
    Reversible,
}

/// <summary>What one part of the loading does to the beam. Moments are sagging positive, reactions upward.</summary>
/// <param name="Moments">The bending moment along each span, Nmm.</param>
/// <param name="Torques">The twisting moment along each span, Nmm.</param>
/// <param name="Reactions">The force at each support, N.</param>
/// <param name="FixingMoments">The moment with which each support holds the beam, Nmm.</param>
internal sealed record Response(Diagram[] Moments, Diagram[] Torques, double[] Reactions, double[] FixingMoments)
{
    public LoadCase Case { get; init; }

    public Presence Presence { get; init; }

    /// <summary>The one span that a patterned live load stands on.</summary>
    public int? LoadedSpan { get; init; }

    /// <summary>It comes from supports that sink, and not from loads.</summary>
    public bool IsSettlement { get; init; }
}
