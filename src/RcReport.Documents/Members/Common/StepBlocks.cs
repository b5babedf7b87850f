namespace RcReport.Documents.Members.Common;

/// <summary>Turns recorded steps and checks into blocks.</summary>
/// <param name="words">The language.</param>
/// <param name="edition">The member's edition, whose clauses are cited by number alone.</param>
/// <param name="teaches">Explain each kind of line, where it first comes.</param>
internal sealed class StepBlocks(Phrasebook words, string edition, bool teaches = false)
{
    private readonly Labels labels = words.Labels;
    private readonly HashSet<string> told = [];

    /// <summary>The steps placed so far.</summary>
    public List<Step> Printed { get; } = [];

    /// <summary>The two sides of a comparison, with enough digits to tell them apart where it matters.</summary>
    public static (Quantity Left, char Relation, Quantity Right) Sides(Comparison comparison, Unit? shown = null)
    {
        var unit = shown ?? comparison.Unit;
        Quantity Side(Expr side, int digits) =>
            side is Step step && step.Unit == unit
                ? new(step.Print(digits), step.Unit, step.Symbol) { Step = step }
                : new(
                    PrintedNumber.Of(side.Value / unit.Scale, digits),
                    unit,
                    (side as Step)?.Symbol,
                    side is Constant || side.IsZero ? null : side
                );
        var isEqual = Math.Abs(comparison.Ratio - 1) <= 1e-9;
        var digits = Enumerable
            .Range(PrintedNumber.UsualDigits, 8)
            .FirstOrDefault(
                count =>
                    isEqual
                    || Math.Sign(
                        Side(comparison.Value, count).Number.Value - Side(comparison.Limit, count).Number.Value
                    ) == Math.Sign(comparison.Value.Value - comparison.Limit.Value),
                PrintedNumber.UsualDigits
            );
        var isAbove = comparison.IsMinimum == comparison.Holds;
        return (
            Side(comparison.Value, digits),
            comparison.Holds != comparison.IsStrict ? (isAbove ? '≥' : '≤') : (isAbove ? '>' : '<'),
            Side(comparison.Limit, digits)
        );
    }

    public static Text Heading(Step step, string? symbol = null) => Heading(symbol ?? step.BaseSymbol, step.Unit);

    public static Text Heading(string symbol, Unit unit) =>
        Text.Symbol(symbol) + (unit == Unit.None ? Text.Empty : (" (" + Numbers.Of(unit) + ")").With(Emphasis.Quiet));

    /// <summary>A group in full: what was given first, and then its working. Flexure brings along the stirrup and any crossing bars that its bars sit inside.</summary>
    public IEnumerable<Block> Of(Group group, Func<IEntry, bool>? isShown = null) =>
        [
            .. Grid(
                group
                    .Entries.OfType<Step>()
                    .Concat(
                        group.Family == "flexure"
                            ? group
                                .Steps.SelectMany(step => step.Uses)
                                .Where(used => used.Name is "ds" or "crossing")
                                .Distinct()
                            : []
                    )
            ),
            .. Working([group], isShown),
        ];

    public IEnumerable<Block> Data(IEnumerable<Group> groups) =>
        Grid(groups.SelectMany(group => group.Entries.OfType<Step>()));

    public IEnumerable<Block> Working(IEnumerable<Group> groups, Func<IEntry, bool>? isShown = null) =>
        groups
            .SelectMany(group => group.Entries)
            .Where(entry => (entry is not Step step || !IsData(step)) && isShown?.Invoke(entry) != false)
            .SelectMany(Of);

    /// <summary>Of each kind of check the closest, with the steps behind it. A check with no working stands in the table of checks alone.</summary>
    public IEnumerable<Block> Brief(Group group)
    {
        IEnumerable<Step> Behind(IEnumerable<Step> used) =>
            used.Where(step => step.Group == group && !IsData(step)).SelectMany(step => Behind(step.Uses).Append(step));
        var kept = group
            .Checks.GroupBy(check => check.Name)
            .Select(kind => Worksheet.Governing(kind)!)
            .SelectMany(check =>
                Behind(check.Value.Nodes().Concat(check.Limit.Nodes()).OfType<Step>()).ToList() is var working
                && (working.Count > 0 || !check.Holds)
                    ? [.. working, check]
                    : Array.Empty<IEntry>()
            )
            .ToHashSet();
        return group.Entries.Where(kept.Contains).SelectMany(Of);
    }

    /// <summary>Like groups side by side: the named steps of each, and the check that governs it.</summary>
    public Table Compare(IReadOnlyList<Group> groups, IEnumerable<string> names)
    {
        var steps = groups.Select(group => group.Steps.ToLookup(step => step.Id[group.IdOf("").Length..])).ToList();
        var columns = names
            .Select(name => (Name: name, First: steps.SelectMany(row => row[name]).FirstOrDefault()))
            .Where(column => column.First is not null)
            .ToList();
        string SymbolOf(string name) =>
            steps.SelectMany(row => row[name]).Select(step => step.Symbol).Distinct().ToList() is [var shared] ? shared
            : groups[0].Family == "reaction" ? $"R_{name}"
            : name;
        var (hasChecks, hasStrengths) = (
            groups.Any(group => group.Checks.Any()),
            groups.Any(group => group.Checks.Any(check => check.IsUtilisation))
        );
        IEnumerable<Cell> Outcome(Group group) =>
            !hasChecks ? []
            : Worksheet.Governing(group.Checks) is { } check
                ?
                [
                    hasStrengths && check is { Holds: true, IsUtilisation: false } ? "–" : words.Numbers.Ratio(check),
                    new(Text.Empty) { Verdict = labels.VerdictOf(check) },
                ]
            : ["–", "–"];
        return new(
            [
                new(words["columns.where"]),
                .. columns.Select(column => new Column(
                    Heading(SymbolOf(column.Name), words.Numbers.Shown(column.First!.Unit)),
                    Align.Right
                )),
                .. hasChecks
                    ? [new(words["columns.ratio"], Align.Right), new Column(words["columns.verdict"], Align.Centre)]
                    : Array.Empty<Column>(),
            ],
            [
                .. groups.Select(
                    (group, i) =>
                        (IReadOnlyList<Cell>)
                            [
                                labels.Where(group).Capitalised(),
                                .. columns.Select(column => Displayed(steps[i][column.Name].FirstOrDefault())),
                                .. Outcome(group),
                            ]
                ),
            ]
        );
    }

    public IEnumerable<Block> Grid(IEnumerable<Step> steps)
    {
        var data = steps.Where(IsData).ToList();
        Printed.AddRange(data);
        return data.Count == 0
            ? []
            : [new DataGrid([.. data.Select(step => (labels.Of(step), Value(step), Note(step)))])];
    }

    public Cell Number(Step? step) =>
        step is null ? "–" : new Cell(words.Numbers.Of(step.Printed)) { Origin = step.Id };

    /// <summary>In the units that the report displays.</summary>
    public Cell Displayed(Step? step) =>
        step is not null && Converted(step) is { } other
            ? new(words.Numbers.Of(other.Number)) { Origin = step.Id }
            : Number(step);

    /// <summary>The step in the units that the report displays; null where those are its own.</summary>
    public Quantity? Converted(Step step) =>
        words.Numbers.Shown(step.Unit) is var unit && unit != step.Unit
            ? new(PrintedNumber.Of(step.Value / unit.Scale), unit)
            : null;

    private static bool IsData(Step step) => step.Kind is StepKind.Given or StepKind.Assumed or StepKind.Chosen;

    private static Quantity Value(Step step) => new(step.Printed, step.Unit, step.Symbol) { Step = step };

    // A block depth that follows from c rests on no assumption about the steel.
    private IEnumerable<Block> Why(Step step) =>
        step.Name == "a" && step.Uses.Any(used => used.Name == "c")
            ? []
            : Why(step.Group, step.Kind == StepKind.Solved ? $"{step.Name}_solved" : step.Name);

    private IEnumerable<Block> Why(Group group, string name) =>
        $"why.{group.Family}.{name}" is var key && teaches && words.Optional(key) is { } text && told.Add(key)
            ? [new Aside(text)]
            : [];

    private Text Note(Step step) =>
        Text.Join(
            " ",
            [
                step.Typed is { } typed ? $"({typed})"
                : Converted(step) is { } other ? "(" + words.Numbers.WithUnit(other.Number, other.Unit) + ")"
                : Text.Empty,
                step.Kind == StepKind.Assumed ? words["marks.assumed"] : Text.Empty,
            ]
        );

    public IEnumerable<Block> Of(IEntry entry) =>
        entry switch
        {
            Step step => [.. Why(step), Line(step)],

            // That a section is tension-controlled, which follows, says this too.
            Decision { Name: "yields", Group: var group }
                when !teaches
                    && group.Entries.Exists(other => other is Decision { Name: "tension_controlled", Holds: true }) =>
            [],
            Decision { Name: "compression_yields" } when !teaches => [],
            Decision { Name: "block_in_flange", Group: var group }
                when group.Entries.Exists(other => other is Decision { Name: "trial_in_flange" }) => [],
            Check check =>
            [
                .. Why(check.Group, check.Name),
                Line(check, labels.Of(check), words.Numbers.Ratio(check), labels.VerdictOf(check)),
            ],
            Decision decision =>
            [
                .. Why(decision.Group, decision.Name),
                Line(decision, labels.Of(decision), labels.OutcomeOf(decision), null),
            ],
            Remark remark => [new Note(words.Of(remark.Text))],
            _ => Of((StepTable)entry),
        };

    /// <summary>Each column is worked once in full, from the chosen row where it has that step.</summary>
    private IEnumerable<Block> Of(StepTable table)
    {
        var rows = table.Rows.ConvertAll(row => row.Entries.OfType<Step>().ToList());
        var columns = rows.OrderByDescending(row => row.Count)
            .SelectMany(row => row)
            .Select(step => step.Name)
            .Distinct()
            .ToList();
        var worked = columns.ConvertAll(name =>
            (table.Worked?.Entries.OfType<Step>() ?? [])
                .Concat(rows.SelectMany(row => row))
                .First(step => step.Name == name)
        );
        var shown = worked.FindAll(step =>
            rows.Count < 2 || step.Kind is not (StepKind.Given or StepKind.Solved or StepKind.Chosen or StepKind.Lookup)
        );
        IEnumerable<Block> lines =
        [
            .. shown.SelectMany(step =>
                Why(step).Append(Line(step, withRow: step == shown.Find(other => other.Row == step.Row)))
            ),
        ];
        return rows.Count < 2
            ? lines
            : lines.Append(
                new Table(
                    [new(words.Of(table.Heading)), .. worked.Select(step => new Column(Heading(step), Align.Right))],
                    [
                        .. table.Rows.Select(
                            (row, i) =>
                                (IReadOnlyList<Cell>)
                                    [
                                        Caption(row),
                                        .. columns.Select(name => Number(rows[i].Find(step => step.Name == name))),
                                    ]
                        ),
                    ]
                )
            );
    }

    private Text Caption(Sheet row) =>
        (row.Suffix is [>= '0' and <= '9', ..] ? (Text)$"{row.Suffix}: " : Text.Empty)
        + words.Of(row.Caption!).Capitalised();

    private StepLine Line(Step step, bool withRow = true)
    {
        Printed.Add(step);

        // A step that only takes over another's value needs no substitution, nor a formula if its symbol says as much.
        var formula =
            step.Formula is Step same && step.Symbol.StartsWith(same.Symbol, StringComparison.Ordinal)
                ? null
                : step.Formula;
        var substituted = step.Formula is null or Step || !step.Uses.Any() ? null : step.Substituted;
        var how = step is { Kind: StepKind.Solved, Source.Kind: SourceKind.Standard }
            ? " " + words["marks.iterated"].With(Emphasis.Quiet)
            : Text.Empty;
        return new(
            labels.Of(step, withRow) + how,
            Value(step) with
            {
                Formula = formula,
            },
            substituted,
            labels.Of(step.Source, edition)
        )
        {
            Converted = Converted(step),
        };
    }

    private ComparisonLine Line(Comparison comparison, Text label, Text outcome, Verdict? verdict)
    {
        var (left, relation, right) = Sides(comparison, words.Numbers.Shown(comparison.Unit));
        return new(label, left, relation, right, outcome, verdict, labels.Of(comparison.Source, edition))
        {
            Origin = (comparison as Check)?.Id,
        };
    }
}
