namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>300x600 with 1500 mm² at 540 and n = 8: Ig = 5.4e9, x = 171.66, Icr = 2.1339e9, and Mcr = 55.8 kNm where fr = 3.1.</summary>
public class DeflectionTests
{
    private const string Section = "section: 300x600, concrete: { n: 8 }, self_weight: false";
    private const string Bottom = "bars: { bottom: { area: 1500 mm2, depth: 540 } }";
    private const string BothFaces = "bars: { top: 3D19, bottom: 3D19 }";
    private const string Mirrored =
        "bars: { top: { area: 1500 mm2, depth: 60 }, bottom: { area: 1500 mm2, depth: 540 } }";
    private const double Ig = 5.4e9;
    private const double Icr = 2.1339e9;

    /// <summary>Ec·Ig in kNm², over 1000 to give millimetres.</summary>
    private const double Ei = 23.5 * 5.4;

    [Theory]
    [InlineData("spans: [6 m], loads: [{ case: D, point: 20 kN, at: 3 m }]", "span1", 20 * 216 / (48 * Ei))]
    [InlineData(
        "spans: [6 m], supports: [fixed, fixed], loads: [{ case: D, uniform: 10 kN/m }]",
        "span1",
        10 * 1296 / (384 * Ei)
    )]
    [InlineData("spans: [6 m, 6 m], loads: [{ case: D, uniform: 10 kN/m }]", "span2", 10 * 1296 / (184.63 * Ei))]
    [InlineData(
        "spans: [3 m], supports: [fixed, free], loads: [{ case: D, uniform: 10 kN/m }]",
        "span1",
        10 * 81 / (8 * Ei)
    )]
    [InlineData(
        "spans: [5 m, 2 m], supports: [pin, pin, free], loads: [{ case: D, point: 20 kN, span: 2, at: 2 m }]",
        "span2",
        20 * 4 * 7 / (3 * Ei)
    )]
    [InlineData(
        "spans: [2 m, 5 m], supports: [free, pin, pin], loads: [{ case: D, point: 20 kN, span: 1, at: 0 m }]",
        "span1",
        20 * 4 * 7 / (3 * Ei)
    )]
    public void Uncracked_beams_follow_the_tables(string keys, string span, double expected) =>
        Near(expected, Beam($"{Section}, {BothFaces}, {keys}").Value($"{span}.deflection.D"));

    [Fact]
    public void Live_load_stands_on_the_span_that_is_checked() =>
        Near(
            0.00915 * 10 * 1296 / Ei,
            Beam($"{Section}, {BothFaces}, spans: [6 m, 6 m], loads: [{{ case: L, uniform: 10 kN/m }}]")
                .Value("span1.deflection.L")
        );

    // Ma = 111.6 kNm is twice Mcr.
    [Theory]
    [InlineData(Sni2019, 24.8, Icr + ((Ig - Icr) / 8))]
    [InlineData(Sni2013, 10, Ig)]
    [InlineData(Sni2002, 28, Icr + ((Ig - Icr) / 8))]
    [InlineData(Aci19, 24.8, Icr / (1 - ((1 - (Icr / Ig)) / 9)))]
    [InlineData(Aci19, 8, Ig)]
    public void Effective_inertia(string code, double w, double expected) =>
        Near(
            expected,
            Beam($"{Section}, {Bottom}, spans: [6 m], loads: [{{ case: D, uniform: {w} kN/m }}]", code)
                .Value("span1.deflection.Ie_D")
        );

    // wL²/12 = 111.6 kNm at the ends, and the middle just uncracked.
    [Fact]
    public void A_continuous_span_takes_the_mean_of_its_middle_and_its_ends() =>
        Near(
            (Ig + Icr + ((Ig - Icr) / 8)) / 2,
            Beam(
                    $"{Section}, bars: {{ support: {{ top: {{ area: 1500 mm2, depth: 60 }} }}, span: {{ bottom: {{ area: 1500 mm2, depth: 540 }} }} }}, spans: [6 m], supports: [fixed, fixed], loads: [{{ case: D, uniform: 37.2 kN/m }}]"
                )
                .Value("span1.deflection.Ie_D")
        );

    [Theory]
    [InlineData(3, 1.0)]
    [InlineData(6, 1.2)]
    [InlineData(12, 1.4)]
    [InlineData(13, 2.0)]
    public void Creep_takes_the_compression_steel_and_the_sustained_load(int months, double xi)
    {
        var beam = Beam(
            $$"""
            {{Section}}, bars: { top: { area: 810 mm2, depth: 60 }, bottom: { area: 1500 mm2, depth: 540 } }, spans: [6 m],
            loads: [{ case: D, uniform: 4 kN/m }, { case: L, uniform: 4 kN/m }], deflection: { months: {{months}}, sustained_live: 0.5 }
            """
        );
        const double PerLoad = 5 * 1296 / (384 * Ei);
        Near(xi / 1.25 * 6 * PerLoad, beam.Value("span1.deflection.long_term"));
        Near(((xi / 1.25 * 6) + 4) * PerLoad / 12.5, beam.Check("span1.deflection.long_term").Ratio);
    }

    [Theory]
    [InlineData("L", "", 360, 480)]
    [InlineData("Lr", "", 180, 480)]
    [InlineData("D", "", 360, 480)]
    [InlineData("L", "roof: true, fragile: false", 180, 240)]
    public void The_four_limits(string live, string options, double immediate, double longTerm)
    {
        var beam = Beam(
            $"{Section}, {Bottom}, spans: [7.2 m], loads: [{{ case: {live}, uniform: 4 kN/m }}], deflection: {{ {options} }}"
        );
        Assert.Equal(
            (7200 / immediate, 7200 / longTerm),
            (beam.Value("span1.deflection.L_max"), beam.Value("span1.deflection.total_max"))
        );
    }

    [Fact]
    public void Duan_s_method_declines_outside_its_range_and_changes_no_verdict()
    {
        const string Heavy =
            $"{Section}, spans: [6 m], loads: [{{ case: D, uniform: 20 kN/m }}], bars: {{ bottom: {{ area: 6000 mm2, depth: 540 }} }}";
        var beam = Beam($"{Heavy}, deflection: duan");
        Assert.Contains("skip.duan_range", beam.Skipped());
        Assert.Equal(Beam(Heavy).Checks.Select(check => check.Ratio), beam.Checks.Select(check => check.Ratio));
    }

    // 150·x² + 17670·x = 6820200 with top bars, and 150·x² + 36000·x = 7440000 with the flange.
    [Theory]
    [InlineData("300x600", "top: { area: 810 mm2, depth: 60 },", 162.32, 2.19875e9)]
    [InlineData("{ type: tee, bw: 300, h: 600, bf: 600, hf: 80 }", "", 132.98, 2.44343e9)]
    public void The_cracked_section(string section, string top, double x, double icr)
    {
        var beam = Beam(
            $"section: {section}, concrete: {{ n: 8 }}, bars: {{ {top} bottom: {{ area: 1500 mm2, depth: 540 }} }}, spans: [6 m]"
        );
        Near(x, beam.Value("span1.deflection.x"));
        Near(icr, beam.Value("span1.deflection.Icr"));
    }

    // In the T the overhangs take 510 of 1400 kN. The top bars take 200 of 600 kN, on an arm of 480.
    [Theory]
    [InlineData("300x600", "", 1500, "xi", 600 / (6.375 * 540))]
    [InlineData(
        "300x600",
        "top: { area: 500 mm2, depth: 60 },",
        1500,
        "Mn",
        (400 * 0.54 * (1 - 0.058097)) + (200 * 0.48)
    )]
    [InlineData(
        "{ type: tee, bw: 300, h: 600, bf: 600, hf: 80 }",
        "",
        3500,
        "Mn",
        (890 * 0.54 * (1 - 0.12927)) + (510 * 0.5)
    )]
    [InlineData("{ type: tee, bw: 300, h: 600, bf: 600, hf: 80 }", "", 2500, "xi", 1000 / (12.75 * 540))]
    [InlineData(
        "{ type: inverted-tee, bw: 300, h: 600, bf: 900, hf: 120 }",
        "",
        1500,
        "gamma",
        600 * 120 / (300 * 540.0)
    )]
    public void Duan_s_method_counts_flanges_and_top_bars(
        string section,
        string top,
        int area,
        string step,
        double expected
    ) =>
        Near(
            expected,
            Beam(
                    $"section: {section}, deflection: duan, bars: {{ {top} bottom: {{ area: {area} mm2, depth: 540 }} }}, spans: [6 m]"
                )
                .Value($"span1.duan.{step}")
        );

    // A stub of 0.3 m hogs by 0.45 kNm, and its uncracked support must not stiffen the cracked span.
    [Fact]
    public void A_token_overhang_leaves_a_span_as_soft_as_a_simple_one()
    {
        double Under(string line) =>
            Beam($"{Section}, {BothFaces}, {line}, loads: [{{ case: D, uniform: 25 kN/m }}]")
                .Value("span1.deflection.D");
        Near(Under("spans: [6 m]"), Under("spans: [6 m, 0.3 m], supports: [pin, pin, free]"), 0.02);
    }

    [Fact]
    public void A_cracked_span_without_bars_has_no_deflection() =>
        Assert.Contains(
            "skip.deflection_without_bars",
            Beam($"{Section}, bars: {{ top: 3D19 }}, spans: [6 m], loads: [{{ case: D, uniform: 25 kN/m }}]").Skipped()
        );

    [Fact]
    public void A_floor_s_live_load_beside_a_roof_s_takes_the_floor_s_limit() =>
        Assert.Equal(
            20,
            Beam(
                    $"{Section}, {Bottom}, spans: [7.2 m], loads: [{{ case: L, uniform: 4 kN/m }}, {{ case: Lr, uniform: 1 kN/m }}]"
                )
                .Value("span1.deflection.L_max")
        );

    // The centroid is 231.43 below the top, and Ig = 8.4487e9.
    [Theory]
    [InlineData("[pin, pin]", 3.1 * 8448.7 / 368.57)]
    [InlineData("[fixed, free]", 3.1 * 8448.7 / 231.43)]
    public void A_tee_cracks_sooner_at_its_soffit(string supports, double mcr) =>
        Near(
            mcr,
            Beam(
                    $"section: {{ type: tee, bw: 300, h: 600, bf: 900, hf: 120 }}, {BothFaces}, spans: [4 m], supports: {supports}"
                )
                .Value("span1.deflection.Mcr")
        );

    [Theory]
    [InlineData("tee", 900)]
    [InlineData("inverted-tee", 300)]
    public void Creep_takes_the_width_of_the_compressed_face(string type, double b) =>
        Near(
            1500 / (b * 540),
            Beam($"section: {{ type: {type}, bw: 300, h: 600, bf: 900, hf: 120 }}, {Mirrored}, spans: [6 m]")
                .Value("span1.deflection.rho_prime")
        );

    // P·a·b²/L² and P·a²·b/L², with 2·P·a²·b²/L³ under the load.
    [Fact]
    public void Each_end_cracks_under_its_own_moment()
    {
        var beam = Beam(
            $"{Section}, {BothFaces}, spans: [6 m], supports: [fixed, fixed], loads: [{{ case: D, point: 135 kN, at: 2 m }}]"
        );
        Near(120, beam.Value("span1.deflection.Ma_left_D"));
        Near(60, beam.Value("span1.deflection.Ma_right_D"));
        Near(80, beam.Value("span1.deflection.Ma_D"));
    }

    [Fact]
    public void A_cantilever_that_is_pushed_up_cracks_at_its_soffit() =>
        Near(
            Icr + ((Ig - Icr) / 8),
            Beam(
                    $"{Section}, {Bottom}, spans: [3 m], supports: [fixed, free], loads: [{{ case: D, uniform: -24.8 kN/m }}]"
                )
                .Value("span1.deflection.Ie_D")
        );

    // The root hogs by four times Mcr and the middle of the back span by twice. The tip falls by P·a³/3EI, and by P·a²·L/3EI as the root turns.
    [Fact]
    public void An_overhang_turns_on_a_back_span_that_cracks_at_its_top()
    {
        const double Root = Icr + ((Ig - Icr) / 64),
            Middle = Icr + ((Ig - Icr) / 8),
            Back = (Root + Middle) / 2;
        var beam = Beam(
            $"{Section}, bars: {{ top: {{ area: 1500 mm2, depth: 60 }} }}, spans: [5 m, 2 m], supports: [pin, pin, free], loads: [{{ case: D, point: 111.6 kN, span: 2, at: 2 m }}]"
        );
        Near(Back, beam.Value("span1.deflection.Ie_D"));
        Near(111.6 * 4 / (3 * Ei) * ((2 * Ig / Root) + (5 * Ig / Back)), beam.Value("span2.deflection.D"));
    }

    // Live load on the back span lifts the tip by w·L³·a/24EI, far more than its own lowers it.
    [Fact]
    public void An_overhang_is_checked_in_the_direction_that_it_moves_most() =>
        Near(
            8 * 343 * 1.5 / (24 * Ei),
            Beam(
                    $"{Section}, {BothFaces}, spans: [7 m, 1.5 m], supports: [pin, pin, free], loads: [{{ case: L, uniform: 8 kN/m }}]"
                )
                .Value("span2.deflection.L")
        );

    // The void takes 0.225e9 off Ig.
    [Theory]
    [InlineData("span1", 55.8)]
    [InlineData("span2", 55.8 * 5.175 / 5.4)]
    public void A_span_cracks_by_the_section_where_it_sags_most(string span, double mcr) =>
        Near(
            mcr,
            Beam(
                    $"section: {{ b: 300, h: 600, voids: [{{ b: 100, h: 300, from: 8 m, to: 11 m }}] }}, {BothFaces}, spans: [6 m, 6 m]"
                )
                .Value($"{span}.deflection.Mcr")
        );

    [Theory]
    [InlineData(10, false)]
    [InlineData(14, true)]
    public void A_support_without_bars_counts_as_whole_up_to_two_thirds_of_cracking(double w, bool isSkipped) =>
        Assert.Equal(
            isSkipped,
            Beam(
                    $"{Section}, {Bottom}, spans: [6 m], supports: [fixed, fixed], loads: [{{ case: D, uniform: {w} kN/m }}]"
                )
                .Skipped()
                .Contains("skip.deflection_without_bars")
        );

    // ξ = 0.17429 and Mn = 295.77 kNm, so φy = (0.7 + 2.8·ξ)/1000 + 0.002 over d. The moments are 90 and 135 kNm.
    [Fact]
    public void Duan_s_rigidity_falls_as_the_moment_nears_the_strength()
    {
        var beam = Beam(
            $$"""
            section: { type: inverted-tee, bw: 300, h: 600, bf: 900, hf: 120 }, self_weight: false, {{Bottom}}, deflection: duan, spans: [6 m],
            loads: [{ case: D, uniform: 20 kN/m }, { case: L, uniform: 10 kN/m }]
            """
        );
        static double Under(double moment) =>
            5
            * moment
            * 36e6
            / 48
            * (0.75 + (0.5 * moment / 295.77))
            * (0.003188 / 540)
            / ((1 + (0.3 * 4 / 9)) * 295.77);
        Near(Under(90), beam.Value("span1.duan.D"));
        Near(Under(135) - Under(90), beam.Value("span1.duan.L"));
    }

    [Fact]
    public void Duan_s_method_declines_a_taper() =>
        Assert.Contains(
            "skip.duan_shape",
            Beam(
                    $"section: {{ type: trapezoid, b_top: 450, b_bottom: 300, h: 600 }}, {Bottom}, deflection: duan, spans: [6 m]"
                )
                .Skipped()
        );
}
