using System.Globalization;
using RcReport.Engine.Input;

namespace RcReport.Engine.Concrete;

internal enum Face
{
    Top,
    Bottom,
}

internal static class Faces
{
    public static IReadOnlyList<Face> Both { get; } = [Face.Top, Face.Bottom];

    public static Face Opposite(this Face face) => face == Face.Top ? Face.Bottom : Face.Top;

    /// <summary>The face's word in ids and in the language files.</summary>
    public static string Key(this Face face) => face == Face.Top ? "top" : "bottom";

    /// <summary>Names the sign of moment that puts this face in tension, at a place.</summary>
    public static Message Bending(this Face tension, IPlace zone) =>
        new(tension == Face.Bottom ? "captions.sagging" : "captions.hogging", zone);

    /// <summary>+1 for the moment that puts this face in tension to be sagging, −1 for hogging.</summary>
    public static int Sign(this Face tension) => tension == Face.Bottom ? 1 : -1;
}

internal readonly record struct BarSize(double Diameter, bool IsPlain = false)
{
    public double Area => Math.PI * Diameter * Diameter / 4;

    public override string ToString() =>
        string.Create(CultureInfo.InvariantCulture, $"{(IsPlain ? 'Ø' : 'D')}{Diameter}");
}

/// <summary>Equal bars, such as 4D22.</summary>
internal sealed record BarSet(int Count, BarSize Size)
{
    public double Area => Count * Size.Area;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Count}{Size}");
}

/// <summary>One row of bars, or a bare area of steel.</summary>
/// <param name="Bars">Empty where only an area is given.</param>
/// <param name="GivenArea">The area given in place of bars, mm².</param>
/// <param name="Depth">From the top face, mm; null to follow from the cover and the layers before it.</param>
internal sealed record Layer(IReadOnlyList<BarSet> Bars, Measure? GivenArea = null, Measure? Depth = null)
{
    public Location? Location { get; init; }

    public int Count => Bars is [var only] ? only.Count : Bars.Sum(set => set.Count);

    public double LargestDiameter =>
        Bars switch
        {
            [] => 0,
            [var only] => only.Size.Diameter,
            _ => Bars.Max(set => set.Size.Diameter),
        };

    public override string ToString() =>
        GivenArea is { } area ? $"{PrintedNumber.Of(area.Value)} mm²" : string.Join('+', Bars);
}

internal sealed record Stirrups(int Legs, BarSize Size, double Spacing)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Legs}{Size}-{Spacing}");
}

/// <summary>The steel of one zone. Layers run from each face inward.</summary>
internal sealed record Cage(IReadOnlyList<Layer> Top, IReadOnlyList<Layer> Bottom)
{
    /// <summary>The stirrup that bars sit inside where none is given or designed, mm.</summary>
    public const double UsualStirrup = 10;

    /// <summary>Bars on the two side faces together.</summary>
    public BarSet? Side { get; init; }

    public Stirrups? Stirrups { get; init; }

    /// <summary>The stirrup that the bars sit inside: 0 with `stirrups: none`.</summary>
    public double StirrupDiameter { get; init; } = UsualStirrup;

    public IReadOnlyList<Layer> this[Face face] => face == Face.Top ? Top : Bottom;

    public IEnumerable<BarSet> Bars(Face face) => this[face].SelectMany(layer => layer.Bars);

    public IEnumerable<BarSet> MainBars => Bars(Face.Top).Concat(Bars(Face.Bottom));

    /// <summary>False where any layer is a bare area, so that nothing is known of bar sizes.</summary>
    public bool HasSizes => Top.Concat(Bottom).All(layer => layer.GivenArea is null);

    public bool HasSameBarsAs(Cage other) =>
        StirrupDiameter == other.StirrupDiameter
        && Side == other.Side
        && Same(Top, other.Top)
        && Same(Bottom, other.Bottom);

    private static bool Same(IReadOnlyList<Layer> a, IReadOnlyList<Layer> b) =>
        a.Count == b.Count && a.Zip(b, IsSame).All(isSame => isSame);

    private static bool IsSame(Layer a, Layer b) =>
        a.Bars.SequenceEqual(b.Bars) && a.GivenArea == b.GivenArea && a.Depth == b.Depth;
}
