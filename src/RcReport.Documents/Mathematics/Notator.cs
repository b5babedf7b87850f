using System.Collections.Concurrent;
using System.Globalization;
using static RcReport.Documents.Mathematics.Notation;
using static RcReport.Documents.Mathematics.Precedence;

namespace RcReport.Documents.Mathematics;

/// <summary>Puts symbols, values and expressions into notation. Notator.Lines.cs breaks them into pieces.</summary>
internal sealed partial class Notator(Phrasebook words)
{
    private static readonly Token TightTimes = new(TokenKind.Sign, "×", @"{\times}");
    private static readonly Token Pi = new(TokenKind.Variable, "π", @"\pi ");

    private readonly ConcurrentDictionary<string, Notation> symbols = [];

    /// <summary>What stands between a function's arguments.</summary>
    private readonly Notation separator = Join(
        new Token(TokenKind.Sign, words.Numbers.Separator, words.Numbers.Separator),
        Token.Space
    );

    /// <summary>The right-hand side of an equation, led by its equals sign.</summary>
    public static Notation Equalling(Notation right) => Join(Token.Nothing, Token.Equal, right);

    public Notation Symbol(string name) => symbols.GetOrAdd(name, Symbols.Of, words);

    /// <summary>A number with its unit.</summary>
    public Notation Value(Quantity quantity, bool isBold)
    {
        var number = Number(quantity.Number);
        var unit = quantity.Unit.Symbol;
        return new Valued(unit.Length == 0 ? number : Join(number, Token.Space, UnitOf(unit)), isBold);
    }

    /// <summary>An expression in one piece.</summary>
    public Notation Of(Expr node) => Of(node, isInFraction: false);

    private static Notation TimesTenToThe(int exponent)
    {
        var power = Token.Number(exponent.ToString(CultureInfo.InvariantCulture));
        return Join(TightTimes, new Scripted(Token.Number("10"), null, power));
    }

    private static Notation Bracketed(Notation inner) => new Fenced(Fence.Round, inner);

    private static Fence FenceOf(Call call) =>
        call.Function switch
        {
            Function.Abs => Fence.Bars,
            Function.Ceil => Fence.Ceiling,
            Function.Floor => Fence.Floor,
            _ => Fence.Round,
        };

    /// <summary>A unit's symbol, such as mm2/mm, with its powers raised.</summary>
    private static Notation UnitOf(string symbol)
    {
        var powerAt = symbol.AsSpan().IndexOfAny("234");
        if (powerAt < 0)
        {
            return UnitLetters(symbol);
        }

        var power = Token.Number(symbol[powerAt..(powerAt + 1)]);
        var raised = new Scripted(UnitLetters(symbol[..powerAt]), null, power);
        var rest = symbol[(powerAt + 1)..];
        return rest.Length == 0 ? raised : Join(raised, UnitOf(rest));
    }

    private static Token UnitLetters(string text) =>
        new(TokenKind.Word, text, text.Replace("%", @"\%", StringComparison.Ordinal));

    private Notation Number(PrintedNumber number) =>
        number.Exponent == 0 ? Digits(number.Digits) : Join(Digits(number.Digits), TimesTenToThe(number.Exponent));

    private Token Digits(string digits)
    {
        // In TeX a bare comma is punctuation, and would have a space after it.
        var tex = digits.Replace(".", $"{{{words.Numbers.DecimalSign}}}", StringComparison.Ordinal);
        return new(TokenKind.Number, words.Numbers.InText(digits).Replace('-', '−'), tex);
    }

    private Notation ExponentOf(Power power) =>
        power.Index is { } index ? Of(index) : Digits(power.Exponent.ToString(CultureInfo.InvariantCulture));

    private Notation Of(Expr node, bool isInFraction) =>
        node switch
        {
            Step step => new Reference(step, Symbol(step.Symbol)),
            Constant constant => Number(constant.Text),
            Negation negation => Join(Token.Negative, AfterSign(negation.Operand, Binding.Product, isInFraction)),
            Binary { Operator: Operator.Add } sum => Sum(sum, Token.Plus, Binding.Sum, isInFraction),
            Binary { Operator: Operator.Subtract } sum => Sum(sum, Token.Minus, Binding.Product, isInFraction),
            Binary { Operator: Operator.Multiply } product => Product(product, isInFraction),
            Binary quotient => IsSlashed(quotient, isInFraction) ? Slashed(quotient, isInFraction) : Stacked(quotient),
            Power power => Raised(power, isInFraction),
            TimesTen scaled => Scaled(scaled, isInFraction),
            Call { Function: Function.Sqrt or Function.Cbrt } root => Root(root, isInFraction),
            Call call => Applied(call, isInFraction),
            Reinterpretation edge => Of(edge.Operand, isInFraction),
            _ => Pi,
        };

    /// <summary>An operand, in brackets where it holds together less tightly than its place needs.</summary>
    private Notation Operand(Expr operand, Binding needed, bool isInFraction)
    {
        var written = Of(operand, isInFraction);
        return BindingOf(operand, isInFraction) < needed ? Bracketed(written) : written;
    }

    /// <summary>An operand after + or −. A second sign needs brackets, and a step's symbol never does.</summary>
    private Notation AfterSign(Expr operand, Binding needed, bool isInFraction)
    {
        if (StartsWithMinus(operand))
        {
            return Operand(operand, Binding.Product, isInFraction);
        }

        return Operand(operand, operand is Step ? Binding.Sum : needed, isInFraction);
    }

    /// <summary>
    /// The first factor of a product. A slash before a product would leave it unclear what is divided.
    /// </summary>
    private Notation FirstFactor(Expr factor, bool isInFraction)
    {
        if (Bare(factor) is not Binary { Operator: Operator.Divide } quotient)
        {
            return Operand(factor, Binding.Product, isInFraction);
        }

        var hasCompoundDividend =
            BindingOf(quotient.Left, isInFraction: true) < Binding.Atom || Bare(quotient.Left) is Call;
        return hasCompoundDividend ? Stacked(quotient) : Operand(factor, Binding.Fraction, isInFraction);
    }

    private Notation Sum(Binary sum, Token sign, Binding neededOnRight, bool isInFraction) =>
        Join(Of(sum.Left, isInFraction), sign, AfterSign(sum.Right, neededOnRight, isInFraction));

    private Notation Product(Binary product, bool isInFraction)
    {
        var sign = IsNumeric(product.Right) || IsSubstituted(product) ? Token.Times : Token.ThinSpace;
        var left = FirstFactor(product.Left, isInFraction);
        return Join(left, sign, Operand(product.Right, Binding.Product, isInFraction));
    }

    private Notation Slashed(Binary quotient, bool isInFraction) =>
        Join(Operand(quotient.Left, Binding.Product, isInFraction), Token.Slash, Of(quotient.Right, isInFraction));

    private Notation Stacked(Binary quotient) =>
        new Fraction(Of(quotient.Left, isInFraction: true), Of(quotient.Right, isInFraction: true));

    private Notation Raised(Power power, bool isInFraction) =>
        new Scripted(Operand(power.Operand, Binding.Atom, isInFraction), null, ExponentOf(power));

    private Notation Scaled(TimesTen scaled, bool isInFraction)
    {
        var operand = EndsInSlash(scaled.Operand, isInFraction)
            ? Bracketed(Of(scaled.Operand, isInFraction))
            : FirstFactor(scaled.Operand, isInFraction);
        return Join(operand, TimesTenToThe(scaled.Exponent));
    }

    private Notation Root(Call root, bool isInFraction) =>
        new Radical(Of(root.Operands[0], isInFraction), IsCubic: root.Function == Function.Cbrt);

    /// <summary>A function with its arguments, such as min(a; b) or |a|.</summary>
    private Notation Applied(Call call, bool isInFraction)
    {
        List<Notation> arguments = [];
        foreach (var operand in call.Operands)
        {
            if (arguments.Count > 0)
            {
                arguments.Add(separator);
            }

            arguments.Add(Of(operand, isInFraction));
        }

        var alwaysGrows = call.Function is not (Function.Min or Function.Max);
        return Named(call, new Fenced(FenceOf(call), new Sequence([.. arguments]), alwaysGrows));
    }

    /// <summary>Puts "min" or "max" before the arguments. Other functions are known by their brackets.</summary>
    private Notation Named(Call call, Notation arguments) =>
        call.Function switch
        {
            Function.Min => Join(Token.Word(words.Find("subscripts.min")!), arguments),
            Function.Max => Join(Token.Word(words.Find("subscripts.max")!), arguments),
            _ => arguments,
        };
}
