using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads bars and stirrups as drawings write them: 4D22, Ø10, 2D10-150.</summary>
internal static partial class BarNotation
{
    private const string SizePattern = @"(?<kind>[DdPpØø⌀∅φΦϕ])\s*(?<size>[0-9]{1,3}(?:[.,][0-9]{1,3})?)";
    private const int MostBars = 200;
    private const int MostLegs = 12;
    private const double ClosestSpacing = 40;

    /// <summary>The size, and the count where one is written.</summary>
    public static (int? Count, BarSize Size) Bars(Node node)
    {
        if (node.Text.Split('+') is { Length: > 1 } parts && parts.All(part => BarPattern().IsMatch(part.Trim())))
        {
            throw node.Error("errors.bars_plus", node.Text, string.Join(", ", parts.Select(part => part.Trim())));
        }

        var match = BarPattern().Match(node.Text);
        return match.Success && Count(match) is null or (>= 1 and <= MostBars)
            ? (Count(match), Size(node, match))
            : throw node.Error("errors.bars", node.Text);
    }

    public static BarSet Set(Node node) =>
        Bars(node) is ({ } count, var size) ? new(count, size) : throw node.Error("errors.bars_count", node.Text);

    public static BarSize Size(Node node) =>
        Bars(node) is (null, var size) ? size : throw node.Error("errors.bars_size_only", node.Text);

    public static StirrupRequest Stirrups(Node node)
    {
        if (node.Text.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return new(IsNone: true);
        }

        var match = StirrupPattern().Match(node.Text);
        if (!match.Success || Count(match) is < 1 or > MostLegs)
        {
            throw node.Error("errors.stirrups", node.Text);
        }

        var spacing = match.Groups["spacing"].Success ? Number(match.Groups["spacing"].Value) : (double?)null;
        return spacing switch
        {
            > 0 and < ClosestSpacing => throw node.Error(
                "errors.stirrup_centimetres",
                node.Text,
                node.Text[..match.Groups["spacing"].Index] + (spacing * 10).Value.ToString(CultureInfo.InvariantCulture)
            ),
            0 or > 1000 => throw node.Error("errors.stirrups", node.Text),
            _ => new(Size(node, match), Count(match) ?? (spacing is null ? null : 2), spacing),
        };
    }

    private static int? Count(Match match) =>
        match.Groups["count"].Success ? (int)Number(match.Groups["count"].Value) : null;

    private static BarSize Size(Node node, Match match) =>
        Number(match.Groups["size"].Value) is >= 4 and <= 60 and var diameter
            ? new(diameter, match.Groups["kind"].Value is not ("D" or "d"))
            : throw node.Error("errors.bar_size", node.Text);

    private static double Number(string digits) => double.Parse(digits.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<count>[0-9]{1,4})?\s*" + SizePattern + "$")]
    private static partial Regex BarPattern();

    [GeneratedRegex(
        @"^(?:(?<count>[0-9]{1,4})\s*(?:kaki\s*)?)?"
            + SizePattern
            + @"(?:\s*[-–@]\s*(?<spacing>[0-9]{1,4}(?:[.,][0-9]{1,2})?))?$"
    )]
    private static partial Regex StirrupPattern();
}
