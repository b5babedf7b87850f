using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Spells notation as Word's own equations.</summary>
internal static class Omml
{
    /// <summary>An equation that has its paragraph to itself, so that Word sets its fractions at full size.</summary>
    public static Markup Display(Notation notation, Align align) =>
        $"<m:oMathPara><m:oMathParaPr><m:jc m:val=\"{Wml.NameOf(align)}\"/></m:oMathParaPr><m:oMath>{Of(notation, isBold: false)}</m:oMath></m:oMathPara>";

    private static Markup Of(Notation notation, bool isBold)
    {
        Markup Inner(Notation inner) => Of(inner, isBold);
        return notation switch
        {
            Token token => Of(token, isBold),
            Sequence sequence => Markup.Join(sequence.Items.Select(Inner)),
            Reference reference => Inner(reference.Symbol),
            Fraction fraction =>
                $"<m:f><m:num>{Inner(fraction.Above)}</m:num><m:den>{Inner(fraction.Below)}</m:den></m:f>",
            Radical { IsCubic: true } root =>
                $"<m:rad><m:deg>{Inner(Token.Number("3"))}</m:deg><m:e>{Inner(root.Inner)}</m:e></m:rad>",
            Radical root =>
                $"<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/><m:e>{Inner(root.Inner)}</m:e></m:rad>",
            Scripted { Lower: { } lower, Upper: { } upper } scripted =>
                $"<m:sSubSup><m:e>{Inner(scripted.Base)}</m:e><m:sub>{Inner(lower)}</m:sub><m:sup>{Inner(upper)}</m:sup></m:sSubSup>",
            Scripted { Lower: { } lower } scripted =>
                $"<m:sSub><m:e>{Inner(scripted.Base)}</m:e><m:sub>{Inner(lower)}</m:sub></m:sSub>",
            Scripted scripted =>
                $"<m:sSup><m:e>{Inner(scripted.Base)}</m:e><m:sup>{Inner(scripted.Upper!)}</m:sup></m:sSup>",

            // LibreOffice knows no growing brackets for rounding.
            Fenced fenced when fenced.Fence == Fence.Ceiling || fenced.Fence == Fence.Floor =>
                $"{Inner(fenced.Fence.Opening())}{Inner(fenced.Inner)}{Inner(fenced.Fence.Closing())}",
            Fenced fenced =>
                $"<m:d><m:dPr><m:begChr m:val=\"{fenced.Fence.Open}\"/><m:endChr m:val=\"{fenced.Fence.Close}\"/></m:dPr><m:e>{Inner(fenced.Inner)}</m:e></m:d>",
            _ => Of(((Valued)notation).Inner, ((Valued)notation).IsBold),
        };
    }

    // LibreOffice parses a mathematical run as its own formula language. So each letter has a run, lest "lt" be read as a relation,
    // all else but operators and plain numbers is marked as normal text, and an operator always has an operand before it.
    private static Markup Of(Token token, bool isBold) =>
        token.Kind switch
        {
            TokenKind.Variable => Markup.Join(
                token.Text.Select(letter => Run(letter.ToString(), isText: !char.IsLetter(letter), isBold))
            ),
            TokenKind.Operator => Run(token.Text, isText: false, isBold),
            TokenKind.Number when !isBold && !token.Text.Contains('−', StringComparison.Ordinal) => Run(
                token.Text,
                isText: false,
                isBold
            ),
            TokenKind.Nothing => Run("\u200B", isText: true, isBold: false),
            TokenKind.Space => token == Token.ThinSpace ? Markup.None : Run(" ", isText: true, isBold),
            _ => Run(token.Text, isText: true, isBold),
        };

    private static Markup Run(string text, bool isText, bool isBold) =>
        $"<m:r>{(isText ? $"<m:rPr><m:nor/></m:rPr>" : Markup.None)}<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/>{Wml.Flag("b", isBold)}</w:rPr><m:t xml:space=\"preserve\">{text}</m:t></m:r>";
}
