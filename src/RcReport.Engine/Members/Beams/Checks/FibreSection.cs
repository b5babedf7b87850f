using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A state of a section: its curvature and its moment.</summary>
internal readonly record struct Bending(double Curvature, double Moment);

/// <summary>A section cut into level fibres. Concrete follows its curve in compression, and is elastic in tension until it cracks.</summary>
internal sealed class FibreSection
{
    private readonly (double Depth, double Area)[] fibres;
    private readonly SteelLayer[] steel;
    private readonly ConcreteCurve curve;
    private readonly (double Ec, double Fr, double Es) elastic;
    private readonly double height;

    public FibreSection(Profile profile, SteelLayer[] steel, ConcreteCurve curve, MaterialSteps materials, int count)
    {
        (this.steel, this.curve, height, elastic) = (
            steel,
            curve,
            profile.Height,
            (materials.Ec.Value, materials.Fr.Value, materials.Es.Value)
        );
        var parts = Enumerable.Range(0, count + 1).Select(i => profile.Above(height * i / count)).ToList();
        fibres =
        [
            .. parts
                .Zip(parts.Skip(1), (a, b) => (Depth: (b.First - a.First) / (b.Area - a.Area), Area: b.Area - a.Area))
                .Where(fibre => fibre.Area > 1e-9),
        ];
    }

    /// <summary>The state in which a given depth has a given strain, compression positive.</summary>
    public Bending With(double depth, double strain)
    {
        double Curvature(double c) => strain / (c - depth);

        // A crack makes the force jump, so the root is closed in on by halves.
        var (low, high) = strain > 0 ? (depth, height) : (0, depth);
        for (var i = 0; i < 50; i++)
        {
            var middle = (low + high) / 2;
            (low, high) = Forces(middle, Curvature(middle)).Compression > 0 ? (low, middle) : (middle, high);
        }

        return new(Curvature(high), Forces(high, Curvature(high)).Moment);
    }

    /// <summary>The state in which the steel at a depth reaches a tensile strain; null where the concrete crushes first.</summary>
    public Bending? AtYield(double depth, double strain)
    {
        double SteelStrain(double top) => (With(0, top).Curvature * depth) - top;
        var (low, high) = (0.0, SectionSolver.CrushingStrain);
        if (SteelStrain(high) < strain)
        {
            return null;
        }

        for (var i = 0; i < 30; i++)
        {
            (low, high) = SteelStrain((low + high) / 2) < strain ? ((low + high) / 2, high) : (low, (low + high) / 2);
        }

        return With(0, high);
    }

    private double Stress(double strain) =>
        strain >= 0 ? curve.Stress(strain)
        : -elastic.Ec * strain <= elastic.Fr ? elastic.Ec * strain
        : 0;

    private (double Compression, double Moment) Forces(double c, double curvature)
    {
        double compression = 0,
            moment = 0;
        void Add(double depth, double force) =>
            (compression, moment) = (compression + force, moment + (force * (c - depth)));
        foreach (var (depth, area) in fibres)
        {
            Add(depth, area * Stress(curvature * (c - depth)));
        }

        foreach (var (depth, area, yield) in steel)
        {
            Add(
                depth,
                area
                    * (
                        Math.Clamp(elastic.Es * curvature * (c - depth), -yield, yield)
                        - Stress(curvature * (c - depth))
                    )
            );
        }

        return (compression, moment);
    }
}
