using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>The width of flange that acts with a web.</summary>
internal partial class FlexureRules
{
    /// <summary>The effective width of a slab that is a beam's flange.</summary>
    public static readonly Provision FlangeWidthClause = new("FlangeWidth")
    {
        Sni2019 = Corroborated("T6.3.2.1"),
        Sni2013 = Partial("8.12"),
        Sni2002 = Partial("10.10"),
        Sni1991 = Partial("3.1.10"),
        Aci2019 = Corroborated("T6.3.2.1"),
    };

    /// <summary>Table 6.3.2.1: the effective width bf. A length that is null leaves its limit out.</summary>
    /// <param name="isOneSided">The slab is on one side of the web only, as in an L.</param>
    /// <param name="bw">The web's width.</param>
    /// <param name="hf">The flange's thickness.</param>
    /// <param name="sw">The clear distance to the next web.</param>
    /// <param name="l">The span between centre lines.</param>
    /// <param name="ln">The clear span.</param>
    public virtual Expr FlangeWidth(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l, Expr? ln)
    {
        if (isOneSided)
        {
            return bw + LeastOf(6 * hf, Over(sw, 2), Over(ln, 12));
        }

        return bw + (2 * LeastOf(8 * hf, Over(sw, 2), Over(ln, 8)));
    }

    /// <summary>
    /// SNI 2847:2013, 8.12, and the editions before it: a T's whole width is held to a quarter of the span.
    /// </summary>
    protected static Expr QuarterSpanFlange(bool isOneSided, Expr bw, Expr hf, Expr? sw, Expr? l)
    {
        if (isOneSided)
        {
            return bw + LeastOf(Over(l, 12), 6 * hf, Over(sw, 2));
        }

        var webSpacing = sw is null ? null : bw + sw;
        return Floored(LeastOf(Over(l, 4), bw + (16 * hf), webSpacing), bw);
    }

    /// <summary>The flange of a T that stands alone, with no slab.</summary>
    public static readonly Provision IsolatedFlangeClause = new("IsolatedFlange")
    {
        Sni2019 = Uncorroborated("6.3.2.2"),
        Sni2013 = Uncorroborated("8.12.4"),
        Sni2002 = Uncorroborated("10.10.4"),
        Sni1991 = Uncorroborated("3.1.10"),
        Aci2019 = Corroborated("6.3.2.2"),
    };

    /// <summary>6.3.2.2: the minimum thickness of an isolated flange.</summary>
    public Expr MinimumIsolatedFlangeThickness(Expr bw) => 0.5 * bw;

    /// <summary>
    /// 6.3.2.2: the maximum effective width of an isolated flange. One that is too thin adds nothing to the web.
    /// </summary>
    public Expr MaximumIsolatedFlangeWidth(Expr bw, Expr hf) =>
        hf.Value >= MinimumIsolatedFlangeThickness(bw).Value ? 4 * bw : bw;

    private static Expr? Over(Expr? length, int divisor) => length is null ? null : length / divisor;

    private static Expr LeastOf(params Expr?[] limits) => Min([.. limits.OfType<Expr>()]);
}
