using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>One sort of a building's members, such as its columns.</summary>
/// <param name="Name">What templates and wording call it.</param>
/// <param name="Types">The designs that its members share.</param>
/// <param name="Count">How many members it has; null where they are not counted.</param>
internal sealed record BuildingSort(string Name, IReadOnlyList<MemberResult> Types, int? Count)
{
    /// <summary>Its members on one floor, for the plans.</summary>
    public Func<FloorPlan, IEnumerable<PlacedType>> On { get; init; } = _ => [];

    /// <summary>The sorts that a building has, in the order of its report.</summary>
    public static List<BuildingSort> AllOf(FrameResult result)
    {
        BuildingSort?[] sorts =
        [
            new("earthquake", result.Earthquake?.Parts ?? [], Count: null),
            Slabs(result),
            Beams(result),
            Columns(result),
            Joints(result),
            TieBeams(result),
            Footings(result),
        ];
        return [.. sorts.OfType<BuildingSort>().Where(sort => sort.Types.Count > 0)];
    }

    private static BuildingSort? Slabs(FrameResult result)
    {
        if (result.Slabs is not { } slabs)
        {
            return null;
        }

        var placed = slabs
            .Types.SelectMany(type => type.Panels.Select(panel => (panel.Place, type.Result)))
            .ToLookup(one => one.Place.Storey);
        return new("slabs", slabs.Parts, slabs.Types.Sum(type => type.Panels.Count))
        {
            On = floor =>
                placed[floor.Storey].Select(one => new PlacedType(one.Place.Centre, LabelSeat.InPanel, one.Result)),
        };
    }

    private static BuildingSort Beams(FrameResult result)
    {
        PlacedType Place(FrameBeam beam)
        {
            // The label stands on the longest piece, clear of the beams that meet it.
            var piece = beam.Pieces.MaxBy(one => one.Length);
            var middle = beam.Line.PointAt(beam.Span.Extent.From + piece.Offset + (piece.Length / 2));
            var seat = beam.Line.Along == Axis.X ? LabelSeat.AlongX : LabelSeat.AlongY;
            return new(middle, seat, result.Beams.First(design => design.Book.Part == beam.Type.Name));
        }

        return new("beams", result.Beams, result.Model.Beams.Count)
        {
            On = floor => floor.Spans.Select(result.Model.BeamOf).Select(Place),
        };
    }

    private static BuildingSort? Columns(FrameResult result) =>
        result.Skeleton is { } skeleton ? AtColumns("columns", result, skeleton.NamedColumns) : null;

    private static BuildingSort? Joints(FrameResult result) =>
        result.Skeleton is { } skeleton ? AtColumns("joints", result, skeleton.NamedJoints) : null;

    private static BuildingSort? TieBeams(FrameResult result)
    {
        var beams = result.Foundation?.TieBeams.SelectMany(type => type.Beams).ToList();
        var spans = beams?.SelectMany(beam => beam.Lines).Sum(line => line.Spans.Count);
        return beams is null ? null : new("tie_beams", [.. beams.Select(beam => beam.Result)], spans);
    }

    private static BuildingSort? Footings(FrameResult result) =>
        result.Foundation is { } foundation
            ? new("footings", [.. foundation.Types.Select(type => type.Result)], foundation.Bases.Count)
            : null;

    /// <summary>Where a type does not pass, each of its members shows its own result.</summary>
    private static BuildingSort AtColumns(string name, FrameResult result, IReadOnlyList<NamedType> types)
    {
        Dictionary<(string Stack, int Storey), MemberResult> byPlace = [];
        foreach (var type in types)
        {
            foreach (var one in type.Cases)
            {
                foreach (var column in one.Columns)
                {
                    byPlace[(column.Stack, column.Storey)] =
                        type.Result.Status == Status.Pass ? type.Result : one.Calculation;
                }
            }
        }

        IEnumerable<PlacedType> Place(FloorPlan floor)
        {
            foreach (var column in result.Model.ColumnsOf(floor.Storey))
            {
                if (byPlace.TryGetValue((column.GridName, floor.Storey), out var type))
                {
                    yield return new(
                        new Point(result.Model.X[column.I], result.Model.Y[column.J]),
                        LabelSeat.AtColumn,
                        type
                    );
                }
            }
        }

        return new(name, [.. types.Select(type => type.Result)], byPlace.Count) { On = Place };
    }
}
