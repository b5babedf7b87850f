namespace RcReport.Engine.Working;

/// <summary>Writes an expression as plain arithmetic, as in the exported results.</summary>
internal static class PlainFormula
{
    // How tightly each form binds. An operand that binds less tightly than its position needs is put in brackets.
    private const int SumLevel = 1;
    private const int ProductLevel = 2;
    private const int PowerLevel = 3;
    private const int AtomLevel = 4;

    public static string Write(Expr node) =>
        node switch
        {
            Step step => step.Symbol,
            Constant constant => WriteNumber(constant.Text),
            Negation negation => "-" + AfterSign(negation.Operand, ProductLevel),
            Binary binary => WriteBinary(binary.Left, binary.Operator, binary.Right),
            Power { Index: { } index } power => $"{Operand(power.Operand, AtomLevel)}^{Operand(index, AtomLevel)}",
            Power power => FormattableString.Invariant($"{Operand(power.Operand, AtomLevel)}^{power.Exponent}"),
            TimesTen scaled => $"{Operand(scaled.Operand, ProductLevel)}*{PowerOfTen(scaled.Exponent)}",
            Call call => WriteCall(call),
            Reinterpretation edge => Write(edge.Operand),
            _ => "pi",
        };

    private static string WriteNumber(PrintedNumber number) =>
        number.Exponent == 0 ? number.Digits : $"({number.Digits}*{PowerOfTen(number.Exponent)})";

    private static string WriteBinary(Expr left, Operator op, Expr right) =>
        op switch
        {
            Operator.Add => $"{Write(left)} + {AfterSign(right, SumLevel)}",
            Operator.Subtract => $"{Write(left)} - {AfterSign(right, ProductLevel)}",
            Operator.Multiply => $"{Operand(left, ProductLevel)}*{Operand(right, ProductLevel)}",
            _ => $"{Operand(left, ProductLevel)}/{Operand(right, PowerLevel)}",
        };

    private static string WriteCall(Call call)
    {
        var name = call.Function.ToString().ToLowerInvariant();
        var arguments = string.Join(", ", call.Operands.Select(Write));
        return $"{name}({arguments})";
    }

    private static string PowerOfTen(int exponent) =>
        exponent < 0 ? FormattableString.Invariant($"10^({exponent})") : FormattableString.Invariant($"10^{exponent}");

    private static string Operand(Expr node, int minimumLevel) =>
        Level(node) < minimumLevel ? $"({Write(node)})" : Write(node);

    /// <summary>An operand that follows a plus or a minus. Two signs never meet: a + (-b).</summary>
    private static string AfterSign(Expr node, int minimumLevel)
    {
        var text = Operand(node, minimumLevel);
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
