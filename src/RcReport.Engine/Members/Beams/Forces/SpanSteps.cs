using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The lengths of a beam's spans and the widths of its supports.</summary>
/// <param name="Lengths">Each span between centre lines.</param>
/// <param name="Widths">Each support along the beam; a bare zero for a knife edge.</param>
/// <param name="ClearLengths">Each span between the faces of its supports.</param>
internal sealed record SpanSteps(
    IReadOnlyList<Step> Lengths,
    IReadOnlyList<Expr> Widths,
    IReadOnlyList<Step> ClearLengths
)
{
    /// <summary>The family of the group that holds a beam's lengths.</summary>
    public const string Family = "geometry";

    public static SpanSteps Record(Worksheet book, BeamLine line)
    {
        var sheet = book.Open(Family);
        Sheet ForSpan(int span) =>
            line.Spans.Count == 1 ? sheet : sheet.For(span + 1, new("captions.at", Place.Span(span)));

        List<Step> lengths = [];
        foreach (var (span, length) in line.Spans.Index())
        {
            lengths.Add(ForSpan(span).Given("L", length, Unit.M));
        }

        List<Expr> widths = [];
        foreach (var (i, support) in line.Supports.Index())
        {
            widths.Add(RecordWidth(sheet, i, support));
        }

        List<Step> clearLengths = [];
        foreach (var (span, length) in lengths.Index())
        {
            var bothWidths = widths[span] + widths[span + 1];
            clearLengths.Add(RecordClearLength(ForSpan(span), length, bothWidths));
        }

        return new SpanSteps(lengths, widths, clearLengths);
    }

    /// <summary>The distance from a support's centre line to its face.</summary>
    public Expr HalfWidth(int support) => Widths[support].IsZero ? 0 : Widths[support] / 2;

    private static Expr RecordWidth(Sheet sheet, int index, Support support)
    {
        if (support.Width.Value <= 0)
        {
            return 0;
        }

        var own = sheet.For(index + 1, new("captions.at", Place.Support(index)));
        return own.Given("width", support.Width, Unit.Mm, "t");
    }

    private static Step RecordClearLength(Sheet sheet, Step length, Expr bothWidths) =>
        bothWidths.IsZero ? length : sheet.Step("ln", length - (bothWidths / 2), Source.Geometry, Unit.M);
}
