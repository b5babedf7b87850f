using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Flexure;

/// <summary>
/// The rules of bending. This file has the strength of a section; the others have the limits on its steel, the width
/// of its flanges, and what counts as a beam.
/// </summary>
internal partial class FlexureRules(Standard standard) : Chapter(standard)
{
    /// <summary>Plane sections stay plane, and the concrete crushes at a fixed strain.</summary>
    public static readonly Provision StrainCompatibilityClause = new("StrainCompatibility")
    {
        Sni2019 = Partial("22.2.2.1"),
        Sni2013 = Partial("10.2.3"),
        Sni2002 = Partial("12.2.3"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Partial("22.2.2.1"),
    };

    /// <summary>22.2.2.1: εcu, the strain of the extreme compression fibre at nominal strength.</summary>
    public double CrushingStrain => 0.003;

    /// <summary>The equivalent rectangular stress block, of depth a = β1·c.</summary>
    public static readonly Provision StressBlockClause = new("StressBlock")
    {
        Sni2019 = Partial("22.2.2.4.1"),
        Sni2013 = Partial("10.2.7.1"),
        Sni2002 = Partial("12.2.7.1"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Partial("22.2.2.4.1"),
    };

    /// <summary>22.2.2.4.1: the block's uniform stress, as a share of f'c.</summary>
    public double BlockStress => 0.85;

    /// <summary>The nominal moment Mn follows from the strains and the stress block.</summary>
    public static readonly Provision FlexuralStrengthClause = new("FlexuralStrength")
    {
        Sni2019 = Partial("22.3.1.1"),
        Sni2013 = Partial("10.2"),
        Sni2002 = Partial("12.2"),
        Sni1991 = Corroborated("3.3.2"),
        Aci2019 = Partial("22.2"),
    };

    /// <summary>The design strength φMn must be at least the factored moment Mu.</summary>
    public static readonly Provision DesignStrengthClause = new("DesignStrength")
    {
        Sni2019 = Uncorroborated("9.5.1.1"),
        Sni2013 = Partial("9.3"),
        Sni2002 = Uncorroborated("11.3"),
        Sni1991 = Partial("3.2.3"),
        Aci2019 = Uncorroborated("9.5.1.1"),
    };

    /// <summary>The strength reduction factor φ for bending.</summary>
    public static readonly Provision PhiFlexureClause = new("PhiFlexure")
    {
        Sni2019 = Corroborated("T21.2.2"),
        Sni2013 = Partial("9.3.2"),
        Sni2002 = Partial("11.3.2.1"),
        Sni1991 = Corroborated("3.2.3"),
        Aci2019 = Partial("T21.2.2"),
    };

    /// <summary>Table 21.2.2: φ, from the net tensile strain εt and the bars' yield strain εty.</summary>
    public virtual Expr PhiFlexure(Expr epsT, Expr epsTy)
    {
        if (epsT.Value >= 0.005)
        {
            return 0.9;
        }

        if (epsT.Value <= epsTy.Value)
        {
            return 0.65;
        }

        return 0.65 + (0.25 * (epsT - epsTy) / (0.005 - epsTy));
    }

    /// <summary>Table 21.2.2: φ of a tension-controlled section.</summary>
    public virtual double DuctilePhi => 0.9;

    /// <summary>Table 21.2.2: φ of a compression-controlled section, one whose bars do not yield.</summary>
    public double CompressionControlledPhi => PhiFlexure(epsT: 0, epsTy: 1).Value;

    /// <summary>
    /// Table 21.2.2: the net tensile strain from which a section is tension-controlled.
    /// Null where φ does not depend on strain.
    /// </summary>
    public virtual Expr? TensionControlledStrain(Expr epsTy) => 0.005;

    /// <summary>Moment may be moved from a ductile support into the spans.</summary>
    public static readonly Provision RedistributionClause = new("Redistribution")
    {
        Sni2019 = Uncorroborated("6.6.5"),
        Sni2013 = Uncorroborated("8.4"),
        Sni2002 = Uncorroborated("10.4"),
        Sni1991 = Doubtful("3.1"),
        Aci2019 = Corroborated("6.6.5"),
    };

    /// <summary>6.6.5: the largest share by which a support moment may be redistributed.</summary>
    /// <param name="epsT">The net tensile strain at the support.</param>
    /// <param name="netRatioOverBalanced">Gives (ρ − ρ')/ρb, for the editions that go by it.</param>
    public virtual Expr RedistributionLimit(Expr epsT, Func<Expr> netRatioOverBalanced) =>
        epsT.Value >= 0.0075 ? Min(10 * epsT, 0.2) : 0;
}
