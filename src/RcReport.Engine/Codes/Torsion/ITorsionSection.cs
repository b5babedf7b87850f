namespace RcReport.Engine.Codes.Torsion;

/// <summary>The outside of a section.</summary>
/// <param name="Acp">The area that it encloses, mm².</param>
/// <param name="Pcp">Its perimeter, mm.</param>
/// <param name="Ag">The area of the concrete alone, for a hollow section; null for a solid one.</param>
internal readonly record struct TorsionOutline(Expr Acp, Expr Pcp, Expr? Ag);

/// <summary>The centre line of the outermost closed stirrup.</summary>
/// <param name="Aoh">The area that it encloses, mm².</param>
/// <param name="Ph">Its perimeter, mm.</param>
/// <param name="X1">Its short side; null unless it is a rectangle.</param>
/// <param name="Y1">Its long side; null unless it is a rectangle.</param>
internal readonly record struct StirrupLine(Expr Aoh, Expr Ph, Expr? X1 = null, Expr? Y1 = null);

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
    Expr? ShortSide();

    /// <summary>The outside, with flanges counted up to so many thicknesses from the web.</summary>
    TorsionOutline Outline(int overhangInThicknesses);

    /// <summary>Σx²y of the component rectangles; null where the method cannot treat the shape.</summary>
    Expr? RectangleSum(SkewBending method);

    /// <summary>The centre line of the closed stirrup.</summary>
    StirrupLine Stirrup();

    /// <summary>The thickness of the thinnest wall of a hollow section.</summary>
    Expr Wall();
}
