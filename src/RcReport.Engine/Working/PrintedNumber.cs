using System.Globalization;

namespace RcReport.Engine.Working;

/// <summary>A number as the sheet prints it: digits with a decimal point, times ten to the exponent.</summary>
internal readonly record struct PrintedNumber(string Digits, int Exponent = 0)
{
    public const int UsualDigits = 4;
    public const int AllDigits = 12;

    public double Value => double.Parse(ToString(), CultureInfo.InvariantCulture);

    public static PrintedNumber Exact(double value) => Of(value, AllDigits);

    /// <summary>Rounds to significant digits, but keeps every digit of a whole number below ten million.</summary>
    public static PrintedNumber Of(double value, int digits = UsualDigits)
    {
        if (value == 0)
        {
            return new("0");
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        if (magnitude is < 7 and >= -5)
        {
            return new(Fixed(value, Math.Max(0, digits - 1 - magnitude)));
        }

        var mantissa = Fixed(value / Math.Pow(10, magnitude), digits - 1);
        return mantissa is "10" or "-10" ? new(mantissa[..^1], magnitude + 1) : new(mantissa, magnitude);
    }

    public override string ToString() =>
        Exponent == 0 ? Digits : string.Create(CultureInfo.InvariantCulture, $"{Digits}e{Exponent}");

    // Decimal rounds a half upward, as a checker does; a double would turn 2.675 into 2.67.
    private static string Fixed(double value, int decimals) =>
        Math.Round((decimal)value, decimals, MidpointRounding.AwayFromZero)
            .ToString("0.####################", CultureInfo.InvariantCulture);
}
