using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>
/// The earthquake on a frame, by the equivalent lateral force. What both directions share is on the frame's own sheet:
/// the weights, the modes and the shape. Each direction is a part, EX or EY.
/// </summary>
internal sealed class FrameEarthquake(Worksheet book, ShakenBuilding building)
{
    public ShakenBuilding Building => building;

    /// <inheritdoc cref="EarthquakeRequest.LiveShare"/>
    public double LiveShare { get; private init; }

    /// <summary>From the base.</summary>
    public IReadOnlyList<FloorWeight> Weights { get; private set; } = [];

    public IReadOnlyList<EarthquakeResult> Parts { get; private set; } = [];

    /// <summary>None where the site needs a study, which leaves the frame incomplete.</summary>
    public IReadOnlyList<EarthquakeDirection> Directions { get; private set; } = [];

    /// <summary>Those that the user states, and those that either direction shows.</summary>
    public IEnumerable<Irregularity> Irregularities => Parts.SelectMany(part => part.Irregularities).Distinct();

    /// <summary>Those that compare the building's shape, and those of its parts.</summary>
    public IEnumerable<Step> Steps =>
        book.Family(ShapeSteps.Family).SelectMany(group => group.Steps).Concat(Parts.SelectMany(part => part.Steps));

    /// <param name="book">The frame's own.</param>
    /// <param name="frame">Its id, and any combinations of the user's own.</param>
    /// <param name="request">The site and the system.</param>
    /// <param name="building">Each of its floors must weigh something.</param>
    public static FrameEarthquake Record(
        Worksheet book,
        MemberBasis frame,
        EarthquakeRequest request,
        ShakenBuilding building
    )
    {
        var basis = request.Basis;
        var heights = building.Storeys.Select(storey => storey.Height).ToList();
        var joints = building.Cracked.Joints;
        var earthquake = new FrameEarthquake(book, building)
        {
            LiveShare = request.LiveShare,
            Weights = [.. building.Storeys.Select((storey, i) => FloorWeight.Record(book, new(i + 1), storey, joints))],
            Parts = [.. building.Axes.Select(axis => EarthquakeResult.Begin(frame, basis, heights, $"E{axis}"))],
        };
        if (earthquake.Parts[0].Design is { } design)
        {
            earthquake.RecordForces();
            earthquake.RecordResponse(basis, design.Hazard.Category);
            earthquake.NoteWhatIsLeftOut();
            WarnOfOwnCombinations(book, frame.Combinations, design);
        }

        return earthquake;
    }

    /// <summary>The storeys that something is true of, counted from 1.</summary>
    public List<int> StoreysWhere(Func<ShakenStorey, bool> holds) =>
        [.. building.Storeys.Index().Where(storey => holds(storey.Item)).Select(storey => storey.Index + 1)];

    /// <summary>The user's own combinations get neither ρ nor the vertical effect, so they must hold both already.</summary>
    private static void WarnOfOwnCombinations(Worksheet book, IReadOnlyList<Combination>? own, SeismicDesign design)
    {
        // A factor that is typed to two decimals may fall short by this much.
        const double Rounding = 0.01;
        if (own is null)
        {
            return;
        }

        var wanted = LoadStandards.WithEarthquake(design.Hazard.Sds.Value, design.Rho.Value).ToList();
        var strong = own.Where(one => one[LoadCase.E] >= design.Rho.Value - Rounding).ToList();
        var hasHeavy = strong.Exists(one => one[LoadCase.D] >= wanted.Max(other => other[LoadCase.D]) - Rounding);
        var hasLight = strong.Exists(one => one[LoadCase.D] <= wanted.Min(other => other[LoadCase.D]) + Rounding);
        if (!hasHeavy || !hasLight)
        {
            book.Warn("warnings.own_earthquake_combinations", wanted[0], wanted[1]);
        }
    }

    private void RecordForces()
    {
        var floors = Weights.Select(weight => weight.Mass).ToList();
        var periods = ModeSteps.Record(book, building, floors);
        Directions =
        [
            .. building.Axes.Zip(Parts, (axis, part) => new EarthquakeDirection(axis, part, building, floors)),
        ];
        foreach (var direction in Directions)
        {
            var weights = Weights.Select(weight => Supplied.Worked(weight.Total)).ToList();
            direction.Part.RecordForces(weights, Supplied.Worked(periods[direction.Axis]));
            direction.Push();
        }
    }

    /// <summary>A torsional irregularity is the building's, so one that either direction shows acts on both.</summary>
    private void RecordResponse(EarthquakeBasis basis, DesignCategory category)
    {
        var found = new ShapeSteps(book, building).Record();
        var edgeRatio = Directions.SelectMany(direction => direction.EdgeRatios).Max(ratio => (double?)ratio.Value)
            ?? 1;
        if (TorsionRules.IrregularityAt(edgeRatio) is { } torsional)
        {
            found.Add(torsional);
        }

        var twists = found
            .Concat(basis.Irregularities ?? [])
            .Any(type => type is Irregularity.Plan1a or Irregularity.Plan1b);
        var isAmplified = twists && IrregularityRules.AmplifiesTorsion(category);
        foreach (var direction in Directions)
        {
            direction.RecordTorsion(isAmplified);
            direction.RecordDrifts(atEdges: isAmplified);
            direction.Part.RecordMethod(found);
        }
    }

    private void NoteWhatIsLeftOut()
    {
        if (!building.CanTwist)
        {
            book.Skip("skip.plane_earthquake");
        }

        var split = StoreysWhere(storey => storey.IsSplit);
        if (split.Count > 0)
        {
            book.LeaveIncomplete("skip.split_storey", split);
        }
    }
}
