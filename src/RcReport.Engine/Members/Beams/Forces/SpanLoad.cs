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

    /// <summary>
    /// The force of the part that lies to one side of a section, and its moment about it, hogging positive.
    /// </summary>
    /// <param name="x">The section.</param>
    /// <param name="toLeft">Which side is meant.</param>
    /// <param name="includesX">A load exactly at the section counts.</param>
    public abstract (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX);

    /// <summary>The same load seen from behind, with positions from the other end.</summary>
    public abstract SpanLoad Mirrored(Expr length);

    /// <summary>The distance from one position to another; a bare zero where they coincide.</summary>
    protected static Expr Distance(Expr from, Expr to) =>
        Math.Abs(to.Value - from.Value) < Diagram.Coincident ? 0 : to - from;

    /// <summary>
    /// The distance from the section to a point on the side meant; null if the point is on the other.
    /// </summary>
    protected static Expr? Arm(Expr point, Expr x, bool toLeft, bool includesX)
    {
        var arm = toLeft ? Distance(point, x) : Distance(x, point);
        var isOnThatSide = arm.Value > 0 || (arm.IsZero && includesX);
        return isOnThatSide ? arm : null;
    }
}

/// <summary>A line load that runs straight from one intensity to another.</summary>
/// <param name="From">Where it starts.</param>
/// <param name="To">Where it stops.</param>
/// <param name="Start">Its intensity where it starts.</param>
/// <param name="End">Its intensity where it stops.</param>
internal sealed record SpreadLoad(Expr From, Expr To, Expr Start, Expr End) : SpanLoad
{
    public bool IsUniform => Start == End;

    /// <summary>It is uniform over the whole of a span of this length.</summary>
    public bool Covers(double length) =>
        IsUniform && From.Value < Diagram.Coincident && To.Value > length - Diagram.Coincident;

    public override Diagram FreeMoment(double length)
    {
        // The load is one that runs on from its start for ever, less one that runs on from its end.
        var fromStart = FreeMomentOnward(From.Value, Start.Value, length);
        var fromEnd = FreeMomentOnward(To.Value, End.Value, length);
        return fromStart.Plus(fromEnd, -1);
    }

    public override (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX)
    {
        var toFarEnd = Arm(toLeft ? From : To, x, toLeft, includesX: false);
        if (toFarEnd is null)
        {
            return (0, 0);
        }

        // The gap between the section and the load is null where the section cuts through the load.
        var gap = Arm(toLeft ? To : From, x, toLeft, includesX: true);
        var length = gap is null ? toFarEnd : Distance(From, To);
        var leverGap = gap is { IsZero: false } ? gap : null;
        if (IsUniform)
        {
            return OfRectangle(Start, length, leverGap);
        }

        var atNearEnd = toLeft ? End : Start;
        var atFarEnd = toLeft ? Start : End;
        return OfTrapezoid(gap is null ? IntensityAt(x) : atNearEnd, atFarEnd, length, leverGap);
    }

    public override SpanLoad Mirrored(Expr length) =>
        this with
        {
            From = Distance(To, length),
            To = Distance(From, length),
            Start = End,
            End = Start,
        };

    /// <summary>
    /// The force of a uniform load, and its moment about a section that it touches or is a gap away from.
    /// </summary>
    private static (Expr Force, Expr Moment) OfRectangle(Expr w, Expr length, Expr? gap)
    {
        var moment = gap is null ? w * Sq(length) / 2 : w * length * (gap + (length / 2));
        return (w * length, moment);
    }

    /// <summary>
    /// The same for a load that varies, by its intensities nearest to the section and furthest from it.
    /// </summary>
    private static (Expr Force, Expr Moment) OfTrapezoid(Expr near, Expr far, Expr length, Expr? gap)
    {
        var force = (near + far) * length / 2;
        var twiceFar = far.IsZero ? 0 : 2 * far;
        var aboutNearEnd = (near + twiceFar) * Sq(length) / 6;
        return (force, gap is null ? aboutNearEnd : aboutNearEnd + (force * gap));
    }

    private Expr IntensityAt(Expr x) => Start + ((End - Start) * Distance(From, x) / Distance(From, To));

    /// <summary>−w·s²/2 − slope·s³/6, at a distance s beyond a position where the intensity is w.</summary>
    private Diagram FreeMomentOnward(double from, double w, double length)
    {
        var s = new Polynomial(-from, 1);
        var factor = new Polynomial(-w / 2);
        if (!IsUniform)
        {
            var slope = (End.Value - Start.Value) / (To.Value - From.Value);
            factor += -slope / 6 * s;
        }

        return Diagram.From(from, length, s * s * factor);
    }
}

/// <summary>A force or a torque at one point.</summary>
internal sealed record ConcentratedLoad(Expr At) : SpanLoad
{
    /// <summary>Whether stirrups must carry it up to the top of the beam; null if not said.</summary>
    public bool? IsHung { get; init; }

    public override Diagram FreeMoment(double length) =>
        Diagram.From(At.Value, length, new(Magnitude.Value * At.Value, -Magnitude.Value));

    public override (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX)
    {
        var arm = Arm(At, x, toLeft, includesX);
        if (arm is null)
        {
            return (0, 0);
        }

        return (Magnitude, arm.IsZero ? 0 : Magnitude * arm);
    }

    public override SpanLoad Mirrored(Expr length) => this with { At = Distance(At, length) };
}

/// <summary>An applied moment, anticlockwise positive.</summary>
internal sealed record Couple(Expr At, Expr Moment) : SpanLoad
{
    public override Diagram FreeMoment(double length) => Diagram.From(At.Value, length, new(-Moment.Value));

    public override (Expr Force, Expr Moment) Beside(Expr x, bool toLeft, bool includesX)
    {
        if (Arm(At, x, toLeft, includesX) is null)
        {
            return (0, 0);
        }

        return (0, toLeft ? Moment : -Moment);
    }

    public override SpanLoad Mirrored(Expr length) => this with { At = Distance(At, length), Moment = -Moment };
}
