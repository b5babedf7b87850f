using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>One straight side of a polygon, from corner A to corner B, mm.</summary>
internal readonly record struct Edge(Point A, Point B)
{
    /// <summary>A point nearer than this lies on the edge.</summary>
    private const double Tolerance = 1e-9;

    public double Length => Distance(A, B);

    /// <summary>
    /// A point's distance from the edge's line, times the edge's length. The sign tells which side it is on.
    /// </summary>
    public double Cross(Point point) => ((B.X - A.X) * (point.Y - A.Y)) - ((B.Y - A.Y) * (point.X - A.X));

    /// <summary>The point that lies a share of the way from A to B.</summary>
    public Point Along(double share) => new(A.X + ((B.X - A.X) * share), A.Y + ((B.Y - A.Y) * share));

    /// <summary>The distance from a point to the nearest point of the edge.</summary>
    public double DistanceTo(Point point)
    {
        var projection = ((point.X - A.X) * (B.X - A.X)) + ((point.Y - A.Y) * (B.Y - A.Y));
        var share = Math.Clamp(projection / Math.Pow(Length, 2), 0, 1);
        return Distance(point, Along(share));
    }

    /// <summary>Whether two edges cross or touch.</summary>
    public bool Meets(Edge other)
    {
        var cross = Separates(other) && other.Separates(this);
        return cross || Contains(other.A) || Contains(other.B) || other.Contains(A) || other.Contains(B);
    }

    private static double Distance(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    /// <summary>Whether the other edge's ends lie on opposite sides of this edge's line.</summary>
    private bool Separates(Edge other) => Cross(other.A) * Cross(other.B) < 0;

    private bool Contains(Point point) => DistanceTo(point) < Tolerance;
}
