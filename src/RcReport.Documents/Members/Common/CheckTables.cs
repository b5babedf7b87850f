using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>A member's verdict, and its tables of checks. A check that fails stands in every one of them.</summary>
internal sealed class CheckTables(Phrasebook words, MemberResult result, Func<Group, Face?> tensionFaceOf)
{
    private readonly Labels labels = words.Labels;

    /// <summary>Of like checks, all that fail, or else the one that comes closest.</summary>
    public static List<Check> DecidingAmong(IEnumerable<Check> alike)
    {
        var failed = alike.Where(check => !check.Holds).ToList();
        return failed.Count > 0 ? failed : [Worksheet.Governing(alike)!];
    }

    /// <summary>The verdict, with <paramref name="scope"/> and the governing check beside it.</summary>
    public Banner Banner(Text scope, bool namesGoverningCheck)
    {
        var governs = Text.Empty;
        if (namesGoverningCheck && result.Governing is { } check)
        {
            governs = words[check.Holds ? "sheet.governs" : "sheet.worst", check, words.Numbers.Ratio(check)];
        }

        return new(labels.VerdictOf(result), [scope, governs, .. AcceptedRules.Sentences(result, words)]);
    }

    public Table? All() => Of(result.Checks);

    /// <summary>Strength and deflection.</summary>
    public Table? Main() => Of(result.Checks.Where(check => !check.Holds || check.IsUtilisation));

    public Table? Failures() => Of(result.Checks.Where(check => !check.Holds));

    /// <summary>Of these checks, those that decide each rule; null where there is none.</summary>
    public Table? Of(IEnumerable<Check> checks)
    {
        var shown = Deciding(checks);
        if (shown.Count == 0)
        {
            return null;
        }

        Column[] columns =
        [
            words.Column("check"),
            words.Column("where"),
            words.Column("value", Align.Right),
            new(Text.Empty, Align.Centre),
            words.Column("limit"),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
            words.Column("source", Align.Right),
        ];
        return new(columns, [.. shown.Select(RowOf)]);
    }

    /// <summary>The checks that decide each rule. Failures lead, then strength and deflection.</summary>
    private List<Check> Deciding(IEnumerable<Check> checks)
    {
        List<Check> deciding = [];
        foreach (var alike in checks.GroupBy(check => (check.Group.Family, check.Name, SignOf(check))))
        {
            deciding.AddRange(DecidingAmong(alike));
        }

        return
        [
            .. deciding
                .OrderBy(check => !check.Fails)
                .ThenBy(check => check.Holds)
                .ThenByDescending(check => check.IsUtilisation),
        ];
    }

    /// <summary>Strength is shown for sagging and for hogging.</summary>
    private Face? SignOf(Check check) => check.IsUtilisation ? tensionFaceOf(check.Group) : null;

    private Cell[] RowOf(Check check)
    {
        var sides = StepBlocks.Sides(check, words.Numbers.Shown(check.Unit));
        var value = words.Numbers.WithUnit(sides.Left.Number, sides.Left.Unit);
        if (sides.Left.Symbol is { } symbol && sides.Left.Unit == Unit.None)
        {
            value = Text.Symbol(symbol) + "\u00A0=\u00A0" + value;
        }

        Text ratio = words.Numbers.Ratio(check);
        Cell[] cells =
        [
            labels.Of(check),
            labels.Where(check.Group, withPart: result.Parts.Count > 1),
            value,
            sides.Relation.ToString(),
            words.Numbers.WithUnit(sides.Right.Number, sides.Right.Unit),
            check == result.Governing ? ratio.With(Emphasis.Bold) : ratio,
            new(Text.Empty) { Verdict = labels.VerdictOf(check) },
            labels.Of(check.Source, result.Identity.Code.Name).With(Emphasis.Quiet),
        ];
        return Array.ConvertAll(cells, cell => cell with { Origin = check.Id });
    }
}
