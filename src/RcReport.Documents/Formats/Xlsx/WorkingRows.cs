using System.Globalization;
using RcReport.Engine.Members.Common;
using static RcReport.Documents.Formats.Xlsx.CellFormulas;
using static RcReport.Documents.Formats.Xlsx.MemberColumns;
using static RcReport.Documents.Formats.Xlsx.Tab;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes a member's steps and comparisons, with their live formulas, into the rows kept for them on its tab.</summary>
internal sealed class WorkingRows(
    Phrasebook words,
    MemberResult member,
    Tab tab,
    IReadOnlyDictionary<IEntry, int> rows,
    CellFormulas formulas
)
{
    /// <summary>In characters. A spreadsheet takes 8192.</summary>
    private const int MaximumFormulaLength = 8000;

    // Margins that absorb floating-point error alone, as a formula spells them.
    private const string RelativeMargin = "1E-7";
    private const string AbsoluteMargin = "1E-11";
    private const string VerdictMargin = "1E-9";

    private readonly Signals signals = new(words);

    public void WriteAll()
    {
        foreach (var (entry, row) in rows)
        {
            // Empty cells carry the rule beneath the row.
            foreach (var column in new[] { Relation, Limit, Ratio, Outcome, Original })
            {
                tab[column, row] = TabCell.Of("");
            }

            if (entry is Step step)
            {
                WriteStep(step, row);
            }
            else
            {
                WriteComparison((Comparison)entry, row);
            }
        }
    }

    private static TabCell Flag(string formula, bool isSet = false) => TabCell.Of(isSet ? 1 : 0).By(formula);

    /// <summary>A flag that is 0 where a cell holds a number that meets a condition. Words, a blank or an error give 1.</summary>
    private static TabCell Unless(string cell, string condition, bool isSet = false) =>
        Flag($"IF(ISNUMBER({cell}),IF({condition},0,1),1)", isSet);

    /// <summary>A format with four significant digits, as in the printed report.</summary>
    private static string FormatFor(double value)
    {
        // Keeps a power of ten from falling into the magnitude below.
        const double Nudge = 1e-9;
        if (value == 0)
        {
            return "0.00";
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)) + Nudge);
        return magnitude switch
        {
            >= 7 or < -5 => "0.000E+00",
            >= 3 => "0",
            _ => "0." + new string('0', 3 - magnitude),
        };
    }

    private static string RelationOf(Comparison comparison) =>
        comparison switch
        {
            { IsMinimum: true, IsStrict: true } => ">",
            { IsMinimum: true } => "≥",
            { IsStrict: true } => "<",
            _ => "≤",
        };

    /// <summary>Demand over capacity, bounded as the engine bounds it.</summary>
    private static string RatioFormula(Comparison comparison, int row)
    {
        var demand = At(comparison.IsMinimum ? Limit : Value, row);
        var capacity = At(comparison.IsMinimum ? Value : Limit, row);
        var noCapacity = Number(Comparison.NoCapacity);
        return $"IF({capacity}>0,MAX(0,MIN({demand}/{capacity},{noCapacity})),IF({demand}<={capacity},0,{noCapacity}))";
    }

    private void WriteStep(Step step, int row)
    {
        var isInput = step.Kind is StepKind.Given or StepKind.Assumed or StepKind.Chosen;
        var formula = FormulaOf(step);
        var nature = step.Kind == StepKind.Formula && formula is null ? StepKind.Solved : step.Kind;
        var expression = step.Formula is null ? step.Typed ?? "" : Shown(step.Formula);
        tab[Label, row] = TabCell.Of(words.Labels.Of(step));
        tab[Symbol, row] = TabCell.Of(step.Symbol);
        tab[Expression, row] = TabCell.Of(expression, Look.Quiet);
        WriteReferences(row, step.Unit, step.Source, words[$"workbook.{nature}"], step.Id);

        // The value is rounded as a spreadsheet will read it.
        var value = double.Parse(Number(step.Value / step.Unit.Scale), CultureInfo.InvariantCulture);
        var format = isInput ? CellStyle.General : FormatFor(value);
        var calculatedLook = formula is null ? Look.Fixed : Look.Plain;
        tab[Value, row] = TabCell.Of(value, format, isInput ? Look.Input : calculatedLook).By(formula);
        tab[Original, row] = TabCell.Of(value, format, Look.Quiet);

        WriteChangeFlags(step, row, isCalculated: formula is not null);
        if (formula is null)
        {
            tab[Outcome, row] = isInput
                ? signals.Edited($"{At(Differs, row)}>0")
                : signals.Staleness(IsChangedHere, $"{At(Affected, row)}>0");
        }
    }

    /// <summary>Null where the step has no formula, or one too long for a cell.</summary>
    private string? FormulaOf(Step step)
    {
        var formula = step.Formula is null ? null : formulas.Write(step.Formula, step.Unit);
        return formula?.Length <= MaximumFormulaLength ? formula : null;
    }

    private void WriteChangeFlags(Step step, int row, bool isCalculated)
    {
        var value = At(Value, row);
        var original = At(Original, row);
        var isOriginal = isCalculated
            ? $"ABS({value}-{original})<={RelativeMargin}*ABS({original})+{AbsoluteMargin}"
            : $"{value}={original}";
        tab[Differs, row] = Unless(value, isOriginal);

        // What lies behind an analysis may itself use the analysis, so only its own differences are read: there is no circle.
        var behind =
            step.Kind == StepKind.Analysis ? CellsOf(member.Behind(step), Differs) : CellsOf(step.Uses, Affected);
        tab[Affected, row] = Flag(Over("MAX", [At(Differs, row), .. behind]));
    }

    private void WriteComparison(Comparison comparison, int row)
    {
        var relation = RelationOf(comparison);
        var question = $"{Shown(comparison.Value)} {relation} {Shown(comparison.Limit)} ?";
        tab[Symbol, row] = TabCell.Of("");
        tab[Expression, row] = TabCell.Of(question, Look.Quiet);
        tab[Value, row] = SideOf(comparison.Value, comparison.Unit);
        tab[Relation, row] = TabCell.Of(comparison is Check ? relation : "", align: Align.Centre);
        tab[Limit, row] = SideOf(comparison.Limit, comparison.Unit);

        var nature = comparison is Check ? words["columns.check"] : words["workbook.branch"];
        WriteReferences(row, comparison.Unit, comparison.Source, nature.ToString().ToLowerInvariant(), comparison.Id);

        var ratio = At(Ratio, row);
        var ratioLook = comparison is Check ? Look.Bold : Look.Quiet;
        var ratioCell = TabCell.Of(comparison.Ratio, MemberTab.RatioFormat(comparison), ratioLook);
        tab[Ratio, row] = ratioCell.By(RatioFormula(comparison, row));
        tab[Differs, row] = Unless(ratio, $"ABS({ratio}-{Number(comparison.Ratio)})<={RelativeMargin}");

        var holds = comparison.IsStrict ? $"{ratio}<=1-{VerdictMargin}" : $"{ratio}<=1+{VerdictMargin}";
        var doesNotHold = Unless(ratio, holds, isSet: !comparison.Holds);
        if (comparison is Check check)
        {
            WriteVerdict(check, row, doesNotHold);
        }
        else
        {
            WriteBranch((Decision)comparison, row, doesNotHold);
        }
    }

    private void WriteVerdict(Check check, int row, TabCell doesNotHold)
    {
        tab[Label, row] = TabCell.Of(words.Labels.Of(check), Look.Bold);

        // A breach is accepted as far as it goes, and fails once a changed input makes it worse.
        var ratio = At(Ratio, row);
        var isNoWorse = $"{ratio}<={Number(check.Ratio)}+{RelativeMargin}";
        tab[Fails, row] = check.IsAccepted ? Unless(ratio, isNoWorse) : doesNotHold;
        tab[Outcome, row] = signals.Verdict(check.Status, IsChangedHere, $"{At(Fails, row)}>0");
    }

    private void WriteBranch(Decision decision, int row, TabCell doesNotHold)
    {
        var goesOtherWay = decision.Holds ? $"{At(Denied, row)}=1" : $"{At(Denied, row)}=0";
        tab[Label, row] = TabCell.Of(words.Labels.Of(decision));
        tab[Denied, row] = doesNotHold;
        tab[Outcome, row] = signals.Branch(words.Labels.OutcomeOf(decision), IsChangedHere, goesOtherWay);
    }

    private TabCell SideOf(Expr side, Unit unit)
    {
        var value = side.Value / unit.Scale;
        return TabCell.Of(value, FormatFor(value)).By(formulas.Write(side, unit));
    }

    private void WriteReferences(int row, Unit unit, Source source, Text nature, string id)
    {
        var unitName = Numbers.Of(unit).ToString().Replace("^4", "⁴", StringComparison.Ordinal);
        tab[UnitName, row] = TabCell.Of(unitName, align: Align.Centre);
        tab[Citation, row] = TabCell.Of(words.Labels.Of(source, member.Identity.Code.Name), Look.Quiet);
        tab[Nature, row] = TabCell.Of(nature, Look.Quiet);
        tab[Id, row] = new TabCell(id, Number: null, new CellStyle(Look.Quiet, Align.Left, Wraps: false));
    }

    /// <summary>A formula in symbols, with the language's decimal sign and separator.</summary>
    private string Shown(Expr formula)
    {
        var plain = PlainFormula.Write(formula).Replace(", ", words.Numbers.Separator + " ", StringComparison.Ordinal);
        return words.Numbers.InText(plain);
    }

    /// <summary>The steps' cells in a column, with neighbours joined into ranges.</summary>
    private List<string> CellsOf(IEnumerable<Step> steps, char column)
    {
        var sorted = steps.SelectMany(RowsOf).Distinct().Order().ToList();
        List<string> ranges = [];
        for (var i = 0; i < sorted.Count; i++)
        {
            var first = sorted[i];
            while (i + 1 < sorted.Count && sorted[i + 1] == sorted[i] + 1)
            {
                i++;
            }

            var last = sorted[i];
            ranges.Add(last > first ? Range(column, first, last) : At(column, first));
        }

        return ranges;
    }

    /// <summary>A step's row; for a step without one, the rows of what it uses.</summary>
    private IEnumerable<int> RowsOf(Step step) =>
        rows.TryGetValue(step, out var row) ? [row] : step.Uses.SelectMany(RowsOf);
}
