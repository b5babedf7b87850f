using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Foundations;

/// <summary>A grid line of a plan: its name, and where it stands on the axis that crosses it, mm.</summary>
internal sealed record PlanAxisLine(string Name, Axis Across, double At);

/// <summary>What a plan of foundations shows, in mm with y upward, for the figure and for CAD alike.</summary>
/// <param name="Foundation">The footings and the tie beams.</param>
/// <param name="Grid">The building's grid lines; none where it has no grid.</param>
internal sealed record FoundationPlan(FoundationResult Foundation, IReadOnlyList<PlanAxisLine> Grid)
{
    /// <summary>Round all the footings and the grid.</summary>
    public Box Bounds => new(ExtentOn(Axis.X), ExtentOn(Axis.Y));

    /// <summary>Each span of a tie beam between its columns' centres, with its type.</summary>
    public IEnumerable<(string Type, Axis Along, Box Plan)> TieBeams()
    {
        foreach (var type in Foundation.TieBeams)
        {
            foreach (var line in type.Lines)
            {
                var across = Interval.Around(line.Columns[0].At.On(line.Along.Crossing()), type.Section.Width.Value);
                foreach (var span in line.Spans)
                {
                    yield return (
                        type.Name,
                        line.Along,
                        line.Along == Axis.X ? new Box(span, across) : new Box(across, span)
                    );
                }
            }
        }
    }

    public static Box PlanOf(ColumnBase column) =>
        new(
            Interval.Around(column.At.X, column.Shape.Size.X.Value),
            Interval.Around(column.At.Y, column.Shape.Size.Y.Value)
        );

    /// <summary>The ends of a line that crosses an axis at a coordinate, and runs on past the plan by some length.</summary>
    public Point[] LineAcross(Axis axis, double at, double past)
    {
        var along = Bounds.Inset(-past)[axis.Crossing()];
        return axis == Axis.X ? [new(at, along.From), new(at, along.To)] : [new(along.From, at), new(along.To, at)];
    }

    /// <summary>The neighbouring grid lines that cross an axis.</summary>
    public IEnumerable<Interval> Bays(Axis axis)
    {
        var lines = Grid.Where(line => line.Across == axis).Select(line => line.At).Order().ToList();
        return lines.Zip(lines.Skip(1), (from, to) => new Interval(from, to));
    }

    private Interval ExtentOn(Axis axis)
    {
        var edges = Foundation.Footings.SelectMany(footing => new[] { footing.Plan[axis].From, footing.Plan[axis].To });
        var all = edges.Concat(Grid.Where(line => line.Across == axis).Select(line => line.At)).ToList();
        return new(all.Min(), all.Max());
    }
}
