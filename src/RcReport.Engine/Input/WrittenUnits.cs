using System.Text.RegularExpressions;

namespace RcReport.Engine.Input;

/// <summary>How to read a number such as 1.200, which is a thousand and more to some and a little over one to others.</summary>
internal enum ThousandsRisk
{
    None,
    Warn,
    Refuse,
}

/// <summary>A unit as the user wrote it; <paramref name="Scale"/> takes it to N, mm and kg.</summary>
internal readonly record struct WrittenUnit(double Scale, Dimension Dimension, ThousandsRisk Risk);

/// <summary>Reads SI, gravitational and US units in their usual spellings.</summary>
internal static partial class WrittenUnits
{
    private const double Gravity = Unit.Gravity;
    private const double Pound = 0.45359237 * Gravity;

    private static readonly Dictionary<string, double> Forces = new()
    {
        ["n"] = 1,
        ["kn"] = 1000,
        ["g"] = Gravity / 1000,
        ["gr"] = Gravity / 1000,
        ["gram"] = Gravity / 1000,
        ["kg"] = Gravity,
        ["kgf"] = Gravity,
        ["t"] = 1000 * Gravity,
        ["tf"] = 1000 * Gravity,
        ["ton"] = 1000 * Gravity,
        ["tonf"] = 1000 * Gravity,
        ["lb"] = Pound,
        ["lbf"] = Pound,
        ["kip"] = 1000 * Pound,
        ["kips"] = 1000 * Pound,
    };

    private static readonly Dictionary<string, double> Lengths = new()
    {
        ["mm"] = 1,
        ["cm"] = 10,
        ["m"] = 1000,
        ["in"] = 25.4,
        ["ft"] = 304.8,
    };

    private static readonly Dictionary<string, string> Named = new()
    {
        ["mpa"] = "n/mm2",
        ["gpa"] = "kn/mm2",
        ["kpa"] = "kn/m2",
        ["pa"] = "n/m2",
        ["psi"] = "lb/in2",
        ["ksi"] = "kip/in2",
        ["psf"] = "lb/ft2",
        ["ksf"] = "kip/ft2",
        ["pcf"] = "lb/ft3",
        ["plf"] = "lb/ft",
        ["klf"] = "kip/ft",
        ["ftkip"] = "kipft",
        ["ftkips"] = "kipft",
    };

    /// <summary>Null for an unknown unit. Kilograms, tonnes and pounds are masses where a mass is <paramref name="wanted"/>, else weights.</summary>
    public static WrittenUnit? Find(string text, Dimension wanted)
    {
        var name = Ornaments()
            .Replace(text.ToLowerInvariant().Replace('²', '2').Replace('³', '3').Replace('⁴', '4'), "");
        if (name == "%")
        {
            return new(0.01, Dimension.None, ThousandsRisk.None);
        }

        var match = Compound().Match(Named.GetValueOrDefault(name, name));
        if (!match.Success || name.Length == 0)
        {
            return null;
        }

        var force = match.Groups["force"].Value;
        var (over, overPower) = Length(match.Groups["over"].Value, match.Groups["overPower"].Value);
        var (under, underPower) = Length(match.Groups["under"].Value, match.Groups["underPower"].Value);
        var (scale, length) = (Forces.GetValueOrDefault(force, 1) * over / under, (sbyte)(overPower - underPower));
        var risk =
            Named.ContainsKey(name) ? ThousandsRisk.None
            : force is "n" or "g" or "gr" or "gram" or "kg" or "kgf"
            || (force == "" && match.Groups["over"].Value == "mm" && underPower == 0)
                ? ThousandsRisk.Refuse
            : name is "kn" or "knm" ? ThousandsRisk.Warn
            : ThousandsRisk.None;
        return wanted.Mass != 0 && force is "g" or "gr" or "gram" or "kg" or "t" or "ton" or "lb"
            ? new(scale / Gravity, new(0, length, 1), risk)
            : new(scale, new((sbyte)(force == "" ? 0 : 1), length), risk);
    }

    private static (double Scale, int Power) Length(string name, string power)
    {
        var exponent =
            name == "" ? 0
            : power == "" ? 1
            : power[0] - '0';
        return (Math.Pow(Lengths.GetValueOrDefault(name, 1), exponent), exponent);
    }

    // kN.m, kN-m and kN·m are one unit, and so are m', m¹ and m.
    [GeneratedRegex(@"[\s.·⋅*^'’′¹-]")]
    private static partial Regex Ornaments();

    [GeneratedRegex(
        "^(?:1(?=/)|(?<force>kn|n|kgf|kg|gram|gr|g|tonf|ton|tf|t|lbf|lb|kips|kip)?(?:(?<over>mm|cm|m|in|ft)(?<overPower>[1-4])?)?)(?:/(?<under>mm|cm|m|in|ft)(?<underPower>[1-3])?)?$"
    )]
    private static partial Regex Compound();
}
