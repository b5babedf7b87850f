using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>The limits within which a member may be designed as an ordinary beam.</summary>
internal partial class FlexureRules
{
    /// <summary>A member under much compression is a column.</summary>
    public static readonly Provision AxialLimitClause = new("AxialLimit")
    {
        Sni2019 = Uncorroborated("9.5.2.1"),
        Sni2013 = Partial("10.3.5"),
        Sni2002 = Uncorroborated("12.3.3"),
        Sni1991 = Uncorroborated("3.3.3"),
        Aci2019 = Partial("9.3.3.1"),
    };

    /// <summary>9.5.2.1: the factored axial compression below which the rules for beams hold.</summary>
    public Expr MaximumAxialCompression(Expr fc, Expr ag) => 0.1 * fc * ag;

    /// <summary>In a deep beam, plane sections do not stay plane.</summary>
    public static readonly Provision DeepBeamClause = new("DeepBeam")
    {
        Sni2019 = Uncorroborated("9.9.1.1"),
        Sni2013 = Uncorroborated("10.7.1"),
        Sni2002 = Uncorroborated("12.7.1"),
        Sni1991 = Uncorroborated("3.3.7"),
        Aci2019 = Corroborated("9.9.1.1"),
    };

    /// <summary>9.9.1.1(a): the clear span at and below which a beam of height h is deep.</summary>
    public Expr DeepBeamSpan(Expr h) => 4 * h;

    /// <summary>9.9.1.1(a), for a cantilever as half of a span: the clear length at and below which it is short.</summary>
    public Expr ShortOverhangLength(Expr h) => 2 * h;

    /// <summary>9.9.1.1(b): a point load within this distance of a support's face makes that region deep, mm.</summary>
    public double DeepBeamLoadDistance(Expr h) => 2 * h.Value;

    /// <summary>A slender beam must be held against buckling sideways.</summary>
    public static readonly Provision LateralSupportClause = new("LateralSupport")
    {
        Sni2019 = Uncorroborated("9.2.3.1"),
        Sni2013 = Uncorroborated("10.4.1"),
        Sni2002 = Uncorroborated("12.4.1"),
        Sni1991 = Uncorroborated("3.3.4"),
        Aci2019 = Corroborated("9.2.3.1"),
    };

    /// <summary>
    /// 9.2.3.1: the maximum distance between lateral supports, where b is the compression face's width.
    /// </summary>
    public Expr MaximumUnbracedLength(Expr b) => 50 * b;
}
