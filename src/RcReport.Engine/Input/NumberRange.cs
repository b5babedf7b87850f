namespace RcReport.Engine.Input;

/// <summary>What a number in the project file stands for: its unit, and the range that any beam keeps within.</summary>
/// <param name="Unit">The unit of the range, of examples in errors, and of a bare number.</param>
/// <param name="Least">The least value accepted.</param>
/// <param name="Most">The greatest value accepted.</param>
/// <param name="MayBeBare">The unit may be left out.</param>
internal sealed record NumberRange(Unit Unit, double Least, double Most, bool MayBeBare = false)
{
    public static readonly NumberRange Size = new(Unit.Mm, 50, 10_000, true) { Hint = SizeHint };
    public static readonly NumberRange Detail = Size with { Least = 10 };
    public static readonly NumberRange SizeOrZero = Size with { MayBeZero = true };
    public static readonly NumberRange Offset = Size with { Least = 5, MayBeZero = true };
    public static readonly NumberRange Coordinate = new(Unit.Mm, -100_000, 100_000, true);
    public static readonly NumberRange Cover = Size with { Least = 10, Most = 150 };
    public static readonly NumberRange Aggregate = Size with { Least = 4, Most = 75 };
    public static readonly NumberRange Thickness = Size with { Least = 1, Most = 3000 };
    public static readonly NumberRange SteelArea = new(Unit.Mm2, 5, 500_000);
    public static readonly NumberRange Span = new(Unit.M, 0.1, 100);
    public static readonly NumberRange Position = new(Unit.M, 0, 100_000);
    public static readonly NumberRange StripWidth = new(Unit.M, 0.01, 100);
    public static readonly NumberRange Settlement = new(Unit.Mm, -500, 500);
    public static readonly NumberRange ConcreteStrength = new(Unit.MPa, 5, 120, true)
    {
        Hint = value => value >= 100 && value <= 1000 ? new("hints.k_grade", value) : null,
    };
    public static readonly NumberRange SteelStrength = new(Unit.MPa, 150, 900, true)
    {
        Hint = value => value >= 1500 && value <= 9000 ? new("hints.kg_cm2", value) : null,
    };
    public static readonly NumberRange ConcreteModulus = new(Unit.MPa, 5000, 70_000, true);
    public static readonly NumberRange SteelModulus = new(Unit.MPa, 150_000, 250_000, true);
    public static readonly NumberRange RuptureModulus = new(Unit.MPa, 0.5, 12, true);
    public static readonly NumberRange Density = new(Unit.KgPerM3, 1100, 4000);
    public static readonly NumberRange ConcreteWeight = new(Unit.KNPerM3, 10, 45);
    public static readonly NumberRange UnitWeight = new(Unit.KNPerM3, 0.05, 120);
    public static readonly NumberRange Pressure = new(Unit.KNPerM2, -500, 500);
    public static readonly NumberRange LineLoad = new(Unit.KNPerM, -10_000, 10_000);
    public static readonly NumberRange Force = new(Unit.KN, -100_000, 100_000);
    public static readonly NumberRange Moment = new(Unit.KNm, -1_000_000, 1_000_000);
    public static readonly NumberRange MomentPerLength = new(Unit.KNmPerM, -10_000, 10_000);

    public bool MayBeZero { get; init; }

    /// <summary>What a bare number out of range may have meant.</summary>
    public Func<double, Message?>? Hint { get; init; }

    /// <summary>A pure number, which may be written as a percentage.</summary>
    public static NumberRange Number(double least, double most) => new(Unit.None, least, most, true);

    private static Message? SizeHint(double value) =>
        value <= 0 ? null
        : value < 2 ? new("hints.metres", value * 1000)
        : value < 50 ? new("hints.centimetres", value * 10)
        : null;
}
