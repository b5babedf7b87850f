namespace RcReport.Engine.Working;

/// <summary>A unit that a sheet prints in. One of it is ten to the <see cref="Exponent"/> in N, mm and kg.</summary>
internal sealed class Unit
{
    /// <summary>Newtons to a kilogram of force.</summary>
    public const double Gravity = 9.80665;

    public static readonly Unit None = new("", 0, default);
    public static readonly Unit Percent = new("%", -2, default);
    public static readonly Unit Mm = new("mm", 0, new(0, 1));
    public static readonly Unit M = new("m", 3, new(0, 1), Mm);
    public static readonly Unit Mm2 = new("mm2", 0, new(0, 2));
    public static readonly Unit M2 = new("m2", 6, new(0, 2), Mm2);
    public static readonly Unit Mm3 = new("mm3", 0, new(0, 3));
    public static readonly Unit M3 = new("m3", 9, new(0, 3));
    public static readonly Unit Mm4 = new("mm4", 0, new(0, 4));
    public static readonly Unit Mm2PerMm = new("mm2/mm", 0, new(0, 1));
    public static readonly Unit PerMm = new("1/mm", 0, new(0, -1));
    public static readonly Unit MPa = new("MPa", 0, new(1, -2));
    public static readonly Unit KN = new("kN", 3, new(1, 0));
    public static readonly Unit KNPerM = new("kN/m", 0, new(1, -1));
    public static readonly Unit KNPerM2 = new("kN/m2", -3, new(1, -2));
    public static readonly Unit KNPerM3 = new("kN/m3", -6, new(1, -3));
    public static readonly Unit KNm = new("kNm", 6, new(1, 1));
    public static readonly Unit KNmPerM = new("kNm/m", 3, new(1, 0));
    public static readonly Unit Kg = new("kg", 0, new(0, 0, 1));
    public static readonly Unit Gram = new("g", -3, new(0, 0, 1), Kg);
    public static readonly Unit KgPerM3 = new("kg/m3", -9, new(0, -3, 1));

    private static readonly Dictionary<Dimension, Unit> Usual = new[]
    {
        None,
        Mm,
        Mm2,
        Mm3,
        Mm4,
        PerMm,
        MPa,
        KN,
        KNPerM,
        KNPerM3,
        KNm,
        Kg,
        KgPerM3,
    }.ToDictionary(unit => unit.Dimension);

    private static readonly Dictionary<Unit, Unit> InKgAndCm = new (Unit Metric, string Symbol, int Exponent)[]
    {
        (Mm, "cm", 1),
        (Mm2, "cm2", 2),
        (Mm3, "cm3", 3),
        (Mm4, "cm4", 4),
        (Mm2PerMm, "cm2/m", -1),
        (MPa, "kg/cm2", -2),
        (KN, "kg", 0),
        (KNPerM, "kg/m", -3),
        (KNPerM2, "kg/m2", -6),
        (KNPerM3, "kg/m3", -9),
        (KNm, "kgm", 3),
        (KNmPerM, "kgm/m", 0),
    }.ToDictionary(
        one => one.Metric,
        one => new Unit(
            one.Symbol,
            one.Exponent,
            one.Metric.Dimension,
            weight: Math.Pow(Gravity, one.Metric.Dimension.Force)
        )
    );

    private Unit(string symbol, int exponent, Dimension dimension, Unit? exported = null, double weight = 1)
    {
        Symbol = symbol;
        Exponent = exponent;
        Dimension = dimension;
        Scale = weight * Math.Pow(10, exponent);
        Exported = exported ?? this;
    }

    public string Symbol { get; }

    public int Exponent { get; }

    public Dimension Dimension { get; }

    public double Scale { get; }

    /// <summary>The unit of the same value in exported results, where every length is in millimetres.</summary>
    public Unit Exported { get; }

    /// <summary>Its counterpart in kg and cm, for display alone: no formula is worked in it.</summary>
    public Unit Gravitational => InKgAndCm.GetValueOrDefault(this, this);

    public static Unit For(Dimension dimension) => Usual[dimension];
}
