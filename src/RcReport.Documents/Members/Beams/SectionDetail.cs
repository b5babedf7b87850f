using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;

namespace RcReport.Documents.Members.Beams;

/// <summary>A whole cross-section with its steel, at true size.</summary>
internal static class SectionDetail
{
    private const double Offset = 3 * Sketch.Letter;

    public static Sketch Draw(Typesetter type, BarLayout layout)
    {
        var (sketch, concrete) = (new Sketch(type), layout.Concrete);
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
                sketch.Circle(
                    CadLayer.Concrete,
                    new(hollow.Across.Middle, (hollow.Top + hollow.Bottom) / 2),
                    Math.Sqrt(4 * hollow.Area / Math.PI)
                );
            }
        }

        Steel(sketch, layout);
        Dimensions(sketch, concrete);
        return sketch;
    }

    private static void Steel(Sketch sketch, BarLayout layout)
    {
        foreach (var line in SectionSketch.StirrupLines(layout))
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
            var half = Math.Max(layer.Room.Width, Math.Sqrt(layer.Area)) / 2;
            sketch.Draw(
                CadLayer.Bars,
                [new(layer.Room.Middle - half, layer.Depth), new(layer.Room.Middle + half, layer.Depth)],
                layer.Area / Math.Max(1, 2 * half)
            );
        }
    }

    private static void Dimensions(Sketch sketch, CrossSection concrete)
    {
        var (outline, main, height) = (concrete.Outline, SectionSketch.MainWidthOf(concrete), concrete.Height);
        sketch.Down(0, height, outline.Across.From, outline.Across.From - (Offset / 1.5));
        sketch.Across(main.From, main.To, height, height + Offset);
        if (outline.Across.Width - main.Width > 1)
        {
            sketch.Across(outline.Across.From, outline.Across.To, 0, -Offset / 1.5);
        }

        // A flange shows its thickness at its tip.
        var tips = outline
            .Points.Zip(outline.Points.Skip(1).Append(outline.Points[0]))
            .Where(edge =>
                Math.Abs(edge.First.X - edge.Second.X) < 1e-6
                && Math.Abs(edge.First.Y - edge.Second.Y) is var deep
                && deep > 1
                && deep < height - 1
            );
        foreach (var (from, to) in tips.Where(edge => edge.First.X > outline.Across.To - 1e-6))
        {
            sketch.Down(Math.Min(from.Y, to.Y), Math.Max(from.Y, to.Y), from.X, from.X + Offset);
        }
    }
}
