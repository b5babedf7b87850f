using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A whole cross-section with its steel, for CAD. Lengths are true mm, with y downward from the top face.
/// </summary>
internal static class SectionDetail
{
    // From the concrete to a dimension's line. Its text stands above it or to its left, so those beneath the section
    // and to its right need more room.
    private const double NearOffset = 2 * Sketch.Letter;
    private const double FarOffset = 3 * Sketch.Letter;

    /// <summary>A length of no more than this is not dimensioned.</summary>
    private const double Negligible = 1;

    public static Sketch Draw(Typesetter typesetter, BarLayout layout)
    {
        var sketch = new Sketch(typesetter);
        DrawConcrete(sketch, layout.Concrete);
        DrawSteel(sketch, layout);
        DimensionOutline(sketch, layout.Concrete);
        DimensionFlanges(sketch, layout.Concrete);
        return sketch;
    }

    private static void DrawConcrete(Sketch sketch, CrossSection concrete)
    {
        sketch.Draw(CadLayer.Concrete, [.. concrete.Outline.Points, concrete.Outline.Points[0]]);
        foreach (var hollow in concrete.Voids)
        {
            if (hollow.IsRectangle)
            {
                sketch.Rectangle(CadLayer.Concrete, hollow.Across.From, hollow.Top, hollow.Across.To, hollow.Bottom);
            }
            else
            {
                // The engine holds a round void as a polygon of the same area.
                var diameter = Math.Sqrt(4 * hollow.Area / Math.PI);
                sketch.Circle(CadLayer.Concrete, new(hollow.Across.Middle, (hollow.Top + hollow.Bottom) / 2), diameter);
            }
        }
    }

    private static void DrawSteel(Sketch sketch, BarLayout layout)
    {
        foreach (var line in StirrupPaths.Of(layout))
        {
            sketch.Draw(CadLayer.Stirrups, line, layout.Cage.StirrupDiameter);
        }

        foreach (var (centre, size) in layout.Layers.SelectMany(layer => layer.Bars).Concat(layout.SideBars))
        {
            sketch.Circle(CadLayer.Bars, centre, size.Diameter);
        }

        // A bare area is a band of the same area, where the layer has the width for one.
        foreach (var layer in layout.Layers.Where(layer => layer.Layer.GivenArea is not null))
        {
            var width = Math.Max(layer.Room.Width, Math.Sqrt(layer.Area));
            var left = layer.Room.Middle - (width / 2);
            var right = layer.Room.Middle + (width / 2);
            var thickness = layer.Area / Math.Max(1, width);
            sketch.Draw(CadLayer.Bars, [new(left, layer.Depth), new(right, layer.Depth)], thickness);
        }
    }

    /// <summary>The height, the web's width, and the whole width where that is more.</summary>
    private static void DimensionOutline(Sketch sketch, CrossSection concrete)
    {
        var whole = concrete.Outline.Across;
        var web = SectionSketch.MainWidthOf(concrete);
        var height = concrete.Height;
        sketch.Down(0, height, whole.From, whole.From - NearOffset);
        sketch.Across(web.From, web.To, height, height + FarOffset);
        if (whole.Width - web.Width > Negligible)
        {
            sketch.Across(whole.From, whole.To, 0, -NearOffset);
        }
    }

    /// <summary>A flange shows its thickness at its right-hand tip.</summary>
    private static void DimensionFlanges(Sketch sketch, CrossSection concrete)
    {
        const double SameX = 1e-6;
        var corners = concrete.Outline.Points;
        foreach (var (from, to) in corners.Zip(corners.Skip(1).Append(corners[0])))
        {
            var isVertical = Math.Abs(from.X - to.X) < SameX;
            var isAtRight = from.X > concrete.Outline.Across.To - SameX;
            var length = Math.Abs(from.Y - to.Y);
            if (isVertical && isAtRight && length > Negligible && length < concrete.Height - Negligible)
            {
                sketch.Down(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y), from.X, from.X + FarOffset);
            }
        }
    }
}
