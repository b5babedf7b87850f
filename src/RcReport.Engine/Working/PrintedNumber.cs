using System.Globalization;

namespace RcReport.Engine.Working;

/// <summary>A number as the sheet prints it: digits with a decimal point, times ten to the exponent.</summary>
internal readonly record struct PrintedNumber(string Digits, int Exponent = 0)
{
    /// <summary>The significant digits of a result.</summary>
    public const int UsualDigits = 4;

    /// <summary>Enough significant digits for anything typed, and too few to show floating-point error.</summary>
    public const int AllDigits = 12;

    // Numbers from 10⁻⁵ up to 10⁷ are written out, and others with a power of ten.
    private const int MinimumPlainMagnitude = -5;
    private const int MaximumPlainMagnitude = 6;

    /// <summary>The value that a reader of the sheet sees, rounding included.</summary>
    public double Value => double.Parse(ToString(), CultureInfo.InvariantCulture);

    /// <summary>A number with all its digits, such as a constant in a formula.</summary>
    public static PrintedNumber Exact(double value) => Of(value, AllDigits);

    /// <summary>Rounds to significant digits, but keeps every digit of a whole number below ten million.</summary>
    public static PrintedNumber Of(double value, int digits = UsualDigits)
    {
        if (value == 0)
        {
            return new("0");
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        if (magnitude is >= MinimumPlainMagnitude and <= MaximumPlainMagnitude)
        {
            var decimals = Math.Max(0, digits - 1 - magnitude);
            return new(Fixed(value, decimals));
        }

        // Rounding may carry 9.9999 up to 10, which is written as 1 with the next power.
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
