using System.Globalization;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes expressions as spreadsheet formulas over cells that hold each step in its printed unit.</summary>
/// <param name="cellOf">A step's cell; null for one that is not on the tab, whose working is then written in.</param>
internal sealed class CellFormulas(Func<Step, string?> cellOf)
{
    /// <summary>A spreadsheet takes 255 arguments to a function, and 255 characters between quotes.</summary>
    private const int MaximumAtOnce = 120;

    /// <summary>A number is rounded to this many decimals before it is made whole.</summary>
    private const int WholeDecimals = 9;

    /// <summary>How tightly a term holds together, from the loosest.</summary>
    private enum Level
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>A number to the 15 digits that a spreadsheet keeps. Adding zero turns a negative zero into a plain one.</summary>
    public static string Number(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>Words of any length, as a formula spells them.</summary>
    public static string Quoted(string words)
    {
        if (words.Length == 0)
        {
            return "\"\"";
        }

        static string InQuotes(char[] part) =>
            $"\"{new string(part).Replace("\"", "\"\"", StringComparison.Ordinal)}\"";
        return string.Join('&', words.Chunk(MaximumAtOnce).Select(InQuotes));
    }

    /// <summary>A function such as MAX, which may be taken of its own results, of any number of arguments.</summary>
    public static string Over(string function, IReadOnlyList<string> arguments)
    {
        if (arguments.Count <= MaximumAtOnce)
        {
            return $"{function}({string.Join(',', arguments)})";
        }

        var partial = arguments.Chunk(MaximumAtOnce).Select(part => Over(function, part));
        return Over(function, [.. partial]);
    }

    /// <summary>A formula whose result is in the given unit.</summary>
    public string Write(Expr formula, Unit unit) => TermOf(formula).In(unit.Exponent).Text;

    private static Term Literal(double value, int exponent) =>
        new(Number(value), value < 0 ? Level.Sum : Level.Atom, exponent);

    private static Term Literal(double value, Unit unit) => Literal(value / unit.Scale, unit.Exponent);

    /// <summary>A spreadsheet reads -x^2 as (-x)^2.</summary>
    private static Term Negated(Term term) => new($"-{term.AtLeast(Level.Atom)}", Level.Sum, term.Exponent);

    private static Term Scaled(Term term, int exponent) => term with { Exponent = term.Exponent + exponent };

    /// <summary>The engine takes terms that agree to twelve digits as cancelling exactly.</summary>
    private static Term WithoutDust(Term sum, double sizeOfTerms)
    {
        var decimals = 10 + sum.Exponent - Math.Floor(Math.Log10(Math.Abs(sizeOfTerms)));
        return new($"ROUND({sum.Text},{Number(decimals)})", Level.Atom, sum.Exponent);
    }

    private static Term Raised(Term term, Term index) =>
        new($"{term.In(0).AtLeast(Level.Atom)}^{index.In(0).AtLeast(Level.Atom)}", Level.Power, Exponent: 0);

    private static Term Raised(Term term, double power)
    {
        var operand = double.IsInteger(power) ? term : term.In(0);
        var text = $"{operand.AtLeast(Level.Atom)}^{Literal(power, exponent: 0).AtLeast(Level.Atom)}";
        return new(text, Level.Power, (int)(operand.Exponent * power));
    }

    /// <summary>
    /// Rounds up or down. Other units leave other floating-point dust,
    /// which must not tip a whole number the other way than it did in the engine.
    /// </summary>
    private static Term Whole(Call call, Term operand)
    {
        var rounded = $"ROUND({operand.Text},{Number(WholeDecimals)})";
        var down = $"INT({rounded})";
        var up = $"-INT(-{rounded})";
        var wasTipped = call.Apply([Math.Round(call.Operands[0].Value, WholeDecimals)]) != call.Value;
        var text = call.Function switch
        {
            Function.Ceil => wasTipped ? $"{down}+1" : up,
            _ => wasTipped ? $"{up}-1" : down,
        };
        return new(text, Level.Sum, Exponent: 0);
    }

    /// <summary>MIN, MAX or ABS, in the unit of the first operand, or of the last where the first is a bare zero.</summary>
    private static Term InOneUnit(Call call, List<Term> operands)
    {
        var exponent = call.Operands[0].IsZero ? operands[^1].Exponent : operands[0].Exponent;
        var arguments = operands.ConvertAll(operand => operand.In(exponent).Text);
        return new(Over(call.Function.ToString().ToUpperInvariant(), arguments), Level.Atom, exponent);
    }

    /// <summary>Powers of ten are carried along, and written only where terms in different units meet.</summary>
    private Term TermOf(Expr node) =>
        node switch
        {
            Step step => TermOfStep(step),
            Constant constant => Literal(constant.Value, constant.Unit),
            PiConstant => new("PI()", Level.Atom, Exponent: 0),
            Negation negation => Negated(TermOf(negation.Operand)),
            Binary { IsSum: true, Value: 0, Left.Value: not 0 } zero => WithoutDust(
                TermOfBinary(zero),
                zero.Left.Value
            ),
            Binary binary => TermOfBinary(binary),
            Power { Index: { } index } power => Raised(TermOf(power.Operand), TermOf(index)),
            Power power => Raised(TermOf(power.Operand), power.Exponent),
            TimesTen scaled => Scaled(TermOf(scaled.Operand), scaled.Exponent),
            Reinterpretation edge => TermOf(edge.Operand).In(edge.From.Exponent) with { Exponent = edge.To.Exponent },
            Call call => TermOfCall(call),
            _ => throw new ArgumentException(
                $"A spreadsheet has no formula for a {node.GetType().Name}.",
                nameof(node)
            ),
        };

    private Term TermOfStep(Step step)
    {
        if (cellOf(step) is { } cell)
        {
            return new(cell, Level.Atom, step.Unit.Exponent);
        }

        return step.Formula is { } formula ? TermOf(formula) : Literal(step.Value, step.Unit);
    }

    private Term TermOfBinary(Binary binary)
    {
        var left = TermOf(binary.Left);
        var right = TermOf(binary.Right);
        switch (binary.Operator)
        {
            case Operator.Multiply:
                var product = $"{left.AtLeast(Level.Product)}*{right.AtLeast(Level.Product)}";
                return new(product, Level.Product, left.Exponent + right.Exponent);
            case Operator.Divide:
                var quotient = $"{left.AtLeast(Level.Product)}/{right.AtLeast(Level.Power)}";
                return new(quotient, Level.Product, left.Exponent - right.Exponent);
            default:
                var sign = binary.Operator == Operator.Add ? '+' : '-';
                var sum = $"{left.Text}{sign}{right.In(left.Exponent).AtLeast(Level.Product)}";
                return new(sum, Level.Sum, left.Exponent);
        }
    }

    private Term TermOfCall(Call call)
    {
        var operands = call.Operands.Select(TermOf).ToList();
        var bare = operands[0].In(0);
        return call.Function switch
        {
            Function.Sqrt => new($"SQRT({bare.Text})", Level.Atom, Exponent: 0),
            Function.Cbrt => new($"{bare.AtLeast(Level.Atom)}^(1/3)", Level.Power, Exponent: 0),
            Function.Ceil or Function.Floor => Whole(call, bare),
            Function.Min or Function.Max or Function.Abs => InOneUnit(call, operands),
            _ => throw new ArgumentException($"A spreadsheet has no formula for {call.Function}.", nameof(call)),
        };
    }

    /// <summary>A piece of a formula. Its value times ten to the exponent is in N, mm and kg.</summary>
    private readonly record struct Term(string Text, Level Level, int Exponent)
    {
        /// <summary>The text, in brackets where it holds together less tightly than this.</summary>
        public string AtLeast(Level level) => Level < level ? $"({Text})" : Text;

        /// <summary>The same quantity in the unit of another power of ten.</summary>
        public Term In(int exponent)
        {
            if (exponent == Exponent || Text == "0")
            {
                return this with { Exponent = exponent };
            }

            var operation = Exponent > exponent ? '*' : '/';
            var shift = Number(Math.Abs(Exponent - exponent));
            return new($"{AtLeast(Level.Product)}{operation}10^{shift}", Level.Product, exponent);
        }
    }
}
