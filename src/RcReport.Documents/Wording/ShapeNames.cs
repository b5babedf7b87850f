using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Wording;

/// <summary>Names a cross-section by its shape and its main sizes in mm, such as T 300×600.</summary>
internal static class ShapeNames
{
    public static Text Of(Shape shape, Phrasebook words)
    {
        var solid = Solid(shape, words);
        return shape.Voids.Count > 0 ? solid + words["shapes.hollow"] : solid;
    }

    private static Text Solid(Shape shape, Phrasebook words)
    {
        var height = shape.Height.Value;
        switch (shape)
        {
            case WebShape web:
                return words[$"shapes.{KeyOf(web)}", web.Width.Value, height];

            case TaperedShape taper:
                return words["shapes.taper", taper.TopWidth.Value, taper.BottomWidth.Value, height];

            case PolygonShape { Web: { } rib }:
                var soffit = rib.Where(point => point.Y == height);
                return words["shapes.tapered_rib", WidthOf(soffit), WidthOf(rib), height];

            default:
                return words["shapes.polygon", height];
        }
    }

    private static string KeyOf(WebShape web)
    {
        if (web.IsRectangle)
        {
            return "rectangle";
        }

        if (web.Top is not null && web.Bottom is not null)
        {
            return "i";
        }

        var upright = web.IsOneSided ? "ell" : "tee";
        return web.IsInverted ? "inverted_" + upright : upright;
    }

    private static double WidthOf(IEnumerable<Point> points) =>
        points.Max(point => point.X) - points.Min(point => point.X);
}
