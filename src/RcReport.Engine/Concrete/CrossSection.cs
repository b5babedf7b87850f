using System.Collections.Concurrent;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>
/// The concrete of a section: its outline, its voids, and the web that the stirrups go round.
/// Lengths are in mm, with x to the right and y down from the top face.
/// </summary>
internal sealed class CrossSection
{
    /// <summary>A cut this far inside the top or bottom face still meets the section.</summary>
    private const double InsideFace = 1e-6;

    /// <summary>A cut this far inside the top or bottom of a tapered stirrup misses its corners.</summary>
    private const double InsideStirrup = 1e-7;

    /// <summary>A bar that rounding leaves this far beyond a tapered stirrup still counts as inside it.</summary>
    private const double DepthTolerance = 1e-3;

    private readonly Profile fromTop;
    private readonly Profile fromBottom;
    private readonly Interval? straightWeb;
    private readonly ConcurrentDictionary<double, Polygon?> insets = new();

    private CrossSection(Polygon outline, Polygon? web, IReadOnlyList<Polygon> voids)
    {
        Outline = outline;
        Web = web;
        Voids = voids;
        fromTop = Profile.Of(outline, voids);
        fromBottom = fromTop.Flipped();
        IsTapered = web is { IsRectangle: false };
        straightWeb = IsTapered ? null : web?.Across;
        WebLostToVoids = WidthLost(outline, web, voids);
    }

    public Polygon Outline { get; }

    /// <summary>
    /// A convex part of full height; null for a shape, such as a channel, that no single stirrup can go round.
    /// </summary>
    public Polygon? Web { get; }

    public IReadOnlyList<Polygon> Voids { get; }

    /// <summary>The web's sides slope.</summary>
    public bool IsTapered { get; }

    public double Height => fromTop.Height;

    /// <summary>The greatest width that voids take from the web at any depth.</summary>
    public double WebLostToVoids { get; }

    /// <summary>The thinnest concrete between a void and the outside. There must be a void.</summary>
    public double ThinnestWall => Voids.Min(WallBeside);

    /// <summary>The solid section of a shape. Each flange must have its width by now.</summary>
    public static CrossSection Of(Shape shape)
    {
        var outline = Outlines.Of(shape);
        return new CrossSection(outline, Outlines.WebOf(shape, outline), []);
    }

    /// <summary>The same outline, with these voids in place of its own.</summary>
    public CrossSection With(IEnumerable<Hollow> voids) => new(Outline, Web, [.. voids.Select(OutlineOf)]);

    /// <summary>A void's outline in this section. One with no place of its own is centred in the web.</summary>
    public Polygon OutlineOf(Hollow hollow)
    {
        var width = hollow.Width.Value;
        var height = hollow.Height.Value;
        var left = hollow.Left?.Value ?? (Web ?? Outline).Across.Middle - (width / 2);
        var top = hollow.Top?.Value ?? (Height - height) / 2;
        if (hollow.IsRound)
        {
            var centre = new Point(left + (width / 2), top + (height / 2));
            return Polygon.Circle(centre, width);
        }

        return Polygon.Rectangle(left, top, width, height);
    }

    /// <summary>Width against depth from the given face.</summary>
    public Profile From(Face face) => face == Face.Top ? fromTop : fromBottom;

    /// <summary>The web, less a margin all round; null where nothing is left.</summary>
    public Polygon? WebWithin(double margin) => insets.GetOrAdd(margin, distance => Web?.Inset(distance));

    /// <summary>
    /// Where bar centres may lie at depth <paramref name="y"/>, keeping <paramref name="margin"/> from the web's sides.
    /// </summary>
    public Interval RoomAt(double y, double margin)
    {
        // In a taper the margin is square to the sloping sides, so it is more than that across.
        var inner = IsTapered ? WebWithin(margin) : null;
        if (inner is not null && y > inner.Top - DepthTolerance && y < inner.Bottom + DepthTolerance)
        {
            var depth = Math.Clamp(y, inner.Top + InsideStirrup, inner.Bottom - InsideStirrup);
            return inner.At(depth).FirstOrDefault();
        }

        var across = straightWeb ?? WidestStretchAt(y);
        return new Interval(across.From + margin, across.To - margin);
    }

    private static double WidthLost(Polygon outline, Polygon? web, IReadOnlyList<Polygon> voids)
    {
        bool IsInWeb(Polygon hollow) =>
            web is null || (hollow.Across.From < web.Across.To && hollow.Across.To > web.Across.From);

        var inWeb = voids.Where(IsInWeb).ToList();
        if (inWeb.Count == 0)
        {
            return 0;
        }

        var solid = Profile.Of(outline, []);
        return solid.MostWiderThan(Profile.Of(outline, inWeb));
    }

    private Interval WidestStretchAt(double y)
    {
        var depth = Math.Clamp(y, InsideFace, Height - InsideFace);
        return (Web ?? Outline).At(depth).MaxBy(stretch => stretch.Width);
    }

    /// <summary>Two outlines come closest at a corner of one or of the other.</summary>
    private double WallBeside(Polygon hollow) =>
        Math.Min(hollow.Points.Min(Outline.DistanceTo), Outline.Points.Min(hollow.DistanceTo));
}
