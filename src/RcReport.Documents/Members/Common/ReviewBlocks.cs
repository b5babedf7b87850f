using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>Someone else's values beside ours, and where their working first goes wrong.</summary>
internal sealed class ReviewBlocks(Phrasebook words, MemberResult result)
{
    private const int OurDigits = 5;
    private const int TheirDigits = 6;

    /// <summary>The first value that neither agrees with ours nor follows from their earlier ones.</summary>
    private ReferenceComparison? Slip =>
        result.References.FirstOrDefault(reference => reference.Finding == Finding.Slip);

    /// <summary>A sentence about the first slip; null where there is none.</summary>
    public Text? FirstSlip()
    {
        if (Slip is not { } slip)
        {
            return null;
        }

        var theirs = Amount(slip.Value, slip.Step, TheirDigits);
        var ours = Amount(slip.Step.Value, slip.Step, OurDigits);
        return words["review.first_slip", words.Labels.Of(slip.Step), slip.Step.Id, theirs, ours];
    }

    /// <summary>The whole review; nothing where no values were given to compare.</summary>
    public List<Block> Of(StepBlocks steps)
    {
        if (result.References.Count == 0)
        {
            return [];
        }

        var table = new Table(Columns(), [.. result.References.Select(RowOf)]);
        if (Slip is not { } slip)
        {
            return [new Paragraph(words["review.all_agree"]), table];
        }

        return
        [
            new Paragraph(FirstSlip()!.With(Emphasis.Bold)),
            .. steps.Of(slip.Step),
            new Paragraph(words["review.method"]),
            table,
        ];
    }

    private List<Column> Columns()
    {
        List<Column> columns =
        [
            words.Column("step"),
            words.Column("step_id"),
            words.Column("ours", Align.Right),
            words.Column("theirs", Align.Right),
            words.Column("difference", Align.Right),
        ];
        if (Slip is not null)
        {
            columns.Add(words.Column("recomputed", Align.Right));
            columns.Add(words.Column("finding"));
        }

        return columns;
    }

    private List<Cell> RowOf(ReferenceComparison reference)
    {
        var step = reference.Step;
        List<Cell> cells =
        [
            words.Labels.Of(step),
            step.Id,
            Amount(step.Value, step, OurDigits),
            Amount(reference.Value, step, TheirDigits),
            reference.Difference is { } share ? words.Numbers.Change(share, 2) : "–",
        ];
        if (Slip is not null)
        {
            var restsOnSlip = reference.Finding is Finding.Follows or Finding.Slip && reference != Slip;
            var emphasis = reference.Finding == Finding.Slip ? Emphasis.Bold : Emphasis.None;
            cells.Add(restsOnSlip ? Amount(reference.Recomputed, step, OurDigits) : "–");
            cells.Add(words[$"review.{reference.Finding}"].With(emphasis));
        }

        return cells;
    }

    private Text Amount(double value, Step step, int digits) =>
        words.Numbers.WithUnit(PrintedNumber.Of(value / step.Unit.Scale, digits), step.Unit);
}
