using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A beam's loads as steps, span by span, with floor loads and self-weight turned into line loads.</summary>
internal sealed class LoadSteps
{
    /// <summary>The family of the group that holds the loads.</summary>
    public const string Family = "loads";

    private readonly Sheet sheet;
    private readonly SpanSteps spans;
    private readonly Dictionary<(LoadCase Case, int Span), Step?> uniformTotals = [];

    private LoadSteps(Sheet sheet, SpanSteps spans)
    {
        this.sheet = sheet;
        this.spans = spans;
    }

    /// <summary>The rows of the table of loads.</summary>
    public List<LoadRow> Rows { get; } = [];

    /// <summary>Every force, couple and torque, each on one span.</summary>
    public List<SpanLoad> Loads { get; } = [];

    public List<Settlement> Settlements { get; } = [];

    /// <summary>Records the beam's own weight, and then the user's loads in their order.</summary>
    public static LoadSteps Record(
        Worksheet book,
        BeamLine line,
        SpanSteps spans,
        MaterialSteps materials,
        SectionSteps section
    )
    {
        var sheet = book.Open(Family);
        var steps = new LoadSteps(sheet, spans);
        if (materials.UnitWeight is { } unitWeight)
        {
            new SelfWeightSteps(steps, line, spans, section).Record(sheet, unitWeight);
        }
        else
        {
            sheet.Remark("remarks.no_self_weight");
        }

        foreach (var (i, load) in line.Loads.Index())
        {
            var caption = load.Name is null ? null : new Message("captions.text", load.Name);
            var own = sheet.For(i + 1, caption);
            if (load is PanelLoad panels)
            {
                new PanelLoadSteps(steps, spans, panels).Record(own);
            }
            else
            {
                new ListedLoadSteps(steps, spans, own, load).Record();
            }
        }

        return steps;
    }

    /// <summary>The loads that bend a span.</summary>
    public IEnumerable<SpanLoad> On(int span) => Loads.Where(load => load.Span == span && !load.IsTorque);

    /// <summary>Every load that bends the span covers it evenly.</summary>
    public bool IsUniform(int span) => On(span).All(CoversSpan);

    /// <summary>A case's loads on a span, with those that cover it evenly summed into one, which it records.</summary>
    public IEnumerable<SpanLoad> Merged(LoadCase loadCase, int span)
    {
        var others = On(span).Where(load => load.Case == loadCase && !CoversSpan(load));
        var w = RecordUniformTotal(loadCase, span);
        return w is null ? others : others.Prepend(new SpreadLoad(0, spans.Lengths[span], w, w) { Magnitude = w });
    }

    /// <summary>
    /// The sum of a case's loads that cover a span evenly, recorded when first needed; null for none.
    /// </summary>
    public Step? RecordUniformTotal(LoadCase loadCase, int span)
    {
        if (!uniformTotals.TryGetValue((loadCase, span), out var total))
        {
            total = FindOrRecordTotal(loadCase, span);
            uniformTotals[(loadCase, span)] = total;
        }

        return total;
    }

    private Step? FindOrRecordTotal(LoadCase loadCase, int span)
    {
        var parts = UniformParts(loadCase, span);
        if (parts.Count <= 1)
        {
            return parts.FirstOrDefault();
        }

        // Spans with the same loads share one step.
        bool HasSameParts(int other) => UniformParts(loadCase, other).SequenceEqual(parts);
        foreach (var (key, recorded) in uniformTotals)
        {
            if (key.Case == loadCase && HasSameParts(key.Span))
            {
                return recorded;
            }
        }

        var isSameEverywhere = Enumerable.Range(0, spans.Lengths.Count).All(HasSameParts);
        var own = isSameEverywhere ? sheet.ForCase(loadCase) : ForCaseOnSpan(loadCase, span);
        return own.Step("total", Sum(parts), Source.Statics, symbol: "w");
    }

    private Sheet ForCaseOnSpan(LoadCase loadCase, int span)
    {
        var caption = new Message("captions.case_at", new Message($"cases.{loadCase}"), Place.Span(span));
        return sheet.For($"_{loadCase}_span").For(span + 1, caption);
    }

    private List<Step> UniformParts(LoadCase loadCase, int span) =>
        [.. On(span).Where(load => load.Case == loadCase && CoversSpan(load)).Select(load => load.Magnitude)];

    private bool CoversSpan(SpanLoad load) =>
        load is SpreadLoad spread && spread.Covers(spans.Lengths[load.Span].Value);
}
