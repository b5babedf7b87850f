namespace RcReport.Engine.Codes.Earthquake;

/// <summary>The types of Table 13 (in plan) and Table 14 (vertical).</summary>
internal enum Irregularity
{
    Plan1a,
    Plan1b,
    Plan2,
    Plan3,
    Plan4,
    Plan5,
    Vertical1a,
    Vertical1b,
    Vertical2,
    Vertical3,
    Vertical4,
    Vertical5a,
    Vertical5b,
}

/// <summary>SNI 1726 7.3, 7.6 and 7.8.4: what makes a building irregular, and what follows from it.</summary>
internal static class IrregularityRules
{
    /// <summary>7.8.4.2: the shift of the mass, over the building's size across the force.</summary>
    public const double AccidentalEccentricity = 0.05;

    /// <summary>Table 13, 1a and 1b: an edge's drift over the mean of both edges.</summary>
    public const double TorsionalFrom = 1.2;
    public const double ExtremeTorsionalFrom = 1.4;

    /// <summary>Table 13, 2: both arms beyond a re-entrant corner, over the plan's size.</summary>
    public const double ReentrantFrom = 0.15;

    /// <summary>Table 13, 3: the openings over the floor's gross area.</summary>
    public const double OpeningsFrom = 0.5;

    /// <summary>Table 14, 2: a floor's weight over that of the next.</summary>
    public const double HeavyFrom = 1.5;

    /// <summary>Table 14, 3: the system's width over that of the next storey.</summary>
    public const double SetbackFrom = 1.3;

    /// <summary>Table 14, 1a and 1b: how many storeys above are averaged.</summary>
    public const int StoreysAveraged = 3;

    /// <summary>Table 16: the height up to which the static method needs no short period, m.</summary>
    public const double TallFrom = 48.8;

    public static Source VerticalTypes { get; } = EarthquakeStandard.Cite("T14");

    public static Source Prohibited { get; } = EarthquakeStandard.Cite("7.3.3.1");

    public static Source Procedures { get; } = EarthquakeStandard.Cite("T16");

    /// <summary>7.8.4.3: Ax, from the largest displacement of a floor and the mean of its two edges.</summary>
    public static Expr Amplification(Expr largest, Expr mean) => Floored(Capped(Sq(largest / (1.2 * mean)), 3), 1);

    /// <summary>7.8.4.3: whether a torsional irregularity amplifies the accidental torsion.</summary>
    public static bool AmplifiesTorsion(DesignCategory category) => category >= DesignCategory.C;

    /// <summary>Table 14, 1a and 1b: by a storey's stiffness over that of the next above, and over the mean of three above.</summary>
    public static Irregularity? SoftnessOf(double overNext, double? overThree)
    {
        bool IsBelow((double OverNext, double OverThree) limits) =>
            overNext < limits.OverNext || overThree < limits.OverThree;

        if (IsBelow(SoftnessLimits(Irregularity.Vertical1b)))
        {
            return Irregularity.Vertical1b;
        }

        return IsBelow(SoftnessLimits(Irregularity.Vertical1a)) ? Irregularity.Vertical1a : null;
    }

    /// <summary>Table 14: the two ratios of stiffness below which a storey is soft (1a), or extremely soft (1b).</summary>
    public static (double OverNext, double OverThree) SoftnessLimits(Irregularity grade) =>
        grade == Irregularity.Vertical1b ? (0.6, 0.7) : (0.7, 0.8);

    /// <summary>7.3.3.1: whether a building may not have the irregularity at all.</summary>
    public static bool IsProhibited(Irregularity type, DesignCategory category) =>
        type switch
        {
            Irregularity.Vertical5b => category >= DesignCategory.D,
            Irregularity.Plan1b or Irregularity.Vertical1b or Irregularity.Vertical5a => category >= DesignCategory.E,
            _ => false,
        };

    /// <summary>Table 16: whether the static method is allowed whatever the building's shape.</summary>
    public static bool IsAlwaysStatic(DesignCategory category, RiskCategory risk, int storeys) =>
        category <= DesignCategory.C || (risk <= RiskCategory.II && storeys <= 2);

    /// <summary>Table 16: whether the irregularity rules the static method out at any height.</summary>
    public static bool NeedsDynamicAnalysis(Irregularity type) =>
        type
            is Irregularity.Plan1a
                or Irregularity.Plan1b
                or Irregularity.Vertical1a
                or Irregularity.Vertical1b
                or Irregularity.Vertical2
                or Irregularity.Vertical3;

    /// <summary>Table 16: the period below which a tall regular building may take the static method.</summary>
    public static Expr LongestStaticPeriod(Expr ts) => 3.5 * ts;
}
