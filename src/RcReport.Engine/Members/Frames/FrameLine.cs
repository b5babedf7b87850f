using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Engine.Members.Frames;

/// <summary>One line of the plan at one storey, counted from 0.</summary>
internal readonly record struct LineAtStorey(PlanLine Line, int Storey);

/// <summary>
/// The unbroken lines of a frame that have the same beams, and so one list of bars. Positions are in mm from the
/// centre of the first support, so a cantilever before it has negative ones.
/// </summary>
/// <param name="Places">The lines and storeys.</param>
/// <param name="Beams">The spans of the first of them, from left to right.</param>
internal sealed record FrameLine(IReadOnlyList<LineAtStorey> Places, IReadOnlyList<FrameBeam> Beams)
{
    /// <summary>The type of each span.</summary>
    public IReadOnlyList<BeamType> Types { get; } = [.. Beams.Select(beam => beam.Type)];

    /// <summary>Where its first support lies in plan.</summary>
    public double Origin => StartsAtTip ? Beams[0].Span.Extent.To : Beams[0].Span.Extent.From;

    /// <summary>The calculation of each span's type.</summary>
    public IReadOnlyList<BeamResult> Designs { get; init; } = [];

    /// <summary>The bars of each span; empty where an area stands for bars.</summary>
    public IReadOnlyList<LaidSpan> Spans { get; init; } = [];

    /// <summary>The bars of one of the lines; null where an area stands for bars.</summary>
    public Schedule? Schedule { get; init; }

    private bool StartsAtTip => Beams[0].Span.Left.Kind == EndKind.Free;

    /// <summary>The lines of a frame that are alike: along each axis, first those that stand on columns.</summary>
    public static List<FrameLine> In(FrameModel model)
    {
        var runs = model.Beams.GroupBy(beam => (beam.Storey, beam.Span.Run), (_, beams) => beams.ToList());
        List<FrameLine> distinct = [];
        foreach (var alike in runs.GroupBy(run => (run[0].Span.Extent.From, SequenceOf(run))))
        {
            distinct.Add(
                new FrameLine([.. alike.Select(run => new LineAtStorey(run[0].Line, run[0].Storey))], alike.First())
            );
        }

        return [.. distinct.OrderBy(line => (line.Places[0].Line.Along, !line.Types[0].Likeness.IsInFrame))];
    }

    /// <summary>The sets of lines that types tie together, directly or through other lines.</summary>
    public static List<List<FrameLine>> Families(IEnumerable<FrameLine> lines)
    {
        List<List<FrameLine>> families = [];
        foreach (var line in lines)
        {
            var names = line.Types.Select(type => type.Name).ToHashSet();
            var touched = families.FindAll(family =>
                family.Exists(other => other.Types.Any(type => names.Contains(type.Name)))
            );
            families.RemoveAll(touched.Contains);
            families.Add([.. touched.SelectMany(family => family), line]);
        }

        return families;
    }

    /// <summary>The line with its bars, whose marks follow those that other lines have taken.</summary>
    public FrameLine With(IReadOnlyDictionary<string, BeamResult> byType, int marksTaken)
    {
        var designs = Types.Select(type => byType[type.Name]).ToList();
        if (designs.Exists(design => design.Built.Spans.Count == 0))
        {
            return this with { Designs = designs };
        }

        List<LaidSpan> spans = [];
        var start = StartsAtTip ? -Types[0].BuiltLength : 0;
        foreach (var (beam, design) in Beams.Zip(designs))
        {
            spans.Add(new LaidSpan(design.Built.Spans[0], start) { IsMirrored = beam.Fit.IsMirrored });
            start += beam.Type.BuiltLength;
        }

        return this with
        {
            Designs = designs,
            Spans = spans,
            Schedule = BarList.Of(spans, marksTaken),
        };
    }

    private static string SequenceOf(List<FrameBeam> run) =>
        string.Join(' ', run.Select(beam => (beam.Type.Name, beam.Fit.IsMirrored)));
}
