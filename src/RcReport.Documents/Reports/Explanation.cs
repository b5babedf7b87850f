using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Reports;

/// <summary>The tree of steps behind a value, as lines of plain text. A step that recurs is opened once.</summary>
internal sealed class Explanation(Phrasebook words, MemberResult member)
{
    private readonly HashSet<Step> opened = [];
    private readonly List<string> lines = [];

    /// <summary>Null where the member has no step or check of that id.</summary>
    public List<string>? Of(string id)
    {
        if (member.Steps.FirstOrDefault(step => step.Id == id) is { } step)
        {
            Add(step, branch: "", indent: "");
            return lines;
        }

        if (member.Checks.FirstOrDefault(check => check.Id == id) is { } check)
        {
            Add(check);
            return lines;
        }

        return null;
    }

    private void Add(Check check)
    {
        var sides = StepBlocks.Sides(check);
        var left = words.Numbers.WithUnit(sides.Left.Number, sides.Left.Unit);
        var right = words.Numbers.WithUnit(sides.Right.Number, sides.Right.Unit);
        var outcome = $"{words.Numbers.Ratio(check)}, {words.Labels.VerdictOf(check).Word} [{words.Of(check.Source)}]";
        lines.Add($"{check.Id}: {words.Labels.Of(check)}: {left} {sides.Relation} {right}, {outcome}");
        AddBranches([.. StepBlocks.StepsIn(check).Distinct()], indent: "");
    }

    /// <param name="step">The step.</param>
    /// <param name="branch">What its own line starts with.</param>
    /// <param name="indent">What the lines beneath it start with.</param>
    private void Add(Step step, string branch, string indent)
    {
        var behind = member.Behind(step).ToList();
        var value = $"{step.Symbol} = {words.Numbers.WithUnit(step.Printed, step.Unit)}";
        if (opened.Contains(step) && behind.Count > 0)
        {
            lines.Add($"{branch}{value} ({words["cli.above"]})");
            return;
        }

        opened.Add(step);
        var asTyped = step.Typed is { } typed ? $" ({typed})" : "";
        lines.Add($"{branch}{value}{asTyped}  {words.Labels.Of(step)} [{words.Of(step.Source)}]  {step.Id}");
        if (step.Formula is { } formula and not Step)
        {
            var stem = behind.Count > 0 ? "│" : " ";
            lines.Add($"{indent}{stem} = {Written(formula)} = {Written(step.Substituted!)}");
        }

        AddBranches(behind, indent);
    }

    private void AddBranches(List<Step> steps, string indent)
    {
        foreach (var step in steps)
        {
            var isLast = step == steps[^1];
            Add(step, indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
        }
    }

    /// <summary>With the language's decimal sign, and its separator between arguments.</summary>
    private string Written(Expr formula)
    {
        var separated = PlainFormula.Write(formula).Replace(",", words.Numbers.Separator, StringComparison.Ordinal);
        return words.Numbers.InText(separated);
    }
}
