using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Records a beam's loads, and turns floor loads and self-weight into loads on its spans.</summary>
internal sealed class LoadSteps
{
    private readonly Sheet sheet;
    private readonly SpanSteps spans;
    private readonly Dictionary<(LoadCase, int), Step?> uniformTotals = [];

    public LoadSteps(Worksheet book, BeamLine line, SpanSteps spans, MaterialSteps materials, SectionSteps section)
    {
        (sheet, this.spans) = (book.Open("loads"), spans);
        if (materials.UnitWeight is { } weight)
        {
            RecordSelfWeight(line, weight, section);
        }
        else
        {
            sheet.Remark("remarks.no_self_weight");
        }

        foreach (var (i, load) in line.Loads.Index())
        {
            Record(sheet.For(i + 1, load.Name is null ? null : new("captions.text", load.Name)), load);
        }
    }

    public List<LoadRow> Rows { get; } = [];

    public List<SpanLoad> Loads { get; } = [];

    public List<Settlement> Settlements { get; } = [];

    /// <summary>The loads that bend a span.</summary>
    public IEnumerable<SpanLoad> On(int span) => Loads.Where(load => load.Span == span && !load.IsTorque);

    public bool IsUniform(int span) => On(span).All(CoversSpan);

    /// <summary>A case's loads on a span, with those that cover it evenly summed into one.</summary>
    public IEnumerable<SpanLoad> Merged(LoadCase loadCase, int span)
    {
        var others = On(span).Where(load => load.Case == loadCase && !CoversSpan(load));
        return UniformTotal(loadCase, span) is { } w
            ? others.Prepend(new SpreadLoad(0, spans.Lengths[span], w, w) { Magnitude = w })
            : others;
    }

    /// <summary>The sum of a case's loads that cover a span evenly, recorded when first needed.</summary>
    public Step? UniformTotal(LoadCase loadCase, int span)
    {
        if (!uniformTotals.TryGetValue((loadCase, span), out var total))
        {
            var parts = UniformParts(loadCase, span);
            var alike = uniformTotals
                .Keys.Where(key => key.Item1 == loadCase && UniformParts(loadCase, key.Item2).SequenceEqual(parts))
                .ToList();
            var isSameEverywhere = Enumerable
                .Range(0, spans.Lengths.Count)
                .All(other => UniformParts(loadCase, other).SequenceEqual(parts));
            var own = isSameEverywhere
                ? sheet.For($"_{loadCase}", new($"cases.{loadCase}"))
                : sheet
                    .For($"_{loadCase}_span")
                    .For(span + 1, new("captions.case_at", new Message($"cases.{loadCase}"), Place.Span(span)));
            total =
                alike is [var first, ..] ? uniformTotals[first]
                : parts.Count <= 1 ? parts.FirstOrDefault()
                : own.Step("total", Sum(parts), Source.Statics, symbol: "w");
            uniformTotals[(loadCase, span)] = total;
        }

        return total;
    }

    private List<Step> UniformParts(LoadCase loadCase, int span) =>
        [.. On(span).Where(load => load.Case == loadCase && CoversSpan(load)).Select(load => load.Magnitude)];

    private bool CoversSpan(SpanLoad load) =>
        load is SpreadLoad spread && spread.Covers(spans.Lengths[load.Span].Value);

    private void RecordSelfWeight(BeamLine line, Step weight, SectionSteps section)
    {
        var all = Enumerable.Range(0, line.Spans.Count).ToList();
        var w = sheet.Step(
            "self_weight",
            weight * section.CastArea(line.SelfWeight == SelfWeight.Web),
            Source.Statics,
            symbol: "w_D0"
        );
        Loads.AddRange(all.Select(span => new SpreadLoad(0, spans.Lengths[span], w, w) { Span = span, Magnitude = w }));
        Rows.Add(new(LoadCase.D, new Message("loads.self_weight"), all.Select(Place.Span).ToList(), [w], []));
        foreach (var hollow in section.Shape.Voids.Where(hollow => !section.IsFullLength(hollow)))
        {
            var caption = new Message(
                "captions.void_between",
                section.NumberOf(hollow),
                new Amount(hollow.From, Unit.M),
                new Amount(hollow.To, Unit.M)
            );
            var saved = sheet
                .For(section.NumberOf(hollow), caption)
                .Step("void_weight", -(weight * section.AreaOf(hollow)), Source.Statics, symbol: "wv");
            var on = all.FindAll(span => hollow.Overlaps(line.Start(span), line.Start(span + 1)));
            Expr Within(double x, int span) =>
                x <= line.Start(span) ? 0
                : x >= line.Start(span + 1) ? spans.Lengths[span]
                : span == 0 ? section.EndOf(hollow, x)
                : section.EndOf(hollow, x) - Sum(spans.Lengths.Take(span));
            Loads.AddRange(
                on.Select(span => new SpreadLoad(Within(hollow.From, span), Within(hollow.To, span), saved, saved)
                {
                    Span = span,
                    Magnitude = saved,
                })
            );
            Rows.Add(new(LoadCase.D, caption, on.Select(Place.Span).ToList(), [saved], []));
        }
    }

    private void Record(Sheet own, Load load)
    {
        List<Step> values = [],
            positions = [];
        Step Value(Step step)
        {
            values.Add(step);
            return step;
        }

        Step Position(string name, Measure at)
        {
            positions.Add(own.Given(name, at, Unit.M, name == "to" ? "e" : "a"));
            return positions[^1];
        }

        void OnEachSpan(Func<int, SpanLoad> place) =>
            Loads.AddRange(load.Spans.Select(span => place(span) with { Case = load.Case, Span = span }));
        void Spread(Extent extent, Step start, Step end, bool isTorque = false)
        {
            var (from, to) = (
                extent.From is { } a ? Position("from", a) : (Expr)0,
                extent.To is { } b ? Position("to", b) : null
            );
            OnEachSpan(span => new SpreadLoad(from, to ?? spans.Lengths[span], start, end)
            {
                Magnitude = start,
                IsTorque = isTorque,
            });
        }

        switch (load)
        {
            case LineLoad line:
                var start = Value(own.Given("w", line.Start, Unit.KNPerM, $"w_{load.Case}"));
                Spread(
                    line.Extent,
                    start,
                    line.End is { } end ? Value(own.Given("w_end", end, Unit.KNPerM, "we")) : start
                );
                break;
            case StripLoad strip:
                var w = Value(
                    own.Step(
                        "w",
                        Value(AreaLoads.Record(own, strip.Pressure))
                            * Value(own.Given("width", strip.Width, Unit.M, "B")),
                        Source.Statics,
                        symbol: $"w_{load.Case}"
                    )
                );
                Spread(strip.Extent, w, w);
                break;
            case PanelLoad panels:
                RecordPanels(own, panels, AreaLoads.Record(own, panels.Pressure));
                return;
            case PointLoad point:
                var (force, at) = (Value(own.Given("P", point.Force, Unit.KN)), Position("at", point.At));
                OnEachSpan(_ => new ConcentratedLoad(at) { Magnitude = force });
                break;
            case MomentLoad couple:
                var (moment, pivot) = (Value(own.Given("M", couple.Moment, Unit.KNm)), Position("at", couple.At));
                OnEachSpan(_ => new Couple(pivot, moment) { Magnitude = moment });
                break;
            case TorqueLoad { At: { } where } twist:
                var (torque, place) = (Value(own.Given("T", twist.Torque, Unit.KNm)), Position("at", where));
                OnEachSpan(_ => new ConcentratedLoad(place) { Magnitude = torque, IsTorque = true });
                break;
            case TorqueLoad twist:
                var perLength = Value(own.Given("mt", twist.Torque, Unit.KNmPerM));
                Spread(default, perLength, perLength, isTorque: true);
                break;
            case Settlement settlement:
                Settlements.Add(settlement);
                Value(own.Given("delta", settlement.Drop, Unit.Mm));
                own.Remark("remarks.settlement");
                break;
        }

        IReadOnlyList<Place> places = load is Settlement sinking
            ? [Place.Support(sinking.Support)]
            : [.. load.Spans.Select(Place.Span)];
        Rows.Add(
            new(load.Case, load.Name ?? (object)new Message($"loads.{load.GetType().Name}"), places, values, positions)
        );
    }

    /// <summary>Lines at 45° from a panel's corners give a triangle on its short side and a trapezoid on its long one.</summary>
    private void RecordPanels(Sheet own, PanelLoad load, Step q)
    {
        foreach (var (i, measure) in load.Panels.Index())
        {
            var side = load.Panels.Count == 1 ? own : own.For(i == 0 ? "a" : "b");
            var width = side.Given("panel", measure, Unit.M, "B");
            var lengths = load
                .Spans.GroupBy(span =>
                    load.IsEquivalent ? spans.Lengths[span].Value : Math.Min(width.Value, spans.Lengths[span].Value)
                )
                .ToList();
            foreach (var alike in lengths)
            {
                var into = lengths.Count == 1 ? side : side.For("_").For(alike.First() + 1);
                var l = spans.Lengths[alike.First()];
                var isTriangle = l.Value <= width.Value;
                var w = !load.IsEquivalent
                    ? into.Step("w_peak", q * (isTriangle ? l : width) / 2, Source.Statics, symbol: $"w_{load.Case}")
                    : into.Step(
                        "w_equivalent",
                        isTriangle ? q * l / 3 : q * width / 2 * (1 - (Sq(width / l) / 3)),
                        Source.Practice,
                        symbol: $"w_{load.Case}"
                    );
                Loads.AddRange(
                    alike.SelectMany(span =>
                        PanelPieces(load.IsEquivalent, w, width, spans.Lengths[span])
                            .Select(piece => piece with { Case = load.Case, Span = span })
                    )
                );
                var kind = new Message(
                    load.IsEquivalent ? "loads.equivalent"
                    : isTriangle ? "loads.triangle"
                    : "loads.trapezoid"
                );
                Rows.Add(
                    new(
                        load.Case,
                        load.Name is null ? kind : new Message("loads.named", load.Name, kind),
                        alike.Select(Place.Span).ToList(),
                        [q, width, w],
                        []
                    )
                );
            }
        }
    }

    private static IEnumerable<SpreadLoad> PanelPieces(bool isEquivalent, Step w, Step width, Step l)
    {
        SpreadLoad Piece(Expr from, Expr to, Expr start, Expr end) => new(from, to, start, end) { Magnitude = w };
        return isEquivalent ? [Piece(0, l, w, w)]
            : l.Value <= width.Value + 1e-3 ? [Piece(0, l / 2, 0, w), Piece(l / 2, l, w, 0)]
            : [Piece(0, width / 2, 0, w), Piece(width / 2, l - (width / 2), w, w), Piece(l - (width / 2), l, w, 0)];
    }
}
