using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>
/// A closed outline in the plane of the section, in mm, with y downward. Its corners may run either way round.
/// </summary>
internal sealed class Polygon(IReadOnlyList<Point> points)
{
    private const int CircleSides = 72;

    /// <summary>Lets corners in a straight line count as convex, whatever the rounding.</summary>
    private const double ConvexTolerance = 1e-6;

    /// <summary>The share of its area by which a rectangle may differ from the box round it.</summary>
    private const double AreaTolerance = 1e-9;

    public IReadOnlyList<Point> Points { get; } = points;

    public double Area => Math.Abs(SignedArea);

    public double Perimeter => Edges.Sum(edge => edge.Length);

    /// <summary>The y of the highest corner.</summary>
    public double Top => Points.Min(point => point.Y);

    /// <summary>The y of the lowest corner.</summary>
    public double Bottom => Points.Max(point => point.Y);

    /// <summary>From the leftmost corner to the rightmost.</summary>
    public Interval Across => new(Points.Min(point => point.X), Points.Max(point => point.X));

    /// <summary>Whether every corner lies on the inner side of every edge.</summary>
    public bool IsConvex
    {
        get
        {
            var inward = Math.Sign(SignedArea);
            return Edges.All(edge => Points.All(point => edge.Cross(point) * inward >= -ConvexTolerance));
        }
    }

    /// <summary>Whether it is a rectangle with level and upright sides.</summary>
    public bool IsRectangle => Math.Abs(Area - (Across.Width * (Bottom - Top))) < AreaTolerance * Area;

    /// <summary>Whether two edges meet that are not neighbours.</summary>
    public bool CrossesItself
    {
        get
        {
            var edges = Edges.ToList();
            for (var i = 0; i < edges.Count; i++)
            {
                for (var j = i + 2; j < edges.Count; j++)
                {
                    var areFirstAndLast = i == 0 && j == edges.Count - 1;
                    if (!areFirstAndLast && edges[i].Meets(edges[j]))
                    {
                        return true;
                    }
                }
            }

            return false;
        }
    }

    /// <summary>The centre of its area, which must not be zero.</summary>
    public Point Centroid
    {
        get
        {
            static double TwiceSwept(Edge edge) => (edge.A.X * edge.B.Y) - (edge.B.X * edge.A.Y);

            var x = Edges.Sum(edge => (edge.A.X + edge.B.X) * TwiceSwept(edge));
            var y = Edges.Sum(edge => (edge.A.Y + edge.B.Y) * TwiceSwept(edge));
            return new Point(x / (6 * SignedArea), y / (6 * SignedArea));
        }
    }

    private IEnumerable<Edge> Edges => Points.Select((point, i) => new Edge(point, Points[(i + 1) % Points.Count]));

    /// <summary>The area, with a sign that tells which way round the corners run.</summary>
    private double SignedArea => Edges.Sum(edge => (edge.A.X * edge.B.Y) - (edge.B.X * edge.A.Y)) / 2;

    /// <summary>The polygon through some corners, less any that repeat, as at the apex of a triangle.</summary>
    public static Polygon Through(params Point[] corners) =>
        new([.. corners.Where((point, i) => point != corners[(i + 1) % corners.Length])]);

    public static Polygon Rectangle(double left, double top, double width, double height)
    {
        var right = left + width;
        var bottom = top + height;
        return new Polygon([new(left, top), new(right, top), new(right, bottom), new(left, bottom)]);
    }

    /// <summary>A many-sided stand-in for a circle, of exactly the circle's area.</summary>
    public static Polygon Circle(Point centre, double diameter)
    {
        const double Turn = 2 * Math.PI / CircleSides;
        var radius = diameter / 2 * Math.Sqrt(Turn / Math.Sin(Turn));

        var corners = new Point[CircleSides];
        for (var i = 0; i < CircleSides; i++)
        {
            var angle = i * Turn;
            corners[i] = new Point(centre.X + (radius * Math.Cos(angle)), centre.Y + (radius * Math.Sin(angle)));
        }

        return new Polygon(corners);
    }

    /// <summary>The stretches inside the outline at depth <paramref name="y"/>, from left to right.</summary>
    public List<Interval> At(double y)
    {
        List<double> crossings = [];
        for (var i = 0; i < Points.Count; i++)
        {
            var a = Points[i];
            var b = Points[(i + 1) % Points.Count];
            var startsAbove = a.Y <= y;
            var endsAbove = b.Y <= y;
            if (startsAbove != endsAbove)
            {
                crossings.Add(a.X + ((b.X - a.X) * (y - a.Y) / (b.Y - a.Y)));
            }
        }

        crossings.Sort();
        List<Interval> inside = [];
        for (var i = 0; i + 1 < crossings.Count; i += 2)
        {
            inside.Add(new Interval(crossings[i], crossings[i + 1]));
        }

        return inside;
    }

    public bool Contains(Point point) => At(point.Y).Exists(stretch => point.X > stretch.From && point.X < stretch.To);

    /// <summary>Whether the other outline lies wholly inside this one, without touching it.</summary>
    public bool Encloses(Polygon other) => Contains(other.Points[0]) && !Touches(other);

    /// <summary>Whether the outlines touch or cross, or one lies inside the other.</summary>
    public bool Overlaps(Polygon other) => Touches(other) || Contains(other.Points[0]) || other.Contains(Points[0]);

    /// <summary>The distance from a point, inside or outside, to the nearest edge.</summary>
    public double DistanceTo(Point point) => Edges.Min(edge => edge.DistanceTo(point));

    /// <summary>A convex outline with every side moved inward; null where nothing is left.</summary>
    public Polygon? Inset(double distance)
    {
        var corners = Points.ToList();
        var inward = Math.Sign(SignedArea);
        foreach (var edge in Edges)
        {
            corners = Clip(corners, point => (inward * edge.Cross(point) / edge.Length) - distance);
        }

        return corners.Count < 3 ? null : new Polygon(corners);
    }

    /// <summary>
    /// The part on the side of a straight line where the margin is positive; null where nothing is. Separate pieces
    /// stay joined along the line, which changes neither their area nor their centroid.
    /// </summary>
    public Polygon? PartWhere(Func<Point, double> marginAt)
    {
        var part = new Polygon(Clip([.. Points], marginAt));
        return part.Area > 0 ? part : null;
    }

    /// <summary>Cuts an outline along a straight line, and keeps the side on which the margin is positive.</summary>
    private static List<Point> Clip(List<Point> corners, Func<Point, double> marginAt)
    {
        List<Point> kept = [];
        for (var i = 0; i < corners.Count; i++)
        {
            var side = new Edge(corners[i], corners[(i + 1) % corners.Count]);
            var atStart = marginAt(side.A);
            var atEnd = marginAt(side.B);
            if (atStart >= 0)
            {
                kept.Add(side.A);
            }

            if (atStart * atEnd < 0)
            {
                kept.Add(side.Along(atStart / (atStart - atEnd)));
            }
        }

        return kept;
    }

    private bool Touches(Polygon other) => Edges.Any(edge => other.Edges.Any(edge.Meets));
}
