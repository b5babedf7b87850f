namespace RcReport.Engine.Members.Frames;

/// <summary>A place where beams at right angles meet a span, between its supports or at its tip.</summary>
/// <param name="At">From the span's start, mm.</param>
/// <param name="Others">The spans that end there or cross there.</param>
internal sealed record BeamMeeting(double At, IReadOnlyList<BeamSpan> Others)
{
    /// <summary>Those of one span, from its start.</summary>
    public static List<BeamMeeting> Along(BeamSpan span, FloorPlan floor)
    {
        var first = span.Left.Kind == EndKind.Free ? 0 : 1;
        var last = span.Nodes.Count - (span.Right.Kind == EndKind.Free ? 1 : 2);
        List<BeamMeeting> meetings = [];
        for (var i = first; i <= last; i++)
        {
            var node = span.Nodes[i];
            var others = floor.Spans.Where(other => Touches(other, span.Line, node)).ToList();
            if (others.Count > 0)
            {
                meetings.Add(new BeamMeeting(node - span.Extent.From, others));
            }
        }

        return meetings;
    }

    /// <summary>The spans that rest on a line here, and do not only cross it.</summary>
    public IEnumerable<BeamSpan> RestingOn(PlanLine line) =>
        Others.Where(other => EndOn(other, line)?.Kind == EndKind.Beam);

    private static bool Touches(BeamSpan other, PlanLine line, double position) =>
        other.Line.Along != line.Along
        && Math.Abs(other.Line.At - position) < PlanGrid.Tolerance
        && other.Extent.Contains(line.At);

    private static BeamEnd? EndOn(BeamSpan span, PlanLine line)
    {
        if (Math.Abs(span.Extent.From - line.At) < PlanGrid.Tolerance)
        {
            return span.Left;
        }

        return Math.Abs(span.Extent.To - line.At) < PlanGrid.Tolerance ? span.Right : null;
    }
}
