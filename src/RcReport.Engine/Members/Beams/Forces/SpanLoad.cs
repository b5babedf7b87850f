using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>A load on one span, downward positive, with positions from the span's left end.</summary>
internal abstract record SpanLoad
{
    public LoadCase Case { get; init; }

    public int Span { get; init; }

    /// <summary>It twists the beam. A torque's diagram is found as a force's shear is.</summary>
    public bool IsTorque { get; init; }

    /// <summary>The step that names the load in tables and figures.</summary>
    public required Step Magnitude { get; init; }

    /// <summary>Minus the moment, about each section, of the part of the load that lies to its left.</summary>
    public abstract Diagram FreeMoment(double length);

    /// <summary>The force of the part that lies to one side of <paramref name="x"/>, and its moment about x, hogging positive.</summary>
    /// <param name="x">The section.</param>
    /// <param name="toLeft">Which side is meant.</param>
    /// <param name="includesX">A load exactly at the section counts.</param>
    public abstract (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX);

    /// <summary>The same load seen from behind, with positions from the other end.</summary>
    public abstract SpanLoad Mirrored(Expr length);

    protected static Expr Distance(Expr from, Expr to) =>
        Math.Abs(to.Value - from.Value) < Diagram.Coincident ? 0 : to - from;

    /// <summary>The distance from the section to a point on the side meant; null if the point is on the other.</summary>
    protected static Expr? Arm(Expr point, Expr x, bool toLeft, bool includesX) =>
        (toLeft ? Distance(point, x) : Distance(x, point)) is var arm && (arm.Value > 0 || (arm.IsZero && includesX))
            ? arm
            : null;
}

/// <summary>A line load that runs straight from one intensity to another.</summary>
internal sealed record SpreadLoad(Expr From, Expr To, Expr Start, Expr End) : SpanLoad
{
    public bool IsUniform => Start == End;

    public bool Covers(double length) =>
        IsUniform && From.Value < Diagram.Coincident && To.Value > length - Diagram.Coincident;

    public override Diagram FreeMoment(double length)
    {
        var slope = (End.Value - Start.Value) / (To.Value - From.Value);
        Diagram Onward(double from, double intensity)
        {
            var s = new Polynomial(-from, 1);
            return Diagram.From(
                from,
                length,
                s * s * (IsUniform ? new Polynomial(-intensity / 2) : new Polynomial(-intensity / 2) + (-slope / 6 * s))
            );
        }

        return Onward(From.Value, Start.Value).Plus(Onward(To.Value, End.Value), -1);
    }

    public override (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX)
    {
        var (near, far, atNear, atFar) = toLeft ? (To, From, End, Start) : (From, To, Start, End);
        if (Arm(far, x, toLeft, includesX: false) is not { } reach)
        {
            return (0, 0);
        }

        var gap = Arm(near, x, toLeft, includesX: true);
        var length = gap is null ? reach : Distance(From, To);
        if (IsUniform)
        {
            return (
                Start * length,
                gap is null or { IsZero: true } ? Start * Sq(length) / 2 : Start * length * (gap + (length / 2))
            );
        }

        atNear = gap is null ? Start + ((End - Start) * Distance(From, x) / Distance(From, To)) : atNear;
        var force = (atNear + atFar) * length / 2;
        var own = (atNear + (atFar.IsZero ? 0 : 2 * atFar)) * Sq(length) / 6;
        return (force, gap is null or { IsZero: true } ? own : own + (force * gap));
    }

    public override SpanLoad Mirrored(Expr length) =>
        this with
        {
            From = Distance(To, length),
            To = Distance(From, length),
            Start = End,
            End = Start,
        };
}

internal sealed record ConcentratedLoad(Expr At) : SpanLoad
{
    public override Diagram FreeMoment(double length) =>
        Diagram.From(At.Value, length, new(Magnitude.Value * At.Value, -Magnitude.Value));

    public override (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX) =>
        Arm(At, x, toLeft, includesX) is { } arm ? (Magnitude, arm.IsZero ? 0 : Magnitude * arm) : (0, 0);

    public override SpanLoad Mirrored(Expr length) => this with { At = Distance(At, length) };
}

/// <summary>An applied moment, anticlockwise positive.</summary>
internal sealed record Couple(Expr At, Expr Moment) : SpanLoad
{
    public override Diagram FreeMoment(double length) => Diagram.From(At.Value, length, new(-Moment.Value));

    public override (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX) =>
        (
            0,
            Arm(At, x, toLeft, includesX) is null ? 0
            : toLeft ? Moment
            : -Moment
        );

    public override SpanLoad Mirrored(Expr length) => this with { At = Distance(At, length), Moment = -Moment };
}
