using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Beams that tie footings or pile caps together at ground level. Every edition that has the rules has the same.</summary>
internal static class TieBeamRules
{
    public static readonly Provision DetailsClause = new("TieBeamDetails")
    {
        Sni2019 = Clause.Corroborated("18.13.3.2"),
        Sni2013 = Clause.Uncorroborated("21.12.3.2"),
        Sni2002 = Clause.Uncorroborated("23.8.3.2"),
        Sni1991 = Clause.Absent,
        Aci2019 = Clause.Uncorroborated("18.13.4.4"),
    };

    /// <summary>The clause of the tie force, whatever the concrete edition.</summary>
    public static Source Force { get; } = Source.Standard("SNI 1726:2019", "7.13.7.2");

    /// <summary>The details are for design categories D to F, where a moment frame must be a special one.</summary>
    public static bool AreDetailed(SeismicSystem? system) => system == SeismicSystem.SRPMK;

    /// <summary>SNI 1726 7.13: pile caps are tied from design category C, where SRPMB ends, and pads on soft soil from D.</summary>
    public static bool AreRequired(SeismicSystem? system, bool isOnPiles, bool isOnSoftSoil) =>
        isOnPiles ? system is SeismicSystem.SRPMM or SeismicSystem.SRPMK : isOnSoftSoil && AreDetailed(system);

    /// <summary>SNI 1726 7.13.7.2: the force in tension and in compression, from the larger factored dead and live load of the columns.</summary>
    public static Expr TieForce(Expr sds, Expr pu) => 0.10 * sds * pu;

    /// <summary>18.13.3.2: the least side of the section, from the clear span.</summary>
    public static Expr MinimumSide(Expr ln) => Capped(ln / 20, Mm(450));

    /// <summary>18.13.3.2: the spacing of the closed ties, from the least side.</summary>
    public static Expr MaximumTieSpacing(Expr side) => Min(side / 2, Mm(300));
}
