using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Beams that sway with a special frame, but are no part of the system that resists the earthquake.</summary>
internal partial class SeismicRules
{
    public static readonly Provision GravityBeamClause = new("GravityBeam")
    {
        Sni2019 = Uncorroborated("18.14.3.2"),
        Sni2013 = Uncorroborated("21.13.3.1"),
        Sni2002 = Uncorroborated("23.9.2.1"),
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("18.14.3.2"),
    };

    /// <summary>18.14.3.2(a): the greatest spacing of the stirrups, all along a beam that stays within its strength.</summary>
    public Expr GravityBeamStirrupSpacing(Expr d) => d / 2;
}
