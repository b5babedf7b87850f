namespace RcReport.Engine.Working;

/// <summary>A unit that a sheet prints in. One of it is ten to the <see cref="Exponent"/> in N, mm and kg.</summary>
internal sealed class Unit
{
    /// <summary>Newtons to a kilogram of force.</summary>
    public const double Gravity = 9.80665;

    // Each has its symbol, its power of ten, its powers of (force, length, mass), and perhaps a unit for export.
    public static readonly Unit None = new("", 0, default);
    public static readonly Unit Percent = new("%", -2, default);
    public static readonly Unit Degree = new("°", 0, default);
    public static readonly Unit Second = new("s", 0, new(0, 0, 0, 1));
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
    public static readonly Unit KNm2 = new("kNm2", 9, new(1, 2));
    public static readonly Unit KNmPerM = new("kNm/m", 3, new(1, 0));
    public static readonly Unit Kg = new("kg", 0, new(0, 0, 1));
    public static readonly Unit Gram = new("g", -3, new(0, 0, 1), Kg);
    public static readonly Unit KgPerM3 = new("kg/m3", -9, new(0, -3, 1));

    /// <summary>The unit that a value of each dimension prints in, unless its step names another.</summary>
    private static readonly Dictionary<Dimension, Unit> Usual = new[]
    {
        None,
        Second,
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

    /// <summary>Each unit's counterpart in kilograms of force and centimetres, where it has one.</summary>
    private static readonly Dictionary<Unit, Unit> InKgAndCm = new[]
    {
        Counterpart(Mm, "cm", 1),
        Counterpart(Mm2, "cm2", 2),
        Counterpart(Mm3, "cm3", 3),
        Counterpart(Mm4, "cm4", 4),
        Counterpart(Mm2PerMm, "cm2/m", -1),
        Counterpart(MPa, "kg/cm2", -2),
        Counterpart(KN, "kg", 0),
        Counterpart(KNPerM, "kg/m", -3),
        Counterpart(KNPerM2, "kg/m2", -6),
        Counterpart(KNPerM3, "kg/m3", -9),
        Counterpart(KNm, "kgm", 3),
        Counterpart(KNmPerM, "kgm/m", 0),
    }.ToDictionary();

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

    /// <summary>One of it in N, mm and kg. Dividing a value by this gives the number that is printed.</summary>
    public double Scale { get; }

    /// <summary>The unit of the same value in exported results, where every length is in millimetres.</summary>
    public Unit Exported { get; }

    /// <summary>Its counterpart in kg and cm, for display alone: no formula is worked in it.</summary>
    public Unit Gravitational => InKgAndCm.GetValueOrDefault(this, this);

    /// <summary>The usual unit of a dimension: kN for a force, mm for a length, MPa for a stress.</summary>
    public static Unit For(Dimension dimension) => Usual[dimension];

    /// <summary>Pairs a unit with one that is ten to the exponent in kilograms of force and mm.</summary>
    private static KeyValuePair<Unit, Unit> Counterpart(Unit unit, string symbol, int exponent)
    {
        var weight = Math.Pow(Gravity, unit.Dimension.Force);
        return new(unit, new Unit(symbol, exponent, unit.Dimension, weight: weight));
    }
}
