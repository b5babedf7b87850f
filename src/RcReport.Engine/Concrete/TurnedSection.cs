using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>One bar: its centre, mm, its area, mm², and its yield strength, MPa.</summary>
internal sealed record SectionBar(Point Centre, double Area, double Yield);

/// <summary>An area of concrete, mm², and its centroid.</summary>
internal readonly record struct ConcreteArea(double Area, Point Centroid);

/// <summary>What a section resists at nominal strength, in N and mm, about its gross centroid.</summary>
/// <param name="Axial">Compression is positive.</param>
/// <param name="MomentX">Positive where it compresses the top.</param>
/// <param name="MomentY">Positive where it compresses the right side.</param>
internal readonly record struct SectionResistance(double Axial, double MomentX, double MomentY);

/// <summary>
/// A section whose neutral axis lies at any angle. It knows no member and no edition. Points are the section's own,
/// with x to the right and y down; depths run square to the neutral axis, from the most compressed corner.
/// </summary>
internal sealed class TurnedSection
{
    private readonly CrossSection concrete;
    private readonly SectionMaterials materials;
    private readonly double sine;
    private readonly double cosine;

    /// <summary>The turned y of the most compressed corner.</summary>
    private readonly double top;

    /// <param name="concrete">The outline and its voids.</param>
    /// <param name="bars">The steel.</param>
    /// <param name="materials">The stress block and Es.</param>
    /// <param name="angle">Towards the compressed side, in radians clockwise from the top: π/2 is the right side.</param>
    public TurnedSection(
        CrossSection concrete,
        IReadOnlyList<SectionBar> bars,
        SectionMaterials materials,
        double angle
    )
    {
        this.concrete = concrete;
        this.materials = materials;
        Bars = bars;
        Angle = angle;
        sine = Math.Sin(angle);
        cosine = Math.Cos(angle);
        top = concrete.Outline.Points.Min(Down);
    }

    public IReadOnlyList<SectionBar> Bars { get; }

    public double Angle { get; }

    /// <summary>The concrete's width against depth.</summary>
    public Profile Profile => field ??= Profile.Of(Turned(concrete.Outline), [.. concrete.Voids.Select(Turned)]);

    /// <summary>Each bar as a layer of its own, in the order of <see cref="Bars"/>.</summary>
    public SteelLayer[] Layers =>
        field ??= [.. Bars.Select(bar => new SteelLayer(DepthOf(bar.Centre), bar.Area, bar.Yield))];

    /// <summary>dt, the depth of the bar that is furthest from the compressed corner.</summary>
    public double ExtremeDepth => Layers.Max(layer => layer.Depth);

    /// <summary>The centroid of the gross section.</summary>
    public Point Centroid => ConcreteWhere(_ => 1).Centroid;

    public double DepthOf(Point point) => Down(point) - top;

    /// <inheritdoc cref="SectionSolver.NeutralAxis"/>
    public double NeutralAxis(double axialForce) => SectionSolver.NeutralAxis(Profile, Layers, materials, axialForce);

    /// <summary>The concrete in the stress block, with the neutral axis at depth <paramref name="c"/>.</summary>
    public ConcreteArea Block(double c)
    {
        var a = materials.Beta1 * c;
        return ConcreteWhere(point => a - DepthOf(point));
    }

    /// <summary>The forces with the neutral axis at depth <paramref name="c"/>, which may lie outside the section.</summary>
    public SectionResistance ResistanceAt(double c)
    {
        var centre = Centroid;
        var block = Block(c);
        var axial = materials.ConcreteStress * block.Area;
        var momentX = axial * (centre.Y - block.Centroid.Y);
        var momentY = axial * (block.Centroid.X - centre.X);
        foreach (var (bar, layer) in Bars.Zip(Layers))
        {
            var compression = -SectionSolver.Force(layer, materials, c);
            axial += compression;
            momentX += compression * (centre.Y - bar.Centre.Y);
            momentY += compression * (bar.Centre.X - centre.X);
        }

        return new SectionResistance(axial, momentX, momentY);
    }

    private double Down(Point point) => (point.Y * cosine) - (point.X * sine);

    private Polygon Turned(Polygon polygon) =>
        new([.. polygon.Points.Select(point => new Point((point.X * cosine) + (point.Y * sine), DepthOf(point)))]);

    /// <summary>The outline less its voids, on the side of a straight line where the margin is positive.</summary>
    private ConcreteArea ConcreteWhere(Func<Point, double> marginAt)
    {
        var area = 0.0;
        var firstX = 0.0;
        var firstY = 0.0;
        foreach (var polygon in concrete.Voids.Prepend(concrete.Outline))
        {
            if (polygon.PartWhere(marginAt) is { } part)
            {
                var signedArea = polygon == concrete.Outline ? part.Area : -part.Area;
                var centroid = part.Centroid;
                area += signedArea;
                firstX += signedArea * centroid.X;
                firstY += signedArea * centroid.Y;
            }
        }

        return area > 0 ? new ConcreteArea(area, new Point(firstX / area, firstY / area)) : default;
    }
}
