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

    /// <summary>In newtons.</summary>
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

    /// <summary>In millimetres.</summary>
    private static readonly Dictionary<string, double> Lengths = new()
    {
        ["mm"] = 1,
        ["cm"] = 10,
        ["m"] = 1000,
        ["in"] = 25.4,
        ["ft"] = 304.8,
    };

    /// <summary>Units with names of their own, and what they are made of.</summary>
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

    /// <summary>Units that are written in full, in Indonesian or in English.</summary>
    private static readonly Dictionary<string, string> Spelled = new()
    {
        ["meter"] = "m",
        ["mtr"] = "m",
        ["meters"] = "m",
        ["metre"] = "m",
        ["metres"] = "m",
        ["sentimeter"] = "cm",
        ["centimeter"] = "cm",
        ["centimetre"] = "cm",
        ["milimeter"] = "mm",
        ["millimeter"] = "mm",
        ["millimetre"] = "mm",
        ["newton"] = "n",
        ["kilonewton"] = "kn",
        ["kilogram"] = "kg",
        ["tonne"] = "ton",
        ["tonmeter"] = "tonm",
        ["per"] = "/",
        ["persegi"] = "2",
        ["kubik"] = "3",
        ["persen"] = "%",
    };

    /// <summary>Null for an unknown unit. Kilograms, tonnes and pounds are masses where a mass is <paramref name="wanted"/>, else weights.</summary>
    public static WrittenUnit? Find(string text, Dimension wanted)
    {
        var plainPowers = text.ToLowerInvariant().Replace('²', '2').Replace('³', '3').Replace('⁴', '4');
        var inSymbols = Word().Replace(plainPowers, word => Spelled.GetValueOrDefault(word.Value, word.Value));
        var name = Ornaments().Replace(inSymbols, "");
        if (name == "%")
        {
            return new WrittenUnit(0.01, Dimension.None, ThousandsRisk.None);
        }

        if (name is "s" or "sec" or "second" or "seconds" or "det" or "detik" or "dtk" or "dt")
        {
            return new WrittenUnit(Unit.Second.Scale, Unit.Second.Dimension, ThousandsRisk.None);
        }

        // Every other unit is a force times a power of length, over a power of length.
        var match = Compound().Match(Named.GetValueOrDefault(name, name));
        if (!match.Success || name.Length == 0)
        {
            return null;
        }

        var force = match.Groups["force"].Value;
        var over = Length(match.Groups["over"].Value, match.Groups["overPower"].Value);
        var under = Length(match.Groups["under"].Value, match.Groups["underPower"].Value);
        var scale = Forces.GetValueOrDefault(force, 1) * over.Scale / under.Scale;
        var lengthPower = (sbyte)(over.Power - under.Power);
        var isMillimetres = force == "" && match.Groups["over"].Value == "mm" && under.Power == 0;
        var risk = RiskOf(name, force, isMillimetres);

        var isMass = wanted.Mass != 0 && force is "g" or "gr" or "gram" or "kg" or "t" or "ton" or "lb";
        if (isMass)
        {
            return new WrittenUnit(scale / Gravity, new Dimension(0, lengthPower, 1), risk);
        }

        var forcePower = (sbyte)(force == "" ? 0 : 1);
        return new WrittenUnit(scale, new Dimension(forcePower, lengthPower), risk);
    }

    /// <summary>In a small unit, 1.200 is as likely to be a thousand and more. In kN and kNm it seldom is.</summary>
    private static ThousandsRisk RiskOf(string name, string force, bool isMillimetres)
    {
        if (Named.ContainsKey(name))
        {
            return ThousandsRisk.None;
        }

        if (isMillimetres || force is "n" or "g" or "gr" or "gram" or "kg" or "kgf")
        {
            return ThousandsRisk.Refuse;
        }

        return name is "kn" or "knm" ? ThousandsRisk.Warn : ThousandsRisk.None;
    }

    /// <summary>A length such as `m` with the power `2`. With no name, it is the number 1.</summary>
    private static (double Scale, int Power) Length(string name, string power)
    {
        if (name == "")
        {
            return (1, 0);
        }

        var exponent = power == "" ? 1 : power[0] - '0';
        return (Math.Pow(Lengths[name], exponent), exponent);
    }

    [GeneratedRegex("[a-z]{3,}")]
    private static partial Regex Word();

    // kN.m, kN-m and kN·m are one unit, and so are m', m¹ and m.
    [GeneratedRegex(@"[\s.·⋅*^'’‘`´′¹-]")]
    private static partial Regex Ornaments();

    [GeneratedRegex(
        "^(?:1(?=/)|(?<force>kn|n|kgf|kg|gram|gr|g|tonf|ton|tf|t|lbf|lb|kips|kip)?(?:(?<over>mm|cm|m|in|ft)(?<overPower>[1-4])?)?)(?:/(?<under>mm|cm|m|in|ft)(?<underPower>[1-3])?)?$"
    )]
    private static partial Regex Compound();
}
