using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>The gross pressure under a rigid pad, in MPa: a plane, of which only the positive part acts.</summary>
/// <param name="Plan">The base.</param>
/// <param name="Origin">Where the resultant stands.</param>
/// <param name="AtOrigin">The plane's value there.</param>
/// <param name="Slope">Its rise per mm along x and y.</param>
internal sealed record SoilPressure(Box Plan, Point Origin, double AtOrigin, Point Slope)
{
    /// <summary>A resultant is taken no nearer to an edge than at this share of the way, which keeps the numbers finite.</summary>
    private const double NearestToEdge = 0.9999;

    private const int MaximumRounds = 200;
    private const double Tolerance = 1e-10;

    public double Maximum => At(new(Slope.X >= 0 ? Plan.X.To : Plan.X.From, Slope.Y >= 0 ? Plan.Y.To : Plan.Y.From));

    /// <summary>The plane's least value, which is negative where part of the base lifts.</summary>
    public double Least => At(new(Slope.X >= 0 ? Plan.X.From : Plan.X.To, Slope.Y >= 0 ? Plan.Y.From : Plan.Y.To));

    public bool Lifts => Least < -Tolerance * AtOrigin;

    /// <summary>The area that bears, mm².</summary>
    public double Contact => Bearing(Plan).Area;

    /// <summary>The pressure that balances a resultant; null where that points upward, or stands on or outside an edge.</summary>
    public static SoilPressure? Under(Box plan, Resultant load)
    {
        if (load.N <= 0 || Eccentricity(plan, load) > 1 - Comparison.Margin)
        {
            return null;
        }

        double Within(Axis axis) =>
            Math.Clamp(load.Moment[axis] / load.N, NearestToEdge * plan[axis].From, NearestToEdge * plan[axis].To);

        // Each round spreads the resultant linearly over the part that bore in the round before.
        var pressure = new SoilPressure(plan, new(Within(Axis.X), Within(Axis.Y)), AtOrigin: 1, Slope: default);
        var area = double.PositiveInfinity;
        for (var round = 0; round < MaximumRounds; round++)
        {
            var part = pressure.Bearing(plan);
            if (Math.Abs(part.Area - area) <= Tolerance * part.Area)
            {
                break;
            }

            area = part.Area;
            pressure = pressure.Over(part, load.N);
        }

        return pressure;
    }

    /// <summary>How far a downward resultant stands towards the nearer edge: 0 at the centre, and 1 on the edge.</summary>
    public static double Eccentricity(Box plan, Resultant load) =>
        Math.Max(Math.Abs(load.Moment.X) / plan.X.To, Math.Abs(load.Moment.Y) / plan.Y.To) / load.N;

    /// <summary>The plane's value, which may be negative.</summary>
    public double At(Point point) => AtOrigin + (Slope.X * (point.X - Origin.X)) + (Slope.Y * (point.Y - Origin.Y));

    /// <summary>The force on a part of the base, N, and its moments along each axis about the footing's centre, Nmm.</summary>
    public Resultant On(Box part)
    {
        var area = Bearing(part);
        var force = (AtOrigin * area.Area) + (Slope.X * area.X) + (Slope.Y * area.Y);
        var alongX = (AtOrigin * area.X) + (Slope.X * area.XX) + (Slope.Y * area.XY);
        var alongY = (AtOrigin * area.Y) + (Slope.X * area.XY) + (Slope.Y * area.YY);
        return new(force, new(alongX + (force * Origin.X), alongY + (force * Origin.Y)));
    }

    /// <summary>The corners of the part of the base that bears.</summary>
    public Point[] Outline()
    {
        Span<Point> corners = stackalloc Point[8];
        return corners[..Clip(Plan, corners)].ToArray();
    }

    /// <summary>The plane that has a force at the origin as its resultant over an area.</summary>
    private SoilPressure Over(AreaMoments part, double force)
    {
        var x = part.X / part.Area;
        var y = part.Y / part.Area;
        var xx = part.XX - (part.Area * x * x);
        var yy = part.YY - (part.Area * y * y);
        var xy = part.XY - (part.Area * x * y);
        var determinant = (xx * yy) - (xy * xy);
        var slope = new Point(force * ((y * xy) - (x * yy)) / determinant, force * ((x * xy) - (y * xx)) / determinant);
        return this with { AtOrigin = (force / part.Area) - (slope.X * x) - (slope.Y * y), Slope = slope };
    }

    private int Clip(Box box, Span<Point> kept)
    {
        ReadOnlySpan<Point> corners =
        [
            new(box.X.From, box.Y.From),
            new(box.X.To, box.Y.From),
            new(box.X.To, box.Y.To),
            new(box.X.From, box.Y.To),
        ];
        var count = 0;
        for (var i = 0; i < corners.Length; i++)
        {
            var from = corners[i];
            var to = corners[(i + 1) % corners.Length];
            var atStart = At(from);
            var atEnd = At(to);
            if (atStart >= 0)
            {
                kept[count++] = from;
            }

            if (atStart * atEnd < 0)
            {
                var share = atStart / (atStart - atEnd);
                kept[count++] = new(from.X + (share * (to.X - from.X)), from.Y + (share * (to.Y - from.Y)));
            }
        }

        return count;
    }

    private AreaMoments Bearing(Box box)
    {
        Span<Point> corners = stackalloc Point[8];
        var count = Clip(box, corners);
        AreaMoments sum = default;
        for (var i = 0; i < count; i++)
        {
            var a = new Point(corners[i].X - Origin.X, corners[i].Y - Origin.Y);
            var b = new Point(corners[(i + 1) % count].X - Origin.X, corners[(i + 1) % count].Y - Origin.Y);
            var swept = (a.X * b.Y) - (b.X * a.Y);
            sum = new(
                sum.Area + (swept / 2),
                sum.X + (swept * (a.X + b.X) / 6),
                sum.Y + (swept * (a.Y + b.Y) / 6),
                sum.XX + (swept * ((a.X * a.X) + (a.X * b.X) + (b.X * b.X)) / 12),
                sum.YY + (swept * ((a.Y * a.Y) + (a.Y * b.Y) + (b.Y * b.Y)) / 12),
                sum.XY + (swept * ((2 * a.X * a.Y) + (a.X * b.Y) + (b.X * a.Y) + (2 * b.X * b.Y)) / 24)
            );
        }

        return sum;
    }

    /// <summary>The integrals of 1, x, y, x², y² and xy over an area, from the origin.</summary>
    private readonly record struct AreaMoments(double Area, double X, double Y, double XX, double YY, double XY);
}
