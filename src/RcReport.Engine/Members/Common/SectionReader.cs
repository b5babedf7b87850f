using System.Text.RegularExpressions;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

internal static partial class SectionReader
{
    private const int MostCorners = 200;

    /// <summary>A section, or for a rectangle with a width and no height, that width as a request for sizing.</summary>
    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">The value of `section`.</param>
    /// <param name="length">The beam's length; null for given forces, where a void cannot start or stop.</param>
    public static (Shape? Shape, Measure? Width) Read(Reading reading, Node node, double? length)
    {
        if (node is Scalar)
        {
            return (Rectangle(reading, node), null);
        }

        var fields = new Fields(
            reading,
            node,
            "type",
            "b",
            "h",
            "bw",
            "bf",
            "hf",
            "spacing",
            "isolated",
            "bf_bottom",
            "hf_bottom",
            "b_top",
            "b_bottom",
            "points",
            "voids"
        );
        if (fields.Has("b") && ((Mapping)node).Entries.Count == 1)
        {
            return (null, fields.Measure("b", NumberRange.Size));
        }

        var read = !fields.Has("type")
            ? Rectangle
            : fields.Optional("type", type =>
                Keywords.Choose<Func<Fields, Shape?>>(
                    type,
                    ("rectangle", Rectangle),
                    ("tee", keys => Flanged(keys, Face.Top, isOneSided: false)),
                    ("ell", keys => Flanged(keys, Face.Top, isOneSided: true)),
                    ("inverted-tee", keys => Flanged(keys, Face.Bottom, isOneSided: false)),
                    ("inverted-ell", keys => Flanged(keys, Face.Bottom, isOneSided: true)),
                    ("i", ISection),
                    ("trapezoid", Trapezoid),
                    ("polygon", Outline)
                )
            );
        var shape = read?.Invoke(fields);
        var voids = fields.Optional("voids", list =>
            reading.Each(list is Sequence ? list.Items : [list], item => Void(reading, item, length), Limits.Parts)
        ) ?? [];
        return (fields.Close() ? shape! with { Voids = voids } : null, null);
    }

    /// <summary>`300x600` in millimetres, or `30/60` in centimetres.</summary>
    public static WebShape Rectangle(Reading reading, Node node)
    {
        if (Short().Match(node.Text) is not { Success: true } match)
        {
            throw node.Error("errors.section", node.Text);
        }

        var unit =
            match.Groups["unit"].Success ? match.Groups["unit"].Value
            : match.Groups["by"].Value == "/" ? "cm"
            : "";
        Measure Side(string name) =>
            QuantityReader.Read(
                reading,
                new Scalar(node.Location, $"{match.Groups[name].Value} {unit}".Trim()),
                NumberRange.Size
            );
        var shape = new WebShape(Side("b"), Side("h"));

        // 300/600 is a slip for 300x600 far more often than a beam three metres wide.
        return
            match.Groups["by"].Value == "/"
            && !match.Groups["unit"].Success
            && Math.Min(shape.Width.Value, shape.Height.Value) >= 1500
            ? throw node.Error("errors.section_centimetres", node.Text, node.Text.Replace('/', 'x'))
            : shape;
    }

    private static WebShape Rectangle(Fields fields) =>
        new(fields.Required("b", NumberRange.Size), fields.Required("h", NumberRange.Size));

    private static WebShape Flanged(Fields fields, Face face, bool isOneSided)
    {
        var (bw, h) = (fields.Required("bw", NumberRange.Size), fields.Required("h", NumberRange.Size));
        var hf = fields.Required("hf", NumberRange.Detail);
        var key = fields.OneOf("bf", "spacing");
        var flange = new Flange(
            hf,
            fields.Measure("bf", NumberRange.Size),
            fields.Measure("spacing", NumberRange.Size with { Most = 30_000 })
        );
        var isIsolated = key == "bf" && fields.Flag("isolated") == true;
        CheckFlange(fields, key, (flange.Width ?? flange.Spacing)?.Value, bw.Value, h.Value - hf.Value);
        return new(bw, h, face == Face.Top ? flange : null, face == Face.Bottom ? flange : null)
        {
            IsOneSided = isOneSided,
            IsIsolated = isIsolated,
        };
    }

    private static WebShape ISection(Fields fields)
    {
        var (bw, h) = (fields.Required("bw", NumberRange.Size), fields.Required("h", NumberRange.Size));
        var top = new Flange(fields.Required("hf", NumberRange.Detail), fields.Required("bf", NumberRange.Size));
        var bottom = new Flange(
            fields.Required("hf_bottom", NumberRange.Detail),
            fields.Required("bf_bottom", NumberRange.Size)
        );
        var web = h.Value - top.Thickness.Value - bottom.Thickness.Value;
        CheckFlange(fields, "bf", top.Width?.Value, bw.Value, web);
        CheckFlange(fields, "bf_bottom", bottom.Width?.Value, bw.Value, web);
        return new(bw, h, top, bottom);
    }

    private static void CheckFlange(Fields fields, string? key, double? width, double bw, double webHeight)
    {
        if (fields.IsSound && width < bw)
        {
            fields.Refuse(fields.At(key!), "errors.flange_narrow", key!);
        }
        else if (fields.IsSound && webHeight <= 0)
        {
            fields.Refuse(fields.At("hf"), "errors.flange_thick");
        }
    }

    private static Shape Trapezoid(Fields fields)
    {
        var shape = new TaperedShape(
            fields.Required("b_top", NumberRange.SizeOrZero),
            fields.Required("b_bottom", NumberRange.SizeOrZero),
            fields.Required("h", NumberRange.Size)
        );
        if (fields.IsSound && shape.TopWidth.Value + shape.BottomWidth.Value == 0)
        {
            fields.Refuse(fields.At("b_bottom"), "errors.no_area");
        }

        return shape.TopWidth.Value == shape.BottomWidth.Value ? new WebShape(shape.TopWidth, shape.Height) : shape;
    }

    private static Shape? Outline(Fields fields)
    {
        fields.Require("points");
        Point Corner(Node pair) =>
            pair.Items is [var x, var y]
                ? new(
                    QuantityReader.Read(fields.Reading, x, NumberRange.Coordinate).Value,
                    QuantityReader.Read(fields.Reading, y, NumberRange.Coordinate).Value
                )
                : throw pair.Error("errors.point");
        var points = fields.Optional("points", list => fields.Reading.Each(list.Items, Corner, MostCorners + 1));
        if (points is null || !fields.IsSound)
        {
            return null;
        }

        // Points are typed with y upward and anywhere; the engine measures down from the top left.
        var (left, top) = points.Count == 0 ? (0, 0) : (points.Min(point => point.X), points.Max(point => point.Y));
        var outline = Polygon.Through([.. points.Select(point => new Point(point.X - left, top - point.Y))]);
        var error =
            outline.Points.Count is < 3 or > MostCorners ? "errors.corners"
            : outline.CrossesItself ? "errors.self_crossing"
            : outline.Area < 1e-6 ? "errors.no_area"
            : Math.Min(outline.Bottom, outline.Across.Width) < NumberRange.Size.Least
            || Math.Max(outline.Bottom, outline.Across.Width) > NumberRange.Size.Most
                ? "errors.outline_size"
            : null;
        if (error is not null)
        {
            fields.Refuse(fields.At("points"), error);
            return null;
        }

        return NamedShapes.Recognise(outline) ?? new PolygonShape(outline.Points);
    }

    private static Hollow? Void(Reading reading, Node node, double? length)
    {
        var fields = new Fields(reading, node, "b", "h", "diameter", "top", "left", "from", "to");
        var isRound = fields.OneOf("b", "diameter") == "diameter";
        var width = fields.Measure(isRound ? "diameter" : "b", NumberRange.Detail) ?? default;
        var hollow = new Hollow(
            width,
            isRound ? width : fields.Required("h", NumberRange.Detail),
            isRound,
            node.Location
        )
        {
            Top = fields.Measure("top", NumberRange.Offset),
            Left = fields.Measure("left", NumberRange.Offset),
        };
        if (length is { } end)
        {
            var (from, to) = (
                fields.Measure("from", NumberRange.Position)?.Value ?? 0,
                fields.Measure("to", NumberRange.Position)?.Value ?? end
            );
            if (fields.IsSound && (from >= to || to > end + 1e-6))
            {
                fields.Refuse(fields.At(fields.Has("to") ? "to" : "from"), "errors.extent", new Amount(end, Unit.M));
            }

            hollow = hollow with { From = from, To = to };
        }

        return fields.Close() ? hollow : null;
    }

    [GeneratedRegex(@"^(?<b>[0-9.,]+)\s*(?<by>[xX×/])\s*(?<h>[0-9.,]+)\s*(?<unit>[A-Za-z]+)?$")]
    private static partial Regex Short();
}
