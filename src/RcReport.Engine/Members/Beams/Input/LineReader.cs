using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>Reads a beam's spans and supports, and what is to be analysed on them.</summary>
internal static class LineReader
{
    private const int MostSpans = 60;

    /// <summary>Null where the spans or supports cannot be read, since everything else refers to them.</summary>
    public static BeamLine? Read(Fields beam)
    {
        var reading = beam.Reading;
        var before = reading.Refusals;
        var spans = beam.Optional("spans", list =>
            list.OneOrMore.Count <= MostSpans
                ? reading.Each(list.OneOrMore, span => QuantityReader.Read(reading, span, NumberRange.Span))
                : throw list.Error("errors.too_many_spans", MostSpans)
        ) ?? [];
        var supports = beam.Optional("supports", list => reading.Each(list.Items, item => Support(reading, item)));
        var isSound = reading.Refusals == before;
        supports ??= [.. Enumerable.Repeat(new Support(SupportKind.Pin), spans.Count + 1)];
        if (isSound && Fault(spans, supports) is { } fault)
        {
            reading.Refuse(beam.At("supports").Location, fault);
            isSound = false;
        }

        // Stand-ins let the loads be read for their own errors.
        var count = Math.Clamp(beam.At("spans") is Sequence typed ? typed.Nodes.Count : 1, 1, MostSpans);
        var loads = isSound
            ? new LoadReader(reading, spans, supports)
            : new LoadReader(
                reading,
                [.. Enumerable.Repeat<Measure>(1e9, count)],
                [.. Enumerable.Repeat(new Support(SupportKind.Pin), count + 1)]
            );
        var line = new BeamLine(
            spans,
            supports,
            beam.Optional("loads", list => reading.Each(list.Items, loads.Read)) ?? []
        )
        {
            SelfWeight = beam.Value("self_weight", word =>
                Keywords.Choose(word, ("true", SelfWeight.Whole), ("false", SelfWeight.None), ("web", SelfWeight.Web))
            ) ?? SelfWeight.Whole,
            Deflection = beam.Optional("deflection", node => Deflection(reading, node)) ?? DeflectionOptions.Usual,
            UsesCoefficients = beam.Value("analysis", word =>
                Keywords.Choose(word, ("elastic", false), ("coefficients", true))
            ) ?? false,
            Redistribution = beam.Measure("redistribution", NumberRange.Number(0, 0.3))?.Value ?? 0,
            BracedAt = beam.Measure("braced_at", NumberRange.Span),
            IsPerimeter = beam.Flag("perimeter") ?? false,
            AnalysisLocation = beam.At("analysis").Location,
        };
        return isSound ? line : null;
    }

    private static Message? Fault(List<Measure> spans, List<Support> supports)
    {
        if (supports.Count != spans.Count + 1)
        {
            return new("errors.support_count", spans.Count, spans.Count + 1, supports.Count);
        }

        var held = supports.FindAll(support => !support.IsFree);
        var line = new BeamLine(spans, supports, []);
        return held switch
        {
            [] => new("errors.unstable_no_support"),
            [{ Kind: SupportKind.Pin }] => new("errors.unstable_one_pin", supports.IndexOf(held[0]) + 1),
            _ when supports[1..^1].FindIndex(support => support.IsFree) is >= 0 and var inner => new(
                "errors.free_inside",
                inner + 2
            ),
            _ => Enumerable
                .Range(0, spans.Count)
                .Where(span => line.RightFace(span) - line.LeftFace(span) < 50)
                .Select(span => new Message("errors.supports_overlap", span + 1))
                .FirstOrDefault(),
        };
    }

    private static Support? Support(Reading reading, Node node)
    {
        var fields = new Fields(reading, MaterialReader.Expand(node, "type"), "type", "width", "on");
        var kind = fields.Value("type", Keywords.Choose<SupportKind>) ?? SupportKind.Pin;
        var support =
            kind == SupportKind.Free
                ? new Support(kind)
                : new Support(
                    kind,
                    fields.Measure("width", NumberRange.SizeOrZero) ?? default,
                    fields.Value("on", word =>
                        Keywords.Choose(word, ("column", false), ("wall", false), ("girder", true))
                    ) ?? false
                );
        return fields.Close() ? support : null;
    }

    public static DeflectionOptions Deflection(Reading reading, Node node)
    {
        var fields = new Fields(
            reading,
            MaterialReader.Expand(node, "method"),
            "method",
            "sustained_live",
            "months",
            "fragile",
            "roof"
        );
        return new(
            fields.Value("method", Keywords.Choose<DeflectionMethod>) ?? DeflectionMethod.Code,
            fields.Measure("sustained_live", NumberRange.Number(0, 1)),
            fields.Measure("months", NumberRange.Number(1, 2400)),
            fields.Flag("fragile"),
            fields.Flag("roof")
        );
    }
}
