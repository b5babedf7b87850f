using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>A beam from the side at true size, with its bars and stirrups, and each mark drawn out above or below it.</summary>
internal sealed class ElevationDetail(Typesetter type, BeamResult result, BeamLine line)
{
    private const double Letter = Sketch.Letter;
    private const double Stub = 250;

    /// <summary>Between bars drawn out in one row, so that their captions stay apart.</summary>
    private const double Gap = 12 * Letter;

    private readonly Sketch sketch = new(type);
    private readonly Phrasebook words = type.Words;
    private readonly double height = result.Prepared.Section.Height.Value;

    public Sketch Draw()
    {
        Concrete();
        if (result.Schedule is { } schedule)
        {
            Stirrups(schedule.StirrupSets);
            foreach (
                var side in schedule
                    .Bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom or BarRole.Side)
                    .GroupBy(bar => bar.Role == BarRole.Top)
            )
            {
                Bars(BarFigures.Rows(side, Gap), isTop: side.Key);
            }
        }

        GridLines();
        return sketch;
    }

    private static double HookOf(ScheduledBar bar) =>
        Math.Max(0, Math.Max(bar.Legs[0], bar.Legs[2]) - (bar.Size.Diameter / 2));

    private static bool Laps(ScheduledBar left, ScheduledBar right) =>
        left.IsLapped && left.From < right.From && right.From < left.To && left.To < right.To;

    private void Concrete()
    {
        var (start, end) = Elevation.Ends(line, BarFigures.Overrun);
        sketch.Rectangle(CadLayer.Concrete, start, 0, end, height);
        foreach (var (i, support) in line.Supports.Index().Where(one => !one.Item.IsFree))
        {
            var (x, half) = (line.Start(i), support.Width.Value / 2);
            sketch.Draw(
                CadLayer.Concrete,
                half > 0
                        ?
                        [
                            new(x - half, height),
                            new(x - half, height + Stub),
                            new(x + half, height + Stub),
                            new(x + half, height),
                        ]
                    : support.Kind == SupportKind.Pin
                        ?
                        [
                            new(x, height),
                            new(x + (Stub / 3), height + (Stub / 2)),
                            new(x - (Stub / 3), height + (Stub / 2)),
                            new(x, height),
                        ]
                    : [new(x, -Stub / 2), new(x, height + Stub)]
            );
        }

        foreach (var hollow in result.Prepared.Section.Shape.Voids)
        {
            var outline = result.Prepared.Section.Solid.OutlineOf(hollow);
            var top = (outline.Top + outline.Bottom - hollow.Height.Value) / 2;
            sketch.Rectangle(
                CadLayer.Concrete,
                hollow.From,
                top,
                Math.Min(hollow.To, line.Length),
                top + hollow.Height.Value,
                isHidden: true
            );
        }

        sketch.Down(0, height, start, start - (3 * Letter));
    }

    private void Stirrups(IReadOnlyList<StirrupSet> sets)
    {
        var level = height + Stub + (3 * Letter);
        foreach (var set in sets)
        {
            var cover = result.Layouts[set.Zone].Cover;
            foreach (var x in BarFigures.Positions(set))
            {
                sketch.Line(CadLayer.Stirrups, x, cover, x, height - cover);
            }

            var (notation, count) = (words.Of(set.Stirrups).ToString(), $"({words["drawing.count", set.Count].First})");
            var fits = sketch.WidthOf($"{notation} {count}") + Letter < set.To - set.From;
            var size = Math.Min(Letter, 0.9 * Letter * (set.To - set.From) / sketch.WidthOf(notation));
            sketch.Across(set.From, set.To, height + Stub, level);
            sketch.Write(
                fits ? [$"{notation} {count}"] : [notation, count],
                (set.From + set.To) / 2,
                level + (2 * Letter),
                Align.Centre,
                size
            );
        }
    }

    private void Bars(List<List<ScheduledBar>> rows, bool isTop)
    {
        var (inward, marks) = (isTop ? 1 : -1, rows.SelectMany(row => row).ToList());
        foreach (var row in rows)
        {
            var room = row.Max(HookOf) + (2 * Letter);
            var y = isTop ? sketch.Top - room : sketch.Bottom + Math.Max(room, 3 * Letter);
            foreach (var bar in row)
            {
                // The hooks of side bars lie flat, so they show only where the bar is drawn out.
                foreach (var depth in DepthsOf(bar, marks.TakeWhile(other => !ReferenceEquals(other, bar))))
                {
                    Bar(bar, depth, bar.Role == BarRole.Side ? 0 : inward * HookOf(bar));
                }

                Bar(bar, y, inward * HookOf(bar));
                sketch.Write(
                    [
                        $"({words.Of(bar.Mark)}) {words.Of(new BarSet(bar.Count, bar.Size))}, L = {words.Numbers.Fixed(bar.Length, 0)}",
                    ],
                    (bar.From + bar.To) / 2,
                    y - (0.6 * Letter),
                    Align.Centre
                );
            }
        }
    }

    // The schedule's sizes are outside ones, and a bar is drawn by its centre line.
    private void Bar(ScheduledBar bar, double y, double hook)
    {
        double Inset(int leg) => bar.Legs[leg] > 0 && hook != 0 ? bar.Size.Diameter / 2 : 0;
        var path =
            hook == 0
                ? [new(bar.From, y), new(bar.To, y)]
                : BarFigures.Path(bar, bar.From + Inset(0), bar.To - Inset(2), y, hook, turn: Math.Abs(hook) / 2);
        sketch.Draw(CadLayer.Bars, path, bar.Size.Diameter);
    }

    /// <summary>The layers that a mark reaches in its fullest zone, once the longer marks have taken the outer places.</summary>
    private IEnumerable<double> DepthsOf(ScheduledBar bar, IEnumerable<ScheduledBar> longer)
    {
        double Centre(Place zone) =>
            zone.Kind == PlaceKind.Span
                ? (line.Start(zone.Index) + line.Start(zone.Index + 1)) / 2
                : line.Start(zone.Index);
        static double Distance(ScheduledBar mark, double x) => Math.Max(0, Math.Max(mark.From - x, x - mark.To));
        var face = bar.Role == BarRole.Top ? Face.Top : Face.Bottom;
        var (zone, layout) = result.Layouts.MinBy(one =>
            (
                Distance(bar, Centre(one.Key)),
                bar.Role == BarRole.Side
                    ? -one.Value.SideBars.Count()
                    : -one.Value.On(face).Sum(layer => layer.Layer.Count)
            )
        );
        if (bar.Role == BarRole.Side)
        {
            return layout.SideBars.Select(side => side.Centre.Y).Distinct();
        }

        var places = layout
            .On(face)
            .SelectMany(layer => layer.Bars)
            .Where(place => place.Size == bar.Size)
            .Select(place => place.Centre.Y)
            .ToList();
        var taken = longer
            .Where(other =>
                other.Role == bar.Role
                && other.Size == bar.Size
                && Distance(other, Centre(zone)) == 0
                && !Laps(other, bar)
                && !Laps(bar, other)
            )
            .Sum(other => other.Count);
        var inside = layout.Cover + layout.Cage.StirrupDiameter + (bar.Size.Diameter / 2);
        return places
            .Skip(Math.Min(taken, places.Count - 1))
            .Take(bar.Count)
            .Distinct()
            .DefaultIfEmpty(face == Face.Top ? inside : height - inside);
    }

    /// <summary>Dimensions the spans, and numbers the supports as the steps do.</summary>
    private void GridLines()
    {
        const double Bubble = 3.5 * Letter;
        var level = sketch.Bottom + (4 * Letter);
        foreach (var i in Enumerable.Range(0, line.Supports.Count))
        {
            var x = line.Start(i);
            sketch.Line(CadLayer.Grid, x, -2 * Letter, x, height + Stub);
            sketch.Line(CadLayer.Grid, x, level, x, level + Letter);
            sketch.Circle(CadLayer.Text, new(x, level + Letter + (Bubble / 2)), Bubble);
            sketch.Write([words.Of(i + 1).ToString()], x, level + (1.5 * Letter) + (Bubble / 2), Align.Centre);
            if (i > 0)
            {
                sketch.Across(line.Start(i - 1), x, level - (3 * Letter), level);
            }
        }
    }
}
