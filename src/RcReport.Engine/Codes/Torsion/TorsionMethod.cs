namespace RcReport.Engine.Codes.Torsion;

/// <summary>A cross-section as torsion sees it. Each function records its steps when a method first asks for them.</summary>
internal interface ITorsionSection
{
    Expr Fc { get; }

    Expr Lambda { get; }

    /// <summary>The axial tension (positive), where there is any.</summary>
    Expr? Tension { get; }

    Expr GrossArea { get; }

    bool IsHollow { get; }

    /// <summary>The lesser of the web's width and height; null where the web is not a rectangle.</summary>
    Expr? ShortSide { get; }

    /// <summary>The outer area and perimeter, with flanges counted up to so many thicknesses from the web.</summary>
    (Expr Acp, Expr Pcp, Expr? Ag) Outline(int overhangInThicknesses);

    /// <summary>Σx²y of the component rectangles; null where the shape is not made of rectangles.</summary>
    Expr? RectangleSum();

    /// <summary>The area and perimeter inside the stirrup's centre line, and its sides if it is a rectangle.</summary>
    (Expr Aoh, Expr Ph, Expr? Short, Expr? Long) Stirrup();

    /// <summary>The thinnest wall of a hollow section.</summary>
    Expr Wall();
}

/// <summary>The shear and the steel that torsion is designed with.</summary>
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

/// <param name="Stirrups">At/s, for one leg.</param>
/// <param name="Bars">Al, with its minimum applied.</param>
/// <param name="Perimeter">ph.</param>
/// <param name="LargestSpacing">Of the closed stirrups.</param>
/// <param name="Vc">The concrete's share of shear that remains.</param>
internal sealed record TorsionSteel(Expr Stirrups, Expr Bars, Expr Perimeter, Expr LargestSpacing, Expr Vc);

/// <summary>An edition's way of designing for torsion.</summary>
internal abstract class TorsionMethod
{
    /// <summary>Records φTth, and returns it with a way to record φTcr; null where the method cannot treat the shape.</summary>
    public abstract (Step Threshold, Func<Step> Cracking)? Limits(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr phi
    );

    /// <summary>Checks the section's size, and records the steel that <paramref name="tu"/> needs.</summary>
    public abstract TorsionSteel Design(
        Sheet sheet,
        TorsionRules code,
        ITorsionSection section,
        Expr tu,
        TorsionWeb web
    );

    /// <summary>The least diameter of a longitudinal bar where stirrups are <paramref name="s"/> apart.</summary>
    public abstract Expr LeastBar(Expr s);
}
