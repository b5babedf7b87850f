using System.Globalization;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes expressions as spreadsheet formulas over cells that hold each step in its printed unit.</summary>
/// <param name="cellOf">A step's cell; null for one that is not on the sheet, whose working is then written in.</param>
internal sealed class CellFormulas(Func<Step, string?> cellOf)
{
    /// <summary>A spreadsheet takes 255 arguments to a function, and 255 characters between quotes.</summary>
    private const int MostAtOnce = 120;

    private enum Level
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>A spreadsheet keeps 15 digits.</summary>
    public static string Number(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    public static string Quoted(string words) =>
        words.Length == 0
            ? "\"\""
            : string.Join(
                '&',
                words
                    .Chunk(MostAtOnce)
                    .Select(part => $"\"{new string(part).Replace("\"", "\"\"", StringComparison.Ordinal)}\"")
            );

    /// <summary>A function such as MAX, which may be taken of its own results, of any number of arguments.</summary>
    public static string Over(string function, IReadOnlyList<string> arguments) =>
        arguments.Count <= MostAtOnce
            ? $"{function}({string.Join(',', arguments)})"
            : Over(function, [.. arguments.Chunk(MostAtOnce).Select(part => Over(function, part))]);

    public string Write(Expr formula, Unit unit) => Of(formula).In(unit.Exponent).Text;

    private static Term Literal(double value, int exponent) =>
        new(Number(value), value < 0 ? Level.Sum : Level.Atom, exponent);

    // Powers of ten are carried along, and written only where terms in different units meet.
    private Term Of(Expr node) =>
        node switch
        {
            Step step when cellOf(step) is { } cell => new(cell, Level.Atom, step.Unit.Exponent),
            Step step => step.Formula is { } formula
                ? Of(formula)
                : Literal(step.Value / step.Unit.Scale, step.Unit.Exponent),
            Constant constant => Literal(constant.Value / constant.Unit.Scale, constant.Unit.Exponent),
            PiConstant => new("PI()", Level.Atom, 0),

            // A spreadsheet reads -x^2 as (-x)^2.
            Negation negation when Of(negation.Operand) is var operand => new(
                $"-{operand.AtLeast(Level.Atom)}",
                Level.Sum,
                operand.Exponent
            ),
            Binary { IsSum: true, Value: 0, Left.Value: not 0 } cancelling => WithoutDust(
                Of(cancelling),
                cancelling.Left.Value
            ),
            Binary binary => Of(binary),
            Power power => Raised(Of(power.Operand), power.Exponent),
            TimesTen scaled when Of(scaled.Operand) is var operand => operand with
            {
                Exponent = operand.Exponent + scaled.Exponent,
            },
            Reinterpretation edge => Of(edge.Operand).In(edge.From.Exponent) with { Exponent = edge.To.Exponent },
            Call call => Of(call),
            _ => throw new ArgumentException(
                $"A spreadsheet has no formula for a {node.GetType().Name}.",
                nameof(node)
            ),
        };

    private Term Of(Binary binary)
    {
        var (left, right) = (Of(binary.Left), Of(binary.Right));
        return binary.Operator switch
        {
            Operator.Multiply => new(
                $"{left.AtLeast(Level.Product)}*{right.AtLeast(Level.Product)}",
                Level.Product,
                left.Exponent + right.Exponent
            ),
            Operator.Divide => new(
                $"{left.AtLeast(Level.Product)}/{right.AtLeast(Level.Power)}",
                Level.Product,
                left.Exponent - right.Exponent
            ),
            _ => new(
                $"{left.Text}{(binary.Operator == Operator.Add ? '+' : '-')}{right.In(left.Exponent).AtLeast(Level.Product)}",
                Level.Sum,
                left.Exponent
            ),
        };
    }

    private Term Of(Call call)
    {
        var terms = call.Operands.Select(Of).ToList();
        var (bare, exponent) = (terms[0].In(0), terms[call.Operands[0].IsZero ? ^1 : 0].Exponent);
        return call.Function switch
        {
            Function.Sqrt => new($"SQRT({bare.Text})", Level.Atom, 0),
            Function.Cbrt => new($"{bare.AtLeast(Level.Atom)}^(1/3)", Level.Power, 0),
            Function.Ceil or Function.Floor => Whole(call, bare),
            Function.Min or Function.Max or Function.Abs => new(
                Over(call.Function.ToString().ToUpperInvariant(), [.. terms.Select(term => term.In(exponent).Text)]),
                Level.Atom,
                exponent
            ),
            _ => throw new ArgumentException($"A spreadsheet has no formula for {call.Function}.", nameof(call)),
        };
    }

    // The engine takes terms that agree to twelve digits as cancelling exactly.
    private static Term WithoutDust(Term sum, double size) =>
        new(
            $"ROUND({sum.Text},{Number(10 + sum.Exponent - Math.Floor(Math.Log10(Math.Abs(size))))})",
            Level.Atom,
            sum.Exponent
        );

    private static Term Raised(Term term, double power)
    {
        var operand = double.IsInteger(power) ? term : term.In(0);
        return new(
            $"{operand.AtLeast(Level.Atom)}^{Literal(power, 0).AtLeast(Level.Atom)}",
            Level.Power,
            (int)(operand.Exponent * power)
        );
    }

    // Other units leave other floating-point dust, which must not tip a whole number the other way than it did in the engine.
    private static Term Whole(Call call, Term operand)
    {
        var (down, up) = ($"INT(ROUND({operand.Text},9))", $"-INT(-ROUND({operand.Text},9))");
        var wasTipped = call.Apply([Math.Round(call.Operands[0].Value, 9)]) != call.Value;
        return new(
            call.Function == Function.Ceil ? (wasTipped ? $"{down}+1" : up)
                : wasTipped ? $"{up}-1"
                : down,
            Level.Sum,
            0
        );
    }

    /// <summary>Its value times ten to the exponent is in N, mm and kg.</summary>
    private readonly record struct Term(string Text, Level Level, int Exponent)
    {
        public string AtLeast(Level level) => Level < level ? $"({Text})" : Text;

        public Term In(int exponent) =>
            exponent == Exponent || Text == "0"
                ? this with
                {
                    Exponent = exponent,
                }
                : new(
                    $"{AtLeast(Level.Product)}{(Exponent > exponent ? '*' : '/')}10^{Number(Math.Abs(Exponent - exponent))}",
                    Level.Product,
                    exponent
                );
    }
}
