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
    /// <summary>An expression without the changes of unit round it, which are not written.</summary>
    public static Expr Bare(Expr node) => node is Reinterpretation edge ? Bare(edge.Operand) : node;

    public static bool StartsWithMinus(Expr node) =>
        Bare(node) switch
        {
            Negation or Constant { Value: < 0 } => true,
            Binary { IsSum: true } sum => StartsWithMinus(sum.Left),
            _ => false,
        };

    /// <summary>Whether it starts with a number, so that a factor before it needs a multiplication sign.</summary>
    public static bool IsNumeric(Expr node) =>
        Bare(node) switch
        {
            Constant => true,
            Binary { Operator: Operator.Divide } quotient => IsSubstituted(quotient) || IsNumeric(quotient.Left),
            Binary { Operator: Operator.Multiply } product => IsNumeric(product.Left),
            Power or TimesTen => IsNumeric(Bare(node).Operands[0]),
            _ => false,
        };

    /// <summary>Whether it holds only numbers, and no step's symbol.</summary>
    public static bool IsSubstituted(Expr node) => !node.Nodes().Any(part => part is Step);

    public static bool HasQuotient(Expr node) => node.Nodes().Any(part => part is Binary { Operator: Operator.Divide });

    /// <summary>A quotient by one number or symbol reads as well with a slash, and keeps the row low.</summary>
    public static bool IsSlashed(Binary quotient, bool isInFraction)
    {
        var hasSimpleDivisor =
            BindingOf(quotient.Right, isInFraction: true) >= Binding.Power && Bare(quotient.Right) is not Call;
        return hasSimpleDivisor && (isInFraction || !HasQuotient(quotient.Left));
    }

    /// <summary>Whether a product ends in a divisor: a power of ten straight after would read as part of it.</summary>
    public static bool EndsInSlash(Expr node, bool isInFraction)
    {
        if (Bare(node) is not Binary { Operator: Operator.Multiply } product)
        {
            return false;
        }

        if (Bare(product.Right) is Binary { Operator: Operator.Divide } quotient)
        {
            return IsSlashed(quotient, isInFraction);
        }

        return EndsInSlash(product.Right, isInFraction);
    }

    /// <summary>How tightly an expression holds together. One that is looser than its place needs brackets.</summary>
    public static Binding BindingOf(Expr node, bool isInFraction) =>
        Bare(node) switch
        {
            Binary { IsSum: true } or Negation or Constant { Value: < 0 } => Binding.Sum,
            Binary { Operator: Operator.Divide } quotient => IsSlashed(quotient, isInFraction)
                ? Binding.Product
                : Binding.Fraction,
            Binary or TimesTen or Constant { Text.Exponent: not 0 } => Binding.Product,
            // These symbols are themselves written as quotients.
            Step { Symbol: "Av_s" or "At_s" } => Binding.Sum,
            Power => Binding.Power,
            Step step when Symbols.HasSuperscript(step.Symbol) => Binding.Power,
            _ => Binding.Atom,
        };
}
