using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>The changes that design can make to a beam.</summary>
internal enum RemedyKind
{
    /// <summary>Neither bars nor size can help: a material, the cover, the program's scope.</summary>
    None,

    /// <summary>More main bars on this face.</summary>
    MoreBars,

    /// <summary>More bars on the opposite face if they are free to choose, else on this one.</summary>
    MoreCompressionBars,

    /// <summary>More bars on this face, or on the opposite one once this is full.</summary>
    Stiffer,

    /// <summary>Main bars of another diameter on this face.</summary>
    OtherBarSize,

    /// <summary>More bars along the sides of the web.</summary>
    MoreSideBars,

    /// <summary>Thicker bars along the sides of the web.</summary>
    LargerSideBars,

    /// <summary>A smaller spacing of the stirrups.</summary>
    CloserStirrups,

    /// <summary>More area of stirrups per unit length, by any means.</summary>
    MoreStirrups,

    /// <summary>More legs across the width.</summary>
    MoreLegs,

    /// <summary>Stirrups of a thicker bar.</summary>
    LargerStirrups,

    /// <summary>More concrete, since no steel can help.</summary>
    LargerSection,
}

/// <summary>
/// What would mend a failed check. Design follows these, so it satisfies the very checks that given bars get.
/// </summary>
internal readonly record struct Remedy(RemedyKind Kind, Place Zone = default, Face Face = default) : IRemedy
{
    public static Remedy LargerSection => new Remedy(RemedyKind.LargerSection);

    public static Remedy OtherBarSize(Place zone, Face face) => new Remedy(RemedyKind.OtherBarSize, zone, face);

    public static Remedy MoreBars(Place zone, Face face) => new Remedy(RemedyKind.MoreBars, zone, face);

    public static Remedy MoreStirrups(Place zone) => new Remedy(RemedyKind.MoreStirrups, zone);

    public static Remedy CloserStirrups(Place zone) => new Remedy(RemedyKind.CloserStirrups, zone);
}
