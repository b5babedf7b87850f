using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>What a beam is there for.</summary>
internal enum BeamRole
{
    /// <summary>On a grid line, between its crossings.</summary>
    Main,

    /// <summary>Across a bay.</summary>
    Secondary,

    /// <summary>A grid line's beam that runs on from a column, under a cantilever slab.</summary>
    Cantilever,

    /// <summary>Along the tip of a cantilever slab.</summary>
    Edge,
}

/// <summary>What holds the end of a beam.</summary>
internal enum EndKind
{
    Column,
    Beam,
    Free,
}

/// <summary>One end of a span.</summary>
/// <param name="Kind">What holds it.</param>
/// <param name="Size">The column's size, mm. Along the span, a carrying beam has its width and a free end nothing.</param>
/// <param name="Name">The line that crosses there.</param>
internal sealed record BeamEnd(EndKind Kind, ColumnSize Size, string Name)
{
    /// <summary>Another span of the same section starts here, so that bars can run through.</summary>
    public bool Continues { get; init; }
}

/// <summary>A beam of one storey between two true supports, or from a column to a free tip. Positions are in mm in plan.</summary>
internal sealed class BeamSpan
{
    public required PlanLine Line { get; init; }

    /// <summary>Counted from 0.</summary>
    public required int Storey { get; init; }

    /// <summary>Along its line, between the centre lines of its supports.</summary>
    public required Interval Extent { get; init; }

    public required BeamRole Role { get; init; }

    /// <summary>The end nearer the origin.</summary>
    public required BeamEnd Left { get; init; }

    public required BeamEnd Right { get; init; }

    public required BeamAssignment Assignment { get; init; }

    /// <summary>Shared by the spans of a storey that continue one another. They all have one assignment.</summary>
    public required int Run { get; init; }

    /// <summary>Its ends, and every place between them at which another beam meets it.</summary>
    public required IReadOnlyList<double> Nodes { get; init; }

    /// <summary>
    /// For each side that has slab all along it: the distance to the nearest beam there, or twice the length of a slab that
    /// ends in a free edge.
    /// </summary>
    public required IReadOnlyList<double> SlabsBeside { get; init; }

    /// <summary>Some of it lies at the edge of the floor's bays, or it is an edge beam.</summary>
    public required bool IsPerimeter { get; init; }

    public double Length => PlanGrid.LengthOf(Extent);

    public double ClearSpan => Length - ((Left.Size.Along + Right.Size.Along) / 2);

    public bool IsCantilever => Left.Kind == EndKind.Free || Right.Kind == EndKind.Free;

    /// <summary>It meets another beam away from a column, and so twists as that beam bends; or it has a free end.</summary>
    public bool IsCrackedInTorsion => Nodes.Count > 2 || Left.Kind != EndKind.Column || Right.Kind != EndKind.Column;

    public Message Name => new("captions.frame_beam", Line.Name, Left.Name, Right.Name, Storey + 1);
}
