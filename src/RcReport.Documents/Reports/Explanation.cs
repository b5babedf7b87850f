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
        if (member.Steps.FirstOrDefault(step => step.Id == id) is { } found)
        {
            Add(found, "", "");
        }
        else if (member.Checks.FirstOrDefault(check => check.Id == id) is { } check)
        {
            var (left, relation, right) = StepBlocks.Sides(check);
            lines.Add(
                $"{id}: {words.Labels.Of(check)}: {Value(left)} {relation} {Value(right)}, {words.Numbers.Ratio(check)}, {words.Labels.VerdictOf(check).Word} [{words.Of(check.Source)}]"
            );
            AddAll([.. check.Value.Nodes().Concat(check.Limit.Nodes()).OfType<Step>().Distinct()], "");
        }

        return lines.Count > 0 ? lines : null;
    }

    private Text Value(Quantity quantity) => words.Numbers.WithUnit(quantity.Number, quantity.Unit);

    private string Written(Expr formula) =>
        words.Numbers.InText(
            PlainFormula.Write(formula).Replace(",", words.Numbers.Separator, StringComparison.Ordinal)
        );

    private void AddAll(List<Step> steps, string indent) =>
        steps.ForEach(step =>
            Add(step, indent + (step == steps[^1] ? "└─ " : "├─ "), indent + (step == steps[^1] ? "   " : "│  "))
        );

    private void Add(Step step, string branch, string indent)
    {
        var (behind, value) = (member.Behind(step).ToList(), $"{step.Symbol} = {Value(new(step.Printed, step.Unit))}");
        if (!opened.Add(step) && behind.Count > 0)
        {
            lines.Add($"{branch}{value} ({words["cli.above"]})");
            return;
        }

        lines.Add(
            $"{branch}{value}{(step.Typed is { } typed ? $" ({typed})" : "")}  {words.Labels.Of(step)} [{words.Of(step.Source)}]  {step.Id}"
        );
        if (step.Formula is { } formula and not Step)
        {
            lines.Add($"{indent}{(behind.Count > 0 ? "│" : " ")} = {Written(formula)} = {Written(step.Substituted!)}");
        }

        AddAll(behind, indent);
    }
}
