using RcReport.Documents.Members.Columns;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Skeletons;

namespace RcReport.Documents.Members.Skeletons;

/// <summary>Tables of a building's columns or joints, in which a type's row is the worst of all that it stands for.</summary>
internal sealed class WorstOfTypes(Phrasebook words, StepBlocks steps, IReadOnlyList<NamedType> types)
{
    public IEnumerable<MemberResult> AllCases => types.SelectMany(type => type.Cases).Select(one => one.Calculation);

    /// <summary>An id leads to the case that governs its type, so a value of any other case has none.</summary>
    public Table? Unlinked(Table? table) =>
        table is null || types.All(type => type.Cases.Count == 1)
            ? table
            : table with
            {
                Rows = [.. table.Rows.Select(row => row.Select(cell => cell with { Origin = null }).ToList())],
            };

    /// <summary>The named steps of one family; null where no type has it.</summary>
    public Table? Rows(string family, IReadOnlyList<string> names)
    {
        var groups = WorstGroups(family, names);
        return groups.Count == 0 ? null : Unlinked(steps.Compare(groups, names, withPart: true));
    }

    /// <summary>The shear strength of columns, with the shear that each is checked for.</summary>
    public Table? Shears(string family) =>
        Unlinked(ColumnTables.Shears(words, steps, WorstGroups(family, ["phiVn"]), withPart: true));

    /// <summary>A failure or a strength goes by its ratio. Of other groups, the one that has the most of the values leads.</summary>
    private static (bool, double, int, double, double) Severity(Group group, IReadOnlyList<string> names)
    {
        var check = Worksheet.Governing(group.Checks);
        var found = names.Select(name => group.Steps.FirstOrDefault(step => step.Name == name)).OfType<Step>().ToList();
        var last = found.Count == 0 ? 0 : found[^1].Value;
        var use = check is { Fails: true } or { IsUtilisation: true } ? check.Ratio : 0;
        return (check?.Fails == true, use, found.Count, check?.Ratio ?? 0, last);
    }

    private List<Group> WorstGroups(string family, IReadOnlyList<string> names) =>
        [
            .. types
                .Select(type => type.Cases.SelectMany(one => one.Calculation.Book.Family(family)))
                .Select(groups => groups.MaxBy(group => Severity(group, names)))
                .OfType<Group>(),
        ];
}
