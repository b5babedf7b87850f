namespace RcReport.Tests.Members.Beams.Checks;

public class BeamCheckTests
{
    /// <summary>d = 540, and wu = 1.4·20 = 28 kN/m gives 84 kN at each support.</summary>
    private const string Simple = "spans: [6 m], self_weight: false, bars: { bottom: 3D20 }, stirrups: 2D10-200";

    [Theory]
    [InlineData(6, 34, Status.Pass)]
    [InlineData(16, 14, Status.Fail)]
    public void Bars_sit_inside_the_stirrup(int stirrup, double clear, Status expected)
    {
        var beam = Beam(
            $"section: 150x300, cover: 40, bars: {{ bottom: 2D12 }}, stirrups: 2D{stirrup}-100, forces: {{ Mu: 10 kNm }}"
        );
        Near(clear, beam.Value("bars.s_clear"));
        Assert.Equal(expected, beam.Check("bars.spacing").Status);
    }

    [Theory]
    [InlineData("concrete: { aggregate: 40 }, bars: { bottom: 4D19 }", "bars.spacing")]
    [InlineData("bars: { bottom: [{ bars: 3D19, depth: 540 }, { bars: 3D19, depth: 510 }] }", "bars.layer_spacing")]
    [InlineData("bars: { bottom: { bars: 3D19, depth: 560 } }", "bars.placed_cover")]
    [InlineData("bars: { top: 3D19 }", "flexure.strength")]
    public void Bars_in_the_wrong_place_fail(string keys, string check) =>
        Assert.Contains(check, Beam($"section: 300x600, {keys}, forces: {{ Mu: 100 kNm }}").Failures());

    // Nn = 200 kN leaves 400 kN for the block, so a = 62.75 mm. Moments are about mid-height.
    [Fact]
    public void Axial_tension_lowers_the_nominal_moment() =>
        Near(
            (600 * 0.240) + (400 * (0.300 - 0.031375)),
            Beam(
                    "section: 300x600, bars: { bottom: { area: 1500 mm2, depth: 540 } }, forces: { Mu: 150 kNm, Nu: -180 kN }"
                )
                .Value("flexure.Mn")
        );

    [Theory]
    [InlineData("Mu: 150 kNm, Nu: -600 kN", "flexure.axial")]
    [InlineData("Mu: 5 kNm, Nu: -300 kN", "flexure.least_moment")]
    [InlineData("Mu: 50 kNm, Nu: 450 kN", "scope.axial")]
    [InlineData("Mu: 50 kNm, clear_span: 2.4 m", "scope.deep_beam")]
    public void What_a_beam_cannot_carry_or_is_not_a_beam_fails(string forces, string check) =>
        Assert.Contains(
            check,
            Beam($"section: 300x600, bars: {{ bottom: {{ area: 1500 mm2, depth: 540 }} }}, forces: {{ {forces} }}")
                .Failures()
        );

    [Theory]
    [InlineData(1.2, Status.Fail)]
    [InlineData(1.25, Status.Pass)]
    public void A_corbel_counts_twice_its_length(double length, Status expected) =>
        Assert.Equal(
            expected,
            Beam(
                    $"section: 300x600, spans: [{length} m], supports: [fixed, free], loads: [{{ case: D, point: 10 kN, at: 0.5 m }}]"
                )
                .Check("span1.scope.deep_beam")
                .Status
        );

    [Theory]
    [InlineData("section: 300x600", "", 84 - (28 * 0.54))]
    [InlineData("section: 300x600, supports: [{ width: 400 }, { width: 400 }]", "", 84 - (28 * 0.74))]
    [InlineData("section: 300x600, supports: [{ on: girder }, { on: girder }]", "", 84)]
    [InlineData("section: { type: inverted-tee, bw: 300, h: 600, bf: 900, hf: 120 }", "", 84)]
    [InlineData("section: 300x600", ", { case: D, point: 60 kN, at: 0.5 m }", 84 + 77)]
    [InlineData("section: 300x600", ", { case: D, point: 60 kN, at: 1 m }", 84 - (28 * 0.54) + 70)]
    public void Shear_is_taken_at_d_only_where_the_clause_allows(string keys, string load, double vu) =>
        Near(vu, Beam($"{keys}, {Simple}, loads: [{{ case: D, uniform: 20 kN/m }}{load}]").Value("span1.shear.Vu"));

    [Theory]
    [InlineData(
        "section: 200x600, bars: { bottom: 2D19 }, stirrups: 12D10-130, forces: { Vu: 330 kN }",
        "shear.legs_fit"
    )]
    [InlineData(
        "section: { b: 700, h: 800, voids: [{ b: 340, h: 400 }] }, bars: { bottom: 5D19 }, stirrups: 3D10-130, forces: { Vu: 100 kN }",
        "shear.legs_fit"
    )]
    [InlineData("section: 250x600, bars: { bottom: 2D19, side: 60D25 }, forces: { Mu: 50 kNm }", "bars.side_spacing")]
    [InlineData(
        "section: { type: tee, bw: 250, h: 600, bf: 1000, hf: 150 }, bars: { top: 6D19, bottom: 2D19 }, forces: { Mu: -150 kNm, Tu: 15 kNm }",
        "bars.spacing2"
    )]
    [InlineData(
        "section: 300x600, steel: { fy_plain: 700 }, bars: { bottom: 3P16 }, forces: { Mu: 50 kNm }",
        "materials.steel"
    )]
    public void Steel_that_cannot_be_built_fails(string keys, string check) =>
        Assert.Contains(check, Beam(keys).Failures());

    [Fact]
    public void Tension_from_one_combination_does_not_help_the_moment_of_another() =>
        Assert.Contains(
            "flexure_alone.strength",
            Beam(
                    "section: 300x500, steel: 420, bars: { bottom: [4D25, 2D22] }, forces: { D: { M: 155 kNm }, L: { M: 80 kNm }, E: { M: 10 kNm, N: 250 kN } }"
                )
                .Failures()
        );

    [Fact]
    public void Voids_in_a_flange_leave_the_web_whole() =>
        Near(
            0.17 * 5 * 250 * 0.54,
            Beam(
                    "section: { type: tee, bw: 250, h: 600, bf: 1200, hf: 150, voids: [{ b: 100, h: 50, top: 50, left: 100 }] }, bars: { bottom: 3D20 }, forces: { Vu: 100 kN }"
                )
                .Value("shear.Vc")
        );

    [Fact]
    public void An_inverted_beam_s_stirrups_also_hang_the_slab()
    {
        var beam = Beam(
            $"section: {{ type: inverted-tee, bw: 300, h: 600, bf: 900, hf: 120 }}, {Simple}, loads: [{{ case: D, uniform: 20 kN/m }}]"
        );
        Near(28 / (0.75 * 400), beam.Value("span1.shear.Av_s_hang"));
        Near((0.7854 - (28 / 300.0)) * 400 * 0.54, beam.Value("span1.shear.Vs"));
    }

    [Fact]
    public void No_stirrups_can_mend_a_web_that_is_too_small() =>
        Assert.Equal(
            ["shear.section", "shear.strength"],
            Beam("section: 300x600, bars: { bottom: 3D20 }, stirrups: 4D16-75, forces: { Vu: 520 kN }").Failures()
        );

    [Fact]
    public void What_has_no_data_is_listed_as_not_checked()
    {
        var beam = Beam("section: 300x600, bars: { bottom: { area: 900 mm2, depth: 540 } }, forces: { Mu: 100 kNm }");
        Assert.Equal(Status.Pass, beam.Status);
        Assert.Superset(
            new HashSet<string> { "skip.no_shear", "skip.bar_sizes", "skip.deep_beam" },
            beam.Skipped().ToHashSet()
        );
    }

    [Theory]
    [InlineData("forces: { Vu: 50 kN }, stirrups: 2P8-150", "warnings.plain_bars")]
    [InlineData("spans: [6 m], loads: [{ case: D, point: 50 kN, at: 1 m }]", "warnings.point_load_near")]
    [InlineData(
        "spans: [3 m, 3 m], supports: [pin, pin, free], loads: [{ case: L, point: 30 kN, span: 2, at: 3 m }]",
        "warnings.uplift"
    )]
    public void Doubtful_arrangements_are_warned_of(string keys, string warning) =>
        Assert.Contains(warning, Beam($"section: 300x600, {keys}").Warned());

    [Fact]
    public void Plain_bars_yield_at_280_unless_told() =>
        Near(
            3 * 201.06 * 280 / (0.85 * 25 * 300),
            Beam("section: 300x600, bars: { bottom: 3P16 }, forces: { Mu: 50 kNm }").Value("flexure.a")
        );

    [Theory]
    [InlineData("", Status.Fail)]
    [InlineData(", braced_at: 4 m", Status.Pass)]
    public void Lateral_support_is_within_fifty_widths(string keys, Status expected) =>
        Assert.Equal(expected, Beam($"section: 200x800, spans: [11 m]{keys}").Check("lateral.support").Status);

    [Fact]
    public void Compression_at_one_station_makes_a_column() =>
        Assert.Contains(
            "warnings.column",
            Beam(
                    "section: 300x600, forces: { left: { Mu: -50 kNm }, span: { Mu: 50 kNm }, right: { Mu: -50 kNm, Nu: 460 kN } }"
                )
                .Warned()
        );

    // The upper half is 137.5 wide on average.
    [Fact]
    public void A_triangle_is_braced_by_the_mean_width_of_its_compressed_half() =>
        Near(
            6000 / (50 * 137.5),
            Beam("section: { type: trapezoid, b_top: 0, b_bottom: 550, h: 600 }, bars: { bottom: 3D20 }, spans: [6 m]")
                .Check("lateral.support")
                .Ratio,
            0.005
        );

    [Theory]
    [InlineData("bars: { top: 2D16, bottom: 3D20 }", false)]
    [InlineData("bars: { top: 2D16, bottom: 3D20, support2: { top: 2P19 } }", true)]
    public void One_plain_bar_is_enough_for_the_warning(string bars, bool isWarned) =>
        Assert.Equal(
            isWarned,
            Beam($"section: 300x600, spans: [6 m, 6 m], stirrups: 2D10-200, {bars}")
                .Warned()
                .Contains("warnings.plain_bars")
        );

    [Fact]
    public void Given_forces_say_that_deflection_is_not_checked() =>
        Assert.Contains("skip.given_forces", Beam("section: 300x600, forces: { Mu: 50 kNm }").Skipped());
}
