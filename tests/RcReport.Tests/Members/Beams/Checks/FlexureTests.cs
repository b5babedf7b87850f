namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>The rules round the strength in bending. With f'c = 25, a block 300 wide takes 6.375 kN for each millimetre of its depth.</summary>
public class FlexureTests
{
    private const string Bottom = "bars: { bottom: { area: 1500 mm2, depth: 540 } }";

    // Rn = 200e6/(0.9·300·540²) = 2.5403 MPa.
    [Fact]
    public void The_steel_that_a_rectangle_needs() =>
        Near(1098.97, Beam($"section: 300x600, {Bottom}, forces: {{ Mu: 200 kNm }}").Value("flexure.As_req"));

    [Theory]
    [InlineData("{ type: tee, bw: 300, h: 600, bf: 600, hf: 80 }", "", "Mu: 560 kNm")]
    [InlineData("{ type: trapezoid, b_top: 450, b_bottom: 300, h: 600 }", "", "Mu: 300 kNm")]
    [InlineData("300x600", "", "Mu: 200 kNm, Nu: -150 kN")]
    [InlineData("300x600", "top: { area: 1000 mm2, depth: 60 },", "Mu: 540 kNm")]
    [InlineData("300x600", "top: { area: 1000 mm2, depth: 60 },", "Mu: 540 kNm, Nu: -150 kN")]
    [InlineData("300x600", "", "Mu: 451 kNm")]
    public void The_steel_that_is_needed_is_just_enough(string section, string top, string forces)
    {
        Member With(double area) =>
            Beam(
                $"section: {section}, bars: {{ {top} bottom: {{ area: {area:F1} mm2, depth: 540 }} }}, forces: {{ {forces} }}"
            );
        Near(1, With(With(3000).Value("flexure.As_req")).Check("flexure.strength").Ratio);
    }

    [Fact]
    public void Axial_tension_is_held_to_the_yield_of_the_bars() =>
        Near(
            300 / (0.9 * 600),
            Beam($"section: 300x600, {Bottom}, forces: {{ Mu: 100 kNm, Nu: -300 kN }}").Check("flexure.axial").Ratio
        );

    [Fact]
    public void A_section_that_is_not_ductile_takes_its_tension_at_the_lowest_phi() =>
        Near(
            65 / 0.65,
            Beam(
                    "section: 300x600, bars: { bottom: { area: 3500 mm2, depth: 540 } }, forces: { Mu: 100 kNm, Nu: -65 kN }"
                )
                .Value("flexure.Nn")
        );

    // With the soffit compressed, 5418.75·c + 333333 = 900000·(60 − c)/c gives c = 37.58, C = 203.63 kN and T = 536.96 kN.
    [Fact]
    public void Tension_on_bars_at_one_face_needs_a_moment() =>
        Near(
            0.9 * ((536.96 * 0.240) - (203.63 * 0.28403)) / 100,
            Beam($"section: 300x600, {Bottom}, forces: {{ Mu: 100 kNm, Nu: -300 kN }}")
                .Check("flexure.least_moment")
                .Ratio
        );

    // εt is 0.0336, 0.01163 and 0.0058 for the three areas, and the balanced steel is 4389.2 mm².
    [Theory]
    [InlineData(Sni2019, 600, 0.2)]
    [InlineData(Sni2019, 1500, 0.1163)]
    [InlineData(Sni2019, 2500, 0)]
    [InlineData(Sni2002, 1500, 0.2 * (1 - (1500 / 4389.2)))]
    [InlineData(Sni2002, 2500, 0)]
    public void Redistribution_follows_the_ductility_over_the_support(string code, int area, double most)
    {
        var beam = Beam(
            $$"""
            section: 300x600, spans: [6 m, 6 m], redistribution: 15%, loads: [{ case: D, uniform: 5 kN/m }],
            bars: { span: { bottom: 3D20 }, support: { top: { area: {{area}} mm2, depth: 60 } } }
            """,
            code
        );
        Near(most, beam.Value("support2.flexure.r_max"));
        Assert.Equal(
            most < 0.15 ? Status.Fail : Status.Pass,
            Assert.Single(beam.Checks, check => check.Id.EndsWith("redistribution", StringComparison.Ordinal)).Status
        );
    }

    [Fact]
    public void Compression_bars_allow_more_redistribution_in_the_older_editions() =>
        Near(
            0.2 * (1 - ((1500 - 942.48) / 4389.2)),
            Beam(
                    """
                    section: 300x600, spans: [6 m, 6 m], redistribution: 15%, loads: [{ case: D, uniform: 5 kN/m }],
                    bars: { bottom: 3D20, support: { top: { area: 1500 mm2, depth: 60 } } }
                    """,
                    Sni2002
                )
                .Value("support2.flexure.r_max")
        );

    [Fact]
    public void Redistribution_under_a_doubtful_rule_is_incomplete() =>
        Assert.Equal(
            Status.Incomplete,
            Beam(
                "section: 300x600, spans: [6 m, 6 m], redistribution: 10%, loads: [{ case: D, uniform: 5 kN/m }]",
                Sni1991
            ).Status
        );

    // The least steel is 1.4·300·540/fy: 567 mm² at 400 MPa, and 810 mm² where a plain bar yields at 280.
    [Theory]
    [InlineData("section: 300x600, bars: { bottom: { area: 600 mm2, depth: 540 } }", 567)]
    [InlineData(
        "section: { b: 300, h: 600, voids: [{ b: 100, h: 200 }] }, bars: { bottom: { area: 600 mm2, depth: 540 } }",
        567
    )]
    [InlineData("section: 300x600, bars: { bottom: [{ bars: 2D20, depth: 540 }, { bars: 2P20, depth: 540 }] }", 810)]
    public void The_least_steel_goes_by_the_whole_web_and_the_weakest_bar(string keys, double least) =>
        Near(least, Beam($"{keys}, forces: {{ Mu: 100 kNm }}").Value("flexure.As_min"));

    // 100 kNm needs 531 mm², and a third more than that is above the least steel.
    [Fact]
    public void The_least_steel_holds_at_both_faces_where_the_moment_reverses()
    {
        var beam = Beam(
            "section: 300x600, bars: { top: { area: 550 mm2, depth: 60 }, bottom: { area: 550 mm2, depth: 540 } }, forces: { Mu: [-100 kNm, 100 kNm] }"
        );
        Assert.Equal(["flexure.minimum", "reverse.minimum"], beam.Failures());
        Assert.DoesNotContain(beam.Steps, step => step.Id.EndsWith("As_waived", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("bottom", 300, 540, "flexure.minimum")]
    [InlineData("bottom", 6000, 540, "flexure.ductility")]
    [InlineData("top", 300, 60, "flexure.minimum")]
    public void The_least_and_most_steel_hold_where_no_moment_is_given(string face, int area, int depth, string failure)
    {
        var beam = Beam(
            $"section: 300x600, bars: {{ {face}: {{ area: {area} mm2, depth: {depth} }} }}, forces: {{ Vu: 10 kN }}"
        );
        Assert.Equal([failure], beam.Failures());
        Assert.Contains("skip.no_moment", beam.Skipped());
    }

    // A load at the middle of one of two spans bends that span by 13PL/64, and the middle support by 3PL/32.
    [Fact]
    public void Hogging_in_a_span_is_checked_where_it_exceeds_that_over_the_support() =>
        Near(
            1.6 * 60 * 6 * 13 / 64,
            Beam(
                    """
                    section: 300x600, spans: [6 m, 6 m], self_weight: false, bars: { top: 3D20, bottom: 3D20 }, stirrups: 2D10-200, combinations: [1.6L, 1.6Lr],
                    loads: [{ case: L, point: 80 kN, span: 1, at: 3 m }, { case: Lr, point: -60 kN, span: 1, at: 3 m }]
                    """
                )
                .Value("span1.reverse.Mu")
        );

    [Fact]
    public void Ties_round_compression_steel_of_no_size_are_listed_as_not_checked() =>
        Assert.Contains(
            "skip.compression_ties",
            Beam(
                    "section: 300x500, bars: { top: { area: 1500 mm2, depth: 60 }, bottom: [4D25, 4D25] }, stirrups: 2D10-200, forces: { Mu: 100 kNm }"
                )
                .Skipped()
        );

    [Theory]
    [InlineData("{ bars: [2D25, 1D13] }", 10, 16 * 13)]
    [InlineData("3D25", 6, 48 * 6)]
    [InlineData("3D25", 10, 300)]
    public void Ties_hold_the_bars_that_are_needed_in_compression(string top, int tie, double spacing) =>
        Near(
            200 / spacing,
            Beam(
                    $"section: 300x500, bars: {{ top: {top}, bottom: [4D25, 4D25] }}, stirrups: 2D{tie}-200, forces: {{ Mu: 100 kNm }}"
                )
                .Check("flexure.ties")
                .Ratio
        );

    // Alone, 2500 mm² at 540 is ductile and gives φMn = 0.9·1000·(0.540 − 0.0784) = 415.4 kNm.
    [Theory]
    [InlineData(414, false)]
    [InlineData(417, true)]
    public void Top_bars_need_ties_only_where_the_strength_needs_them(int mu, bool areNeeded) =>
        Assert.Equal(
            areNeeded,
            Beam(
                    $"section: 300x600, bars: {{ top: 3D20, bottom: {{ area: 2500 mm2, depth: 540 }} }}, stirrups: none, forces: {{ Mu: {mu} kNm }}"
                )
                .Failures()
                .Contains("flexure.ties")
        );

    // The web alone asks for 567 mm², and a determinate beam for twice that.
    [Theory]
    [InlineData(1100, "", true)]
    [InlineData(1150, "", false)]
    [InlineData(1100, "determinate: false,", false)]
    public void A_flange_in_tension_is_warned_of_where_it_could_raise_the_minimum(
        int area,
        string keys,
        bool isWarned
    ) =>
        Assert.Equal(
            isWarned,
            Beam(
                    $"section: {{ type: tee, bw: 300, h: 600, bf: 900, hf: 120 }}, {keys} bars: {{ top: {{ area: {area} mm2, depth: 60 }} }}, forces: {{ Mu: -50 kNm }}"
                )
                .Warned()
                .Contains("warnings.determinate_flange")
        );

    // At balance c = 324, so bars 150 deep are at 600·174/324 = 322.2 MPa.
    [Fact]
    public void Compression_bars_below_yield_add_less_to_the_most_steel() =>
        Near(
            (0.75 * 4389.2) + (800 * 322.22 / 400),
            Beam(
                    "section: 300x600, bars: { top: { area: 800 mm2, depth: 150 }, bottom: { area: 3500 mm2, depth: 540 } }, forces: { Mu: 50 kNm }",
                    Sni2002
                )
                .Value("flexure.As_max")
        );

    [Fact]
    public void A_beam_s_compression_is_under_a_tenth_of_the_concrete_s_strength() =>
        Near(
            300 / 450.0,
            Beam($"section: 300x600, {Bottom}, forces: {{ Mu: 50 kNm, Nu: 300 kN }}").Check("scope.axial").Ratio
        );

    [Theory]
    [InlineData("spans: [6 m, 8 m]", 8 / 45.0)]
    [InlineData("spans: [6 m, 3 m], supports: [pin, pin, free]", 3 / 15.0)]
    [InlineData("spans: [6 m], braced_at: 9 m", 6 / 45.0)]
    public void Lateral_support_goes_by_the_compressed_face(string keys, double ratio) =>
        Near(
            ratio,
            Beam(
                    $"section: {{ type: tee, bw: 300, h: 600, bf: 900, hf: 150, isolated: true }}, bars: {{ top: 3D20, bottom: 3D20 }}, {keys}"
                )
                .Check("lateral.support")
                .Ratio
        );
}
