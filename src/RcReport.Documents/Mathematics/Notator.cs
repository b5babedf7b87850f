using System.Collections.Concurrent;
using System.Globalization;
using static RcReport.Documents.Mathematics.Notation;
using static RcReport.Documents.Mathematics.Precedence;

namespace RcReport.Documents.Mathematics;

/// <summary>Puts expressions into notation, whole or in pieces between which a line may break.</summary>
internal sealed class Notator(Phrasebook words)
{
    private static readonly Token TightTimes = new(TokenKind.Sign, "×", @"{\times}");
    private static readonly Token Pi = new(TokenKind.Variable, "π", @"\pi ");

    private readonly ConcurrentDictionary<string, Notation> symbols = [];
    private readonly Notation separator = Join(
        new Token(TokenKind.Sign, words.Numbers.Separator, words.Numbers.Separator),
        Token.Space
    );

    public static Notation Equalling(Notation right) => Join(Token.Nothing, Token.Equal, right);

    public Notation Symbol(string name) => symbols.GetOrAdd(name, Symbols.Of, words);

    /// <summary>A number with its unit.</summary>
    public Notation Value(Quantity quantity, bool isBold) =>
        new Valued(
            quantity.Unit.Symbol.Length == 0
                ? Number(quantity.Number)
                : Join(Number(quantity.Number), Token.Space, UnitOf(quantity.Unit.Symbol)),
            isBold
        );

    public Notation Of(Expr node) => Of(node, isInFraction: false);

    /// <summary>What follows a step's symbol: formula, numbers, result and converted result, each in pieces that fit and led by an equals sign.</summary>
    public IEnumerable<List<Notation>> Stages(StepLine line, Func<Notation, bool> fits)
    {
        List<List<Notation>> stages =
        [
            .. new[] { line.Result.Formula, line.Substituted }.OfType<Expr>().Select(node => Pieces(node, fits)),
            [Value(line.Result, isBold: true)],
        ];
        if (line.Converted is { } converted)
        {
            stages.Add([Value(converted, isBold: true)]);
        }

        stages.ForEach(stage => stage[0] = Equalling(stage[0]));
        return stages;
    }

    /// <summary>A comparison: a symbol short enough to stand where the steps' symbols do, and then each side in pieces that fit.</summary>
    public (Notation? Hanging, List<List<Notation>> Stages) Sides(
        ComparisonLine line,
        double mostHangingEms,
        Func<Notation, bool> fits
    )
    {
        List<Notation> Name(Quantity side) =>
            side.Symbol is not { } symbol
                ? side.Formula is { } formula
                    ? Pieces(formula, fits)
                    : []
                : (side.Step ?? side.Formula) is Step step
                    ? [new Reference(step, Symbol(symbol))]
                    : [Symbol(symbol)];
        List<Notation> WithValue(List<Notation> name, Quantity side) =>
            [.. name, name.Count == 0 ? Value(side, isBold: false) : Equalling(Value(side, isBold: false))];
        var (name, right) = (Name(line.Left), WithValue(Name(line.Right), line.Right));
        var (hanging, left) = (
            name is [var only] && only.Ems() <= mostHangingEms ? only : null,
            WithValue(name, line.Left)
        );
        var relation = new Token(
            TokenKind.Operator,
            line.Relation.ToString(),
            line.Relation switch
            {
                '≤' => @"\le ",
                '≥' => @"\ge ",
                var other => other.ToString(),
            }
        );
        right[0] = Join(Token.Space, relation, Token.Space, right[0]);
        return (hanging, [hanging is null ? left : left[1..], right]);
    }

    /// <summary>The expression in as few pieces as each fit: broken at + and − first, then within products, quotients and brackets.</summary>
    public List<Notation> Pieces(Expr node, Func<Notation, bool> fits)
    {
        if (Of(node) is var whole && fits(whole))
        {
            return [whole];
        }

        List<Notation> Within(
            Expr operand,
            Binding least,
            Notation? before = null,
            Notation? after = null,
            Notation? raised = null
        )
        {
            var isBracketed = BindingOf(operand, false) < least || (before is not null && StartsWithMinus(operand));
            var pieces = Pieces(operand, fits);
            Notation Raise(Notation last) => raised is null ? last : new Scripted(last, null, raised);
            if (isBracketed && pieces.Count > 1)
            {
                (pieces[0], pieces[^1]) = (
                    Join(Fence.Square.Opening(), pieces[0]),
                    Join(pieces[^1], Raise(Fence.Square.Closing()))
                );
            }
            else
            {
                pieces[^1] = Raise(isBracketed ? new Fenced(Fence.Round, pieces[^1], AlwaysGrows: true) : pieces[^1]);
            }

            pieces[0] = before is null ? pieces[0] : Join(before, pieces[0]);
            pieces[^1] = after is null ? pieces[^1] : Join(pieces[^1], after);
            return pieces;
        }

        return node switch
        {
            Binary { Operator: Operator.Add } sum =>
            [
                .. Pieces(sum.Left, fits),
                .. Within(sum.Right, Binding.Sum, Join(Token.Nothing, Token.Plus)),
            ],
            Binary { Operator: Operator.Subtract } sum =>
            [
                .. Pieces(sum.Left, fits),
                .. Within(sum.Right, Binding.Product, Join(Token.Nothing, Token.Minus)),
            ],
            Binary { Operator: Operator.Multiply } product =>
            [
                .. Within(product.Left, Binding.Product),
                .. Within(product.Right, Binding.Product, Token.Times),
            ],
            Binary quotient =>
            [
                .. Within(quotient.Left, Binding.Power),
                .. Within(quotient.Right, Binding.Power, Join(Token.ThinSpace, Token.Slash, Token.ThinSpace)),
            ],
            TimesTen scaled => Within(
                scaled.Operand,
                scaled.Operand.Nodes().Any(part => part is Binary { Operator: Operator.Divide })
                    ? Binding.Atom
                    : Binding.Product,
                after: Ten(scaled.Exponent)
            ),
            Negation negation => Within(negation.Operand, Binding.Product, Token.Negative),
            Power power => Within(power.Operand, Binding.Atom, raised: Exponent(power.Exponent)),
            Call { Function: Function.Sqrt or Function.Cbrt } root => Within(
                root.Operands[0],
                Binding.Atom,
                raised: Token.Number(root.Function == Function.Sqrt ? "1/2" : "1/3")
            ),
            Call call =>
            [
                .. call.Operands.SelectMany(
                    (operand, i) =>
                        Within(
                            operand,
                            Binding.Sum,
                            i == 0 ? Named(call, FenceOf(call).Opening()) : null,
                            i < call.Operands.Count - 1 ? separator : FenceOf(call).Closing()
                        )
                ),
            ],
            Reinterpretation edge => Pieces(edge.Operand, fits),
            _ => [whole],
        };
    }

    private static Notation Ten(int exponent) =>
        Join(
            TightTimes,
            new Scripted(Token.Number("10"), null, Token.Number(exponent.ToString(CultureInfo.InvariantCulture)))
        );

    private static Notation Bracketed(Notation inner) => new Fenced(Fence.Round, inner);

    private static Fence FenceOf(Call call) =>
        call.Function switch
        {
            Function.Abs => Fence.Bars,
            Function.Ceil => Fence.Ceiling,
            Function.Floor => Fence.Floor,
            _ => Fence.Round,
        };

    private static Notation UnitOf(string symbol)
    {
        static Token Letters(string text) =>
            new(TokenKind.Word, text, text.Replace("%", @"\%", StringComparison.Ordinal));
        var at = symbol.AsSpan().IndexOfAny("234");
        if (at < 0)
        {
            return Letters(symbol);
        }

        var power = new Scripted(Letters(symbol[..at]), null, Token.Number(symbol[at..(at + 1)]));
        return at == symbol.Length - 1 ? power : Join(power, UnitOf(symbol[(at + 1)..]));
    }

    private Notation Number(PrintedNumber number) =>
        number.Exponent == 0 ? Digits(number.Digits) : Join(Digits(number.Digits), Ten(number.Exponent));

    // In TeX a bare comma is punctuation, and would have a space after it.
    private Token Digits(string digits) =>
        new(
            TokenKind.Number,
            words.Numbers.InText(digits).Replace('-', '−'),
            digits.Replace(".", $"{{{words.Numbers.DecimalSign}}}", StringComparison.Ordinal)
        );

    private Token Exponent(double exponent) => Digits(exponent.ToString(CultureInfo.InvariantCulture));

    private Notation Named(Call call, Notation arguments) =>
        call.Function is Function.Min or Function.Max
            ? Join(
                Token.Word(words.Find(call.Function == Function.Min ? "subscripts.min" : "subscripts.max")!),
                arguments
            )
            : arguments;

    private Notation Of(Expr node, bool isInFraction)
    {
        Notation Inner(Expr operand) => Of(operand, isInFraction);
        Notation Operand(Expr operand, Binding least) =>
            BindingOf(operand, isInFraction) < least ? Bracketed(Inner(operand)) : Inner(operand);
        Notation Following(Expr operand, Binding least) =>
            Operand(
                operand,
                StartsWithMinus(operand) ? Binding.Product
                    : operand is Step ? Binding.Sum
                    : least
            );
        Notation Stacked(Binary quotient) => new Fraction(Of(quotient.Left, true), Of(quotient.Right, true));
        Notation Arguments(Call call) =>
            new Sequence([
                .. call.Operands.SelectMany(operand => new[] { separator, Of(operand, isInFraction) }).Skip(1),
            ]);

        // A slash before a product would leave it unclear what is divided.
        Notation Leading(Expr factor) =>
            Bare(factor) is not Binary { Operator: Operator.Divide } quotient ? Operand(factor, Binding.Product)
            : BindingOf(quotient.Left, true) < Binding.Atom || Bare(quotient.Left) is Call ? Stacked(quotient)
            : Operand(factor, Binding.Fraction);
        return node switch
        {
            Step step => new Reference(step, Symbol(step.Symbol)),
            Constant constant => Number(constant.Text),
            Negation negation => Join(Token.Negative, Following(negation.Operand, Binding.Product)),
            Binary { Operator: Operator.Add } sum => Join(
                Inner(sum.Left),
                Token.Plus,
                Following(sum.Right, Binding.Sum)
            ),
            Binary { Operator: Operator.Subtract } sum => Join(
                Inner(sum.Left),
                Token.Minus,
                Following(sum.Right, Binding.Product)
            ),
            Binary { Operator: Operator.Multiply } product => Join(
                Leading(product.Left),
                IsNumeric(product.Right) || IsSubstituted(product) ? Token.Times : Token.ThinSpace,
                Operand(product.Right, Binding.Product)
            ),
            Binary quotient when IsSlashed(quotient, isInFraction) => Join(
                Operand(quotient.Left, Binding.Product),
                Token.Slash,
                Inner(quotient.Right)
            ),
            Binary quotient => Stacked(quotient),
            Power power => new Scripted(Operand(power.Operand, Binding.Atom), null, Exponent(power.Exponent)),
            TimesTen scaled => Join(
                EndsInSlash(scaled.Operand, isInFraction) ? Bracketed(Inner(scaled.Operand)) : Leading(scaled.Operand),
                Ten(scaled.Exponent)
            ),
            Call { Function: Function.Sqrt or Function.Cbrt } root => new Radical(
                Inner(root.Operands[0]),
                root.Function == Function.Cbrt
            ),
            Call call => Named(
                call,
                new Fenced(
                    FenceOf(call),
                    Arguments(call),
                    AlwaysGrows: call.Function is not (Function.Min or Function.Max)
                )
            ),
            Reinterpretation edge => Inner(edge.Operand),
            _ => Pi,
        };
    }
}
