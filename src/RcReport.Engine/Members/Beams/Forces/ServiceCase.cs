using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// One level of service load on the gross section. Deflections are in mm, positive in the direction being checked.
/// </summary>
/// <param name="Name">D, DL or sus.</param>
/// <param name="LiveShare">How much of the live load acts.</param>
/// <param name="Moments">Along every span.</param>
/// <param name="Bending">The span's own deflection.</param>
/// <param name="Rotation">At a cantilever's tip, the deflection from the rotation of its support.</param>
/// <param name="Shape">The whole deflection along the span, downward positive.</param>
internal sealed record ServiceLevel(
    string Name,
    double LiveShare,
    Diagram[] Moments,
    double Bending,
    double Rotation,
    Diagram Shape
)
{
    public double Deflection => Bending + Rotation;
}

/// <summary>A span under the pattern of live load that moves it furthest one way.</summary>
/// <param name="Span">Its index.</param>
/// <param name="Sign">+1 for downward, −1 for upward.</param>
/// <param name="X">Where it moves furthest.</param>
/// <param name="Live">The live loads that act.</param>
/// <param name="Levels">Dead; dead and live; dead and sustained live.</param>
internal sealed record ServiceCase(
    int Span,
    int Sign,
    double X,
    IReadOnlyList<Response> Live,
    IReadOnlyList<ServiceLevel> Levels
)
{
    /// <summary>The level with the dead load and all the live load.</summary>
    public ServiceLevel Total => Levels[1];

    /// <summary>What the live load adds to the deflection under dead load, mm.</summary>
    public double LiveDeflection => Total.Deflection - Levels[0].Deflection;

    /// <summary>
    /// A rough measure of what is checked, before cracking: creep and shrinkage, and the rest of the live load.
    /// </summary>
    public double Severity => Math.Max(0, Levels[2].Deflection) + Total.Deflection;
}
