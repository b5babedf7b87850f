using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>A stair's long section for CAD, at true size.</summary>
internal static class StairDetail
{
    private const double Gap = 4 * Sketch.Letter;

    public static Sketch Draw(Typesetter typesetter, StairCage cage)
    {
        var sketch = new Sketch(typesetter);
        var profile = cage.Profile;
        sketch.Draw(CadLayer.Concrete, StairOutline.Of(profile, cage.Thickness, cage).Select(Flipped));
        foreach (var bar in cage.Bars)
        {
            DrawBar(sketch, bar, typesetter.Words);
        }

        var bottom = sketch.Bottom;
        var stations = StairOutline.Stations(profile);
        foreach (var (from, to) in stations.Zip(stations.Skip(1)))
        {
            sketch.Across(from, to, bottom, bottom + Gap);
        }

        var right = profile.Span + (profile.SupportWidth / 2);
        sketch.Down(-profile.Rise, 0, right, Math.Max(right, sketch.Right) + Gap);
        return sketch;
    }

    private static Point Flipped(Point point) => point with { Y = -point.Y };

    private static void DrawBar(Sketch sketch, StairBar bar, Phrasebook words)
    {
        var diameter = bar.Bars.Size.Diameter;
        foreach (var place in bar.Places)
        {
            sketch.Circle(CadLayer.Bars, Flipped(place), diameter);
        }

        var isAcross = bar.Role == StairRole.Distribution;
        if (!isAcross)
        {
            sketch.Draw(CadLayer.Bars, bar.Path.Select(Flipped), diameter);
        }

        var at = Flipped(isAcross ? bar.Places[bar.Places.Count / 8] : StairOutline.PointOn(bar, 0.55));
        var isAbove = bar.Role == StairRole.Top;
        var leader = bar.Role == StairRole.Bottom ? Gap : 2 * Gap;
        var y = isAbove ? at.Y - leader : at.Y + leader;
        sketch.Line(CadLayer.Dimensions, at.X, at.Y, at.X, y);
        var name = $"({words.Of(bar.Mark).First}) {words.Numbers.InText(bar.Bars.ToString())}";
        sketch.Write([name], at.X, isAbove ? y : y + Sketch.Letter, isAbove ? Align.Right : Align.Left);
    }
}
