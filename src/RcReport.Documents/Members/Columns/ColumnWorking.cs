using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns;
using ColumnFamilies = RcReport.Engine.Members.Columns.Model.ColumnFamilies;

namespace RcReport.Documents.Members.Columns;

/// <summary>Prints a column's groups in the order of its sheet, without the lines that would say nothing new.</summary>
internal sealed class ColumnWorking(Phrasebook words, ColumnResult result, StepBlocks steps)
{
    /// <summary>Steps that several groups record for themselves.</summary>
    private static readonly string[] Recurring = ["Pu", "Mu_bottom", "Mu_top", "dt", "y_g", "Ab"];

    /// <summary>The sums of the table of bar forces, by the column that each adds up.</summary>
    private static readonly Dictionary<string, string> Sums = new()
    {
        ["Fs"] = "SigmaFs",
        ["Msx"] = "SigmaMsx",
        ["Msy"] = "SigmaMsy",
    };

    /// <summary>The value that each recurring symbol had when it was last printed.</summary>
    private readonly Dictionary<string, double> lastPrinted = [];

    /// <summary>Otherwise a rule that holds against a plain number stands in the table of checks alone.</summary>
    public bool ShowsEveryCheck { get; init; }

    /// <summary>The calculated values of some groups as one row, without their working; null where there are none.</summary>
    public Table? Values(List<Group> groups)
    {
        var found = groups.SelectMany(group => group.Steps).ToList();
        Column ColumnOf(Step step) =>
            new(
                words.Labels.Of(step) + "\n" + StepBlocks.Heading(step.Symbol, words.Numbers.Shown(step.Unit)),
                Align.Centre
            );

        var row = new Table(
            [.. found.Select(ColumnOf)],
            [
                [.. found.Select(steps.Displayed)],
            ]
        );
        return found.Count == 0 ? null : row;
    }

    /// <summary>A group in full, but for a value that its symbol already has from further up the sheet.</summary>
    public List<Block> Once(Group group)
    {
        var repeated = group.Entries.OfType<Step>().Where(IsRepeated).ToList();
        foreach (var step in group.Entries.OfType<Step>().Where(step => Recurring.Contains(step.Name)))
        {
            lastPrinted[step.Symbol] = step.Value;
        }

        var hasTable = group.Entries.OfType<StepTable>().Any(table => table.Rows.Count > 1);
        bool IsInTable(IEntry entry) => hasTable && entry is Step step && Sums.ContainsValue(step.Name);

        HashSet<IEntry> unsaid = [.. repeated, .. PlainRules(group), .. IdleAxis(group)];
        var blocks = steps.Of(group, entry => !unsaid.Contains(entry) && !IsInTable(entry));
        return blocks.ConvertAll(block => block is Table table ? WithSums(table, group) : block);
    }

    /// <summary>Likewise, with a figure and a sentence just before the group's table, which they explain.</summary>
    public List<Block> Illustrated(Group group, Figure? figure, Text? sentence)
    {
        var blocks = Once(group);
        Block?[] added = [figure, sentence is null ? null : new Paragraph(sentence)];
        blocks.InsertRange(Math.Max(0, blocks.FindIndex(block => block is Table)), added.OfType<Block>());
        return blocks;
    }

    /// <summary>The groups of slenderness to print in full: the one with the larger magnified moment, and of those that fail the first.</summary>
    public static List<Group> MostSlender(List<Group> groups)
    {
        static double ValueOf(Group group, string name, double otherwise) =>
            group.Steps.FirstOrDefault(step => step.Name == name)?.Value ?? otherwise;

        var ofGoverningLoad = groups
            .Where(group => group.Topic == ColumnFamilies.Slenderness)
            .OrderByDescending(group => ValueOf(group, "Mc", 0))
            .ThenByDescending(group => ValueOf(group, "delta_s", 1))
            .ThenByDescending(group => ValueOf(group, "klu_r", 0) / ValueOf(group, "klu_r_max", 1));
        var failing = groups.Where(group => group.Checks.Any(check => !check.Holds));
        var chosen = ofGoverningLoad.Take(1).Concat(failing.Take(1)).ToList();
        return groups.FindAll(chosen.Contains);
    }

    /// <summary>The lines about an axis that has no moment, where every one of them is zero.</summary>
    private static IEnumerable<Step> IdleAxis(Group group)
    {
        string[][] axes =
        [
            ["Mux", "yc", "Mnx"],
            ["Muy", "xc", "Mny"],
            ["theta"],
        ];
        var linesOfAxes = axes.Select(names => group.Steps.Where(step => names.Contains(step.Name)).ToList());
        return linesOfAxes.Where(lines => lines.TrueForAll(step => step.Value == 0)).SelectMany(lines => lines);
    }

    /// <summary>The rules that hold with no working, each with its value where nothing else uses that.</summary>
    private IEnumerable<IEntry> PlainRules(Group group)
    {
        foreach (var check in group.Checks.Where(_ => !ShowsEveryCheck))
        {
            if (check is { Holds: true, IsUtilisation: false, Limit: Constant, Value: Step { Formula: null } value })
            {
                yield return check;
                if (value.Group == group && !result.Steps.Any(step => step.Uses.Contains(value)))
                {
                    yield return value;
                }
            }
        }
    }

    private bool IsRepeated(Step step) => lastPrinted.TryGetValue(step.Symbol, out var value) && value == step.Value;

    /// <summary>Adds a last row with the sums that the group records.</summary>
    private Table WithSums(Table table, Group group)
    {
        Dictionary<string, Cell> byHeading = [];
        foreach (var (name, nameOfSum) in Sums)
        {
            if (group.Steps.FirstOrDefault(step => step.Name == nameOfSum) is { } sum)
            {
                var heading = StepBlocks.Heading(group.Steps.First(step => step.Name == name)).ToString();
                byHeading[heading] = new(words.Numbers.Of(sum.Printed).With(Emphasis.Bold)) { Origin = sum.Id };
                steps.Printed.Add(sum);
            }
        }

        var sums = table.Columns.Skip(1).Select(column => byHeading.GetValueOrDefault(column.Heading.ToString(), ""));
        Cell[] row = [words["schedule.sum"].With(Emphasis.Bold), .. sums];
        return byHeading.Count == 0 ? table : table with { Rows = [.. table.Rows, row] };
    }
}
