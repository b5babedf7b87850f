using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>Draws the outline and the web of a shape, in mm from its top left.</summary>
internal static class Outlines
{
    /// <summary>The width is cut this far above and below each corner, since it may jump there.</summary>
    private const double BesideCorner = 1e-7;

    /// <summary>The web's sides are rounded to this many decimals, to undo the offset of the cuts.</summary>
    private const int WebDecimals = 4;

    /// <summary>A web must be wider than this to count as one.</summary>
    private const double MinimumWebWidth = 1;

    public static Polygon Of(Shape shape) =>
        shape switch
        {
            WebShape web => Flanged(web),
            TaperedShape taper => Tapered(taper.TopWidth.Value, taper.BottomWidth.Value, taper.Height.Value),
            _ => new Polygon(((PolygonShape)shape).Points),
        };

    /// <summary>The convex part of full height that a stirrup goes round; null where there is none.</summary>
    public static Polygon? WebOf(Shape shape, Polygon outline)
    {
        if (shape is PolygonShape { Web: { } given })
        {
            return new Polygon(given);
        }

        return outline.IsConvex ? outline : WidestRectangleIn(outline);
    }

    /// <summary>
    /// An I, clockwise from its top left. A missing flange is as wide as the web and has no thickness.
    /// </summary>
    private static Polygon Flanged(WebShape shape)
    {
        var bw = shape.Width.Value;
        var h = shape.Height.Value;
        var topWidth = shape.Top?.Width?.Value ?? bw;
        var bottomWidth = shape.Bottom?.Width?.Value ?? bw;
        var webTop = shape.Top?.Thickness.Value ?? 0;
        var webBottom = h - (shape.Bottom?.Thickness.Value ?? 0);

        double Left(double width) => shape.IsOneSided ? 0 : (Math.Max(topWidth, bottomWidth) - width) / 2;
        double Right(double width) => Left(width) + width;

        Point[] topFlange = [new(Left(topWidth), 0), new(Right(topWidth), 0), new(Right(topWidth), webTop)];
        Point[] rightOfWeb = [new(Right(bw), webTop), new(Right(bw), webBottom), new(Right(bottomWidth), webBottom)];
        Point[] bottomFlange =
        [
            new(Right(bottomWidth), h),
            new(Left(bottomWidth), h),
            new(Left(bottomWidth), webBottom),
        ];
        Point[] leftOfWeb = [new(Left(bw), webBottom), new(Left(bw), webTop), new(Left(topWidth), webTop)];
        return Polygon.Through([.. topFlange, .. rightOfWeb, .. bottomFlange, .. leftOfWeb]);
    }

    private static Polygon Tapered(double topWidth, double bottomWidth, double h)
    {
        var middle = Math.Max(topWidth, bottomWidth) / 2;
        return Polygon.Through(
            new Point(middle - (topWidth / 2), 0),
            new Point(middle + (topWidth / 2), 0),
            new Point(middle + (bottomWidth / 2), h),
            new Point(middle - (bottomWidth / 2), h)
        );
    }

    /// <summary>
    /// The widest rectangle of full height inside an outline; null unless it is one piece at every depth.
    /// </summary>
    private static Polygon? WidestRectangleIn(Polygon outline)
    {
        var cuts = outline
            .Points.SelectMany(point => new[] { point.Y - BesideCorner, point.Y + BesideCorner })
            .Where(y => y > outline.Top && y < outline.Bottom)
            .Select(outline.At)
            .ToList();
        if (cuts.Exists(cut => cut.Count != 1))
        {
            return null;
        }

        var left = Math.Round(cuts.Max(cut => cut[0].From), WebDecimals);
        var right = Math.Round(cuts.Min(cut => cut[0].To), WebDecimals);
        var width = right - left;
        return width > MinimumWebWidth ? Polygon.Rectangle(left, 0, width, outline.Bottom) : null;
    }
}
