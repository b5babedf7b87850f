namespace RcReport.Engine.Working;

/// <summary>
/// The functions and constants that formulas are written with. Every file of the engine may use them.
/// </summary>
internal static class Functions
{
    private static readonly Expr Zero = 0;

    public static Expr Pi { get; } = new PiConstant();

    /// <summary>A length that is written in a formula, such as 600 mm.</summary>
    public static Expr Mm(double number) => new Constant(number, Unit.Mm);

    /// <summary>A stress that is written in a formula, such as 1.4 MPa.</summary>
    public static Expr MPa(double number) => new Constant(number, Unit.MPa);

    /// <summary>A fraction that prints as one, such as 2/3.</summary>
    public static Expr Fraction(int numerator, int denominator) => new Binary(Operator.Divide, numerator, denominator);

    public static Expr Pow(Expr x, double exponent) => new Power(x, exponent);

    /// <summary>A pure number raised to a power that is itself a step, such as hᵏ.</summary>
    public static Expr Pow(Expr x, Step exponent) => new Power(x, exponent.Value, exponent);

    /// <summary>The square.</summary>
    public static Expr Sq(Expr x) => new Power(x, 2);

    public static Expr Sqrt(Expr x) => new Call(Function.Sqrt, [x]);

    public static Expr Cbrt(Expr x) => new Call(Function.Cbrt, [x]);

    public static Expr Abs(Expr x) => new Call(Function.Abs, [x]);

    public static Expr Ceil(Expr x) => new Call(Function.Ceil, [x]);

    public static Expr Floor(Expr x) => new Call(Function.Floor, [x]);

    public static Expr Min(params Expr[] values) => values.Length == 1 ? values[0] : new Call(Function.Min, values);

    public static Expr Max(params Expr[] values) => values.Length == 1 ? values[0] : new Call(Function.Max, values);

    /// <summary>The terms added in order; a bare zero where there are none.</summary>
    public static Expr Sum(IEnumerable<Expr> terms) => terms.Aggregate(Zero, (sum, term) => sum + term);

    /// <summary>The value, with its cap written in only where the cap governs.</summary>
    public static Expr Capped(Expr value, Expr cap) => value.Value > cap.Value ? Min(value, cap) : value;

    /// <summary>The value, with its floor written in only where the floor governs.</summary>
    public static Expr Floored(Expr value, Expr floor) => value.Value < floor.Value ? Max(value, floor) : value;

    /// <summary>The bare number of a quantity in the unit that an empirical formula expects.</summary>
    public static Expr NumberOf(Expr quantity, Unit unit) => new Reinterpretation(quantity, unit, Unit.None);

    /// <summary>Declares the unit of an empirical formula's result.</summary>
    public static Expr Empirical(Expr number, Unit unit) => new Reinterpretation(number, Unit.None, unit);

    /// <summary>
    /// The root of a stress as empirical formulas use it: the root of its number of MPa, itself in MPa.
    /// </summary>
    public static Expr Root(Expr stress) => Empirical(Sqrt(NumberOf(stress, Unit.MPa)), Unit.MPa);
}
