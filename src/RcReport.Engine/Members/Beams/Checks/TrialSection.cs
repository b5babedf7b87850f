using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A section's neutral axis C, mm, and its nominal moment about the gross centroid, N·mm.</summary>
internal readonly record struct TrialStrength(double C, double Mn);

/// <summary>
/// The area of tension steel that a moment requires, mm², and the neutral axis C that goes with it, mm.
/// </summary>
internal readonly record struct TrialSteel(double Area, double C);

/// <summary>Answers questions about a section with other steel than it has, in bare numbers with no steps.</summary>
/// <param name="beam">Gives the materials and the edition.</param>
/// <param name="profile">The concrete, from its compression face.</param>
/// <param name="d">The depth of the tension steel's centroid.</param>
/// <param name="dt">The depth of its outermost layer.</param>
/// <param name="fy">Its yield strength.</param>
internal sealed class TrialSection(PreparedBeam beam, Profile profile, double d, double dt, double fy)
{
    /// <summary>φMn need not rise with c, so the first c that suffices is sought in this many stretches.</summary>
    private const int ScanSteps = 12;

    private readonly FlexureRules rules = beam.Code.Flexure;
    private readonly SectionMaterials materials = MaterialsOf(beam);

    /// <summary>The deepest neutral axis that the edition's ductility limit allows.</summary>
    public double DeepestAxis
    {
        get
        {
            if (rules.MinimumTensileStrain(YieldStrain) is { } minimumStrain)
            {
                return materials.AxisFor(minimumStrain.Value, dt);
            }

            var balancedAxis = materials.AxisFor(YieldStrain, d);
            var maximumArea = rules.BalancedShare * BlockArea(balancedAxis);
            return Roots.Between(c => BlockArea(c) - maximumArea, 0, balancedAxis);
        }
    }

    private double YieldStrain => fy / materials.Es;

    /// <summary>A beam's materials and its edition's stress block, as the section solver takes them.</summary>
    public static SectionMaterials MaterialsOf(PreparedBeam beam) =>
        new(
            beam.Code.Flexure.CrushingStrain,
            beam.Code.Flexure.BlockStress,
            beam.Materials.Beta1.Value,
            beam.Materials.Fc.Value,
            beam.Materials.Es.Value
        );

    /// <summary>φ with the neutral axis at depth <paramref name="c"/>.</summary>
    public double PhiAt(double c) => rules.PhiFlexure(materials.StrainAt(dt, c), YieldStrain).Value;

    /// <summary>
    /// Whether, with the neutral axis at <paramref name="c"/>, the steel yields and φ has its full value.
    /// </summary>
    public bool IsDuctileAt(double c) => PhiAt(c) >= rules.DuctilePhi && materials.ElasticStressAt(d, c) >= fy;

    /// <summary>The strength with the given steel, under an axial tension.</summary>
    public TrialStrength Solve(SteelLayer[] steel, double tension)
    {
        var c = SectionSolver.NeutralAxis(profile, steel, materials, axialForce: -tension);
        var mn = SectionSolver.MomentAbout(profile.Whole.Centroid, profile, steel, materials, c);
        return new TrialStrength(c, mn);
    }

    /// <summary>The least tension steel that carries a moment within the ductility limit; null if none does.</summary>
    /// <param name="mu">The factored moment.</param>
    /// <param name="tension">The axial tension at nominal strength.</param>
    /// <param name="otherBars">The bars of the other face, where they are to help.</param>
    public TrialSteel? SteelFor(double mu, double tension, SteelLayer[] otherBars)
    {
        // Moments are taken about the tension steel, whose area is not yet known.
        double SpareMoment(double c)
        {
            var ofSection = SectionSolver.MomentAbout(d, profile, otherBars, materials, c);
            var ofTension = tension * (d - profile.Whole.Centroid);
            return (PhiAt(c) * (ofSection + ofTension)) - mu;
        }

        var low = SectionSolver.ShallowestAxis;
        var deepest = DeepestAxis;
        for (var i = 0; i <= ScanSteps; i++)
        {
            var high = Math.Max(low, deepest * i / ScanSteps);
            if (SpareMoment(high) >= 0)
            {
                var c = i == 0 ? low : Roots.Between(SpareMoment, low, high);
                return new TrialSteel(AreaToBalance(c, tension, otherBars), c);
            }

            low = high;
        }

        return null;
    }

    /// <summary>The tension steel that puts the neutral axis at depth <paramref name="c"/>.</summary>
    private double AreaToBalance(double c, double tension, SteelLayer[] otherBars)
    {
        var inOtherBars = 0.0;
        foreach (var layer in otherBars)
        {
            inOtherBars += SectionSolver.Force(layer, materials, c);
        }

        var force = SectionSolver.BlockForce(profile, materials, c) + tension - inOtherBars;
        var stress = Math.Min(fy, materials.ElasticStressAt(d, c));
        return Math.Max(0, force) / stress;
    }

    private double BlockArea(double c) => profile.Above(materials.Beta1 * c).Area;
}
