namespace RcReport.Engine.Members.Beams.Model;

/// <summary>Which stiffness a deflection is calculated with: the code's Ie, Duan's rigidity, or both.</summary>
internal enum DeflectionMethod
{
    Code,
    Duan,
    Both,

    /// <summary>Deflection is not calculated, and only the code's minimum depth is looked at.</summary>
    None,
}

/// <summary>How deflections are checked. What is null is assumed, and printed as an assumption.</summary>
/// <param name="Method">Which stiffness is used.</param>
/// <param name="SustainedLive">The share of the live load, 0 to 1, that stays long enough to cause creep.</param>
/// <param name="Months">How long the sustained load acts.</param>
/// <param name="IsFragile">The beam carries finishes that a large deflection would damage.</param>
/// <param name="IsRoof">The beam carries a flat roof, and not a floor.</param>
internal sealed record DeflectionOptions(
    DeflectionMethod Method,
    Measure? SustainedLive,
    Measure? Months,
    bool? IsFragile,
    bool? IsRoof
)
{
    public static DeflectionOptions Usual { get; } = new(DeflectionMethod.Code, null, null, null, null);

    /// <summary>The months for which the dead load acts before finishes are attached.</summary>
    public Measure? AttachedAfter { get; init; }

    /// <summary>A cantilever's limits are shares of twice its length, and not of its length.</summary>
    public bool? DoublesCantilever { get; init; }

    /// <summary>What is assumed where <see cref="IsFragile"/> is left out. Masonry walls stand on nearly every floor.</summary>
    public bool IsUsuallyFragile { get; init; } = true;

    public bool IsCalculated => Method != DeflectionMethod.None;
}
