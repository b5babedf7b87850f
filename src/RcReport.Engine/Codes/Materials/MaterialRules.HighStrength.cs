using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Materials;

/// <summary>What bars of high strength ask of the stirrups round them.</summary>
internal partial class MaterialRules
{
    /// <summary>Stirrups keep the concrete from splitting along high-strength bars.</summary>
    public static readonly Provision HighStrengthBarsClause = new("HighStrengthBars")
    {
        Sni2019 = Absent,
        Sni2013 = Absent,
        Sni2002 = Absent,
        Sni1991 = Absent,
        Aci2019 = Uncorroborated("9.7.1.4"),
    };

    /// <summary>ACI 9.7.1.4: whether bars of this fy, MPa, need a least Ktr.</summary>
    public bool IsHighStrength(double fy) => fy >= 550;

    /// <summary>25.4.2.4: Ktr, for legs of area Atr at a spacing s across a layer of n bars.</summary>
    public Expr TransverseIndex(Expr atr, Expr s, Expr n) => 40 * atr / (s * n);

    /// <summary>ACI 9.7.1.4: the least Ktr along the development and lap lengths of a bar.</summary>
    public Expr MinimumTransverseIndex(Expr db) => 0.5 * db;
}
