using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The concrete of a line of spans, seen from the side: a beam, a rib, or a frame's beams through their columns.
/// Positions are in mm along the line, as its list of bars has them.
/// </summary>
/// <param name="Spans">The spans from left to right, each starting where the last one stops.</param>
/// <param name="Section">Their section.</param>
/// <param name="Kinds">How each support is drawn, free ends included.</param>
internal sealed record BeamProfile(
    IReadOnlyList<SpanOutline> Spans,
    SectionSteps Section,
    IReadOnlyList<SupportKind> Kinds
)
{
    public double Height => Section.Height.Value;

    /// <summary>In a frame, the grid line of each support, and nothing for a tip; null where the supports are numbered.</summary>
    public IReadOnlyList<string>? SupportNames { get; init; }

    /// <summary>In a frame, the type of each span; null where the spans are numbered.</summary>
    public IReadOnlyList<string>? SpanNames { get; init; }

    /// <summary>The centre line of the first support.</summary>
    public double From => Spans[0].Start;

    /// <summary>The centre line of the last support.</summary>
    public double To => Spans[^1].Start + Spans[^1].Length;

    /// <summary>The supports from left to right, free ends included.</summary>
    public IReadOnlyList<DrawnSupport> Supports =>
        [
            .. Spans.Select((span, i) => new DrawnSupport(Kinds[i], span.Start, span.Left.Width)),
            new DrawnSupport(Kinds[^1], To, Spans[^1].Right.Width),
        ];

    /// <summary>A line whose supports are all alike: <see cref="SupportKind.Fixed"/> draws them as columns.</summary>
    public static BeamProfile Of(IReadOnlyList<SpanOutline> spans, SectionSteps section, SupportKind held)
    {
        var ends = spans.Select(span => span.Left).Append(spans[^1].Right);
        return new(spans, section, [.. ends.Select(end => end.IsFree ? SupportKind.Free : held)]);
    }

    /// <summary>A beam whose forces are known along its length.</summary>
    public static BeamProfile Of(BeamResult beam)
    {
        var spans = beam.Prepared.Demand.Outlines!;
        if (beam.Beam.Line is { } line)
        {
            return new(spans, beam.Prepared.Section, [.. line.Supports.Select(support => support.Kind)]);
        }

        if (beam.Beam.Forces!.Joints is { } joints)
        {
            List<SupportKind> kinds = [.. joints.Select(end => end.IsOnBeam ? SupportKind.Pin : SupportKind.Fixed)];
            return new(spans, beam.Prepared.Section, [kinds[0], spans[0].IsCantilever ? SupportKind.Free : kinds[1]]);
        }

        // A rib is built in where it hogs.
        SupportKind KindAt(double x) =>
            spans[0].MomentAt(Face.Top, x) > SpanOutline.NegligibleMoment ? SupportKind.Fixed : SupportKind.Pin;

        return new(spans, beam.Prepared.Section, [KindAt(0), KindAt(spans[0].Length)]);
    }

    /// <summary>The centre line of a support, which is where the span of the same index starts.</summary>
    public double StartOf(int support) => support < Spans.Count ? Spans[support].Start : To;

    /// <summary>What stands in the bubble of a support, counted from 0.</summary>
    public string NameOfSupport(int index) => SupportNames?[index] ?? FormattableString.Invariant($"{index + 1}");

    /// <summary>Where the concrete starts and stops: at the back of the end supports.</summary>
    public Interval Ends() => new(From - (Spans[0].Left.Width / 2), To + (Spans[^1].Right.Width / 2));

    /// <summary>The same, run on past a support with no width far enough to cover the bars that end there.</summary>
    public Interval EndsAround(Interval bars)
    {
        const double EndCover = 50;
        var ends = Ends();
        var from = bars.From < ends.From ? bars.From - EndCover : ends.From;
        var to = bars.To > ends.To ? bars.To + EndCover : ends.To;
        return new(from, to);
    }
}

/// <summary>A support, with its centre line along the beam and its width, mm.</summary>
internal sealed record DrawnSupport(SupportKind Kind, double At, double Width);
