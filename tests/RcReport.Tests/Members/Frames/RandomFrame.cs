using RcReport.Tests.Release;

namespace RcReport.Tests.Members.Frames;

/// <summary>A small frame from a seed, with unequal bays and, half the time, steel given at random for some types.</summary>
internal sealed class RandomFrame(int seed)
{
    private readonly Dice dice = new(seed);

    /// <summary>The frame's keys but for its steel, the keys of its steel, and its edition.</summary>
    public (string Keys, string Steel, string Code) Draw()
    {
        var bays = Enumerable.Range(0, dice.Between(1, 4)).Select(_ => dice.Pick(4, 5, 6, 7, 8)).ToList();
        var hasSlab = dice.Chance(40);
        var system = dice.Pick("", "", "SRPMB", "SRPMM", "SRPMK", "SRPMK");
        string[] keys =
        [
            $"grid: {{ x: [{string.Join(", ", bays.Select(bay => $"{bay} m"))}]{(hasSlab ? ", y: [5 m]" : "")} }}",
            dice.Pick("storeys: [4 m]", "storeys: [4 m, 3.5 m]"),
            $"base: fixed, columns: {dice.Pick("500x500", "600x600", "700x700")}",
            $"beams: {dice.Pick("300x550", "350x600", "400x700", "400x950")}",
            hasSlab ? "slab: 120" : "",
            system == "" ? "" : $"seismic: {system}",
            $"loads: [{{ case: D, uniform: {dice.Between(5, 35)} kN/m }}, {{ case: L, uniform: {dice.Between(3, 20)} kN/m }},"
                + $" {{ case: {(system == "" ? "W" : "E")}, force: {dice.Between(10, 150)} kN, direction: x }}]",
        ];
        var steel = dice.Chance(50) ? Steel(bays.Distinct().Count()) : "";
        var code = dice.Pick(Sni2019, Sni2019, Sni2013, Sni2002, Sni1991, Aci19);
        return (string.Join(", ", keys.Where(key => key != "")), steel, code);
    }

    private string Steel(int types)
    {
        string ByType(Func<string> value)
        {
            var named = Enumerable.Range(1, types).Where(number => number == 1 || dice.Chance(50));
            return string.Join(", ", named.Select(number => $"X{number}: {value()}"));
        }

        var bars = $", bars: {{ {ByType(Bars)} }}";
        return dice.Chance(40) ? $"{bars}, stirrups: {{ {ByType(Stirrups)} }}" : bars;
    }

    private string Bars() =>
        dice.Chance(50) ? Zone() : $"{{ support1: {Zone()}, span1: {Zone()}, support2: {Zone()} }}";

    private string Zone()
    {
        var side = dice.Chance(15) ? $", side: {dice.Pick("2D13", "4D10", "2P10")}" : "";
        return $"{{ top: {Face()}, bottom: {Face()}{side} }}";
    }

    private string Face()
    {
        var size = dice.Pick("D16", "D19", "D19", "D22", "D25");
        return dice.Between(1, 40) switch
        {
            1 => "D13",
            2 => "4P16",
            3 or 4 => "[{ bars: [2D25, 2D19] }]",
            <= 12 => size,
            <= 20 => $"[4{size}, 2{size}]",
            _ => $"{dice.Between(2, 5)}{size}",
        };
    }

    private string Stirrups() =>
        dice.Pick("D10", "D13", "3D13-100", "2D10-100", "P10", "none", "{ support: 4D13-90, span: 2D10-150 }");
}
