using RcReport.Documents.Drawing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>A cross-section on a canvas, with its top face at y = 0. A wide slab is broken off so that the web stays legible.</summary>
internal sealed class SectionSketch
{
    private readonly Canvas canvas;
    private readonly CrossSection concrete;
    private readonly Interval shown;

    public SectionSketch(Canvas canvas, CrossSection concrete, double width, double height, bool isWhole = false)
    {
        (this.canvas, this.concrete) = (canvas, concrete);
        var (all, reach) = (concrete.Outline.Across, 0.3 * concrete.Height);
        shown =
            !isWhole
            && concrete is { IsTapered: false, Web.Across: var web }
            && concrete.Voids.All(hollow => hollow.Across.From > web.From && hollow.Across.To < web.To)
            && all.Width > web.Width + (3 * reach)
                ? new(Math.Max(all.From, web.From - reach), Math.Min(all.To, web.To + reach))
                : all;
        Scale = Math.Min(width / shown.Width, height / concrete.Height);
    }

    public double Scale { get; }

    public double Right => Scale * shown.Width;

    public double Bottom => Scale * concrete.Height;

    public Interval MainWidth => MainWidthOf(concrete);

    /// <summary>The width to dimension: the web's, or at the foot of a tapered rib, or else the whole.</summary>
    public static Interval MainWidthOf(CrossSection concrete) =>
        concrete.Web is not { } web || web.Across == concrete.Outline.Across ? concrete.Outline.Across
        : concrete.IsTapered ? web.At(concrete.Height - 1e-9)[0]
        : web.Across;

    /// <summary>The centre lines of the closed stirrup, which ends where it starts, and of each further leg, in mm.</summary>
    public static IEnumerable<Point[]> StirrupLines(BarLayout layout)
    {
        if (
            layout.Cage.Stirrups is not { } stirrups
            || layout.Concrete.WebWithin(layout.Cover + (layout.Cage.StirrupDiameter / 2)) is not { } hoop
        )
        {
            return [];
        }

        var legs = (layout.InnerLegs(stirrups.Legs) ?? []).Select(x =>
            new Point[] { new(x, hoop.Top), new(x, hoop.Bottom) }
        );
        return stirrups.Legs < 2 ? legs : legs.Prepend([.. hoop.Points, hoop.Points[0]]);
    }

    public double X(double x) => Scale * (Math.Clamp(x, shown.From, shown.To) - shown.From);

    public void Concrete()
    {
        Fill(concrete.Outline, Pen.Outline, Colour.Concrete);
        foreach (var hollow in concrete.Voids)
        {
            Fill(hollow, Pen.Thin, Colour.Paper);
        }

        foreach (
            var edge in new[] { shown.From, shown.To }.Where(edge =>
                edge > concrete.Outline.Across.From && edge < concrete.Outline.Across.To
            )
        )
        {
            var depths = concrete
                .Outline.Points.Where(point => edge == shown.From ? point.X < edge : point.X > edge)
                .Select(point => Scale * point.Y)
                .ToList();
            var (x, top, bottom) = (X(edge), depths.Min(), depths.Max());
            var middle = (top + bottom) / 2;
            canvas.Line(x, top + 0.4, x, bottom - 0.4, new(Colour.Concrete, 1));
            canvas.Shape(
                [
                    new(x, top - 2),
                    new(x, middle - 1.6),
                    new(x + 1.8, middle - 0.6),
                    new(x - 1.8, middle + 0.6),
                    new(x, middle + 1.6),
                    new(x, bottom + 2),
                ],
                Pen.Thin
            );
        }
    }

    public void Fill(Polygon outline, Pen? pen, Colour fill) => canvas.Shape(outline.Points.Select(At), pen, fill);

    public void Steel(BarLayout layout)
    {
        var pen = new Pen(Colour.Ink, Math.Max(0.5, Scale * layout.Cage.StirrupDiameter * 0.7));
        foreach (var line in StirrupLines(layout))
        {
            canvas.Shape(line.Select(At), pen);
        }

        foreach (var (centre, size) in layout.Layers.SelectMany(layer => layer.Bars).Concat(layout.SideBars))
        {
            canvas.Dot(At(centre).X, At(centre).Y, Math.Max(1, Scale * size.Diameter / 2), Colour.Ink);
        }

        // A bare area is a band of the same area.
        foreach (var layer in layout.Layers.Where(layer => layer.Layer.GivenArea is not null))
        {
            var half = Math.Clamp(Scale * layer.Area / Math.Max(1, layer.Room.Width) / 2, 0.6, 4);
            canvas.Rectangle(
                X(layer.Room.From),
                (Scale * layer.Depth) - half,
                X(layer.Room.To),
                (Scale * layer.Depth) + half,
                null,
                Colour.Ink
            );
        }
    }

    /// <summary>The height at the left and the web's width beneath.</summary>
    public void MainDimensions()
    {
        var across = MainWidth;
        foreach (var x in new[] { across.From, across.To })
        {
            canvas.Line(X(x), Bottom + 1.5, X(x), Bottom + 8, Pen.Thin);
        }

        canvas.Down(-6, 0, Bottom, canvas.Number(concrete.Height, Unit.Mm), Anchor.LeftOf);
        canvas.Across(X(across.From), X(across.To), Bottom + 6, Anchor.Below, canvas.Number(across.Width, Unit.Mm));
    }

    private Point At(Point point) => new(X(point.X), Scale * point.Y);
}
