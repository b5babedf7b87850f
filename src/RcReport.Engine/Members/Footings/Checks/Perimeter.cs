using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Checks;

/// <summary>A critical section for punching, in mm: the sides of a box, less those that lie on an edge of the plan.</summary>
/// <param name="Box">What it encloses.</param>
/// <param name="Open">Along each axis: +1 or −1 for the side that runs out to the edge, or 0 where both are there.</param>
internal sealed record Perimeter(Box Box, ByAxis<int> Open)
{
    private const double Tolerance = 1e-6;

    public int Sides => SidesAcross(Axis.X) + SidesAcross(Axis.Y);

    /// <summary>bo.</summary>
    public double Length => (SidesAcross(Axis.X) * Box.Y.Width) + (SidesAcross(Axis.Y) * Box.X.Width);

    /// <summary>Where its sides end, which is where the stress is greatest.</summary>
    public IEnumerable<Point> Ends =>
        Box.Corners.Where(corner => !ByAxis.Axes.All(axis => Open[axis] * (corner.On(axis) - Box[axis].Middle) > 0));

    /// <summary>
    /// The section at d/2 from a column's faces, and any shorter one that runs out to an edge that the column is nearer to.
    /// There is none where it would pass both edges, since the footing is then a beam.
    /// </summary>
    public static List<Perimeter> Round(Box column, double d, Box plan)
    {
        var closed = column.Inset(-d / 2);
        var all = OpenSides(closed.X, plan.X)
            .SelectMany(x => OpenSides(closed.Y, plan.Y).Select(y => Opened(closed, plan, new(x, y))))
            .ToList();
        return [.. all.Where((one, i) => i == 0 || one.Length < all[0].Length)];
    }

    /// <summary>How many of its sides an axis passes through.</summary>
    public int SidesAcross(Axis axis) => Open[axis] == 0 ? 2 : 1;

    /// <summary>The coordinate of its centroid.</summary>
    public double Centroid(Axis axis) =>
        Box[axis].Middle - (Open[axis] * Box[axis.Crossing()].Width * Box[axis].Width / (2 * Length));

    /// <summary>Jc about the centroid, for a moment that spans along an axis, mm⁴.</summary>
    public double PolarInertia(Axis axis, double d)
    {
        var b1 = Box[axis].Width;
        var b2 = Box[axis.Crossing()].Width;
        var shift = Math.Abs(Centroid(axis) - Box[axis].Middle);
        var ofSideAlong = (d * b1 * b1 * b1 / 12) + (b1 * d * d * d / 12) + (b1 * d * shift * shift);
        var ofSideAcross = b2 * d * Math.Pow((b1 / 2) - shift, 2);
        return (SidesAcross(axis.Crossing()) * ofSideAlong) + (SidesAcross(axis) * ofSideAcross);
    }

    private static int[] OpenSides(Interval closed, Interval plan)
    {
        var beforeEdge = closed.From - plan.From;
        var afterEdge = plan.To - closed.To;
        var nearer = afterEdge < beforeEdge ? 1 : -1;
        if (Math.Max(beforeEdge, afterEdge) < Tolerance)
        {
            return [];
        }

        if (Math.Min(beforeEdge, afterEdge) < Tolerance)
        {
            return [nearer];
        }

        return Math.Abs(beforeEdge - afterEdge) < Tolerance ? [0] : [0, nearer];
    }

    private static Perimeter Opened(Box closed, Box plan, ByAxis<int> open)
    {
        Interval Along(Axis axis) =>
            new(open[axis] < 0 ? plan[axis].From : closed[axis].From, open[axis] > 0 ? plan[axis].To : closed[axis].To);

        return new(new Box(Along(Axis.X), Along(Axis.Y)), open);
    }
}
