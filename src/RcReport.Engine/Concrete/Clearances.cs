namespace RcReport.Engine.Concrete;

/// <summary>
/// The clear distances, mm, that a layout keeps round its bars. The member takes them from its edition.
/// </summary>
/// <param name="BetweenBars">Within a layer. Bars thicker than this stay one diameter apart.</param>
/// <param name="BetweenLayers">From one layer to the next.</param>
/// <param name="FlangeCover">From a bar that lies in a flange to the flange's faces.</param>
internal readonly record struct Clearances(double BetweenBars, double BetweenLayers, double FlangeCover)
{
    /// <summary>The width over which the bars of a layer may spread in a flange.</summary>
    public double FlangeSpread { get; init; } = double.PositiveInfinity;
}
