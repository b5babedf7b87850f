using RcReport.Engine.Codes.Clauses;

namespace RcReport.Engine.Codes.Seismic;

/// <summary>Moment frames in ACI 318M-19, which allows grade 550 in special frames, on stricter terms.</summary>
internal sealed class Aci2019SeismicRules(Standard standard) : SeismicRules(standard)
{
    /// <summary>Table 20.2.2.4(a): the greatest fy of the main bars.</summary>
    public override Expr SpecialMaximumYield => MPa(550);

    /// <summary>20.2.2.5: no grade is exempt.</summary>
    public override bool AsksForElongation(double fy) => true;

    /// <summary>18.8.2.3: 26db above grade 420, and otherwise 20db/λ, with λ = 0.75 in lightweight concrete.</summary>
    public override Expr JointDepthForBar(Expr db, Expr fy, bool isLightweight)
    {
        if (isLightweight)
        {
            return 20 * db / 0.75;
        }

        return (fy.Value > 420 ? 26 : 20) * db;
    }

    /// <summary>18.6.3.1: the greatest ratio of tension steel.</summary>
    public override Expr SpecialMaximumSteelRatio(Expr fy) => fy.Value > 420 ? 0.02 : 0.025;

    /// <summary>18.6.4.4: hoop spacing in a hinge zone.</summary>
    public override Expr SpecialHoopSpacing(Expr d, Expr db, Expr ds, Expr fy) =>
        Min(d / 4, (fy.Value > 420 ? 5 : 6) * db, Mm(150));
}
