namespace RcReport.Engine.Codes.Flexure;

/// <summary>Rules of this chapter turned round, as bare numbers, for design to estimate with.</summary>
internal partial class FlexureRules
{
    /// <summary>9.6.1.3: a third more than the steel that <paramref name="mu"/> needs with a lever arm of all of d, mm².</summary>
    public double LeastSteelThatCanWaiveMinimum(double mu, double fy, double d) => 4 * mu / (3 * DuctilePhi * fy * d);

    /// <summary>9.9.1.1(a): the height from which a clear span <paramref name="ln"/> is a deep beam, mm.</summary>
    public double HeightThatMakesDeepBeam(double ln) => ln / 4;
}
