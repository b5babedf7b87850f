using RcReport.Engine.Input;
using RcReport.Engine.Loads;

namespace RcReport.Engine.Members.Beams.Model;

internal enum SelfWeight
{
    None,
    Whole,

    /// <summary>The web clear of the slab, where the slab's weight is among the loads.</summary>
    Web,
}

/// <summary>A line of spans on supports, with its loads.</summary>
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

    public bool IsPerimeter { get; init; }

    /// <summary>Where the kind of analysis was asked for.</summary>
    public Location AnalysisLocation { get; init; }

    /// <summary>The supports that hold the beam and the spans between them, from left to right.</summary>
    public IReadOnlyList<Place> Zones =>
        [
            .. Enumerable
                .Range(0, Supports.Count + Spans.Count)
                .Select(i => i % 2 == 0 ? Place.Support(i / 2) : Place.Span(i / 2))
                .Where(zone => zone.Kind == PlaceKind.Span || !Supports[zone.Index].IsFree),
        ];

    public double Length => Start(Spans.Count);

    /// <summary>Reactions follow from statics alone.</summary>
    public bool IsDeterminate =>
        Supports.Sum(support =>
            support.Kind switch
            {
                SupportKind.Fixed => 2,
                SupportKind.Pin => 1,
                _ => 0,
            }
        ) == 2;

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

    public double LeftFace(int span) => Supports[span].Width.Value / 2;

    public double RightFace(int span) => Spans[span].Value - (Supports[span + 1].Width.Value / 2);

    /// <summary>The support can take a moment: it is fixed, or the beam goes on beyond it.</summary>
    public bool IsContinuousAt(int support) =>
        Supports[support].Kind == SupportKind.Fixed || (support > 0 && support < Spans.Count);

    /// <summary>The ratio of span to depth in the code's table of minimum depths.</summary>
    public double DepthDivisor(int span) =>
        IsCantilever(span) ? 8
        : IsContinuousAt(span) && IsContinuousAt(span + 1) ? 21
        : IsContinuousAt(span) || IsContinuousAt(span + 1) ? 18.5
        : 16;
}
