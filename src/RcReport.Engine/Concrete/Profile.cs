using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>The area of part of a section, and its first and second moments about the face that depths are measured from.</summary>
internal readonly record struct AreaMoments(double Area, double First, double Second)
{
    public double Centroid => Area > 0 ? First / Area : 0;

    public double InertiaAbout(double depth) => Second - (2 * depth * First) + (depth * depth * Area);
}

/// <summary>
/// A section's width of concrete against depth from one face. Bending about a level axis needs nothing more,
/// so this one form serves every polygon, voids included.
/// </summary>
internal sealed class Profile
{
    private readonly Strip[] strips;

    private Profile(Strip[] strips)
    {
        this.strips = strips;
        (Whole, UniformDepth) = (Above(Height), UniformFrom(0));
    }

    public double Height => strips[^1].To;

    public AreaMoments Whole { get; }

    public double FaceWidth => strips[0].StartWidth;

    /// <summary>How far from the face the width stays that of the face.</summary>
    public double UniformDepth { get; }

    public static Profile Of(Polygon outline, IReadOnlyList<Polygon> voids)
    {
        var levels = voids
            .Append(outline)
            .SelectMany(polygon => polygon.Points)
            .Select(point => Math.Round(point.Y, 9))
            .Distinct()
            .Order()
            .ToList();
        double Width(double y) =>
            outline.At(y).Sum(stretch => stretch.Width) - Covered(voids.SelectMany(hollow => hollow.At(y)));

        // Width is linear between corners; sampling inside each strip avoids the corners themselves.
        return new([.. levels.Zip(levels.Skip(1), (from, to) =>
            {
                var (near, far) = (Width(from + ((to - from) / 4)), Width(to - ((to - from) / 4)));
                return new Strip(from, to, near - ((far - near) / 2), far + ((far - near) / 2));
            })]);
    }

    /// <summary>The same section, measured from the opposite face.</summary>
    public Profile Flipped() =>
        new([
            .. Enumerable
                .Reverse(strips)
                .Select(strip => new Strip(Height - strip.To, Height - strip.From, strip.EndWidth, strip.StartWidth)),
        ]);

    /// <summary>The concrete between the face and a depth.</summary>
    public AreaMoments Above(double depth)
    {
        double area = 0,
            first = 0,
            second = 0;
        foreach (var strip in strips)
        {
            if (strip.From >= depth)
            {
                break;
            }

            // Simpson's rule is exact here: the integrands are at most cubic.
            var (a, b) = (strip.From, Math.Min(strip.To, depth));
            var m = (a + b) / 2;
            var (wa, wm, wb) = (strip.StartWidth, 4 * strip.WidthAt(m), strip.WidthAt(b));
            area += (b - a) / 6 * (wa + wm + wb);
            first += (b - a) / 6 * ((wa * a) + (wm * m) + (wb * b));
            second += (b - a) / 6 * ((wa * a * a) + (wm * m * m) + (wb * b * b));
        }

        return new(area, first, second);
    }

    /// <summary>How far the width found just beyond <paramref name="depth"/> continues unchanged.</summary>
    public double UniformFrom(double depth)
    {
        var beyond = strips.Where(strip => strip.To > depth + 1e-6).ToList();
        var width = beyond.FirstOrDefault()?.StartWidth ?? 0;
        return beyond
            .TakeWhile(strip => Math.Abs(strip.StartWidth - width) + Math.Abs(strip.EndWidth - width) < 1e-6)
            .LastOrDefault()
            ?.To
            ?? 0;
    }

    public double NarrowestBetween(double from, double to) =>
        strips
            .Where(strip => strip.To > from && strip.From < to)
            .Min(strip => Math.Min(strip.WidthAt(Math.Max(from, strip.From)), strip.WidthAt(Math.Min(to, strip.To))));

    /// <summary>The most by which this profile is wider than another that has the same corners or more.</summary>
    public double MostWiderThan(Profile other) =>
        other.strips.Max(strip =>
        {
            var mine = Array.Find(strips, candidate => candidate.To > (strip.From + strip.To) / 2)!;
            return Math.Max(mine.WidthAt(strip.From) - strip.StartWidth, mine.WidthAt(strip.To) - strip.EndWidth);
        });

    // Voids at different places along a zone may overlap as seen in one section.
    private static double Covered(IEnumerable<Interval> stretches)
    {
        double total = 0,
            reached = double.NegativeInfinity;
        foreach (var stretch in stretches.OrderBy(stretch => stretch.From))
        {
            total += Math.Max(0, stretch.To - Math.Max(stretch.From, reached));
            reached = Math.Max(reached, stretch.To);
        }

        return total;
    }

    private sealed record Strip(double From, double To, double StartWidth, double EndWidth)
    {
        public double WidthAt(double y) => StartWidth + ((EndWidth - StartWidth) * (y - From) / (To - From));
    }
}
