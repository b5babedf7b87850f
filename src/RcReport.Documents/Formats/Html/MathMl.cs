using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Html;

/// <summary>Spells notation as MathML Core.</summary>
/// <param name="anchorOf">The id of the element that defines a step; null where the document does not print it.</param>
internal sealed class MathMl(Func<Step, string?> anchorOf)
{
    private const double ThinSpaceEms = 0.17;
    private const double SpaceEms = 0.28;

    public Markup Of(Notation notation) => $"<math>{Items(notation)}</math>";

    private static Markup Spelt(Token token) =>
        token.Kind switch
        {
            TokenKind.Variable => Markup.Join(token.Stretches().Select(part => Stretch(part.Text, part.IsItalic))),
            TokenKind.Word => $"<mtext>{token.Text}</mtext>",
            TokenKind.Number => $"<mn>{token.Text}</mn>",
            TokenKind.Operator => $"<mo form=\"infix\">{token.Text}</mo>",
            TokenKind.Sign or TokenKind.Bracket =>
                $"<mo lspace=\"0\" rspace=\"0\" stretchy=\"false\">{token.Text}</mo>",
            TokenKind.Space => Space(token == Token.ThinSpace ? ThinSpaceEms : SpaceEms),
            _ => Markup.None,
        };

    private static Markup Stretch(string text, bool isItalic)
    {
        var tag = isItalic ? "mi" : "mn";
        return $"<{tag}>{text}</{tag}>";
    }

    private static Markup Space(double ems) => $"<mspace width=\"{ems}em\"></mspace>";

    private Markup Row(Notation notation) => $"<mrow>{Items(notation)}</mrow>";

    private Markup Items(Notation notation) =>
        notation switch
        {
            Token token => Spelt(token),
            Sequence sequence => Markup.Join(sequence.Items.Select(Items)),
            Reference reference => Linked(reference),
            Fraction fraction => $"<mfrac>{Row(fraction.Above)}{Row(fraction.Below)}</mfrac>",
            Radical { IsCubic: true } root => $"<mroot>{Row(root.Inner)}<mn>3</mn></mroot>",
            Radical root => $"<msqrt>{Items(root.Inner)}</msqrt>",
            Scripted { Lower: { } lower, Upper: { } upper } scripted =>
                $"<msubsup>{Row(scripted.Base)}{Row(lower)}{Row(upper)}</msubsup>",
            Scripted { Lower: { } lower } scripted => $"<msub>{Row(scripted.Base)}{Row(lower)}</msub>",
            Scripted scripted => $"<msup>{Row(scripted.Base)}{Row(scripted.Upper!)}</msup>",
            Fenced fenced => Bracketed(fenced),
            Valued { IsBold: true } result => $"<mrow class=\"result\">{Items(result.Inner)}</mrow>",
            _ => Items(((Valued)notation).Inner),
        };

    /// <summary>Chromium follows no link on a MathML element, but it does follow an HTML link within one.</summary>
    private Markup Linked(Reference reference) =>
        anchorOf(reference.Step) is { } anchor
            ? $"<mtext><a href=\"#{anchor}\">{Of(reference.Symbol)}</a></mtext>"
            : Items(reference.Symbol);

    /// <summary>Brackets grow only around a fraction.</summary>
    private Markup Bracketed(Fenced fenced)
    {
        var fence = fenced.Fence;
        var inner = Items(fenced.Inner);
        if (fenced.IsTall())
        {
            return $"<mrow><mo class=\"tall\">{fence.Open}</mo>{inner}<mo class=\"tall\">{fence.Close}</mo></mrow>";
        }

        return $"{Spelt(fence.Opening())}{inner}{Spelt(fence.Closing())}";
    }
}
