using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A state of a section: its curvature, per mm, and its moment, N·mm.</summary>
internal readonly record struct Bending(double Curvature, double Moment);

/// <summary>
/// A section cut into level fibres. Concrete follows its curve in compression, and is elastic in tension until it
/// cracks. Depths run from the compression face, and strains, stresses and forces are positive in compression.
/// </summary>
internal sealed class FibreSection(
    Profile profile,
    SteelLayer[] steel,
    ConcreteCurve curve,
    MaterialSteps materials,
    int count
)
{
    private const int HalvingsForAxis = 50;
    private const int HalvingsForYield = 30;

    /// <summary>A fibre with no more area than this, mm², is left out.</summary>
    private const double NoArea = 1e-9;

    private readonly Fibre[] fibres = Cut(profile, count);
    private readonly double height = profile.Height;
    private readonly double ec = materials.Ec.Value;
    private readonly double fr = materials.Fr.Value;
    private readonly double es = materials.Es.Value;

    /// <summary>The state in which a given depth has a given strain.</summary>
    public Bending With(double depth, double strain)
    {
        double CurvatureFor(double c) => strain / (c - depth);

        // A crack makes the force jump, so the neutral axis is closed in on by halves.
        var isCompressed = strain > 0;
        var low = isCompressed ? depth : 0;
        var high = isCompressed ? height : depth;
        for (var i = 0; i < HalvingsForAxis; i++)
        {
            var middle = (low + high) / 2;
            if (Resultant(middle, CurvatureFor(middle)).Compression > 0)
            {
                high = middle;
            }
            else
            {
                low = middle;
            }
        }

        var curvature = CurvatureFor(high);
        return new Bending(curvature, Resultant(high, curvature).Moment);
    }

    /// <summary>
    /// The state in which the steel at a depth reaches its yield strain in tension; null where the concrete crushes
    /// first.
    /// </summary>
    public Bending? AtYield(double depth, double yieldStrain, double crushingStrain)
    {
        bool IsElasticAt(double faceStrain) => (With(0, faceStrain).Curvature * depth) - faceStrain < yieldStrain;

        if (IsElasticAt(crushingStrain))
        {
            return null;
        }

        var low = 0.0;
        var high = crushingStrain;
        for (var i = 0; i < HalvingsForYield; i++)
        {
            var middle = (low + high) / 2;
            if (IsElasticAt(middle))
            {
                low = middle;
            }
            else
            {
                high = middle;
            }
        }

        return With(0, high);
    }

    private static Fibre[] Cut(Profile profile, int count)
    {
        List<Fibre> fibres = [];
        for (var i = 0; i < count; i++)
        {
            var toTop = profile.Above(profile.Height * i / count);
            var toBottom = profile.Above(profile.Height * (i + 1) / count);
            var area = toBottom.Area - toTop.Area;
            if (area > NoArea)
            {
                fibres.Add(new Fibre((toBottom.First - toTop.First) / area, area));
            }
        }

        return [.. fibres];
    }

    private double ConcreteStress(double strain)
    {
        if (strain >= 0)
        {
            return curve.Stress(strain);
        }

        var isUncracked = -ec * strain <= fr;
        return isUncracked ? ec * strain : 0;
    }

    /// <summary>The net force, and its moment about the neutral axis at depth <paramref name="c"/>.</summary>
    private (double Compression, double Moment) Resultant(double c, double curvature)
    {
        var compression = 0.0;
        var moment = 0.0;
        foreach (var fibre in fibres)
        {
            var arm = c - fibre.Depth;
            var force = fibre.Area * ConcreteStress(curvature * arm);
            compression += force;
            moment += force * arm;
        }

        // A bar takes the place of concrete that its fibre has already counted.
        foreach (var layer in steel)
        {
            var arm = c - layer.Depth;
            var stress = Math.Clamp(es * curvature * arm, -layer.Yield, layer.Yield);
            var force = layer.Area * (stress - ConcreteStress(curvature * arm));
            compression += force;
            moment += force * arm;
        }

        return (compression, moment);
    }

    /// <summary>A thin slice of concrete: the depth of its centroid, and its area.</summary>
    private readonly record struct Fibre(double Depth, double Area);
}
