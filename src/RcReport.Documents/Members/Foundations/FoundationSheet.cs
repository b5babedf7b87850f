using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Templating;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Foundations.Design;
using RcReport.Engine.Members.Foundations.TieBeams;

namespace RcReport.Documents.Members.Foundations;

/// <summary>What foundations.sbn and tie_beams.sbn place, within the sheet of a frame or an import.</summary>
/// <param name="typesetter">Sets the figures.</param>
/// <param name="foundation">The building's.</param>
internal sealed class FoundationSheet(Typesetter typesetter, FoundationResult foundation)
{
    /// <summary>The tables that <see cref="Table"/> has, for the owner's presenter to list.</summary>
    public static readonly IReadOnlyList<string> TableNames =
    [
        "base_loads",
        "base_lateral_loads",
        "footing_types",
        "tie_beam_types",
        "stub_bars",
        "weights",
    ];

    private readonly Phrasebook words = typesetter.Words;

    /// <summary>The building's grid lines, where it has any.</summary>
    public IReadOnlyList<PlanAxisLine> Grid { get; init; } = [];

    /// <summary>The sum of its weights, where its geometry is known.</summary>
    public WeightBalance? Weights { get; init; }

    private FoundationTables Tables => new(words, foundation);

    private FoundationPlan Plan => new(foundation, Grid);

    /// <param name="model">The owner's.</param>
    public void Describe(TemplateModel model)
    {
        var given = foundation.Basis.Foundation;
        model.Value("has_tie_beams", foundation.TieBeams.Count > 0);
        model.Value("has_straps", foundation.TieBeams.Any(type => type.Straps is not null));
        model.Value("ties_take_moments", given.TiesTakeMoments);
        model.Value("on_piles", given.Ground is not Soil);
        model.Value(
            "has_tabled_footings",
            foundation.Types.Any(type => RoleOf(type.Result, isNarrowed: false)!.IsBrief)
        );
        model.Value("has_stubs", foundation.Types.Any(type => type.StubHeight > 0));
        model.Value(
            "boundaries",
            given.Boundaries.Count == 0 ? null : words.Of(given.Boundaries.Select(edge => edge.Name).ToList())
        );
        model.Value("service_combinations", ServiceCombinations());
        model.Function("across_footings", arguments => AcrossFootings(arguments));
        model.Function("across_tie_beams", arguments => HardestGroups(arguments));
    }

    /// <summary>Null for a name that is not among <see cref="TableNames"/>, and where there is nothing to show.</summary>
    public Table? Table(string name) =>
        name switch
        {
            "base_loads" => new ReactionTables(words, foundation).Vertical(),
            "base_lateral_loads" => new ReactionTables(words, foundation).Lateral(),
            "footing_types" => Tables.Footings(withRatios: true),
            "tie_beam_types" => Tables.TieBeams(withRatios: true),
            "stub_bars" => Tables.Stubs(),
            "weights" when Weights is not null => Tables.Weights(Weights, Steps),
            _ => null,
        };

    public IEnumerable<Illustration> Drawings(string name) =>
        name == "foundation_plan" ? [new FoundationPlanFigure(typesetter, Plan).Draw()] : [];

    /// <summary>For CAD, the plan and the schedules. The types and the tie beams draw their own details.</summary>
    public IEnumerable<CadDetail> Details()
    {
        yield return new(words["foundations.plan"], new FoundationPlanDetail(typesetter, Plan).Draw());
        yield return new(
            words["foundations.schedule"],
            TableDetail.Draw(typesetter, Tables.Footings(withRatios: false))
        );
        if (Tables.Stubs() is { } stubs)
        {
            yield return new(words["foundations.stubs"], TableDetail.Draw(typesetter, stubs));
        }

        if (Tables.TieBeams(withRatios: false) is { } ties)
        {
            yield return new(words["foundations.tie_beams"], TableDetail.Draw(typesetter, ties));
        }
    }

    /// <summary>
    /// The footing that works hardest is printed in full, and so is that at a boundary, and any that does not pass; the
    /// others briefly. Of each type of tie beam, the line that works hardest is printed, and the hardest of those in full.
    /// Null for a part that is none of these.
    /// </summary>
    public PartRole? RoleOf(MemberResult part, bool isNarrowed)
    {
        if (foundation.Types.FirstOrDefault(type => type.Result == part) is { } footing)
        {
            var kin = foundation.Types.Where(type => IsAtBoundary(type) == IsAtBoundary(footing));
            var isShown =
                isNarrowed
                || part.Status != Status.Pass
                || footing == kin.MaxBy(type => Worksheet.Severity(type.Result.Governing!));
            return new PartRole(words["foundations.footings_under", footing.Bases.Count], IsBrief: !isShown);
        }

        if (foundation.TieBeams.FirstOrDefault(type => type.Beams.Any(beam => beam.Result == part)) is { } ties)
        {
            var lines = ties.Beams.First(beam => beam.Result == part).Lines.Select(line => line.Name).ToList();
            var hardest = foundation
                .TieBeams.Select(type => type.Governing.Result)
                .MaxBy(one => Worksheet.Severity(one.Governing!));
            var isInFull = isNarrowed || part.Status != Status.Pass || part == hardest;
            return new PartRole(words["foundations.tie_beams_on", lines], IsBrief: !isInFull)
            {
                IsTabled = !isNarrowed && ties.Governing.Result != part,
            };
        }

        return null;
    }

    private StepBlocks Steps => new(words, foundation.Basis.Basis.Code.Name);

    private static bool IsAtBoundary(FootingType type) =>
        type.Built.Column.Seat.X.Boundary != 0 || type.Built.Column.Seat.Y.Boundary != 0;

    private Text ServiceCombinations()
    {
        var all = foundation.Types.SelectMany(type => FootingLoads.ServiceCombinations(type.Built));
        var distinct = all.DistinctBy(combination => string.Concat(combination.Terms));
        return Text.Join("; ", distinct.Select(combination => words.Of(new Message("captions.text", combination))));
    }

    /// <summary>Of every type, the groups of one family that have any of some steps. The arguments are the family and those steps.</summary>
    private Table? AcrossFootings(object[] arguments)
    {
        var names = arguments.Skip(1).Cast<string>().ToList();
        var groups = foundation
            .Types.SelectMany(type => type.Result.Book.Family((string)arguments[0]))
            .Where(group => group.Steps.Any(step => names.Contains(step.Name)))
            .ToList();
        return groups.Count == 0 ? null : Steps.Compare(groups, names, withPart: true);
    }

    /// <summary>Of each different line of tie beams, the group of one family that works hardest. The arguments are the family and the steps to show.</summary>
    private Table? HardestGroups(object[] arguments)
    {
        Group? Hardest(TieBeam beam) =>
            beam
                .Result.Book.Family((string)arguments[0])
                .Where(group => group.Checks.Any())
                .MaxBy(group => Worksheet.Severity(Worksheet.Governing(group.Checks)!));

        var groups = foundation.TieBeams.SelectMany(type => type.Beams).Select(Hardest).OfType<Group>().ToList();
        return groups.Count == 0 ? null : Steps.Compare(groups, arguments.Skip(1).Cast<string>(), withPart: true);
    }
}
