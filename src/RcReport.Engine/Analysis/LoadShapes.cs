using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>What a unit pressure on a slab puts on one side of it: a shape, and the width (mm) that multiplies it.</summary>
internal readonly record struct SideLoad(LoadShape Shape, double Width);

/// <summary>Shares a slab panel between its sides, and hands out one object for each shape of load that recurs.</summary>
internal sealed class LoadShapes
{
    private readonly Dictionary<(double Length, double Ramp), LoadShape> known = [];
    private readonly Dictionary<(LineProfile Profile, double Length), LoadShape> pieces = [];

    public LoadShape Uniform(double length) => Line(length, 0);

    /// <summary>Each of the two sides that carry a one-way panel takes half of it.</summary>
    public SideLoad OneWay(double length, double across) => new(Uniform(length), across / 2);

    /// <summary>Each side of a two-way panel takes what lies within lines at 45° from its corners.</summary>
    /// <param name="length">The side's length.</param>
    /// <param name="across">The panel's other dimension.</param>
    /// <param name="isEquivalent">Gives the uniform load with the same midspan moment as the trapezoid.</param>
    public SideLoad TwoWay(double length, double across, bool isEquivalent)
    {
        var shorter = Math.Min(length, across);
        var peakWidth = shorter / 2;
        if (isEquivalent)
        {
            var equivalentWidth = peakWidth * (1 - (Math.Pow(shorter / length, 2) / 3));
            return new SideLoad(Uniform(length), equivalentWidth);
        }

        return new SideLoad(Line(length, ramp: peakWidth), peakWidth);
    }

    /// <inheritdoc cref="LoadShape.PieceOf"/>
    public LoadShape PieceOf(LineProfile profile, double length)
    {
        var fillsMember = Math.Abs(profile.Extent.From) + Math.Abs(profile.Extent.To - length) < Diagram.Coincident;
        if (fillsMember && profile.Rise == profile.Fall)
        {
            return Line(length, profile.Rise);
        }

        if (!pieces.TryGetValue((profile, length), out var shape))
        {
            shape = LoadShape.PieceOf(profile, length);
            pieces[(profile, length)] = shape;
        }

        return shape;
    }

    private LoadShape Line(double length, double ramp)
    {
        var key = (Math.Round(length, 6), Math.Round(ramp, 6));
        if (!known.TryGetValue(key, out var shape))
        {
            shape = LoadShape.Line(length, ramp);
            known[key] = shape;
        }

        return shape;
    }
}
