namespace RcReport.Engine.Members.Common;

/// <summary>Concrete as the user described it. What is null follows from the edition or is assumed.</summary>
/// <param name="Strength">f'c in MPa, or the K number where <paramref name="IsKGrade"/> is set.</param>
/// <param name="IsKGrade">The strength is a cube grade, in kg/cm².</param>
internal sealed record ConcreteMaterial(Measure Strength, bool IsKGrade = false)
{
    /// <summary>The test that gives the strength, in place of <see cref="Strength"/>.</summary>
    public CompressionTest? Test { get; init; }

    /// <summary>Take the test's mean and not its f'c: for predicting a specimen, never for design.</summary>
    public bool TakesMean { get; init; }

    public Measure? Density { get; init; }

    public Measure? UnitWeight { get; init; }

    public Measure? Modulus { get; init; }

    public Measure? RuptureModulus { get; init; }

    public Measure? ModularRatio { get; init; }

    public Measure? Aggregate { get; init; }

    /// <summary>The lightweight factor λ, at most 1.</summary>
    public Measure? Lambda { get; init; }
}

internal sealed record SteelMaterial(Measure Yield)
{
    public Measure? StirrupYield { get; init; }

    public Measure? PlainYield { get; init; }

    public Measure? Modulus { get; init; }
}
