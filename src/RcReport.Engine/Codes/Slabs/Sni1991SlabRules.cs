using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>Where SK SNI T-15-1991 differs on slabs from the edition of 2002.</summary>
internal sealed class Sni1991SlabRules(Standard standard) : Sni2002SlabRules(standard)
{
    /// <summary>3.1.11: joists may stand further apart.</summary>
    public override Expr MaximumJoistSpacing => Mm(800);

    /// <summary>3.16.12: shrinkage steel may lie further apart.</summary>
    public override Expr ShrinkageSpacing(Expr h) => Min(5 * h, Mm(500));

    /// <summary>The practice of its time checked the slab between ribs, of thickness t, as plain concrete.</summary>
    public override Expr PlainMoment(Expr fc, Expr t) => 0.07 * Root(fc) * Sq(t);
}
