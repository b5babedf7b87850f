using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Html;

/// <summary>Spells notation as MathML Core.</summary>
/// <param name="anchorOf">The id of the element that defines a step; null where the sheet does not print it.</param>
internal sealed class MathMl(Func<Step, string?> anchorOf)
{
    public Markup Of(Notation notation) => $"<math>{Items(notation)}</math>";

    private static Markup Spelt(Token token) =>
        token.Kind switch
        {
            TokenKind.Variable => Markup.Join(
                token
                    .Stretches()
                    .Select(part => part.IsItalic ? (Markup)$"<mi>{part.Text}</mi>" : $"<mn>{part.Text}</mn>")
            ),
            TokenKind.Word => $"<mtext>{token.Text}</mtext>",
            TokenKind.Number => $"<mn>{token.Text}</mn>",
            TokenKind.Operator => $"<mo form=\"infix\">{token.Text}</mo>",
            TokenKind.Sign or TokenKind.Bracket =>
                $"<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">{token.Text}</mo>",
            TokenKind.Space => $"<mspace width=\"{(token == Token.ThinSpace ? 0.17 : 0.28)}em\"></mspace>",
            _ => Markup.None,
        };

    private Markup Row(Notation notation) => $"<mrow>{Items(notation)}</mrow>";

    private Markup Items(Notation notation) =>
        notation switch
        {
            Token token => Spelt(token),
            Sequence sequence => Markup.Join(sequence.Items.Select(Items)),

            // Chromium follows no link on a MathML element, but it does follow an HTML link within one.
            Reference reference when anchorOf(reference.Step) is { } anchor =>
                $"<mtext><a href=\"#{anchor}\">{Of(reference.Symbol)}</a></mtext>",
            Reference reference => Items(reference.Symbol),
            Fraction fraction => $"<mfrac>{Row(fraction.Above)}{Row(fraction.Below)}</mfrac>",
            Radical { IsCubic: true } root => $"<mroot>{Row(root.Inner)}<mn>3</mn></mroot>",
            Radical root => $"<msqrt>{Items(root.Inner)}</msqrt>",
            Scripted { Lower: { } lower, Upper: { } upper } scripted =>
                $"<msubsup>{Row(scripted.Base)}{Row(lower)}{Row(upper)}</msubsup>",
            Scripted { Lower: { } lower } scripted => $"<msub>{Row(scripted.Base)}{Row(lower)}</msub>",
            Scripted scripted => $"<msup>{Row(scripted.Base)}{Row(scripted.Upper!)}</msup>",
            Fenced fenced when fenced.IsTall() =>
                $"<mrow><mo class=\"tall\">{fenced.Fence.Open}</mo>{Items(fenced.Inner)}<mo class=\"tall\">{fenced.Fence.Close}</mo></mrow>",
            Fenced fenced => $"{Spelt(fenced.Fence.Opening())}{Items(fenced.Inner)}{Spelt(fenced.Fence.Closing())}",
            Valued { IsBold: true } result => $"<mrow class=\"result\">{Items(result.Inner)}</mrow>",
            _ => Items(((Valued)notation).Inner),
        };
}
