using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>A unit load on a member, with what it does to a simple span and to a fixed one. Moments are sagging positive.</summary>
internal sealed class LoadShape
{
    private LoadShape(Diagram shear, double total, double? kink)
    {
        var (free, length) = (shear.Integral(), shear.Length);
        (Total, Kink, Left) = (total, kink, -free.At(length, fromLeft: true) / length);
        Moment = free.Plus(new Polynomial(0, Left));
        Shear = Moment.Derivative();
        var (area, first) = (Moment.Area() / length, Moment.Times(new Polynomial(0, 1)).Area() / (length * length));
        (FixedLeft, FixedRight) = ((6 * first) - (4 * area), (2 * area) - (6 * first));
        MidspanSag = Sag(Moment).At(length / 2);
    }

    public double Total { get; }

    /// <summary>The simple span's left reaction.</summary>
    public double Left { get; }

    public Diagram Moment { get; }

    public Diagram Shear { get; }

    public double FixedLeft { get; }

    public double FixedRight { get; }

    /// <summary>EI times the simple span's deflection at midspan.</summary>
    public double MidspanSag { get; }

    /// <summary>Where a point load stands.</summary>
    public double? Kink { get; }

    /// <summary>A line load of 1 that rises from nothing over <paramref name="ramp"/> at each end: uniform, a trapezoid or a triangle.</summary>
    public static LoadShape Line(double length, double ramp)
    {
        Diagram Rise(double from) => Diagram.From(from, length, new(-from / ramp, 1 / ramp));
        var load = ramp == 0 ? Diagram.Of(length, new(1)) : Rise(0).Plus(Rise(ramp), -1).Plus(Rise(length - ramp), -1);
        return new(load.Integral().Times(-1), length - ramp, null);
    }

    public static LoadShape Point(double length, double at) => new(Diagram.From(at, length, new(-1)), 1, at);

    /// <summary>EI times the deflection from the chord, downward positive.</summary>
    public static Diagram Sag(Diagram moment)
    {
        var bent = moment.Integral().Integral().Times(-1);
        return bent.Plus(new Polynomial(0, -bent.At(bent.Length, fromLeft: true) / bent.Length));
    }
}

/// <summary>Hands out shapes, one object for each that recurs, and shares a slab panel between its sides.</summary>
internal sealed class LoadShapes
{
    private readonly Dictionary<(double, double), LoadShape> known = [];

    public LoadShape Uniform(double length) => Line(length, 0);

    /// <summary>What a unit pressure on a two-way panel puts on a side of the given length, as a shape and the width that multiplies it.</summary>
    public (LoadShape Shape, double Width) TwoWay(double length, double across, bool isEquivalent)
    {
        var shorter = Math.Min(length, across);
        return isEquivalent
            ? (Uniform(length), shorter / 2 * (1 - (Math.Pow(shorter / length, 2) / 3)))
            : (Line(length, shorter / 2), shorter / 2);
    }

    private LoadShape Line(double length, double ramp)
    {
        var key = (Math.Round(length, 6), Math.Round(ramp, 6));
        return known.GetValueOrDefault(key) ?? (known[key] = LoadShape.Line(length, ramp));
    }
}
