using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Members.Stairs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>A stair's long section, with its bars and their marks. The scale is in points to a millimetre.</summary>
internal sealed class StairFigure(Canvas canvas, Stair stair, StairProfile profile, double scale)
{
    private const double Width = 410;
    private const double Height = 185;
    private const double LeaderLength = 17;

    private static readonly Colour Amber = new(0xB3, 0x5C, 0x00);

    /// <summary>Draws the concrete alone where there is no cage.</summary>
    public static Illustration Draw(Typesetter typesetter, Stair stair, double thickness, StairCage? cage)
    {
        var profile = new StairProfile(stair);
        var outline = StairOutline.Of(profile, thickness, cage);
        var lowest = outline.Min(point => point.Y);
        var scale = Math.Min(Width / (profile.Span + profile.SupportWidth), Height / (profile.Rise - lowest));
        var canvas = new Canvas(typesetter);
        var figure = new StairFigure(canvas, stair, profile, scale);
        canvas.Shape(outline.Select(figure.OnPage), Pen.Outline, Colour.Tint);
        figure.DrawDimensions(-lowest * scale);
        if (cage is not null)
        {
            figure.DrawBars(cage);
        }

        return canvas.Finish();
    }

    /// <summary>Bars that cross differ in colour, so that each can be followed.</summary>
    public static Colour ColourOf(StairBar bar) => bar.Mark % 2 == 1 ? Colour.Accent : Amber;

    private Point OnPage(Point point) => new(point.X * scale, -point.Y * scale);

    private void DrawDimensions(double bottom)
    {
        const double Gap = 14;
        var words = canvas.Words;
        var stations = StairOutline.Stations(profile);
        foreach (var (from, to) in stations.Zip(stations.Skip(1)))
        {
            var length = canvas.Millimetres(to - from);
            var steps = words.Of(stair.Risers - 1) + " × " + canvas.Millimetres(stair.Going.Value) + " = " + length;
            canvas.Across(
                from * scale,
                to * scale,
                bottom + Gap,
                Anchor.Above,
                from == profile.FirstRiser ? [steps, length] : [length]
            );
        }

        var right = ((profile.Span + (profile.SupportWidth / 2)) * scale) + Gap;
        var rise =
            words.Of(stair.Risers)
            + " × "
            + canvas.Millimetres(stair.Riser.Value)
            + " = "
            + canvas.Millimetres(profile.Rise);
        canvas.Down(right, -profile.Rise * scale, 0, rise, Anchor.RightOf);
        canvas.Bubble("A", new(0, bottom + (1.7 * Gap)));
        canvas.Bubble("B", new(profile.Span * scale, bottom + (1.7 * Gap)));
    }

    private void DrawBars(StairCage cage)
    {
        const double DotRadius = 0.75;
        var across = cage.Bars[^1];
        foreach (var place in across.Places.Select(OnPage))
        {
            canvas.Dot(place.X, place.Y, DotRadius, Colour.Ink);
        }

        foreach (var bar in cage.Bars.Where(bar => bar != across))
        {
            canvas.Shape(bar.Path.Select(OnPage), new(ColourOf(bar), 0.9));
            Name(bar, StairOutline.PointOn(bar, 0.55), isAbove: bar.Role == StairRole.Top, cage.Thickness);
        }

        var nearFoot = profile.FirstRiser + (0.25 * (profile.LastRiser - profile.FirstRiser));
        Name(
            across,
            across.Places.Take(across.Count / 2).MinBy(place => Math.Abs(place.X - nearFoot)),
            isAbove: false,
            cage.Thickness
        );

        var middle = OnPage(
            profile.Flight.Below(cage.Thickness).At((profile.FirstRiser + (4 * profile.LastRiser)) / 5)
        );
        canvas.Label(
            canvas.Value("h", cage.Thickness, Unit.Mm),
            middle.X + 3,
            middle.Y + 2,
            new Anchor(0, 0),
            nudge: new(0, 4)
        );
    }

    /// <summary>A leader goes straight up or down from the bar, to its mark and its bars.</summary>
    private void Name(StairBar bar, Point at, bool isAbove, double thickness)
    {
        var from = OnPage(at);
        var clear = (isAbove ? stair.Riser.Value : thickness / 4) * scale;
        var y = isAbove ? from.Y - clear - LeaderLength : from.Y + clear + LeaderLength;
        canvas.Line(from.X, from.Y, from.X, y, Pen.Thin);
        var text = "(" + canvas.Words.Of(bar.Mark) + ") " + canvas.Words.Numbers.InText(bar.Bars.ToString());
        var colour = bar.Role == StairRole.Distribution ? Colour.Ink : ColourOf(bar);
        var isOnLanding = at.X < profile.FirstRiser || at.X > profile.LastRiser;
        var side = isAbove ? 1 : 0;
        canvas.Label(text, from.X, y, new Anchor(isOnLanding ? 0.5 : side, side), colour, new(0, isAbove ? -4 : 4));
    }
}
