using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Columns;

/// <summary>What passes through the foot of a storey under one case, in N: its weight, and its shear along X and Y.</summary>
internal readonly record struct StoreyTotal(double Weight, Vector Shear);

/// <summary>The forces and the stiffness of one storey, from the model's tables of storeys or else from its columns.</summary>
/// <param name="columns">The storey's columns.</param>
/// <param name="results">The model's tables.</param>
internal sealed class StoreyTotals(IReadOnlyList<ModelColumn> columns, ModelResults results)
{
    /// <summary>A storey whose shear is over this share of its weight has a lateral load.</summary>
    public const double LateralShare = 0.002;

    private readonly string storey = columns[0].Storey;

    private Dictionary<(string Name, string Step), StoreyTotal> Totals => field ??= Sum();

    /// <summary>The drift ratio for each newton of shear, along X and along Y; null where the tables do not tell it.</summary>
    private (double? X, double? Y)? flexibilities;

    /// <summary>The most that the storey carries under an output case.</summary>
    public double WeightUnder(string output) => StepsOf(output).Select(total => total.Weight).DefaultIfEmpty().Max();

    /// <summary>The greatest shear under an output case, as sizes along X and Y.</summary>
    public Vector ShearUnder(string output)
    {
        var shears = StepsOf(output).Select(total => total.Shear).DefaultIfEmpty().ToList();
        return new Vector(shears.Max(shear => Math.Abs(shear.X)), shears.Max(shear => Math.Abs(shear.Y)), 0);
    }

    public bool IsPushedSideways(string output) => ShearUnder(output).Length > LateralShare * WeightUnder(output);

    /// <summary>Q = ΣPu·Δo/(Vus·lc) for sway in a direction in plan (6.6.4.4.1); null where the model has no drifts.</summary>
    public double? StabilityIndex(double weight, Vector direction)
    {
        const double Slight = 1e-3;
        flexibilities ??= (FlexibilityAlong(Axis.X), FlexibilityAlong(Axis.Y));
        var (alongX, alongY) = flexibilities.Value;
        var shareOfX = direction.X * direction.X;
        var shareOfY = direction.Y * direction.Y;
        return weight * ((shareOfX < Slight ? 0 : shareOfX * alongX) + (shareOfY < Slight ? 0 : shareOfY * alongY));
    }

    private static double Along(Vector shear, Axis axis) => Math.Abs(axis == Axis.X ? shear.X : shear.Y);

    /// <summary>A Max is the greatest whichever way a column's axis points, so the shears of turned columns must not cancel.</summary>
    private static Vector InPlan(ModelColumn column, Axis axis, string step)
    {
        var direction = column.DirectionOf(axis);
        return ColumnCombinations.IsBound(step)
            ? new Vector(Math.Abs(direction.X), Math.Abs(direction.Y), 0)
            : direction;
    }

    /// <summary>The Max rows of a column that is turned askew do not tell which way the storey is pushed.</summary>
    private bool TellsDirection(ResultCase output)
    {
        const double Slight = 0.1;
        var directions = columns.Select(column => column.DirectionOf(Axis.X));
        return !ColumnCombinations.IsBound(output.Step)
            || directions.All(direction => Math.Abs(direction.X * direction.Y) < Slight)
            || results.StoreyForces.Any(row => row.Storey == storey && row.IsAtBottom && row.Case == output);
    }

    private IEnumerable<StoreyTotal> StepsOf(string output) =>
        Totals.Where(total => total.Key.Name == output).Select(total => total.Value);

    /// <summary>From the case that pushes the storey hardest that way, and mainly that way.</summary>
    private double? FlexibilityAlong(Axis axis)
    {
        List<(double Shear, double Drift)> pushes = [];
        foreach (var drift in results.Drifts.Where(one => one.Storey == storey && one.Direction == axis.ToString()))
        {
            var total = Totals.GetValueOrDefault((drift.Case.Name, drift.Case.Step));
            var shear = Along(total.Shear, axis);
            var isMainly = shear >= Along(total.Shear, axis.Crossing()) / 2 && TellsDirection(drift.Case);
            if (isMainly && shear > LateralShare * Math.Abs(total.Weight))
            {
                pushes.Add((shear, Math.Abs(drift.Ratio)));
            }
        }

        return pushes.Count == 0 ? null : pushes.Max().Drift / pushes.Max().Shear;
    }

    /// <summary>The table of storey forces counts the walls too, so it goes before the sum of the columns.</summary>
    private Dictionary<(string, string), StoreyTotal> Sum()
    {
        Dictionary<(string, string), StoreyTotal> totals = [];
        foreach (var column in columns)
        {
            foreach (var (output, forces) in column.Outputs.SelectMany(steps => steps))
            {
                var sum = totals.GetValueOrDefault((output.Name, output.Step));
                var alongX = forces.Greatest(0, Component.Vx) * InPlan(column, Axis.X, output.Step);
                var alongY = forces.Greatest(0, Component.Vy) * InPlan(column, Axis.Y, output.Step);
                totals[(output.Name, output.Step)] = new(
                    sum.Weight + forces.Greatest(0, Component.P),
                    sum.Shear + alongX + alongY
                );
            }
        }

        foreach (var row in results.StoreyForces.Where(row => row.Storey == storey && row.IsAtBottom))
        {
            totals[(row.Case.Name, row.Case.Step)] = new(row.P, new Vector(row.VX, row.VY, 0));
        }

        return totals;
    }
}
