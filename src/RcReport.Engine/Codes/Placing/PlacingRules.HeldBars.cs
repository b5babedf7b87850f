using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Placing;

/// <summary>How stirrups and ties hold the bars inside them.</summary>
internal partial class PlacingRules
{
    public static readonly Provision TieSizeClause = new("TieSize")
    {
        Sni2019 = Partial("9.7.6.4.2"),
        Sni2013 = Uncorroborated("7.10.5.1"),
        Sni2002 = Uncorroborated("9.10.5.1"),
        Sni1991 = Uncorroborated("3.16.10"),
        Aci2019 = Partial("9.7.6.4.2"),
    };

    /// <summary>9.7.6.4.2: the thinnest tie round compression bars of diameter <paramref name="db"/>.</summary>
    public Expr MinimumTieDiameter(double db) => Mm(db <= 32 ? 10 : 13);

    public static readonly Provision HeldBarsClause = new("HeldBars")
    {
        Sni2019 = Partial("9.7.6.4.4"),
        Sni2013 = Uncorroborated("7.10.5.3"),
        Sni2002 = Uncorroborated("9.10.5.3"),
        Sni1991 = Uncorroborated("3.16.10"),
        Aci2019 = Partial("9.7.6.4.4"),
    };

    /// <summary>9.7.6.4.4 and 25.7.2.3: every other bar is held, so no more than one lies between two that are.</summary>
    public int MaximumUnheldInARow => 1;

    /// <summary>9.7.6.4.4 and 25.7.2.3: the largest clear distance from a bar that is not held to one that is, on each side.</summary>
    public Expr MaximumDistanceToHeldBar => Mm(150);

    /// <summary>Each end of a stirrup's leg is hooked round a longitudinal bar.</summary>
    public static readonly Provision LegAnchorageClause = new("LegAnchorage")
    {
        Sni2019 = Uncorroborated("25.7.1.3"),
        Sni2013 = Uncorroborated("12.13.2"),
        Sni2002 = Uncorroborated("14.13.2"),
        Sni1991 = Uncorroborated("3.5.13"),
        Aci2019 = Uncorroborated("25.7.1.3"),
    };
}
