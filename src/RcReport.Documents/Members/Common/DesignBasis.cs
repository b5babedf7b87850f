namespace RcReport.Documents.Members.Common;

/// <summary>Where a member's forces come from. The page on the basis of design explains each way that a project uses.</summary>
internal enum ForceSource
{
    /// <summary>Its own sheet says where, or it has no forces.</summary>
    Other,

    /// <summary>From the analysis of a line of spans.</summary>
    Spans,

    /// <summary>Typed or imported.</summary>
    Given,
}

/// <summary>What a member is. The cover and the page on the basis of design speak only of those that a project has.</summary>
internal enum Subject
{
    /// <summary>Those pages say nothing of it.</summary>
    Other,
    Earthquakes,
    Beams,
    Columns,
    Slabs,
    Footings,
    Joints,
    Building,
}

/// <summary>An edition with the materials that are used under it, in MPa and mm. Fyt is null without stirrups.</summary>
internal sealed record UsedMaterials(string Code, double Fc, double Fy, double? Fyt, double Cover);

/// <summary>What the page on the basis of design takes from a member.</summary>
/// <param name="Materials">Its row of the table of materials; null for none.</param>
/// <param name="Forces">Where its forces come from.</param>
internal sealed record DesignBasis(UsedMaterials? Materials, ForceSource Forces)
{
    public Subject Subject { get; init; }

    /// <summary>For a member that adds nothing to that page, or leaves it to its parts.</summary>
    public static DesignBasis None { get; } = new(null, ForceSource.Other);
}
