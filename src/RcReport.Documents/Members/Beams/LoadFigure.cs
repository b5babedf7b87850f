using RcReport.Documents.Drawing;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>The beam on its supports, under a band of loads for each load case.</summary>
internal sealed class LoadFigure(Elevation view)
{
    private const double Band = 13;
    private const double LabelRoom = 10;

    private static readonly Pen Ink = new(Colour.Accent, 0.45);

    private readonly Canvas canvas = view.Canvas;
    private readonly LoadSteps loads = view.Result.Line!.Analysis.Loads;

    /// <summary>False where the totals are for a student to work out.</summary>
    public bool HasValues { get; init; } = true;

    public Illustration Draw()
    {
        var beneath = view.Beam(Colour.Concrete);
        view.Dimensions(beneath + 8);
        foreach (var settlement in loads.Settlements)
        {
            canvas.Label(
                canvas.Value("delta", settlement.Drop.Value, Unit.Mm),
                view.X(settlement.Support, 0) + 10,
                beneath - 4,
                Anchor.RightOf,
                Colour.Accent,
                new(-25, 0)
            );
        }

        var floor = view.Line.Supports.Any(support => support.Kind == SupportKind.Fixed) ? -8.0 : -2.0;
        foreach (var ofCase in loads.Loads.GroupBy(load => load.Case).OrderBy(one => one.Key))
        {
            canvas.Label(
                ((Text)ofCase.Key.ToString()).With(Emphasis.Bold),
                view.X(0) - 22,
                floor - (Band / 2),
                Anchor.LeftOf,
                Colour.Accent
            );
            var spread = DrawSpread(ofCase.OfType<SpreadLoad>().Where(load => !load.IsTorque).ToList(), floor);
            floor = DrawSingle([.. ofCase.Where(load => load is not SpreadLoad || load.IsTorque)], floor, spread) - 3;
        }

        return canvas.Finish();
    }

    /// <summary>Draws the sum of the line loads, and returns the y above its labels.</summary>
    private double DrawSpread(List<SpreadLoad> spread, double floor)
    {
        var totals = spread
            .GroupBy(load => load.Span)
            .Select(span =>
                (
                    Span: span.Key,
                    Total: span.Select(load =>
                            load.FreeMoment(view.Line.Spans[span.Key].Value).Derivative().Derivative().Times(-1)
                        )
                        .Aggregate((sum, load) => sum.Plus(load))
                )
            )
            .ToList();
        Peak Largest(Diagram total, double from, double to) =>
            total.Greatest(from, to) is var down
            && total.Times(-1).Greatest(from, to) is var up
            && up.Value > down.Value
                ? up with
                {
                    Value = -up.Value,
                }
                : down;
        var most = totals.Select(one => Math.Abs(Largest(one.Total, 0, one.Total.Length).Value)).DefaultIfEmpty().Max();
        if (most < 1e-9)
        {
            return floor;
        }

        double Y(double intensity) => floor - (Band * Math.Abs(intensity) / most);
        foreach (var (span, total) in totals)
        {
            canvas.Shape(
                [
                    new(view.X(span, 0), floor),
                    .. view.Trace(total, span, 0, total.Length, Y),
                    new(view.X(span, total.Length), floor),
                ],
                Ink,
                Colour.AccentTint
            );
            var arrows = 1 + (int)(view.Scale * total.Length / 16);
            foreach (
                var x in Enumerable
                    .Range(0, arrows)
                    .Select(i => (i + 0.5) * total.Length / arrows)
                    .Where(x => floor - Y(total.At(x)) > 4)
            )
            {
                canvas.Arrow(
                    view.X(span, x),
                    total.At(x) > 0 ? Y(total.At(x)) : floor,
                    view.X(span, x),
                    total.At(x) > 0 ? floor : Y(total.At(x)),
                    Ink,
                    2.8
                );
            }

            // Each different intensity is labelled once: level stretches at their middle, the rest at their corners.
            var pieces = total.Breaks.Zip(total.Breaks.Skip(1), (from, to) =>
                (From: from, To: to, Start: total.At(from), End: total.At(to, fromLeft: true))
            );
            var values = pieces.SelectMany(piece =>
                Math.Abs(piece.Start - piece.End) < 1e-6
                    ? [(Rank: 0, X: (piece.From + piece.To) / 2, Value: piece.Start)]
                    : new[] { (Rank: 1, X: piece.From, Value: piece.Start), (Rank: 1, X: piece.To, Value: piece.End) }
            );
            foreach (
                var (_, x, value) in values
                    .OrderBy(one => one.Rank)
                    .Where(one => HasValues && Math.Abs(one.Value) > 1e-6)
                    .DistinctBy(one => Math.Round(one.Value, 4))
            )
            {
                var text = canvas.Words.Of(new Amount(value, Unit.KNPerM));
                var isCrowded = loads
                    .On(span)
                    .OfType<ConcentratedLoad>()
                    .Any(load =>
                        load.Case == spread[0].Case
                        && Math.Abs(view.Scale * (load.At.Value - x)) < (canvas.WidthOf(text) / 2) + 3
                    );
                canvas.Label(
                    text,
                    view.X(span, x) - (isCrowded ? canvas.WidthOf(text) + 4 : 0),
                    floor - Band,
                    Anchor.Above
                );
            }
        }

        return floor - Band - LabelRoom;
    }

    /// <summary>Draws forces, couples and torques down to <paramref name="floor"/>, with their labels clear of <paramref name="above"/>.</summary>
    private double DrawSingle(List<SpanLoad> single, double floor, double above)
    {
        var (top, pen) = (Math.Min(above, floor - 16), new Pen(Colour.Accent, 1));
        var highest = single.Count == 0 ? above : top - LabelRoom;
        foreach (var load in single)
        {
            var x = view.X(
                load.Span,
                load switch
                {
                    ConcentratedLoad point => point.At.Value,
                    Couple couple => couple.At.Value,
                    _ => view.Line.Spans[load.Span].Value / 2,
                }
            );
            var value = load.Magnitude.Value;
            if (load is Couple)
            {
                canvas.Arc(x, floor - 5, 8, value > 0 ? -20 : 200, value > 0 ? 200 : -20, pen);
            }
            else if (load is ConcentratedLoad)
            {
                canvas.Arrow(
                    x,
                    value >= 0 ? top : floor,
                    x,
                    value >= 0 ? floor : top,
                    load.IsTorque ? pen with { IsDashed = true } : pen,
                    5
                );
            }

            var text = load.IsTorque
                ? canvas.Value(load is SpreadLoad ? "mt" : "T", value, load.Magnitude.Unit)
                : canvas.Words.Of(new Amount(value, load.Magnitude.Unit));
            if (!canvas.Label(text, x, top, Anchor.Above) && canvas.Label(text, x, top - LabelRoom, Anchor.Above))
            {
                highest = top - (2 * LabelRoom);
            }
        }

        return highest;
    }
}
