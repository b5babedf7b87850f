namespace RcReport.Documents.Mathematics;

/// <summary>Mathematics as it is written, with every bracket decided. TeX, MathML and OMML only spell it.</summary>
internal abstract record Notation
{
    // Estimated widths, in ems.
    private const double ThinSpaceEms = 0.15;
    private const double SpaceEms = 0.55;
    private const double OperatorEms = 1.25;
    private const double ItalicLetterEms = 0.6;
    private const double UprightLetterEms = 0.52;
    private const double FractionMarginEms = 0.3;
    private const double RootSignEms = 1;
    private const double BracketsEms = 0.8;
    private const double TallBracketsEms = 1.4;

    // The widths of a subscript and of a value, which may be bold, as shares of those of ordinary characters.
    private const double ScriptScale = 0.72;
    private const double ValueScale = 1.12;

    public static Sequence Join(params Notation[] items) => new(items);

    /// <summary>Whether it holds a stacked fraction.</summary>
    public bool IsTall() =>
        this switch
        {
            Fraction => true,
            Sequence sequence => Array.Exists(sequence.Items, item => item.IsTall()),
            Radical root => root.Inner.IsTall(),
            Scripted scripted => scripted.Base.IsTall(),
            Fenced fenced => fenced.Inner.IsTall(),
            _ => false,
        };

    /// <summary>
    /// Roughly its width in ems, for formats whose reader sets the mathematics in a font that we cannot measure.
    /// </summary>
    public double Ems() =>
        this switch
        {
            Token { Kind: TokenKind.Space } space => space == Token.ThinSpace ? ThinSpaceEms : SpaceEms,
            Token { Kind: TokenKind.Operator } => OperatorEms,
            Token { Kind: TokenKind.Variable } letters => ItalicLetterEms * letters.Text.Length,
            Token token => UprightLetterEms * token.Text.Length,
            Sequence sequence => sequence.Items.Sum(item => item.Ems()),
            Fraction fraction => Math.Max(fraction.Above.Ems(), fraction.Below.Ems()) + FractionMarginEms,
            Radical root => root.Inner.Ems() + RootSignEms,
            Scripted scripted => scripted.Base.Ems() + (ScriptScale * WiderScriptEms(scripted)),
            Fenced fenced => fenced.Inner.Ems() + (fenced.IsTall() ? TallBracketsEms : BracketsEms),
            Reference reference => reference.Symbol.Ems(),
            _ => ValueScale * ((Valued)this).Inner.Ems(),
        };

    private static double WiderScriptEms(Scripted scripted) =>
        Math.Max(scripted.Lower?.Ems() ?? 0, scripted.Upper?.Ems() ?? 0);
}

/// <summary>What a token's characters are, which decides their style and the room round them.</summary>
internal enum TokenKind
{
    /// <summary>Italic letters, and upright digits among them.</summary>
    Variable,

    /// <summary>Upright letters: a word, a unit or a Greek capital.</summary>
    Word,
    Number,

    /// <summary>Stands between two operands, with room on either side.</summary>
    Operator,

    /// <summary>Takes no room beside itself.</summary>
    Sign,

    /// <summary>A bracket whose partner is on another line.</summary>
    Bracket,
    Space,

    /// <summary>An operand that does not show, before an operator that starts a line.</summary>
    Nothing,
}

/// <summary>Characters of one kind, in Unicode and in TeX.</summary>
internal sealed record Token(TokenKind Kind, string Text, string Tex) : Notation
{
    public static Token Nothing { get; } = new(TokenKind.Nothing, "", "{}");

    public static Token Plus { get; } = new(TokenKind.Operator, "+", "+");

    public static Token Minus { get; } = new(TokenKind.Operator, "−", "-");

    public static Token Times { get; } = new(TokenKind.Operator, "×", @"\,{\times}\,");

    public static Token Equal { get; } = new(TokenKind.Operator, "=", "=");

    public static Token Negative { get; } = new(TokenKind.Sign, "−", "-");

    public static Token Positive { get; } = new(TokenKind.Sign, "+", "+");

    public static Token Slash { get; } = new(TokenKind.Sign, "/", "/");

    public static Token Comma { get; } = new(TokenKind.Sign, ",", ",");

    public static Token Prime { get; } = new(TokenKind.Sign, "′", @"\prime");

    /// <summary>A prime that TeX writes straight after its letter.</summary>
    public static Token Tick { get; } = new(TokenKind.Sign, "′", "'");

    public static Token ThinSpace { get; } = new(TokenKind.Space, "\u2009", @"\,");

    public static Token Space { get; } = new(TokenKind.Space, "\u2005", @"\;");

    public static Token Variable(string letters) => new(TokenKind.Variable, letters, letters);

    public static Token Word(string letters) => new(TokenKind.Word, letters, $@"\mathrm{{{letters}}}");

    public static Token Number(string digits) => new(TokenKind.Number, digits.Replace('-', '−'), digits);

    /// <summary>The sign of a comparison, such as ≤.</summary>
    public static Token Relation(char sign)
    {
        var tex = sign switch
        {
            '≤' => @"\le ",
            '≥' => @"\ge ",
            _ => sign.ToString(),
        };
        return new(TokenKind.Operator, sign.ToString(), tex);
    }

    /// <summary>A variable's stretches of letters, which lean, and of other characters, which do not.</summary>
    public IEnumerable<(string Text, bool IsItalic)> Stretches()
    {
        var start = 0;
        for (var end = 1; end <= Text.Length; end++)
        {
            var isLetters = char.IsLetter(Text[start]);
            if (end == Text.Length || char.IsLetter(Text[end]) != isLetters)
            {
                yield return (Text[start..end], isLetters);
                start = end;
            }
        }
    }
}

/// <summary>Items written one after another.</summary>
internal sealed record Sequence(Notation[] Items) : Notation;

/// <summary>A stacked fraction.</summary>
internal sealed record Fraction(Notation Above, Notation Below) : Notation;

/// <summary>A square or a cube root.</summary>
internal sealed record Radical(Notation Inner, bool IsCubic) : Notation;

/// <summary>A base with a subscript, a superscript or both.</summary>
internal sealed record Scripted(Notation Base, Notation? Lower, Notation? Upper) : Notation;

/// <summary>
/// Something in brackets. Unless they always grow, they do so only around a fraction: a root or an exponent is not
/// worth a taller row.
/// </summary>
internal sealed record Fenced(Fence Fence, Notation Inner, bool AlwaysGrows = false) : Notation;

/// <summary>The symbol of an earlier step.</summary>
internal sealed record Reference(Step Step, Notation Symbol) : Notation;

/// <summary>A number with its unit, upright.</summary>
internal sealed record Valued(Notation Inner, bool IsBold) : Notation;

/// <summary>A pair of brackets, in Unicode and in TeX.</summary>
internal sealed record Fence(string Open, string Close, string OpenTex, string CloseTex)
{
    public static Fence Round { get; } = new("(", ")", "(", ")");

    public static Fence Square { get; } = new("[", "]", "[", "]");

    public static Fence Bars { get; } = new("|", "|", "|", "|");

    public static Fence Ceiling { get; } = new("⌈", "⌉", @"\lceil ", @"\rceil ");

    public static Fence Floor { get; } = new("⌊", "⌋", @"\lfloor ", @"\rfloor ");

    public Token Opening() => new(TokenKind.Bracket, Open, @"\bigl" + OpenTex);

    public Token Closing() => new(TokenKind.Bracket, Close, @"\bigr" + CloseTex);
}
