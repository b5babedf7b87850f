using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>A beam's supports, reactions and given forces.</summary>
internal sealed class BeamTables(Phrasebook words, BeamResult result, StepBlocks steps)
{
    private readonly Labels labels = words.Labels;

    public Text Supports() =>
        words[
            "sheet.supports",
            Text.Join(
                "; ",
                result.Beam.Line?.Supports.Select(
                    (support, i) =>
                        words.Of(i + 1)
                        + "\u00A0"
                        + words[$"supports.{support.Kind}"]
                        + (support.OnGirder ? words["supports.on_girder"] : Text.Empty)
                )
                    ?? []
            )
        ];

    /// <summary>The reactions that statics gives; those of a second support only where they differ.</summary>
    public IEnumerable<Block> ReactionWorking() =>
        steps
            .Working(result.Book.Family("reaction"))
            .OfType<StepLine>()
            .Where(line => line.Result.Formula is not null)
            .DistinctBy(line => PlainFormula.Write(line.Result.Formula!));

    /// <summary>By support and load case, with their sums beside the sums of the loads.</summary>
    public Table Reactions()
    {
        var groups = result
            .Book.Family("reaction")
            .Where(group => !result.Beam.Line!.Supports[group.Place.Index].IsFree)
            .ToList();
        var table = steps.Compare(
            groups,
            groups
                .SelectMany(group => group.Steps.Select(step => step.Id[group.IdOf("").Length..]))
                .Distinct()
                .OrderBy(name => name.StartsWith('M'))
        );
        IReadOnlyList<Cell> Sum(string name) =>
            result.Book.Family("equilibrium").Single().Steps.Where(step => step.Name == name).ToList() is var sums
                ?
                [
                    labels.Of(sums[0], withRow: false) + " " + Text.Symbol(name),
                    .. sums.Select(steps.Displayed),
                    .. Enumerable.Repeat((Cell)"", table.Columns.Count - sums.Count - 1),
                ]
                : [];
        return table with { Rows = [.. table.Rows, Sum("SigmaR"), Sum("SigmaW")] };
    }

    /// <summary>The forces as typed, one row for each section and load case.</summary>
    public Table Forces()
    {
        string[] names = ["M", "V", "T", "N", "Vg"];
        var all = result.Book.Family("forces").SelectMany(group => group.Steps).ToList();
        var columns = names.Select(name => all.Find(step => step.Name == name)).OfType<Step>().ToList();
        return new(
            [
                words.Column("where"),
                words.Column("case"),
                .. columns.Select(step => new Column(
                    StepBlocks.Heading(step.BaseSymbol, words.Numbers.Shown(step.Unit)),
                    Align.Right
                )),
            ],
            [
                .. all.GroupBy(step => (step.Group.Place, step.Row))
                    .Select(row =>
                        (IReadOnlyList<Cell>)
                            [
                                words.Of(row.Key.Place).Capitalised(),
                                words.Of(row.Key.Row ?? new("sheet.factored")),
                                .. columns.Select(column =>
                                    (Cell)(
                                        Text.Join("; ", row.Where(step => step.Name == column.Name).Select(Typed))
                                            is { IsEmpty: false } text
                                            ? text
                                            : "–"
                                    )
                                ),
                            ]
                    ),
            ]
        );
    }

    private Text Typed(Step step) =>
        steps.Displayed(step).Text
        + (step.Typed is { } typed ? ((Text)$" ({typed})").With(Emphasis.Quiet) : Text.Empty);
}
