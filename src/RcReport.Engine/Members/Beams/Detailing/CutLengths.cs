namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>The lengths in which bars are bought and cut. They are practice, in mm.</summary>
internal static class CutLengths
{
    /// <summary>A bar as it is delivered.</summary>
    public const double Stock = 12_000;

    /// <summary>Bars are cut to a multiple of this.</summary>
    public const double Module = 10;

    /// <summary>Keeps a whole number from being rounded up to the next.</summary>
    public const double Rounding = 1e-9;

    public static double RoundUp(double length) => Math.Ceiling((length / Module) - Rounding) * Module;

    public static double RoundDown(double length) => Math.Floor(length / Module) * Module;
}
