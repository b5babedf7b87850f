using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>Steel at one depth from the compression face: mm, mm², and its yield strength in MPa.</summary>
internal sealed record SteelLayer(double Depth, double Area, double Yield);

/// <summary>
/// Finds neutral axes and moments by strain compatibility, in N and mm. It knows no member and no edition.
/// It sees only a profile and layers of steel, both measured from the compression face, so bending at an angle
/// is solved by turning the outline and the bars until the neutral axis is level.
/// </summary>
internal static class SectionSolver
{
    /// <summary>
    /// Where a search for the neutral axis starts, mm. At no depth at all, the strains would be infinite.
    /// </summary>
    public const double ShallowestAxis = 1e-6;

    /// <summary>The depth c at which the stress block and the steel balance an axial force.</summary>
    /// <param name="profile">The concrete.</param>
    /// <param name="steel">The bars.</param>
    /// <param name="materials">The stress block and Es.</param>
    /// <param name="axialForce">
    /// Compression positive. Tension must be less than the steel's yield force, and compression no more than
    /// the section carries when the block just fills it.
    /// </param>
    public static double NeutralAxis(Profile profile, SteelLayer[] steel, SectionMaterials materials, double axialForce)
    {
        // A bar entering the block displaces concrete, so the net force drops there. Searching the stretches
        // between those drops in turn finds the smaller c where there are two.
        var low = ShallowestAxis;
        foreach (var blockLimit in steel.Select(layer => layer.Depth).Order().Append(profile.Height))
        {
            double SpareCompression(double c)
            {
                var force = BlockForce(profile, materials, c) - axialForce;
                foreach (var layer in steel)
                {
                    force -= Force(layer, materials, c, isInBlock: layer.Depth < blockLimit);
                }

                return force;
            }

            var high = blockLimit / materials.Beta1;
            if (high > low && SpareCompression(high) >= 0)
            {
                return Roots.Between(SpareCompression, low, high);
            }

            low = high;
        }

        throw new ArithmeticException("The section has no equilibrium.");
    }

    /// <summary>The compression in the stress block, with the neutral axis at depth <paramref name="c"/>.</summary>
    public static double BlockForce(Profile profile, in SectionMaterials materials, double c) =>
        materials.ConcreteStress * profile.Above(materials.Beta1 * c).Area;

    /// <summary>The force in a layer, tension positive, less the concrete that it displaces from the block.</summary>
    public static double Force(SteelLayer layer, in SectionMaterials materials, double c) =>
        Force(layer, materials, c, isInBlock: layer.Depth < materials.Beta1 * c);

    /// <summary>
    /// The moment of the block and the steel about a depth, with the neutral axis at <paramref name="c"/>.
    /// It is positive where it compresses the face that depths are measured from.
    /// </summary>
    public static double MomentAbout(
        double depth,
        Profile profile,
        SteelLayer[] steel,
        in SectionMaterials materials,
        double c
    )
    {
        var block = profile.Above(materials.Beta1 * c);
        var ofConcrete = materials.ConcreteStress * ((block.Area * depth) - block.First);

        var ofSteel = 0.0;
        foreach (var layer in steel)
        {
            ofSteel += Force(layer, materials, c) * (layer.Depth - depth);
        }

        return ofConcrete + ofSteel;
    }

    /// <summary>
    /// The depth of the cracked section's elastic neutral axis, for a modular ratio <paramref name="n"/>.
    /// </summary>
    public static double CrackedAxis(Profile profile, SteelLayer[] steel, double n)
    {
        // About the neutral axis, the first moment of the transformed section is zero.
        double FirstMomentAbout(double x)
        {
            var ofSteel = 0.0;
            foreach (var layer in steel)
            {
                // A bar in compression takes the place of concrete that is already counted.
                var ratio = layer.Depth < x ? n - 1 : n;
                ofSteel += ratio * layer.Area * (layer.Depth - x);
            }

            var concrete = profile.Above(x);
            return (concrete.Area * x) - concrete.First - ofSteel;
        }

        return Roots.Between(FirstMomentAbout, 0, profile.Height);
    }

    private static double Force(SteelLayer layer, in SectionMaterials materials, double c, bool isInBlock)
    {
        var stress = Math.Clamp(materials.ElasticStressAt(layer.Depth, c), -layer.Yield, layer.Yield);
        var displaced = isInBlock ? materials.ConcreteStress : 0;
        return layer.Area * (stress + displaced);
    }
}
