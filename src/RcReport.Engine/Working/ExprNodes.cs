namespace RcReport.Engine.Working;

/// <summary>A number written in a formula, such as 0.85 or the 600 of "600 mm".</summary>
internal class Constant(double number, Unit unit) : Expr(number * unit.Scale, unit.Dimension)
{
    public Unit Unit { get; } = unit;

    public virtual PrintedNumber Text => PrintedNumber.Exact(number);
}

/// <summary>A number that stands for a step in a substitution.</summary>
internal sealed class PrintedConstant(PrintedNumber printed) : Constant(printed.Value, Unit.None)
{
    public override PrintedNumber Text => printed;
}

/// <summary>The number π, which prints as its letter.</summary>
internal sealed class PiConstant() : Expr(Math.PI, Dimension.None);

/// <summary>An expression with a minus sign before it.</summary>
internal sealed class Negation(Expr operand) : Expr(-operand.Value, operand.Dimension)
{
    public Expr Operand { get; } = operand;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override double Apply(double[] values) => -values[0];
}

/// <summary>The four operations of arithmetic.</summary>
internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
}

/// <summary>Two expressions joined by an operator, such as b·h.</summary>
internal sealed class Binary(Operator op, Expr left, Expr right)
    : Expr(Calculate(op, left.Value, right.Value), DimensionOf(op, left, right))
{
    /// <summary>A sum below this share of its first term is floating-point error, and counts as zero.</summary>
    private const double Cancellation = 1e-12;

    public Operator Operator { get; } = op;

    public Expr Left { get; } = left;

    public Expr Right { get; } = right;

    public bool IsSum => Operator is Operator.Add or Operator.Subtract;

    public override IReadOnlyList<Expr> Operands => [Left, Right];

    public override double Apply(double[] values) => Calculate(Operator, values[0], values[1]);

    private static double Calculate(Operator op, double a, double b) =>
        op switch
        {
            Operator.Add => Add(a, b),
            Operator.Subtract => Add(a, -b),
            Operator.Multiply => a * b,
            _ => a / b,
        };

    // Terms that cancel leave floating-point dust, which would print as 3e-14.
    private static double Add(double a, double b) => Math.Abs(a + b) < Cancellation * Math.Abs(a) ? 0 : a + b;

    private static Dimension DimensionOf(Operator op, Expr a, Expr b) =>
        op switch
        {
            Operator.Multiply => a.Dimension * b.Dimension,
            Operator.Divide => a.Dimension / b.Dimension,
            _ => Shared(a, b),
        };
}

/// <summary>An expression raised to a power, such as h³.</summary>
internal sealed class Power(Expr operand, double exponent, Expr? index = null)
    : Expr(Math.Pow(operand.Value, exponent), operand.Dimension.Raised(exponent))
{
    public Expr Operand { get; } = operand;

    public double Exponent { get; } = exponent;

    /// <summary>What is written as the exponent, where that is not a fixed number.</summary>
    public Expr? Index { get; } = index;

    public override IReadOnlyList<Expr> Operands => Index is null ? [Operand] : [Operand, Index];

    public override double Apply(double[] values) => Math.Pow(values[0], Index is null ? Exponent : values[1]);
}

/// <summary>A change of unit written out in a substitution: the operand times a power of ten.</summary>
internal sealed class TimesTen(Expr operand, int exponent)
    : Expr(operand.Value * Math.Pow(10, exponent), operand.Dimension)
{
    public Expr Operand { get; } = operand;

    public int Exponent { get; } = exponent;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override double Apply(double[] values) => values[0] * Math.Pow(10, Exponent);
}

/// <summary>
/// The functions that a formula may call. Their names, in lower case, are printed in exported formulas.
/// </summary>
internal enum Function
{
    Sqrt,
    Cbrt,
    Min,
    Max,
    Abs,
    Ceil,
    Floor,
}

/// <summary>A function of one or more expressions, such as min(a, b).</summary>
internal sealed class Call(Function function, Expr[] arguments)
    : Expr(Calculate(function, arguments), DimensionOf(function, arguments))
{
    public Function Function { get; } = function;

    public override IReadOnlyList<Expr> Operands => arguments;

    public override double Apply(double[] values) =>
        Calculate(Function, Array.ConvertAll(values, value => (Expr)value));

    private static double Calculate(Function function, Expr[] arguments)
    {
        // Only Min and Max take more than one argument.
        var value = arguments[0].Value;
        for (var i = 1; i < arguments.Length; i++)
        {
            var next = arguments[i].Value;
            value = function == Function.Min ? Math.Min(value, next) : Math.Max(value, next);
        }

        return function switch
        {
            Function.Sqrt => Math.Sqrt(value),
            Function.Cbrt => Math.Cbrt(value),
            Function.Abs => Math.Abs(value),
            Function.Ceil => Math.Ceiling(value),
            Function.Floor => Math.Floor(value),
            _ => value,
        };
    }

    private static Dimension DimensionOf(Function function, Expr[] arguments)
    {
        // Shared throws unless all the arguments have one dimension, and what is rounded has none.
        var first = arguments[0].IsZero ? arguments[^1] : arguments[0];
        foreach (var argument in arguments)
        {
            Shared(first, argument);
        }

        return function switch
        {
            Function.Sqrt => first.Dimension.Raised(0.5),
            Function.Cbrt => first.Dimension.Raised(1.0 / 3),
            Function.Ceil or Function.Floor => Shared(first, 1),
            _ => first.Dimension,
        };
    }
}

/// <summary>
/// The edge of an empirical formula: the operand's number in one unit, taken as a number in another. It prints as its
/// operand.
/// </summary>
internal sealed class Reinterpretation(Expr operand, Unit from, Unit to)
    : Expr(Convert(operand, from, to), to.Dimension)
{
    public Expr Operand { get; } = operand;

    public Unit From { get; } = from;

    public Unit To { get; } = to;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override double Apply(double[] values) => values[0] / From.Scale * To.Scale;

    private static double Convert(Expr operand, Unit from, Unit to)
    {
        if (operand.Dimension != from.Dimension)
        {
            throw new InvalidOperationException($"{PlainFormula.Write(operand)} cannot be taken in '{from.Symbol}'.");
        }

        return operand.Value / from.Scale * to.Scale;
    }
}
