using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Service;
using static RcReport.Engine.Codes.Clauses.Clause;

namespace RcReport.Engine.Codes.Slabs;

/// <summary>The thickness at which a solid slab's deflection need not be calculated.</summary>
internal partial class SlabRules
{
    /// <summary>Table 8.3.1.2: beams with a mean αf above this hardly yield.</summary>
    public const double StiffBeams = 2;

    /// <summary>Table 8.3.1.2: beams with a mean αf up to this count as none.</summary>
    private const double NoBeams = 0.2;

    /// <summary>Table 8.3.1.1: what divides the long clear span at each grade, with edge beams and without.</summary>
    private static readonly double[] InnerPanelDivisors = [36, 33, 31];
    private static readonly double[] OuterPanelDivisors = [33, 30, 28];

    /// <summary>An edition that lacks this has no known rules for solid slabs at all.</summary>
    public static readonly Provision OneWayThicknessClause = new("OneWayThickness")
    {
        Sni2019 = Corroborated("T7.3.1.1"),
        Sni2013 = Corroborated("T9.5(a)"),
        Sni2002 = Partial("11.5.2"),
        Sni1991 = Doubtful("3.2.5"),
        Aci2019 = Corroborated("T7.3.1.1"),
    };

    /// <summary>Table 7.3.1.1: a one-way slab's minimum thickness is its span over this number, adjusted as a beam's depth is.</summary>
    public double OneWayThicknessDivisor(SpanEnds ends) =>
        ends switch
        {
            SpanEnds.SimplySupported => 20,
            SpanEnds.OneEndContinuous => 24,
            SpanEnds.BothEndsContinuous => 28,
            SpanEnds.Cantilever => 10,
            _ => throw new ArgumentOutOfRangeException(nameof(ends)),
        };

    /// <summary>A panel on four supports spans one way where it is more than twice as long as it is wide.</summary>
    public bool SpansOneWay(double longSide, double shortSide) => longSide > 2 * shortSide;

    public static readonly Provision TwoWayThicknessClause = new("TwoWayThickness")
    {
        Sni2019 = Corroborated("T8.3.1.2"),
        Sni2013 = Corroborated("9.5.3.3"),
        Sni2002 = Partial("11.5.3"),
        Sni1991 = Doubtful("3.2.5"),
        Aci2019 = Corroborated("T8.3.1.2"),
    };

    /// <summary>Table 8.3.1.2, αfm above 2: ln is the long clear span, and β is that over the short one.</summary>
    public Expr ThicknessOnStiffBeams(Expr ln, Expr beta, Expr fy, bool hasWeakEdge) =>
        Max(WeakEdgeFactor(hasWeakEdge) * ln * GradeFactor(fy) / (36 + (9 * beta)), Mm(90));

    /// <summary>Table 8.3.1.2, αfm up to 2; and Table 8.3.1.1 where the beams count as none.</summary>
    public Expr ThicknessOnFlexibleBeams(Expr ln, Expr beta, Expr fy, Expr alpha, bool hasWeakEdge)
    {
        if (alpha.Value <= NoBeams)
        {
            return Max(ln / FlatSlabDivisor(fy.Value, hasWeakEdge), ThinnestOnFlexibleBeams);
        }

        var divisor = 36 + (5 * beta * (alpha - NoBeams));
        return Max(WeakEdgeFactor(hasWeakEdge) * ln * GradeFactor(fy) / divisor, ThinnestOnFlexibleBeams);
    }

    /// <summary>8.3.1.2.1: an edge with no slab beyond it is weak unless its beam has αf of 0.8.</summary>
    public bool IsWeakEdgeBeam(double alpha) => alpha < 0.8;

    /// <summary>Table 8.3.1.2: whether beams of this mean αf are so slight that the panel is a flat slab.</summary>
    public bool IsFlatSlab(double alpha) => alpha <= NoBeams;

    public static readonly Provision BeamInSlabClause = new("BeamInSlab")
    {
        Sni2019 = Partial("8.4.1.8"),
        Sni2013 = Corroborated("13.2.4"),
        Sni2002 = Partial("15.2.4"),
        Sni1991 = Doubtful("3.6"),
        Aci2019 = Partial("8.4.1.8"),
    };

    /// <summary>8.4.1.8: the slab that counts with a beam of depth hb, at each of its sides.</summary>
    public Expr FlangeOfBeam(Expr hb, Expr h) => Min(hb - h, 4 * h);

    /// <summary>8.10.8.1: beams take all of a panel's shear only if αf·l2/l1 is at least 1.</summary>
    public bool BeamTakesAllShear(double alpha, double l2, double l1) => alpha * l2 / l1 >= 1;

    /// <summary>Table 8.3.1.2: the term for the grade of steel.</summary>
    protected virtual Expr GradeFactor(Expr fy) => 0.8 + (fy / MPa(1400));

    /// <summary>Tables 8.3.1.1 and 8.3.1.2: the least thickness where αfm is at most 2.</summary>
    protected virtual Expr ThinnestOnFlexibleBeams => Mm(125);

    /// <summary>Table 8.3.1.1: the fy of its rows, MPa.</summary>
    protected virtual double[] FlatSlabGrades => [280, 420, 520];

    /// <summary>8.3.1.2.1: a tenth more in a panel with a weak edge.</summary>
    private static Expr WeakEdgeFactor(bool hasWeakEdge) => hasWeakEdge ? 1.1 : 1;

    /// <summary>Table 8.3.1.1, along a straight line between its rows, and on beyond the last.</summary>
    private double FlatSlabDivisor(double fy, bool isOuterPanel)
    {
        var grades = FlatSlabGrades;
        var divisors = isOuterPanel ? OuterPanelDivisors : InnerPanelDivisors;
        var row = fy <= grades[1] ? 0 : 1;
        var share = Math.Max(0, (fy - grades[row]) / (grades[row + 1] - grades[row]));
        return Math.Round(double.Lerp(divisors[row], divisors[row + 1], share), 1);
    }
}
