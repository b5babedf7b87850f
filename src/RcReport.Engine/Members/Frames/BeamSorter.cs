namespace RcReport.Engine.Members.Frames;

/// <summary>A span, with the likeness of its type and whether it lies end for end in it.</summary>
internal sealed record SortedSpan(BeamSpan Span, BeamLikeness Likeness, bool IsMirrored);

/// <summary>
/// Says which of a frame's spans are alike. A full box keeps edge beams, inner ones and the roof apart. A building has
/// many more sorts of span, so there one type takes them all, and takes mirror images too.
/// </summary>
internal sealed class BeamSorter(Frame frame)
{
    private readonly List<BeamAssignment> assignments = [];
    private readonly HashSet<BeamLikeness> known = [];

    /// <summary>Storey by storey and line by line; the lines that stand on columns come first.</summary>
    public List<SortedSpan> Sort()
    {
        List<SortedSpan> sorted = [];
        foreach (var floor in frame.Floors)
        {
            foreach (var run in floor.Spans.GroupBy(span => span.Run))
            {
                sorted.AddRange(frame.HasFewTypes ? InBuilding([.. run], floor) : run.Select(InFullBox));
            }
        }

        return [.. sorted.OrderBy(one => !one.Likeness.IsInFrame)];
    }

    private static TypeEnd EndOf(BeamEnd end) => new(end.Kind, end.Size.Along);

    private static bool AreAlike(BeamAssignment one, BeamAssignment other) =>
        (one.Choice.Storeys ?? []).SequenceEqual(other.Choice.Storeys ?? [])
        && one.Section == other.Section
        && one.IsInverted == other.IsInverted
        && one.Zones.All(zone => zone.Value == other.Zones[zone.Key]);

    private static double PastTip(BeamSpan span, List<BeamMeeting> meetings)
    {
        var atTip = meetings.Where(one => one.At < PlanGrid.Tolerance || one.At > span.Length - PlanGrid.Tolerance);
        var widths = atTip.SelectMany(one => one.Others).Select(other => other.Assignment.Section.Width.Value);
        return widths.DefaultIfEmpty().Max() / 2;
    }

    private SortedSpan InFullBox(BeamSpan span)
    {
        var likeness = new BeamLikeness(
            span.Line.Along,
            span.Assignment,
            span.Length,
            EndOf(span.Left),
            EndOf(span.Right)
        )
        {
            IsRoof = span.Storey == frame.Storeys.Count - 1,
            Slab = SlabBeside.Of(span),
        };
        return new SortedSpan(span, likeness, IsMirrored: false);
    }

    private IEnumerable<SortedSpan> InBuilding(List<BeamSpan> run, FloorPlan floor)
    {
        var isInFrame = run.Exists(span => span.Left.Kind == EndKind.Column || span.Right.Kind == EndKind.Column);
        var isLong = isInFrame && run.Exists(PassesGridLine);
        foreach (var span in run)
        {
            var meetings = BeamMeeting.Along(span, floor);
            var likeness = new BeamLikeness(
                span.Line.Along,
                FirstLike(span.Assignment),
                span.Length,
                EndOf(span.Left),
                EndOf(span.Right)
            )
            {
                IsInFrame = isInFrame,

                IsOnLongLine = isLong,
                Meetings = new([.. meetings.Select(meeting => meeting.At)]),
                PastTip = PastTip(span, meetings),

                // An inverted beam hangs its slab, which one with no slab beside it cannot stand for.
                Slab = span.Assignment.IsInverted && span.SlabsBeside.Count == 0 ? SlabBeside.Of(span) : null,
            };
            yield return Oriented(span, likeness);
        }
    }

    private SortedSpan Oriented(BeamSpan span, BeamLikeness likeness)
    {
        var isMirrored = span.IsCantilever
            ? span.Left.Kind == EndKind.Free
            : !known.Contains(likeness) && known.Contains(likeness.Mirrored());
        var oriented = isMirrored ? likeness.Mirrored() : likeness;
        known.Add(oriented);
        return new SortedSpan(span, oriented, isMirrored);
    }

    private bool PassesGridLine(BeamSpan span) =>
        frame
            .Grid.Positions[span.Line.Along]
            .Any(at => at > span.Extent.From + PlanGrid.Tolerance && at < span.Extent.To - PlanGrid.Tolerance);

    /// <summary>Entries of the project file that give the same storeys the same section and steel count as one.</summary>
    private BeamAssignment FirstLike(BeamAssignment assignment)
    {
        if (assignments.Find(other => AreAlike(assignment, other)) is { } first)
        {
            return first;
        }

        assignments.Add(assignment);
        return assignment;
    }
}
