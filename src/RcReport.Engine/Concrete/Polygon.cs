using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>A closed outline in the plane of the section.</summary>
internal sealed class Polygon(IReadOnlyList<Point> points)
{
    private const int CircleSides = 72;

    public IReadOnlyList<Point> Points { get; } = points;

    public double Area => Math.Abs(SignedArea);

    public double Perimeter => Edges.Sum(edge => Distance(edge.A, edge.B));

    public double Top => Points.Min(point => point.Y);

    public double Bottom => Points.Max(point => point.Y);

    public Interval Across => new(Points.Min(point => point.X), Points.Max(point => point.X));

    public bool IsConvex =>
        Edges.All(edge => Points.All(point => Cross(edge.A, edge.B, point) * Math.Sign(SignedArea) >= -1e-6));

    public bool IsRectangle => Math.Abs(Area - (Across.Width * (Bottom - Top))) < 1e-9 * Area;

    public bool CrossesItself
    {
        get
        {
            var edges = Edges.ToList();
            return edges
                .Index()
                .Any(a =>
                    edges
                        .Index()
                        .Any(b =>
                            b.Index > a.Index + 1 && (a.Index > 0 || b.Index < edges.Count - 1) && Meet(a.Item, b.Item)
                        )
                );
        }
    }

    private IEnumerable<(Point A, Point B)> Edges =>
        Points.Select((point, i) => (point, Points[(i + 1) % Points.Count]));

    private double SignedArea => Edges.Sum(edge => (edge.A.X * edge.B.Y) - (edge.B.X * edge.A.Y)) / 2;

    /// <summary>Drops repeated corners, as at the apex of a triangle.</summary>
    public static Polygon Through(params Point[] corners) =>
        new([.. corners.Where((point, i) => point != corners[(i + 1) % corners.Length])]);

    public static Polygon Rectangle(double left, double top, double width, double height) =>
        new([new(left, top), new(left + width, top), new(left + width, top + height), new(left, top + height)]);

    /// <summary>A many-sided stand-in for a circle, of exactly the circle's area.</summary>
    public static Polygon Circle(Point centre, double diameter)
    {
        const double Turn = 2 * Math.PI / CircleSides;
        var radius = diameter / 2 * Math.Sqrt(Turn / Math.Sin(Turn));
        return new([
            .. Enumerable
                .Range(0, CircleSides)
                .Select(i => new Point(
                    centre.X + (radius * Math.Cos(i * Turn)),
                    centre.Y + (radius * Math.Sin(i * Turn))
                )),
        ]);
    }

    /// <summary>The stretches inside the outline at depth <paramref name="y"/>, from left to right.</summary>
    public List<Interval> At(double y)
    {
        List<double> crossings = [];
        for (var i = 0; i < Points.Count; i++)
        {
            var (a, b) = (Points[i], Points[(i + 1) % Points.Count]);
            if (a.Y <= y != b.Y <= y)
            {
                crossings.Add(a.X + ((b.X - a.X) * (y - a.Y) / (b.Y - a.Y)));
            }
        }

        crossings.Sort();
        List<Interval> inside = [];
        for (var i = 0; i + 1 < crossings.Count; i += 2)
        {
            inside.Add(new(crossings[i], crossings[i + 1]));
        }

        return inside;
    }

    public bool Contains(Point point) => At(point.Y).Exists(stretch => point.X > stretch.From && point.X < stretch.To);

    /// <summary>The other outline lies wholly inside this one, without touching it.</summary>
    public bool Encloses(Polygon other) => Contains(other.Points[0]) && !Touches(other);

    public bool Overlaps(Polygon other) => Touches(other) || Contains(other.Points[0]) || other.Contains(Points[0]);

    public double DistanceTo(Point point) => Edges.Min(edge => Distance(point, Nearest(edge.A, edge.B, point)));

    /// <summary>A convex outline with every side moved inward; null where nothing is left.</summary>
    public Polygon? Inset(double distance)
    {
        var kept = Points.ToList();
        var turn = Math.Sign(SignedArea);
        foreach (var (a, b) in Edges)
        {
            double Margin(Point point) => (turn * Cross(a, b, point) / Distance(a, b)) - distance;
            List<Point> clipped = [];
            foreach (var (i, point) in kept.Index())
            {
                var next = kept[(i + 1) % kept.Count];
                var (here, there) = (Margin(point), Margin(next));
                if (here >= 0)
                {
                    clipped.Add(point);
                }

                if (here * there < 0)
                {
                    clipped.Add(Along(point, next, here / (here - there)));
                }
            }

            kept = clipped;
        }

        return kept.Count < 3 ? null : new(kept);
    }

    private bool Touches(Polygon other) => Edges.Any(a => other.Edges.Any(b => Meet(a, b)));

    private static bool Meet((Point A, Point B) p, (Point A, Point B) q) =>
        (Cross(p.A, p.B, q.A) * Cross(p.A, p.B, q.B) < 0 && Cross(q.A, q.B, p.A) * Cross(q.A, q.B, p.B) < 0)
        || IsOn(p, q.A)
        || IsOn(p, q.B)
        || IsOn(q, p.A)
        || IsOn(q, p.B);

    private static bool IsOn((Point A, Point B) edge, Point point) =>
        Distance(point, Nearest(edge.A, edge.B, point)) < 1e-9;

    private static double Cross(Point a, Point b, Point c) => ((b.X - a.X) * (c.Y - a.Y)) - ((b.Y - a.Y) * (c.X - a.X));

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private static Point Along(Point a, Point b, double share) =>
        new(a.X + ((b.X - a.X) * share), a.Y + ((b.Y - a.Y) * share));

    private static Point Nearest(Point a, Point b, Point point) =>
        Along(
            a,
            b,
            Math.Clamp(
                (((point.X - a.X) * (b.X - a.X)) + ((point.Y - a.Y) * (b.Y - a.Y))) / Math.Pow(Distance(a, b), 2),
                0,
                1
            )
        );
}
