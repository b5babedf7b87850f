using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Loads;

/// <summary>6.5: the simplified analysis of continuous beams, by coefficients.</summary>
internal partial class LoadRules
{
    public static readonly Provision CoefficientsClause = new("Coefficients")
    {
        Sni2019 = Partial("6.5.1"),
        Sni2013 = Uncorroborated("8.3.3"),
        Sni2002 = Uncorroborated("10.3.3"),
        Sni1991 = Uncorroborated("3.1.3"),
        Aci2019 = Corroborated("6.5.1"),
    };

    /// <summary>6.5.1(d): the coefficients need at least this many spans.</summary>
    public int MinimumSpansForCoefficients => 2;

    /// <summary>6.5.1(c): the live load may be at most this many times the dead load.</summary>
    public double MaximumLiveToDeadRatio => 3;

    /// <summary>6.5.1(e): the longer of two adjacent spans may be at most this many times the shorter.</summary>
    public double MaximumAdjacentSpanRatio => 1.2;

    public static readonly Provision CoefficientMomentsClause = new("CoefficientMoments")
    {
        Sni2019 = Partial("T6.5.2"),
        Sni2013 = Uncorroborated("8.3.3"),
        Sni2002 = Uncorroborated("10.3.3"),
        Sni1991 = Uncorroborated("3.1.3"),
        Aci2019 = Corroborated("T6.5.2"),
    };

    /// <summary>Table 6.5.2: the sagging moment of an end span is wu·ln² over this number.</summary>
    public int EndSpanSaggingDivisor(ExteriorSupport support) => support == ExteriorSupport.Unrestrained ? 11 : 14;

    /// <summary>Table 6.5.2: the sagging moment of an interior span is wu·ln² over this number.</summary>
    public int InteriorSpanSaggingDivisor => 16;

    /// <summary>
    /// Table 6.5.2: the hogging moment at an exterior support is wu·ln² over this number; null for none.
    /// </summary>
    public int? ExteriorHoggingDivisor(ExteriorSupport support) =>
        support switch
        {
            ExteriorSupport.SpandrelBeam => 24,
            ExteriorSupport.Column => 16,
            _ => null,
        };

    /// <summary>
    /// Table 6.5.2: the hogging moment at the exterior face of the first interior support is wu·ln² over this number.
    /// </summary>
    public int FirstInteriorHoggingDivisor(int spans) => spans == 2 ? 9 : 10;

    /// <summary>Table 6.5.2: the hogging moment at any other face is wu·ln² over this number.</summary>
    public int InteriorHoggingDivisor => 11;

    /// <summary>Table 6.5.2, note: ln for a hogging moment is the mean of the two adjacent clear spans.</summary>
    public Expr ClearSpanForHogging(Expr ln, Expr adjacent) => ln.Value == adjacent.Value ? ln : (ln + adjacent) / 2;

    public static readonly Provision CoefficientShearsClause = new("CoefficientShears")
    {
        Sni2019 = Partial("T6.5.4"),
        Sni2013 = Uncorroborated("8.3.3"),
        Sni2002 = Uncorroborated("10.3.3"),
        Sni1991 = Uncorroborated("3.1.3"),
        Aci2019 = Corroborated("T6.5.4"),
    };

    /// <summary>Table 6.5.4: the factor on wu·ln/2 at the face of a support.</summary>
    /// <param name="isFirstInteriorSupport">The face is the exterior one of the first interior support.</param>
    public double ShearCoefficient(bool isFirstInteriorSupport) => isFirstInteriorSupport ? 1.15 : 1;
}

/// <summary>What the outer end of an end span rests on, as Table 6.5.2 tells them apart.</summary>
internal enum ExteriorSupport
{
    /// <summary>The end is free to rotate.</summary>
    Unrestrained,

    /// <summary>The end is built integrally with a spandrel beam.</summary>
    SpandrelBeam,

    /// <summary>The end is built integrally with a column.</summary>
    Column,
}
