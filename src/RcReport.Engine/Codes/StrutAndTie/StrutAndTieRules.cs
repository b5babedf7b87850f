using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.StrutAndTie;

/// <summary>
/// The rules for a region that is taken as a truss of concrete struts and steel ties. Forces are magnitudes.
/// </summary>
internal class StrutAndTieRules(Standard standard) : Chapter(standard)
{
    /// <summary>One φ serves struts, ties and nodes.</summary>
    public static readonly Provision PhiStrutAndTieClause = new("PhiStrutAndTie")
    {
        Sni2019 = Partial("T21.2.1"),
        Sni2013 = Partial("9.3.2.6"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("T21.2.1"),
    };

    /// <summary>Table 21.2.1(g).</summary>
    public double Phi => 0.75;

    /// <summary>A strut may not lie too near the tie that it meets.</summary>
    public static readonly Provision StrutAngleClause = new("StrutAngle")
    {
        Sni2019 = Partial("23.2.7"),
        Sni2013 = Partial("A.2.5"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("23.2.7"),
    };

    /// <summary>23.2.7: the tangent of the minimum angle, 25°.</summary>
    public double MinimumSlope => 0.4663;

    /// <summary>The strength of a strut.</summary>
    public static readonly Provision StrutClause = new("Strut")
    {
        Sni2019 = Partial("23.4.3"),
        Sni2013 = Partial("A.3.2"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("23.4.3"),
    };

    /// <summary>Table 23.4.3: βs of a strut that spreads between its ends, with no credit for steel across it.</summary>
    public virtual Expr StrutFactor(Expr lambda) => 0.6 * lambda;

    /// <summary>23.4.3 and 23.9.2: fce of a strut or a node, from its βs or βn.</summary>
    public Expr EffectiveStrength(Expr beta, Expr fc) => 0.85 * beta * fc;

    /// <summary>Steel that must cross every strut. Before ACI 318M-19 it only raises βs.</summary>
    public static readonly Provision StrutSteelClause = new("StrutSteel")
    {
        Sni2019 = Absent,
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("T23.5.1"),
    };

    /// <summary>Table 23.5.1: the minimum ratio in each direction of a grid.</summary>
    public double MinimumGridRatio => 0.0025;

    /// <summary>Table 23.5.1: the minimum ratio of steel in one direction, by the sine of its angle to the strut.</summary>
    public Expr MinimumCrossingRatio(Expr sine) => MinimumGridRatio / Sq(sine);

    /// <summary>23.5.2: steel in one direction must cross the strut at 40° or more.</summary>
    public bool CrossesSteeplyEnough(double sine) => sine >= double.SinPi(40.0 / 180);

    /// <summary>23.5.2: the maximum spacing of that steel.</summary>
    public Expr MaximumCrossingSpacing => Mm(300);

    /// <summary>The strength of a tie.</summary>
    public static readonly Provision TieClause = new("Tie")
    {
        Sni2019 = Partial("23.7.2"),
        Sni2013 = Partial("A.4.1"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("23.7.2"),
    };

    /// <summary>23.7.2: Fnt.</summary>
    public Expr TieStrength(Expr ats, Expr fy) => ats * fy;

    /// <summary>A tie's force is developed where its centroid leaves the extended nodal zone.</summary>
    public static readonly Provision TieAnchorageClause = new("TieAnchorage")
    {
        Sni2019 = Partial("23.8.3"),
        Sni2013 = Partial("A.4.3.2"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("23.8.3"),
    };

    /// <summary>The strength of a nodal zone.</summary>
    public static readonly Provision NodeClause = new("Node")
    {
        Sni2019 = Partial("23.9.2"),
        Sni2013 = Partial("A.5.2"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("23.9.2"),
    };

    /// <summary>Table 23.9.2: βn of a node that anchors one tie.</summary>
    public double OneTieNodeFactor => 0.8;
}
