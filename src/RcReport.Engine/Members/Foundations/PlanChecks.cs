using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations;

/// <summary>A boundary, and where it stands on the axis that crosses it, mm: at the outer face of its widest column.</summary>
internal sealed record PlotEdge(Boundary Boundary, double At)
{
    public static PlotEdge Of(Boundary boundary, IEnumerable<ColumnBase> bases)
    {
        var widest = bases
            .Where(boundary.PassesBy)
            .Select(column => column.Shape.Size[boundary.Across].Value)
            .DefaultIfEmpty()
            .Max();
        return new(boundary, boundary.Line + (boundary.Side * widest / 2));
    }
}

/// <summary>Checks that footings keep clear of one another, and stay within the plot.</summary>
/// <param name="sheet">Takes the lines.</param>
/// <param name="footings">All the building's.</param>
internal sealed class PlanChecks(Sheet sheet, IReadOnlyList<PlacedFooting> footings)
{
    public const string Family = "foundation_plan";

    /// <summary>Of the pairs that overlap, so many are named.</summary>
    private const int MaximumListed = 8;

    /// <summary>The nearest two footings are checked, and any others that overlap.</summary>
    public void CheckOverlaps()
    {
        var plans = footings.Select(footing => footing.Plan).ToList();
        var pairs = Enumerable
            .Range(0, footings.Count)
            .SelectMany(second => Enumerable.Range(0, second).Select(first => (First: first, Second: second)));
        double GapAlong(Axis axis, int one, int other) =>
            Math.Max(plans[one][axis].From - plans[other][axis].To, plans[other][axis].From - plans[one][axis].To);
        double Gap((int First, int Second) pair) =>
            Math.Round(ByAxis.Axes.Max(axis => GapAlong(axis, pair.First, pair.Second)), 3);

        var nearest = pairs.OrderBy(Gap).Take(MaximumListed).Where((pair, i) => i == 0 || Gap(pair) < 0);
        foreach (var (i, (first, second)) in nearest.Index())
        {
            var axis = ByAxis.Axes.MaxBy(one => GapAlong(one, first, second));
            var names = new Message("captions.two_footings", footings[first].Base.Name, footings[second].Base.Name);
            var own = sheet.For(i == 0 ? "" : FormattableString.Invariant($"{i + 1}"), names, symbolSuffix: "");
            var apart = own.Solved(
                "apart",
                Math.Abs(plans[first][axis].Middle - plans[second][axis].Middle),
                Unit.Mm,
                Source.Geometry,
                [],
                "s"
            );
            var halves = (Mm(plans[first][axis].Width) + Mm(plans[second][axis].Width)) / 2;
            own.RequireAtLeast(
                "overlap",
                apart,
                own.Step("apart_min", halves, Source.Geometry, symbol: "s_min"),
                Source.Geometry
            );
        }
    }

    /// <summary>Of the footing that reaches furthest towards a boundary, measured from its own column.</summary>
    public void CheckBoundary(PlotEdge edge)
    {
        var (name, axis, _, side) = edge.Boundary;
        double EdgeOf(PlacedFooting footing) => side > 0 ? footing.Plan[axis].To : footing.Plan[axis].From;

        var furthest = footings.MaxBy(footing => Math.Round(side * EdgeOf(footing), 3))!;
        var column = furthest.Base.At.On(axis);
        var own = sheet.For($"_{name}", new("captions.at_boundary", furthest.Base.Name, name), symbolSuffix: "");
        var reach = own.Solved("reach", side * (EdgeOf(furthest) - column), Unit.Mm, Source.Geometry, [], "a");
        var room = own.Solved("room", side * (edge.At - column), Unit.Mm, Source.Geometry, [], "a_max");
        own.RequireAtMost("boundary", reach, room, Source.Geometry);
    }
}
