using RcReport.Engine.Imports.Forces;
using RcReport.Engine.Imports.Model;
using RcReport.Engine.Imports.Spans;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Imports.Columns;

/// <summary>Finds a model's columns of concrete, and which stands on which.</summary>
internal sealed class ColumnStacks(ForceTable table, ModelJoints joints)
{
    /// <summary>Where no floor lands, the axial force runs on within this share.</summary>
    private const double SameAxialForce = 0.005;

    /// <summary>Heads within this (mm) of one level carry one floor.</summary>
    private const double LevelStep = 500;

    public static bool CanDesign(ColumnForces column) => column.Rows.Count > 0 && CanDesign(column.InModel?.Section);

    /// <summary>Only rectangles and circles of concrete are designed.</summary>
    public static bool CanDesign(ModelSection? section) =>
        section is { IsConcrete: not false } and ({ Diameter: not null } or { Width: not null, Depth: not null });

    /// <summary>From the lowest floor up.</summary>
    public List<ModelColumn> Find()
    {
        var pieces = table.Columns.Where(CanDesign).Select(forces => new ModelColumn([forces])).ToList();
        Stack(pieces);
        var columns = pieces.Where(piece => !RunsOnFromBelow(piece)).Select(WithPiecesAbove).ToList();
        Stack(columns);
        columns.ForEach(column => column.IsPlanted = IsPlanted(column));
        return [.. columns.OrderBy(column => column.Level)];
    }

    private bool IsPlanted(ModelColumn column) =>
        column.Below is null
        && PlacedFrame.Of(column.Pieces[0].InModel) is { } lowest
        && (joints.IsPlanted(lowest) || joints.ColumnBelow(lowest.Lowest) is not null);

    private ModelColumn WithPiecesAbove(ModelColumn lowest)
    {
        List<ColumnForces> pieces = [.. lowest.Pieces];
        for (var next = lowest.Above; next is not null && RunsOnFromBelow(next); next = next.Above)
        {
            pieces.AddRange(next.Pieces);
        }

        return new ModelColumn(pieces);
    }

    /// <summary>No beam meets it at its foot, and no slab hands it any load there, so nothing braces it there.</summary>
    private bool RunsOnFromBelow(ModelColumn piece)
    {
        if (piece is not { Below: { } below, Foot: { } foot } || below.Section != piece.Section)
        {
            return false;
        }

        var isAlone = joints.FramesAt(foot).All(placed => placed.Frame.Role == FrameRole.Column);
        var isTurned = below.DirectionOf(Axis.X).DegreesTo(piece.DirectionOf(Axis.X)) >= 1;
        return isAlone && !isTurned && TakesNoLoadBetween(below, piece);
    }

    /// <summary>No floor lands between two columns, one on the other.</summary>
    public static bool TakesNoLoadBetween(ModelColumn below, ModelColumn above) =>
        ForceRunsOn(below, above, Component.P, SameAxialForce);

    /// <summary>Whether a force acts, and is the same on both sides of a joint in every case.</summary>
    public static bool ForceRunsOn(ModelColumn below, ModelColumn above, Component force, double share)
    {
        var largest = 0.0;
        var jump = 0.0;
        foreach (var steps in below.Outputs)
        {
            foreach (var (under, over) in steps.Zip(above.Outputs[steps.Key]))
            {
                var atHead = under.Forces.Greatest(under.Forces.Stations - 1, force);
                largest = Math.Max(largest, Math.Abs(atHead));
                jump = Math.Max(jump, Math.Abs(atHead - over.Forces.Greatest(0, force)));
            }
        }

        return largest > 0 && jump <= share * largest;
    }

    /// <summary>Without geometry, a label is a place in plan, and a table lists its storeys from the top down.</summary>
    private void Stack(List<ModelColumn> columns)
    {
        var listed = table.Columns.Select(column => column.Storey).Distinct().Reverse().ToList();
        double HeightOf(ModelColumn column)
        {
            var level = table.Model.Storeys.FirstOrDefault(storey => storey.Name == column.Storey)?.Level
                ?? column.Head?.Z;
            return level is { } known ? Math.Round(known / LevelStep) : listed.IndexOf(column.Storey);
        }

        var heights = columns.Select(HeightOf).Distinct().Order().ToList();
        columns.ForEach(column => column.Level = heights.IndexOf(HeightOf(column)));

        var byLowestFrame = columns.ToLookup(column => column.Pieces[0].InModel);
        var byPlace = columns.ToLookup(column => (column.Pieces[0].Label, column.Level));
        foreach (var column in columns)
        {
            var above = column.Head is { } head
                ? byLowestFrame[joints.ColumnAbove(head)?.Frame]
                : byPlace[(column.Pieces[0].Label, column.Level + 1)];
            column.Above = above.FirstOrDefault(one => one != column && one.Below is null);
            column.Above?.Below = column;
        }
    }
}
