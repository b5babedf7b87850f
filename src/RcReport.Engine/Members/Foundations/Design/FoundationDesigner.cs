using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Members.Foundations.TieBeams;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>A building's tie beams and footings, as designed.</summary>
/// <param name="TieBeams">At most two types: those that only tie and carry walls, and those that take moments.</param>
/// <param name="Types">Of footing.</param>
internal sealed record FoundationDesign(IReadOnlyList<TieBeamType> TieBeams, IReadOnlyList<FootingType> Types);

/// <summary>
/// Designs a building's foundations from the top down: the plain tie beams, then the straps with the plans of the footings
/// that they hold, which depend on each other, and last the footings.
/// </summary>
/// <param name="building">What the foundations share.</param>
/// <param name="bases">The columns' feet.</param>
/// <param name="lines">The tie beams between them.</param>
internal sealed class FoundationDesigner(
    FoundationBasis building,
    IReadOnlyList<ColumnBase> bases,
    IReadOnlyList<TieLine> lines
)
{
    /// <summary>What a strap is taken to weigh before it is designed, N/mm.</summary>
    private const double TrialWeight = 4;

    /// <summary>The plans at a boundary are enlarged for their straps' reactions at most so many times.</summary>
    private const int MaximumRounds = 4;

    private readonly Foundation foundation = building.Foundation;

    /// <summary>The plans of the groups that straps hold, which are settled before their footings are designed.</summary>
    private readonly Dictionary<FootingGroup, Footing> plans = [];

    private List<TieLine> Straps =>
        field ??= [.. lines.Where(line => line.Columns.Any(column => foundation.TiesTakeMomentOf(column, line.Along)))];

    private PlanFinder Finder => field ??= new PlanFinder(building, Straps);

    /// <param name="names">Of the types, in their order; null to name them, and leave out what the user fixes of them.</param>
    public FoundationDesign Design(IReadOnlyList<string>? names)
    {
        List<TieBeamType> ties = [.. PlainBeams()];
        var loaded = ties.LastOrDefault()?.Bases ?? bases;
        var groups = Sort(WithTrialStraps(loaded));
        var requests = groups
            .Index()
            .ToDictionary(
                one => one.Item,
                one => names is null ? null : foundation.Types.GetValueOrDefault(names[one.Index].ToUpperInvariant())
            );
        foreach (var (group, request) in requests)
        {
            request?.RefuseMisfit(group.Among(bases)[0].Shape);
        }

        if (Straps.Count > 0)
        {
            ties.Add(StrapBeams(FormattableString.Invariant($"SL{ties.Count + 1}"), loaded, requests));
        }

        var final = ties.LastOrDefault()?.Bases ?? bases;
        var designers = groups.ConvertAll(group => new TypeDesigner(
            building,
            group.Among(final),
            requests[group],
            plans.GetValueOrDefault(group)
        ));
        var settled = InParallel.Map(designers, designer => designer.Settle());
        names ??= FootingNames.Of([.. settled.Select(one => one.Built)]);
        return new(
            ties,
            InParallel.Map([.. designers.Index()], one => one.Item.Finish(names[one.Index], settled[one.Index]))
        );
    }

    private IEnumerable<TieBeamType> PlainBeams()
    {
        var plain = lines.Except(Straps).ToList();
        if (plain.Count > 0)
        {
            yield return new TieBeamDesigner(building, foundation.TieBeams!, "SL1", plain).Design(bases, moments: null);
        }
    }

    private List<FootingGroup> Sort(IReadOnlyList<ColumnBase> loaded)
    {
        var areas = InParallel.Map(loaded, column =>
            PlanFinder.AreaOf(Finder.For([column], Offsets(), size: null, isRough: true))
        );
        return FootingSorter.Sort(foundation, loaded, areas);
    }

    private IReadOnlyList<ColumnBase> WithTrialStraps(IReadOnlyList<ColumnBase> loaded) =>
        Straps.Count == 0
            ? loaded
            : new StrapMoments(foundation, Offsets())
                .Solve(Straps, TieBeamDesigner.Rest(Straps, loaded, TrialWeight))
                .Bases;

    /// <summary>The plans settle under trial straps first, so that the real ones are seldom designed twice.</summary>
    private TieBeamType StrapBeams(
        string name,
        IReadOnlyList<ColumnBase> loaded,
        Dictionary<FootingGroup, FootingRequest?> requests
    )
    {
        var hasGrown = true;
        for (var round = 0; hasGrown && round < MaximumRounds; round++)
        {
            hasGrown = GrowPlans(WithTrialStraps(loaded), requests);
        }

        var request = foundation.TiesTakeMoments ? foundation.TieBeams! : foundation.StrapBeams;
        var designer = new TieBeamDesigner(building, request, name, Straps);
        for (var round = 1; ; round++)
        {
            var offsets = Offsets();
            var type = designer.Design(loaded, new StrapMoments(foundation, offsets));
            if (round < MaximumRounds)
            {
                GrowPlans(type.Bases, requests);
            }

            if (Offsets().SequenceEqual(offsets))
            {
                return type;
            }
        }
    }

    /// <summary>Enlarges the plans that are too small for what the straps leave, and says whether any was.</summary>
    private bool GrowPlans(IReadOnlyList<ColumnBase> left, Dictionary<FootingGroup, FootingRequest?> requests)
    {
        var offsets = Offsets();
        var hasGrown = false;
        foreach (
            var (group, request) in requests.Where(one =>
                ByAxis.Axes.Any(axis => Finder.IsStrapped(one.Key.Among(bases), axis))
            )
        )
        {
            var plan = Finder.For(group.Among(left), offsets, request?.Size, isRough: false);
            if (!plans.TryGetValue(group, out var before) || PlanFinder.AreaOf(plan) > PlanFinder.AreaOf(before))
            {
                plans[group] = plan;
                hasGrown = true;
            }
        }

        return hasGrown;
    }

    private Dictionary<string, Point> Offsets() =>
        plans
            .SelectMany(plan =>
                plan.Key.Among(bases).Select(column => (column.Name, Finder.OffsetOf(column, plan.Value.Size!.Value)))
            )
            .ToDictionary();
}
