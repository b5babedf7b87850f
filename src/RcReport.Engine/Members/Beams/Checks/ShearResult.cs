namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A stirrup that goes right round the web.</summary>
internal static class ClosedStirrup
{
    /// <summary>Its own legs. Any further leg is a crosstie.</summary>
    public const int Legs = 2;
}

/// <summary>The stirrups of one zone as steps. <paramref name="AvS"/> is the area of all legs per unit length.</summary>
internal sealed record StirrupSteps(Step Legs, Step Spacing, Step AvS);

/// <summary>What torsion and detailing need to know of the shear in one stretch of a span.</summary>
/// <param name="Steel">The tension steel that gives d.</param>
/// <param name="Vu">The design shear, as a magnitude.</param>
/// <param name="Vc">The shear that the concrete carries.</param>
/// <param name="Bw">The web's width, less its voids.</param>
/// <param name="Phi">φ for shear.</param>
/// <param name="PhiVn">The design strength.</param>
/// <param name="Stirrups">Null where there are none.</param>
/// <param name="Fyt">The yield strength of the stirrups.</param>
/// <param name="Hanger">The Av/s that hangs the load of an inverted beam; 0 for any other.</param>
/// <param name="HasMinimum">At least Av,min is provided.</param>
internal sealed record ShearResult(
    SteelSteps Steel,
    Step Vu,
    Step Vc,
    Expr Bw,
    Step Phi,
    Step PhiVn,
    StirrupSteps? Stirrups,
    Expr Fyt,
    Expr Hanger,
    bool HasMinimum
);
