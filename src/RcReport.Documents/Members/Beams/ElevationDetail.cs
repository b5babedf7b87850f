using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// A beam from the side for CAD, with its bars and stirrups, and each mark drawn out above or below it. Lengths are
/// true mm, with x as the list of bars has it and y downward from the top face. Gaps are counted in heights of a letter.
/// </summary>
/// <param name="typesetter">Measures the captions.</param>
/// <param name="profile">The concrete.</param>
/// <param name="schedule">The bars; null where they have no lengths, and the concrete is drawn alone.</param>
internal sealed class ElevationDetail(Typesetter typesetter, BeamProfile profile, Schedule? schedule)
{
    private const double Letter = Sketch.Letter;

    /// <summary>How far a support is drawn beneath the beam.</summary>
    private const double Stub = 250;

    /// <summary>The least gap between the bars of one row, and between their captions.</summary>
    private const double BarGap = 3 * Letter;

    private readonly Sketch sketch = new(typesetter);
    private readonly Phrasebook words = typesetter.Words;
    private readonly double height = profile.Height;

    private BarCaptions Captions => new(words, schedule!);

    public Sketch Draw()
    {
        DrawConcrete(schedule is null ? profile.Ends() : BarGeometry.ConcreteAround(profile, schedule));
        if (schedule is not null)
        {
            DrawStirrups(schedule.StirrupSets);
            foreach (var isAbove in (bool[])[true, false])
            {
                DrawBars(BarGeometry.DrawnOut(schedule, isAbove), isAbove);
                DimensionLaps(BarGeometry.LapsOn(schedule, isAbove), isAbove);
            }
        }

        DrawGridLines();
        return sketch;
    }

    /// <summary>The length of a bar's hook, from the bar's centre line.</summary>
    private static double HookOf(ScheduledBar bar) => Math.Max(0, bar.LongerHook - (bar.Size.Diameter / 2));

    private static double MiddleOf(StirrupSet set) => (set.From + set.To) / 2;

    private void DrawConcrete(Interval ends)
    {
        const double DimensionGap = 3 * Letter;
        sketch.Rectangle(CadLayer.Concrete, ends.From, 0, ends.To, height);
        foreach (var support in profile.Supports.Where(support => support.Kind != SupportKind.Free))
        {
            sketch.Draw(CadLayer.Concrete, OutlineOf(support));
        }

        foreach (var hollow in profile.Section.Shape.Voids)
        {
            var outline = profile.Section.Solid.OutlineOf(hollow);
            var top = (outline.Top + outline.Bottom - hollow.Height.Value) / 2;
            var right = Math.Min(hollow.To, profile.To);
            sketch.Rectangle(CadLayer.Concrete, hollow.From, top, right, top + hollow.Height.Value, isHidden: true);
        }

        sketch.Down(0, height, ends.From, ends.From - DimensionGap);
    }

    /// <summary>
    /// A stub of the support's width; with no width, a triangle for a pin and a line for a fixed end.
    /// </summary>
    private Point[] OutlineOf(DrawnSupport support)
    {
        const double PinHalfWidth = Stub / 3;
        var x = support.At;
        if (support.Width > 0)
        {
            var left = x - (support.Width / 2);
            var right = x + (support.Width / 2);
            return [new(left, height), new(left, height + Stub), new(right, height + Stub), new(right, height)];
        }

        if (support.Kind == SupportKind.Pin)
        {
            var foot = height + (Stub / 2);
            return [new(x, height), new(x + PinHalfWidth, foot), new(x - PinHalfWidth, foot), new(x, height)];
        }

        return [new(x, -Stub / 2), new(x, height + Stub)];
    }

    /// <summary>Each run with its length, over a caption. That of a short run moves down, at the end of a leader.</summary>
    private void DrawStirrups(IReadOnlyList<StirrupSet> sets)
    {
        const double DimensionGap = 3 * Letter;
        const double CaptionGap = 2 * Letter;
        var level = height + Stub + DimensionGap;
        foreach (var set in sets)
        {
            var depths = BarGeometry.DepthsOf(set, height);
            foreach (var x in set.Positions)
            {
                sketch.Line(CadLayer.Stirrups, x, depths.From, x, depths.To);
            }

            sketch.Across(set.From, set.To, height + Stub, level);
        }

        foreach (
            var (index, row) in BarGeometry.Rows(sets.OrderByDescending(set => set.To - set.From), ExtentOf).Index()
        )
        {
            var baseline = level + CaptionGap + (index * 2 * Sketch.Leading * Letter);
            foreach (var set in row)
            {
                sketch.Write(CaptionOf(set), MiddleOf(set), baseline, Align.Centre);
                if (index > 0)
                {
                    sketch.Line(CadLayer.Dimensions, MiddleOf(set), level, MiddleOf(set), baseline - (1.3 * Letter));
                }
            }
        }
    }

    /// <summary>Draws each bar in the concrete, and again in a row beyond all that is drawn so far.</summary>
    private void DrawBars(List<ScheduledBar> bars, bool isAbove)
    {
        const double RowGap = 2 * Letter;
        const double MinimumRoomBeneath = 3 * Letter;
        const double CaptionGap = 0.6 * Letter;
        foreach (var row in BarGeometry.Rows(bars, ExtentOf))
        {
            var room = row.Max(HookOf) + RowGap;
            var y = isAbove ? sketch.Top - room : sketch.Bottom + Math.Max(room, MinimumRoomBeneath);
            foreach (var bar in row)
            {
                DrawInConcrete(bar);
                DrawBar(bar, y, HookOf(bar));
                sketch.Write([CaptionOf(bar)], (bar.From + bar.To) / 2, y - CaptionGap, Align.Centre);
                foreach (var x in BarGeometry.EndsOf(bar, EndShape.Coupler))
                {
                    DrawCoupler(x, y, bar.Size.Diameter);
                }
            }
        }
    }

    /// <summary>A bar at its depth. The hooks of side bars lie flat, so they show only where the bar is drawn out.</summary>
    private void DrawInConcrete(ScheduledBar bar)
    {
        const double Tick = 0.8 * Letter;
        DrawBar(bar, bar.Depth, bar.Role == BarRole.Side ? 0 : HookOf(bar));
        if (bar.RightEnd == EndShape.Coupler)
        {
            DrawCoupler(bar.To, bar.Depth, bar.Size.Diameter);
        }

        // A straight end lies against other bars, so a tick that leans towards its own bar marks it.
        foreach (var x in BarGeometry.EndsOf(bar, EndShape.Straight))
        {
            var inward = x == bar.From ? 1 : -1;
            var tipDepth = bar.Depth + (BarGeometry.HookSign(bar) * Tick);
            sketch.Line(CadLayer.Dimensions, x, bar.Depth, x + (inward * Tick), tipDepth);
        }
    }

    private void DrawBar(ScheduledBar bar, double y, double hookLength)
    {
        // The schedule's sizes are outside ones, and a bar is drawn by its centre line.
        var diameter = bar.Size.Diameter;
        var left = hookLength > 0 && bar.LeftHook > 0 ? bar.From + (diameter / 2) : bar.From;
        var right = hookLength > 0 && bar.RightHook > 0 ? bar.To - (diameter / 2) : bar.To;
        var hook = BarGeometry.HookSign(bar) * hookLength;
        sketch.Draw(CadLayer.Bars, BarGeometry.Path(bar, left, right, y, hook, turn: hookLength / 2), diameter);
    }

    private void DrawCoupler(double x, double y, double diameter) =>
        sketch.Rectangle(CadLayer.Bars, x - (2 * diameter), y - diameter, x + (2 * diameter), y + diameter);

    /// <summary>Dimensions each lap in a row beyond the bars, with the word for it beneath the line.</summary>
    private void DimensionLaps(List<Lap> laps, bool isAbove)
    {
        const double RowGap = 3 * Letter;
        const double WordDrop = 1.5 * Letter;
        foreach (var row in BarGeometry.Rows(laps, ExtentOf))
        {
            var edge = isAbove ? sketch.Top : sketch.Bottom;
            var level = isAbove ? edge - RowGap : edge + RowGap;
            foreach (var lap in row)
            {
                sketch.Across(lap.From, lap.To, edge, level);
                sketch.Write([Captions.Of(lap).ToString()], (lap.From + lap.To) / 2, level + WordDrop, Align.Centre);
            }
        }
    }

    private string CaptionOf(ScheduledBar bar) => $"{Captions.Of(bar)}, L = {words.Numbers.Fixed(bar.Length, 0)}";

    private string[] CaptionOf(StirrupSet set) =>
        [Captions.Of(set).ToString(), words["drawing.count", set.Count].First.ToString()];

    private Interval ExtentOf(ScheduledBar bar) =>
        BarGeometry.WithLabel(bar.From, bar.To, sketch.WidthOf(CaptionOf(bar)), BarGap);

    private Interval ExtentOf(StirrupSet set) =>
        BarGeometry.WithLabel(MiddleOf(set), MiddleOf(set), CaptionOf(set).Max(line => sketch.WidthOf(line)), Letter);

    private Interval ExtentOf(Lap lap) =>
        BarGeometry.WithLabel(lap.From, lap.To, sketch.WidthOf(Captions.Of(lap).ToString()), BarGap);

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
        for (var i = 0; i < profile.Supports.Count; i++)
        {
            var x = profile.Supports[i].At;
            sketch.Line(CadLayer.Grid, x, -AboveBeam, x, height + Stub);
            sketch.Line(CadLayer.Grid, x, level, x, level + Letter);
            if (profile.NameOfSupport(i) is { Length: > 0 } name)
            {
                sketch.Circle(CadLayer.Text, new(x, bubbleY), BubbleDiameter);
                sketch.Write([name], x, numberBaseline, Align.Centre);
            }
            if (i > 0)
            {
                sketch.Across(profile.Supports[i - 1].At, x, level - ExtensionLength, level);
            }
        }
    }
}
