using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Engine.Members.Frames;

/// <summary>One grid line at one storey, counted from 0.</summary>
internal readonly record struct LineAtStorey(PlanLine Line, int Storey);

/// <summary>The lines of a frame that have the same beams, and so one list of bars. Positions are in mm from the first column.</summary>
/// <param name="Places">The lines and storeys.</param>
/// <param name="Types">The type of each bay.</param>
internal sealed record FrameLine(IReadOnlyList<LineAtStorey> Places, IReadOnlyList<BeamType> Types)
{
    /// <summary>The calculation of each bay's type.</summary>
    public IReadOnlyList<BeamResult> Designs { get; init; } = [];

    /// <summary>The bars of each bay; empty where an area stands for bars.</summary>
    public IReadOnlyList<LaidSpan> Spans { get; init; } = [];

    /// <summary>The bars of one of the lines; null where an area stands for bars.</summary>
    public Schedule? Schedule { get; init; }

    /// <summary>The lines of a frame that are alike, storey by storey.</summary>
    public static List<FrameLine> In(FrameModel model)
    {
        var lines = model.Beams.GroupBy(beam => (beam.Storey, beam.Span.Run));
        List<FrameLine> distinct = [];
        foreach (var alike in lines.GroupBy(line => string.Join(' ', line.Select(beam => beam.Type.Name))))
        {
            var types = alike.First().Select(beam => beam.Type).ToList();
            distinct.Add(
                new FrameLine([.. alike.Select(line => new LineAtStorey(line.First().Line, line.Key.Storey))], types)
            );
        }

        return [.. distinct.OrderBy(line => line.Places[0].Line.Along)];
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
        var start = 0.0;
        foreach (var (type, design) in Types.Zip(designs))
        {
            spans.Add(new LaidSpan(design.Built.Spans[0], start));
            start += type.Length;
        }

        return this with
        {
            Designs = designs,
            Spans = spans,
            Schedule = BarList.Of(spans, marksTaken),
        };
    }
}
