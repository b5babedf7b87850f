namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A part of a section, for the parallel-axis theorem.</summary>
/// <param name="Area">Its area.</param>
/// <param name="Centroid">The depth of its centroid below the section's top face.</param>
/// <param name="Inertia">Its second moment of area about its own centroid.</param>
internal sealed record SectionPart(Expr Area, Expr Centroid, Expr Inertia)
{
    /// <summary>Centroids closer than this (mm) are at the same depth.</summary>
    private const double SameDepth = 1e-9;

    public static SectionPart Rectangle(Expr b, Expr h, Expr centroid) => new(b * h, centroid, b * Pow(h, 3) / 12);

    public static SectionPart Circle(Expr diameter, Expr centroid) =>
        new(Pi * Sq(diameter) / 4, centroid, Pi * Pow(diameter, 4) / 64);

    /// <summary>A trapezoid as deep as the section, by its widths at the top and the bottom.</summary>
    public static SectionPart Trapezoid(Expr top, Expr bottom, Expr h)
    {
        var area = (top + bottom) * h / 2;
        var centroid = h * (top + (2 * bottom)) / (3 * (top + bottom));
        var inertia = Pow(h, 3) * (Sq(top) + (4 * top * bottom) + Sq(bottom)) / (36 * (top + bottom));
        return new SectionPart(area, centroid, inertia);
    }

    /// <summary>Its second moment of area about an axis at depth y.</summary>
    public Expr InertiaAbout(Expr y) =>
        Math.Abs(Centroid.Value - y.Value) < SameDepth ? Inertia : Inertia + (Area * Sq(Centroid - y));
}
