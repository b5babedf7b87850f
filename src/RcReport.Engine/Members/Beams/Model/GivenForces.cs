using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>Forces at one section, in N and mm: sagging and compression positive. Null where not given.</summary>
internal sealed record SectionForces(IReadOnlyList<Measure> Moments, Measure? Shear, Measure? Torsion, Measure? Axial)
{
    /// <summary>The other end of an envelope of axial forces.</summary>
    public Measure? OtherAxial { get; init; }
}

/// <summary>What the user copied from an analysis for one section: factored forces, or forces by load case.</summary>
internal sealed record StationForces(SectionForces? Factored, IReadOnlyDictionary<LoadCase, SectionForces> ByCase)
{
    /// <summary>The factored gravity shear that goes with the earthquake, where forces are factored.</summary>
    public Measure? GravityShear { get; init; }

    /// <summary>Where several beams share the design and their gravity shears differ, the smallest of them.</summary>
    public double? MinimumGravityShear { get; init; }
}

/// <summary>How the beams of a type meet their columns at one end.</summary>
/// <param name="IsOuter">Some beam stops in its column.</param>
/// <param name="IsInner">Some beam runs through its column.</param>
/// <param name="Sags">The bottom bars are pulled there.</param>
internal readonly record struct ColumnJoints(bool IsOuter, bool IsInner, bool Sags)
{
    /// <summary>The top bars are pulled where they stop.</summary>
    public bool Hogs { get; init; } = true;

    /// <summary>Some support that a beam stops in holds it against turning.</summary>
    public bool IsBuiltIn { get; init; } = true;

    /// <summary>False where only the bottom bars stop, as they do beside a beam of another depth.</summary>
    public bool TopStops { get; init; } = true;

    /// <summary>Null where the supports are all the one column.</summary>
    public SupportWidths? Widths { get; init; }

    /// <summary>This end's own support along the beam, mm, where that is a beam or the two ends differ.</summary>
    public double? Size { get; init; }

    /// <summary>The support is another beam, so it has no joint.</summary>
    public bool IsOnBeam { get; init; }
}

/// <summary>A place where other beams frame into the side of a span, in N and mm.</summary>
/// <param name="At">From the centre line of the span's left support.</param>
/// <param name="Load">The greatest factored force that they bring.</param>
/// <param name="Height">Of the deepest that rests there; null where they only cross the span.</param>
internal sealed record CarriedBeam(double At, double Load, double? Height);

/// <summary>The least sizes, along the beam, of supports that differ, mm. Null where none is known.</summary>
/// <param name="Stopping">Of those in which bars stop.</param>
/// <param name="Yielding">Of those among them at which bending needs the bars to yield.</param>
/// <param name="Passed">Of the columns that bars run through.</param>
internal sealed record SupportWidths(double? Stopping, double? Yielding, double? Passed);

/// <summary>
/// Forces at one section, or at the left support, the span and the right support. A cantilever's are at its root, in
/// its outer half, and perhaps at its tip.
/// </summary>
internal sealed record GivenForces(IReadOnlyList<StationForces> Stations)
{
    /// <summary>One section with no force on it, whose capacity is asked for.</summary>
    public static GivenForces None { get; } =
        new([new StationForces(new SectionForces([], null, null, null), new Dictionary<LoadCase, SectionForces>())]);

    /// <summary>ln, between the faces of the supports, mm.</summary>
    public Measure? ClearSpan { get; init; }

    /// <summary>
    /// Where beams of different lengths share the design, the longest: <see cref="GravityLoad"/> gives it most shear.
    /// </summary>
    public double? LongestClearSpan { get; init; }

    /// <summary>The span between centre lines, where it is known to differ from the clear span.</summary>
    public double? Span { get; init; }

    /// <summary>
    /// The service loads, where the forces come from an analysis that has them.
    /// </summary>
    public SpanService? Service { get; init; }

    /// <summary>The factored line load that the stirrups of an inverted beam must hang.</summary>
    public Measure? HungLoad { get; init; }

    /// <summary>The factored uniform gravity load that goes with the earthquake.</summary>
    public Measure? GravityLoad { get; init; }

    /// <summary>The column's width across the beam.</summary>
    public Measure? ColumnWidth { get; init; }

    /// <summary>The column's size along the beam.</summary>
    public Measure? ColumnDepth { get; init; }

    /// <summary>For a type of beam in a frame, the columns that its left and right ends meet.</summary>
    public IReadOnlyList<ColumnJoints>? Joints { get; init; }

    /// <summary>The envelopes along a rib or a frame's beam, from which its bars are cut; null where they are not known.</summary>
    public SpanOutline? Outline { get; init; }

    /// <summary>The length of each support zone of a rib or a frame's beam, from the face, mm.</summary>
    public double SupportZone { get; init; }

    /// <summary>The beams that a frame's beam carries, from left to right.</summary>
    public IReadOnlyList<CarriedBeam> Carried { get; init; } = [];

    /// <summary>
    /// The simple-span moment, N·mm, in each of the beams that share the design, under the gravity load that goes with
    /// the earthquake. Empty where that load is taken as uniform.
    /// </summary>
    public IReadOnlyList<Diagram> GravityMoments { get; init; } = [];

    /// <summary>Where beams with unlike flanges share the design, the section with the widest; the design has the narrowest.</summary>
    public WebShape? WidestSection { get; init; }

    /// <summary>It stands for edge and inner beams of a building alike, and its bars run on into beams with other flanges.</summary>
    public bool IsOfBuilding { get; init; }

    /// <summary>It is a type of beam on the edge of a frame.</summary>
    public bool IsPerimeter { get; init; }

    /// <summary>Wind or an earthquake acts on its structure, though perhaps not on the beam itself.</summary>
    public bool ResistsLateralLoad { get; init; }

    /// <summary>The forces are an envelope from a table of results.</summary>
    public bool IsImported { get; init; }

    /// <summary>The first station is at the beam's only support, and its other end is free.</summary>
    public bool IsCantilever { get; init; }

    public bool IsOneSection => Stations.Count == 1;

    /// <summary>The zone of each station, in the same order. A tip has none, and its forces count in the span.</summary>
    public IReadOnlyList<Place> Zones =>
        (IsOneSection, IsCantilever) switch
        {
            (true, _) => [Place.Member],
            (false, true) => [Place.Support(0), Place.Span(0)],
            (false, false) => [Place.Support(0), Place.Span(0), Place.Support(1)],
        };
}
