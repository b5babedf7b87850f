using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Some bays, beams or columns of a frame, as an entry of its file names them.</summary>
/// <param name="Ranges">Where in plan.</param>
/// <param name="Storeys">From 0; null for every storey that has the place.</param>
/// <param name="Location">Where the entry stands in the file.</param>
internal sealed record PlanPlace(IReadOnlyList<GridRange> Ranges, IReadOnlyList<int>? Storeys, Location Location)
{
    /// <summary>Of the panels that secondary beams cut a bay into, only this one, counted from 1.</summary>
    public int? Part { get; init; }

    public bool IsAt(int storey) => Storeys is null || Storeys.Contains(storey);

    public bool Has(Crossing crossing) => Ranges.Any(range => range.Has(crossing));

    public bool Has(GridSegment segment) => Ranges.Any(range => range.Has(segment));

    public bool HasBay(Crossing corner) => Ranges.Any(range => range.HasBay(corner));

    /// <summary>Whether a panel within the grid is among those chosen.</summary>
    /// <exception cref="InputException">Only a piece of it is.</exception>
    public bool Has(SlabPanel panel)
    {
        var chosen = panel.Bays.Bays.Count(HasBay);
        if (chosen == 0 || !IsAt(panel.Storey) || (Part is not null && Part != panel.Part))
        {
            return false;
        }

        if (chosen < panel.Bays.Bays.Count())
        {
            throw Error("errors.piece_of_panel", panel.Name, panel.Storey + 1);
        }

        return true;
    }

    /// <summary>Refuses an entry that finds nothing at a storey that it names, or nothing at all.</summary>
    /// <param name="found">The storeys at which it found something.</param>
    /// <param name="lacking">The key of the words for what it looked for.</param>
    public void Require(IEnumerable<int> found, string lacking)
    {
        var storeys = found.ToHashSet();
        var empty = Storeys?.Where(storey => !storeys.Contains(storey)).Select(storey => storey + 1).ToList() ?? [];
        if (empty.Count > 0)
        {
            throw Error("errors.nothing_at_storey", new Message(lacking), empty);
        }

        if (storeys.Count == 0)
        {
            throw Error("errors.nothing_there", new Message(lacking));
        }
    }

    public InputException Error(string key, params object[] arguments) => new(Location, new Message(key, arguments));

    public override string ToString() =>
        string.Join(", ", Ranges) + (Part is { } part ? FormattableString.Invariant($"/{part}") : "");
}

/// <summary>Panels that have no slab.</summary>
/// <param name="Place">Their bays.</param>
/// <param name="Direction">The way that a stair in them spans; null for both.</param>
internal sealed record Opening(PlanPlace Place, Axis? Direction);

/// <summary>Beams across each of some bays, which rest on the beams round it.</summary>
/// <param name="Place">The bays.</param>
/// <param name="Along">The way that the beams run.</param>
/// <param name="Assignment">Their section and steel.</param>
internal sealed record SecondaryBeams(PlanPlace Place, Axis Along, BeamAssignment Assignment)
{
    /// <summary>How many there are in each bay. Where no offsets are given, they divide it equally.</summary>
    public int Count { get; init; } = 1;

    /// <summary>From the first line of each bay, mm.</summary>
    public IReadOnlyList<double>? Offsets { get; init; }

    public IEnumerable<double> OffsetsIn(double width) =>
        Offsets ?? Enumerable.Range(1, Count).Select(i => width * i / (Count + 1));
}

/// <summary>A slab that stands out from the beams at a floor's edge.</summary>
/// <param name="Place">Those beams.</param>
/// <param name="Length">From their centre line to the tip, or to the centre line of the edge beam, mm.</param>
/// <param name="HasBeams">The beams of the crossing lines run on from each column to the tip.</param>
/// <param name="Edge">The beam along the tip; null where there is none.</param>
internal sealed record Cantilever(PlanPlace Place, double Length, bool HasBeams, BeamAssignment? Edge);

/// <summary>How a frame differs from a full box of its grid.</summary>
internal sealed record PlanRequest
{
    public List<PlanPlace> OmittedBays { get; init; } = [];

    public List<PlanPlace> OmittedBeams { get; init; } = [];

    public List<PlanPlace> OmittedColumns { get; init; } = [];

    public List<Opening> Openings { get; init; } = [];

    public List<SecondaryBeams> Secondary { get; init; } = [];

    public List<Cantilever> Cantilevers { get; init; } = [];

    /// <summary>Where to report what follows from the omissions together.</summary>
    public Location OmissionsAt { get; init; }

    /// <summary>The sections and steel of the beams that lie off the grid lines.</summary>
    public IEnumerable<BeamAssignment> Assignments =>
        Secondary
            .Select(beams => beams.Assignment)
            .Concat(Cantilevers.Select(cantilever => cantilever.Edge).OfType<BeamAssignment>());
}
