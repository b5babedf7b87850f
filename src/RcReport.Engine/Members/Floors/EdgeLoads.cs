using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>Finds loads that stand on a floor's supported edge and so reach no rib. They leave the floor incomplete.</summary>
internal static class EdgeLoads
{
    /// <summary>A point within this distance of an edge, mm, is on it.</summary>
    private const double Tolerance = 1e-3;

    public static void Report(Worksheet book, Floor floor)
    {
        foreach (var (i, load) in floor.Loads.Index())
        {
            if (
                load is PlanLoad { Value.Value: not 0 } local
                && PlanAxes.Both.Any(axis => IsOnEdge(floor, local, axis))
            )
            {
                book.LeaveIncomplete("skip.lost_on_edge", i + 1);
            }
        }
    }

    /// <summary>Whether the whole load lies on one of the two edges that cross an axis.</summary>
    private static bool IsOnEdge(Floor floor, PlanLoad load, Axis axis)
    {
        var start = load.From.Along(axis);
        var end = (load.To ?? load.From).Along(axis);
        return Math.Max(start, end) < Tolerance || Math.Min(start, end) > floor.SizeAlong(axis) - Tolerance;
    }
}
