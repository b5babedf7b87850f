using RcReport.Documents.Drawing;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// The beam on its supports, under a band of loads for each load case. Sizes are in points, with y downward from the
/// top of the beam; a band's floor is the y that its loads stand on. Loads are positive downward.
/// </summary>
internal sealed class LoadFigure(Elevation view, LoadSteps loads)
{
    /// <summary>The height at which a case's greatest line load is drawn.</summary>
    private const double Band = 13;
    private const double LabelRoom = 10;
    private const double GapBetweenCases = 3;

    /// <summary>Line loads that differ by less than this, in N/mm, are labelled as equal.</summary>
    private const double SameIntensity = 1e-6;

    private static readonly Pen LineLoadPen = new(Colour.Accent, 0.45);
    private static readonly Pen SingleLoadPen = new(Colour.Accent, 1);

    private readonly Canvas canvas = view.Canvas;

    /// <summary>False where the totals are for a student to work out.</summary>
    public bool HasValues { get; init; } = true;

    public Illustration Draw()
    {
        const double DimensionsDrop = 8;
        var beneath = view.Beam(Colour.Concrete, view.Profile.Ends());
        view.Dimensions(beneath + DimensionsDrop);
        LabelSettlements(beneath);

        // A fixed support stands above the beam, and the first band clears it.
        var floor = view.Profile.Supports.Any(support => support.Kind == SupportKind.Fixed) ? -8.0 : -2.0;
        foreach (var ofCase in loads.Loads.GroupBy(load => load.Case).OrderBy(one => one.Key))
        {
            floor = DrawCase(ofCase.Key, [.. ofCase], floor) - GapBetweenCases;
        }

        return canvas.Finish();
    }

    private static bool IsLineLoad(SpanLoad load) => load is SpreadLoad && !load.IsTorque;

    /// <summary>The greatest size of a line load, up or down, N/mm.</summary>
    private static double GreatestSize(Diagram total)
    {
        var downward = total.Greatest(0, total.Length).Value;
        var upward = total.Times(-1).Greatest(0, total.Length).Value;
        return Math.Abs(Math.Max(downward, upward));
    }

    /// <summary>
    /// Each different intensity, once: level stretches at their middle, and then the rest at their corners.
    /// </summary>
    private static IEnumerable<Intensity> IntensitiesToLabel(Diagram total)
    {
        List<Intensity> level = [];
        List<Intensity> corners = [];
        foreach (var (from, to) in total.Breaks.Zip(total.Breaks.Skip(1)))
        {
            var start = total.At(from);
            var end = total.At(to, fromLeft: true);
            if (Math.Abs(start - end) < SameIntensity)
            {
                level.Add(new((from + to) / 2, start));
            }
            else
            {
                corners.Add(new(from, start));
                corners.Add(new(to, end));
            }
        }

        var loaded = level.Concat(corners).Where(one => Math.Abs(one.Value) > SameIntensity);
        return loaded.DistinctBy(one => Math.Round(one.Value, digits: 4));
    }

    private void LabelSettlements(double beneath)
    {
        const double Offset = 10;
        const double Rise = 4;
        foreach (var settlement in loads.Settlements)
        {
            var text = canvas.Value("delta", settlement.Drop.Value, Unit.Mm);
            var x = view.X(settlement.Support, 0) + Offset;
            canvas.Label(text, x, beneath - Rise, Anchor.RightOf, Colour.Accent, nudge: new(-25, 0));
        }
    }

    /// <summary>Draws the band of one load case, and returns the y above it.</summary>
    private double DrawCase(LoadCase loadCase, List<SpanLoad> ofCase, double floor)
    {
        const double NameGap = 22;
        var name = ((Text)loadCase.ToString()).With(Emphasis.Bold);
        canvas.Label(name, view.X(0) - NameGap, floor - (Band / 2), Anchor.LeftOf, Colour.Accent);
        var aboveLineLoads = DrawLineLoads(loadCase, ofCase.FindAll(IsLineLoad), floor);
        return DrawSingleLoads(ofCase.FindAll(load => !IsLineLoad(load)), floor, aboveLineLoads);
    }

    /// <summary>Draws the sum of the line loads on each span, and returns the y above its labels.</summary>
    private double DrawLineLoads(LoadCase loadCase, List<SpanLoad> lineLoads, double floor)
    {
        const double NoLoad = 1e-9;
        var totals = lineLoads.GroupBy(load => load.Span).Select(span => (Span: span.Key, Total: Sum(span))).ToList();
        var greatest = totals.Select(one => GreatestSize(one.Total)).DefaultIfEmpty().Max();
        if (greatest < NoLoad)
        {
            return floor;
        }

        foreach (var (span, total) in totals)
        {
            DrawLineLoad(span, total, greatest, floor);
            if (HasValues)
            {
                LabelLineLoad(loadCase, span, total, floor);
            }
        }

        return floor - Band - LabelRoom;
    }

    /// <summary>The intensity of some line loads on one span, N/mm. Each is −d²M/dx² of its free moment.</summary>
    private Diagram Sum(IEnumerable<SpanLoad> lineLoads)
    {
        Diagram IntensityOf(SpanLoad load) =>
            load.FreeMoment(view.Profile.Spans[load.Span].Length).Derivative().Derivative().Times(-1);
        return lineLoads.Select(IntensityOf).Aggregate((sum, load) => sum.Plus(load));
    }

    /// <summary>A line load stands on the floor whatever its sign, which its arrows show.</summary>
    private void DrawLineLoad(int span, Diagram total, double greatest, double floor)
    {
        const double ArrowPitch = 16;
        const double ShortestArrow = 4;
        double Y(double intensity) => floor - (Band * Math.Abs(intensity) / greatest);
        var start = new Point(view.X(span, 0), floor);
        var end = new Point(view.X(span, total.Length), floor);
        canvas.Shape([start, .. view.Trace(total, span, 0, total.Length, Y), end], LineLoadPen, Colour.AccentTint);

        var arrows = 1 + (int)(view.Scale * total.Length / ArrowPitch);
        for (var i = 0; i < arrows; i++)
        {
            var position = (i + 0.5) * total.Length / arrows;
            var intensity = total.At(position);
            var top = Y(intensity);
            if (floor - top > ShortestArrow)
            {
                DrawArrow(view.X(span, position), top, floor, isDownward: intensity > 0, LineLoadPen, head: 2.8);
            }
        }
    }

    /// <summary>A label moves to the left where a concentrated load's arrow would pass through it.</summary>
    private void LabelLineLoad(LoadCase loadCase, int span, Diagram total, double floor)
    {
        const double ArrowClearance = 3;
        const double GapWhenMoved = 4;
        var concentrated = loads.On(span).OfType<ConcentratedLoad>().Where(load => load.Case == loadCase).ToList();
        foreach (var (position, value) in IntensitiesToLabel(total))
        {
            var text = canvas.Words.Of(new Amount(value, Unit.KNPerM));
            var width = canvas.WidthOf(text);
            var reach = (width / 2) + ArrowClearance;
            var isCrowded = concentrated.Exists(load => Math.Abs(view.Scale * (load.At.Value - position)) < reach);
            var shift = isCrowded ? width + GapWhenMoved : 0;
            canvas.Label(text, view.X(span, position) - shift, floor - Band, Anchor.Above);
        }
    }

    /// <summary>
    /// Draws forces, couples and torques down to <paramref name="floor"/>, with their labels clear of
    /// <paramref name="above"/>, and returns the y above those labels.
    /// </summary>
    private double DrawSingleLoads(List<SpanLoad> singleLoads, double floor, double above)
    {
        const double ShortestArrow = 16;
        if (singleLoads.Count == 0)
        {
            return above;
        }

        var top = Math.Min(above, floor - ShortestArrow);
        var usesSecondRow = false;
        foreach (var load in singleLoads)
        {
            var x = view.X(load.Span, PositionOf(load));
            DrawSingleLoad(load, x, top, floor);

            var text = LabelOf(load);
            var isInFirstRow = canvas.Label(text, x, top, Anchor.Above);
            if (!isInFirstRow)
            {
                usesSecondRow |= canvas.Label(text, x, top - LabelRoom, Anchor.Above);
            }
        }

        return top - (usesSecondRow ? 2 * LabelRoom : LabelRoom);
    }

    /// <summary>Where a load is shown, in mm along its span. A spread torque is named at midspan.</summary>
    private double PositionOf(SpanLoad load) =>
        load switch
        {
            ConcentratedLoad point => point.At.Value,
            Couple couple => couple.At.Value,
            _ => view.Profile.Spans[load.Span].Length / 2,
        };

    private Text LabelOf(SpanLoad load)
    {
        var magnitude = load.Magnitude;
        if (!load.IsTorque)
        {
            return canvas.Words.Of(new Amount(magnitude.Value, magnitude.Unit));
        }

        return canvas.Value(load is SpreadLoad ? "mt" : "T", magnitude.Value, magnitude.Unit);
    }

    /// <summary>
    /// A couple is an arc, anticlockwise where positive; a force is an arrow, and a torque a dashed one.
    /// </summary>
    private void DrawSingleLoad(SpanLoad load, double x, double top, double floor)
    {
        const double ArcRise = 5;
        const double ArcRadius = 8;
        const double RightDegrees = -20;
        const double LeftDegrees = 200;
        var value = load.Magnitude.Value;
        if (load is Couple)
        {
            var from = value > 0 ? RightDegrees : LeftDegrees;
            var to = value > 0 ? LeftDegrees : RightDegrees;
            canvas.Arc(x, floor - ArcRise, ArcRadius, from, to, SingleLoadPen);
        }
        else if (load is ConcentratedLoad)
        {
            var pen = load.IsTorque ? SingleLoadPen.Dashed : SingleLoadPen;
            DrawArrow(x, top, floor, isDownward: value >= 0, pen, head: 5);
        }
    }

    private void DrawArrow(double x, double top, double bottom, bool isDownward, Pen pen, double head) =>
        canvas.Arrow(x, isDownward ? top : bottom, x, isDownward ? bottom : top, pen, head);

    /// <summary>A line load in N/mm, at a position in mm along its span.</summary>
    private readonly record struct Intensity(double Position, double Value);
}
