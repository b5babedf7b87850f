namespace RcReport.Documents.Members.Common;

// Steps in tables: like groups side by side, and repeated work as rows.
/// <summary>Sets steps side by side in tables.</summary>
internal sealed partial class StepBlocks
{
    /// <summary>The heading of a column of steps like this one.</summary>
    public static Text Heading(Step step, string? symbol = null) => Heading(symbol ?? step.BaseSymbol, step.Unit);

    /// <summary>A symbol, with its unit in brackets.</summary>
    public static Text Heading(string symbol, Unit unit)
    {
        var heading = Text.Symbol(symbol);
        return unit == Unit.None ? heading : heading + (" (" + Numbers.Of(unit) + ")").With(Emphasis.Quiet);
    }

    /// <summary>What follows the group's own part of a step's id. <see cref="Compare"/> knows steps by it.</summary>
    public static string NameWithin(Group group, Step step) => step.Id[group.IdOf("").Length..];

    /// <summary>Like groups side by side: the named steps of each, and the check that governs it.</summary>
    public Table Compare(IReadOnlyList<Group> groups, IEnumerable<string> names, bool withPart = false)
    {
        var stepsOfGroups = groups.Select(group => group.Steps.ToLookup(step => NameWithin(group, step))).ToList();
        var foundNames = names.Where(name => stepsOfGroups.Exists(steps => steps.Contains(name))).ToList();
        var checks = groups.SelectMany(group => group.Checks).ToList();

        List<Column> columns = [words.Column("where")];
        foreach (var name in foundNames)
        {
            columns.Add(ColumnOf(name, [.. stepsOfGroups.SelectMany(steps => steps[name])], groups[0].Family));
        }

        if (checks.Count > 0)
        {
            columns.Add(words.Column("ratio", Align.Right));
            columns.Add(words.Column("verdict", Align.Centre));
        }

        List<List<Cell>> rows = [];
        foreach (var (group, steps) in groups.Zip(stepsOfGroups))
        {
            List<Cell> row = [labels.Where(group, withPart: withPart).Capitalised()];
            row.AddRange(foundNames.Select(name => Displayed(steps[name].FirstOrDefault())));
            if (checks.Count > 0)
            {
                row.AddRange(OutcomeOf(group, isAmongStrengths: checks.Exists(check => check.IsUtilisation)));
            }

            rows.Add(row);
        }

        return new(columns, rows);
    }

    /// <summary>A step's number in the units that the report displays; a dash for none.</summary>
    public Cell Displayed(Step? step)
    {
        if (step is not null && Converted(step) is { } converted)
        {
            return new(words.Numbers.Of(converted.Number)) { Origin = step.Id };
        }

        return NumberOf(step);
    }

    private Cell NumberOf(Step? step) =>
        step is null ? "–" : new Cell(words.Numbers.Of(step.Printed)) { Origin = step.Id };

    /// <summary>A column is headed by the symbol that its steps share, or else by their name.</summary>
    private Column ColumnOf(string name, List<Step> steps, string family)
    {
        var symbol = steps[0].Symbol;
        if (steps.Exists(step => step.Symbol != symbol))
        {
            symbol = family == "reaction" ? $"R_{name}" : name;
        }

        return new(Heading(symbol, words.Numbers.Shown(steps[0].Unit)), Align.Right);
    }

    /// <summary>A group's ratio and verdict. Among strengths, the ratio of a detailing rule that holds would mislead.</summary>
    private Cell[] OutcomeOf(Group group, bool isAmongStrengths)
    {
        if (Worksheet.Governing(group.Checks) is not { } check)
        {
            return ["–", "–"];
        }

        var hidesRatio = isAmongStrengths && check is { Holds: true, IsUtilisation: false };
        return [hidesRatio ? "–" : words.Numbers.Ratio(check), new(Text.Empty) { Verdict = labels.VerdictOf(check) }];
    }

    /// <summary>Each column is worked once in full, and then the table follows, unless it has one row.</summary>
    private List<Block> LinesOf(StepTable table)
    {
        var stepsOfRows = table.Rows.ConvertAll(row => row.Entries.OfType<Step>().ToList());
        var isTabled = stepsOfRows.Count > 1;
        var examples = ExampleOfEachColumn(table, stepsOfRows);
        var worked = examples.FindAll(step =>
            !isTabled || step.Kind is not (StepKind.Given or StepKind.Solved or StepKind.Chosen or StepKind.Lookup)
        );

        List<Block> blocks = [];
        foreach (var step in worked)
        {
            var isFirstOfItsRow = step == worked.Find(other => other.Row == step.Row);
            blocks.AddRange(Why(step));
            blocks.Add(Line(step, withRow: isFirstOfItsRow));
        }

        if (isTabled)
        {
            blocks.Add(TableOf(table, stepsOfRows, examples));
        }

        return blocks;
    }

    /// <summary>A column's example comes from the chosen row, where that row has the step.</summary>
    private static List<Step> ExampleOfEachColumn(StepTable table, List<List<Step>> stepsOfRows)
    {
        var longestFirst = stepsOfRows.OrderByDescending(steps => steps.Count);
        var names = longestFirst.SelectMany(steps => steps).Select(step => step.Name).Distinct();
        var chosenRow = table.Worked?.Entries.OfType<Step>() ?? [];
        var candidates = chosenRow.Concat(stepsOfRows.SelectMany(steps => steps));
        return [.. names.Select(name => candidates.First(step => step.Name == name))];
    }

    private Table TableOf(StepTable table, List<List<Step>> stepsOfRows, List<Step> examples)
    {
        List<Cell[]> rows = [];
        foreach (var (row, steps) in table.Rows.Zip(stepsOfRows))
        {
            var numbers = examples.Select(example => NumberOf(steps.Find(step => step.Name == example.Name)));
            rows.Add([CaptionOf(row), .. numbers]);
        }

        var headings = examples.Select(step => new Column(Heading(step), Align.Right));
        return new([new(words.Of(table.Heading)), .. headings], rows);
    }

    /// <summary>A numbered row shows its number, which its symbols carry.</summary>
    private Text CaptionOf(Sheet row)
    {
        var caption = words.Of(row.Caption!).Capitalised();
        var isNumbered = row.Suffix is [>= '0' and <= '9', ..];
        return isNumbered ? (Text)$"{row.Suffix}: " + caption : caption;
    }
}
