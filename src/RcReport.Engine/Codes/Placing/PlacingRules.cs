using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Placing;

internal partial class PlacingRules(Standard standard) : Chapter(standard)
{
    public static readonly Provision CoverClause = new("Cover")
    {
        Sni2019 = Corroborated("T20.6.1.3.1"),
        Sni2013 = Uncorroborated("7.7.1"),
        Sni2002 = Partial("9.7.1"),
        Sni1991 = Uncorroborated("3.16.7"),
        Aci2019 = Partial("T20.5.1.3.1"),
    };

    public static readonly Provision ClearSpacingClause = new("ClearSpacing")
    {
        Sni2019 = Corroborated("25.2.1"),
        Sni2013 = Uncorroborated("7.6.1"),
        Sni2002 = Partial("9.6.1"),
        Sni1991 = Uncorroborated("3.16.6"),
        Aci2019 = Corroborated("25.2.1"),
    };

    public static readonly Provision LayerSpacingClause = new("LayerSpacing")
    {
        Sni2019 = Uncorroborated("25.2.2"),
        Sni2013 = Uncorroborated("7.6.2"),
        Sni2002 = Partial("9.6.2"),
        Sni1991 = Uncorroborated("3.16.6"),
        Aci2019 = Corroborated("25.2.2"),
    };

    public static readonly Provision CompressionTiesClause = new("CompressionTies")
    {
        Sni2019 = Uncorroborated("9.7.6.4"),
        Sni2013 = Uncorroborated("7.11.1"),
        Sni2002 = Uncorroborated("9.11"),
        Sni1991 = Uncorroborated("3.16.11"),
        Aci2019 = Corroborated("9.7.6.4"),
    };

    /// <summary>The least clear cover to the outermost bar, whose diameter is <paramref name="db"/>.</summary>
    public virtual Expr MinimumCover(Exposure exposure, double db) =>
        exposure switch
        {
            Exposure.Soil => Mm(75),
            Exposure.Weather when db > 16 => Mm(50),
            _ => Mm(40),
        };
}
