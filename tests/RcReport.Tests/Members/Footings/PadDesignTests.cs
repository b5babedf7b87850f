using System.Text.Json;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Model;
using static RcReport.Tests.Members.Footings.SamplePads;

namespace RcReport.Tests.Members.Footings;

/// <summary>The design of pads, the pads that must not pass, and bad input.</summary>
public class PadDesignTests
{
    private const string Ground = "depth: 1.5 m, soil: { allowable: 200 kPa, friction: 0.4 }";
    private const string Light = "forces: { D: { P: 300 kN } }";

    public static TheoryData<int> Seeds =>
        RandomBeams.Seeds(int.TryParse(Environment.GetEnvironmentVariable("PAD_SEEDS"), out var count) ? count : 8);

    /// <summary>600 kN over 200 − 28.8 kPa needs 3.50 m², which 1.9 m gives and 1.8 m does not.</summary>
    [Fact]
    public void A_centred_load_gets_the_least_square()
    {
        var pad = Pad($$"""column: 400x400, {{Ground}}, forces: { D: { P: 450 kN }, L: { P: 150 kN } }""");
        var built = pad.Built();

        Assert.Equal(Status.Pass, pad.Status);
        Assert.Equal([1900.0, 1900.0], [built.Plan.X.Width, built.Plan.Y.Width]);
        Assert.Equal(built.Bottom.X, built.Bottom.Y);
        Assert.Null(built.Top);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_design_passes_and_pasted_back_gives_the_same(int seed)
    {
        var random = new Random(seed);
        var p = random.Next(40, 2500);
        var side = 250 + (50 * (p / 300));
        var column = seed % 5 == 0 ? $"{{ diameter: {side + 100} }}" : $"{side + 100}x{side}";
        var code = new[] { Sni2019, Sni2013, Sni2002, Aci19 }[seed % 4];
        var asked = FormattableString.Invariant(
            $$"""
            column: {{column}}, depth: 2 m, soil: { allowable: {{random.Next(
                120,
                400
            )}} kPa, friction: 0.4 }, offset: [{{random.Next(2) * 100}}, 0],
            forces: { D: { P: {{p}} kN, Mx: {{random.Next(p / 40)}} kNm }, L: { P: {{p / 3}} kN },
              E: { P: {{random.Next(p)}} kN, My: {{random.Next(p / 10)}} kNm, Vx: {{random.Next(p / 10)}} kN } }
            """
        );
        var calculation = Project.Parse(Yaml(asked, code, "footings")).Calculate();
        var json = JsonOf(calculation).GetProperty("members")[0];
        string[] keys = ["size", "thickness", "bars", "top_bars", "dowels"];
        var found = json.EnumerateObject().Where(field => keys.Contains(field.Name));
        var pasted = Pad(
            $"{asked}, {string.Join(", ", found.Select(field => $"{field.Name}: {field.Value.GetRawText()}"))}",
            code
        );

        var designed = calculation.Members[0];
        Assert.Empty(designed.Failures());
        Assert.Equal(Status.Pass, designed.Status);
        Assert.Equal(
            designed.Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
        Near(designed.Value("quantities.steel"), json.GetProperty("schedule").EnumerateArray().Sum(MassOf));
    }

    /// <summary>ld is 400·13/(2.1·5) = 495 mm, and 375 is there. Mu is under half of φMn, which brings ld down to 300.</summary>
    [Theory]
    [InlineData("", "x.anchorage.straight")]
    [InlineData("seismic: SRPMK,", "x.anchorage.hooked")]
    public void Spare_steel_spares_a_thin_pad_its_hooks_except_in_a_moment_frame(string frame, string check)
    {
        var pad = Pad(
            $$"""column: 300x300, size: 1.2 m, thickness: 300, bars: D13-150, {{Ground}}, {{frame}} forces: { D: { P: 150 kN } }"""
        );

        Assert.Equal(Status.Pass, pad.Check(check).Status);
    }

    /// <summary>Design looks at a few of the loads first, and none of the others may be missed.</summary>
    [Fact]
    public void A_type_holds_for_each_of_many_load_sets()
    {
        var random = new Random(3);
        double Within(double size) => size * ((2 * random.NextDouble()) - 1);
        CaseSet Set(int number) =>
            new([
                (LoadCase.D, new(5e5 + Within(3e5), Within(2e7), Within(2e7))),
                (LoadCase.L, new(1e5)),
                (LoadCase.E, new(Within(2e5), Within(1e8), Within(1e8), Within(4e4), Within(4e4))),
            ]);

        var pattern = ((FootingResult)Pad($"column: 500x500, {Ground}, {Light}").Result).Footing;
        var type = FootingResult.Of(pattern with { Cases = [.. Enumerable.Range(1, 40).Select(Set)] });
        var alone = type.Footing.Cases.Select(set => FootingResult.Of(type.Built with { Cases = [set] })).ToList();

        Assert.Equal(Status.Pass, type.Status);
        Assert.All(alone, one => Assert.Equal(Status.Pass, one.Status));
        Near(alone.Max(one => one.Ratio), type.Ratio);
    }

    [Theory]
    [InlineData("forces: { D: { P: 2300 kN } }", "bearing.pressure")]
    [InlineData("forces: { D: { P: 100 kN, My: 500 kNm } }", "bearing.pressure")]
    [InlineData("forces: { D: { P: 100 kN, My: 420 kNm } }", "bearing.resultant")]
    [InlineData("forces: { D: { P: 100 kN, My: 300 kNm } }", "overturning.overturning")]
    [InlineData("forces: { D: { P: 100 kN }, W: { My: 400 kNm } }", "balance.resultant")]
    [InlineData("forces: { D: { P: -130 kN } }", "uplift.uplift")]
    [InlineData("forces: { D: { P: -180 kN } }", "bearing.contact")]
    [InlineData("forces: { D: { P: 50 kN }, W: { P: 400 kN, Vx: 5 kN } }", "uplift.uplift")]
    [InlineData("forces: { D: { P: 1500 kN } }", "punching.strength")]
    [InlineData("forces: { D: { P: 1500 kN } }", "x.shear.strength")]
    [InlineData("bars: D16-200, forces: { D: { P: 1000 kN } }", "x.flexure.strength")]
    [InlineData($"bars: D10-200, {Light}", "y.flexure.minimum")]
    [InlineData($"bars: {{ x: D16-150, y: D16-225 }}, {Light}", "y.band.band")]
    [InlineData($"bars: D25-500, {Light}", "x.mat.widest")]
    [InlineData($"bars: D32-75, {Light}", "x.flexure.ductility")]
    [InlineData($"offset: [0, 400], seismic: SRPMK, bars: D32-200, {Light}", "y.anchorage.hooked")]
    [InlineData($"cover: 40, exposure: interior, {Light}", "bars.cover")]
    [InlineData($"dowels: 4D13, {Light}", "column.dowels")]
    [InlineData($"dowels: 4D32, {Light}", "dowels.dowel_depth")]
    [InlineData($"dowels: 8D19, seismic: SRPMK, {Light}", "dowels.dowel_depth")]
    [InlineData("dowels: 8D13, forces: { D: { P: 300 kN, My: 150 kNm } }", "column.moment")]
    [InlineData("dowels: 8D13, forces: { D: { P: 2000 kN } }", "column.bearing")]
    [InlineData("dowels: 8D13, tied: true, forces: { D: { P: 900 kN, Vx: 150 kN } }", "column.friction")]
    [InlineData("top_bars: D6-450, forces: { D: { P: 300 kN, My: 360 kNm } }", "x.top.strength")]
    [InlineData("boundary: -x, forces: { D: { P: 900 kN } }", "bearing.pressure")]
    public void An_unsafe_pad_fails(string keys, string check)
    {
        var pad = Pad($"{Oblong}, {Firm}, {keys}");

        Assert.Contains(check, pad.Failures());
        Assert.NotEmpty(pad.Result.Clauses());
    }

    /// <summary>N is 480 kN, so 1.5·V/N is 0.125, 0.375 and 0.4375.</summary>
    [Theory]
    [InlineData(40, "", Status.Pass)]
    [InlineData(120, "", Status.Incomplete)]
    [InlineData(120, ", friction: 0.4", Status.Pass)]
    [InlineData(140, ", friction: 0.4", Status.Fail)]
    public void Sliding_is_never_passed_on_a_friction_that_was_not_given(int shear, string friction, Status expected)
    {
        var pad = Pad(
            $$"""{{Oblong}}, soil: { allowable: 400 kPa{{friction}} }, forces: { D: { P: 300 kN, Vx: {{shear}} kN } }"""
        );

        Assert.Equal(expected, pad.Status);
        Assert.Equal(friction == "", pad.Skipped().Contains("skip.footing_friction"));
    }

    [Theory]
    [InlineData("soil: { allowable: 25 kPa }, forces: { D: { P: 300 kN } }")]
    [InlineData("soil: { allowable: 150 kPa }, forces: { D: { P: 90000 kN } }")]
    [InlineData("soil: { allowable: 150 kPa }, forces: { D: { P: -9000 kN, My: 900 kNm } }")]
    [InlineData("soil: { allowable: 150 kPa }, boundary: [+x, +y], forces: { D: { P: 5000 kN } }")]
    public void A_pad_that_no_size_saves_fails(string keys) =>
        Assert.Equal(Status.Fail, Pad($"column: 400x400, depth: 1.5 m, {keys}").Status);

    [Theory]
    [InlineData($"column: 400x400, depth: 1 m, soil: {{ unit_weight: 18 kN/m3 }}, {Light}", "allowable")]
    [InlineData($"column: 400x400, {Firm}, {Light}", "depth")]
    [InlineData($"{Oblong}, {Firm}, offset: [1400, 0], {Light}", "does not stand wholly")]
    [InlineData($"{Oblong}, {Firm}, boundary: [-x, +x], {Light}", "two places")]
    [InlineData($"{Oblong}, {Firm}, bars: 12D16, {Light}", "not a mat")]
    [InlineData($"{Oblong}, {Firm}, dowels: 5D16, {Light}", "cannot stand")]
    [InlineData($"{Oblong}, {Firm}, forces: {{ L: {{ P: 300 kN }} }}", "'D'")]
    [InlineData($"column: 400x400, thickness: 600, depth: 0.5 m, {Firm}, {Light}", "less than the thickness")]
    [InlineData($"{Oblong}, {Firm}, accept: {{ pressure: Firm ground }}, {Light}", "pressure")]
    public void Bad_input_is_refused(string keys, string words) =>
        Assert.Contains(words, Assert.Single(Errors(Yaml(keys, list: "footings"))));

    private static double MassOf(JsonElement row) => row.GetProperty("mass").GetDouble();
}
