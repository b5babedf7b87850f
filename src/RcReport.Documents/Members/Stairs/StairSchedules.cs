using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>The bar-bending schedule of a stair, in mm and kg.</summary>
internal sealed class StairSchedules(Typesetter typesetter, StairCage cage) : ISchedules
{
    private readonly Phrasebook words = typesetter.Words;

    public int ZoneCount => 1;

    public Table? Sections() => null;

    public IReadOnlyList<BendingList> BendingLists() => [new(Text.Empty, InWords())];

    public Table WithShapes() => Of(hasShapes: true);

    /// <summary>For formats whose tables hold no sketches.</summary>
    public Table InWords() => Of(hasShapes: false);

    private Table Of(bool hasShapes)
    {
        List<Column> columns =
        [
            words.Column("mark", Align.Centre),
            words.Column("bar"),
            words.Column("size", Align.Centre),
            .. hasShapes ? [new Column(words["stairs.shape"], Align.Centre)] : Array.Empty<Column>(),
            new(words["stairs.legs"]),
            words.Column("count", Align.Right),
            words.Column("length", Align.Right),
            words.Column("mass", Align.Right),
        ];
        var mass = ((Text)words.Numbers.Fixed(cage.Mass, 1)).With(Emphasis.Bold);
        Cell[] total =
        [
            "",
            words["schedule.total"].With(Emphasis.Bold),
            .. Enumerable.Repeat<Cell>("", columns.Count - 3),
            mass,
        ];
        return new(columns, [.. cage.Bars.Select(bar => RowOf(bar, hasShapes)), total]);
    }

    private Cell[] RowOf(StairBar bar, bool hasShape) =>
        [
            words.Of(bar.Mark),
            words[$"stairs.{bar.Role.ToString().ToLowerInvariant()}"].Capitalised(),
            words.Numbers.InText(bar.Bars.ToString()),
            .. hasShape ? [new Cell(Text.Empty) { Drawing = ShapeOf(bar) }] : Array.Empty<Cell>(),
            LegsOf(bar),
            words.Of(bar.Count),
            words.Numbers.Fixed(bar.Length, 0),
            words.Numbers.Fixed(bar.Mass, 1),
        ];

    /// <summary>Each leg from the foot upward, with the angle that the bar turns through between them.</summary>
    private Text LegsOf(StairBar bar)
    {
        var path = bar.Path;
        double DirectionOf(int leg) =>
            double.RadiansToDegrees(Math.Atan2(path[leg + 1].Y - path[leg].Y, path[leg + 1].X - path[leg].X));

        List<Text> parts = [];
        foreach (var (index, leg) in BarPaths.LegsOf(path).Index())
        {
            if (index > 0)
            {
                var turn = Math.Abs(Math.IEEERemainder(DirectionOf(index) - DirectionOf(index - 1), 360));
                parts.Add(((Text)$"({words.Numbers.Fixed(turn, 0)}°)").With(Emphasis.Quiet));
            }

            parts.Add(words.Numbers.Fixed(leg, 0));
        }

        var isHooked = bar.Start == EndShape.Hook180 || bar.End == EndShape.Hook180;
        return Text.Join(" ", parts) + (isHooked ? words["stairs.plain_hooks"] : Text.Empty);
    }

    /// <summary>At a scale of its own.</summary>
    private Illustration ShapeOf(StairBar bar)
    {
        const double Width = 56;
        const double Height = 15;
        var across = bar.Path.Max(point => point.X) - bar.Path.Min(point => point.X);
        var down = bar.Path.Max(point => point.Y) - bar.Path.Min(point => point.Y);
        var scale = Math.Min(Width / across, Height / Math.Max(down, 1));
        var canvas = new Canvas(typesetter);
        canvas.Shape(bar.Path.Select(point => new Point(point.X * scale, -point.Y * scale)), new(Colour.Ink, 0.9));
        return canvas.Finish();
    }
}
