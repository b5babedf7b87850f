using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Anchorage;

/// <summary>Where the bars of a beam may stop, and which must run on.</summary>
internal partial class AnchorageRules
{
    /// <summary>The force in a bar at each section is developed on both sides of that section.</summary>
    public static readonly Provision DevelopedStrengthClause = new("DevelopedStrength")
    {
        Sni2019 = Uncorroborated("9.7.3.1"),
        Sni2013 = Uncorroborated("12.1.1"),
        Sni2002 = Uncorroborated("14.1.1"),
        Sni1991 = Uncorroborated("3.5.1"),
        Aci2019 = Uncorroborated("9.7.3.1"),
    };

    public static readonly Provision CutOffClause = new("CutOff")
    {
        Sni2019 = Partial("9.7.3.3"),
        Sni2013 = Uncorroborated("12.10.3"),
        Sni2002 = Uncorroborated("14.10.3"),
        Sni1991 = Uncorroborated("3.5.10"),
        Aci2019 = Corroborated("9.7.3.3"),
    };

    /// <summary>9.7.3.3: how far a bar runs past the point where flexure stops needing it.</summary>
    public Expr ExtensionPastNeed(Expr d, Expr db) => Max(d, 12 * db);

    public static readonly Provision CutInTensionClause = new("CutInTension")
    {
        Sni2019 = Uncorroborated("9.7.3.5"),
        Sni2013 = Uncorroborated("12.10.5"),
        Sni2002 = Uncorroborated("14.10.5"),
        Sni1991 = Uncorroborated("3.5.10"),
        Aci2019 = Corroborated("9.7.3.5"),
    };

    /// <summary>9.7.3.5(a) and (b): the greatest Vu over φVn at which a bar may stop in a tension zone.</summary>
    /// <param name="mu">The moment at the cut.</param>
    /// <param name="continuingStrength">φMn of the bars that go on.</param>
    public Expr MaximumShearRatioAtCut(double mu, double continuingStrength)
    {
        var hasDoubleTheSteel = continuingStrength >= 2 * mu;
        return hasDoubleTheSteel ? Fraction(3, 4) : Fraction(2, 3);
    }

    public static readonly Provision BarsIntoSupportClause = new("BarsIntoSupport")
    {
        Sni2019 = Partial("9.7.3.8"),
        Sni2013 = Uncorroborated("12.11.1"),
        Sni2002 = Uncorroborated("14.11.1"),
        Sni1991 = Uncorroborated("3.5.11"),
        Aci2019 = Corroborated("9.7.3.8"),
    };

    /// <summary>9.7.3.8.1 and 9.7.3.8.2: a third of the span's bottom steel runs into a simple support, and a quarter into others.</summary>
    public Expr MinimumSteelIntoSupport(Expr areaInSpan, bool isSimpleSupport) =>
        areaInSpan / (isSimpleSupport ? 3 : 4);

    /// <summary>9.7.3.8.1 and 9.7.3.8.2: how far that steel runs into the support, mm.</summary>
    public double MinimumEmbedment => 150;

    /// <summary>The bottom bars of a beam that resists lateral load develop fy at the face of an end support.</summary>
    public static readonly Provision ReversalAnchorageClause = new("ReversalAnchorage")
    {
        Sni2019 = Partial("9.7.3.8.2"),
        Sni2013 = Uncorroborated("12.11.2"),
        Sni2002 = Uncorroborated("14.11.2"),
        Sni1991 = Uncorroborated("3.5.11"),
        Aci2019 = Partial("9.7.3.8.2"),
    };

    public static readonly Provision PositiveBarSizeClause = new("PositiveBarSize")
    {
        Sni2019 = Uncorroborated("9.7.3.8.3"),
        Sni2013 = Uncorroborated("12.11.3"),
        Sni2002 = Uncorroborated("14.11.3"),
        Sni1991 = Uncorroborated("3.5.11"),
        Aci2019 = Corroborated("9.7.3.8.3"),
    };

    /// <summary>9.7.3.8.3: the longest ld of a straight bottom bar at a simple support, whose reaction may confine its end.</summary>
    public Expr MaximumLengthAtSimpleSupport(Expr mn, Expr vu, bool isConfined) => (isConfined ? 1.3 : 1) * mn / vu;

    /// <summary>9.7.3.8.3: the longest ld of a bottom bar at a point of inflection.</summary>
    public Expr MaximumLengthAtInflection(Expr mn, Expr vu, Expr d, Expr db) => (mn / vu) + Max(d, 12 * db);

    public static readonly Provision NegativeBarExtensionClause = new("NegativeBarExtension")
    {
        Sni2019 = Partial("9.7.3.8.4"),
        Sni2013 = Uncorroborated("12.12.3"),
        Sni2002 = Uncorroborated("14.12.3"),
        Sni1991 = Uncorroborated("3.5.12"),
        Aci2019 = Corroborated("9.7.3.8.4"),
    };

    /// <summary>9.7.3.8.4: a third of the top steel at a support must pass the point of inflection, mm².</summary>
    public double TopSteelPastInflection(double areaAtSupport) => areaAtSupport / 3;

    /// <summary>9.7.3.8.4: how far that steel runs past the point of inflection.</summary>
    public Expr ExtensionPastInflection(Expr d, Expr db, Expr ln) => Max(d, 12 * db, ln / 16);

    public static readonly Provision IntegrityClause = new("Integrity")
    {
        Sni2019 = Partial("9.7.7"),
        Sni2013 = Uncorroborated("7.13.2"),
        Sni2002 = Uncorroborated("9.13.2"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("9.7.7"),
    };

    /// <summary>9.7.7.1 and 9.7.7.2: the fewest bars that run through a face.</summary>
    public int MinimumIntegrityBars => 2;

    /// <summary>9.7.7.1(b): a sixth of the top steel at a support runs through a perimeter beam.</summary>
    public Expr MinimumIntegrityTopSteel(Expr areaAtSupport) => areaAtSupport.IsZero ? 0 : areaAtSupport / 6;

    /// <summary>9.7.7.1(a) and 9.7.7.2(a): a quarter of the span's bottom steel runs through.</summary>
    public Expr MinimumIntegrityBottomSteel(Expr areaInSpan) => areaInSpan / 4;

    /// <summary>Integrity bars develop fy at the face of an end support.</summary>
    public static readonly Provision IntegrityAnchorageClause = new("IntegrityAnchorage")
    {
        Sni2019 = Partial("9.7.7.4"),
        Sni2013 = Uncorroborated("7.13.2"),
        Sni2002 = Uncorroborated("9.13.2"),
        Sni1991 = Absent,
        Aci2019 = Partial("9.7.7.4"),
    };

    /// <summary>So does one bottom bar of each joist.</summary>
    public static readonly Provision JoistAnchorageClause = new("JoistAnchorage")
    {
        Sni2019 = Uncorroborated("9.8.1.6"),
        Sni2013 = Uncorroborated("7.13.2.1"),
        Sni2002 = Uncorroborated("9.13.2.1"),
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("9.8.1.6"),
    };

    /// <summary>So do the longitudinal bars that resist torsion.</summary>
    public static readonly Provision TorsionAnchorageClause = new("TorsionAnchorage")
    {
        Sni2019 = Partial("9.7.5.4"),
        Sni2013 = Uncorroborated("11.5.4.3"),
        Sni2002 = Uncorroborated("13.6.4.3"),
        Sni1991 = Uncorroborated("3.4.6"),
        Aci2019 = Partial("9.7.5.4"),
    };
}
