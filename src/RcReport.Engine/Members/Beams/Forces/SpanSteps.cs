using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The lengths of a beam's spans and the widths of its supports.</summary>
internal sealed class SpanSteps
{
    public SpanSteps(Worksheet book, BeamLine line)
    {
        var sheet = book.Open("geometry");
        Sheet Of(int span) => line.Spans.Count == 1 ? sheet : sheet.For(span + 1, new("captions.at", Place.Span(span)));
        Lengths = [.. line.Spans.Select((length, span) => Of(span).Given("L", length, Unit.M))];
        Widths =
        [
            .. line.Supports.Select(
                (support, i) =>
                    support.Width.Value > 0
                        ? sheet
                            .For(i + 1, new("captions.at", Place.Support(i)))
                            .Given("width", support.Width, Unit.Mm, "t")
                        : (Expr)0
            ),
        ];
        ClearLengths =
        [
            .. Lengths.Select(
                (length, span) =>
                    Widths[span] + Widths[span + 1] is { IsZero: false } widths
                        ? Of(span).Step("ln", length - (widths / 2), Source.Geometry, Unit.M)
                        : length
            ),
        ];
    }

    /// <summary>Between centre lines.</summary>
    public IReadOnlyList<Step> Lengths { get; }

    /// <summary>A bare zero for a knife edge.</summary>
    public IReadOnlyList<Expr> Widths { get; }

    public IReadOnlyList<Step> ClearLengths { get; }

    /// <summary>From a support's centre line to its face.</summary>
    public Expr HalfWidth(int support) => Widths[support].IsZero ? 0 : Widths[support] / 2;
}
