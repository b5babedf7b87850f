namespace RcReport.Engine.Codes.Torsion;

/// <summary>The two torques that mark out a section's behaviour.</summary>
/// <param name="Threshold">φTth, below which torsion may be ignored.</param>
/// <param name="RecordCracking">Records and returns φTcr, to which compatibility torsion may drop.</param>
internal readonly record struct TorsionLimits(Step Threshold, Func<Step> RecordCracking);

/// <summary>The shear and the steel that torsion is designed with.</summary>
/// <param name="Vu">The factored shear that acts with the torque.</param>
/// <param name="Vc">The concrete's share of shear, were there no torsion.</param>
/// <param name="Bw">The web's width.</param>
/// <param name="D">The effective depth.</param>
/// <param name="Fy">The yield strength of the longitudinal bars.</param>
/// <param name="Fyt">The yield strength of the stirrups.</param>
/// <param name="Phi">φ.</param>
/// <param name="LargerSection">The remedy for a section that is too small.</param>
internal sealed record TorsionWeb(
    Expr Vu,
    Expr Vc,
    Expr Bw,
    Expr D,
    Expr Fy,
    Expr Fyt,
    Expr Phi,
    IRemedy LargerSection
);

/// <summary>The steel that a torque needs.</summary>
/// <param name="Stirrups">At/s, for one leg.</param>
/// <param name="Bars">Al, with its minimum applied.</param>
/// <param name="Perimeter">ph.</param>
/// <param name="MaximumSpacing">Of the closed stirrups.</param>
/// <param name="Vc">The concrete's share of shear that remains.</param>
internal sealed record TorsionSteel(Expr Stirrups, Expr Bars, Expr Perimeter, Expr MaximumSpacing, Expr Vc);

/// <summary>An edition's way of designing for torsion.</summary>
internal abstract class TorsionMethod
{
    /// <summary>Records φTth; null where the method cannot treat the shape.</summary>
    public abstract TorsionLimits? Limits(Sheet sheet, TorsionRules code, ITorsionSection section, Expr phi);

    /// <summary>Checks the section's size, and records the steel that <paramref name="tu"/> needs.</summary>
    public abstract TorsionSteel Design(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr tu,
        TorsionWeb web
    );

    /// <summary>The least diameter of a longitudinal bar where stirrups are <paramref name="s"/> apart.</summary>
    public abstract Expr MinimumBarDiameter(TorsionRules code, Expr s);
}
