using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Placing;

/// <summary>Where bars may lie: their cover, the gaps between them, and the ties that hold them.</summary>
internal partial class PlacingRules(Standard standard) : Chapter(standard)
{
    /// <summary>The concrete that protects the bars of a member cast in place.</summary>
    public static readonly Provision CoverClause = new("Cover")
    {
        Sni2019 = Corroborated("T20.6.1.3.1"),
        Sni2013 = Uncorroborated("7.7.1"),
        Sni2002 = Partial("9.7.1"),
        Sni1991 = Uncorroborated("3.16.7"),
        Aci2019 = Partial("T20.5.1.3.1"),
    };

    /// <summary>
    /// Table 20.6.1.3.1: a beam's minimum clear cover to its outermost bar, whose diameter is <paramref name="db"/>.
    /// </summary>
    public virtual Expr MinimumCover(Exposure exposure, double db) =>
        exposure switch
        {
            Exposure.Soil => Mm(75),
            Exposure.Weather when db > 16 => Mm(50),
            _ => Mm(40),
        };

    /// <summary>
    /// Table 20.6.1.3.1: an interior slab's cover, mm, which a beam's bars need where they spread into it.
    /// </summary>
    public double FlangeCover => 20;

    /// <summary>The gap between the bars of one layer, through which the concrete must pass.</summary>
    public static readonly Provision ClearSpacingClause = new("ClearSpacing")
    {
        Sni2019 = Corroborated("25.2.1"),
        Sni2013 = Uncorroborated("7.6.1"),
        Sni2002 = Partial("9.6.1"),
        Sni1991 = Uncorroborated("3.16.6"),
        Aci2019 = Corroborated("25.2.1"),
    };

    /// <summary>25.2.1: the gap, mm, that bars of any size need in any concrete.</summary>
    public double BasicClearSpacing => 25;

    /// <summary>25.2.1: the minimum clear spacing of bars of diameter db, with aggregate of size dagg.</summary>
    public Expr MinimumClearSpacing(Expr db, Expr dagg) => Max(Mm(BasicClearSpacing), db, Fraction(4, 3) * dagg);

    /// <summary>25.2.1: the same limit before the bars are known, as a bare number of mm for laying them out.</summary>
    public double ClearSpacingForAggregate(double dagg) => Math.Max(BasicClearSpacing, dagg * 4 / 3);

    /// <summary>The gap between layers of bars.</summary>
    public static readonly Provision LayerSpacingClause = new("LayerSpacing")
    {
        Sni2019 = Uncorroborated("25.2.2"),
        Sni2013 = Uncorroborated("7.6.2"),
        Sni2002 = Partial("9.6.2"),
        Sni1991 = Uncorroborated("3.16.6"),
        Aci2019 = Corroborated("25.2.2"),
    };

    /// <summary>25.2.2: the minimum clear distance between layers, mm.</summary>
    public double MinimumLayerSpacing => 25;

    /// <summary>Bars that are counted in compression must be tied against buckling.</summary>
    public static readonly Provision CompressionTiesClause = new("CompressionTies")
    {
        Sni2019 = Uncorroborated("9.7.6.4"),
        Sni2013 = Uncorroborated("7.11.1"),
        Sni2002 = Uncorroborated("9.11"),
        Sni1991 = Uncorroborated("3.16.11"),
        Aci2019 = Corroborated("9.7.6.4"),
    };

    /// <summary>
    /// 9.7.6.4: the maximum spacing of ties of diameter ds, round bars of diameter db, in a beam b by h.
    /// </summary>
    public Expr MaximumTieSpacing(Expr db, Expr ds, Expr b, Expr h) => Min(16 * db, 48 * ds, b, h);
}
