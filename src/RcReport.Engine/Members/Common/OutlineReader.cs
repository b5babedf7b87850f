using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads a section that is given by its corners.</summary>
internal static class OutlineReader
{
    private const int MaximumCorners = 200;

    /// <summary>An outline with less area than this has none, mm².</summary>
    private const double NoArea = 1e-6;

    /// <summary>A list of corners. It may end by repeating the first.</summary>
    public static Form<List<Point>> Corners { get; } =
        Form.ListOf(Form.ListOf(Form.Quantity(NumberRange.Coordinate)))
            .ReadBy((reading, list) => reading.Each(list.Items, pair => ReadCorner(reading, pair), MaximumCorners + 1));

    /// <summary>The shape with the corners under <paramref name="key"/>; null where anything was refused.</summary>
    public static Shape? Read(Fields fields, Key<List<Point>> key)
    {
        fields.Require(key);
        var corners = fields.Read(key);
        if (corners is null || !fields.IsSound)
        {
            return null;
        }

        // Corners are typed with y upward and anywhere; the engine measures down from the top left.
        var left = corners.Count == 0 ? 0 : corners.Min(corner => corner.X);
        var top = corners.Count == 0 ? 0 : corners.Max(corner => corner.Y);
        var outline = Polygon.Through([.. corners.Select(corner => new Point(corner.X - left, top - corner.Y))]);
        if (FaultOf(outline) is { } fault)
        {
            fields.Refuse(key, fault);
            return null;
        }

        var shape = NamedShapes.Recognise(outline) ?? new PolygonShape(outline.Points);
        return shape is WebShape { IsRectangle: false } flanged ? flanged with { IsFromOutline = true } : shape;
    }

    private static Point ReadCorner(Reading reading, Node pair)
    {
        if (pair.Items.Count != 2)
        {
            throw pair.Error("errors.point");
        }

        var x = QuantityReader.Read(reading, pair.Items[0], NumberRange.Coordinate);
        var y = QuantityReader.Read(reading, pair.Items[1], NumberRange.Coordinate);
        return new Point(x.Value, y.Value);
    }

    private static string? FaultOf(Polygon outline)
    {
        if (outline.Points.Count is < 3 or > MaximumCorners)
        {
            return "errors.corners";
        }

        if (outline.CrossesItself)
        {
            return "errors.self_crossing";
        }

        if (outline.Area < NoArea)
        {
            return "errors.no_area";
        }

        var isTooSmall = Math.Min(outline.Bottom, outline.Across.Width) < NumberRange.Size.Minimum;
        var isTooLarge = Math.Max(outline.Bottom, outline.Across.Width) > NumberRange.Size.Maximum;
        return isTooSmall || isTooLarge ? "errors.outline_size" : null;
    }
}
