using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>A cross-section as the user described it. Lengths are in mm.</summary>
internal abstract record Shape(Measure Height)
{
    public IReadOnlyList<Hollow> Voids { get; init; } = [];
}

/// <summary>
/// A flange of a given width, or of the code's width for beams at <paramref name="Spacing"/> centres.
/// </summary>
internal sealed record Flange(Measure Thickness, Measure? Width, Measure? Spacing = null);

/// <summary>A web with flanges or without: the rectangle, T, L, their inverted forms, and the I.</summary>
internal sealed record WebShape(Measure Width, Measure Height, Flange? Top = null, Flange? Bottom = null)
    : Shape(Height)
{
    /// <summary>An L: the flange stands out on one side only.</summary>
    public bool IsOneSided { get; init; }

    /// <summary>The flange is part of the beam alone, not of a slab.</summary>
    public bool IsIsolated { get; init; }

    /// <summary>It was typed as a polygon, which does not say that a slab holds it.</summary>
    public bool IsFromOutline { get; init; }

    public bool IsRectangle => Top is null && Bottom is null;

    /// <summary>An upstand beam, which its slab loads from below.</summary>
    public bool IsInverted => Top is null && Bottom is not null;

    /// <summary>The flange at a face, or null.</summary>
    public Flange? this[Face face] => face == Face.Top ? Top : Bottom;
}

/// <summary>A trapezoid that is symmetrical about its upright axis; with one width of 0, a triangle.</summary>
internal sealed record TaperedShape(Measure TopWidth, Measure BottomWidth, Measure Height) : Shape(Height);

/// <summary>Any outline, by its corners, with y down from the top face.</summary>
internal sealed record PolygonShape(IReadOnlyList<Point> Points) : Shape(Points.Max(point => point.Y))
{
    /// <summary>The convex web of a tapered rib, whose flange already has its effective width.</summary>
    public IReadOnlyList<Point>? Web { get; init; }
}

/// <summary>A void: a rectangle, or a circle whose width and height are its diameter.</summary>
internal sealed record Hollow(Measure Width, Measure Height, bool IsRound, Location Location)
{
    /// <summary>A void that reaches less than this into a stretch, mm, only ends there.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>From the top face to the top of the void; null to centre it.</summary>
    public Measure? Top { get; init; }

    /// <summary>From the section's leftmost point to the left of the void; null to centre it in the web.</summary>
    public Measure? Left { get; init; }

    /// <summary>Where the void starts, mm from the left end of the beam.</summary>
    public double From { get; init; }

    /// <summary>Where the void ends, mm from the left end of the beam.</summary>
    public double To { get; init; } = double.PositiveInfinity;

    /// <summary>Whether the void runs through any part of a stretch of the beam.</summary>
    public bool Overlaps(double from, double to) => From < to - Tolerance && To > from + Tolerance;
}

/// <summary>How to find a rectangle where no section is given.</summary>
/// <param name="Width">A fixed b.</param>
/// <param name="WidthToDepth">A fixed b/d.</param>
/// <param name="SteelRatio">The trial ρ.</param>
/// <param name="BalancedShare">The trial ρ as a share of ρb.</param>
internal sealed record SizingRequest(
    Measure? Width,
    Measure? WidthToDepth,
    Measure? SteelRatio,
    Measure? BalancedShare
);
