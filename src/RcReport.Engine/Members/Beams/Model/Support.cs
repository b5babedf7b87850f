namespace RcReport.Engine.Members.Beams.Model;

internal enum SupportKind
{
    Pin,
    Fixed,
    Free,
}

/// <param name="Kind">What the support restrains.</param>
/// <param name="Width">Along the beam, mm; 0 for a knife edge.</param>
/// <param name="OnGirder">The beam frames into another beam, so the reaction does not compress its end.</param>
internal sealed record Support(SupportKind Kind, Measure Width = default, bool OnGirder = false)
{
    public bool IsFree => Kind == SupportKind.Free;
}
