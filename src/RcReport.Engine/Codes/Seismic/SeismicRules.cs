using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Beams of moment frames that resist earthquakes. This file has the ordinary and the intermediate frames.</summary>
internal partial class SeismicRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision FrameYieldClause = new("FrameYield")
    {
        Sni2019 = Absent,
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("T20.2.2.4(a)"),
    };

    /// <summary>ACI Table 20.2.2.4(a): the greatest fy of the main bars of an intermediate or an ordinary frame.</summary>
    public Expr MaximumFrameYield => MPa(550);

    public static readonly Provision OrdinaryFrameBarsClause = new("OrdinaryFrameBars")
    {
        Sni2019 = Partial("18.3.2"),
        Sni2013 = Doubtful("21"),
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("18.3.2"),
    };

    /// <summary>18.3.2, 18.4.2.1 and 18.6.3.1: in every frame, so many bars run through at the top and at the bottom.</summary>
    public int MinimumContinuousBars => 2;

    public static readonly Provision IntermediateFrameBarsClause = new("IntermediateFrameBars")
    {
        Sni2019 = Partial("18.4.2.1"),
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Corroborated("18.4.2.1"),
    };

    /// <summary>18.3.2 and 18.4.2.1: a quarter of the largest area of bottom steel runs through the span.</summary>
    public Expr MinimumContinuousBottomSteel(Expr largestArea) => largestArea / 4;

    public static readonly Provision IntermediateFrameStrengthClause = new("IntermediateFrameStrength")
    {
        Sni2019 = Partial("18.4.2.2"),
        Sni2013 = Uncorroborated("21.3.4.1"),
        Sni2002 = Uncorroborated("23.10.4.1"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.2"),
    };

    /// <summary>18.4.2.2: the least sagging Mn at the face of a joint, from the hogging Mn there.</summary>
    public Expr IntermediateSaggingStrength(Expr hogging) => hogging / 3;

    /// <summary>18.4.2.2: the least Mn of either sign at any section, from the largest Mn at the face of either joint.</summary>
    public Expr IntermediateStrengthAnywhere(Expr largestAtFace) => largestAtFace / 5;

    public static readonly Provision IntermediateFrameShearClause = new("IntermediateFrameShear")
    {
        Sni2019 = Partial("18.4.2.3"),
        Sni2013 = Uncorroborated("21.3.3.1"),
        Sni2002 = Uncorroborated("23.10.3"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.3"),
    };

    /// <summary>18.4.2.3: Ve is the lesser of the shear with Mn at both ends, and that with the earthquake doubled.</summary>
    public Expr IntermediateDesignShear(Expr withHinges, Expr withDoubledEarthquake) =>
        Min(withHinges, withDoubledEarthquake);

    public static readonly Provision IntermediateFrameHoopsClause = new("IntermediateFrameHoops")
    {
        Sni2019 = Partial("18.4.2.4"),
        Sni2013 = Uncorroborated("21.3.4.2"),
        Sni2002 = Uncorroborated("23.10.4.2"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.4"),
    };

    /// <summary>18.4.2.4: hoop spacing in a hinge zone; <paramref name="db"/> is the smallest main bar and <paramref name="ds"/> the hoop.</summary>
    public Expr IntermediateHoopSpacing(Expr d, Expr db, Expr ds) => Min(d / 4, 8 * db, 24 * ds, Mm(300));

    public static readonly Provision IntermediateFrameStirrupsClause = new("IntermediateFrameStirrups")
    {
        Sni2019 = Partial("18.4.2.5"),
        Sni2013 = Uncorroborated("21.3.4.3"),
        Sni2002 = Uncorroborated("23.10.4.3"),
        Sni1991 = Doubtful("3.14"),
        Aci2019 = Corroborated("18.4.2.5"),
    };

    /// <summary>18.4.2.5 and 18.6.4.6: the largest spacing of stirrups between the hinge zones.</summary>
    public Expr SpacingOutsideHinges(Expr d) => d / 2;
}
