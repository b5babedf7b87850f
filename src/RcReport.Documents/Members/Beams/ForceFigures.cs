using RcReport.Documents.Drawing;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Documents.Members.Beams;

/// <summary>Envelopes of factored forces between the faces of the supports, with design strengths drawn over them.</summary>
internal sealed class ForceFigures(Elevation view)
{
    private const double Height = 56;

    private static readonly Pen Demand = new(Colour.Accent, 0.7);
    private static readonly Pen Strength = new(Colour.Ink, 0.7, IsDashed: true);

    private readonly Canvas canvas = view.Canvas;
    private readonly LineDemand line = view.Result.Line!;
    private readonly IReadOnlyList<CapacityView> sites = view.Result.Capacities;

    /// <summary>Drawn on the side in tension.</summary>
    public Illustration Moments()
    {
        double? Capacity(CapacityView site, int sign) =>
            Peak(Effect.Moment, site, sign) > 1 ? (sign > 0 ? site.Sagging : site.Hogging) : null;
        var scale = ScaleFor(Effect.Moment, Capacity);
        Fill(Effect.Moment, (_, sign, value) => sign * scale * value);
        DrawStrengths(Capacity, scale);
        view.Axis(canvas.Name("Mu", Unit.KNm));
        foreach (var zone in line.Zones)
        {
            var sign = line.MainFace(zone).Sign();
            var (span, peak) = line
                .Sites.Where(site => sign > 0 ? site.Span == zone : site.Zone == zone)
                .Select(site =>
                    (
                        site.Span.Index,
                        line.Envelope.Of(Effect.Moment, site.Span.Index, sign).Greatest(site.From, site.To)
                    )
                )
                .MaxBy(one => one.Item2.Value);
            if (peak.Value > 1)
            {
                canvas.Dot(view.X(span, peak.X), sign * scale * peak.Value, 1.3, Colour.Accent);

                // A hogging peak is too sharp to hold its label, which stands over the support instead.
                var isAtFace = sign < 0 && Math.Abs(view.X(span, peak.X) - view.X(zone.Index, 0)) < 20;
                LabelDemand(
                    canvas.Number(peak.Value, Unit.KNm),
                    isAtFace ? view.X(zone.Index, 0) : view.X(span, peak.X),
                    sign * scale * peak.Value,
                    0.5,
                    mayBeInside: sign > 0
                );
            }
        }

        LabelStrengths(Capacity, scale, Unit.KNm);
        return canvas.Finish();
    }

    /// <summary>Near a support the envelope is cut off at the design shear.</summary>
    public Illustration Shears()
    {
        double? Capacity(CapacityView site, int sign) => Peak(Effect.Shear, site, sign) > 1 ? site.Shear : null;
        var scale = ScaleFor(Effect.Shear, Capacity);
        Fill(Effect.Shear, (site, sign, value) => -sign * scale * Math.Min(value, site.DesignShear ?? value));
        DrawStrengths(Capacity, -scale);
        view.Axis(canvas.Name("Vu", Unit.KN));
        foreach (var (site, where) in sites.Zip(line.Sites).Where(one => one.First.DesignShear is not null))
        {
            var sign = Peak(Effect.Shear, site, 1) >= Peak(Effect.Shear, site, -1) ? 1 : -1;
            var (from, to, y) = (
                view.X(site.Span, site.From),
                view.X(site.Span, site.To),
                -sign * scale * site.DesignShear!.Value
            );
            var value = canvas.Number(site.DesignShear.Value, Unit.KN);
            if (site.DesignShear > Peak(Effect.Shear, site, sign) + 1)
            {
                // The shear from sway lies outside the envelope of the loads.
                canvas.Line(from, y, to, y, Demand with { Width = 1.1 });
                LabelDemand(Text.Symbol("Ve") + " = " + value, (from + to) / 2, y, 0.5, mayBeInside: false);
            }
            else if (where.Stretch != Stretch.Middle)
            {
                LabelDemand(
                    value,
                    where.Stretch == Stretch.Left ? from : to,
                    y,
                    where.Stretch == Stretch.Left ? -0.1 : 1.1
                );
            }
        }

        LabelStrengths(Capacity, -scale, Unit.KN);
        return canvas.Finish();
    }

    public Illustration Torques()
    {
        var scale = ScaleFor(Effect.Torque, (_, _) => null) * 0.6;
        Fill(Effect.Torque, (_, sign, value) => -sign * scale * value);
        view.Axis(canvas.Name("Tu", Unit.KNm));
        foreach (var (span, sign) in view.Spans.SelectMany(span => new[] { (span, 1), (span, -1) }))
        {
            if (
                line
                    .Envelope.Of(Effect.Torque, span, sign)
                    .Greatest(view.Line.LeftFace(span), view.Line.RightFace(span)) is
                { Value: > 1 } peak
            )
            {
                canvas.Label(
                    canvas.Number(peak.Value, Unit.KNm).With(Emphasis.Bold),
                    view.X(span, peak.X),
                    -sign * ((scale * peak.Value) + 1),
                    sign > 0 ? Anchor.Above : Anchor.Below,
                    Colour.Accent
                );
            }
        }

        return canvas.Finish();
    }

    /// <summary>Each span under the live load that is worst for it, so the curves need not join smoothly.</summary>
    public Illustration Deflections()
    {
        var shapes = view.Result.Deflections;
        var scale =
            18
            / Math.Max(
                1e-6,
                shapes
                    .SelectMany(one => new[] { one.Total, one.Dead })
                    .Max(shape =>
                        Math.Max(shape.Greatest(0, shape.Length).Value, shape.Times(-1).Greatest(0, shape.Length).Value)
                    )
            );
        view.Axis(canvas.Name("Delta", Unit.Mm));
        foreach (var shape in shapes)
        {
            canvas.Shape(
                view.Trace(shape.Dead, shape.Span, 0, shape.Dead.Length, value => scale * value),
                Pen.Thin with
                {
                    IsDashed = true,
                }
            );
            canvas.Shape(
                view.Trace(shape.Total, shape.Span, 0, shape.Total.Length, value => scale * value),
                Demand with
                {
                    Width = 1,
                }
            );
            var (x, y) = (view.X(shape.Span, shape.X), scale * shape.Immediate);
            canvas.Dot(x, y, 1.3, Colour.Accent);
            canvas.Label(
                canvas.Number(Math.Abs(shape.Immediate), Unit.Mm).With(Emphasis.Bold),
                x,
                y + (y < 0 ? -2 : 2),
                y < 0 ? Anchor.Above : Anchor.Below,
                Colour.Accent,
                new(0, y < 0 ? -4 : 4)
            );
        }

        return canvas.Finish();
    }

    private double Peak(Effect effect, CapacityView site, int sign) =>
        Math.Max(0, line.Envelope.Of(effect, site.Span, sign).Greatest(site.From, site.To).Value);

    private double ScaleFor(Effect effect, Func<CapacityView, int, double?> capacity)
    {
        double Reach(int sign) =>
            sites.Max(site =>
                Math.Max(
                    Peak(effect, site, sign),
                    Math.Max(
                        capacity(site, sign) ?? 0,
                        effect == Effect.Shear && capacity(site, sign) is not null ? site.DesignShear ?? 0 : 0
                    )
                )
            );
        return Math.Min(
            Height / Math.Max(1, Reach(1) + Reach(-1)),
            0.72 * Height / Math.Max(1, Math.Max(Reach(1), Reach(-1)))
        );
    }

    private void Fill(Effect effect, Func<CapacityView, int, double, double> y)
    {
        foreach (var (span, sign) in view.Spans.SelectMany(span => new[] { (span, 1), (span, -1) }))
        {
            var bound = line.Envelope.Of(effect, span, sign).PositivePart();
            var points = sites
                .Where(site => site.Span == span)
                .SelectMany(site => view.Trace(bound, span, site.From, site.To, value => y(site, sign, value)))
                .ToList();
            canvas.Shape([points[0] with { Y = 0 }, .. points, points[^1] with { Y = 0 }], Demand, Colour.AccentTint);
        }
    }

    private void DrawStrengths(Func<CapacityView, int, double?> capacity, double scale)
    {
        foreach (var (from, to, value, sign) in Levels(capacity))
        {
            canvas.Line(from, sign * scale * value, to, sign * scale * value, Strength);
            canvas.Reserve(from, (sign * scale * value) - 0.3, to, (sign * scale * value) + 0.3);
        }
    }

    private void LabelStrengths(Func<CapacityView, int, double?> capacity, double scale, Unit unit)
    {
        foreach (var (from, to, value, sign) in Levels(capacity))
        {
            var y = sign * scale * value;
            var (text, anchor) = (canvas.Number(value, unit), y < 0 ? Anchor.Above : Anchor.Below);
            _ =
                canvas.Label(text, (from + to) / 2, y + Math.Sign(y), anchor, Colour.Quiet)
                || canvas.Label(text, to + 2, y + Math.Sign(y), anchor with { X = 1 }, Colour.Quiet)
                || canvas.Label(text, from - 2, y + Math.Sign(y), anchor with { X = 0 }, Colour.Quiet)
                || canvas.Label(
                    text,
                    (from + to) / 2,
                    y + Math.Sign(y),
                    anchor,
                    Colour.Quiet,
                    new(0, 4 * Math.Sign(y))
                );
        }
    }

    /// <summary>Inside the envelope where there is room, since the strength's label stands outside.</summary>
    private void LabelDemand(Text value, double x, double y, double share, bool mayBeInside = true)
    {
        var (text, isUp) = (value.With(Emphasis.Bold), y < 0);
        _ =
            (
                mayBeInside
                && Math.Abs(y) > 12
                && canvas.Label(text, x, y + (isUp ? 2 : -2), new(share, isUp ? 0 : 1), Colour.Accent)
            )
            || canvas.Label(
                text,
                x,
                y + (isUp ? -2 : 2),
                new(share, isUp ? 1 : 0),
                Colour.Accent,
                new(0, isUp ? -4 : 4)
            );
    }

    /// <summary>Stretches of equal strength, joined across zones and supports.</summary>
    private List<(double From, double To, double Value, int Sign)> Levels(Func<CapacityView, int, double?> capacity)
    {
        List<(double From, double To, double Value, int Sign)> levels = [];
        foreach (var sign in new[] { 1, -1 })
        {
            double? previous = null;
            foreach (var site in sites)
            {
                var value = capacity(site, sign);
                if (value is not null && value == previous)
                {
                    levels[^1] = levels[^1] with { To = view.X(site.Span, site.To) };
                }
                else if (value > 0)
                {
                    levels.Add((view.X(site.Span, site.From), view.X(site.Span, site.To), value.Value, sign));
                }

                previous = value > 0 ? value : null;
            }
        }

        return levels;
    }
}
