using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Seismic;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Footings;

/// <summary>Chapter 13: pads and pile caps. This file has their size, their bars, and the joint with the column.</summary>
internal partial class FootingRules(Standard standard, MaterialRules materials) : Chapter(standard)
{
    protected MaterialRules Materials { get; } = materials;

    /// <summary>The base is sized for service loads and the allowable pressure.</summary>
    public static readonly Provision AreaClause = new("FootingArea")
    {
        Sni2019 = Partial("13.3.1.1"),
        Sni2013 = Corroborated("15.2.2"),
        Sni2002 = Uncorroborated("17.2.2"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.3.1.1"),
    };

    /// <summary>The factor that brings the edition's wind down to a service load.</summary>
    public virtual double ServiceWind => 0.6;

    /// <summary>The least depth of a footing on soil.</summary>
    public static readonly Provision DepthClause = new("FootingDepth")
    {
        Sni2019 = Corroborated("13.3.1.2"),
        Sni2013 = Corroborated("15.7"),
        Sni2002 = Uncorroborated("17.7"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("13.3.1.2"),
    };

    /// <summary>13.3.1.2: the least effective depth of the bottom bars.</summary>
    public Expr MinimumDepth => Mm(150);

    /// <summary>The moment is taken at the face of the column, and one-way shear at d from it.</summary>
    public static readonly Provision SectionsClause = new("FootingSections")
    {
        Sni2019 = Corroborated("T13.2.7.1"),
        Sni2013 = Corroborated("15.4.2"),
        Sni2002 = Uncorroborated("17.4.2"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("T13.2.7.1"),
    };

    /// <summary>The least bars each way are those of a slab, on the whole thickness.</summary>
    public static readonly Provision MinimumSteelClause = new("FootingMinimumSteel")
    {
        Sni2019 = Partial("T8.6.1.1"),
        Sni2013 = Partial("10.5.4"),
        Sni2002 = Uncorroborated("12.5.4"),
        Sni1991 = Absent,
        Aci2019 = Partial("8.6.1.1"),
    };

    /// <summary>The bars are spaced as in a two-way slab.</summary>
    public static readonly Provision SpacingClause = new("FootingSpacing")
    {
        Sni2019 = Corroborated("8.7.2.2"),
        Sni2013 = Partial("13.3.2"),
        Sni2002 = Uncorroborated("15.3.2"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("8.7.2.2"),
    };

    /// <summary>8.7.2.2: the maximum spacing of bars, in a thickness h.</summary>
    public Expr MaximumSpacing(Expr h) => Min(2 * h, Mm(450));

    /// <summary>Most of the bars that run the short way lie in a band as wide as the short side.</summary>
    public static readonly Provision BandClause = new("FootingBand")
    {
        Sni2019 = Partial("13.3.3.3"),
        Sni2013 = Corroborated("15.4.4.2"),
        Sni2002 = Uncorroborated("17.4.4.2"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.3.3.3"),
    };

    /// <summary>13.3.3.3: γs, the share in that band, where β is the long side over the short one.</summary>
    public Expr BandShare(Expr beta) => 2 / (beta + 1);

    /// <summary>The bars are developed on each side of the face of the column.</summary>
    public static readonly Provision DevelopmentClause = new("FootingDevelopment")
    {
        Sni2019 = Partial("13.2.8.2"),
        Sni2013 = Corroborated("15.6.2"),
        Sni2002 = Uncorroborated("17.6.2"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.2.8.2"),
    };

    /// <summary>Bars that are stronger than they need be are developed sooner.</summary>
    public static readonly Provision SpareSteelClause = new("FootingSpareSteel")
    {
        Sni2019 = Uncorroborated("25.4.10.1"),
        Sni2013 = Uncorroborated("12.2.5"),
        Sni2002 = Uncorroborated("14.2.5"),
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("25.4.10.1"),
    };

    /// <summary>The concrete of the column and of the footing bear on each other.</summary>
    public static readonly Provision BearingClause = new("FootingBearing")
    {
        Sni2019 = Corroborated("22.8.3.2"),
        Sni2013 = Corroborated("10.14.1"),
        Sni2002 = Uncorroborated("12.17.1"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("22.8.3.2"),
    };

    /// <summary>Table 21.2.1: φ for bearing.</summary>
    public double PhiBearing => 0.65;

    /// <summary>22.8.3.2: the factor √(A2/A1) for a support that is wider than what it bears.</summary>
    public Expr ConfinementFactor(Expr a2, Expr a1) => Min(Sqrt(a2 / a1), 2);

    /// <summary>22.8.3.2: A2 is the base of a frustum whose sides run out this far for each unit of depth.</summary>
    public double FrustumSlope => 2;

    /// <summary>22.8.3.2: φBn of an area a1 whose concrete counts for a strength fc.</summary>
    public Expr BearingStrength(Expr fc, Expr a1) => PhiBearing * (Expr)0.85 * fc * a1;

    /// <summary>16.3.1.2: what dowels of an area ast add to it, beyond the concrete that they displace.</summary>
    public Expr DowelBearing(Expr fc, Expr fy, Expr ast) => PhiBearing * (fy - (0.85 * fc)) * ast;

    /// <summary>The column's shear crosses the cold joint by friction.</summary>
    public static readonly Provision FrictionClause = new("FootingFriction")
    {
        Sni2019 = Corroborated("16.3.3.5"),
        Sni2013 = Partial("15.8.1.4"),
        Sni2002 = Uncorroborated("17.8.1.4"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("16.3.3.5"),
    };

    /// <summary>22.9.4: Vn of a joint that is not roughened, of area ac. A tension nu takes its share of the dowels first.</summary>
    public Expr FrictionStrength(Expr lambda, Expr avf, Expr fy, Expr nu, Expr fc, Expr ac)
    {
        var clamping = Floored((avf * Capped(fy, MPa(420))) - nu, 0);
        return Min(0.6 * lambda * clamping, Min(0.2 * fc, MPa(5.5)) * ac);
    }

    /// <summary>What footings need in design categories D to F.</summary>
    public static readonly Provision EarthquakeClause = new("FootingEarthquake")
    {
        Sni2019 = Corroborated("18.13.2"),
        Sni2013 = Uncorroborated("21.12.2"),
        Sni2002 = Uncorroborated("23.8.2"),
        Sni1991 = Absent,
        Aci2019 = Corroborated("18.13.2"),
    };

    /// <summary>18.13.1.1: whether those rules apply, as far as the system and SDS tell the design category.</summary>
    public virtual bool HasEarthquakeRules(SeismicSystem system, double? sds) =>
        system == SeismicSystem.SRPMK || sds >= DesignCategories.BarredFrom(SeismicSystem.SRPMM);

    /// <summary>18.13.2.3: the column's hoops run on into a footing whose edge is within this distance of its face.</summary>
    public Expr EdgeNeedingHoops(Expr h) => h / 2;
}
