using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>The minimum and the maximum of tension steel.</summary>
internal partial class FlexureRules
{
    /// <summary>Enough tension steel that a beam does not fail as it cracks.</summary>
    public static readonly Provision MinimumSteelClause = new("MinimumSteel")
    {
        Sni2019 = Corroborated("9.6.1.2"),
        Sni2013 = Corroborated("10.5.1"),
        Sni2002 = Corroborated("12.5.1"),
        Sni1991 = Partial("3.3.5"),
        Aci2019 = Corroborated("9.6.1.2"),
    };

    /// <summary>
    /// 9.6.1.2: As,min. <paramref name="bf"/> is the width of a statically determinate beam's flange in tension,
    /// or null.
    /// </summary>
    public virtual Expr MinimumSteel(Expr fc, Expr fy, Expr bw, Expr d, Expr? bf)
    {
        var width = bf is null ? bw : Min(bf, 2 * bw);
        return Max(0.25 * Root(fc), MPa(1.4)) / fy * width * d;
    }

    /// <summary>As,min is waived where the steel is a third more than the moment requires.</summary>
    public static readonly Provision MinimumSteelWaiverClause = new("MinimumSteelWaiver")
    {
        Sni2019 = Uncorroborated("9.6.1.3"),
        Sni2013 = Uncorroborated("10.5.3"),
        Sni2002 = Uncorroborated("12.5.3"),
        Sni1991 = Uncorroborated("3.3.5"),
        Aci2019 = Corroborated("9.6.1.3"),
    };

    /// <summary>9.6.1.3: whether a third more than the required steel is less than As,min.</summary>
    public bool WaiverLowersMinimum(Expr asMin, Expr asRequired) => 4 * asRequired.Value / 3 < asMin.Value;

    /// <summary>9.6.1.3: of steel that falls short of As,min, the share that the moment may need.</summary>
    public double ShareCountedBelowMinimum => 0.75;

    /// <summary>9.6.1.3: the minimum steel, with the waiver.</summary>
    public Expr WaivedMinimumSteel(Expr asMin, Expr asRequired) => Min(asMin, Fraction(4, 3) * asRequired);

    /// <summary>So little tension steel that it yields well before the concrete crushes.</summary>
    public static readonly Provision MaximumSteelClause = new("MaximumSteel")
    {
        Sni2019 = Corroborated("9.3.3.1"),
        Sni2013 = Corroborated("10.3.5"),
        Sni2002 = Partial("12.3.3"),
        Sni1991 = Corroborated("3.3.3"),
        Aci2019 = Corroborated("9.3.3.1"),
    };

    /// <summary>
    /// 9.3.3.1: the minimum net tensile strain of a beam.
    /// Null where the edition limits the steel to <see cref="BalancedShare"/> of the balanced steel instead.
    /// </summary>
    public virtual Expr? MinimumTensileStrain(Expr epsTy) => 0.004;

    /// <summary>
    /// SNI 03-2847-2002, 12.3.3 (2019 has no such rule): the maximum steel, as a share of the balanced steel.
    /// </summary>
    public virtual double BalancedShare => 0.75;

    /// <summary>The limit as a strain in every edition. For a share of the balanced steel, it is the strain at that share.</summary>
    public Expr LeastStrain(Expr epsTy) =>
        MinimumTensileStrain(epsTy) ?? ((CrushingStrain + epsTy) / BalancedShare) - CrushingStrain;
}
