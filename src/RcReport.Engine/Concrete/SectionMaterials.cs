namespace RcReport.Engine.Concrete;

/// <summary>
/// What the solver must know of concrete and steel at nominal strength. The member takes it from its edition.
/// </summary>
/// <param name="CrushingStrain">εcu, the strain of the compression face.</param>
/// <param name="BlockStress">The stress block's uniform stress, as a share of f'c.</param>
/// <param name="Beta1">β1, the block's depth as a share of the neutral axis's.</param>
/// <param name="Fc">f'c, MPa.</param>
/// <param name="Es">The steel's modulus of elasticity, MPa.</param>
internal readonly record struct SectionMaterials(
    double CrushingStrain,
    double BlockStress,
    double Beta1,
    double Fc,
    double Es
)
{
    /// <summary>The stress in the block, MPa.</summary>
    public double ConcreteStress => BlockStress * Fc;

    /// <summary>The strain at a depth, tension positive, with the neutral axis at depth <paramref name="c"/>.</summary>
    public double StrainAt(double depth, double c) => CrushingStrain * (depth - c) / c;

    /// <summary>The stress, MPa and tension positive, that steel at a depth would have if it never yielded.</summary>
    public double ElasticStressAt(double depth, double c) => Es * CrushingStrain * (depth - c) / c;

    /// <summary>The depth of the neutral axis that gives a tensile strain at a depth.</summary>
    public double AxisFor(double strain, double depth) => CrushingStrain / (CrushingStrain + strain) * depth;
}
