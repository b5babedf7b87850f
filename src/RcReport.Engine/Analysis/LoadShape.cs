using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>A line load over a stretch, with the lengths (mm) over which it rises from nothing and falls to nothing again.</summary>
internal readonly record struct LineProfile(Interval Extent, double Rise, double Fall);

/// <summary>
/// A unit load on a member, with what it does to a simple span and to a fixed one. Lengths are in mm, the load is
/// positive downward, and moments are positive where they sag.
/// </summary>
internal sealed class LoadShape
{
    private LoadShape() { }

    /// <summary>The whole of the load: 1 for a point load, and the area under a line load.</summary>
    public required double Total { get; init; }

    /// <summary>The simple span's left reaction.</summary>
    public required double LeftReaction { get; init; }

    /// <summary>The moment along the simple span.</summary>
    public required Diagram Moment { get; init; }

    /// <summary>The shear along the simple span.</summary>
    public required Diagram Shear { get; init; }

    /// <summary>The moment at the left end, where both ends are fixed.</summary>
    public required double FixedLeft { get; init; }

    /// <summary>The moment at the right end, where both ends are fixed.</summary>
    public required double FixedRight { get; init; }

    /// <summary>EI times the simple span's deflection at midspan.</summary>
    public required double MidspanSag { get; init; }

    /// <summary>Where a point load stands; null for a line load.</summary>
    public required double? PointLoadAt { get; init; }

    /// <summary>
    /// A line load of 1 that rises from nothing over <paramref name="ramp"/> at each end: uniform, a trapezoid or a
    /// triangle.
    /// </summary>
    public static LoadShape Line(double length, double ramp)
    {
        var load = ramp == 0 ? Diagram.Of(length, new(1)) : Trapezoid(length, ramp);
        var shear = load.Integral().Times(-1);
        return FromShear(shear, total: length - ramp, pointLoadAt: null);
    }

    /// <summary>As much of a line load of 1 as lies on a member. Its positions are from the member's start.</summary>
    public static LoadShape PieceOf(LineProfile profile, double length)
    {
        Diagram StepFrom(double start) => Diagram.From(start, length, new(1));
        Diagram SlopeFrom(double start, double ramp) => Diagram.From(start, length, new(-start / ramp, 1 / ramp));
        Diagram RiseFrom(double start, double ramp) =>
            ramp == 0 ? StepFrom(start) : SlopeFrom(start, ramp).Plus(SlopeFrom(start + ramp, ramp), -1);

        var rising = RiseFrom(profile.Extent.From, profile.Rise);
        var load = rising.Plus(RiseFrom(profile.Extent.To - profile.Fall, profile.Fall), -1);
        return FromShear(load.Integral().Times(-1), load.Area(), pointLoadAt: null);
    }

    /// <summary>A point load of 1, at a distance from the left end.</summary>
    public static LoadShape Point(double length, double at) =>
        FromShear(Diagram.From(at, length, new(-1)), total: 1, pointLoadAt: at);

    /// <summary>EI times the deflection from the chord, downward positive.</summary>
    public static Diagram Sag(Diagram moment)
    {
        var fromTangent = moment.Integral().Integral().Times(-1);
        var endSlope = -fromTangent.At(fromTangent.Length, fromLeft: true) / fromTangent.Length;
        return fromTangent.Plus(new Polynomial(0, endSlope));
    }

    /// <summary>One slope starts the rise, a second cancels it, and a third starts the fall.</summary>
    private static Diagram Trapezoid(double length, double ramp)
    {
        Diagram SlopeFrom(double start) => Diagram.From(start, length, new(-start / ramp, 1 / ramp));
        return SlopeFrom(0).Plus(SlopeFrom(ramp), -1).Plus(SlopeFrom(length - ramp), -1);
    }

    /// <summary>Works a shape out from the shear of its load alone, without the reactions.</summary>
    private static LoadShape FromShear(Diagram shearOfLoad, double total, double? pointLoadAt)
    {
        var length = shearOfLoad.Length;
        var momentOfLoad = shearOfLoad.Integral();
        var leftReaction = -momentOfLoad.At(length, fromLeft: true) / length;
        var moment = momentOfLoad.Plus(new Polynomial(0, leftReaction));

        // The moment-area theorems give the end moments that undo the simple span's end slopes.
        var area = moment.Area() / length;
        var firstMoment = moment.Times(new Polynomial(0, 1)).Area() / (length * length);
        return new LoadShape
        {
            Total = total,
            LeftReaction = leftReaction,
            Moment = moment,
            Shear = moment.Derivative(),
            FixedLeft = (6 * firstMoment) - (4 * area),
            FixedRight = (2 * area) - (6 * firstMoment),
            MidspanSag = Sag(moment).At(length / 2),
            PointLoadAt = pointLoadAt,
        };
    }
}
