namespace RcReport.Engine.Units;

/// <summary>A unit that a sheet prints in. One of it is ten to the <see cref="Exponent"/> in N, mm and kg.</summary>
internal sealed class Unit
{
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

    private static readonly Dictionary<Dimension, Unit> Usual =
        new[] { None, Mm, Mm2, Mm3, Mm4, PerMm, MPa, KN, KNPerM, KNPerM3, KNm, Kg, KgPerM3 }.ToDictionary(unit => unit.Dimension);

    private Unit(string symbol, int exponent, Dimension dimension, Unit? exported = null)
    {
        Symbol = symbol;
        Exponent = exponent;
        Dimension = dimension;
        Scale = Math.Pow(10, exponent);
        Exported = exported ?? this;
    }

    public string Symbol { get; }

    public int Exponent { get; }

    public Dimension Dimension { get; }

    public double Scale { get; }

    /// <summary>The unit of the same value in exported results, where every length is in millimetres.</summary>
    public Unit Exported { get; }

    public static Unit For(Dimension dimension) => Usual[dimension];
}
