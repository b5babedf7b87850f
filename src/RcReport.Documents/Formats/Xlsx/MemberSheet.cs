using System.Globalization;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Common;
using static RcReport.Documents.Formats.Xlsx.CellFormulas;
using static RcReport.Documents.Formats.Xlsx.Grid;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>A member and its parts, with a row for every step and check. Hidden columns follow what has been changed.</summary>
internal sealed class MemberSheet
{
    public const char Value = 'D';
    public const char Ratio = 'H';
    public const char Outcome = 'I';
    public const char Id = 'M';

    private const char Limit = 'F';
    private const char Original = 'L';

    /// <summary>1 where the row's own number is not the original.</summary>
    private const char Differs = 'N';

    /// <summary>1 where it differs, or anything does that it is known to rest on.</summary>
    private const char Affected = 'O';

    /// <summary>1 where a comparison does not hold: a check in the first, a decision in the second.</summary>
    private const char Fails = 'P';
    private const char Denied = 'Q';

    /// <summary>Holds the number of rows that differ.</summary>
    private const string Changes = "$N$1";
    private const string IsChangedHere = $"{Changes}>0";
    private const int LongestFormula = 8000;

    private readonly Phrasebook words;
    private readonly Signals signals;
    private readonly CellFormulas formulas;
    private readonly Dictionary<IEntry, int> rows = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<MemberResult, (int From, int To)> extents = [];

    public MemberSheet(Phrasebook words, SheetHeads heads, MemberResult member)
    {
        (this.words, signals, Member) = (words, new(words), member);
        formulas = new(CellOf);
        Grid = heads.Start(
            member.Title,
            Text.Join(" – ", [member.Title, member.Identity.Name ?? "", member.Identity.Code.Name]),
            40,
            14,
            32,
            11,
            3,
            11,
            9,
            7,
            26,
            17,
            20,
            12,
            0,
            0,
            0,
            0,
            0
        );
        signals.AddWarning(Grid, IsChangedHere);
        Grid.FrozenRows = Grid.Add(
            Headings().Select(heading => GridCell.Of(heading.Heading, Look.Header, heading.Align))
        );
        var verdict = Grid.AddAcross(GridCell.Of(words["columns.verdict"], Look.Bold, Align.Right), last: Ratio);
        AddNotes();

        // Every row is known before any is written, since a step may use one from a later group.
        foreach (var result in MemberDigest.WithParts(member))
        {
            var from = Grid.LastRow + 1;
            result.Book.Groups.Where(group => group.AllEntries.Any()).ToList().ForEach(Reserve);
            extents[result] = (from, Math.Max(from, Grid.LastRow));
        }

        extents[member] = (verdict + 1, Grid.LastRow);
        foreach (var (entry, row) in rows)
        {
            if (entry is Step step)
            {
                Write(step, row);
            }
            else
            {
                Write((Comparison)entry, row);
            }
        }

        Grid[Differs, 1] = Flag($"SUM({Range(Differs, verdict + 1, Grid.LastRow)})");
        Grid[Outcome, verdict] = VerdictOf(member);
        Grid.Signalled.Add(Range(Outcome, verdict, Grid.LastRow));
    }

    public MemberResult Member { get; }

    public Grid Grid { get; }

    /// <summary>The condition, for any sheet, that a value here is not the original.</summary>
    public string IsChanged => $"{Grid.Outside(Changes)}>0";

    /// <summary>The condition, for any sheet, that a check of the member or of one part fails.</summary>
    public string FailsIn(MemberResult result) =>
        $"SUM({Grid.Outside(Range(Fails, extents[result].From, extents[result].To))})>0";

    public GridCell VerdictOf(MemberResult result) =>
        signals.Verdict(words.Labels.VerdictOf(result)?.Status, IsChanged, FailsIn(result));

    public string? CellOf(Step step) => rows.TryGetValue(step, out var row) ? At(Value, row) : null;

    /// <summary>Two decimals, or as many as show that a failed check is above 1.</summary>
    public static string RatioFormat(Comparison check) =>
        "0."
        + new string(
            '0',
            check.Holds
                ? 2
                : Enumerable.Range(2, 8).FirstOrDefault(decimals => Math.Round(check.Ratio, decimals) > 1, 2)
        );

    private static GridCell Flag(string formula, bool isSet = false) =>
        GridCell.Of(isSet ? 1 : 0) with
        {
            Formula = formula,
        };

    // The margin absorbs floating-point error alone. Words, a blank or an error in the cell count as a change.
    private static GridCell Differing(string cell, string original, string? margin) =>
        Flag(
            $"IF(ISNUMBER({cell}),IF({(margin is null ? $"{cell}={original}" : $"ABS({cell}-{original})<={margin}")},0,1),1)"
        );

    /// <summary>Four significant digits, as on the printed sheet.</summary>
    private static string FormatFor(double value) =>
        value == 0
            ? "0.00"
            : (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9) switch
            {
                >= 7 or < -5 => "0.000E+00",
                >= 3 => "0",
                var magnitude => "0." + new string('0', 3 - magnitude),
            };

    private static string UnitOf(Unit unit) => Numbers.Of(unit).ToString().Replace("^4", "⁴", StringComparison.Ordinal);

    private Column[] Headings() =>
        [
            words.Column("step"),
            words.Column("symbol"),
            new(words["workbook.expression"]),
            words.Column("value", Align.Right),
            new(""),
            words.Column("limit", Align.Right),
            new(words["workbook.unit"], Align.Centre),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
            words.Column("source"),
            new(words["workbook.kind"]),
            new(words["workbook.original"], Align.Right),
            words.Column("step_id"),
        ];

    private void AddNotes()
    {
        Grid.AddAcross(GridCell.Of(words["workbook.how"], Look.Quiet));
        foreach (var warning in Member.Warnings)
        {
            Grid.AddAcross(GridCell.Of(words["sheet.warning"] + " " + words.Of(warning), Look.Alarm));
        }

        foreach (var skipped in Member.NotChecked)
        {
            Grid.AddAcross(GridCell.Of(words["sheet.not_checked"] + " " + words.Of(skipped)));
        }
    }

    private void Reserve(Group group)
    {
        var topic = words.Optional($"workbook.topic_{group.Family}")
            ?? words.Optional($"sheet.{group.Family}")
            ?? words["sheet.results"];
        Grid.AddAcross(GridCell.Of(topic + words.Labels.Where(group, ": ", withPart: true), Look.Band));
        foreach (var entry in group.AllEntries)
        {
            if (entry is Remark remark)
            {
                var row = Grid.AddAcross(GridCell.Of(words.Of(remark.Text), Look.Quiet), last: Ratio);
                Grid[Outcome, row] = signals.Staleness(IsChangedHere);
            }
            else
            {
                rows.Add(entry, Grid.Add());
            }
        }
    }

    private void Write(Step step, int row)
    {
        var isInput = step.Kind is StepKind.Given or StepKind.Assumed or StepKind.Chosen;
        var formula =
            step.Formula is not null && formulas.Write(step.Formula, step.Unit) is { Length: <= LongestFormula } written
                ? written
                : null;
        var (kind, value) = (
            step.Kind == StepKind.Formula && formula is null ? StepKind.Solved : step.Kind,
            double.Parse(Number(step.Value / step.Unit.Scale), CultureInfo.InvariantCulture)
        );
        var format = isInput ? "General" : FormatFor(value);
        Describe(
            row,
            words.Labels.Of(step),
            step.Symbol,
            step.Formula is null ? step.Typed ?? "" : Shown(step.Formula),
            step.Unit,
            step.Source,
            words[$"workbook.{kind}"],
            step.Id
        );
        Grid[Value, row] = GridCell.Of(
            value,
            format,
            isInput ? Look.Input
                : formula is null ? Look.Fixed
                : Look.Plain
        ) with
        {
            Formula = formula,
        };
        Grid[Original, row] = GridCell.Of(value, format, Look.Quiet);
        Grid[Differs, row] = Differing(
            At(Value, row),
            At(Original, row),
            formula is null ? null : $"1E-7*ABS({At(Original, row)})+1E-11"
        );

        // What lies behind an analysis may itself use the analysis, so only its own differences are read: there is no circle.
        var behind = kind == StepKind.Analysis ? Cells(Differs, Member.Behind(step)) : Cells(Affected, step.Uses);
        Grid[Affected, row] = Flag(Over("MAX", [At(Differs, row), .. behind]));
        if (formula is null)
        {
            Grid[Outcome, row] = isInput
                ? signals.Edited($"{At(Differs, row)}>0")
                : signals.Staleness(IsChangedHere, $"{At(Affected, row)}>0");
        }
    }

    private void Write(Comparison comparison, int row)
    {
        GridCell Side(Expr side) =>
            GridCell.Of(side.Value / comparison.Unit.Scale, FormatFor(side.Value / comparison.Unit.Scale)) with
            {
                Formula = formulas.Write(side, comparison.Unit),
            };
        var relation =
            comparison.IsMinimum ? (comparison.IsStrict ? ">" : "≥")
            : comparison.IsStrict ? "<"
            : "≤";
        var (demand, capacity) = comparison.IsMinimum
            ? (At(Limit, row), At(Value, row))
            : (At(Value, row), At(Limit, row));
        var (ratio, none, flag) = (At(Ratio, row), Number(Comparison.NoCapacity), comparison is Check ? Fails : Denied);
        var (label, kind) = comparison is Check check
            ? (words.Labels.Of(check), words["columns.check"])
            : (words.Labels.Of((Decision)comparison), words["workbook.branch"]);
        var question = $"{Shown(comparison.Value)} {relation} {Shown(comparison.Limit)} ?";
        Describe(
            row,
            label,
            "",
            question,
            comparison.Unit,
            comparison.Source,
            kind.ToString().ToLowerInvariant(),
            comparison.Id,
            comparison is Check ? Look.Bold : Look.Plain
        );
        (Grid[Value, row], Grid['E', row], Grid[Limit, row]) = (
            Side(comparison.Value),
            GridCell.Of(comparison is Check ? relation : "", align: Align.Centre),
            Side(comparison.Limit)
        );
        var division = $"IF({capacity}>0,MAX(0,MIN({demand}/{capacity},{none})),IF({demand}<={capacity},0,{none}))";
        Grid[Ratio, row] = GridCell.Of(
            comparison.Ratio,
            RatioFormat(comparison),
            comparison is Check ? Look.Bold : Look.Quiet
        ) with
        {
            Formula = division,
        };
        Grid[Differs, row] = Differing(ratio, Number(comparison.Ratio), "1E-7");
        Grid[flag, row] = Flag(
            $"IF(ISNUMBER({ratio}),IF({ratio}<=1{(comparison.IsStrict ? '-' : '+')}1E-9,0,1),1)",
            !comparison.Holds
        );
        Grid[Outcome, row] = comparison is Decision decision
            ? signals.Branch(
                words.Labels.OutcomeOf(decision),
                IsChangedHere,
                $"{At(flag, row)}={(decision.Holds ? '1' : '0')}"
            )
            : signals.Verdict(comparison.Holds ? Status.Pass : Status.Fail, IsChangedHere, $"{At(flag, row)}>0");
    }

    private void Describe(
        int row,
        Text label,
        string symbol,
        string formula,
        Unit unit,
        Source source,
        Text kind,
        string id,
        Look look = Look.Plain
    )
    {
        // Empty cells carry the rule beneath the row.
        foreach (var column in new[] { 'E', Limit, Ratio, Outcome, Original })
        {
            Grid[column, row] = GridCell.Of("");
        }

        (Grid['A', row], Grid['B', row], Grid['C', row], Grid['G', row]) = (
            GridCell.Of(label, look),
            GridCell.Of(symbol),
            GridCell.Of(formula, Look.Quiet),
            GridCell.Of(UnitOf(unit), align: Align.Centre)
        );
        (Grid['J', row], Grid['K', row]) = (
            GridCell.Of(words.Labels.Of(source, Member.Identity.Code.Name), Look.Quiet),
            GridCell.Of(kind, Look.Quiet)
        );
        Grid[Id, row] = new(id, null, new(Look.Quiet, Align.Left, Wraps: false));
    }

    private string Shown(Expr formula) =>
        words.Numbers.InText(
            PlainFormula.Write(formula).Replace(", ", words.Numbers.Separator + " ", StringComparison.Ordinal)
        );

    /// <summary>The steps' cells in a column, with neighbours joined into ranges.</summary>
    private IEnumerable<string> Cells(char column, IEnumerable<Step> steps)
    {
        IEnumerable<int> RowsOf(Step step) =>
            rows.TryGetValue(step, out var row) ? [row] : step.Uses.SelectMany(RowsOf);
        return steps
            .SelectMany(RowsOf)
            .Distinct()
            .Order()
            .Index()
            .GroupBy(one => one.Item - one.Index, one => one.Item)
            .Select(run => run.Count() > 1 ? Range(column, run.First(), run.Last()) : At(column, run.First()));
    }
}
