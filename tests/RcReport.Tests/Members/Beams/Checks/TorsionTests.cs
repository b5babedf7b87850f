namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>400x600 with 10 mm stirrups: Acp²/pcp = 28.8e6, Aoh = 310·510 = 158100, ph = 1640, d = 540.</summary>
public class TorsionTests
{
    private const string Steel = "bars: { top: 3D20, bottom: 4D20, side: 2D13 }, stirrups: 2D10-100";
    private const string Solid = $"section: 400x600, {Steel}";

    [Theory]
    [InlineData(Sni2019, "400x600", 0.75 * 0.083 * 5 * 28.8)]
    [InlineData(Sni2013, "400x600", 0.75 * 0.083 * 5 * 28.8)]
    [InlineData(Aci19, "400x600", 0.75 * 0.083 * 5 * 28.8)]
    [InlineData(Sni2002, "400x600", 0.75 * 5 / 12 * 28.8)]
    [InlineData(Sni1991, "400x600", 0.6 * 5 / 20 * 96)]
    [InlineData(Sni2019, "{ b: 400, h: 600, voids: [{ b: 200, h: 300 }] }", 0.75 * 0.083 * 5 * 16.2)]
    [InlineData(Sni1991, "{ b: 400, h: 600, voids: [{ b: 240, h: 300 }] }", 0.6 * 5 / 20 * 96 * 0.8)]
    [InlineData(Sni2019, "{ type: ell, bw: 400, h: 600, bf: 1200, hf: 200 }", 0.75 * 0.083 * 5 * 320 * 320 / 2800)]
    [InlineData(Sni2019, "{ type: ell, bw: 400, h: 600, bf: 700, hf: 60 }", 0.75 * 0.083 * 5 * 28.8)]
    [InlineData(Sni1991, "{ type: tee, bw: 400, h: 600, bf: 1400, hf: 100 }", 0.6 * 5 / 20 * (96 + 6))]
    [InlineData(Sni2019, "{ b: 400, h: 600, voids: [{ b: 200, h: 200 }] }", 0.75 * 0.083 * 5 * 20)]
    [InlineData(Sni2019, "{ type: tee, bw: 400, h: 600, bf: 2000, hf: 60 }", 0.75 * 0.083 * 5 * 28.8)]
    [InlineData(Sni1991, "600x400", 0.6 * 5 / 20 * 96)]
    [InlineData(Sni1991, "{ b: 600, h: 400, voids: [{ b: 440, h: 240 }] }", 0.6 * 5 / 20 * 96 * 0.8)]
    [InlineData(Sni1991, "{ type: tee, bw: 400, h: 600, bf: 600, hf: 150 }", 0.6 * 5 / 20 * (96 + 3))]
    public void Threshold(string code, string section, double expected) =>
        Near(
            expected,
            Beam($"section: {section}, {Steel}, forces: {{ Vu: 100 kN, Tu: 1 kNm }}", code).Value("torsion.phiTth")
        );

    [Fact]
    public void Torsion_below_the_threshold_needs_nothing() =>
        Assert.DoesNotContain(Beam($"{Solid}, forces: {{ Vu: 100 kN, Tu: 8.9 kNm }}").Checks, check =>
            check.Id.StartsWith("torsion", StringComparison.Ordinal)
        );

    [Theory]
    [InlineData(Sni2019, "equilibrium", 50)]
    [InlineData(Sni2019, "compatibility", 0.75 * 0.33 * 5 * 28.8)]
    [InlineData(Sni2002, "compatibility", 0.75 * 5 / 3 * 28.8)]
    public void Only_compatibility_torsion_falls_to_the_cracking_torque(string code, string kind, double tu) =>
        Near(
            tu * 1e6 / (2 * 0.75 * 0.85 * 158100 * 400),
            Beam($"{Solid}, torsion: {kind}, forces: {{ Vu: 100 kN, Tu: -50 kNm }}", code).Value("torsion.At_s")
        );

    // 40e6·1640 / (1.7·158100²) = 1.5438 MPa; Aoh/ph = 96.4 mm.
    [Theory]
    [InlineData("400x600", 1.8394)]
    [InlineData("{ b: 400, h: 600, voids: [{ b: 200, h: 300 }] }", 2 + 1.5438)]
    [InlineData("{ b: 400, h: 600, voids: [{ b: 240, h: 300 }] }", 2.5 + (40e6 / (1.7 * 158100 * 80)))]
    public void Section_limit_for_solid_and_hollow_sections(string section, double stress)
    {
        var beam = Beam($"section: {section}, {Steel}, forces: {{ Vu: 216 kN, Tu: 40 kNm }}");
        Near(stress, beam.Value("torsion.tau_u"));
        Near(0.75 * (0.17 + 0.66) * 5, beam.Value("torsion.tau_max"));
        Near(stress / 3.1125, beam.Check("torsion.section").Ratio);
    }

    // At/s = 0.1240 at 10 kNm, under the floor of 0.175·400/400.
    [Theory]
    [InlineData(Sni2019, 10, (0.42 * 5 * 600) - (0.175 * 1640))]
    [InlineData(Sni2019, 25, (0.42 * 5 * 600) - (0.31005 * 1640))]
    [InlineData(Sni2002, 10, (5.0 * 5 / 12 * 600) - (1640 / 6.0))]
    public void Minimum_longitudinal_steel_is_the_lesser_expression(string code, double tu, double expected) =>
        Near(expected, Beam($"{Solid}, forces: {{ Vu: 100 kN, Tu: {tu} kNm }}", code).Value("torsion.Al_min"));

    // Av/s = (288 − 183.6)/216 = 0.4833, At/s = 0.4961 and Al = 813.6 mm², of which two side bars 240 apart take 480/1640.
    [Fact]
    public void Torsion_steel_adds_to_that_for_shear_and_flexure()
    {
        var beam = Beam($"{Solid}, forces: {{ Mu: 200 kNm, Vu: 216 kN, Tu: 40 kNm }}");
        Near((0.4833 + (2 * 0.4961)) / 1.5708, beam.Check("torsion.stirrups").Ratio);
        Near(beam.Value("flexure.As_req") + (813.6 * (1 - (480 / 1640.0)) / 2), beam.Value("torsion.As_total_bottom"));
        Assert.Equal(["torsion.bars_bottom"], beam.Failures());
        Near(205, beam.Value("torsion.s_max"));
    }

    [Fact]
    public void Only_the_outer_legs_resist_torsion() =>
        Assert.Contains(
            "torsion.outer_leg",
            Beam(
                    "section: 400x600, bars: { top: 4D20, bottom: 4D20, side: 2D13 }, stirrups: 4D10-200, forces: { Vu: 10 kN, Tu: 40 kNm }"
                )
                .Failures()
        );

    [Fact]
    public void The_far_face_carries_its_share_of_axial_tension_beside_torsion() =>
        Near(
            (400e3 / (2 * 0.9 * 400)) + (813.6 * (1 - (480 / 1640.0)) / 2),
            Beam($"{Solid}, forces: {{ Mu: 10 kNm, Vu: 20 kN, Tu: 40 kNm, Nu: -400 kN }}").Value("torsion.As_total_top")
        );

    // Vu/φ = 530 kN leaves over 360 kN, a third of √f'c·bw·d, only once torsion has lowered Vc from 180 kN.
    [Fact]
    public void Under_1991_torsion_can_halve_the_spacing_for_shear() =>
        Near(135, Beam($"{Solid}, forces: {{ Vu: 318 kN, Tu: 40 kNm }}", Sni1991).Value("torsion.s_max"));

    // Σx²y = 96e6 and Ct = 0.00225, so 0.4·Vu/(Ct·Tu) = 0.75 and its inverse is 4/3.
    [Fact]
    public void The_1991_method_shares_the_concrete_between_shear_and_torsion()
    {
        var beam = Beam($"{Solid}, forces: {{ Vu: 135 kN, Tu: 32 kNm }}", Sni1991);
        const double Tc = 32 / 1.25;
        const double AtS = ((32 / 0.6) - Tc) * 1e6 / ((2 + (510 / 310.0)) / 3 * 158100 * 400);
        Near(Tc, beam.Value("torsion.Tc"));
        Near(180 * 0.6, beam.Value("torsion.Vc"));
        Near(AtS, beam.Value("torsion.At_s"));
        Near(2 * AtS * 820, beam.Value("torsion.Al"));
        Near(((2.8 * 32 / 52) - (2 * AtS)) * 820, beam.Value("torsion.Al_min"));
    }

    [Fact]
    public void A_shape_that_the_method_does_not_cover_is_incomplete() =>
        Assert.Equal(
            Status.Incomplete,
            Beam(
                "section: { type: trapezoid, b_top: 450, b_bottom: 300, h: 600 }, forces: { Mu: 50 kNm, Vu: 50 kN, Tu: 20 kNm }",
                Sni1991
            ).Status
        );

    // 198 kN is half of the cracking stress 0.33·√f'c on the gross area.
    [Theory]
    [InlineData(Sni2019, "section: 400x600", "Nu: -198 kN", 28.8 * 0.70711)]
    [InlineData(Sni2019, "section: 400x600", "Nu: -400 kN", 0)]
    [InlineData(Sni2019, "section: 400x600, concrete: { lambda: 0.75 }", "", 28.8 * 0.75)]
    [InlineData(Sni2019, "section: { type: tee, bw: 400, h: 600, bf: 2000, hf: 120 }", "", 355.2 * 355.2 / 3920)]
    [InlineData(Sni2019, "section: { type: tee, bw: 400, h: 600, bf: 1000, hf: 200 }", "", 360.0 * 360 / 3200)]
    [InlineData(Sni2019, "section: { type: trapezoid, b_top: 620, b_bottom: 400, h: 600 }", "", 306.0 * 306 / 2240)]
    public void The_threshold_follows_tension_concrete_and_outline(
        string code,
        string keys,
        string axial,
        double areaOverPerimeter
    ) =>
        Near(
            0.75 * 0.083 * 5 * areaOverPerimeter,
            Beam($"{keys}, {Steel}, forces: {{ Vu: 100 kN, Tu: 1 kNm, {axial} }}", code).Value("torsion.phiTth")
        );

    [Theory]
    [InlineData(Sni2019, Solid, "minimum", 0.35 / 1.5708)]
    [InlineData(Sni2019, Solid, "spacing", 100 / 205.0)]
    [InlineData(Sni2019, Solid, "side_spacing", 240 / 300.0)]
    [InlineData(Sni2019, Solid, "bar_size", 10 / 13.0)]
    [InlineData(Sni1991, Solid, "bar_size", 10 / 13.0)]
    [InlineData(Sni1991, Solid, "spacing", 100 / 205.0)]
    [InlineData(Sni2019, $"section: 800x1000, {Steel}", "spacing", 100 / 300.0)]
    [InlineData(Sni2019, $"section: 500x600, {Steel}", "bar_spacing_top", 190 / 300.0)]
    [InlineData(Sni2019, "section: 400x600, bars: { top: 1D20, bottom: 4D20 }", "corners_top", 2)]
    [InlineData(
        Sni2019,
        "section: 400x600, bars: { top: 3D16, bottom: 4D20 }, stirrups: 2D10-300",
        "bar_size",
        12.6 / 16
    )]
    [InlineData(
        Sni2002,
        "section: 400x600, bars: { top: 3D16, bottom: 4D20 }, stirrups: 2D10-300",
        "bar_size",
        12.5 / 16
    )]
    [InlineData(
        Sni2019,
        "section: 400x600, bars: { top: 4D20, bottom: 4D20 }, stirrups: 3D10-100",
        "outer_leg",
        0.99217 / 0.7854
    )]
    [InlineData(Sni2019, "section: 400x600, bars: { top: 4D20, bottom: 4D20 }, stirrups: 1D10-100", "closed", 2)]
    [InlineData(
        Sni2019,
        $"section: {{ b: 400, h: 600, voids: [{{ b: 200, h: 300 }}] }}, {Steel}",
        "inner_wall",
        48.2 / 55
    )]
    public void Limits_on_the_steel_for_80_kNm(string code, string keys, string check, double ratio) =>
        Near(ratio, Beam($"{keys}, forces: {{ Vu: 50 kN, Tu: 80 kNm }}", code).Check($"torsion.{check}").Ratio);

    [Theory]
    [InlineData("{ fy: 400, fyt: 280 }", 813.6)]
    [InlineData("520", 813.6 * 400 / 420)]
    public void Longitudinal_steel_goes_by_its_own_capped_yield(string steel, double expected) =>
        Near(expected, Beam($"{Solid}, steel: {steel}, forces: {{ Vu: 100 kN, Tu: 40 kNm }}").Value("torsion.Al"));

    // Two 8 mm bars have 100.5 mm², less than their share of the perimeter. At 15 kNm the minimum, 954.9 mm², governs.
    [Fact]
    public void Side_bars_take_no_more_than_their_area() =>
        Near(
            (954.9 - 100.53) / 2,
            Beam(
                    "section: 400x600, bars: { top: 3D20, bottom: 4D20, side: 2D8 }, stirrups: 2D10-100, forces: { Vu: 50 kN, Tu: 15 kNm }"
                )
                .Value("torsion.Al_face")
        );

    // As in the case above with Vu = 135 kN and Tu = 32 kNm, where Tc = 25.6 kNm and Vc = 108 kN. A tension of 1 MPa leaves 0.7 of each.
    [Theory]
    [InlineData("Nu: -240 kN", "Tc", 0.7 * 25.6)]
    [InlineData("Nu: -240 kN", "Vc", 0.7 * 108)]
    [InlineData("", "Ts_max", 4 * 25.6)]
    [InlineData("", "Vs_req", 225 - 108)]
    [InlineData("", "Vs_max", 720)]
    [InlineData("", "Al_req", ((2.8 * 32 / 52) - (2 * 0.36094)) * 820)]
    public void The_1991_method_s_limits(string axial, string step, double expected) =>
        Near(
            expected,
            Beam($"{Solid}, forces: {{ Vu: 135 kN, Tu: 32 kNm, {axial} }}", Sni1991).Value($"torsion.{step}"),
            0.005
        );

    [Fact]
    public void Under_1991_compatibility_torsion_falls_to_a_third_of_the_rectangles() =>
        Near(
            0.6 * 5 / 3 * 32,
            Beam($"{Solid}, torsion: compatibility, forces: {{ Vu: 100 kN, Tu: 50 kNm }}", Sni1991)
                .Value("torsion.Tu_design")
        );

    [Theory]
    [InlineData("300x1000", 1.5)]
    [InlineData("600x400", (2 + (510 / 310.0)) / 3)]
    public void Under_1991_the_stirrup_s_proportions_count_up_to_a_cap(string section, double alpha) =>
        Near(
            alpha,
            Beam($"section: {section}, {Steel}, forces: {{ Vu: 100 kN, Tu: 40 kNm }}", Sni1991).Value("torsion.alpha_t")
        );

    [Fact]
    public void Under_1991_a_wall_thinner_than_a_tenth_of_the_width_is_not_covered() =>
        Assert.Contains(
            "skip.torsion_shape",
            Beam(
                    $"section: {{ b: 900, h: 900, voids: [{{ b: 730, h: 500 }}] }}, {Steel}, forces: {{ Vu: 100 kN, Tu: 40 kNm }}",
                    Sni1991
                )
                .Skipped()
        );

    // The sides are 610 long, so 45 mm square to them is 45.75 mm across. The stirrup's mean width is 418.5 mm.
    [Fact]
    public void The_stirrup_of_a_trapezoid_follows_its_sides()
    {
        var beam = Beam(
            $"section: {{ type: trapezoid, b_top: 620, b_bottom: 400, h: 600 }}, {Steel}, forces: {{ Vu: 100 kN, Tu: 40 kNm }}"
        );
        Near(418.5 * 510, beam.Value("torsion.Aoh"));
        Near(2 * (418.5 + 518.5), beam.Value("torsion.ph"));
    }

    [Fact]
    public void Plain_side_bars_set_the_yield_of_all_the_longitudinal_steel() =>
        Near(
            813.6 * 400 / 280,
            Beam(
                    "section: 400x600, bars: { top: 3D20, bottom: 4D20, side: 2P12 }, stirrups: 2D10-100, forces: { Vu: 100 kN, Tu: 40 kNm }"
                )
                .Value("torsion.Al")
        );

    [Fact]
    public void Hangers_add_to_the_stirrups_for_shear_and_torsion() =>
        Near(
            0.4833 + (60 / 300.0),
            Beam(
                    $"section: {{ type: inverted-tee, bw: 400, h: 600, bf: 900, hf: 120 }}, {Steel}, forces: {{ Vu: 216 kN, Tu: 40 kNm, wu: 60 kN/m }}"
                )
                .Value("torsion.Av_s_req")
        );

    // The middle stretch begins 1.5 m from the centre of the span, and bw + d = 0.94 m.
    [Fact]
    public void Torsion_steel_runs_past_where_it_is_needed() =>
        Near(
            1.4 * 10 * (1.5 + 0.94),
            Beam($"{Solid}, spans: [6 m], loads: [{{ case: D, torque: 10 kNm/m }}]").Value("span1.torsion_mid.Tu")
        );

    [Fact]
    public void Torsion_is_checked_where_no_shear_is_given() =>
        Assert.Contains("torsion.stirrups", Beam($"{Solid}, forces: {{ Tu: 70 kNm }}").Failures());

    // At/s·fyt does not depend on the stirrups' grade: it is 0.31005·400 for the tube at 25 kNm, and 0.36094·400 for the 1991 case above.
    [Theory]
    [InlineData(
        Sni2019,
        "{ fy: 400, fyt: 280 }",
        "Vu: 100 kN, Tu: 25 kNm",
        "Al_min",
        (0.42 * 5 * 600) - (0.31005 * 1640)
    )]
    [InlineData(Sni1991, "{ fy: 400, fyt: 280 }", "Vu: 135 kN, Tu: 32 kNm", "Al", 2 * 0.36094 * 400 / 280 * 820)]
    [InlineData(Sni1991, "{ fy: 300, fyt: 400 }", "Vu: 135 kN, Tu: 32 kNm", "Al", 2 * 0.36094 * 400 / 300 * 820)]
    public void Stirrups_and_bars_of_two_grades(
        string code,
        string steel,
        string forces,
        string step,
        double expected
    ) => Near(expected, Beam($"{Solid}, steel: {steel}, forces: {{ {forces} }}", code).Value($"torsion.{step}"));
}
