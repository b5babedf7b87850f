using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>
/// The area of part of a section, and its first and second moments about the face that depths are measured from.
/// </summary>
internal readonly record struct AreaMoments(double Area, double First, double Second)
{
    /// <summary>The depth of the centroid, mm.</summary>
    public double Centroid => Area > 0 ? First / Area : 0;

    /// <summary>The second moment about a level axis at a depth, mm⁴.</summary>
    public double InertiaAbout(double depth) => Second - (2 * depth * First) + (depth * depth * Area);
}

/// <summary>
/// A section's width of concrete against depth from one face, mm. Bending about a level axis needs nothing more,
/// so this one form serves every polygon, voids included. For an axis at an angle, turn the outline first.
/// </summary>
internal sealed class Profile
{
    /// <summary>Widths or depths, mm, that differ by less than this are the same.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>Corners whose depths agree to this many decimals are level with each other.</summary>
    private const int DepthDecimals = 9;

    private readonly Strip[] strips;

    private Profile(Strip[] strips)
    {
        this.strips = strips;
        Whole = Above(Height);
        UniformDepth = UniformFrom(0);
    }

    public double Height => strips[^1].To;

    /// <summary>The gross section.</summary>
    public AreaMoments Whole { get; }

    /// <summary>The width at the face that depths are measured from.</summary>
    public double FaceWidth => strips[0].StartWidth;

    /// <summary>How far from the face the width stays that of the face.</summary>
    public double UniformDepth { get; }

    /// <summary>The profile from the top of an outline, whose highest corner must be at y = 0.</summary>
    public static Profile Of(Polygon outline, IReadOnlyList<Polygon> voids)
    {
        var cornerDepths = voids
            .Append(outline)
            .SelectMany(polygon => polygon.Points)
            .Select(point => Math.Round(point.Y, DepthDecimals))
            .Distinct()
            .Order()
            .ToList();

        List<Strip> strips = [];
        for (var i = 1; i < cornerDepths.Count; i++)
        {
            strips.Add(StripBetween(cornerDepths[i - 1], cornerDepths[i], outline, voids));
        }

        return new Profile([.. strips]);
    }

    /// <summary>The same section, measured from the opposite face.</summary>
    public Profile Flipped()
    {
        Strip Flip(Strip strip) => new(Height - strip.To, Height - strip.From, strip.EndWidth, strip.StartWidth);

        return new Profile([.. Enumerable.Reverse(strips).Select(Flip)]);
    }

    /// <summary>The concrete between the face and a depth.</summary>
    public AreaMoments Above(double depth)
    {
        var area = 0.0;
        var first = 0.0;
        var second = 0.0;
        foreach (var strip in strips)
        {
            if (strip.From >= depth)
            {
                break;
            }

            // Simpson's rule, over the ends a and b and the middle m, is exact here: the integrands are at most cubic.
            var a = strip.From;
            var b = Math.Min(strip.To, depth);
            var m = (a + b) / 2;
            var wa = strip.StartWidth;
            var wm = 4 * strip.WidthAt(m);
            var wb = strip.WidthAt(b);
            area += (b - a) / 6 * (wa + wm + wb);
            first += (b - a) / 6 * ((wa * a) + (wm * m) + (wb * b));
            second += (b - a) / 6 * ((wa * a * a) + (wm * m * m) + (wb * b * b));
        }

        return new AreaMoments(area, first, second);
    }

    /// <summary>
    /// The depth to which the width found just beyond <paramref name="depth"/> continues unchanged; 0 if it does not.
    /// </summary>
    public double UniformFrom(double depth)
    {
        double? width = null;
        var reached = 0.0;
        foreach (var strip in strips)
        {
            if (strip.To <= depth + Tolerance)
            {
                continue;
            }

            width ??= strip.StartWidth;
            if (!strip.HasWidth(width.Value))
            {
                break;
            }

            reached = strip.To;
        }

        return reached;
    }

    /// <summary>
    /// Whether the concrete down to a depth is a T: a flange of thickness hf at the face, then a straight web of width
    /// bw.
    /// </summary>
    public bool IsTeeTo(double depth, double hf, double bw, double depthTolerance = 0) =>
        Math.Abs(UniformDepth - hf) < Tolerance
        && depth <= UniformFrom(hf) + depthTolerance
        && Math.Abs(NarrowestBetween(hf, depth) - bw) < Tolerance;

    /// <summary>The smallest width between two depths.</summary>
    public double NarrowestBetween(double from, double to) =>
        strips.Where(strip => strip.To > from && strip.From < to).Min(strip => strip.NarrowestBetween(from, to));

    /// <summary>The most by which this profile is wider than another that has the same corners or more.</summary>
    public double MostWiderThan(Profile other) => other.strips.Max(ExcessOver);

    /// <summary>
    /// Width is linear between corners. It is sampled at the quarter points, to avoid the corners themselves.
    /// </summary>
    private static Strip StripBetween(double from, double to, Polygon outline, IReadOnlyList<Polygon> voids)
    {
        var quarter = (to - from) / 4;
        var near = NetWidthAt(from + quarter, outline, voids);
        var far = NetWidthAt(to - quarter, outline, voids);
        var changeOverQuarter = (far - near) / 2;
        return new Strip(from, to, near - changeOverQuarter, far + changeOverQuarter);
    }

    private static double NetWidthAt(double y, Polygon outline, IReadOnlyList<Polygon> voids)
    {
        var gross = outline.At(y).Sum(stretch => stretch.Width);
        return gross - WidthCovered(voids.SelectMany(hollow => hollow.At(y)));
    }

    /// <summary>
    /// Counts an overlap once: voids at different places along a zone may overlap as seen in one section.
    /// </summary>
    private static double WidthCovered(IEnumerable<Interval> stretches)
    {
        var total = 0.0;
        var reached = double.NegativeInfinity;
        foreach (var stretch in stretches.OrderBy(stretch => stretch.From))
        {
            total += Math.Max(0, stretch.To - Math.Max(stretch.From, reached));
            reached = Math.Max(reached, stretch.To);
        }

        return total;
    }

    private double ExcessOver(Strip other)
    {
        var middle = (other.From + other.To) / 2;
        var own = Array.Find(strips, strip => strip.To > middle)!;
        return Math.Max(own.WidthAt(other.From) - other.StartWidth, own.WidthAt(other.To) - other.EndWidth);
    }

    /// <summary>A trapezoid of concrete between two depths.</summary>
    private sealed record Strip(double From, double To, double StartWidth, double EndWidth)
    {
        public double WidthAt(double y) => StartWidth + ((EndWidth - StartWidth) * (y - From) / (To - From));

        public bool HasWidth(double width) => Math.Abs(StartWidth - width) + Math.Abs(EndWidth - width) < Tolerance;

        public double NarrowestBetween(double from, double to) =>
            Math.Min(WidthAt(Math.Max(from, From)), WidthAt(Math.Min(to, To)));
    }
}
