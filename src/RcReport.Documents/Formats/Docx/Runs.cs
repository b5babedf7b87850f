using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>
/// Writes text as Word's runs, each a stretch of one style. A symbol among words is lettered rather than made
/// an equation, so that it takes its line's size and can be searched for.
/// </summary>
internal sealed class Runs(Notator notator)
{
    private const string Raised = "superscript";
    private const string Lowered = "subscript";
    private const char HardSpace = '\u00A0';

    /// <summary>Letters a symbol or a value, which has no fractions or roots.</summary>
    public static Markup Of(Notation notation, string? position = null) =>
        notation switch
        {
            Token token => Lettered(token, position),
            Sequence sequence => Markup.Join(sequence.Items.Select(item => Of(item, position))),
            Scripted scripted => Lettered(scripted),
            Fenced fenced => Of(Notation.Join(fenced.Fence.Opening(), fenced.Inner, fenced.Fence.Closing()), position),
            Valued valued => Of(valued.Inner, position),
            _ => throw new ArgumentException($"A {notation.GetType().Name} needs an equation.", nameof(notation)),
        };

    /// <summary>A verdict's word in a box; a failure is white on dark.</summary>
    public static Markup Of(Verdict verdict)
    {
        var word = string.Concat(verdict.Word.Stacked.OfType<Letters>().Select(letters => letters.Value));
        var padded = string.Join('\n', word.Split('\n').Select(line => $" {line} "));
        return Styled(padded.Replace(' ', HardSpace), verdict.Look, position: null);
    }

    public Markup Of(Text text) => Markup.Join(text.Stacked.Select(Lettered));

    private static Markup Lettered(Token token, string? position)
    {
        Markup Stretch(string text, bool isItalic = false) => Styled(text, isItalic ? "Variable" : "Value", position);
        return token.Kind switch
        {
            TokenKind.Nothing => Markup.None,
            TokenKind.Variable => Markup.Join(token.Stretches().Select(part => Stretch(part.Text, part.IsItalic))),
            TokenKind.Space => Stretch($"{HardSpace}"),
            TokenKind.Operator => Stretch(token.Text + HardSpace),
            _ => Stretch(token.Text),
        };
    }

    /// <summary>A prime stands high by its own shape, so it is not raised.</summary>
    private static Markup Lettered(Scripted scripted)
    {
        var letter = Of(scripted.Base);
        var lower = Of(scripted.Lower ?? Token.Nothing, Lowered);
        if (Token.Tick.Equals(scripted.Upper))
        {
            return $"{letter}{Of(Token.Tick)}{lower}";
        }

        var isPrime = scripted.Upper is Sequence { Items: [Token { Text: "′" }] };
        var upper = Of(scripted.Upper ?? Token.Nothing, isPrime ? null : Raised);
        return $"{letter}{lower}{upper}";
    }

    private static Markup Styled(string text, string? style, string? position, Emphasis emphasis = Emphasis.None)
    {
        var named = style is null ? Markup.None : $"<w:rStyle w:val=\"{style}\"/>";
        var bold = Wml.Flag("b", emphasis.HasFlag(Emphasis.Bold));
        var italic = Wml.Flag("i", emphasis.HasFlag(Emphasis.Italic));
        var shifted = position is null ? Markup.None : $"<w:vertAlign w:val=\"{position}\"/>";
        var lines = text.Split('\n').Select(Markup (line) => $"<w:t xml:space=\"preserve\">{line}</w:t>");
        return $"<w:r><w:rPr>{named}{bold}{italic}{shifted}</w:rPr>{Markup.Join($"<w:br/>", lines)}</w:r>";
    }

    private Markup Lettered(Run run)
    {
        if (run is not Letters letters)
        {
            return Of(notator.Symbol(((SymbolRun)run).Name));
        }

        var style = letters.Emphasis.HasFlag(Emphasis.Quiet) ? "Quiet" : null;
        var position = letters.Emphasis.HasFlag(Emphasis.Raised) ? Raised : null;
        return Styled(letters.Value, style, position, letters.Emphasis);
    }
}
