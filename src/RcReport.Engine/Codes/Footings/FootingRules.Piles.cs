using RcReport.Engine.Codes.Clauses;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Footings;

/// <summary>The rules for a cap on piles. A pile's load is positive in compression.</summary>
internal partial class FootingRules
{
    /// <summary>Its limits on shear at the column's face serve caps whose piles lie inside the code's own sections.</summary>
    public static readonly Source DeepCapMethod = new(SourceKind.Method, "CRSI 2015");

    /// <summary>The number and the places of piles follow from service loads and the allowable load of one.</summary>
    public static readonly Provision PileLoadClause = new("PileLoad")
    {
        Sni2019 = Partial("13.4.1.1"),
        Sni2013 = Corroborated("15.2.2"),
        Sni2002 = Uncorroborated("17.2.2"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.4.1.1"),
    };

    public static readonly Provision CapDepthClause = new("CapDepth")
    {
        Sni2019 = Corroborated("13.4.2.1"),
        Sni2013 = Corroborated("15.7"),
        Sni2002 = Uncorroborated("17.7"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.4.6.1"),
    };

    /// <summary>13.4.2.1: the least effective depth of a cap's bottom bars.</summary>
    public static Expr MinimumCapDepth => Mm(300);

    /// <summary>A pile's reaction acts at its centre.</summary>
    public static readonly Provision PileReactionClause = new("PileReaction")
    {
        Sni2019 = Corroborated("13.4.2.2"),
        Sni2013 = Corroborated("15.2.3"),
        Sni2002 = Uncorroborated("17.2.3"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.4.6.2"),
    };

    public static readonly Provision PileShareClause = new("PileShare")
    {
        Sni2019 = Corroborated("13.4.2.5"),
        Sni2013 = Corroborated("15.5.4"),
        Sni2002 = Uncorroborated("17.5.4"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.4.6.5"),
    };

    /// <summary>13.4.2.5: the share of a pile's reaction that shears a section, by how far outside it the centre lies.</summary>
    public static double PileShare(double outside, double dp) => Math.Clamp(PartialShare(outside, dp).Value, 0, 1);

    /// <summary>13.4.2.5: that share, for a pile that the section cuts.</summary>
    public static Expr PartialShare(Expr outside, Expr dp) => 0.5 + (outside / dp);

    /// <summary>A cap has two-way shear round its piles as well as round its column.</summary>
    public static readonly Provision PilePunchingClause = new("PilePunching")
    {
        Sni2019 = Partial("13.4.2.3"),
        Sni2013 = Partial("15.5.3"),
        Sni2002 = Uncorroborated("17.5.3"),
        Sni1991 = Absent,
        Aci2019 = Partial("13.4.6.3"),
    };

    /// <summary>A pile's tension passes into the cap by bars that are developed there.</summary>
    public static readonly Provision PileHeadClause = new("PileHead")
    {
        Sni2019 = Corroborated("18.13.4.1"),
        Sni2013 = Uncorroborated("21.12.4.1"),
        Sni2002 = Uncorroborated("23.8.4.1"),
        Sni1991 = Absent,
        Aci2019 = Partial("18.13.6.1"),
    };

    /// <summary>
    /// CRSI's limit states 5 and 6: vc across the whole width at the column's face, with piles at w &lt; d from it.
    /// The code counts half of a pile at w = d, so nearer ones are allowed no less than twice its 0.17.
    /// </summary>
    /// <param name="root">λ√f'c.</param>
    /// <param name="d">The effective depth.</param>
    /// <param name="w">From the face to the piles' centres.</param>
    /// <param name="span">Mu/(Vu·d) at the face, at most 1.</param>
    public static Expr DeepOneWayStress(Expr root, Expr d, Expr w, Expr span) =>
        Min(Floored(d / w * (3.5 - (2.5 * span)) * (0.158 + (0.0083 / span)), 0.34), 0.83) * root;

    /// <summary>CRSI's limit state 4: vc round the column's own faces, of mean side c, with piles at w &lt; d/2 from them.</summary>
    public static Expr DeepTwoWayStress(Expr root, Expr d, Expr w, Expr c) =>
        Min(0.166 * d / w * (1 + (d / c)), 2.66) * root;
}
