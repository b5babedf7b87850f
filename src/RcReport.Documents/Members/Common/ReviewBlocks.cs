using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>Someone else's values beside ours, and where their working first goes wrong.</summary>
internal sealed class ReviewBlocks(Phrasebook words, MemberResult result)
{
    private ReferenceComparison? First =>
        result.References.FirstOrDefault(reference => reference.Finding == Finding.Slip);

    public Text? FirstSlip() =>
        First is { } slip
            ? words[
                "review.first_slip",
                words.Labels.Of(slip.Step),
                slip.Step.Id,
                Amount(slip.Value, slip.Step, 6),
                Amount(slip.Step.Value, slip.Step, 5)
            ]
            : null;

    public IEnumerable<Block> Of(StepBlocks steps)
    {
        if (result.References.Count == 0)
        {
            return [];
        }

        Column[] extra = First is null ? [] : [words.Column("recomputed", Align.Right), words.Column("finding")];
        IEnumerable<Cell> Verdict(ReferenceComparison one) =>
            First is null
                ? []
                :
                [
                    one.Finding is Finding.Follows or Finding.Slip && one != First
                        ? Amount(one.Recomputed, one.Step, 5)
                        : "–",
                    words[$"review.{one.Finding}"].With(one.Finding == Finding.Slip ? Emphasis.Bold : Emphasis.None),
                ];
        var table = new Table(
            [
                words.Column("step"),
                words.Column("step_id"),
                words.Column("ours", Align.Right),
                words.Column("theirs", Align.Right),
                words.Column("difference", Align.Right),
                .. extra,
            ],
            [
                .. result.References.Select(one =>
                    (IReadOnlyList<Cell>)
                        [
                            words.Labels.Of(one.Step),
                            one.Step.Id,
                            Amount(one.Step.Value, one.Step, 5),
                            Amount(one.Value, one.Step, 6),
                            one.Difference is { } share ? words.Numbers.Change(share, 2) : "–",
                            .. Verdict(one),
                        ]
                ),
            ]
        );
        return First is { } slip
            ?
            [
                new Paragraph(FirstSlip()!.With(Emphasis.Bold)),
                .. steps.Of(slip.Step),
                new Paragraph(words["review.method"]),
                table,
            ]
            : [new Paragraph(words["review.all_agree"]), table];
    }

    private Text Amount(double value, Step step, int digits) =>
        words.Numbers.WithUnit(PrintedNumber.Of(value / step.Unit.Scale, digits), step.Unit);
}
