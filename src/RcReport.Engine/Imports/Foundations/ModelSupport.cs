using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Groups;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;
using ColumnForces = RcReport.Engine.Imports.Model.ColumnForces;

namespace RcReport.Engine.Imports.Foundations;

/// <summary>A joint of a model that has reactions, in mm.</summary>
/// <param name="Name">Its label, with its storey where labels recur.</param>
/// <param name="Rows">Its reactions.</param>
/// <param name="Column">The column that stands on it; null where there is none, or the joint has no known place.</param>
internal sealed record ModelSupport(string Name, IReadOnlyList<JointReaction> Rows, ModelFrame? Column)
{
    /// <summary>A column within this (radians) of the global axes is not turned.</summary>
    private const double Square = 1e-3;

    public ModelPoint? Point => Rows[0].Point;

    /// <summary>A rectangle or a circle of concrete stands on it.</summary>
    public bool HasConcreteColumn => ColumnStacks.CanDesign(Column?.Section);

    /// <summary>How far its column is turned from the nearest global axes, anticlockwise in radians. A circle never is.</summary>
    public double Skew
    {
        get
        {
            var skew = Math.IEEERemainder(Angle, Math.PI / 2);
            return Column!.Section!.Diameter is null && Math.Abs(skew) > Square ? skew : 0;
        }
    }

    /// <summary>Its reactions are in axes of the joint's own.</summary>
    public bool IsInTurnedAxes => Rows[0].IsInTurnedAxes;

    /// <summary>Its column's section in the column's own axes, with the depth along x.</summary>
    public ColumnShape Shape =>
        Column!.Section is { Diameter: { } diameter }
            ? ColumnShape.Circle(diameter)
            : ColumnShape.Rectangle(Column.Section!.Depth!.Value, Column.Section.Width!.Value);

    /// <summary>Its column's own axes are the footing's, and not a quarter turn from them.</summary>
    public bool IsDepthAlongX => Math.Abs(Math.Cos(Angle - Skew)) > 0.5;

    /// <summary>From X to the column's axis 2, along which its depth lies.</summary>
    private double Angle
    {
        get
        {
            var forces = new ColumnForces(Column!.Storey, Column.Label, Column.UniqueName, Column.At, []);
            var direction = new ModelColumn([forces with { InModel = Column }]).DirectionOf(Axis.X);
            return Math.Atan2(direction.Y, direction.X);
        }
    }

    public static List<ModelSupport> AllOf(ForceTable table, ModelJoints joints)
    {
        var byJoint = table.Model.Results.Reactions.GroupBy(row => (row.Storey, row.Label, row.UniqueName)).ToList();
        var labels = byJoint.CountBy(joint => joint.Key.Label).ToDictionary();
        ModelSupport SupportOf(List<JointReaction> rows)
        {
            var first = rows[0];
            var label = first.Label.Length > 0 ? first.Label : first.UniqueName;
            var column = first.Point is { } point ? joints.ColumnAbove(Vector.Of(point))?.Frame : null;
            var recurs = first.Label.Length > 0 && labels[first.Label] > 1;
            return new ModelSupport(recurs ? $"{first.Storey} {label}".Trim() : label, rows, column);
        }

        return byJoint.ConvertAll(joint => SupportOf([.. joint]));
    }

    /// <summary>Its row for each step of a case. A table that was cut short, or pasted twice, would change a load without a sign.</summary>
    public List<JointReaction> RowsOf(string name, List<string> steps)
    {
        List<JointReaction> found = [];
        foreach (var step in steps)
        {
            var rows = Rows.Where(row => Names.AreSame(row.Case.Name, name) && row.Case.Step == step).ToList();
            var output = $"{name} {step}".Trim();
            if (rows.Count == 0)
            {
                throw new InputException(Rows[0].At, new("errors.support_lacks_case", Name, output));
            }

            if (rows.Find(row => row.Forces != rows[0].Forces) is { } other)
            {
                throw new InputException(other.At, new("errors.support_case_twice", Name, output));
            }

            found.Add(rows[0]);
        }

        return found;
    }
}
