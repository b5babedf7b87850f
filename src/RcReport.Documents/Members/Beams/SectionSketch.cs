using RcReport.Documents.Drawing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A cross-section on a canvas, with its top left corner at the origin. A wide slab is broken off so that the web stays
/// legible. The section is in mm, and sizes on the canvas are in points.
/// </summary>
internal sealed class SectionSketch
{
    /// <summary>From the concrete to the line of a dimension.</summary>
    public const double DimensionGap = 6;

    private readonly Canvas canvas;
    private readonly CrossSection concrete;

    /// <summary>The part of the section's width that is drawn, mm.</summary>
    private readonly Interval shown;

    /// <summary>Fits a section into a width and a height in points. A whole one has no slab broken off.</summary>
    public SectionSketch(Canvas canvas, CrossSection concrete, double width, double height, bool isWhole = false)
    {
        this.canvas = canvas;
        this.concrete = concrete;
        shown = isWhole ? concrete.Outline.Across : AroundWeb(concrete);
        Scale = Math.Min(width / shown.Width, height / concrete.Height);
    }

    /// <summary>Points to a millimetre.</summary>
    public double Scale { get; }

    public double Right => Scale * shown.Width;

    public double Bottom => Scale * concrete.Height;

    public Interval MainWidth => MainWidthOf(concrete);

    /// <summary>The width to dimension, mm: the web's, or at the foot of a tapered rib, or else the whole.</summary>
    public static Interval MainWidthOf(CrossSection concrete)
    {
        const double JustInside = 1e-9;
        if (concrete.Web is not { } web || web.Across == concrete.Outline.Across)
        {
            return concrete.Outline.Across;
        }

        return concrete.IsTapered ? web.At(concrete.Height - JustInside)[0] : web.Across;
    }

    /// <summary>The canvas's x for the section's, in mm. What is broken off lies on the break.</summary>
    public double X(double x) => Scale * (Math.Clamp(x, shown.From, shown.To) - shown.From);

    /// <summary>The canvas's y for a depth in mm from the top face.</summary>
    public double Y(double depth) => Scale * depth;

    /// <summary>Draws the outline and its voids.</summary>
    public void Concrete()
    {
        var outline = concrete.Outline;
        Fill(outline, Pen.Outline, Colour.Concrete);
        foreach (var hollow in concrete.Voids)
        {
            Fill(hollow, Pen.Thin, Colour.Paper);
        }

        if (shown.From > outline.Across.From)
        {
            DrawBreak(shown.From, [.. outline.Points.Where(point => point.X < shown.From)]);
        }

        if (shown.To < outline.Across.To)
        {
            DrawBreak(shown.To, [.. outline.Points.Where(point => point.X > shown.To)]);
        }
    }

    public void Fill(Polygon outline, Pen? pen, Colour fill) => canvas.Shape(outline.Points.Select(At), pen, fill);

    /// <summary>Draws the stirrups and the bars, none of them too small to see.</summary>
    public void Steel(BarLayout layout)
    {
        const double MinimumStirrupWidth = 0.5;
        const double StirrupWidthShare = 0.7;
        const double MinimumBarRadius = 1;
        var stirrupWidth = Math.Max(MinimumStirrupWidth, Scale * layout.Cage.StirrupDiameter * StirrupWidthShare);
        foreach (var line in StirrupPaths.Of(layout))
        {
            canvas.Shape(line.Select(At), new(Colour.Ink, stirrupWidth));
        }

        foreach (var (centre, size) in layout.Layers.SelectMany(layer => layer.Bars).Concat(layout.SideBars))
        {
            canvas.Dot(X(centre.X), Y(centre.Y), Math.Max(MinimumBarRadius, Scale * size.Diameter / 2), Colour.Ink);
        }

        foreach (var layer in layout.Layers.Where(layer => layer.Layer.GivenArea is not null))
        {
            DrawBareArea(layer);
        }
    }

    /// <summary>Dimensions the height at the left and the web's width beneath.</summary>
    public void MainDimensions()
    {
        const double ExtensionStart = 1.5;
        const double ExtensionEnd = 8;
        var across = MainWidth;
        var left = X(across.From);
        var right = X(across.To);
        canvas.Line(left, Bottom + ExtensionStart, left, Bottom + ExtensionEnd, Pen.Thin);
        canvas.Line(right, Bottom + ExtensionStart, right, Bottom + ExtensionEnd, Pen.Thin);
        canvas.Down(-DimensionGap, 0, Bottom, canvas.Millimetres(concrete.Height), Anchor.LeftOf);
        canvas.Across(left, right, Bottom + DimensionGap, Anchor.Below, canvas.Millimetres(across.Width));
    }

    /// <summary>The web and a little of the slab on each side, where the slab is wide and holds no void.</summary>
    private static Interval AroundWeb(CrossSection concrete)
    {
        const double SlabShownPerDepth = 0.3;
        var all = concrete.Outline.Across;
        if (concrete.IsTapered || concrete.Web is null)
        {
            return all;
        }

        var web = concrete.Web.Across;
        var reach = SlabShownPerDepth * concrete.Height;
        var hasVoidsOnlyInWeb = concrete.Voids.All(hollow =>
            hollow.Across.From > web.From && hollow.Across.To < web.To
        );
        var isWide = all.Width > web.Width + (3 * reach);
        return hasVoidsOnlyInWeb && isWide
            ? new(Math.Max(all.From, web.From - reach), Math.Min(all.To, web.To + reach))
            : all;
    }

    /// <summary>Paints out the outline where a slab is cut off, and draws a zigzag there instead.</summary>
    private void DrawBreak(double edge, List<Point> cutOff)
    {
        const double OutlineKept = 0.4;
        const double Overshoot = 2;
        const double ZigzagHalfHeight = 1.6;
        var tooth = new Point(1.8, 0.6);
        var x = X(edge);
        var top = cutOff.Min(point => Y(point.Y));
        var bottom = cutOff.Max(point => Y(point.Y));
        var middle = (top + bottom) / 2;
        Point[] zigzag =
        [
            new(x, top - Overshoot),
            new(x, middle - ZigzagHalfHeight),
            new(x + tooth.X, middle - tooth.Y),
            new(x - tooth.X, middle + tooth.Y),
            new(x, middle + ZigzagHalfHeight),
            new(x, bottom + Overshoot),
        ];
        canvas.Line(x, top + OutlineKept, x, bottom - OutlineKept, new(Colour.Concrete, Width: 1));
        canvas.Shape(zigzag, Pen.Thin);
    }

    /// <summary>Steel given only as an area is a band of the same area.</summary>
    private void DrawBareArea(PlacedLayer layer)
    {
        var halfThickness = Math.Clamp(Scale * layer.Area / Math.Max(1, layer.Room.Width) / 2, min: 0.6, max: 4);
        var y = Y(layer.Depth);
        canvas.Rectangle(X(layer.Room.From), y - halfThickness, X(layer.Room.To), y + halfThickness, null, Colour.Ink);
    }

    private Point At(Point point) => new(X(point.X), Y(point.Y));
}
