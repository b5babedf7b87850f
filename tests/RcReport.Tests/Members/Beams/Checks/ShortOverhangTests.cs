namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>
/// A 300x600 beam runs 800 past the face of a 400 support, with d = 542 for D16 and f'c = 25, fy = 400.
/// So φ·fce·bw = 0.75·12.75·300 = 2868.75 N/mm, wt = 116, and φVc = 103.7 kN.
/// </summary>
public class ShortOverhangTests
{
    private const string Line =
        "section: 300x600, self_weight: false, spans: [6 m, 1 m], supports: [{ width: 400 }, { width: 400 }, free]";

    private const string Bars = "bars: { top: 3D16, bottom: 3D16 }, stirrups: 2D10-100";

    /// <summary>A dead load, kN, so many mm from the face. It is factored by 1.4.</summary>
    private static string Load(double p, double fromFace) =>
        $"loads: [{{ case: D, point: {p} kN, span: 2, at: {200 + fromFace} mm }}]";

    // Vu = 140 kN: lb = 48.80, a = 424.40, M = 59.416 kNm, ws = 542 − √(542² − 41423) = 39.66, z = 522.17, ls = 672.89.
    [Theory]
    [InlineData(Sni2019, "2019 23.7.2")]
    [InlineData(Sni2013, "2013 A.4.1")]
    public void The_truss_by_hand(string code, string tieClause)
    {
        var beam = Beam($"{Line}, {Bars}, {Load(100, 400)}", code);
        Near(113.79, beam.Value("span2.strut.Fut"));
        Near(113.79 / (0.75 * 603.19 * 0.4), beam.Check("span2.strut.tie").Ratio);
        Near(180.41 / (2.86875 * 111.03), beam.Check("span2.strut.strut").Ratio);
        Near(113.79 / (0.75 * 17 * 0.3 * 116), beam.Check("span2.strut.node").Ratio);
        Near(0.4663 * 424.40 / 522.17, beam.Check("span2.strut.angle").Ratio);
        Near(48.80 / 400, beam.Check("span2.strut.foot").Ratio);

        // ldh = 0.24·400·16/5, against 800 − 40 − 400 + 24.40 + 58·424.40/522.17.
        Near(307.2 / 431.54, beam.Check("span2.strut.anchorage").Ratio);
        Assert.EndsWith(tieClause, beam.Check("span2.strut.tie").Source, StringComparison.Ordinal);
        Assert.Empty(beam.Failures());
        Assert.DoesNotContain("warnings.point_load_near", beam.Warned());
    }

    [Fact]
    public void An_overhang_at_the_left_is_its_mirror_image()
    {
        var beam = Beam(
            $$"""
            section: 300x600, self_weight: false, spans: [1 m, 6 m], supports: [free, { width: 400 }, { width: 400 }], {{Bars}},
            loads: [{ case: D, point: 100 kN, span: 1, at: 400 mm }]
            """
        );
        Near(113.79, beam.Value("span1.strut.Fut"));
        Near(431.54, beam.Value("span1.strut.l_anc"));
    }

    [Fact]
    public void Uplift_makes_the_bottom_bars_the_tie() =>
        Near(113.79, Beam($"{Line}, {Bars}, {Load(-100, 400)}").Value("span2.strut_reverse.Fut"));

    [Theory]
    [InlineData(Sni2002)]
    [InlineData(Sni1991)]
    public void An_edition_without_the_method_says_whose_rules_it_takes(string code)
    {
        var beam = Beam($"{Line}, {Bars}, {Load(50, 400)}", code);
        Assert.Contains("warnings.borrowed_struts", beam.Warned());
        Assert.Equal("SNI 2847:2019 23.7.2", beam.Check("span2.strut.tie").Source);
    }

    // At 160 kN the tie takes 191 kN against 181, though φMn = 113 kNm carries Mu = 89.6 kNm.
    [Theory]
    [InlineData(160, 400, "tie")]
    [InlineData(300, 400, "strut")]
    [InlineData(400, 400, "node")]
    [InlineData(2000, 400, "node")]
    [InlineData(900, 50, "foot")]
    [InlineData(80, 800, "anchorage")]
    public void A_heavy_load_fails(double p, double fromFace, string check) =>
        Assert.Contains($"span2.strut.{check}", Beam($"{Line}, {Bars}, {Load(p, fromFace)}").Failures());

    // The resultant is 350 from the face, but the 112 kN at the tip can crack the web by itself.
    [Fact]
    public void A_load_near_the_face_does_not_hide_one_at_the_tip()
    {
        const string Loads =
            "loads: [{ case: D, point: 80 kN, span: 2, at: 1 m }, { case: D, point: 120 kN, span: 2, at: 250 mm }]";
        var beam = Beam($"{Line}, {Bars}, {Loads}");
        Near(350, beam.Value("span2.strut.av"));
        Near(800, beam.Value("span2.strut.a_crack"));
        Assert.Contains("span2.strut.anchorage", beam.Failures());
        Assert.Contains("warnings.tie_anchorage", beam.Warned());
    }

    // Vu = 28 kN: M = 22.537 kNm and z = 534.65, so the tie takes 42.15 of its 180.96 kN.
    [Fact]
    public void A_light_load_at_the_tip_is_anchored_from_the_face()
    {
        var beam = Beam($"{Line}, {Bars}, {Load(20, 800)}");
        Near(307.2 * 42.15 / 180.96 / 760, beam.Check("span2.strut.anchorage").Ratio);
        Assert.Empty(beam.Failures());
    }

    [Fact]
    public void The_bars_of_the_root_run_to_the_tip_and_are_its_tie() =>
        Near(
            4 * 201.06,
            Beam($"{Line}, bars: {{ support: {{ top: 4D16 }}, span: {{ top: 2D13 }} }}, {Load(100, 400)}")
                .Value("span2.strut.Ats")
        );

    [Fact]
    public void A_heavy_tie_of_unknown_bars_is_incomplete()
    {
        var beam = Beam($"{Line}, bars: {{ top: {{ area: 800 mm2, depth: 58 }}, bottom: 3D16 }}, {Load(100, 400)}");
        Assert.Contains("skip.tie_anchorage", beam.Skipped());
        Assert.Equal(Status.Incomplete, beam.Status);
    }

    // The load is 1200 from the face and z is under 542, so the strut lies at 24°.
    [Fact]
    public void A_flat_strut_fails() =>
        Assert.Contains(
            "span2.strut.angle",
            Beam($"{Line.Replace("1 m]", "1.4 m]")}, {Bars}, {Load(20, 1200)}").Failures()
        );

    // φ·fce·bw = 3585.9 N/mm. At 400: a = 419.52 and z = 526.44, steeper than 50°. At 700: a = 709.76 and z = 528.90.
    // The side bars lie halfway between layers that are 484 apart.
    [Theory]
    [InlineData(100, 400, 0.0025 * (1 + (419.52 * 419.52 / (526.44 * 526.44))), 157.08 / (300 * 242))]
    [InlineData(50, 700, 0.0025 * (1 + (528.90 * 528.90 / (709.76 * 709.76))), 157.08 / 30000)]
    public void Aci_demands_steel_across_the_strut(double p, double fromFace, double minimum, double provided)
    {
        var beam = Beam($"{Line}, {Bars.Replace("3D16 }", "3D16, side: 2D10 }")}, {Load(p, fromFace)}", Aci19);
        Near(minimum, beam.Value("span2.strut.rho_min"));
        Near(provided, beam.Value("span2.strut.rho"));
    }

    [Theory]
    [InlineData(Sni2019)]
    [InlineData(Sni2013)]
    [InlineData(Sni2002)]
    [InlineData(Sni1991)]
    [InlineData(Aci19)]
    public void An_everyday_stub_needs_two_or_three_small_bars(string code)
    {
        var beam = Beam(
            """
            section: 300x600, steel: 420, spans: [6 m, 0.8 m], supports: [{ type: pin, width: 400 }, { type: pin, width: 400 }, free],
            loads: [{ case: D, uniform: 12 kN/m }, { case: L, uniform: 5 kN/m }], deflection: { fragile: false }
            """,
            code
        );
        Assert.Empty(beam.Failures());
        Assert.Equal(Status.Pass, beam.Status);
        Assert.InRange(beam.Value("span2.strut.Ats"), 2 * 78, 3 * 202);
    }

    // Bending needs about 480 mm², and the tie about 640. Three D19 have 851.
    [Fact]
    public void Design_adds_the_bars_that_the_tie_needs()
    {
        var beam = Beam($"{Line}, {Load(160, 400)}, deflection: false");
        Assert.Empty(beam.Failures());
        Assert.InRange(beam.Value("span2.strut.Ats"), 630, 851);
    }

    [Theory]
    [InlineData("{ case: D, point: 100 kN, at: 0.3 m }", Status.Fail)]
    [InlineData("{ case: D, uniform: 20 kN/m }", Status.Pass)]
    public void A_lone_stub_with_a_point_load_is_a_corbel(string load, Status expected)
    {
        var beam = Beam($"section: 300x600, spans: [0.8 m], supports: [fixed, free], loads: [{load}]");
        Assert.Equal(expected, beam.Status);
        Assert.Equal(expected == Status.Fail, beam.Warned().Contains("warnings.corbel"));
        Assert.Equal(Status.Pass, beam.Check("span1.strut.tie").Status);
    }
}
