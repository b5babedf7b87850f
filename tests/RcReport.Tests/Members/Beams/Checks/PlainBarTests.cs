namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>The strength that plain bars and stirrups are taken to have.</summary>
public class PlainBarTests
{
    private const string Section = "section: 300x500, concrete: 30, forces: { Mu: 120 kNm, Vu: 205 kN }";

    // Two legs of 8 mm at 100 mm give 1.0053 mm²/mm, and d = 500 − 40 − 8 − 9.5 = 442.5 mm.
    [Theory]
    [InlineData(Sni2019, "fy: 420, fyt: 420", 280, true)]
    [InlineData(Sni2013, "fy: 420, fyt: 420", 280, true)]
    [InlineData(Sni2002, "fy: 420, fyt: 420", 280, true)]
    [InlineData(Sni1991, "fy: 420, fyt: 420", 280, true)]
    [InlineData(Aci19, "fy: 420, fyt: 420", 280, true)]
    [InlineData(Sni2019, "fy: 420", 280, true)]
    [InlineData(Sni2019, "fy: 420, fyt: 240", 240, false)]
    [InlineData(Sni2019, "fy: 420, fyt: 280", 280, false)]
    [InlineData(Sni2019, "fy: 420, fy_plain: 240", 240, false)]
    [InlineData(Sni2019, "fy: 420, fyt: 420, fy_plain: 300", 300, true)]
    [InlineData(Sni2019, "fy: 420, fyt: 300, fy_plain: 400", 300, false)]
    [InlineData(Sni2019, "fy: 420, fyt: 500, fy_plain: 500", 420, false)]
    public void Plain_stirrups_yield_at_the_lesser_strength(string code, string steel, double fyt, bool warns)
    {
        var beam = Beam(
            $"{Section}, steel: {{ {steel} }}, bars: {{ top: 2D13, bottom: 3D19 }}, stirrups: 2P8-100",
            code
        );
        Near(1.0053 * fyt * 0.4425, beam.Value("shear.Vs"));
        Assert.Equal(warns, beam.Warned().Contains("warnings.weaker_plain_stirrups"));
    }

    [Fact]
    public void Deformed_stirrups_keep_their_strength_beside_plain_bars()
    {
        var beam = Beam(
            $"{Section}, steel: {{ fy: 420, fyt: 420 }}, bars: {{ top: 2P12, bottom: 3D19 }}, stirrups: 2D8-100"
        );
        Near(1.0053 * 420 * 0.4425, beam.Value("shear.Vs"));
        Assert.Contains("warnings.weaker_plain_bars", beam.Warned());
        Assert.DoesNotContain("warnings.weaker_plain_stirrups", beam.Warned());
    }

    [Theory]
    [InlineData("{ fy: 420, fy_plain: 240 }")]
    [InlineData("240")]
    public void Plain_bars_of_the_typed_strength_need_no_warning(string steel) =>
        Assert.DoesNotContain(
            "warnings.weaker_plain_bars",
            Beam($"{Section}, steel: {steel}, bars: {{ bottom: 4P19 }}, stirrups: 2D10-100").Warned()
        );
}
