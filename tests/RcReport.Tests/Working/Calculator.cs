using System.Globalization;
using System.Text.RegularExpressions;

namespace RcReport.Tests.Working;

/// <summary>A pocket calculator for the plain arithmetic of exported substitutions. It shares no code with the engine.</summary>
internal sealed partial class Calculator
{
    private readonly Queue<string> tokens;

    private Calculator(string line) => tokens = new(Token().Matches(line).Select(match => match.Value));

    public static double Work(string line)
    {
        var calculator = new Calculator(line);
        var value = calculator.Sum();
        return calculator.tokens.Count == 0 ? value : throw new FormatException(line);
    }

    [GeneratedRegex(@"[0-9.]+|[a-z]+|\S")]
    private static partial Regex Token();

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.Dequeue() == token;

    private double Sum()
    {
        var value = Take("-") ? -Product() : Product();
        while (tokens.TryPeek(out var next) && next is "+" or "-")
        {
            value += tokens.Dequeue() == "+" ? Product() : -Product();
        }

        return value;
    }

    private double Product()
    {
        var value = Power();
        while (tokens.TryPeek(out var next) && next is "*" or "/")
        {
            value = tokens.Dequeue() == "*" ? value * Power() : value / Power();
        }

        return value;
    }

    private double Power() => Atom() is var value && Take("^") ? Math.Pow(value, Atom()) : value;

    private double Atom()
    {
        var token = tokens.Dequeue();
        if (token == "pi" || char.IsDigit(token[0]))
        {
            return token == "pi" ? Math.PI : double.Parse(token, CultureInfo.InvariantCulture);
        }

        Assert.True(token == "(" || Take("("));
        List<double> arguments = [Sum()];
        while (Take(","))
        {
            arguments.Add(Sum());
        }

        Assert.True(Take(")"));
        return token switch
        {
            "(" => arguments.Single(),
            "min" => arguments.Min(),
            "max" => arguments.Max(),
            "sqrt" => Math.Sqrt(arguments.Single()),
            "cbrt" => Math.Cbrt(arguments.Single()),
            "abs" => Math.Abs(arguments.Single()),
            "ceil" => Math.Ceiling(arguments.Single()),
            "floor" => Math.Floor(arguments.Single()),
            _ => throw new FormatException(token),
        };
    }
}
