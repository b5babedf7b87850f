namespace RcReport.Engine.Input;

/// <summary>What a number in the project file stands for: its unit, and the range that any beam keeps within.</summary>
/// <param name="Unit">The unit of the range, of examples in errors, and of a bare number.</param>
/// <param name="Least">The least value accepted.</param>
/// <param name="Most">The greatest value accepted.</param>
/// <param name="MayBeBare">The unit may be left out.</param>
internal sealed record Kind(Unit Unit, double Least, double Most, bool MayBeBare = false)
{
    public static readonly Kind Size = new(Unit.Mm, 50, 10_000, true) { Hint = SizeHint };
    public static readonly Kind Detail = Size with { Least = 10 };
    public static readonly Kind SizeOrZero = Size with { MayBeZero = true };
    public static readonly Kind Offset = Size with { Least = 5, MayBeZero = true };
    public static readonly Kind Coordinate = new(Unit.Mm, -100_000, 100_000, true);
    public static readonly Kind Cover = Size with { Least = 10, Most = 150 };
    public static readonly Kind Aggregate = Size with { Least = 4, Most = 75 };
    public static readonly Kind Thickness = Size with { Least = 1, Most = 3000 };
    public static readonly Kind SteelArea = new(Unit.Mm2, 5, 500_000);
    public static readonly Kind Span = new(Unit.M, 0.1, 100);
    public static readonly Kind Position = new(Unit.M, 0, 100_000);
    public static readonly Kind StripWidth = new(Unit.M, 0.01, 100);
    public static readonly Kind Settlement = new(Unit.Mm, -500, 500);
    public static readonly Kind ConcreteStrength = new(Unit.MPa, 5, 120, true) { Hint = value => value >= 100 && value <= 1000 ? new("hints.k_grade", value) : null };
    public static readonly Kind SteelStrength = new(Unit.MPa, 150, 900, true) { Hint = value => value >= 1500 && value <= 9000 ? new("hints.kg_cm2", value) : null };
    public static readonly Kind ConcreteModulus = new(Unit.MPa, 5000, 70_000, true);
    public static readonly Kind SteelModulus = new(Unit.MPa, 150_000, 250_000, true);
    public static readonly Kind RuptureModulus = new(Unit.MPa, 0.5, 12, true);
    public static readonly Kind Density = new(Unit.KgPerM3, 1100, 4000);
    public static readonly Kind ConcreteWeight = new(Unit.KNPerM3, 10, 45);
    public static readonly Kind UnitWeight = new(Unit.KNPerM3, 0.05, 120);
    public static readonly Kind Pressure = new(Unit.KNPerM2, -500, 500);
    public static readonly Kind LineLoad = new(Unit.KNPerM, -10_000, 10_000);
    public static readonly Kind Force = new(Unit.KN, -100_000, 100_000);
    public static readonly Kind Moment = new(Unit.KNm, -1_000_000, 1_000_000);
    public static readonly Kind MomentPerLength = new(Unit.KNmPerM, -10_000, 10_000);

    public bool MayBeZero { get; init; }

    /// <summary>What a bare number out of range may have meant.</summary>
    public Func<double, Message?>? Hint { get; init; }

    /// <summary>A pure number, which may be written as a percentage.</summary>
    public static Kind Number(double least, double most) => new(Unit.None, least, most, true);

    private static Message? SizeHint(double value) =>
        value <= 0 ? null : value < 2 ? new("hints.metres", value * 1000) : value < 50 ? new("hints.centimetres", value * 10) : null;
}
