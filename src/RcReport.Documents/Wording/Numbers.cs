using System.Globalization;

namespace RcReport.Documents.Wording;

/// <summary>Writes numbers with a language's decimal sign.</summary>
/// <param name="DecimalSign">A point or a comma.</param>
/// <param name="Separator">What stands between a function's arguments.</param>
internal sealed record Numbers(string DecimalSign, string Separator)
{
    private const double LargestRatio = 99;

    /// <summary>Results are displayed in kg and cm. The working stays in SI, as the code's formulas are.</summary>
    public bool IsGravitational { get; init; }

    public static Text Of(Unit unit) =>
        unit.Symbol.Replace('2', '²').Replace('3', '³') is var symbol && symbol.EndsWith('4')
            ? symbol[..^1] + ((Text)"4").With(Emphasis.Raised)
            : symbol;

    /// <summary>Whole numbers, with runs shortened: 1–4, 6.</summary>
    public static string Ranges(IEnumerable<int> numbers) =>
        string.Join(
            ", ",
            numbers
                .Distinct()
                .Order()
                .Select((number, i) => (Number: number, Run: number - i))
                .GroupBy(one => one.Run, one => one.Number)
                .Select(run =>
                    run.Count() > 1
                        ? FormattableString.Invariant($"{run.First()}–{run.Last()}")
                        : FormattableString.Invariant($"{run.First()}")
                )
        );

    /// <summary>A difference, as a signed percentage.</summary>
    public string Change(double share, int decimals) =>
        Math.Round(100 * share, decimals) + 0.0 is var percent
            ? $"{(percent > 0 ? "+" : "")}{Fixed(percent, decimals)}\u00A0%"
            : "";

    public Unit Shown(Unit unit) => IsGravitational ? unit.Gravitational : unit;

    /// <summary>As <see cref="Shown"/>, but a drawing's and a sentence's lengths stay in mm.</summary>
    public Unit ShownForce(Unit unit) => unit.Dimension.Force == 0 ? unit : Shown(unit);

    public string InText(string text) => text.Replace(".", DecimalSign, StringComparison.Ordinal);

    public Text Of(PrintedNumber number) =>
        InText(number.Digits).Replace('-', '−')
        + (
            number.Exponent == 0
                ? Text.Empty
                : "×10"
                    + ((Text)number.Exponent.ToString(CultureInfo.InvariantCulture).Replace('-', '−')).With(
                        Emphasis.Raised
                    )
        );

    /// <summary>A value in N and mm, as a bare number of the given unit.</summary>
    public Text In(double value, Unit unit, int digits = PrintedNumber.UsualDigits) =>
        Of(PrintedNumber.Of(value / unit.Scale, digits));

    public Text WithUnit(PrintedNumber number, Unit unit) =>
        unit == Unit.None ? Of(number) : Of(number) + "\u00A0" + Of(unit);

    public string Fixed(double value, int decimals) =>
        InText(value.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture))
            .Replace('-', '−');

    /// <summary>Two decimals, or as many as show that a failed check is above 1.</summary>
    public string Ratio(Comparison check) =>
        check.Ratio > LargestRatio
            ? $">\u00A0{Fixed(LargestRatio, 0)}"
            : Fixed(
                check.Ratio,
                check.Holds || check.IsStrict
                    ? 2
                    : Enumerable.Range(2, 8).FirstOrDefault(decimals => Math.Round(check.Ratio, decimals) > 1, 2)
            );
}
