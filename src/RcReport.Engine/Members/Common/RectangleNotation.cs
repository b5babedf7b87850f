using System.Text.RegularExpressions;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads a rectangle as drawings write it: `300x600` in millimetres, or `30/60` in centimetres.</summary>
internal static partial class RectangleNotation
{
    /// <summary>300/600 is a slip for 300x600 far more often than a beam three metres wide. In mm.</summary>
    private const double UnlikelySide = 1500;

    public static Form<WebShape> Size { get; } = Form.Value.ReadBy(Read);

    public static WebShape Read(Reading reading, Node node)
    {
        var match = Pattern().Match(node.Text);
        if (!match.Success)
        {
            throw node.Error("errors.section", node.Text);
        }

        var impliesCentimetres = match.Groups["by"].Value == "/" && !match.Groups["unit"].Success;
        var unit = impliesCentimetres ? "cm" : match.Groups["unit"].Value;
        var width = Side(reading, node, match.Groups["b"].Value, unit);
        var height = Side(reading, node, match.Groups["h"].Value, unit);
        if (impliesCentimetres && Math.Min(width.Value, height.Value) >= UnlikelySide)
        {
            throw node.Error("errors.section_centimetres", node.Text, node.Text.Replace('/', 'x'));
        }

        return new WebShape(width, height);
    }

    private static Measure Side(Reading reading, Node node, string digits, string unit) =>
        QuantityReader.Read(reading, new Scalar(node.Location, $"{digits} {unit}".Trim()), NumberRange.Size);

    [GeneratedRegex(@"^(?<b>[0-9.,]+)\s*(?<by>[xX×/])\s*(?<h>[0-9.,]+)\s*(?<unit>[A-Za-z]+)?$")]
    private static partial Regex Pattern();
}
