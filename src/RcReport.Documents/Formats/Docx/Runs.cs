using RcReport.Documents.Formats.Tags;
using RcReport.Documents.Mathematics;

namespace RcReport.Documents.Formats.Docx;

/// <summary>Writes text as runs. A symbol among words is lettered rather than made an equation, so that it takes its line's size and can be searched for.</summary>
internal sealed class Runs(Notator notator)
{
    private const string Raised = "superscript";

    /// <summary>For symbols and values, which have no fractions or roots.</summary>
    public static Markup Of(Notation notation, string? position = null) =>
        notation switch
        {
            Token { Kind: TokenKind.Nothing } => Markup.None,
            Token { Kind: TokenKind.Variable } variable => Markup.Join(
                variable.Stretches().Select(part => Run(part.Text, part.IsItalic ? "Variable" : "Value", position))
            ),
            Token token => Run(
                token.Kind switch
                {
                    TokenKind.Space => "\u00A0",
                    TokenKind.Operator => token.Text + "\u00A0",
                    _ => token.Text,
                },
                "Value",
                position
            ),
            Sequence sequence => Markup.Join(sequence.Items.Select(item => Of(item, position))),
            Scripted scripted when Token.Tick.Equals(scripted.Upper) =>
                $"{Of(scripted.Base)}{Of(Token.Tick)}{Of(scripted.Lower!, "subscript")}",
            Scripted scripted =>
                $"{Of(scripted.Base)}{Of(scripted.Lower ?? Token.Nothing, "subscript")}{Of(scripted.Upper ?? Token.Nothing, scripted.Upper is Sequence { Items: [Token { Text: "′" }] } ? null : Raised)}",
            Fenced fenced => Of(Notation.Join(fenced.Fence.Opening(), fenced.Inner, fenced.Fence.Closing()), position),
            Valued valued => Of(valued.Inner, position),
            _ => throw new ArgumentException($"A {notation.GetType().Name} needs an equation.", nameof(notation)),
        };

    /// <summary>The word in a box; a failure is white on dark.</summary>
    public static Markup Of(Verdict verdict) =>
        Run(
            $"\u00A0{string.Concat(verdict.Word.Stacked.OfType<Letters>().Select(letters => letters.Value)).Replace("\n", "\u00A0\n\u00A0", StringComparison.Ordinal).Replace(' ', '\u00A0')}\u00A0",
            verdict.Status == Status.Pass ? "Pass" : "Fail",
            null
        );

    public Markup Of(Text text) =>
        Markup.Join(
            text.Stacked.Select(run =>
                run is Letters { Emphasis: var emphasis } letters
                    ? Run(
                        letters.Value,
                        emphasis.HasFlag(Emphasis.Quiet) ? "Quiet" : null,
                        emphasis.HasFlag(Emphasis.Raised) ? Raised : null,
                        emphasis
                    )
                    : Of(notator.Symbol(((SymbolRun)run).Name))
            )
        );

    private static Markup Run(string text, string? style, string? position, Emphasis emphasis = Emphasis.None)
    {
        var named = style is null ? Markup.None : $"<w:rStyle w:val=\"{style}\"/>";
        var placed = position is null ? Markup.None : $"<w:vertAlign w:val=\"{position}\"/>";
        var lines = text.Split('\n')
            .Select(Markup (line, i) => $"{Wml.Flag("br", i > 0)}<w:t xml:space=\"preserve\">{line}</w:t>");
        return $"<w:r><w:rPr>{named}{Wml.Flag("b", emphasis.HasFlag(Emphasis.Bold))}{Wml.Flag("i", emphasis.HasFlag(Emphasis.Italic))}{placed}</w:rPr>{lines}</w:r>";
    }
}
