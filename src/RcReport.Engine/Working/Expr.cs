namespace RcReport.Engine.Working;

/// <summary>
/// An expression whose value and dimension are worked out as it is built. The same tree is printed,
/// so the formula on the sheet is the formula that was computed.
/// </summary>
internal abstract class Expr(double value, Dimension dimension)
{
    /// <summary>In N, mm and kg.</summary>
    public double Value { get; } = value;

    public Dimension Dimension { get; } = dimension;

    public virtual IReadOnlyList<Expr> Operands => [];

    /// <summary>A bare zero, which fits any dimension.</summary>
    public bool IsZero => Value == 0 && this is Constant;

    public static implicit operator Expr(double number) => new Constant(number, Unit.None);

    public static Expr operator +(Expr a, Expr b) =>
        b.IsZero ? a
        : a.IsZero ? b
        : b is Negation negated ? a - negated.Operand
        : new Binary(Operator.Add, a, b);

    public static Expr operator -(Expr a, Expr b) =>
        b.IsZero ? a
        : a.IsZero ? -b
        : b is Negation negated ? a + negated.Operand
        : new Binary(Operator.Subtract, a, b);

    public static Expr operator *(Expr a, Expr b) =>
        a.IsOne ? b
        : b.IsOne ? a
        : new Binary(Operator.Multiply, a, b);

    public static Expr operator /(Expr a, Expr b) => b.IsOne ? a : new Binary(Operator.Divide, a, b);

    public static Expr operator -(Expr a) =>
        a.IsZero ? a
        : a is Negation negated ? negated.Operand
        : new Negation(a);

    /// <summary>Its value, were its operands to have these values.</summary>
    public virtual double Apply(double[] values) => Value;

    /// <summary>This node and all beneath it, stopping at steps.</summary>
    public IEnumerable<Expr> Nodes() => AddNodes([]);

    /// <summary>The dimension that two terms of a sum or a comparison share.</summary>
    public static Dimension Shared(Expr a, Expr b) =>
        a.IsZero ? b.Dimension
        : b.IsZero || a.Dimension == b.Dimension ? a.Dimension
        : throw new InvalidOperationException(
            $"Dimensions differ: {PlainFormula.Write(a)} and {PlainFormula.Write(b)}."
        );

    private List<Expr> AddNodes(List<Expr> nodes)
    {
        nodes.Add(this);
        var operands = Operands;
        for (var i = 0; i < operands.Count; i++)
        {
            operands[i].AddNodes(nodes);
        }

        return nodes;
    }

    private bool IsOne => Value == 1 && this is Constant and not PrintedConstant && Dimension == Dimension.None;
}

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

internal sealed class PiConstant() : Expr(Math.PI, Dimension.None);

internal sealed class Negation(Expr operand) : Expr(-operand.Value, operand.Dimension)
{
    public Expr Operand { get; } = operand;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override double Apply(double[] values) => -values[0];
}

internal enum Operator
{
    Add,
    Subtract,
    Multiply,
    Divide,
}

internal sealed class Binary(Operator op, Expr left, Expr right)
    : Expr(Calculate(op, left.Value, right.Value), DimensionOf(op, left, right))
{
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
    private static double Add(double a, double b) => Math.Abs(a + b) < 1e-12 * Math.Abs(a) ? 0 : a + b;

    private static Dimension DimensionOf(Operator op, Expr a, Expr b) =>
        op switch
        {
            Operator.Multiply => a.Dimension * b.Dimension,
            Operator.Divide => a.Dimension / b.Dimension,
            _ => Shared(a, b),
        };
}

internal sealed class Power(Expr operand, double exponent)
    : Expr(Math.Pow(operand.Value, exponent), operand.Dimension.Raised(exponent))
{
    public Expr Operand { get; } = operand;

    public double Exponent { get; } = exponent;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override double Apply(double[] values) => Math.Pow(values[0], Exponent);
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

internal sealed class Call(Function function, Expr[] arguments)
    : Expr(Calculate(function, arguments), DimensionOf(function, arguments))
{
    public Function Function { get; } = function;

    public override IReadOnlyList<Expr> Operands => arguments;

    public override double Apply(double[] values) =>
        Calculate(Function, Array.ConvertAll(values, value => (Expr)value));

    private static double Calculate(Function function, Expr[] arguments)
    {
        var value = arguments[0].Value;
        for (var i = 1; i < arguments.Length; i++)
        {
            value =
                function == Function.Min ? Math.Min(value, arguments[i].Value) : Math.Max(value, arguments[i].Value);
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

/// <summary>The edge of an empirical formula: the operand's number in one unit, taken as a number in another. It prints as its operand.</summary>
internal sealed class Reinterpretation(Expr operand, Unit from, Unit to)
    : Expr(Convert(operand, from, to), to.Dimension)
{
    public Expr Operand { get; } = operand;

    public Unit From { get; } = from;

    public Unit To { get; } = to;

    public override IReadOnlyList<Expr> Operands => [Operand];

    public override double Apply(double[] values) => values[0] / From.Scale * To.Scale;

    private static double Convert(Expr operand, Unit from, Unit to) =>
        operand.Dimension == from.Dimension
            ? operand.Value / from.Scale * to.Scale
            : throw new InvalidOperationException($"{PlainFormula.Write(operand)} cannot be taken in '{from.Symbol}'.");
}
