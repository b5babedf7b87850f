using System.Globalization;

namespace RcReport.Engine.Working;

/// <summary>Writes an expression as plain arithmetic, as in the exported results.</summary>
internal static class PlainFormula
{
    private const int SumLevel = 1;
    private const int ProductLevel = 2;
    private const int PowerLevel = 3;
    private const int AtomLevel = 4;

    public static string Write(Expr node) =>
        node switch
        {
            Step step => step.Symbol,
            Constant constant => constant.Text.Exponent == 0
                ? constant.Text.Digits
                : $"({constant.Text.Digits}*{Ten(constant.Text.Exponent)})",
            Negation negation => "-" + Following(negation.Operand, ProductLevel),
            Binary { Operator: Operator.Add } sum => $"{Write(sum.Left)} + {Following(sum.Right, SumLevel)}",
            Binary { Operator: Operator.Subtract } sum => $"{Write(sum.Left)} - {Following(sum.Right, ProductLevel)}",
            Binary { Operator: Operator.Multiply } product =>
                $"{Operand(product.Left, ProductLevel)}*{Operand(product.Right, ProductLevel)}",
            Binary quotient => $"{Operand(quotient.Left, ProductLevel)}/{Operand(quotient.Right, PowerLevel)}",
            Power power =>
                $"{Operand(power.Operand, AtomLevel)}^{power.Exponent.ToString(CultureInfo.InvariantCulture)}",
            TimesTen scaled => $"{Operand(scaled.Operand, ProductLevel)}*{Ten(scaled.Exponent)}",
            Call call =>
                $"{call.Function.ToString().ToLowerInvariant()}({string.Join(", ", call.Operands.Select(Write))})",
            Reinterpretation edge => Write(edge.Operand),
            _ => "pi",
        };

    private static string Ten(int exponent) =>
        exponent < 0 ? FormattableString.Invariant($"10^({exponent})") : FormattableString.Invariant($"10^{exponent}");

    private static string Operand(Expr node, int least) => Level(node) < least ? $"({Write(node)})" : Write(node);

    // Two signs never meet: a + (-b).
    private static string Following(Expr node, int least)
    {
        var text = Operand(node, least);
        return text.StartsWith('-') ? $"({text})" : text;
    }

    private static int Level(Expr node) =>
        node switch
        {
            Binary { IsSum: true } or Negation or Constant { Value: < 0 } => SumLevel,
            Binary or TimesTen => ProductLevel,
            Power => PowerLevel,
            Reinterpretation edge => Level(edge.Operand),
            _ => AtomLevel,
        };
}
