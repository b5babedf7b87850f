using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks the immediate and long-term deflection of an analysed beam, span by span.</summary>
internal static class Deflection
{
    public const string Family = "deflection";

    /// <summary>The topic of a tip's sinking, where it rises further than it sinks.</summary>
    private const string SinkingTopic = "deflection_down";

    /// <summary>Returns the deflected shape of each span that could be calculated.</summary>
    public static List<DeflectedSpan> Check(CheckedZones zones, LineDemand demand)
    {
        var book = zones.Book;
        if (!demand.Line.Deflection.IsCalculated)
        {
            MinimumDepth.CheckInstead(book, zones.Beam, demand);
            return [];
        }

        var limits = DeflectionLimits.Record(book, zones.Beam.Code, demand.Line.Deflection, zones.Beam.Beam.Cases);
        var stiffness = new SpanStiffness(book, zones, demand);
        DeflectedSpan? CheckCase(ServiceCase load, string topic)
        {
            var shape = new SpanDeflection(book, zones.Beam, demand, stiffness, limits, load).Check(topic);
            if (shape is null)
            {
                book.LeaveIncomplete("skip.deflection_without_bars", Place.Span(load.Span));
            }

            return shape;
        }

        List<DeflectedSpan> shapes = [];
        for (var span = 0; span < demand.Line.Spans.Count; span++)
        {
            // A span may move down or up, and the worse direction is printed.
            var cases = demand.Analysis.Service.Of(span);
            var worst = cases.Count == 1 ? cases[0] : cases.MaxBy(load => WorstRatio(zones, demand, limits, load))!;
            var shape = CheckCase(worst, Family);
            if (shape is not null)
            {
                shapes.Add(shape);
            }

            // A tip that rises fails nothing, so its sinking needs a check of its own.
            var isRisingTip = demand.Line.IsCantilever(span) && worst.Sign < 0;
            if (isRisingTip && cases.FirstOrDefault(load => load.Sign > 0) is { } sinking)
            {
                CheckCase(sinking, SinkingTopic);
            }
        }

        return shapes;
    }

    /// <summary>
    /// Tries a load on a draft that is thrown away. One that cannot be calculated is the worst of all.
    /// </summary>
    private static double WorstRatio(CheckedZones zones, LineDemand demand, DeflectionLimits limits, ServiceCase load)
    {
        var draft = new Worksheet(isDraft: true);
        var stiffness = new SpanStiffness(draft, zones, demand);
        var shape = new SpanDeflection(draft, zones.Beam, demand, stiffness, limits, load).Check(Family);
        return shape?.Ratio ?? double.MaxValue;
    }
}
