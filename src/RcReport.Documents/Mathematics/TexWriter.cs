using System.Collections.Concurrent;
using System.Globalization;

namespace RcReport.Documents.Mathematics;

/// <summary>Writes expressions as TeX, whole or in pieces between which a line may break.</summary>
internal sealed class TexWriter(Wording words)
{
    private const string Times = @"\,{\times}\,";

    private readonly ConcurrentDictionary<string, string> symbols = [];

    private enum Binding
    {
        Sum,
        Product,
        Fraction,
        Power,
        Atom,
    }

    public string Symbol(string name) => symbols.GetOrAdd(name, Symbols.ToTex, words);

    public string Number(PrintedNumber number) => Digits(number.Digits) + (number.Exponent == 0 ? "" : Ten(number.Exponent));

    /// <summary>A number with its unit.</summary>
    public string Value(Quantity quantity, bool isBold)
    {
        var unit = quantity.Unit.Symbol.Replace("%", @"\%", StringComparison.Ordinal).Replace("2", "^{2}", StringComparison.Ordinal).Replace("3", "^{3}", StringComparison.Ordinal).Replace("4", "^{4}", StringComparison.Ordinal);
        return $@"\math{(isBold ? "bf" : "rm")}{{{Number(quantity.Number)}{(unit.Length == 0 ? "" : @"\;" + unit)}}}";
    }

    public string Write(Expr node) => Write(node, isInFraction: false);

    /// <summary>The expression in as few pieces as each fit: broken at + and − first, then within products, quotients and brackets.</summary>
    public IEnumerable<string> Pieces(Expr node, Func<string, bool> fits)
    {
        if (Write(node) is var whole && fits(whole))
        {
            return [whole];
        }

        IEnumerable<string> Within(Expr operand, Binding least, string before = "", string after = "")
        {
            var isBracketed = BindingOf(operand, false) < least || (before.Length > 0 && StartsWithMinus(operand));
            var pieces = Pieces(operand, fits).ToList();
            var (open, close) = !isBracketed ? ("", "") : pieces.Count == 1 ? (@"\left(", @"\right)") : (@"\bigl[", @"\bigr]");
            pieces[0] = before + open + pieces[0];
            pieces[^1] += close + after;
            return pieces;
        }

        return node switch
        {
            Binary { IsSum: true } sum => [.. Pieces(sum.Left, fits), .. Within(sum.Right, sum.Operator == Operator.Add ? Binding.Sum : Binding.Product, sum.Operator == Operator.Add ? "{}+" : "{}-")],
            Binary { Operator: Operator.Multiply } product => [.. Within(product.Left, Binding.Product), .. Within(product.Right, Binding.Product, Times)],
            Binary quotient => [.. Within(quotient.Left, Binding.Power), .. Within(quotient.Right, Binding.Power, @"\,/\,")],
            TimesTen scaled => Within(scaled.Operand, scaled.Operand.Nodes().Any(part => part is Binary { Operator: Operator.Divide }) ? Binding.Atom : Binding.Product, after: Ten(scaled.Exponent)),
            Negation negation => Within(negation.Operand, Binding.Product, "-"),
            Power power => Within(power.Operand, Binding.Atom, after: Exponent(power.Exponent)),
            Call { Function: Function.Sqrt or Function.Cbrt } root => Within(root.Operands[0], Binding.Atom, after: root.Function == Function.Sqrt ? "^{1/2}" : "^{1/3}"),
            Call call => call.Operands.SelectMany((operand, i) =>
                Within(operand, Binding.Sum, i == 0 ? BracketsOf(call).Open.Replace(@"\left", @"\bigl", StringComparison.Ordinal) : "", i < call.Operands.Count - 1 ? Separator : BracketsOf(call).Close.Replace(@"\right", @"\bigr", StringComparison.Ordinal))),
            Reinterpretation edge => Pieces(edge.Operand, fits),
            _ => [whole],
        };
    }

    private string Separator => words.Numbers.Separator + @"\;";

    private static string Ten(int exponent) => FormattableString.Invariant($@"{{\times}}10^{{{exponent}}}");

    // Growing brackets would make a row taller for the sake of a root or an exponent.
    private static string Bracketed(string tex) => tex.Contains(@"\frac", StringComparison.Ordinal) ? $@"{{\left({tex}\right)}}" : $"({tex})";

    private static Expr Bare(Expr node) => node is Reinterpretation edge ? Bare(edge.Operand) : node;

    private static bool StartsWithMinus(Expr node) => Bare(node) switch
    {
        Negation or Constant { Value: < 0 } => true,
        Binary { IsSum: true } sum => StartsWithMinus(sum.Left),
        _ => false,
    };

    private static bool IsNumeric(Expr node) => Bare(node) switch
    {
        Constant => true,
        Binary { Operator: Operator.Divide } quotient => quotient.Nodes().All(part => part is not Step) || IsNumeric(quotient.Left),
        Binary { Operator: Operator.Multiply } product => IsNumeric(product.Left),
        Power or TimesTen => IsNumeric(Bare(node).Operands[0]),
        _ => false,
    };

    private static bool IsSubstituted(Expr node) => !node.Nodes().Any(part => part is Step);

    // A quotient by one number or symbol reads as well with a slash, and keeps the row low.
    private static bool IsSlashed(Binary quotient, bool isInFraction) => BindingOf(quotient.Right, true) >= Binding.Power && Bare(quotient.Right) is not Call
        && (isInFraction || quotient.Left.Nodes().All(part => part is not Binary { Operator: Operator.Divide }));

    // A power of ten straight after a divisor would read as part of it.
    private static bool EndsInSlash(Expr node, bool isInFraction) => Bare(node) is Binary { Operator: Operator.Multiply } product
        && (EndsInSlash(product.Right, isInFraction) || (Bare(product.Right) is Binary { Operator: Operator.Divide } quotient && IsSlashed(quotient, isInFraction)));

    private static Binding BindingOf(Expr node, bool isInFraction) => Bare(node) switch
    {
        Binary { IsSum: true } or Negation or Constant { Value: < 0 } => Binding.Sum,
        Binary { Operator: Operator.Divide } quotient => IsSlashed(quotient, isInFraction) ? Binding.Product : Binding.Fraction,
        Binary or TimesTen or Constant { Text.Exponent: not 0 } => Binding.Product,
        Step { Symbol: "Av_s" or "At_s" } => Binding.Sum,
        Power => Binding.Power,
        Step step when Symbols.HasSuperscript(step.Symbol) => Binding.Power,
        _ => Binding.Atom,
    };

    private static (string Open, string Close) Brackets(Function function) => function switch
    {
        Function.Abs => (@"\left|", @"\right|"),
        Function.Ceil => (@"\left\lceil ", @"\right\rceil "),
        Function.Floor => (@"\left\lfloor ", @"\right\rfloor "),
        _ => ("", ""),
    };

    private string Digits(string digits) => digits.Replace(".", $"{{{words.Numbers.DecimalSign}}}", StringComparison.Ordinal);

    private string Exponent(double exponent) => $"^{{{Digits(exponent.ToString(CultureInfo.InvariantCulture))}}}";

    private string Write(Expr node, bool isInFraction)
    {
        string Operand(Expr operand, Binding least) => BindingOf(operand, isInFraction) < least ? Bracketed(Write(operand, isInFraction)) : Write(operand, isInFraction);
        string Following(Expr operand, Binding least) => Operand(operand, StartsWithMinus(operand) ? Binding.Product : operand is Step ? Binding.Sum : least);
        string Stacked(Binary quotient) => $@"\frac{{{Write(quotient.Left, true)}}}{{{Write(quotient.Right, true)}}}";

        // A slash before a product would leave it unclear what is divided.
        string Leading(Expr factor) => Bare(factor) is not Binary { Operator: Operator.Divide } quotient ? Operand(factor, Binding.Product)
            : BindingOf(quotient.Left, true) < Binding.Atom || Bare(quotient.Left) is Call ? Stacked(quotient)
            : Operand(factor, Binding.Fraction);
        return node switch
        {
            Step step => Symbol(step.Symbol),
            Constant constant => Number(constant.Text),
            Negation negation => "-" + Following(negation.Operand, Binding.Product),
            Binary { Operator: Operator.Add } sum => $"{Write(sum.Left, isInFraction)}+{Following(sum.Right, Binding.Sum)}",
            Binary { Operator: Operator.Subtract } sum => $"{Write(sum.Left, isInFraction)}-{Following(sum.Right, Binding.Product)}",
            Binary { Operator: Operator.Multiply } product => Leading(product.Left)
                + (IsNumeric(product.Right) || IsSubstituted(product) ? Times : @"\,") + Operand(product.Right, Binding.Product),
            Binary quotient when IsSlashed(quotient, isInFraction) => $"{Operand(quotient.Left, Binding.Product)}/{Write(quotient.Right, isInFraction)}",
            Binary quotient => Stacked(quotient),
            Power power => Operand(power.Operand, Binding.Atom) + Exponent(power.Exponent),
            TimesTen scaled => (EndsInSlash(scaled.Operand, isInFraction) ? Bracketed(Write(scaled.Operand, isInFraction)) : Leading(scaled.Operand)) + Ten(scaled.Exponent),
            Call { Function: Function.Sqrt } root => $@"\sqrt{{{Write(root.Operands[0], isInFraction)}}}",
            Call { Function: Function.Cbrt } root => $@"\sqrt[3]{{{Write(root.Operands[0], isInFraction)}}}",
            Call { Function: Function.Min or Function.Max } call => NameOf(call) + Bracketed(string.Join(Separator, call.Operands.Select(operand => Write(operand, isInFraction)))),
            Call call => BracketsOf(call).Open + string.Join(Separator, call.Operands.Select(operand => Write(operand, isInFraction))) + BracketsOf(call).Close,
            Reinterpretation edge => Write(edge.Operand, isInFraction),
            _ => @"\pi ",
        };
    }

    private string NameOf(Call call) => $@"\mathrm{{{words.Find(call.Function == Function.Min ? "subscripts.min" : "subscripts.max")}}}";

    private (string Open, string Close) BracketsOf(Call call) => call.Function is Function.Min or Function.Max ? (NameOf(call) + @"\left(", @"\right)") : Brackets(call.Function);
}
