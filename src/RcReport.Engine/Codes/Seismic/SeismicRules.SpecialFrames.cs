using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Beams of special moment frames (SRPMK).</summary>
internal partial class SeismicRules
{
    public static readonly Provision SpecialFrameConcreteClause = new("SpecialFrameConcrete")
    {
        Sni2019 = Corroborated("T19.2.1.1"),
        Sni2013 = Doubtful("21"),
        Sni2002 = Doubtful("23"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Partial("T19.2.1.1"),
    };

    /// <summary>Table 19.2.1.1: the least f'c.</summary>
    public virtual Expr SpecialMinimumConcrete => MPa(21);

    /// <summary>Table 19.2.1.1: the greatest f'c of lightweight concrete.</summary>
    public Expr SpecialMaximumLightweightConcrete => MPa(35);

    public static readonly Provision SpecialFrameYieldClause = new("SpecialFrameYield")
    {
        Sni2019 = Uncorroborated("T20.2.2.4a"),
        Sni2013 = Uncorroborated("21.1.5"),
        Sni2002 = Doubtful("23"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("T20.2.2.4(a)"),
    };

    /// <summary>Table 20.2.2.4a: the greatest fy of the main bars.</summary>
    public virtual Expr SpecialMaximumYield => MPa(420);

    public static readonly Provision SpecialFrameDeformedBarsClause = new("SpecialFrameDeformedBars")
    {
        Sni2019 = Uncorroborated("20.2.2.5"),
        Sni2013 = Uncorroborated("21.1.5.2"),
        Sni2002 = Uncorroborated("23.2.5"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Uncorroborated("20.2.2.5"),
    };

    /// <summary>20.2.2.5: the longitudinal bars are deformed, so this many may be plain.</summary>
    public int SpecialMaximumPlainBars => 0;

    public static readonly Provision SpecialFrameElongationClause = new("SpecialFrameElongation")
    {
        Sni2019 = Uncorroborated("20.2.2.5"),
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("20.2.2.5"),
    };

    /// <summary>20.2.2.5: whether bars of this fy (MPa) must show an elongation. Grade 280 need not.</summary>
    public virtual bool AsksForElongation(double fy) => fy > 280;

    /// <summary>20.2.2.5: the least elongation in 200 mm, as a share, of a bar of <paramref name="db"/> mm.</summary>
    public Expr SpecialMinimumElongation(double db) =>
        db switch
        {
            <= 19 => 0.14,
            <= 36 => 0.12,
            _ => 0.10,
        };

    public static readonly Provision SpecialFrameGeometryClause = new("SpecialFrameGeometry")
    {
        Sni2019 = Corroborated("18.6.2.1"),
        Sni2013 = Uncorroborated("21.5.1"),
        Sni2002 = Partial("23.3.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.2.1"),
    };

    /// <summary>18.6.2.1(a): the shortest clear span.</summary>
    public Expr SpecialMinimumSpan(Expr d) => 4 * d;

    /// <summary>18.6.2.1(b): the narrowest web.</summary>
    public virtual Expr SpecialMinimumWidth(Expr h) => Min(0.3 * h, Mm(250));

    /// <summary>18.6.2.1(c): the widest web on a column <paramref name="c1"/> along the beam and <paramref name="c2"/> across it.</summary>
    public virtual Expr SpecialMaximumWidth(Expr c1, Expr c2, Expr h) => c2 + (2 * Min(c2, 0.75 * c1));

    public static readonly Provision SpecialFrameJointClause = new("SpecialFrameJoint")
    {
        Sni2019 = Corroborated("18.8"),
        Sni2013 = Uncorroborated("21.7"),
        Sni2002 = Uncorroborated("23.5"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Uncorroborated("18.8"),
    };

    /// <summary>18.8.2.3: the least depth of a column that beam bars of diameter <paramref name="db"/> pass through.</summary>
    public virtual Expr JointDepthForBar(Expr db, Expr fy, bool isLightweight) => (isLightweight ? 26 : 20) * db;

    public static readonly Provision SpecialFrameJointShapeClause = new("SpecialFrameJointShape")
    {
        Sni2019 = Uncorroborated("18.8.2.4"),
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("18.8.2.3"),
    };

    /// <summary>18.8.2.4: the least depth of a column that a beam of height <paramref name="h"/> frames into.</summary>
    public Expr JointDepthForBeam(Expr h) => h / 2;

    public static readonly Provision SpecialFrameJointConcreteClause = new("SpecialFrameJointConcrete")
    {
        Sni2019 = Absent,
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("18.8.2.3.1"),
    };

    /// <summary>ACI 18.8.2.3.1: the greatest fy of bars in a joint of lightweight concrete.</summary>
    public Expr MaximumYieldInLightweightJoint => MPa(420);

    public static readonly Provision SpecialFrameBarsClause = new("SpecialFrameBars")
    {
        Sni2019 = Corroborated("18.6.3.1"),
        Sni2013 = Uncorroborated("21.5.2.1"),
        Sni2002 = Uncorroborated("23.3.2.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.3.1"),
    };

    /// <summary>18.6.3.1: the greatest ratio of tension steel, at the top or at the bottom.</summary>
    public virtual Expr SpecialMaximumSteelRatio(Expr fy) => 0.025;

    public static readonly Provision SpecialFrameStrengthClause = new("SpecialFrameStrength")
    {
        Sni2019 = Corroborated("18.6.3.2"),
        Sni2013 = Uncorroborated("21.5.2.2"),
        Sni2002 = Uncorroborated("23.3.2.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.3.2"),
    };

    /// <summary>18.6.3.2: the least sagging Mn at the face of a joint, from the hogging Mn there.</summary>
    public Expr SpecialSaggingStrength(Expr hogging) => hogging / 2;

    /// <summary>18.6.3.2: the least Mn of either sign at any section, from the largest Mn at the face of either joint.</summary>
    public Expr SpecialStrengthAnywhere(Expr largestAtFace) => largestAtFace / 4;

    public static readonly Provision SpecialFrameLapsClause = new("SpecialFrameLaps")
    {
        Sni2019 = Corroborated("18.6.3.3"),
        Sni2013 = Uncorroborated("21.5.2.3"),
        Sni2002 = Uncorroborated("23.3.2.3"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.3.3"),
    };

    /// <summary>18.6.3.3: the largest spacing of the hoops over a lap, mm.</summary>
    public double HoopSpacingOverLaps(double d) => Math.Min(d / 4, 100);

    public static readonly Provision SpecialFrameHoopsClause = new("SpecialFrameHoops")
    {
        Sni2019 = Corroborated("18.6.4.4"),
        Sni2013 = Uncorroborated("21.5.3.2"),
        Sni2002 = Uncorroborated("23.3.3.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.4.4"),
    };

    /// <summary>18.6.4.4: hoop spacing in a hinge zone; <paramref name="db"/> is the smallest main bar and <paramref name="ds"/> the hoop.</summary>
    public virtual Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => Min(d / 4, 6 * db, Mm(150));

    public static readonly Provision SpecialFrameHingesClause = new("SpecialFrameHinges")
    {
        Sni2019 = Uncorroborated("18.6.4.1"),
        Sni2013 = Uncorroborated("21.5.3.1"),
        Sni2002 = Uncorroborated("23.3.3.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Uncorroborated("18.6.4.1"),
    };

    /// <summary>18.6.4.1(b): hoops run 2h past a section that yields at <paramref name="x"/> from the face.</summary>
    public Expr HoopReach(Expr x, Expr h) => x + HingeLength(h);

    public static readonly Provision SpecialFrameLegsClause = new("SpecialFrameLegs")
    {
        Sni2019 = Uncorroborated("18.6.4.2"),
        Sni2013 = Uncorroborated("21.5.3"),
        Sni2002 = Uncorroborated("23.3.3.3"),
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("18.6.4.2"),
    };

    /// <summary>18.6.4.2: the largest distance across the web between bars that a leg holds; null for no limit.</summary>
    public virtual Expr? MaximumHeldBarSpacing => Mm(350);

    public static readonly Provision SpecialFrameStirrupsClause = new("SpecialFrameStirrups")
    {
        Sni2019 = Corroborated("18.6.4.6"),
        Sni2013 = Uncorroborated("21.5.3.4"),
        Sni2002 = Uncorroborated("23.3.3.4"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Uncorroborated("18.6.4.6"),
    };

    public static readonly Provision SpecialFrameShearClause = new("SpecialFrameShear")
    {
        Sni2019 = Corroborated("18.6.5.1"),
        Sni2013 = Uncorroborated("21.5.4.1"),
        Sni2002 = Uncorroborated("23.3.4.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.5.1"),
    };

    /// <summary>18.6.5.1: the stress in the bars of a hinge at its probable strength, Mpr.</summary>
    public Expr ProbableYield(Expr fy) => 1.25 * fy;

    public static readonly Provision SpecialFrameConcreteShearClause = new("SpecialFrameConcreteShear")
    {
        Sni2019 = Uncorroborated("18.6.5.2"),
        Sni2013 = Uncorroborated("21.5.4.2"),
        Sni2002 = Uncorroborated("23.3.4.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.5.2"),
    };

    /// <summary>18.6.5.2(a): sway dominates where its shear reaches this. Vc is then 0, unless the beam is compressed.</summary>
    public Expr DominantSwayShear(Expr designShear) => 0.5 * designShear;

    /// <summary>18.6.5.2(b): the axial compression from which Vc counts, even where sway dominates.</summary>
    public Expr CompressionKeepingConcreteShear(Expr ag, Expr fc) => ag * fc / 20;
}
