using RcReport.Engine.Members.Frames.Seismic;

namespace RcReport.Documents.Members.Frames;

/// <summary>Every irregularity of SNI 1726's two tables, with the worst value that the frame shows and what follows from it.</summary>
internal sealed class IrregularityTable(Phrasebook words, FrameEarthquake earthquake)
{
    public Table Build()
    {
        Column[] columns =
        [
            new(words["frame_earthquake.irregularity"]),
            new(words["frame_earthquake.criterion"]),
            words.Column("value", Align.Right),
            words.Column("where"),
            new(words["frame_earthquake.finding"]),
        ];
        return new(columns, [.. IrregularityFinding.AllOf(earthquake).Select(RowOf)]);
    }

    private Cell[] RowOf(IrregularityFinding finding)
    {
        var worst = finding.Worst;
        var outcome = words[$"frame_earthquake.{finding.Outcome}"];
        return
        [
            words[$"irregularities.{finding.Type}"].Capitalised(),
            words[$"frame_earthquake.{finding.Criterion}", finding.Limit ?? 0],
            worst is null ? "–" : new Cell(words.Numbers.Of(worst.Printed)) { Origin = worst.Id },
            worst is null ? "–" : words.Labels.Where(worst.Group, withPart: finding.HasDirection),
            finding.Outcome is FindingOutcome.Found or FindingOutcome.Stated ? outcome.With(Emphasis.Bold) : outcome,
        ];
    }
}
