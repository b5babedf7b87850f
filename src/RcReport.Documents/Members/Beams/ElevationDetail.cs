using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A beam from the side for CAD, with its bars and stirrups, and each mark drawn out above or below it. Lengths are
/// true mm, with x from the left end and y downward from the top face. Gaps are counted in heights of a letter.
/// </summary>
internal sealed class ElevationDetail(Typesetter typesetter, BeamResult result, BeamLine line)
{
    private const double Letter = Sketch.Letter;

    /// <summary>How far a support is drawn beneath the beam.</summary>
    private const double Stub = 250;

    /// <summary>Between bars drawn out in one row, so that their captions stay apart.</summary>
    private const double BarGap = 12 * Letter;

    private readonly Sketch sketch = new(typesetter);
    private readonly Phrasebook words = typesetter.Words;
    private readonly double height = result.Prepared.Section.Height.Value;

    public Sketch Draw()
    {
        DrawConcrete();
        if (result.Schedule is { } schedule)
        {
            foreach (var set in schedule.StirrupSets)
            {
                DrawStirrups(set);
            }

            foreach (var side in BarGeometry.Longitudinal(schedule).GroupBy(bar => bar.Role == BarRole.Top))
            {
                DrawBars(BarGeometry.Rows(side, BarGap), isTop: side.Key);
            }
        }

        DrawGridLines();
        return sketch;
    }

    /// <summary>The length of a bar's hook, from the bar's centre line.</summary>
    private static double HookOf(ScheduledBar bar) => Math.Max(0, bar.LongerHook - (bar.Size.Diameter / 2));

    private static bool Laps(ScheduledBar left, ScheduledBar right) =>
        left.IsLapped && left.From < right.From && right.From < left.To && left.To < right.To;

    /// <summary>From a position to the nearer end of a bar; 0 where the bar passes it.</summary>
    private static double Distance(ScheduledBar bar, double x) => Math.Max(0, Math.Max(bar.From - x, x - bar.To));

    private static Face FaceOf(ScheduledBar bar) => bar.Role == BarRole.Top ? Face.Top : Face.Bottom;

    /// <summary>How many bars a zone has in the role of a given one.</summary>
    private static int CountInRole(BarLayout layout, ScheduledBar bar) =>
        bar.Role == BarRole.Side ? layout.SideBars.Count() : layout.On(FaceOf(bar)).Sum(layer => layer.Layer.Count);

    /// <summary>
    /// Whether another mark holds places of this one's size at a position. One that laps it shares its places.
    /// </summary>
    private static bool TakesPlacesOf(ScheduledBar bar, ScheduledBar other, double x)
    {
        var isAlike = other.Role == bar.Role && other.Size == bar.Size;
        return isAlike && Distance(other, x) == 0 && !Laps(other, bar) && !Laps(bar, other);
    }

    private void DrawConcrete()
    {
        const double DimensionGap = 3 * Letter;
        var ends = Elevation.Ends(line, BarGeometry.Overrun);
        sketch.Rectangle(CadLayer.Concrete, ends.From, 0, ends.To, height);
        foreach (var (i, support) in line.Supports.Index())
        {
            if (!support.IsFree)
            {
                sketch.Draw(CadLayer.Concrete, OutlineOf(support, line.Start(i)));
            }
        }

        foreach (var hollow in result.Prepared.Section.Shape.Voids)
        {
            var outline = result.Prepared.Section.Solid.OutlineOf(hollow);
            var top = (outline.Top + outline.Bottom - hollow.Height.Value) / 2;
            var right = Math.Min(hollow.To, line.Length);
            sketch.Rectangle(CadLayer.Concrete, hollow.From, top, right, top + hollow.Height.Value, isHidden: true);
        }

        sketch.Down(0, height, ends.From, ends.From - DimensionGap);
    }

    /// <summary>
    /// A stub of the support's width; with no width, a triangle for a pin and a line for a fixed end.
    /// </summary>
    private Point[] OutlineOf(Support support, double x)
    {
        const double PinHalfWidth = Stub / 3;
        if (support.Width.Value > 0)
        {
            var left = x - (support.Width.Value / 2);
            var right = x + (support.Width.Value / 2);
            return [new(left, height), new(left, height + Stub), new(right, height + Stub), new(right, height)];
        }

        if (support.Kind == SupportKind.Pin)
        {
            var foot = height + (Stub / 2);
            return [new(x, height), new(x + PinHalfWidth, foot), new(x - PinHalfWidth, foot), new(x, height)];
        }

        return [new(x, -Stub / 2), new(x, height + Stub)];
    }

    /// <summary>
    /// The stirrups of a stretch, its length, and a caption that is set smaller where the stretch is short.
    /// </summary>
    private void DrawStirrups(StirrupSet set)
    {
        const double DimensionGap = 3 * Letter;
        const double CaptionGap = 2 * Letter;
        const double CaptionWidthShare = 0.9;
        var cover = result.Layouts[set.Zone].Cover;
        foreach (var x in set.Positions)
        {
            sketch.Line(CadLayer.Stirrups, x, cover, x, height - cover);
        }

        var level = height + Stub + DimensionGap;
        sketch.Across(set.From, set.To, height + Stub, level);

        var length = set.To - set.From;
        var notation = words.Of(set.Stirrups).ToString();
        var count = $"({words["drawing.count", set.Count].First})";
        var oneLine = $"{notation} {count}";
        string[] caption = sketch.WidthOf(oneLine) + Letter < length ? [oneLine] : [notation, count];
        var size = Math.Min(Letter, CaptionWidthShare * Letter * length / sketch.WidthOf(notation));
        sketch.Write(caption, (set.From + set.To) / 2, level + CaptionGap, Align.Centre, size);
    }

    /// <summary>Draws each bar in the concrete, and again in a row beyond all that is drawn so far.</summary>
    private void DrawBars(List<List<ScheduledBar>> rows, bool isTop)
    {
        const double RowGap = 2 * Letter;
        const double MinimumRoomBeneath = 3 * Letter;
        List<ScheduledBar> drawn = [];
        foreach (var row in rows)
        {
            var room = row.Max(HookOf) + RowGap;
            var y = isTop ? sketch.Top - room : sketch.Bottom + Math.Max(room, MinimumRoomBeneath);
            foreach (var bar in row)
            {
                // The hooks of side bars lie flat, so they show only where the bar is drawn out.
                var hook = isTop ? HookOf(bar) : -HookOf(bar);
                foreach (var depth in DepthsOf(bar, longer: drawn))
                {
                    DrawBar(bar, depth, bar.Role == BarRole.Side ? 0 : hook);
                }

                DrawBar(bar, y, hook);
                WriteCaption(bar, y);
                drawn.Add(bar);
            }
        }
    }

    private void DrawBar(ScheduledBar bar, double y, double hook)
    {
        var diameter = bar.Size.Diameter;
        if (hook == 0)
        {
            sketch.Draw(CadLayer.Bars, [new(bar.From, y), new(bar.To, y)], diameter);
            return;
        }

        // The schedule's sizes are outside ones, and a bar is drawn by its centre line.
        var left = bar.LeftHook > 0 ? bar.From + (diameter / 2) : bar.From;
        var right = bar.RightHook > 0 ? bar.To - (diameter / 2) : bar.To;
        sketch.Draw(CadLayer.Bars, BarGeometry.Path(bar, left, right, y, hook, turn: Math.Abs(hook) / 2), diameter);
    }

    private void WriteCaption(ScheduledBar bar, double y)
    {
        const double Gap = 0.6 * Letter;
        var bars = words.Of(new BarSet(bar.Count, bar.Size));
        var caption = $"({words.Of(bar.Mark)}) {bars}, L = {words.Numbers.Fixed(bar.Length, 0)}";
        sketch.Write([caption], (bar.From + bar.To) / 2, y - Gap, Align.Centre);
    }

    private double CentreOf(Place zone)
    {
        var start = line.Start(zone.Index);
        return zone.Kind == PlaceKind.Span ? (start + line.Start(zone.Index + 1)) / 2 : start;
    }

    /// <summary>
    /// The layers that a mark reaches in its fullest zone, once the longer marks have taken the outer places.
    /// </summary>
    private IEnumerable<double> DepthsOf(ScheduledBar bar, List<ScheduledBar> longer)
    {
        var (zone, layout) = result.Layouts.MinBy(one =>
            (Distance(bar, CentreOf(one.Key)), -CountInRole(one.Value, bar))
        );
        if (bar.Role == BarRole.Side)
        {
            return layout.SideBars.Select(side => side.Centre.Y).Distinct();
        }

        var onFace = layout.On(FaceOf(bar)).SelectMany(layer => layer.Bars);
        var depths = onFace.Where(place => place.Size == bar.Size).Select(place => place.Centre.Y).ToList();
        if (depths.Count == 0)
        {
            var insideStirrup = layout.Cover + layout.Cage.StirrupDiameter + (bar.Size.Diameter / 2);
            return [bar.Role == BarRole.Top ? insideStirrup : height - insideStirrup];
        }

        var taken = longer.Where(other => TakesPlacesOf(bar, other, CentreOf(zone))).Sum(other => other.Count);
        return depths.Skip(Math.Min(taken, depths.Count - 1)).Take(bar.Count).Distinct();
    }

    /// <summary>Dimensions the spans, and numbers the supports as the steps do.</summary>
    private void DrawGridLines()
    {
        const double AboveBeam = 2 * Letter;
        const double DimensionGap = 4 * Letter;
        const double ExtensionLength = 3 * Letter;
        const double BubbleDiameter = 3.5 * Letter;
        var level = sketch.Bottom + DimensionGap;
        var bubbleY = level + Letter + (BubbleDiameter / 2);
        var numberBaseline = level + (1.5 * Letter) + (BubbleDiameter / 2);
        for (var i = 0; i < line.Supports.Count; i++)
        {
            var x = line.Start(i);
            sketch.Line(CadLayer.Grid, x, -AboveBeam, x, height + Stub);
            sketch.Line(CadLayer.Grid, x, level, x, level + Letter);
            sketch.Circle(CadLayer.Text, new(x, bubbleY), BubbleDiameter);
            sketch.Write([words.Of(i + 1).ToString()], x, numberBaseline, Align.Centre);
            if (i > 0)
            {
                sketch.Across(line.Start(i - 1), x, level - ExtensionLength, level);
            }
        }
    }
}
