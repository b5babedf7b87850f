using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Questions about a section with other steel than it has, answered in numbers with no steps.</summary>
/// <param name="beam">Gives the materials and the edition.</param>
/// <param name="profile">The concrete, from its compression face.</param>
/// <param name="d">The depth of the tension steel's centroid.</param>
/// <param name="dt">The depth of its outermost layer.</param>
/// <param name="fy">Its yield strength.</param>
internal sealed class TrialSection(PreparedBeam beam, Profile profile, double d, double dt, double fy)
{
    private const double Crushing = SectionSolver.CrushingStrain;
    private const int ScanSteps = 12;

    private readonly double fc = beam.Materials.Fc.Value;
    private readonly double beta1 = beam.Materials.Beta1.Value;
    private readonly double es = beam.Materials.Es.Value;

    /// <summary>The deepest neutral axis that the edition's ductility limit allows.</summary>
    public double DeepestAxis
    {
        get
        {
            if (beam.Code.Flexure.LeastTensileStrain(fy / es) is { } least)
            {
                return AxisAt(least.Value, dt);
            }

            var balanced = AxisAt(fy / es, d);
            var allowed = beam.Code.Flexure.BalancedShare * profile.Above(beta1 * balanced).Area;
            return Roots.Between(c => profile.Above(beta1 * c).Area - allowed, 0, balanced);
        }
    }

    public double PhiAt(double c) => beam.Code.Flexure.PhiFlexure(Crushing * (dt - c) / c, fy / es).Value;

    /// <summary>The neutral axis and the nominal moment about the gross centroid.</summary>
    public (double C, double Mn) Solve(SteelLayer[] steel, double tension)
    {
        var c = SectionSolver.NeutralAxis(profile, steel, fc, beta1, es, tension);
        return (c, SectionSolver.MomentAbout(profile.Whole.Centroid, profile, steel, c, fc, beta1, es));
    }

    /// <summary>The least tension steel that carries a moment within the ductility limit, helped by <paramref name="other"/> bars; null if none does.</summary>
    public (double Area, double C)? SteelFor(double mu, double tension, SteelLayer[] other)
    {
        double Surplus(double c) =>
            (
                PhiAt(c)
                * (
                    SectionSolver.MomentAbout(d, profile, other, c, fc, beta1, es)
                    + (tension * (d - profile.Whole.Centroid))
                )
            ) - mu;
        var (low, deepest) = (1e-6, DeepestAxis);
        for (var i = 0; i <= ScanSteps; i++)
        {
            var high = Math.Max(low, deepest * i / ScanSteps);
            if (Surplus(high) >= 0)
            {
                var c = i == 0 ? low : Roots.Between(Surplus, low, high);
                var force =
                    (SectionSolver.BlockStress * fc * profile.Above(beta1 * c).Area)
                    + tension
                    - other.Sum(layer => SectionSolver.Force(layer, c, fc, beta1, es));
                return (Math.Max(0, force) / Math.Min(fy, es * Crushing * (d - c) / c), c);
            }

            low = high;
        }

        return null;
    }

    private static double AxisAt(double strain, double depth) => Crushing / (Crushing + strain) * depth;
}
