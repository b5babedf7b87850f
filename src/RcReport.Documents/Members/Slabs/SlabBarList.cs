using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs.Detailing;
using Column = RcReport.Documents.Blocks.Column;

namespace RcReport.Documents.Members.Slabs;

/// <summary>The bar-bending schedule of some slab, in mm and kg, with a row for each mark.</summary>
internal sealed class SlabBarList(Phrasebook words, IReadOnlyList<BarRun> runs) : ISchedules
{
    public int ZoneCount => 1;

    public Table? Sections() => null;

    public IReadOnlyList<BendingList> BendingLists() => [new(Text.Empty, InWords())];

    public Table InWords()
    {
        Column[] columns =
        [
            words.Column("mark", Align.Centre),
            words.Column("bar"),
            words.Column("size", Align.Centre),
            words.Column("shape"),
            words.Column("count", Align.Right),
            words.Column("length", Align.Right),
            words.Column("mass", Align.Right),
        ];
        var totalMass = ((Text)words.Numbers.Fixed(runs.Sum(run => run.Mass), 1)).With(Emphasis.Bold);
        Cell[] total = ["", words["schedule.total"].With(Emphasis.Bold), "", "", "", "", totalMass];
        return new(
            columns,
            [.. runs.GroupBy(run => run.Mark).OrderBy(mark => mark.Key).Select(mark => RowOf([.. mark])), total]
        );
    }

    private Cell[] RowOf(List<BarRun> alike)
    {
        var run = alike[0];
        var axes = string.Join(", ", alike.Select(one => AxisPlace.NameOf(one.Along)).Distinct().Order());
        return
        [
            words.Of(run.Mark),
            words[$"slabs.run_{run.Role}", axes],
            words.Numbers.InText(run.Bars.ToString()),
            ShapeOf(run),
            words.Of(alike.Sum(one => one.Count)),
            words.Numbers.Fixed(run.Length, 0),
            words.Numbers.Fixed(alike.Sum(one => one.Mass), 1),
        ];
    }

    private Text ShapeOf(BarRun run)
    {
        Text straight = words.Numbers.Fixed(run.Extent.Width, 0);
        var angle = Math.Max(run.Start.Hook, run.End.Hook);
        var shape = new[] { run.Start, run.End }.Count(end => end.Hook > 0) switch
        {
            0 => words["drawing.straight", straight],
            1 => words["drawing.hooked", straight, angle],
            _ => words["slabs.hooked_twice", straight, angle],
        };
        return run.Laps == 0 ? shape : shape + words["slabs.lapped", run.Laps, run.Lap];
    }
}
