namespace RcReport.Tests.Audit;

/// <summary>Load factors. W and E act with both signs.</summary>
internal sealed record Combination(double D, double L, double W = 0, double E = 0)
{
    public static Combination[] Of(Basis basis) =>
        basis.Edition switch
        {
            Edition.Sk1991 =>
            [
                new(1.2, 1.6),
                new(0.9, 1.2, W: 1.2),
                new(0.9, 0, W: 1.3),
                new(1.05, 1.05, E: 1.05),
                new(0.9, 0, E: 0.9),
            ],
            _ =>
            [
                new(1.4, 0),
                new(1.2, 1.6),
                new(1.2, 1, W: basis.IsBefore2013 ? 1.6 : 1),
                new(0.9, 0, W: basis.IsBefore2013 ? 1.6 : 1),
                new(1.2 + (0.2 * basis.Sds), 1, E: basis.Rho),
                new(0.9 - (0.2 * basis.Sds), 0, E: basis.Rho),
            ],
        };
}

/// <summary>One force at one place, case by case, from which any combination's extremes follow.</summary>
internal struct CaseSums
{
    private double dead;

    private Pair liveUp;
    private Pair liveDown;
    private Pair wind;
    private Pair earthquake;

    public void Add(Diagram diagram, double value)
    {
        switch (diagram.Case)
        {
            case LoadCase.D:
                dead += value;
                break;
            case LoadCase.L:
                liveUp = liveUp.Plus(diagram.Group, Math.Max(0, value));
                liveDown = liveDown.Plus(diagram.Group, Math.Max(0, -value));
                break;
            case LoadCase.W:
                wind = wind.Plus(diagram.Group, Math.Abs(value));
                break;
            default:
                earthquake = earthquake.Plus(diagram.Group, Math.Abs(value));
                break;
        }
    }

    public readonly double Highest(Combination by) => (by.D * dead) + (by.L * liveUp.Greater) + Lateral(by);

    /// <summary>With its sign turned.</summary>
    public readonly double Lowest(Combination by) => (-by.D * dead) + (by.L * liveDown.Greater) + Lateral(by);

    public readonly double Magnitude(Combination by) => Math.Max(Highest(by), Lowest(by));

    private readonly double Lateral(Combination by) =>
        (by.W * wind.Greater) + (by.E * (earthquake.Greater + (0.3 * earthquake.Lesser)));

    /// <summary>A sum for each of the two groups of cases.</summary>
    private readonly record struct Pair(double First, double Second)
    {
        public double Greater => Math.Max(First, Second);

        public double Lesser => Math.Min(First, Second);

        public Pair Plus(int group, double value) =>
            group == 0 ? new(First + value, Second) : new(First, Second + value);
    }
}
