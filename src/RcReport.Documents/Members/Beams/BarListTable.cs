using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Documents.Members.Beams;

/// <summary>The bar-bending schedule of a list of bars, in mm and kg.</summary>
internal sealed class BarListTable(Typesetter typesetter, Schedule schedule)
{
    private readonly Phrasebook words = typesetter.Words;

    /// <summary>With each shape drawn; null where the list is empty.</summary>
    public Table? WithShapes() => Of(bar => new Cell(Text.Empty) { Drawing = BarFigures.Shape(typesetter, bar) });

    /// <summary>With each shape in words, for formats whose tables hold no sketches; null where the list is empty.</summary>
    public Table? InWords() => Of(bar => BarFigures.ShapeInWords(words, bar));

    private Table? Of(Func<ScheduledBar, Cell> shapeOf)
    {
        if (schedule.Bars.Count == 0)
        {
            return null;
        }

        Column[] columns =
        [
            words.Column("mark", Align.Centre),
            words.Column("bar"),
            words.Column("size", Align.Centre),
            words.Column("shape", Align.Centre),
            words.Column("start", Align.Right),
            words.Column("count", Align.Right),
            words.Column("length", Align.Right),
            words.Column("mass", Align.Right),
        ];
        var totalMass = ((Text)words.Numbers.Fixed(schedule.Mass, 1)).With(Emphasis.Bold);
        Cell[] total = ["", words["schedule.total"].With(Emphasis.Bold), "", "", "", "", "", totalMass];
        return new(columns, [.. schedule.Bars.Select(bar => RowOf(bar, shapeOf(bar))), .. CouplerRows(), total]);
    }

    private Cell[] RowOf(ScheduledBar bar, Cell shape)
    {
        // Adding zero turns a negative zero into a plain one.
        var isTransverse = bar.Role is BarRole.Stirrup or BarRole.Crosstie;
        var start = isTransverse ? "–" : words.Numbers.Fixed(Math.Round(bar.From) + 0.0, 0);
        var name = words[$"schedule.{bar.Role}"];
        return
        [
            words.Of(bar.Mark),
            isTransverse ? name : words["schedule.in_layer", name, bar.Layer + 1],
            words.Of(bar.Size),
            shape,
            start,
            words.Of(bar.Count),
            words.Numbers.Fixed(bar.Length, 0),
            words.Numbers.Fixed(bar.Mass, 1),
        ];
    }

    /// <summary>How many couplers of each size to order. Each is counted at the bar on its left.</summary>
    private IEnumerable<Cell[]> CouplerRows()
    {
        foreach (var alike in schedule.Bars.Where(bar => bar.RightEnd == EndShape.Coupler).GroupBy(bar => bar.Size))
        {
            var count = words.Of(alike.Sum(bar => bar.Count));
            yield return ["–", words["schedule.couplers"], words.Of(alike.Key), "", "–", count, "–", "–"];
        }
    }
}
