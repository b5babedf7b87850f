namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>300x600 with 20 mm bars in 10 mm stirrups: d = 540, and Vc = 137.7 kN.</summary>
public class ShearTests
{
    private const string Section = "section: 300x600, bars: { bottom: 3D20 }";

    [Theory]
    [InlineData("2D10-200", 200, "shear.minimum", 0.35 * 300 / 400 / 0.7854)]
    [InlineData("2D10-200", 200, "shear.spacing", 200 / 270.0)]
    [InlineData("2D10-200", 200, "shear.section", ((200 / 0.75) - 137.7) / 534.6)]
    [InlineData("4D10-50", 400, "shear.strength", 400 / (0.75 * (137.7 + 534.6)))]
    [InlineData("2D10-280", 50, "shear.strength", 50 / (0.75 * 137.7))]
    [InlineData("2D10-270", 50, "shear.strength", 50 / (0.75 * (137.7 + 125.66)))]
    public void Stirrups_count_only_within_their_limits(string stirrups, int vu, string check, double ratio) =>
        Near(ratio, Beam($"{Section}, stirrups: {stirrups}, forces: {{ Vu: {vu} kN }}").Check(check).Ratio);

    [Fact]
    public void The_spacing_that_the_shear_needs() =>
        Near(
            157.08 * 400 * 0.54 / ((250 / 0.75) - 137.7),
            Beam($"{Section}, stirrups: 2D10, forces: {{ Vu: 250 kN }}").Value("shear.s_req")
        );

    // The limit is halved above 0.75·(0.17 + 0.33)·5·bw·d, which is 2430 kN.
    [Theory]
    [InlineData(2400, 600)]
    [InlineData(2460, 300)]
    public void A_deep_web_has_fixed_limits_along_and_across(int vu, double most)
    {
        var beam = Beam(
            $"section: 900x1500, bars: {{ bottom: 8D20 }}, stirrups: 4D10-100, forces: {{ Vu: {vu} kN }}",
            Aci19
        );
        Assert.Equal(most, beam.Value("shear.s_max"));

        // Eight bars are 780/7 apart. The inner legs stand just inside the third bar from each side.
        Near(((3 * 780 / 7.0) - 30) / most, beam.Check("shear.leg_spacing").Ratio);
    }

    [Theory]
    [InlineData(200, 540)]
    [InlineData(400, 270)]
    public void Legs_across_the_web_are_within_d_or_half_of_it(int vu, double most) =>
        Near(
            210 / most,
            Beam($"{Section}, stirrups: 2D10-100, forces: {{ Vu: {vu} kN }}", Aci19).Check("shear.leg_spacing").Ratio
        );

    [Theory]
    [InlineData("{ type: trapezoid, b_top: 450, b_bottom: 300, h: 600 }", 450 - (150 * 270 / 600.0))]
    [InlineData("{ b: 400, h: 600, voids: [{ b: 150, h: 300 }] }", 250)]
    public void The_web_is_the_mean_of_a_taper_less_its_voids(string section, double bw) =>
        Near(
            0.85 * bw * 0.54,
            Beam($"section: {section}, bars: {{ bottom: {{ area: 900 mm2, depth: 540 }} }}, forces: {{ Vu: 50 kN }}")
                .Value("shear.Vc")
        );

    [Fact]
    public void A_reversing_moment_takes_the_lighter_steel_and_the_smaller_depth() =>
        Near(
            900 / (300 * 500.0),
            Beam(
                    """
                    section: 300x600, stirrups: none, bars: { top: { area: 900 mm2, depth: 60 }, bottom: { area: 1800 mm2, depth: 500 } },
                    forces: { D: { M: 10 kNm, V: 10 kN }, W: { M: 50 kNm } }
                    """,
                    Aci19
                )
                .Value("shear.rho_w")
        );

    // Vu·d/Mu is held to 1, and the whole to 0.29·√f'c, or 0.3·√f'c under 2002.
    [Theory]
    [InlineData(Sni2019, 1620, 0.8 + 0.17)]
    [InlineData(Sni2019, 8100, 0.29 * 5)]
    [InlineData(Sni2002, 8100, 0.3 * 5)]
    public void The_detailed_expression_has_two_caps(string code, int area, double stress) =>
        Near(
            stress * 162,
            Beam(
                    $"section: 300x600, shear: detailed, bars: {{ bottom: {{ area: {area} mm2, depth: 540 }} }}, forces: {{ Mu: 10 kNm, Vu: 100 kN }}",
                    code
                )
                .Value("shear.Vc")
        );

    [Theory]
    [InlineData(1.2, true)]
    [InlineData(1.25, false)]
    [InlineData(4.75, false)]
    [InlineData(4.8, true)]
    [InlineData(0, false)]
    public void A_point_load_within_twice_the_depth_of_a_support_is_warned_of(double at, bool isWarned) =>
        Assert.Equal(
            isWarned,
            Beam($"{Section}, spans: [6 m], loads: [{{ case: D, point: 20 kN, at: {at} m }}]")
                .Warned()
                .Contains("warnings.point_load_near")
        );

    [Fact]
    public void Shear_without_bars_is_never_a_pass() =>
        Assert.Contains(
            "skip.shear_without_bars",
            Beam("section: 300x600, bars: { top: 3D20 }, stirrups: 2D10-200, forces: { Mu: 50 kNm, Vu: 50 kN }")
                .Skipped()
        );

    [Fact]
    public void Each_zone_s_stirrups_yield_by_their_own_kind()
    {
        var beam = Beam(
            $"{Section}, spans: [6 m], stirrups: {{ support: 2D10-200, span: 2P10-200 }}, loads: [{{ case: D, uniform: 40 kN/m }}]"
        );
        Near(0.7854 * 400 * 0.54, beam.Value("span1.shear.Vs"));
        Near(0.7854 * 280 * 0.54, beam.Value("span1.shear_mid.Vs"));
    }

    // The outer legs are 210 apart, which holds five gaps of 40.
    [Fact]
    public void Only_the_legs_that_fit_count() =>
        Near(6 * 78.54 / 200, Beam($"{Section}, stirrups: 8D10-200, forces: {{ Vu: 100 kN }}").Value("shear.Av_s"));

    [Fact]
    public void An_inverted_beam_needs_stirrups_for_the_load_that_it_hangs()
    {
        const string Inverted =
            "section: { type: inverted-tee, bw: 300, h: 600, bf: 900, hf: 120 }, bars: { bottom: 3D20 }, stirrups: 2D10-200";
        Near(
            60 / 300.0 / 0.7854,
            Beam($"{Inverted}, forces: {{ Vu: 100 kN, wu: 60 kN/m }}").Check("shear.hanger").Ratio
        );
        Assert.Contains("skip.hung_load", Beam($"{Inverted}, forces: {{ Vu: 100 kN }}").Skipped());
    }

    [Fact]
    public void A_polygon_s_web_is_its_narrowest_part() =>
        Near(
            0.85 * 200 * 0.54,
            Beam(
                    """
                    section: { type: polygon, points: [[0, 0], [400, 0], [400, 150], [300, 150], [300, 450], [400, 450], [400, 600], [0, 600], [0, 450], [100, 450], [100, 150], [0, 150]] },
                    bars: { bottom: { area: 900 mm2, depth: 540 } }, forces: { Vu: 50 kN }
                    """
                )
                .Value("shear.Vc")
        );

    // The right end of a span that is fixed there takes 5wL/8.
    [Fact]
    public void The_plain_ids_are_those_of_the_end_with_the_larger_shear() =>
        Near(
            28 * ((6 * 5 / 8.0) - 0.54),
            Beam(
                    "section: 300x600, bars: { top: 3D20, bottom: 3D20 }, stirrups: 2D10-200, self_weight: false, spans: [6 m], supports: [pin, fixed], loads: [{ case: D, uniform: 20 kN/m }]"
                )
                .Value("span1.shear.Vu")
        );

    // Without stirrups λs = √(2/3.16), and ρw = 0.008.
    [Theory]
    [InlineData("concrete: 100, stirrups: 2D10-200", "Vc", 0.17 * 10 * 162)]
    [InlineData("concrete: 100, stirrups: none", "Vc", 0.66 * 0.79556 * 0.2 * 8.3 * 162)]
    [InlineData("concrete: { lambda: 0.75 }, stirrups: 2D10-200", "V_free", 0.083 * 0.75 * 0.75 * 5 * 162)]
    public void ACI_follows_strong_and_light_concrete(string keys, string step, double expected) =>
        Near(
            expected,
            Beam(
                    $"section: 300x600, {keys}, bars: {{ bottom: {{ area: 1296 mm2, depth: 540 }} }}, forces: {{ Vu: 50 kN }}",
                    Aci19
                )
                .Value($"shear.{step}")
        );
}
