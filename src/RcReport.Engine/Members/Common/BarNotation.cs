using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads bars and stirrups as drawings write them: 4D22, Ø10, 2D10-150. Sizes and spacings are in mm.</summary>
internal static partial class BarNotation
{
    private const string SizePattern = @"(?<kind>[DdPpØø⌀∅φΦϕ])\s*(?<size>[0-9]{1,3}(?:[.,][0-9]{1,3})?)";
    private const int MaximumBars = 200;
    private const double MinimumDiameter = 4;
    private const double MaximumDiameter = 60;
    private const int UsualLegs = 2;
    private const int MaximumLegs = 12;

    /// <summary>A closer spacing was probably written in centimetres.</summary>
    private const double MinimumSpacing = 40;
    private const double MaximumSpacing = 1000;

    /// <summary>The size, and the count where one is written.</summary>
    public static (int? Count, BarSize Size) Bars(Node node)
    {
        // 3D19+2D19 could be one layer or two.
        var parts = node.Text.Split('+', StringSplitOptions.TrimEntries);
        if (parts.Length > 1 && Array.TrueForAll(parts, BarPattern().IsMatch))
        {
            throw node.Error("errors.bars_plus", node.Text, string.Join(", ", parts));
        }

        var match = BarPattern().Match(node.Text);
        if (!match.Success || CountIn(match) is < 1 or > MaximumBars)
        {
            throw node.Error("errors.bars", node.Text);
        }

        return (CountIn(match), SizeIn(match, node));
    }

    /// <summary>Bars that must have a count: 4D22.</summary>
    public static BarSet Set(Node node)
    {
        var (count, size) = Bars(node);
        return count is null ? throw node.Error("errors.bars_count", node.Text) : new BarSet(count.Value, size);
    }

    /// <summary>A size that must have no count: D22.</summary>
    public static BarSize Size(Node node)
    {
        var (count, size) = Bars(node);
        return count is null ? size : throw node.Error("errors.bars_size_only", node.Text);
    }

    /// <summary>Legs, size and spacing, of which only the size is needed; or `none`.</summary>
    public static StirrupRequest Stirrups(Node node)
    {
        if (node.Text.Equals("none", StringComparison.OrdinalIgnoreCase))
        {
            return new StirrupRequest(IsNone: true);
        }

        var match = StirrupPattern().Match(node.Text);
        if (!match.Success || CountIn(match) is < 1 or > MaximumLegs)
        {
            throw node.Error("errors.stirrups", node.Text);
        }

        var spacingText = match.Groups["spacing"];
        if (!spacingText.Success)
        {
            return new StirrupRequest(SizeIn(match, node), CountIn(match), null);
        }

        var spacing = Number(spacingText.Value);
        if (spacing is 0 or > MaximumSpacing)
        {
            throw node.Error("errors.stirrups", node.Text);
        }

        if (spacing < MinimumSpacing)
        {
            var inMillimetres = node.Text[..spacingText.Index] + (spacing * 10).ToString(CultureInfo.InvariantCulture);
            throw node.Error("errors.stirrup_centimetres", node.Text, inMillimetres);
        }

        return new StirrupRequest(SizeIn(match, node), CountIn(match) ?? UsualLegs, spacing);
    }

    private static int? CountIn(Match match) =>
        match.Groups["count"].Success ? (int)Number(match.Groups["count"].Value) : null;

    private static BarSize SizeIn(Match match, Node node)
    {
        var diameter = Number(match.Groups["size"].Value);
        if (diameter is < MinimumDiameter or > MaximumDiameter)
        {
            throw node.Error("errors.bar_size", node.Text);
        }

        var isPlain = match.Groups["kind"].Value is not ("D" or "d");
        return new BarSize(diameter, isPlain);
    }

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
