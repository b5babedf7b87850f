using System.Collections.Concurrent;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>The concrete of a section: its outline, its voids, and the web that the stirrups go round.</summary>
internal sealed class CrossSection
{
    private readonly Profile fromTop;
    private readonly Profile fromBottom;
    private readonly Interval? straightWeb;
    private readonly ConcurrentDictionary<double, Polygon?> insets = new();

    private CrossSection(Polygon outline, Polygon? web, IReadOnlyList<Polygon> voids)
    {
        (Outline, Web, Voids) = (outline, web, voids);
        fromTop = Profile.Of(outline, voids);
        fromBottom = fromTop.Flipped();
        IsTapered = web is { IsRectangle: false };
        straightWeb = IsTapered ? null : web?.Across;
        var inWeb = voids
            .Where(hollow => web is null || (hollow.Across.From < web.Across.To && hollow.Across.To > web.Across.From))
            .ToList();
        WebLostToVoids = inWeb.Count == 0 ? 0 : Profile.Of(outline, []).MostWiderThan(Profile.Of(outline, inWeb));
    }

    public Polygon Outline { get; }

    /// <summary>A convex part of full height; null for a shape, such as a channel, that no single stirrup can go round.</summary>
    public Polygon? Web { get; }

    public IReadOnlyList<Polygon> Voids { get; }

    public bool IsTapered { get; }

    public double Height => fromTop.Height;

    /// <summary>The most width that voids take from the web at any depth.</summary>
    public double WebLostToVoids { get; }

    /// <summary>The least concrete between a void and the outside.</summary>
    public double ThinnestWall =>
        Voids.Min(hollow => Math.Min(hollow.Points.Min(Outline.DistanceTo), Outline.Points.Min(hollow.DistanceTo)));

    /// <summary>The solid section. Each flange must have its width by now.</summary>
    public static CrossSection Of(Shape shape)
    {
        var outline = shape switch
        {
            WebShape web => Flanged(web),
            TaperedShape taper => Tapered(taper.TopWidth.Value, taper.BottomWidth.Value, taper.Height.Value),
            _ => new Polygon(((PolygonShape)shape).Points),
        };
        return new(
            outline,
            shape is PolygonShape { Web: { } given } ? new(given)
                : outline.IsConvex ? outline
                : WebOf(outline),
            []
        );
    }

    public CrossSection With(IEnumerable<Hollow> voids) => new(Outline, Web, [.. voids.Select(OutlineOf)]);

    public Polygon OutlineOf(Hollow hollow)
    {
        var (width, height) = (hollow.Width.Value, hollow.Height.Value);
        var left = hollow.Left?.Value ?? (Web ?? Outline).Across.Middle - (width / 2);
        var top = hollow.Top?.Value ?? (Height - height) / 2;
        return hollow.IsRound
            ? Polygon.Circle(new(left + (width / 2), top + (height / 2)), width)
            : Polygon.Rectangle(left, top, width, height);
    }

    /// <summary>Width against depth from the given face.</summary>
    public Profile From(Face face) => face == Face.Top ? fromTop : fromBottom;

    /// <summary>The web, less a margin all round; null where nothing is left.</summary>
    public Polygon? WebWithin(double margin) => insets.GetOrAdd(margin, distance => Web?.Inset(distance));

    /// <summary>Where bar centres may lie at depth <paramref name="y"/>, keeping <paramref name="margin"/> from the web's sides.</summary>
    public Interval RoomAt(double y, double margin)
    {
        var across = straightWeb
            ?? (Web ?? Outline).At(Math.Clamp(y, 1e-6, Height - 1e-6)).MaxBy(stretch => stretch.Width);
        if (IsTapered && WebWithin(margin) is { } inner && y > inner.Top - 1e-3 && y < inner.Bottom + 1e-3)
        {
            return inner.At(Math.Clamp(y, inner.Top + 1e-7, inner.Bottom - 1e-7)).FirstOrDefault();
        }

        return new(across.From + margin, across.To - margin);
    }

    private static Polygon Flanged(WebShape shape)
    {
        var (bw, h) = (shape.Width.Value, shape.Height.Value);
        var (top, bottom) = (shape.Top?.Width?.Value ?? bw, shape.Bottom?.Width?.Value ?? bw);
        var (upper, lower) = (shape.Top?.Thickness.Value ?? 0, h - (shape.Bottom?.Thickness.Value ?? 0));
        double Left(double width) => shape.IsOneSided ? 0 : (Math.Max(top, bottom) - width) / 2;
        double Right(double width) => Left(width) + width;
        return Polygon.Through(
            new(Left(top), 0),
            new(Right(top), 0),
            new(Right(top), upper),
            new(Right(bw), upper),
            new(Right(bw), lower),
            new(Right(bottom), lower),
            new(Right(bottom), h),
            new(Left(bottom), h),
            new(Left(bottom), lower),
            new(Left(bw), lower),
            new(Left(bw), upper),
            new(Left(top), upper)
        );
    }

    private static Polygon Tapered(double top, double bottom, double h)
    {
        var middle = Math.Max(top, bottom) / 2;
        return Polygon.Through(
            new(middle - (top / 2), 0),
            new(middle + (top / 2), 0),
            new(middle + (bottom / 2), h),
            new(middle - (bottom / 2), h)
        );
    }

    /// <summary>The widest rectangle of full height inside an outline that is one piece at every depth.</summary>
    private static Polygon? WebOf(Polygon outline)
    {
        var cuts = outline
            .Points.SelectMany(point => new[] { point.Y - 1e-7, point.Y + 1e-7 })
            .Where(y => y > outline.Top && y < outline.Bottom)
            .Select(outline.At)
            .ToList();
        if (cuts.Exists(cut => cut.Count != 1))
        {
            return null;
        }

        var (left, right) = (Math.Round(cuts.Max(cut => cut[0].From), 4), Math.Round(cuts.Min(cut => cut[0].To), 4));
        return right - left > 1 ? Polygon.Rectangle(left, 0, right - left, outline.Bottom) : null;
    }
}
