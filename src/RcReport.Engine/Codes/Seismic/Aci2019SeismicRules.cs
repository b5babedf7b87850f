using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Moment frames in ACI 318M-19, which allows grade 550 in special frames, on stricter terms.</summary>
internal sealed class Aci2019SeismicRules(Standard standard) : SeismicRules(standard)
{
    /// <summary>Table 20.2.2.4(a): the greatest fy of the main bars.</summary>
    public override Expr SpecialMaximumYield => MPa(550);

    /// <summary>18.6.3.1: the greatest ratio of tension steel.</summary>
    public override Expr SpecialMaximumSteelRatio(Expr fy) => fy.Value > 420 ? 0.02 : 0.025;

    /// <summary>18.6.4.4: hoop spacing in a hinge zone.</summary>
    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) =>
        Min(d / 4, (fy.Value > 420 ? 5 : 6) * db, Mm(150));
}
