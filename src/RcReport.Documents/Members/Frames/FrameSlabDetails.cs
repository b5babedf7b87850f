using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Slabs;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Slabs.Detailing;

namespace RcReport.Documents.Members.Frames;

/// <summary>The bars of a frame's slabs, storey by storey, for CAD and for a workbook.</summary>
internal sealed class FrameSlabDetails(Typesetter typesetter, FrameSlabs slabs)
{
    private readonly Phrasebook words = typesetter.Words;

    private ILookup<int, BarRun> ByStorey => slabs.Bars.ToLookup(bar => bar.Storey, bar => bar.Run);

    public IEnumerable<BendingList> BendingLists() =>
        ByStorey.Select(floor => new BendingList(TitleOf(floor.Key), ListOf(floor)));

    /// <summary>The schedule of types, and then each storey's plan and list.</summary>
    public IEnumerable<CadDetail> Details()
    {
        var types = new FrameSlabTables(typesetter, slabs).Types();
        var withoutOutcome = new Table(
            [.. types.Columns.SkipLast(2)],
            [.. types.Rows.Select(row => row.SkipLast(2).ToList())]
        );
        yield return new(words["slabs.schedule"], TableDetail.Draw(typesetter, withoutOutcome))
        {
            Note = words["slabs.schedule_note"],
        };
        foreach (var floor in ByStorey)
        {
            yield return new(TitleOf(floor.Key), Plan(floor)) { Note = words["slabs.plan_note"] };
            yield return new(words["sheet.bending"], TableDetail.Draw(typesetter, ListOf(floor)));
        }
    }

    private Text TitleOf(int storey) => words["slabs.storey_plan", storey + 1];

    private Table ListOf(IEnumerable<BarRun> runs) => new SlabBarList(words, [.. runs]).InWords();

    private Sketch Plan(IGrouping<int, BarRun> floor)
    {
        var sketch = new Sketch(typesetter);
        foreach (
            var (place, result) in slabs
                .Types.SelectMany(type => type.Panels)
                .Where(panel => panel.Place.Storey == floor.Key)
        )
        {
            var edges = result.Slab.Edges;
            var left = place.X.From + edges.X.Near.Inset;
            var top = edges.Y.Far.Inset - place.Y.To;
            sketch.Rectangle(CadLayer.Grid, place.X.From, -place.Y.To, place.X.To, -place.Y.From);
            sketch.Rectangle(
                CadLayer.Concrete,
                left,
                top,
                place.X.To - edges.X.Far.Inset,
                -place.Y.From - edges.Y.Near.Inset
            );
            sketch.Write(
                [result.Book.Part!],
                left + Sketch.Letter,
                top + (3 * Sketch.Letter),
                height: 2 * Sketch.Letter
            );
        }

        foreach (var run in floor)
        {
            SlabDetails.DrawRun(sketch, run, hasMark: true);
        }

        return sketch;
    }
}
