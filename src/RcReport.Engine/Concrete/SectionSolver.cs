using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>Steel at one depth from the compression face.</summary>
internal sealed record SteelLayer(double Depth, double Area, double Yield);

/// <summary>Finds neutral axes by strain compatibility, for any profile and any layers of steel.</summary>
internal static class SectionSolver
{
    public const double CrushingStrain = 0.003;
    public const double BlockStress = 0.85;

    /// <summary>
    /// The depth c at which the stress block and the steel balance an axial <paramref name="tension"/>,
    /// which must be less than the steel's yield force.
    /// </summary>
    public static double NeutralAxis(
        Profile profile,
        SteelLayer[] steel,
        double fc,
        double beta1,
        double es,
        double tension
    )
    {
        // A bar entering the block displaces concrete, so the net force drops there. Searching the stretches
        // between those drops in turn finds the smaller c where there are two.
        var low = 1e-6;
        foreach (var edge in steel.Select(layer => layer.Depth).Order().Append(profile.Height))
        {
            var high = edge / beta1;
            double NetCompression(double c)
            {
                var force = (BlockStress * fc * profile.Above(beta1 * c).Area) + tension;
                foreach (var layer in steel)
                {
                    var stress = Math.Clamp(es * CrushingStrain * (layer.Depth - c) / c, -layer.Yield, layer.Yield);
                    force -= layer.Area * (layer.Depth < edge ? stress + (BlockStress * fc) : stress);
                }

                return force;
            }

            if (high > low && NetCompression(high) >= 0)
            {
                return Roots.Between(NetCompression, low, high);
            }

            low = high;
        }

        throw new ArithmeticException("The section has no equilibrium.");
    }

    /// <summary>The force in a layer, tension positive, less the concrete that it displaces from the block.</summary>
    public static double Force(SteelLayer layer, double c, double fc, double beta1, double es) =>
        layer.Area
        * (
            Math.Clamp(es * CrushingStrain * (layer.Depth - c) / c, -layer.Yield, layer.Yield)
            + (layer.Depth < beta1 * c ? BlockStress * fc : 0)
        );

    /// <summary>The moment of the block and the steel about a depth, with the neutral axis at <paramref name="c"/>.</summary>
    public static double MomentAbout(
        double depth,
        Profile profile,
        SteelLayer[] steel,
        double c,
        double fc,
        double beta1,
        double es
    )
    {
        var block = profile.Above(beta1 * c);
        var moment = 0.0;
        foreach (var layer in steel)
        {
            moment += Force(layer, c, fc, beta1, es) * (layer.Depth - depth);
        }

        return (BlockStress * fc * ((block.Area * depth) - block.First)) + moment;
    }

    /// <summary>The depth of the elastic neutral axis of the cracked section; compression bars count n − 1 times.</summary>
    public static double CrackedAxis(Profile profile, SteelLayer[] steel, double n) =>
        Roots.Between(
            x =>
            {
                var concrete = profile.Above(x);
                var first = 0.0;
                foreach (var layer in steel)
                {
                    first += (layer.Depth < x ? n - 1 : n) * layer.Area * (layer.Depth - x);
                }

                return (concrete.Area * x) - concrete.First - first;
            },
            0,
            profile.Height
        );
}
