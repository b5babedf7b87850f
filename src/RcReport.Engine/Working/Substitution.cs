namespace RcReport.Engine.Working;

/// <summary>
/// Puts printed numbers into a formula, with the powers of ten that their units call for and as many
/// digits as a pocket calculator needs to reach the printed result.
/// </summary>
internal sealed class Substitution
{
    /// <summary>The share by which the line, worked from its printed numbers, may miss the printed result.</summary>
    private const double RelativeTolerance = 0.001;

    /// <summary>The same, for a result of zero.</summary>
    private const double AbsoluteTolerance = 1e-9;

    private readonly Numbers numbers;
    private readonly int digits;

    private Substitution(Numbers numbers, int digits)
    {
        this.numbers = numbers;
        this.digits = digits;
    }

    /// <summary>The units in which the numbers of one line are written.</summary>
    private enum Numbers
    {
        /// <summary>Each in the unit of its own step.</summary>
        AsPrinted,
        KilonewtonsAndMetres,
        NewtonsAndMillimetres,
    }

    /// <summary>
    /// The formula with numbers in place of its symbols, which comes to the result in the given unit.
    /// </summary>
    public static Expr Of(Expr formula, Unit unit, PrintedNumber result)
    {
        var (numbers, exponent) = ChooseUnits(formula, unit);
        var target = result.Value;
        var tolerance = Math.Max(RelativeTolerance * Math.Abs(target), AbsoluteTolerance);
        for (var digits = PrintedNumber.UsualDigits; ; digits++)
        {
            var rewritten = new Substitution(numbers, digits).Rewrite(formula);
            var line = WithFactor(rewritten, exponent - unit.Exponent);
            if (Math.Abs(line.Value - target) <= tolerance || digits == PrintedNumber.AllDigits)
            {
                return line;
            }
        }
    }

    /// <summary>
    /// The units to write the numbers in, and the unit of the result that they give, as a power of ten.
    /// The fewer powers of ten, the easier the line is to follow.
    /// </summary>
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

        if (asPrinted is int exponent && exponent >= 0 && (exponent < unit.Exponent || unit == Unit.Percent))
        {
            return (Numbers.AsPrinted, exponent);
        }

        return (Numbers.NewtonsAndMillimetres, 0);
    }

    /// <summary>
    /// The unit, as a power of ten, that results from numbers as printed; null where a sum would mix units.
    /// </summary>
    private static int? ExponentAsPrinted(Expr node)
    {
        switch (node)
        {
            case Step step:
                return step.Unit.Exponent;
            case Constant constant:
                return constant.Unit.Exponent;
            case PiConstant:
                return 0;
            case Reinterpretation edge:
                return edge.To.Exponent;
            case Binary { Operator: Operator.Multiply } product:
                return ExponentAsPrinted(product.Left) + ExponentAsPrinted(product.Right);
            case Binary { Operator: Operator.Divide } quotient:
                return ExponentAsPrinted(quotient.Left) - ExponentAsPrinted(quotient.Right);
            case Power power:
                return IfWhole(ExponentAsPrinted(power.Operand) * power.Exponent);
            case Call { Function: Function.Sqrt } root:
                return IfWhole(ExponentAsPrinted(root.Operands[0]) / 2.0);
            case Call { Function: Function.Cbrt } root:
                return IfWhole(ExponentAsPrinted(root.Operands[0]) / 3.0);
            case Call { Function: Function.Ceil or Function.Floor } rounding:
                return ExponentAsPrinted(rounding.Operands[0]) == 0 ? 0 : null;
            default:
                return SharedExponent(node.Operands);
        }
    }

    /// <summary>The power of ten that all the terms print in; null where they differ.</summary>
    private static int? SharedExponent(IEnumerable<Expr> terms)
    {
        var exponents = terms.Where(term => !term.IsZero).Select(ExponentAsPrinted).Distinct().ToList();
        return exponents.Count == 1 ? exponents[0] : null;
    }

    private static int? IfWhole(double? number) =>
        number is double value && value == Math.Round(value) ? (int)value : null;

    /// <summary>The power of ten, against N and mm, of the unit that is made of kN and m.</summary>
    private static int ExponentInMetres(Dimension dimension) => 3 * (dimension.Force + dimension.Length);

    private static bool IsInMetres(Unit unit) => unit.Exponent == ExponentInMetres(unit.Dimension);

    private static bool IsGeometric(Unit unit) => unit.Dimension is { Force: 0, Mass: 0 };

    /// <summary>An engineer would work the formula in kN and m, moving only the point of a length in mm.</summary>
    private static bool SuitsMetres(Expr formula, Unit unit)
    {
        if (!IsInMetres(unit))
        {
            return false;
        }

        var nodes = formula.Nodes().ToList();
        if (nodes.Exists(IsTiedToItsUnit))
        {
            return false;
        }

        var operandUnits = nodes.OfType<Step>().Select(step => step.Unit).ToList();
        var allConvertSimply = operandUnits.TrueForAll(one =>
            IsInMetres(one) || (IsGeometric(one) && one != Unit.PerMm)
        );
        var resultIsInMetres = unit == Unit.M || unit == Unit.M2 || unit == Unit.M3;
        var anOperandIsInMetres = operandUnits.Exists(one => IsInMetres(one) && one.Dimension.Length != 0);
        return allConvertSimply && (resultIsInMetres || anOperandIsInMetres);
    }

    /// <summary>An empirical term, or a constant such as "600 mm", must keep the unit that it is written in.</summary>
    private static bool IsTiedToItsUnit(Expr node) =>
        node is Reinterpretation || (node is Constant && node.Dimension != Dimension.None);

    private static Expr WithFactor(Expr line, int exponent) => exponent == 0 ? line : new TimesTen(line, exponent);

    private static Power Raised(Expr number, Expr index) => new(number, index.Value, index);

    private static Expr Number(PrintedNumber printed, int exponent = 0)
    {
        var mantissa = new PrintedConstant(new PrintedNumber(printed.Digits));
        return mantissa.Value == 0 ? mantissa : WithFactor(mantissa, printed.Exponent + exponent);
    }

    /// <summary>The same tree with a printed number in place of each step and constant.</summary>
    private Expr Rewrite(Expr node) =>
        node switch
        {
            Step step => Operand(step, ExponentFor(step.Unit)),
            Constant constant => Number(constant.Text, ShiftOf(constant.Unit)),
            Negation negation => new Negation(Rewrite(negation.Operand)),
            Binary binary => new Binary(binary.Operator, Rewrite(binary.Left), Rewrite(binary.Right)),
            Power { Index: { } index } power => Raised(Rewrite(power.Operand), Rewrite(index)),
            Power power => new Power(Rewrite(power.Operand), power.Exponent),
            Call call => new Call(call.Function, [.. call.Operands.Select(Rewrite)]),
            Reinterpretation edge => WithFactor(InUnit(edge.Operand, edge.From), ShiftOf(edge.To)),
            _ => node,
        };

    /// <summary>The node as a number in the unit that an empirical formula expects.</summary>
    private Expr InUnit(Expr node, Unit unit)
    {
        if (node is Step step)
        {
            return Operand(step, unit.Exponent);
        }

        var inNewtonsAndMillimetres = new Substitution(Numbers.NewtonsAndMillimetres, digits).Rewrite(node);
        return WithFactor(inNewtonsAndMillimetres, -unit.Exponent);
    }

    /// <summary>
    /// The unit, as a power of ten, in which this line writes a value whose own unit is the given one.
    /// </summary>
    private int ExponentFor(Unit unit) =>
        numbers switch
        {
            Numbers.AsPrinted => unit.Exponent,
            Numbers.KilonewtonsAndMetres => ExponentInMetres(unit.Dimension),
            _ => 0,
        };

    /// <summary>The power of ten that brings a number from its own unit to that of this line.</summary>
    private int ShiftOf(Unit unit) => unit.Exponent - ExponentFor(unit);

    /// <summary>Engineers move the point in a length (6 m is 6000) but keep a force's digits (150 × 10⁶).</summary>
    private Expr Operand(Step step, int exponent)
    {
        var printed = step.Print(digits);
        var shift = step.Unit.Exponent - exponent;
        if (shift != 0 && IsGeometric(step.Unit))
        {
            return Number(PrintedNumber.Exact(printed.Value * Math.Pow(10, shift)));
        }

        return Number(printed, shift);
    }
}
