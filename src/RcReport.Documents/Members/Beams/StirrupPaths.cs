using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The centre lines of a section's stirrup: the closed one, its two hooks, and each crosstie hooked round the bars that
/// it holds. Lengths are in mm, with y downward from the top face.
/// </summary>
internal sealed class StirrupPaths(BarLayout layout, Polygon hoop)
{
    /// <summary>A hook's tail is drawn this many diameters long. The bar list gives its length.</summary>
    private const double DrawnTail = 6;

    /// <summary>A leg is drawn round a bar from no further than this many of its own diameters.</summary>
    private const double Reach = 3;

    private readonly double diameter = layout.Cage.StirrupDiameter;

    private double Tail => Math.Min(DrawnTail * diameter, Math.Min(hoop.Across.Width, hoop.Bottom - hoop.Top) / 3);

    /// <summary>The centre line of a closed stirrup; null where the web has no room for one.</summary>
    public static Polygon? HoopOf(BarLayout layout) =>
        layout.Concrete.WebWithin(layout.Cover + (layout.Cage.StirrupDiameter / 2));

    /// <summary>Every line to draw. The closed stirrup ends where it starts.</summary>
    public static List<Point[]> Of(BarLayout layout)
    {
        if (layout.Cage.Stirrups is not { } stirrups || HoopOf(layout) is not { } hoop)
        {
            return [];
        }

        var paths = new StirrupPaths(layout, hoop);
        List<Point[]> lines = [];
        if (stirrups.Legs >= 2)
        {
            lines.Add([.. hoop.Points, hoop.Points[0]]);
            lines.AddRange(paths.CornerHooks());
        }

        lines.AddRange(LegLayout.Of(layout, stirrups.Legs).Inner.Select(paths.Crosstie));
        return lines;
    }

    private static Point Direction(Point from, Point to)
    {
        var length = double.Hypot(to.X - from.X, to.Y - from.Y);
        return new((to.X - from.X) / length, (to.Y - from.Y) / length);
    }

    private static Point Moved(Point point, Point direction, double distance) =>
        new(point.X + (distance * direction.X), point.Y + (distance * direction.Y));

    /// <summary>Both ends of the closed stirrup pass round the bar in its top left corner, and point inward.</summary>
    private IEnumerable<Point[]> CornerHooks()
    {
        var corners = hoop.Points.ToList();
        var corner = corners.MinBy(point => (Math.Round(point.Y), point.X));
        var index = corners.IndexOf(corner);
        Point[] neighbours =
        [
            corners[(index + 1) % corners.Count],
            corners[(index + corners.Count - 1) % corners.Count],
        ];
        if (neighbours.Contains(corner))
        {
            yield break;
        }

        var edges = Array.ConvertAll(neighbours, neighbour => Direction(corner, neighbour));
        var inward = Direction(default, Moved(edges[0], edges[1], 1));
        var radius = (diameter + (NearestBar(Face.Top, corner.X)?.Size.Diameter ?? diameter)) / 2;
        foreach (var edge in edges)
        {
            var start = Moved(corner, edge, radius);
            var bend = Moved(Moved(start, edge, 0.4 * radius), inward, 0.4 * radius);
            yield return [start, bend, Moved(bend, inward, Tail)];
        }
    }

    private Point[] Crosstie(double x) => [.. HookAt(Face.Top, x).AsEnumerable().Reverse(), .. HookAt(Face.Bottom, x)];

    /// <summary>From a leg, 135° round the bar that it holds, to the end of the tail.</summary>
    private List<Point> HookAt(Face face, double x)
    {
        var inward = face == Face.Top ? 1 : -1;
        var radius = diameter;
        var towardsMiddle = x < layout.CentreLine ? 1 : -1;
        var centre = new Point(
            x + (towardsMiddle * radius),
            (face == Face.Top ? hoop.Top : hoop.Bottom) + (inward * radius)
        );
        if (
            NearestBar(face, x) is { } bar
            && Math.Abs(bar.Centre.X - x) <= (bar.Size.Diameter / 2) + (Reach * diameter)
        )
        {
            centre = bar.Centre;
            radius = (bar.Size.Diameter + diameter) / 2;
        }

        var side = centre.X >= x ? 1 : -1;
        List<Point> points = [new(x, centre.Y)];
        foreach (var degrees in (double[])[45, 90, 135])
        {
            var angle = double.DegreesToRadians(degrees);
            points.Add(Moved(centre, new(-side * Math.Cos(angle), -inward * Math.Sin(angle)), radius));
        }

        points.Add(Moved(points[^1], Direction(default, new(side, inward)), Tail));
        return points;
    }

    /// <summary>The bar of a face's outer layer that is nearest a position; null where the face has none.</summary>
    private (Point Centre, BarSize Size)? NearestBar(Face face, double x)
    {
        var outer = layout.On(face).MinBy(layer => layout.DepthFrom(face, layer));
        var bars = outer?.Bars.ToList() ?? [];
        return bars.Count == 0 ? null : bars.MinBy(bar => Math.Abs(bar.Centre.X - x));
    }
}
