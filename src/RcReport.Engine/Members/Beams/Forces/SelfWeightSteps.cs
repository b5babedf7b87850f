using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Records a beam's own weight as dead load, and adds it to the beam's loads.</summary>
internal sealed class SelfWeightSteps(LoadSteps loads, BeamLine line, SpanSteps spans, SectionSteps section)
{
    public void Record(Sheet sheet, Step unitWeight)
    {
        var area = section.CastArea(withoutSlab: line.SelfWeight == SelfWeight.Web);
        var w = sheet.Step("self_weight", unitWeight * area, Source.Statics, symbol: "w_D0");
        List<Place> places = [];
        for (var span = 0; span < line.Spans.Count; span++)
        {
            loads.Loads.Add(new SpreadLoad(0, spans.Lengths[span], w, w) { Span = span, Magnitude = w });
            places.Add(Place.Span(span));
        }

        loads.Rows.Add(new LoadRow(LoadCase.D, new Message("loads.self_weight"), places, [w], []));
        foreach (var hollow in section.Shape.Voids.Where(hollow => !section.IsFullLength(hollow)))
        {
            RecordVoid(sheet, unitWeight, hollow);
        }
    }

    /// <summary>A void over part of the length is an upward load: the weight of the concrete that it saves.</summary>
    private void RecordVoid(Sheet sheet, Step unitWeight, Hollow hollow)
    {
        var number = section.NumberOf(hollow);
        var caption = new Message(
            "captions.void_between",
            number,
            new Amount(hollow.From, Unit.M),
            new Amount(hollow.To, Unit.M)
        );
        var own = sheet.For(number, caption);
        var w = own.Step("void_weight", -(unitWeight * section.AreaOf(hollow)), Source.Statics, symbol: "wv");
        List<Place> places = [];
        for (var span = 0; span < line.Spans.Count; span++)
        {
            if (!hollow.Overlaps(line.Start(span), line.Start(span + 1)))
            {
                continue;
            }

            var from = PositionInSpan(hollow, hollow.From, span);
            var to = PositionInSpan(hollow, hollow.To, span);
            loads.Loads.Add(new SpreadLoad(from, to, w, w) { Span = span, Magnitude = w });
            places.Add(Place.Span(span));
        }

        loads.Rows.Add(new LoadRow(LoadCase.D, caption, places, [w], []));
    }

    /// <summary>
    /// The end of a void, at x along the beam, measured from a span's left end and kept within the span.
    /// </summary>
    private Expr PositionInSpan(Hollow hollow, double x, int span)
    {
        if (x <= line.Start(span))
        {
            return 0;
        }

        if (x >= line.Start(span + 1))
        {
            return spans.Lengths[span];
        }

        return section.EndOf(hollow, x) - Sum(spans.Lengths.Take(span));
    }
}
