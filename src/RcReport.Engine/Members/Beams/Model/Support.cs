namespace RcReport.Engine.Members.Beams.Model;

/// <summary>What a support restrains: deflection, deflection and rotation, or nothing.</summary>
internal enum SupportKind
{
    Pin,
    Fixed,
    Free,
}

/// <summary>A support of a beam, or the free end of a cantilever.</summary>
/// <param name="Kind">What the support restrains.</param>
/// <param name="Width">Along the beam, mm; 0 for a knife edge.</param>
/// <param name="OnGirder">The beam frames into another beam, so the reaction does not compress its end.</param>
internal sealed record Support(SupportKind Kind, Measure Width = default, bool OnGirder = false)
{
    public bool IsFree => Kind == SupportKind.Free;

    /// <summary>How many unknown reactions it has: a force, and if it is fixed a moment too.</summary>
    public int Restraints =>
        Kind switch
        {
            SupportKind.Fixed => 2,
            SupportKind.Pin => 1,
            _ => 0,
        };
}
