using RcReport.Engine.Codes.Materials;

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

    /// <summary>wc, kg/mm³, which enters Ec and λ.</summary>
    public Measure? Density { get; init; }

    /// <summary>The weight of reinforced concrete for self-weight, N/mm³.</summary>
    public Measure? UnitWeight { get; init; }

    /// <summary>Ec, MPa.</summary>
    public Measure? Modulus { get; init; }

    /// <summary>fr, MPa.</summary>
    public Measure? RuptureModulus { get; init; }

    /// <summary>n = Es/Ec.</summary>
    public Measure? ModularRatio { get; init; }

    /// <summary>The maximum size of the aggregate, mm.</summary>
    public Measure? Aggregate { get; init; }

    /// <summary>What attacks it, which sets its minimum strength; empty if not said.</summary>
    public IReadOnlyList<ExposureClass> ExposureClasses { get; init; } = [];

    /// <summary>The lightweight factor λ, at most 1.</summary>
    public Measure? Lambda { get; init; }
}

/// <summary>Reinforcing steel as the user described it, in MPa. What is null follows from fy or the edition.</summary>
internal sealed record SteelMaterial(Measure Yield)
{
    /// <summary>fyt, for stirrups of any size.</summary>
    public Measure? StirrupYield { get; init; }

    /// <summary>fy of plain (polos) bars.</summary>
    public Measure? PlainYield { get; init; }

    /// <summary>Es.</summary>
    public Measure? Modulus { get; init; }
}
