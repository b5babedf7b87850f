namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>How near bars are to the limits on cover, clear spacing and cracking. Cover is 40 and stirrups are 10, so bars begin 50 from a face.</summary>
public class SpacingTests
{
    private static Member Bent(string keys, string code = Sni2019) =>
        Beam($"{keys}, stirrups: 2D10-200, forces: {{ Mu: 50 kNm }}", code);

    [Theory]
    [InlineData("concrete: { aggregate: 10 }, bars: { bottom: 3D20 }", "bars.spacing", 25 / 70.0)]
    [InlineData("concrete: { aggregate: 30 }, bars: { bottom: 3D20 }", "bars.spacing", 40 / 70.0)]
    [InlineData("bars: { bottom: 3D32 }", "bars.spacing", 32 / 52.0)]
    [InlineData("bars: { bottom: { bars: [2D32, 1D16] } }", "bars.spacing", 32 / 60.0)]
    [InlineData("bars: { bottom: [3D32, 4D19] }", "bars.spacing1", 32 / 52.0)]
    [InlineData("bars: { bottom: [2D32, 5D19] }", "bars.spacing2", 25.333 / 26.25)]
    [InlineData("bars: { bottom: [3D32, 1D32] }", "bars.spacing1", 32 / 52.0)]
    [InlineData("bars: { bottom: 1D32 }", "bars.room", 32 / 200.0)]
    [InlineData("bars: { bottom: { bars: 3D20, depth: 530 } }", "bars.placed_cover", 40 / 50.0)]
    [InlineData("bars: { top: { bars: 3D20, depth: 55 }, bottom: 3D20 }", "bars.placed_cover2", 40 / 35.0)]
    [InlineData(
        "bars: { bottom: [{ bars: 3D20, depth: 540 }, { bars: 2D16, depth: 490 }, { bars: 2D16, depth: 400 }] }",
        "bars.layer_spacing",
        25 / 32.0
    )]
    [InlineData("bars: { top: 2D20, bottom: 2D20, side: 14D13 }", "bars.side_spacing", 25 / 40.0)]
    [InlineData("exposure: weather, bars: { bottom: 3D19 }", "bars.bar_cover", 1)]
    [InlineData("exposure: weather, bars: { top: 2D13, bottom: 3D19 }", "bars.bar_cover", 1)]
    [InlineData("bars: { bottom: [3D20, { bars: 2D16, depth: 500 }] }", "bars.layer_spacing", 25 / 22.0)]
    [InlineData("bars: { top: [3D20, { bars: 2D16, depth: 100 }], bottom: 3D20 }", "bars.layer_spacing", 25 / 22.0)]
    public void Bars_in_300x600(string keys, string check, double ratio) =>
        Near(ratio, Bent($"section: 300x600, {keys}").Check(check).Ratio);

    [Fact]
    public void Without_stirrups_the_cover_is_that_of_the_bars() =>
        Near(
            50 / 40.0,
            Beam("section: 300x600, exposure: weather, bars: { bottom: 3D19 }, stirrups: none, forces: { Mu: 50 kNm }")
                .Check("bars.cover")
                .Ratio
        );

    [Fact]
    public void A_lone_bar_that_has_no_room_is_found_behind_one_that_has() =>
        Near(
            32 / 30.0,
            Bent("section: 130x600, bars: { bottom: [1D25, 1D32] }")
                .Checks.Single(check => check.Id.StartsWith("bars.room", StringComparison.Ordinal))
                .Ratio
        );

    // Two layers from each face leave 300 − 2·(50 + 25 + 25 + 25) = 50 mm.
    [Fact]
    public void The_stacks_from_the_two_faces_must_not_meet() =>
        Near(
            25 / 50.0,
            Bent("section: 300x300, bars: { top: [2D25, 2D25], bottom: [2D25, 2D25] }")
                .Check("bars.layer_spacing")
                .Ratio
        );

    [Fact]
    public void A_void_s_wall_holds_the_cover_and_the_stirrup() =>
        Near(
            50 / 80.0,
            Bent("section: { b: 400, h: 600, voids: [{ b: 240, h: 300 }] }, bars: { bottom: 3D20 }")
                .Check("bars.void_wall")
                .Ratio
        );

    // The void ends 90 above the soffit, and the second layer lies from 95 to 115.
    [Fact]
    public void A_given_bar_in_a_void_is_refused() =>
        Assert.Contains(
            "void",
            Assert.Single(
                Errors(
                    Yaml(
                        "section: { b: 400, h: 600, voids: [{ b: 200, h: 420 }] }, bars: { bottom: [3D20, 3D20] }, forces: { Mu: 50 kNm }"
                    )
                )
            ),
            StringComparison.Ordinal
        );

    // The void ends 480 below the top, and the bar's radius is 10.
    [Theory]
    [InlineData(489, true)]
    [InlineData(491, false)]
    public void A_bar_s_edge_may_not_cut_a_void(int depth, bool isRefused) =>
        Assert.Equal(
            isRefused,
            Record.Exception(() =>
                Bent(
                    $"section: {{ b: 400, h: 600, voids: [{{ b: 200, h: 360 }}] }}, bars: {{ bottom: {{ bars: 3D20, depth: {depth} }} }}"
                )
            ) is ProjectException
        );

    [Theory]
    [InlineData(10)]
    [InlineData(590)]
    public void A_bar_that_touches_a_face_is_refused(int depth) =>
        Assert.Contains(
            "outside",
            Assert.Single(
                Errors(
                    Yaml(
                        $"section: 300x600, bars: {{ bottom: {{ bars: 3D20, depth: {depth} }} }}, forces: {{ Mu: 50 kNm }}"
                    )
                )
            ),
            StringComparison.Ordinal
        );

    // With fy = 420 the widest spacing is 380 − 2.5·50 = 255.
    [Theory]
    [InlineData("3D20", 90)]
    [InlineData("1D32", 300)]
    [InlineData("[2D20, 3D20]", 180)]
    public void The_outer_layer_controls_cracks(string bars, double spacing) =>
        Near(
            spacing / 255,
            Bent($"section: 300x600, steel: 420, bars: {{ bottom: {bars} }}").Check("cracking_bottom.spacing").Ratio
        );

    // z = 240·∛(60·A), where A is 120·300 over the number of bars. Two 20s and a 10 count as 2.25 of the largest.
    [Theory]
    [InlineData("interior", "3D20", 240 * 89.628 / 30000)]
    [InlineData("weather", "3D20", 240 * 89.628 / 25000)]
    [InlineData("interior", "{ bars: [2D20, 1D10] }", 240 * 98.648 / 30000)]
    public void The_older_editions_limit_z(string exposure, string bars, double ratio) =>
        Near(
            ratio,
            Bent($"section: 300x600, exposure: {exposure}, bars: {{ bottom: {bars} }}", Sni2002)
                .Check("cracking_bottom.width")
                .Ratio,
            0.005
        );

    [Fact]
    public void Mild_steel_needs_no_check_of_z() =>
        Assert.DoesNotContain(Bent("section: 300x600, steel: 300, bars: { bottom: 3D20 }", Sni2002).Checks, check =>
            check.Id == "cracking_bottom.width"
        );

    // Five bars a side are 880/6 apart. d = 940 asks for 190 mm² a metre, or for half the tension steel on both sides over d/2.
    [Theory]
    [InlineData(Sni2019, "5D20", "skin.spacing", 146.67 / 274)]
    [InlineData(Sni2002, "5D20", "skin.spacing", 146.67 / 156.67)]
    [InlineData(Sni2002, "5D20", "skin.amount", 0.19 / (78.54 / 146.67))]
    [InlineData(Sni2002, "1D20", "skin.amount", 314.16 / 1880 / (78.54 / 146.67))]
    public void Skin_bars(string code, string bottom, string check, double ratio) =>
        Near(
            ratio,
            Bent($"section: 400x1000, bars: {{ top: 2D20, bottom: {bottom}, side: 10D10 }}", code).Check(check).Ratio
        );

    [Theory]
    [InlineData(900, false)]
    [InlineData(901, true)]
    public void Skin_bars_begin_above_900(int h, bool areNeeded) =>
        Assert.Equal(
            areNeeded,
            Bent($"section: 400x{h}, bars: {{ top: 2D20, bottom: 5D20 }}").Failures().Contains("skin.spacing")
        );

    // Bars placed 80 from the soffit have 70 of cover.
    [Fact]
    public void Placed_bars_control_cracks_by_their_own_cover()
    {
        const string Keys = "section: 300x600, steel: 420, bars: { bottom: { bars: 3D20, depth: 520 } }";
        Near(90 / (380 - (2.5 * 70)), Bent(Keys).Check("cracking_bottom.spacing").Ratio);
        Near(
            252 * Math.Cbrt(80 * 160 * 300 / 3.0) / 30000,
            Bent(Keys, Sni2002).Check("cracking_bottom.width").Ratio,
            0.005
        );
    }

    // The lowest 120 mm are 315 wide on average.
    [Fact]
    public void The_concrete_in_tension_follows_a_taper() =>
        Near(
            120 * 315 / 3.0,
            Bent("section: { type: trapezoid, b_top: 450, b_bottom: 300, h: 600 }, bars: { bottom: 3D20 }", Sni2002)
                .Value("cracking_bottom.A_bar")
        );

    // The 20s count as 2 and the 10s as a half, with their centroid 68 above the soffit.
    [Fact]
    public void Layers_of_two_sizes_count_as_so_many_of_the_larger() =>
        Near(
            136 * 300 / 2.5,
            Bent("section: 300x600, bars: { bottom: [2D20, 2D10] }", Sni2002).Value("cracking_bottom.A_bar")
        );

    [Fact]
    public void Skin_bars_beside_steel_of_no_size_are_listed_as_not_checked() =>
        Assert.Contains(
            "skip.skin_bars",
            Bent("section: 400x1000, bars: { bottom: { area: 1500 mm2, depth: 940 } }").Skipped()
        );
}
