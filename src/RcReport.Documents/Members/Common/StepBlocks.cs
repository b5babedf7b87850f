using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>Turns recorded steps and checks into blocks.</summary>
/// <param name="words">The language.</param>
/// <param name="edition">The member's edition, whose clauses are cited by number alone.</param>
/// <param name="teaches">Explain each kind of line, where it first comes.</param>
internal sealed partial class StepBlocks(Phrasebook words, string edition, bool teaches = false)
{
    private readonly Labels labels = words.Labels;

    /// <summary>The keys of the explanations that have been printed.</summary>
    private readonly HashSet<string> explained = [];

    /// <summary>The steps placed so far.</summary>
    public List<Step> Printed { get; } = [];

    /// <summary>The two sides of a comparison, with enough digits to tell them apart where it matters.</summary>
    public static ComparisonSides Sides(Comparison comparison, Unit? shown = null) =>
        ComparisonSides.Of(comparison, shown ?? comparison.Unit);

    /// <summary>The steps that stand on either side of a comparison.</summary>
    public static IEnumerable<Step> StepsIn(Comparison comparison) =>
        comparison.Value.Nodes().Concat(comparison.Limit.Nodes()).OfType<Step>();

    /// <summary>A group in full: what was given first, and then its working.</summary>
    public List<Block> Of(Group group, Func<IEntry, bool>? isShown = null)
    {
        var steps = group.Entries.OfType<Step>().ToList();

        // Flexure brings along the stirrup and any crossing bars that its bars sit inside.
        if (group.Family == "flexure")
        {
            var used = group.Steps.SelectMany(step => step.Uses);
            steps.AddRange(used.Where(step => step.Name is "ds" or "crossing").Distinct());
        }

        return [.. Grid(steps), .. Working([group], isShown)];
    }

    /// <summary>One entry of a group, after its explanation if it has one.</summary>
    public List<Block> Of(IEntry entry) =>
        entry switch
        {
            Step step => [.. Why(step), Line(step)],
            Check check => LinesOf(check),
            Decision decision => IsLeftUnsaid(decision) ? [] : LinesOf(decision),
            Remark remark => [new Note(words.Of(remark.Text))],
            _ => LinesOf((StepTable)entry),
        };

    /// <summary>What was given, assumed or chosen in some groups.</summary>
    public List<Block> Data(IEnumerable<Group> groups) =>
        Grid(groups.SelectMany(group => group.Entries.OfType<Step>()));

    /// <summary>Everything in some groups but their <see cref="Data"/>.</summary>
    public List<Block> Working(IEnumerable<Group> groups, Func<IEntry, bool>? isShown = null)
    {
        List<Block> blocks = [];
        foreach (var entry in groups.SelectMany(group => group.Entries))
        {
            var isData = entry is Step step && IsData(step);
            if (!isData && (isShown is null || isShown(entry)))
            {
                blocks.AddRange(Of(entry));
            }
        }

        return blocks;
    }

    /// <summary>The working of some groups of properties, as far as a check or an answer rests on it.</summary>
    public List<Block> Needed(MemberResult result, List<Group> groups, GroupChoice choice)
    {
        var printed = choice.Of(result.Book.Groups.Select(group => group.Family).Distinct());
        var others = printed.Except(groups).SelectMany(group => group.AllEntries).ToList();
        var compared = others.OfType<Comparison>().SelectMany(StepsIn);
        var asked = result.Answers.Select(answer => answer.Step).OfType<Step>();
        var needed = GroupChoice.WithAllBehind(others.OfType<Step>().Concat(compared).Concat(asked));
        return Working(groups, entry => entry is not Step step || needed.Contains(step));
    }

    /// <summary>Of like checks the closest, with the steps behind it. A check with no working stands in the table of checks alone.</summary>
    public List<Block> Brief(Group group)
    {
        HashSet<IEntry> kept = [];
        foreach (var alike in group.Checks.GroupBy(check => check.Name))
        {
            var check = Worksheet.Governing(alike)!;
            var working = WorkingBehind(StepsIn(check), group).ToList();
            if (working.Count > 0 || !check.Holds)
            {
                kept.UnionWith(working);
                kept.Add(check);
            }
        }

        return Working([group], kept.Contains);
    }

    /// <summary>Those of some steps that are data, two to a line; nothing where there are none.</summary>
    public List<Block> Grid(IEnumerable<Step> steps)
    {
        var data = steps.Where(IsData).ToList();
        if (data.Count == 0)
        {
            return [];
        }

        Printed.AddRange(data);
        return [new DataGrid([.. data.Select(step => (labels.Of(step), ValueOf(step), NoteOn(step)))])];
    }

    /// <summary>The step in the units that the report displays; null where those are its own.</summary>
    public Quantity? Converted(Step step)
    {
        var unit = words.Numbers.Shown(step.Unit);
        return unit == step.Unit ? null : new(PrintedNumber.Of(step.Value / unit.Scale), unit);
    }

    private static bool IsData(Step step) => step.Kind is StepKind.Given or StepKind.Assumed or StepKind.Chosen;

    private static Quantity ValueOf(Step step) => new(step.Printed, step.Unit, step.Symbol) { Step = step };

    /// <summary>Those of some steps that a group works out, and all that they rest on within it.</summary>
    private static IEnumerable<Step> WorkingBehind(IEnumerable<Step> steps, Group group) =>
        steps
            .Where(step => step.Group == group && !IsData(step))
            .SelectMany(step => WorkingBehind(step.Uses, group).Append(step));

    /// <summary>Whether a decision would only repeat another, or is of interest to a student alone.</summary>
    private bool IsLeftUnsaid(Decision decision)
    {
        var neighbours = decision.Group.Entries.OfType<Decision>();
        return decision.Name switch
        {
            // That a section is tension-controlled, which follows, says this too.
            "yields" => !teaches && neighbours.Any(other => other is { Name: "tension_controlled", Holds: true }),
            "compression_yields" => !teaches,
            "block_in_flange" => neighbours.Any(other => other.Name == "trial_in_flange"),
            _ => false,
        };
    }

    private List<Block> Why(Step step)
    {
        // A block depth that follows from c rests on no assumption about the steel.
        if (step.Name == "a" && step.Uses.Any(used => used.Name == "c"))
        {
            return [];
        }

        return Why(step.Group, step.Kind == StepKind.Solved ? $"{step.Name}_solved" : step.Name);
    }

    /// <summary>A lesson's explanation of a line, the first time that such a line comes.</summary>
    private List<Block> Why(Group group, string name)
    {
        var key = $"why.{group.Family}.{name}";
        if (!teaches || explained.Contains(key) || words.Optional(key) is not { } explanation)
        {
            return [];
        }

        explained.Add(key);
        return [new Aside(explanation)];
    }

    /// <summary>What follows a given value: the same in other units, and a mark if it is assumed.</summary>
    private Text NoteOn(Step step)
    {
        var inOtherUnits = Text.Empty;
        if (step.Typed is { } typed)
        {
            inOtherUnits = $"({typed})";
        }
        else if (Converted(step) is { } converted)
        {
            inOtherUnits = "(" + words.Numbers.WithUnit(converted.Number, converted.Unit) + ")";
        }

        return Text.Join(" ", [inOtherUnits, step.Kind == StepKind.Assumed ? words["marks.assumed"] : Text.Empty]);
    }

    private List<Block> LinesOf(Check check) =>
        [
            .. Why(check.Group, check.Name),
            Line(check, labels.Of(check), words.Numbers.Ratio(check), labels.VerdictOf(check)),
        ];

    private List<Block> LinesOf(Decision decision) =>
        [.. Why(decision.Group, decision.Name), Line(decision, labels.Of(decision), labels.OutcomeOf(decision), null)];

    private StepLine Line(Step step, bool withRow = true)
    {
        Printed.Add(step);

        // A step that only takes over another's value needs no substitution, nor a formula if its symbol says as much.
        var isSaidBySymbol = step.Formula is Step same && step.Symbol.StartsWith(same.Symbol, StringComparison.Ordinal);
        var formula = isSaidBySymbol ? null : step.Formula;
        var substituted = step.Formula is null or Step || !step.Uses.Any() ? null : step.Substituted;

        var label = labels.Of(step, withRow);
        if (step is { Kind: StepKind.Solved, Source.Kind: SourceKind.Standard })
        {
            label += " " + words["marks.iterated"].With(Emphasis.Quiet);
        }

        var value = ValueOf(step) with { Formula = formula };
        return new(label, value, substituted, labels.Of(step.Source, edition)) { Converted = Converted(step) };
    }

    private ComparisonLine Line(Comparison comparison, Text label, Text outcome, Verdict? verdict)
    {
        var sides = Sides(comparison, words.Numbers.Shown(comparison.Unit));
        var source = labels.Of(comparison.Source, edition);
        return new(label, sides.Left, sides.Relation, sides.Right, outcome, verdict, source)
        {
            Origin = (comparison as Check)?.Id,
        };
    }
}
