using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Seismic;

internal partial class SeismicRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision OrdinaryFrameBarsClause = new("OrdinaryFrameBars")
    {
        Sni2019 = Partial("18.3.2"),
        Sni2013 = Doubtful("21"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("18.3.2"),
    };

    public static readonly Provision IntermediateFrameBarsClause = new("IntermediateFrameBars")
    {
        Sni2019 = Partial("18.4.2.1"),
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("18.4.2.1"),
    };

    public static readonly Provision IntermediateFrameStrengthClause = new("IntermediateFrameStrength")
    {
        Sni2019 = Partial("18.4.2.2"),
        Sni2013 = Uncorroborated("21.3.4.1"),
        Sni2002 = Uncorroborated("23.10.4.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.2"),
    };

    public static readonly Provision IntermediateFrameShearClause = new("IntermediateFrameShear")
    {
        Sni2019 = Partial("18.4.2.3"),
        Sni2013 = Uncorroborated("21.3.3.1"),
        Sni2002 = Uncorroborated("23.10.3"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.3"),
    };

    public static readonly Provision IntermediateFrameHoopsClause = new("IntermediateFrameHoops")
    {
        Sni2019 = Partial("18.4.2.4"),
        Sni2013 = Uncorroborated("21.3.4.2"),
        Sni2002 = Uncorroborated("23.10.4.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.4"),
    };

    public static readonly Provision IntermediateFrameStirrupsClause = new("IntermediateFrameStirrups")
    {
        Sni2019 = Partial("18.4.2.5"),
        Sni2013 = Uncorroborated("21.3.4.3"),
        Sni2002 = Uncorroborated("23.10.4.3"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.5"),
    };

    public static readonly Provision SpecialFrameConcreteClause = new("SpecialFrameConcrete")
    {
        Sni2019 = Corroborated("T19.2.1.1"),
        Sni2013 = Doubtful("21"),
        Sni2002 = Doubtful("23"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Partial("T19.2.1.1"),
    };

    public virtual Expr SpecialFrameConcrete => MPa(21);

    public static readonly Provision SpecialFrameYieldClause = new("SpecialFrameYield")
    {
        Sni2019 = Uncorroborated("T20.2.2.4a"),
        Sni2013 = Uncorroborated("21.1.5"),
        Sni2002 = Doubtful("23"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("T20.2.2.4(a)"),
    };

    public virtual Expr SpecialFrameYield => MPa(420);

    public static readonly Provision SpecialFrameGeometryClause = new("SpecialFrameGeometry")
    {
        Sni2019 = Corroborated("18.6.2.1"),
        Sni2013 = Uncorroborated("21.5.1"),
        Sni2002 = Partial("23.3.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.2.1"),
    };

    public static readonly Provision SpecialFrameJointClause = new("SpecialFrameJoint")
    {
        Sni2019 = Corroborated("18.8"),
        Sni2013 = Uncorroborated("21.7"),
        Sni2002 = Uncorroborated("23.5"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Uncorroborated("18.8"),
    };

    public static readonly Provision SpecialFrameBarsClause = new("SpecialFrameBars")
    {
        Sni2019 = Corroborated("18.6.3.1"),
        Sni2013 = Uncorroborated("21.5.2.1"),
        Sni2002 = Uncorroborated("23.3.2.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.3.1"),
    };

    public static readonly Provision SpecialFrameStrengthClause = new("SpecialFrameStrength")
    {
        Sni2019 = Corroborated("18.6.3.2"),
        Sni2013 = Uncorroborated("21.5.2.2"),
        Sni2002 = Uncorroborated("23.3.2.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.3.2"),
    };

    public static readonly Provision SpecialFrameLapsClause = new("SpecialFrameLaps")
    {
        Sni2019 = Corroborated("18.6.3.3"),
        Sni2013 = Uncorroborated("21.5.2.3"),
        Sni2002 = Uncorroborated("23.3.2.3"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.3.3"),
    };

    public static readonly Provision SpecialFrameHoopsClause = new("SpecialFrameHoops")
    {
        Sni2019 = Corroborated("18.6.4.4"),
        Sni2013 = Uncorroborated("21.5.3.2"),
        Sni2002 = Uncorroborated("23.3.3.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.4.4"),
    };

    public static readonly Provision SpecialFrameLegsClause = new("SpecialFrameLegs")
    {
        Sni2019 = Uncorroborated("18.6.4.2"),
        Sni2013 = Uncorroborated("21.5.3"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("18.6.4.2"),
    };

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

    public static readonly Provision SpecialFrameConcreteShearClause = new("SpecialFrameConcreteShear")
    {
        Sni2019 = Uncorroborated("18.6.5.2"),
        Sni2013 = Uncorroborated("21.5.4.2"),
        Sni2002 = Uncorroborated("23.3.4.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.6.5.2"),
    };

    public virtual Expr SpecialFrameWidth(Expr h) => Min(0.3 * h, Mm(250));

    /// <summary>The widest beam on a column <paramref name="c1"/> along the beam and <paramref name="c2"/> across it.</summary>
    public virtual Expr SpecialFrameWidest(Expr c1, Expr c2, Expr h) => c2 + (2 * Min(c2, 0.75 * c1));

    public virtual Expr SpecialFrameSteelRatio(Expr fy) => 0.025;

    /// <summary>Hoop spacing in a hinge zone; <paramref name="db"/> is the smallest main bar and <paramref name="ds"/> the hoop.</summary>
    public virtual Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) => Min(d / 4, 6 * db, Mm(150));

    public static Expr IntermediateHoopSpacing(Expr d, Expr db, Expr ds) => Min(d / 4, 8 * db, 24 * ds, Mm(300));
}
