using RcReport.Engine.Codes;
using RcReport.Engine.Imports.Columns;
using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Foundations;

/// <summary>The footings under the columns of one model, which are one member and are designed by type.</summary>
/// <param name="Basis">Their edition, materials and seismic system.</param>
/// <param name="Foundation">What the project says of them.</param>
/// <param name="Cases">The load cases of the model's reactions.</param>
/// <param name="Building">The model's columns, whether or not they are designed.</param>
internal sealed record ModelFoundations(
    MemberBasis Basis,
    Foundation Foundation,
    ReactionCases Cases,
    ImportedColumns Building
) : IMember
{
    /// <summary>Joints within this (mm) are one.</summary>
    private const double Tolerance = PlacedFrame.Tolerance;

    public Identity Identity => Basis;

    public ForceTable Table => Building.Beams.Table;

    public required IReadOnlyList<ModelSupport> Supports { get; init; }

    /// <summary>The supports that get a footing.</summary>
    public IEnumerable<ModelSupport> Designed => Supports.Where(one => one.HasConcreteColumn && !one.IsInTurnedAxes);

    /// <summary>The edition that a whole run is made under; null for those that the project names.</summary>
    private Edition? ImposedCode { get; init; }

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code }, ImposedCode = code };

    /// <summary>The columns that stand on the ground, at a joint that the table of reactions lacks.</summary>
    public List<ModelFrame> WithoutReactions()
    {
        var joints = Building.Joints;
        var reacting = Supports.Select(support => support.Column).ToHashSet();
        var columns = Table.Model.Frames.Where(frame => frame.Role == FrameRole.Column).Select(PlacedFrame.Of);
        var lowest = Designed.Min(support => support.Point!.Z);
        bool StandsOnGround(PlacedFrame column) =>
            joints.ColumnBelow(column.Lowest) is null
            && (joints.IsRestrained(column.Lowest) || column.Lowest.Z <= lowest + Tolerance);

        var grounded = columns.OfType<PlacedFrame>().Where(StandsOnGround).Select(column => column.Frame);
        return [.. grounded.Where(column => !reacting.Contains(column))];
    }

    /// <summary>The foot of each column that gets a footing, in the model's global axes.</summary>
    public List<ColumnBase> Bases()
    {
        var designed = Building.DesignUnder(ImposedCode);
        var types = designed?.Columns.ToDictionary(
            column => column.Key.Pieces[0].InModel!,
            column => designed.Result.TypeOf(column.Value).Result
        );
        ColumnBase BaseOf(ModelSupport support)
        {
            // A column's design is in its own axes, so it goes on down only where those are the footing's.
            var design = types?.GetValueOrDefault(support.Column!);
            var shape = design?.Column.Shape ?? support.Shape;
            var isAlike = shape.IsRound || support.IsDepthAlongX;
            return new ColumnBase
            {
                Name = support.Name,
                At = new Point(support.Point!.X, support.Point.Y),
                Shape = isAlike ? shape : ColumnShape.Rectangle(shape.Size.Y, shape.Size.X),
                Cases = new SupportForces(support, Cases, Basis.Code).All(),
                Design = isAlike ? design : null,
            };
        }

        return [.. Designed.Select(BaseOf)];
    }
}
