using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>Joists that run both ways. Their rules are those of one-way joists, under clauses of their own.</summary>
internal partial class SlabRules
{
    public static readonly Provision TwoWayJoistsClause = new("TwoWayJoists")
    {
        Sni2019 = Uncorroborated("8.8.1"),
        Sni2013 = Uncorroborated("8.13"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Uncorroborated("8.8.1"),
    };

    /// <summary>The provision for a waffle, or that for ribs that run one way.</summary>
    public static Provision JoistsClauseFor(bool isWaffle) => isWaffle ? TwoWayJoistsClause : JoistsClause;

    public static readonly Provision TwoWayJoistSlabClause = new("TwoWayJoistSlab")
    {
        Sni2019 = Uncorroborated("8.8"),
        Sni2013 = Uncorroborated("8.13"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Uncorroborated("8.8"),
    };

    /// <summary>The provision for a waffle, or that for ribs that run one way.</summary>
    public static Provision JoistSlabClauseFor(bool isWaffle) => isWaffle ? TwoWayJoistSlabClause : JoistSlabClause;

    /// <summary>A bottom bar of each rib is anchored to yield at the support.</summary>
    public static readonly Provision TwoWayJoistAnchorageClause = new("TwoWayJoistAnchorage")
    {
        Sni2019 = Uncorroborated("8.8.1.6"),
        Sni2013 = Uncorroborated("7.13.2.1"),
        Sni2002 = Uncorroborated("9.13.2.1"),
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("8.8.1.6"),
    };

    public static readonly Provision TwoWayJoistShearClause = new("TwoWayJoistShear")
    {
        Sni2019 = Uncorroborated("8.8.1.5"),
        Sni2013 = Uncorroborated("8.13.8"),
        Sni2002 = Uncorroborated("10.11"),
        Sni1991 = Corroborated("3.1.11"),
        Aci2019 = Uncorroborated("8.8.1.5"),
    };

    /// <summary>The provision for a waffle, or that for ribs that run one way.</summary>
    public static Provision JoistShearClauseFor(bool isWaffle) => isWaffle ? TwoWayJoistShearClause : JoistShearClause;
}
