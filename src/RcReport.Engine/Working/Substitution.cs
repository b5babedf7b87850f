namespace RcReport.Engine.Working;

/// <summary>
/// Puts printed numbers into a formula, with the powers of ten that their units call for and as many
/// digits as a pocket calculator needs to reach the printed result.
/// </summary>
internal sealed class Substitution
{
    private const double Tolerance = 0.001;

    private readonly Numbers numbers;
    private readonly int digits;

    private Substitution(Numbers numbers, int digits) => (this.numbers, this.digits) = (numbers, digits);

    private enum Numbers
    {
        AsPrinted,
        KilonewtonsAndMetres,
        NewtonsAndMillimetres,
    }

    public static Expr Of(Expr formula, Unit unit, PrintedNumber result)
    {
        var (numbers, exponent) = ChooseUnits(formula, unit);
        var target = result.Value;
        for (var digits = PrintedNumber.UsualDigits; ; digits++)
        {
            var line = WithFactor(new Substitution(numbers, digits).Rewrite(formula), exponent - unit.Exponent);
            if (
                Math.Abs(line.Value - target) <= Math.Max(Tolerance * Math.Abs(target), 1e-9)
                || digits == PrintedNumber.AllDigits
            )
            {
                return line;
            }
        }
    }

    // The fewer powers of ten, the easier the line is to follow.
    private static (Numbers Numbers, int Exponent) ChooseUnits(Expr formula, Unit unit)
    {
        var asPrinted = ExponentAsPrinted(formula);
        if (asPrinted == unit.Exponent)
        {
            return (Numbers.AsPrinted, unit.Exponent);
        }

        if (SuitsMetres(formula, unit))
        {
            return (Numbers.KilonewtonsAndMetres, unit.Exponent);
        }

        return asPrinted is { } exponent && exponent >= 0 && (exponent < unit.Exponent || unit == Unit.Percent)
            ? (Numbers.AsPrinted, exponent)
            : (Numbers.NewtonsAndMillimetres, 0);
    }

    /// <summary>The unit, as a power of ten, that results from numbers as printed; null where a sum would mix units.</summary>
    private static int? ExponentAsPrinted(Expr node) =>
        node switch
        {
            Step step => step.Unit.Exponent,
            Constant constant => constant.Unit.Exponent,
            Reinterpretation edge => edge.To.Exponent,
            Binary { Operator: Operator.Multiply } product => ExponentAsPrinted(product.Left)
                + ExponentAsPrinted(product.Right),
            Binary { Operator: Operator.Divide } quotient => ExponentAsPrinted(quotient.Left)
                - ExponentAsPrinted(quotient.Right),
            Power power => Whole(ExponentAsPrinted(power.Operand) * power.Exponent),
            Call { Function: Function.Sqrt } root => Whole(ExponentAsPrinted(root.Operands[0]) / 2.0),
            Call { Function: Function.Cbrt } root => Whole(ExponentAsPrinted(root.Operands[0]) / 3.0),
            Call { Function: Function.Ceil or Function.Floor } rounding => ExponentAsPrinted(rounding.Operands[0]) == 0
                ? 0
                : null,
            PiConstant => 0,
            _ => node.Operands.Where(term => !term.IsZero).Select(ExponentAsPrinted).Distinct().ToList() is [var shared]
                ? shared
                : null,
        };

    private static int? Whole(double? number) => number is { } value && value == Math.Round(value) ? (int)value : null;

    private static int MetricExponent(Dimension dimension) => 3 * (dimension.Force + dimension.Length);

    private static bool IsMetric(Unit unit) => unit.Exponent == MetricExponent(unit.Dimension);

    private static bool IsGeometric(Unit unit) => unit.Dimension is { Force: 0, Mass: 0 };

    private static bool SuitsMetres(Expr formula, Unit unit)
    {
        var nodes = formula.Nodes().ToList();
        var units = nodes.OfType<Step>().Select(step => step.Unit).ToList();
        return IsMetric(unit)
            && !nodes.Exists(node => node is Reinterpretation || (node is Constant && node.Dimension != Dimension.None))
            && units.TrueForAll(operand => IsMetric(operand) || (IsGeometric(operand) && operand != Unit.PerMm))
            && (
                unit == Unit.M
                || unit == Unit.M2
                || unit == Unit.M3
                || units.Exists(operand => IsMetric(operand) && operand.Dimension.Length != 0)
            );
    }

    private static Expr WithFactor(Expr line, int exponent) => exponent == 0 ? line : new TimesTen(line, exponent);

    private static Expr Number(PrintedNumber printed, int exponent = 0)
    {
        var mantissa = new PrintedConstant(new(printed.Digits));
        return WithFactor(mantissa, mantissa.Value == 0 ? 0 : printed.Exponent + exponent);
    }

    private Expr Rewrite(Expr node) =>
        node switch
        {
            Step step => Operand(step, ExponentFor(step.Unit)),
            Constant constant => Number(constant.Text, constant.Unit.Exponent - ExponentFor(constant.Unit)),
            Negation negation => new Negation(Rewrite(negation.Operand)),
            Binary binary => new Binary(binary.Operator, Rewrite(binary.Left), Rewrite(binary.Right)),
            Power power => new Power(Rewrite(power.Operand), power.Exponent),
            Call call => new Call(call.Function, [.. call.Operands.Select(Rewrite)]),
            Reinterpretation edge => WithFactor(
                InUnit(edge.Operand, edge.From),
                edge.To.Exponent - ExponentFor(edge.To)
            ),
            _ => node,
        };

    private Expr InUnit(Expr node, Unit unit) =>
        node is Step step
            ? Operand(step, unit.Exponent)
            : WithFactor(new Substitution(Numbers.NewtonsAndMillimetres, digits).Rewrite(node), -unit.Exponent);

    private int ExponentFor(Unit unit) =>
        numbers switch
        {
            Numbers.AsPrinted => unit.Exponent,
            Numbers.KilonewtonsAndMetres => MetricExponent(unit.Dimension),
            _ => 0,
        };

    // Engineers move the point in a length (6 m is 6000) but keep a force's digits (150 × 10⁶).
    private Expr Operand(Step step, int exponent)
    {
        var printed = step.Print(digits);
        var shift = step.Unit.Exponent - exponent;
        return shift != 0 && IsGeometric(step.Unit)
            ? Number(PrintedNumber.Exact(printed.Value * Math.Pow(10, shift)))
            : Number(printed, shift);
    }
}
