using RcReport.Documents.Drawing;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Beams;

/// <summary>
/// Envelopes of shear and torque between the faces of the supports, with design strengths drawn over them. Forces are in
/// N and mm, and a scale is in points to one of those. Sizes are in points, with y downward from the axis. A sign of +1
/// asks for the positive side of an envelope, and −1 for the other.
/// </summary>
internal sealed class ForceFigures(Elevation view, BeamResult result)
{
    /// <summary>The height of both sides of a diagram together.</summary>
    private const double Height = 56;

    /// <summary>A force of no more than this, in N or N·mm, is taken as none.</summary>
    private const double Negligible = 1;

    private static readonly int[] Signs = [1, -1];
    private static readonly Pen DemandPen = new(Colour.Accent, 0.7);
    private static readonly Pen SwayShearPen = new(Colour.Accent, 1.1);
    private static readonly Pen StrengthPen = new(Colour.Ink, 0.7, IsDashed: true);

    private readonly Canvas canvas = view.Canvas;
    private readonly LineDemand line = result.Line!;
    private readonly IReadOnlyList<CapacityView> sites = result.Capacities;

    /// <summary>Positive shear is drawn upward. Near a support the envelope is cut off at the design shear.</summary>
    public Illustration Shears()
    {
        var scale = ScaleFor(Effect.Shear);
        var levels = StrengthLevels(Effect.Shear, -scale);
        DrawEnvelope(Effect.Shear, (site, sign, shear) => -sign * scale * Math.Min(shear, site.DesignShear ?? shear));
        DrawStrengths(levels);
        view.Axis(canvas.Name("Vu", Unit.KN));
        foreach (var (site, demand) in sites.Zip(line.Sites))
        {
            if (site.DesignShear is { } designShear)
            {
                LabelDesignShear(site, demand.Stretch, designShear, scale);
            }
        }

        LabelStrengths(levels, Unit.KN);
        return canvas.Finish();
    }

    /// <summary>Positive torque is drawn upward, in a lower diagram than the others.</summary>
    public Illustration Torques()
    {
        const double HeightShare = 0.6;
        var scale = ScaleFor(Effect.Torque) * HeightShare;
        DrawEnvelope(Effect.Torque, (_, sign, torque) => -sign * scale * torque);
        view.Axis(canvas.Name("Tu", Unit.KNm));
        foreach (var span in view.Spans)
        {
            foreach (var sign in Signs)
            {
                LabelPeakTorque(span, sign, scale);
            }
        }

        return canvas.Finish();
    }

    /// <summary>The greatest force of one sign within a site, and never below zero.</summary>
    private double Demand(Effect effect, CapacityView site, int sign) =>
        Math.Max(0, line.Envelope.Of(effect, site.Span, sign).Greatest(site.From, site.To).Value);

    /// <summary>The design strength to draw; null where the site has no force of that sign.</summary>
    private double? Strength(Effect effect, CapacityView site, int sign) =>
        effect == Effect.Shear && Demand(effect, site, sign) > Negligible ? site.Shear : null;

    /// <summary>The greatest value that is drawn on one side of the axis within a site.</summary>
    private double Reach(Effect effect, CapacityView site, int sign)
    {
        var demand = Demand(effect, site, sign);
        if (Strength(effect, site, sign) is not { } strength)
        {
            return demand;
        }

        return Math.Max(demand, Math.Max(strength, site.DesignShear ?? 0));
    }

    private double ScaleFor(Effect effect)
    {
        const double OneSideHeight = 0.72 * Height;
        var positive = sites.Max(site => Reach(effect, site, 1));
        var negative = sites.Max(site => Reach(effect, site, -1));
        var toFitBothSides = Height / Math.Max(Negligible, positive + negative);
        var toFitOneSide = OneSideHeight / Math.Max(Negligible, Math.Max(positive, negative));
        return Math.Min(toFitBothSides, toFitOneSide);
    }

    /// <summary>Fills both sides of each span's envelope. A site, a sign and a force give a y.</summary>
    private void DrawEnvelope(Effect effect, Func<CapacityView, int, double, double> y)
    {
        foreach (var span in view.Spans)
        {
            foreach (var sign in Signs)
            {
                var bound = line.Envelope.Of(effect, span, sign).PositivePart();
                List<Point> points = [];
                foreach (var site in sites.Where(site => site.Span == span))
                {
                    points.AddRange(view.Trace(bound, span, site.From, site.To, force => y(site, sign, force)));
                }

                canvas.Shape([new(points[0].X, 0), .. points, new(points[^1].X, 0)], DemandPen, Colour.AccentTint);
            }
        }
    }

    /// <summary>Stretches of equal strength, joined across zones and supports.</summary>
    private List<Level> StrengthLevels(Effect effect, double scale)
    {
        List<Level> levels = [];
        foreach (var sign in Signs)
        {
            double? previous = null;
            foreach (var site in sites)
            {
                var strength = Strength(effect, site, sign);
                var right = view.X(site.Span, site.To);
                if (strength is not null && strength == previous)
                {
                    levels[^1] = levels[^1] with { Right = right };
                }
                else if (strength > 0)
                {
                    levels.Add(new(view.X(site.Span, site.From), right, sign * scale * strength.Value, strength.Value));
                }

                previous = strength > 0 ? strength : null;
            }
        }

        return levels;
    }

    private void DrawStrengths(List<Level> levels)
    {
        const double HalfThickness = 0.3;
        foreach (var level in levels)
        {
            canvas.Line(level.Left, level.Y, level.Right, level.Y, StrengthPen);
            canvas.Reserve(level.Left, level.Y - HalfThickness, level.Right, level.Y + HalfThickness);
        }
    }

    private void LabelStrengths(List<Level> levels, Unit unit)
    {
        foreach (var level in levels)
        {
            LabelStrength(level, unit);
        }
    }

    /// <summary>Outside its line: at the middle, or else at either end, or else further out.</summary>
    private void LabelStrength(Level level, Unit unit)
    {
        const double Overhang = 2;
        const double Nudge = 4;
        var text = canvas.Number(level.Strength, unit);
        var outward = Math.Sign(level.Y);
        var y = level.Y + outward;
        var middle = (level.Left + level.Right) / 2;
        var outside = level.Y < 0 ? Anchor.Above : Anchor.Below;
        (double X, Anchor Anchor)[] places =
        [
            (middle, outside),
            (level.Right + Overhang, new(1, outside.Y)),
            (level.Left - Overhang, new(0, outside.Y)),
        ];
        foreach (var (x, anchor) in places)
        {
            var isPlaced = canvas.Label(text, x, y, anchor, Colour.Quiet);
            if (isPlaced)
            {
                return;
            }
        }

        canvas.Label(text, middle, y, outside, Colour.Quiet, nudge: new(0, Nudge * outward));
    }

    private void LabelDesignShear(CapacityView site, Stretch stretch, double designShear, double scale)
    {
        // As anchors, these start a label just after its x, and end it just before.
        const double JustAfter = -0.1;
        const double JustBefore = 1.1;
        var sign = Demand(Effect.Shear, site, 1) >= Demand(Effect.Shear, site, -1) ? 1 : -1;
        var left = view.X(site.Span, site.From);
        var right = view.X(site.Span, site.To);
        var y = -sign * scale * designShear;
        var value = canvas.Number(designShear, Unit.KN);
        if (designShear > Demand(Effect.Shear, site, sign) + Negligible)
        {
            // The shear from sway lies outside the envelope of the loads.
            canvas.Line(left, y, right, y, SwayShearPen);
            LabelDemand(Text.Symbol("Ve") + " = " + value, (left + right) / 2, y, Anchor.Centre.X, mayBeInside: false);
        }
        else if (stretch == Stretch.Left)
        {
            LabelDemand(value, left, y, JustAfter, mayBeInside: true);
        }
        else if (stretch == Stretch.Right)
        {
            LabelDemand(value, right, y, JustBefore, mayBeInside: true);
        }
    }

    private void LabelPeakTorque(int span, int sign, double scale)
    {
        const double Gap = 1;
        var envelope = line.Envelope.Of(Effect.Torque, span, sign);
        var peak = envelope.Greatest(view.Profile.Spans[span].LeftFace, view.Profile.Spans[span].RightFace);
        if (peak.Value > Negligible)
        {
            var text = canvas.Number(peak.Value, Unit.KNm).With(Emphasis.Bold);
            var y = -sign * ((scale * peak.Value) + Gap);
            canvas.Label(text, view.X(span, peak.X), y, sign > 0 ? Anchor.Above : Anchor.Below, Colour.Accent);
        }
    }

    /// <summary>Inside the envelope where there is room, since the strength's label stands outside.</summary>
    private void LabelDemand(Text value, double x, double y, double anchorX, bool mayBeInside)
    {
        const double RoomForLabel = 12;
        const double Gap = 2;
        const double Nudge = 4;
        var text = value.With(Emphasis.Bold);
        var outward = y < 0 ? -1 : 1;
        var above = Anchor.Above with { X = anchorX };
        var below = Anchor.Below with { X = anchorX };
        if (mayBeInside && Math.Abs(y) > RoomForLabel)
        {
            var isPlaced = canvas.Label(text, x, y - (outward * Gap), y < 0 ? below : above, Colour.Accent);
            if (isPlaced)
            {
                return;
            }
        }

        canvas.Label(
            text,
            x,
            y + (outward * Gap),
            y < 0 ? above : below,
            Colour.Accent,
            nudge: new(0, outward * Nudge)
        );
    }

    /// <summary>A design strength, and the level line that shows it.</summary>
    private sealed record Level(double Left, double Right, double Y, double Strength);
}
