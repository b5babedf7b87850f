using RcReport.Documents.Drawing;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>The reinforcement along a beam, and the shapes of single bars.</summary>
internal static class BarFigures
{
    /// <summary>How far the concrete is drawn past a knife edge, so that it holds the ends of the bars, mm.</summary>
    public const double Overrun = 200;

    private const double RowPitch = 14;
    private const double DrawnHook = 5;

    private static readonly Pen Steel = new(Colour.Ink, 1);

    /// <summary>The beam with its bars and stirrups, and each mark drawn out above or below it.</summary>
    public static Illustration Along(Elevation view, Schedule schedule)
    {
        var (canvas, layouts) = (view.Canvas, view.Result.Layouts);
        var main = schedule.Bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom or BarRole.Side).ToList();
        var beneath = view.Beam(Colour.Tint, Overrun);
        var inset = Math.Max(
            1.2,
            view.Depth * layouts.Values.First().Cover / view.Result.Prepared.Section.Height.Value
        );
        foreach (var set in schedule.StirrupSets)
        {
            foreach (var x in Positions(set).Select(view.X))
            {
                canvas.Line(x, inset, x, view.Depth - inset, new(Colour.Quiet, 0.3));
            }

            var (notation, length) = (
                canvas.Words.Of(set.Stirrups),
                "(" + canvas.Number(set.To - set.From, Unit.Mm) + ")"
            );
            canvas.Across(
                view.X(set.From),
                view.X(set.To),
                beneath + 5,
                Anchor.Below,
                notation + " " + length,
                notation + "\n" + length
            );
        }

        var rows = main.GroupBy(bar => bar.Role == BarRole.Top)
            .ToDictionary(side => side.Key, side => Rows(side, gap: 8 / view.Scale));
        foreach (
            var (isTop, row, bar) in rows.SelectMany(side =>
                side.Value.SelectMany((bars, row) => bars.Select(bar => (side.Key, row, bar)))
            )
        )
        {
            var (inward, within) = (isTop ? 1 : -1, inset + 0.8 + Math.Min(row * 1.7, view.Depth / 4));
            Draw(
                canvas,
                view,
                bar,
                bar.Role == BarRole.Side ? view.Depth / 2
                    : isTop ? within
                    : view.Depth - within,
                inward * Math.Min(view.Scale * bar.Legs.Where((_, i) => i != 1).Max(), view.Depth - (2 * within)),
                Steel with
                {
                    Width = bar.Role == BarRole.Side ? 0.5 : 0.9,
                }
            );
            var y = isTop ? -14 - (row * RowPitch) : beneath + 36 + (row * RowPitch);
            Draw(canvas, view, bar, y, inward * DrawnHook, Steel);
            _ = Captions(canvas, bar)
                .Any(text => canvas.Label(text, view.X((bar.From + bar.To) / 2), y - 0.5, Anchor.Above));
        }

        view.Dimensions(beneath + 34 + (rows.GetValueOrDefault(false)?.Count * RowPitch ?? 0));
        return canvas.Finish();
    }

    /// <summary>A bar's shape with its outside sizes, for the bending schedule. It is not to scale.</summary>
    public static Illustration Shape(Typesetter type, ScheduledBar bar)
    {
        const double Long = 70;
        const double Short = 8;
        var canvas = new Canvas(type);
        Text Leg(int i) => canvas.Number(bar.Legs[i], Unit.Mm);
        if (bar.Outline is { } outline)
        {
            var (across, scale) = (outline.Across, 17 / Math.Max(outline.Across.Width, outline.Bottom - outline.Top));
            var corners = outline
                .Points.Select(point => new Point(scale * (point.X - across.From), scale * (point.Y - outline.Top)))
                .ToList();
            var corner = corners.MinBy(point => (Math.Round(point.Y), point.X));
            canvas.Shape([.. corners, corners[0]], Steel with { Width = 0.7 });
            canvas.Line(corner.X + 1.5, corner.Y, corner.X + 4.5, corner.Y + 3, Steel with { Width = 0.7 });
            canvas.Line(corner.X, corner.Y + 1.5, corner.X + 3, corner.Y + 4.5, Steel with { Width = 0.7 });
            canvas.Label(
                canvas.Words["schedule.stirrup_sizes", Leg(0), Leg(1), Leg(2)],
                corners.Max(point => point.X) + 5,
                corners.Max(point => point.Y) / 2,
                Anchor.RightOf
            );
            return canvas.Finish();
        }

        var tail = bar.Role == BarRole.Top ? Short : -Short;
        canvas.Shape(Path(bar, 0, Long, 0, tail), Steel with { Width = 0.7 });
        canvas.Label(Leg(1), Long / 2, Math.Sign(tail), tail > 0 ? Anchor.Below : Anchor.Above);
        _ = bar.Legs[0] > 0 && canvas.Label(Leg(0), -3, tail / 2, Anchor.LeftOf);
        _ = bar.Legs[2] > 0 && canvas.Label(Leg(2), Long + 3, tail / 2, Anchor.RightOf);
        return canvas.Finish();
    }

    /// <summary>The bending schedule with each shape in words, for formats whose tables hold no sketches.</summary>
    public static Table InWords(Phrasebook words, Table bending, Schedule schedule)
    {
        Text Sizes(ScheduledBar bar)
        {
            var legs = bar.Legs.Select(leg => words.Numbers.In(leg, Unit.Mm)).ToList();
            var run = Text.Join(" + ", legs.Where((_, i) => bar.Legs[i] > 0));
            return bar.Outline is { } outline
                    ? words["schedule.stirrup_sizes", legs[0], legs[1], legs[2]]
                        + (outline.IsRectangle ? Text.Empty : words["drawing.follows_section"])
                : bar.Legs[0] + bar.Legs[2] == 0 ? words["drawing.straight", run]
                : bar.Role == BarRole.Crosstie ? words["drawing.tie", run]
                : words["drawing.hooked", run, bar.TurnsBack ? 180 : 90];
        }

        return bending with
        {
            Rows =
            [
                .. bending.Rows.Select(
                    (row, i) =>
                        (IReadOnlyList<Cell>)
                            [.. row.Select(cell => cell.Drawing is null ? cell : Sizes(schedule.Bars[i]))]
                ),
            ],
        };
    }

    /// <summary>The stirrups of a stretch, evenly spread. The support zones hold those on the boundaries.</summary>
    public static IEnumerable<double> Positions(StirrupSet set) =>
        Enumerable
            .Range(0, set.Count)
            .Select(i =>
                set.Zone.Kind == PlaceKind.Span ? (i + 1.0) / (set.Count + 1) : (double)i / Math.Max(1, set.Count - 1)
            )
            .Select(share => set.From + ((set.To - set.From) * share));

    /// <summary>A bar with its hooks, which point down where <paramref name="hook"/> is positive. One of 180° comes back by <paramref name="turn"/>.</summary>
    public static IEnumerable<Point> Path(
        ScheduledBar bar,
        double left,
        double right,
        double y,
        double hook,
        double turn = 5
    )
    {
        IEnumerable<Point> End(double x, int inward, double leg) =>
            leg == 0 ? [new(x, y)]
            : bar.TurnsBack ? [new(x, y), new(x, y + (hook / 2)), new(x + (inward * turn), y + (hook / 2))]
            : [new(x, y), new(x, y + hook)];
        return End(left, 1, bar.Legs[0]).Reverse().Concat(End(right, -1, bar.Legs[2]));
    }

    /// <summary>Longest first, each in the first row that has room for it.</summary>
    public static List<List<ScheduledBar>> Rows(IEnumerable<ScheduledBar> bars, double gap)
    {
        List<List<ScheduledBar>> rows = [];
        foreach (var bar in bars.OrderBy(bar => bar.Role == BarRole.Side).ThenByDescending(bar => bar.To - bar.From))
        {
            var row = rows.Find(others =>
                others.TrueForAll(other => bar.From > other.To + gap || other.From > bar.To + gap)
            );
            if (row is null)
            {
                rows.Add(row = []);
            }

            row.Add(bar);
        }

        return rows;
    }

    private static Text[] Captions(Canvas canvas, ScheduledBar bar)
    {
        var mark = ("(" + canvas.Words.Of(bar.Mark) + ")").With(Emphasis.Bold);
        return [mark + " " + canvas.Words.Of(new BarSet(bar.Count, bar.Size)), mark];
    }

    private static void Draw(Canvas canvas, Elevation view, ScheduledBar bar, double y, double hook, Pen pen) =>
        canvas.Shape(Path(bar, view.X(bar.From), view.X(bar.To), y, hook), pen);
}
