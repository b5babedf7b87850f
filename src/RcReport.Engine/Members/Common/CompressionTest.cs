using RcReport.Engine.Codes;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A test of a material, with one reading for each piece tested.</summary>
internal abstract record MaterialTest(Identity Identity) : IMember
{
    public IMember With(Edition code) => this with { Identity = Identity with { Code = code } };
}

/// <summary>A cylinder or a cube that was crushed.</summary>
/// <param name="Name">Its mark, or else its number in the list.</param>
/// <param name="Value">Its load at failure (N), or its strength (MPa).</param>
/// <param name="IsStrength">Which of the two the value is.</param>
/// <param name="Age">In days; null where it is the age of assessment.</param>
/// <param name="Test">Pieces that have the same name here were cast from one batch, and their mean is one test.</param>
/// <param name="Location">Where the file gives it.</param>
internal sealed record CrushedPiece(
    string Name,
    Measure Value,
    bool IsStrength,
    double? Age,
    string? Test,
    Location Location
);

/// <summary>Cylinders or cubes of one concrete and one size.</summary>
/// <param name="Identity">Its id and edition.</param>
/// <param name="IsCube">False for cylinders.</param>
/// <param name="Width">A cylinder's diameter or a cube's side, in mm.</param>
/// <param name="Factor">Takes a piece's strength to that of the standard cylinder.</param>
/// <param name="Pieces">In the order in which they were cast.</param>
internal sealed record CompressionTest(
    Identity Identity,
    bool IsCube,
    Measure Width,
    Measure Factor,
    IReadOnlyList<CrushedPiece> Pieces
) : MaterialTest(Identity)
{
    /// <summary>The age, in days, that f'c usually refers to.</summary>
    public const double UsualAge = 28;

    /// <summary>The user gave the factor, in place of the usual one for the shape.</summary>
    public bool IsFactorGiven { get; init; }

    /// <summary>The age, in days, that the strength is assessed at.</summary>
    public double Age { get; init; }

    /// <summary>The concrete that was ordered; null where the tests are not to accept or reject it.</summary>
    public ConcreteMaterial? Specified { get; init; }
}
