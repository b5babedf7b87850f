using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A test of a material, with one reading for each piece tested.</summary>
internal abstract record MaterialTest(Identity Identity) : IMember
{
    public IMember With(Edition code) => this with { Identity = Identity with { Code = code } };
}

/// <summary>A cylinder or a cube with its load at failure, or its strength. Pieces with the same <paramref name="Test"/> make one test.</summary>
internal sealed record Crushed(
    string Name,
    Measure Value,
    bool IsStrength,
    double? Age,
    string? Test,
    Location Location
);

/// <summary><paramref name="Width"/> is a cylinder's diameter or a cube's side, and <paramref name="Factor"/> takes it to the standard cylinder.</summary>
internal sealed record CompressionTest(
    Identity Identity,
    bool IsCube,
    Measure Width,
    Measure Factor,
    IReadOnlyList<Crushed> Pieces
) : MaterialTest(Identity)
{
    public const double UsualAge = 28;

    public bool IsFactorGiven { get; init; }

    /// <summary>The age, in days, that the strength is assessed at.</summary>
    public double Age { get; init; }

    public ConcreteMaterial? Specified { get; init; }
}
