using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Spells notation as Word's own equations.</summary>
internal sealed class Omml(bool isBold)
{
    private static readonly Omml Plain = new(isBold: false);
    private static readonly Omml Bold = new(isBold: true);

    /// <summary>An equation that has its paragraph to itself, so that Word sets its fractions at full size.</summary>
    public static Markup Display(Notation notation, Align align) =>
        $"<m:oMathPara><m:oMathParaPr><m:jc m:val=\"{Wml.NameOf(align)}\"/></m:oMathParaPr>"
        + $"<m:oMath>{Plain.Of(notation)}</m:oMath></m:oMathPara>";

    private static Markup Of(Valued value) => (value.IsBold ? Bold : Plain).Of(value.Inner);

    private Markup Of(Notation notation) =>
        notation switch
        {
            Token token => Of(token),
            Sequence sequence => Markup.Join(sequence.Items.Select(item => Of(item))),
            Reference reference => Of(reference.Symbol),
            Fraction fraction => $"<m:f><m:num>{Of(fraction.Above)}</m:num><m:den>{Of(fraction.Below)}</m:den></m:f>",
            Radical root => Of(root),
            Scripted scripted => Of(scripted),
            Fenced fenced => Of(fenced),
            _ => Of((Valued)notation),
        };

    private Markup Of(Radical root)
    {
        Markup inner = $"<m:e>{Of(root.Inner)}</m:e>";
        if (root.IsCubic)
        {
            return $"<m:rad><m:deg>{Of(Token.Number("3"))}</m:deg>{inner}</m:rad>";
        }

        return $"<m:rad><m:radPr><m:degHide m:val=\"1\"/></m:radPr><m:deg/>{inner}</m:rad>";
    }

    private Markup Of(Scripted scripted)
    {
        Markup letter = $"<m:e>{Of(scripted.Base)}</m:e>";
        if (scripted.Lower is null)
        {
            return $"<m:sSup>{letter}<m:sup>{Of(scripted.Upper!)}</m:sup></m:sSup>";
        }

        Markup lower = $"<m:sub>{Of(scripted.Lower)}</m:sub>";
        if (scripted.Upper is null)
        {
            return $"<m:sSub>{letter}{lower}</m:sSub>";
        }

        return $"<m:sSubSup>{letter}{lower}<m:sup>{Of(scripted.Upper)}</m:sup></m:sSubSup>";
    }

    private Markup Of(Fenced fenced)
    {
        // LibreOffice knows no growing brackets for rounding.
        var fence = fenced.Fence;
        if (fence == Fence.Ceiling || fence == Fence.Floor)
        {
            return $"{Of(fence.Opening())}{Of(fenced.Inner)}{Of(fence.Closing())}";
        }

        Markup brackets = $"<m:dPr><m:begChr m:val=\"{fence.Open}\"/><m:endChr m:val=\"{fence.Close}\"/></m:dPr>";
        return $"<m:d>{brackets}<m:e>{Of(fenced.Inner)}</m:e></m:d>";
    }

    /// <summary>
    /// LibreOffice parses a mathematical run as its own formula language. So each letter has a run, lest "lt" be read
    /// as a relation; all else but operators and plain numbers is marked as normal text; and an operator always has
    /// an operand before it.
    /// </summary>
    private Markup Of(Token token) =>
        token.Kind switch
        {
            TokenKind.Variable => Markup.Join(token.Text.Select(LetterRun)),
            TokenKind.Operator => Run(token.Text, isText: false),
            TokenKind.Number => Run(token.Text, isText: isBold || token.Text.Contains('−', StringComparison.Ordinal)),
            TokenKind.Nothing => Plain.Run("\u200B", isText: true),
            TokenKind.Space => token == Token.ThinSpace ? Markup.None : Run(" ", isText: true),
            _ => Run(token.Text, isText: true),
        };

    private Markup LetterRun(char letter) => Run(letter.ToString(), isText: !char.IsLetter(letter));

    private Markup Run(string text, bool isText)
    {
        var asText = isText ? $"<m:rPr><m:nor/></m:rPr>" : Markup.None;
        return $"<m:r>{asText}<w:rPr><w:rFonts w:ascii=\"Cambria Math\" w:hAnsi=\"Cambria Math\"/>"
            + $"{Wml.Flag("b", isBold)}</w:rPr><m:t xml:space=\"preserve\">{text}</m:t></m:r>";
    }
}
