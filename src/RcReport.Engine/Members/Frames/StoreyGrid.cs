using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// What is left of the grid at one storey. A beam stays while it has a bay beside it, and a column while it has a beam on its
/// head or a column above it.
/// </summary>
internal sealed class StoreyGrid
{
    private StoreyGrid() { }

    public required int Storey { get; init; }

    /// <summary>Each is named by its first corner.</summary>
    public required HashSet<Crossing> Bays { get; init; }

    public required HashSet<GridSegment> Beams { get; init; }

    public required HashSet<Crossing> Columns { get; init; }

    /// <summary>From the lowest storey up.</summary>
    /// <exception cref="InputException">A storey is empty, or a column stands on nothing.</exception>
    public static List<StoreyGrid> AllOf(PlanGrid grid, PlanRequest request, int storeys)
    {
        List<StoreyGrid> all = [];
        for (var storey = storeys - 1; storey >= 0; storey--)
        {
            all.Insert(0, Of(grid, request, storey, above: all.FirstOrDefault()?.Columns ?? []));
        }

        return all;
    }

    /// <summary>How many of the two sides of a piece of grid line have a bay.</summary>
    public int BaysBeside(GridSegment segment) => BaysBeside(Bays, segment);

    private static int BaysBeside(HashSet<Crossing> bays, GridSegment segment) =>
        new[] { segment.BayBeside(isBeyond: false), segment.BayBeside(isBeyond: true) }.Count(bays.Contains);

    private static StoreyGrid Of(PlanGrid grid, PlanRequest request, int storey, HashSet<Crossing> above)
    {
        var noBays = request.OmittedBays.FindAll(place => place.IsAt(storey));
        var noBeams = request.OmittedBeams.FindAll(place => place.IsAt(storey));
        var bays = grid.Whole.Bays.Where(bay => !noBays.Exists(place => place.HasBay(bay))).ToHashSet();
        var beams = grid
            .Segments.Where(segment => grid.IsPlane || BaysBeside(bays, segment) > 0)
            .Where(segment => !noBeams.Exists(place => place.Has(segment)))
            .ToHashSet();
        if (beams.Count == 0)
        {
            throw new InputException(request.OmissionsAt, new("errors.empty_storey", storey + 1));
        }

        var columns = beams.SelectMany(beam => new[] { beam.From, beam.To }).Concat(above).ToHashSet();
        foreach (var omitted in request.OmittedColumns.Where(place => place.IsAt(storey)))
        {
            var hanging = above.Where(omitted.Has).ToList();
            if (hanging.Count > 0)
            {
                throw omitted.Error("errors.column_on_nothing", hanging[0].ToString(), storey + 2);
            }

            columns.RemoveWhere(omitted.Has);
        }

        return new StoreyGrid
        {
            Storey = storey,
            Bays = bays,
            Beams = beams,
            Columns = columns,
        };
    }
}
