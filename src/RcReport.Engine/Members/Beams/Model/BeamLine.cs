using RcReport.Engine.Codes.Service;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>How much of its own weight a beam counts as dead load.</summary>
internal enum SelfWeight
{
    None,
    Whole,

    /// <summary>The web clear of the slab, where the slab's weight is among the loads.</summary>
    Web,
}

/// <summary>
/// A line of spans on supports, with its loads. Lengths are in mm, between centre lines. Spans and supports count from
/// 0 at the left, and a free end is a support too.
/// </summary>
internal sealed record BeamLine(
    IReadOnlyList<Measure> Spans,
    IReadOnlyList<Support> Supports,
    IReadOnlyList<Load> Loads
)
{
    public SelfWeight SelfWeight { get; init; } = SelfWeight.Whole;

    public DeflectionOptions Deflection { get; init; } = DeflectionOptions.Usual;

    /// <summary>Use the code's approximate moment coefficients.</summary>
    public bool UsesCoefficients { get; init; }

    /// <summary>The share, 0 to 1, by which support moments are reduced.</summary>
    public double Redistribution { get; init; }

    /// <summary>The distance between lateral supports of the compression face.</summary>
    public Measure? BracedAt { get; init; }

    /// <summary>
    /// The beam runs along the edge of the building, so stricter rules of structural integrity apply.
    /// </summary>
    public bool IsPerimeter { get; init; }

    /// <summary>
    /// The factored force, in tension and in compression, of a beam that ties columns together; null for any other.
    /// </summary>
    public Step? TieForce { get; init; }

    /// <summary>Its supports are columns, which cover its hooks, though the analysis takes them as pins.</summary>
    public bool EndsInColumns { get; init; }

    /// <summary>Where the project file asks for the method of analysis.</summary>
    public Location AnalysisLocation { get; init; }

    /// <summary>The supports that hold the beam and the spans between them, from left to right.</summary>
    public IReadOnlyList<Place> Zones
    {
        get
        {
            List<Place> zones = [];
            for (var i = 0; i < Supports.Count; i++)
            {
                if (!Supports[i].IsFree)
                {
                    zones.Add(Place.Support(i));
                }

                if (i < Spans.Count)
                {
                    zones.Add(Place.Span(i));
                }
            }

            return zones;
        }
    }

    /// <summary>The length of all the spans together, mm.</summary>
    public double Length => Start(Spans.Count);

    /// <summary>Reactions follow from statics alone, which has two equations: vertical forces and moments.</summary>
    public bool IsDeterminate => Supports.Sum(support => support.Restraints) == 2;

    public bool IsCantilever(int span) => Supports[span].IsFree || Supports[span + 1].IsFree;

    /// <summary>The position of a support from the left end of the beam.</summary>
    public double Start(int support)
    {
        var start = 0.0;
        for (var span = 0; span < Math.Min(support, Spans.Count); span++)
        {
            start += Spans[span].Value;
        }

        return start;
    }

    /// <summary>The face of a span's left support, from the span's left end.</summary>
    public double LeftFace(int span) => Supports[span].Width.Value / 2;

    /// <summary>The face of a span's right support, from the span's left end.</summary>
    public double RightFace(int span) => Spans[span].Value - (Supports[span + 1].Width.Value / 2);

    /// <summary>The support can take a moment: it is fixed, or the beam goes on beyond it.</summary>
    public bool IsContinuousAt(int support) =>
        Supports[support].Kind == SupportKind.Fixed || (support > 0 && support < Spans.Count);

    /// <summary>
    /// The support resists a span's turning: it is fixed, or has spans on both sides. An overhang only loads it.
    /// </summary>
    public bool IsRestrainedAt(int support)
    {
        if (Supports[support].Kind == SupportKind.Fixed)
        {
            return true;
        }

        return IsContinuousAt(support) && !IsCantilever(support - 1) && !IsCantilever(support);
    }

    /// <summary>How a span is held at its ends, for the code's table of minimum depths.</summary>
    public SpanEnds EndsOf(int span)
    {
        if (IsCantilever(span))
        {
            return SpanEnds.Cantilever;
        }

        if (IsRestrainedAt(span) && IsRestrainedAt(span + 1))
        {
            return SpanEnds.BothEndsContinuous;
        }

        return IsRestrainedAt(span) || IsRestrainedAt(span + 1) ? SpanEnds.OneEndContinuous : SpanEnds.SimplySupported;
    }
}
