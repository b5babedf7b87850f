using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Common;

/// <summary>Which values of its materials a member needs, so that its sheet prints no others.</summary>
internal sealed record MaterialUse
{
    /// <summary>Self-weight is counted.</summary>
    public bool IsWeighed { get; init; }

    /// <summary>It is a rib within the code's limits for joists, whose usual cover is less.</summary>
    public bool IsJoist { get; init; }

    /// <summary>The cover to assume, mm, where it is not that of a beam or a joist.</summary>
    public double? UsualCover { get; init; }

    /// <summary>The diameter of crossing bars that lie between the main bars and each face, mm.</summary>
    public double Crossing { get; init; }

    /// <summary>The sizes that its stirrups have, or may be given.</summary>
    public IReadOnlyList<BarSize> StirrupSizes { get; init; } = [];

    /// <summary>Some stirrups are plain, or may be.</summary>
    public bool HasPlainStirrups => StirrupSizes.Any(size => size.IsPlain);

    /// <summary>Some main bars are plain, or may be.</summary>
    public bool HasPlainBars { get; init; }

    /// <summary>A cracked section is calculated.</summary>
    public bool NeedsModularRatio { get; init; }
}
