using System.Globalization;
using System.Text.RegularExpressions;

namespace RcReport.Engine.Input;

/// <summary>Reads numbers with their units, with either decimal sign, and refuses what could mean two things.</summary>
internal static partial class QuantityReader
{
    public static bool IsBareNumber(string text) =>
        Parts().Match(text) is { Success: true } match && match.Groups["unit"].Length == 0;

    /// <summary>Three decimals would read back as thousands, so such a number takes a fourth.</summary>
    public static string Write(double value, string unit)
    {
        var digits = value.ToString("0.############", CultureInfo.InvariantCulture);
        return $"{digits}{(digits.Length > 4 && digits[^4] == '.' ? "0" : "")} {unit}".Trim();
    }

    public static Measure Read(Reading reading, Node node, NumberRange kind)
    {
        var (digits, number, unitText) = Split(node);
        var unit = UnitOf(node, unitText, kind.Unit, kind.MayBeBare || number == 0);
        if (unit.Risk != ThousandsRisk.None && MayBeThousands().IsMatch(digits))
        {
            var (small, large) = (
                $"{number.ToString(CultureInfo.InvariantCulture)} {unitText}".Trim(),
                $"{Separators().Replace(digits, "")} {unitText}".Trim()
            );
            if (unit.Risk == ThousandsRisk.Refuse)
            {
                throw node.Error("errors.thousands", node.Text, large, small);
            }

            reading.Warn(
                node.Location,
                new("warnings.thousands", node.Text, new Amount(number * unit.Scale, kind.Unit), large)
            );
        }

        var value = number * unit.Scale;
        var inRange = value / kind.Unit.Scale is var shown && shown >= kind.Least - 1e-9 && shown <= kind.Most + 1e-9;
        if (!inRange && !(value == 0 && kind.MayBeZero))
        {
            var hint = unitText.Length == 0 || unit.Scale == kind.Unit.Scale ? kind.Hint?.Invoke(number) : null;
            var (least, most) = (
                new Amount(kind.Least * kind.Unit.Scale, kind.Unit),
                new Amount(kind.Most * kind.Unit.Scale, kind.Unit)
            );
            throw node.Error("errors.range", node.Text, least, most, hint ?? (object)"");
        }

        // A change of prefix keeps the digits; any other conversion is shown beside what was typed.
        var shift = Math.Log10(unit.Scale / kind.Unit.Scale);
        return new(value, Math.Abs(shift - Math.Round(shift)) < 1e-9 ? null : node.Text);
    }

    /// <summary>Reads every quantity that can be read.</summary>
    public static List<Measure> ReadEach(
        Reading reading,
        IReadOnlyList<Node> items,
        NumberRange range,
        int maximumCount = Limits.Loads
    ) => reading.Each(items, item => Read(reading, item, range), maximumCount);

    /// <summary>The number as typed, its value, and the text after it.</summary>
    public static (string Digits, double Number, string Unit) Split(Node node)
    {
        var match = Parts().Match(node.Text.Replace('−', '-'));
        var digits = match.Groups["digits"].Value;
        return match.Success && Number(digits) is { } number && Math.Abs(number) is 0 or (> 1e-20 and < 1e20)
            ? (digits, number, match.Groups["unit"].Value)
            : throw node.Error("errors.number", node.Text);
    }

    public static WrittenUnit UnitOf(Node node, string text, Unit wanted, bool mayBeBare)
    {
        if (text.Length == 0)
        {
            return mayBeBare
                ? new(wanted.Scale, wanted.Dimension, wanted == Unit.Mm ? ThousandsRisk.Refuse : ThousandsRisk.None)
                : throw node.Error("errors.needs_unit", node.Text, wanted.Symbol);
        }

        var unit = WrittenUnits.Find(text, wanted.Dimension) ?? throw node.Error("errors.unknown_unit", text);
        return unit.Dimension == wanted.Dimension ? unit
            : wanted.Dimension == Dimension.None ? throw node.Error("errors.no_unit", node.Text)
            : throw node.Error("errors.wrong_unit", text, wanted.Symbol);
    }

    public static double? Number(string digits)
    {
        // Separators that group thousands are dropped: 1.200,5 and 1,200.5 and 1.200.000.
        if (Grouped().Match(digits) is { Success: true } grouped && Separators().Count(digits) > 1)
        {
            digits = digits.Replace(grouped.Groups["group"].Value, "", StringComparison.Ordinal);
        }

        return double.TryParse(
            digits.Replace(',', '.'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out var number
        )
            ? number
            : null;
    }

    [GeneratedRegex(@"^(?<digits>[+-]?[0-9.,]*[0-9](?:[eE][+-]?[0-9]+)?)\s*(?<unit>.*)$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    public static partial Regex MayBeThousands();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?<group>[.,])[0-9]{3}(?:\k<group>[0-9]{3})*(?:(?!\k<group>)[.,][0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex("[.,]")]
    private static partial Regex Separators();
}
