namespace RcReport.Tests.Codes;

/// <summary>f'c = 25 and fy = 400 unless a case says otherwise, so fy/√f'c = 80.</summary>
public class AnchorageTests
{
    [Theory]
    [InlineData(Sni2019, "bottom: 2D19", 80 / 2.1 * 19)]
    [InlineData(Sni2013, "bottom: 2D22", 80 / 1.7 * 22)]
    [InlineData(Sni2019, "bottom: 5D19", 80 / 1.4 * 19)]
    [InlineData(Sni2019, "bottom: 4D25", 80 / 1.1 * 25)]
    [InlineData(Sni2019, "top: 2D19", 1.3 * 80 / 2.1 * 19)]
    [InlineData(Sni2019, "bottom: 2D6", 300)]
    [InlineData(Aci19, "bottom: 2D19", 80 / 2.1 * 19)]
    [InlineData(Sni2002, "bottom: 2D19", 0.48 * 80 * 19)]
    [InlineData(Sni2002, "bottom: 2D22", 0.6 * 80 * 22)]
    [InlineData(Sni2002, "bottom: 5D19", 0.72 * 80 * 19)]
    [InlineData(Sni2002, "bottom: 4D25", 0.9 * 80 * 25)]
    [InlineData(Sni2002, "top: 2D19", 1.3 * 0.48 * 80 * 19)]
    [InlineData(Sni1991, "bottom: 2D16", 0.06 * 16 * 400)]
    [InlineData(Sni1991, "bottom: 2D25", 0.02 * 490.87 * 80)]
    [InlineData(Sni1991, "top: 2D25", 1.4 * 0.02 * 490.87 * 80)]
    public void Development_length(string code, string bars, double expected) =>
        Near(expected, Bars(bars, code).Value("anchorage.ld1"));

    [Theory]
    [InlineData(Aci19, "steel: 550", 1.15 * 110 / 2.1 * 19)]
    [InlineData(Aci19, "steel: 690", 1.3 * 138 / 2.1 * 19)]
    [InlineData(Sni1991, "steel: 300", 0.06 * 19 * 300)]
    [InlineData(Sni1991, "steel: 500", 0.06 * 19 * 500 * 1.2)]
    [InlineData(Sni2019, "concrete: { lambda: 0.75 }", 80 / 2.1 / 0.75 * 19)]
    [InlineData(Sni2002, "concrete: { lambda: 0.75 }", 1.3 * 0.48 * 80 * 19)]
    [InlineData(Sni2019, "concrete: 100", 400 / 8.3 / 2.1 * 19)]
    public void Development_follows_the_materials(string code, string keys, double expected) =>
        Near(expected, Bars("bottom: 2D19", code, $", {keys}").Value("anchorage.ld1"));

    [Fact]
    public void Minimum_stirrups_earn_the_shorter_length_at_a_closer_spacing() =>
        Near(
            80 / 2.1 * 19,
            Beam("section: 300x600, bars: { bottom: 5D19 }, stirrups: 2D10-200, forces: { Vu: 50 kN }")
                .Value("anchorage.ld1")
        );

    [Theory]
    [InlineData(Sni2019, "", 0.24 * 80 * 16)]
    [InlineData(Sni2002, "", 100 * 16 / 5.0)]
    [InlineData(Aci19, "", 80 * 1.25 * ((25 / 105.0) + 0.6) * 64 / 23)]
    [InlineData(Aci19, ", concrete: 49", 400 / 7.0 * 1.25 * 64 / 23)]
    [InlineData(Sni2019, ", seismic: SRPMK", 80 * 16 / 5.4)]
    [InlineData(Sni2019, ", steel: 240, concrete: 64", 150)]
    public void Hook_length(string code, string keys, double expected) =>
        Near(expected, Bars("bottom: 2D16", code, keys).Value("anchorage.ldh1"));

    // Three D16 in 300 mm are 92 mm apart, under 6db, so ψr is 1.6.
    [Fact]
    public void Hooks_close_together_are_longer_under_ACI() =>
        Near(80 * 1.6 * 1.25 * ((25 / 105.0) + 0.6) * 64 / 23, Bars("bottom: 3D16", Aci19).Value("anchorage.ldh1"));

    [Fact]
    public void Any_lightweight_concrete_takes_the_lowest_lambda_for_anchorage() =>
        Near(
            80 / 2.1 / 0.75 * 19,
            Bars("bottom: 2D19", Sni2019, ", concrete: { fc: 25, lambda: 0.85 }").Value("anchorage.ld1")
        );

    [Fact]
    public void A_lap_is_class_B() => Near(1.3 * 80 / 2.1 * 19, Bars("bottom: 2D19", Sni2019).Value("anchorage.lap1"));

    [Theory]
    [InlineData(Sni2019, 0.24 * 80 * 25)]
    [InlineData(Sni2002, 80 * 25 / 4.0)]
    public void Bars_that_the_section_relies_on_in_compression(string code, double expected)
    {
        var beam = Beam(
            "section: 300x500, bars: { top: 3D25, bottom: [4D25, 4D25] }, stirrups: 2D10-350, forces: { Mu: 400 kNm }",
            code
        );
        Near(expected, beam.Value("anchorage.ldc2"));
        Near(350 / 300.0, beam.Check("flexure.ties").Ratio);
    }

    private static Member Bars(string bars, string code, string keys = "") =>
        Beam($"section: 300x600, bars: {{ {bars} }}, forces: {{ Nu: 1 kN }}{keys}", code);
}
