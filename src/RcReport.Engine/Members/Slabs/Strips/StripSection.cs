namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>The families of a strip's groups of steps, by which templates, labels and the register find them.</summary>
internal static class StripFamilies
{
    public const string Flexure = "slab_flexure";
    public const string Shrinkage = "slab_shrinkage";
    public const string Shear = "slab_shear";
    public const string Cracking = "cracking";
    public const string Stiffness = "slab_stiffness";
    public const string Deflection = "deflection";
}

/// <summary>A layer of bars at one face of a strip, and what of it the user gave.</summary>
internal sealed record StripLayer(SpacedBars Bars, SpacedRequest Asked)
{
    /// <summary>The diameter of the crossing bars that lie between it and the face; null for the outer layer.</summary>
    public Expr? Outer { get; init; }
}

/// <summary>The steps of a layer of bars in a strip. Areas and moments are for the strip's width.</summary>
internal sealed record StripSection(StripLayer Layer, Step Fy, Step Db, Step Spacing, Step As)
{
    /// <summary>The effective depth; null for bars that are there for shrinkage alone, as are the two below.</summary>
    public Step? D { get; init; }

    public Step? Mu { get; init; }

    public Step? PhiMn { get; init; }

    public SpacedBars Bars => Layer.Bars;
}
