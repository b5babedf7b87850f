using RcReport.Engine.Analysis;

namespace RcReport.Engine.Members.Slabs.Model;

/// <summary>The beam under an edge, in mm. Its depth includes the slab.</summary>
internal sealed record EdgeBeam(Measure Width, Measure Depth);

/// <summary>One edge of a panel. Lengths are in mm.</summary>
internal sealed record SlabEdge(PlateEdge Kind)
{
    /// <summary>Null where the edge is free, or what holds it is not described.</summary>
    public EdgeBeam? Beam { get; init; }

    /// <summary>The span of the slab that lies beyond its whole length; 0 where the slab ends there.</summary>
    public double Beyond { get; init; }

    /// <summary>The factored hogging moment that the slab beyond brings to it, N·mm for each mm.</summary>
    public double Moment { get; init; }

    /// <summary>The length of a cantilever beyond it; 0 for none.</summary>
    public double Overhang { get; init; }

    public bool IsFree => Kind == PlateEdge.Free;

    public bool IsFixed => Kind == PlateEdge.Fixed;

    /// <summary>It has a calculated hogging moment, its own or a neighbour's.</summary>
    public bool Hogs => IsFixed || Moment > 0;

    /// <summary>It is held, and the slab does not run on beyond it.</summary>
    public bool IsOuter => !IsFree && Beyond == 0;

    /// <summary>From its centre line to the face of its beam.</summary>
    public double Inset => (Beam?.Width.Value ?? 0) / 2;
}

/// <summary>The two edges that the bars along an axis end at: left and right, or bottom and top.</summary>
internal sealed record EdgePair(SlabEdge Near, SlabEdge Far)
{
    public IReadOnlyList<SlabEdge> Both => [Near, Far];

    public int HeldCount => Both.Count(edge => !edge.IsFree);

    public int FixedCount => Both.Count(edge => edge.IsFixed);
}
