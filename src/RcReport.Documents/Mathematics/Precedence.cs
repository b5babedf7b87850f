namespace RcReport.Documents.Mathematics;

/// <summary>How tightly something holds together as it is written, from loosest to tightest.</summary>
internal enum Binding
{
    Sum,
    Product,
    Fraction,
    Power,
    Atom,
}

/// <summary>What decides where an expression needs brackets, a slash or a multiplication sign.</summary>
internal static class Precedence
{
    public static Expr Bare(Expr node) => node is Reinterpretation edge ? Bare(edge.Operand) : node;

    public static bool StartsWithMinus(Expr node) =>
        Bare(node) switch
        {
            Negation or Constant { Value: < 0 } => true,
            Binary { IsSum: true } sum => StartsWithMinus(sum.Left),
            _ => false,
        };

    public static bool IsNumeric(Expr node) =>
        Bare(node) switch
        {
            Constant => true,
            Binary { Operator: Operator.Divide } quotient => quotient.Nodes().All(part => part is not Step)
                || IsNumeric(quotient.Left),
            Binary { Operator: Operator.Multiply } product => IsNumeric(product.Left),
            Power or TimesTen => IsNumeric(Bare(node).Operands[0]),
            _ => false,
        };

    public static bool IsSubstituted(Expr node) => !node.Nodes().Any(part => part is Step);

    // A quotient by one number or symbol reads as well with a slash, and keeps the row low.
    public static bool IsSlashed(Binary quotient, bool isInFraction) =>
        BindingOf(quotient.Right, true) >= Binding.Power
        && Bare(quotient.Right) is not Call
        && (isInFraction || quotient.Left.Nodes().All(part => part is not Binary { Operator: Operator.Divide }));

    // A power of ten straight after a divisor would read as part of it.
    public static bool EndsInSlash(Expr node, bool isInFraction) =>
        Bare(node) is Binary { Operator: Operator.Multiply } product
        && (
            EndsInSlash(product.Right, isInFraction)
            || (
                Bare(product.Right) is Binary { Operator: Operator.Divide } quotient
                && IsSlashed(quotient, isInFraction)
            )
        );

    public static Binding BindingOf(Expr node, bool isInFraction) =>
        Bare(node) switch
        {
            Binary { IsSum: true } or Negation or Constant { Value: < 0 } => Binding.Sum,
            Binary { Operator: Operator.Divide } quotient => IsSlashed(quotient, isInFraction)
                ? Binding.Product
                : Binding.Fraction,
            Binary or TimesTen or Constant { Text.Exponent: not 0 } => Binding.Product,
            Step { Symbol: "Av_s" or "At_s" } => Binding.Sum,
            Power => Binding.Power,
            Step step when Symbols.HasSuperscript(step.Symbol) => Binding.Power,
            _ => Binding.Atom,
        };
}
