namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>How near a moment frame's beam is to each limit. 400x600 with 20 mm bars in 10 mm hoops has d = 540.</summary>
public class FrameRuleTests
{
    private const string Section = "section: 400x600";
    private const string Bars = "bars: { top: 5D20, bottom: 3D20 }, stirrups: 3D10-100";
    private const string Stations =
        "forces: { clear_span: 6 m, wg: 10 kN/m, left: { Mu: -1 kNm, Vu: 1 kN }, span: { Mu: 1 kNm, Vu: 1 kN }, right: { Mu: -1 kNm, Vu: 1 kN } }";

    private static Member Framed(
        string keys,
        string system = "SRPMK",
        string code = Sni2019,
        string column = "400x400"
    ) =>
        Beam(
            $"{keys}, seismic: {system}, forces: {{ Mu: -50 kNm, Vu: 50 kN, Vg: 30 kN, clear_span: 6 m{(system == "SRPMK" ? $", column: {column}" : "")} }}",
            code
        );

    private static double Strength(string bars, int sign) =>
        Beam($"{Section}, bars: {{ {bars} }}, forces: {{ Mu: {sign} kNm }}").Value("flexure.Mn");

    [Theory]
    [InlineData(Sni2019, $"{Section}, {Bars}", "frame_materials.concrete", 21 / 25.0)]
    [InlineData(Sni2019, $"{Section}, {Bars}", "frame_materials.steel", 400 / 420.0)]
    [InlineData(
        Sni2019,
        $"{Section}, bars: {{ top: 5P20, bottom: 3D20 }}, steel: {{ fy_plain: 500 }}",
        "frame_materials.steel",
        500 / 420.0
    )]
    [InlineData(Aci19, $"{Section}, {Bars}", "frame_materials.steel", 400 / 550.0)]
    [InlineData(Sni2019, $"{Section}, {Bars}, concrete: {{ lambda: 0.85 }}", "frame_materials.lightweight", 25 / 35.0)]
    [InlineData(
        Sni2019,
        $"{Section}, bars: {{ top: [5D20, 2D20], bottom: 4D20 }}, stirrups: 3D10-100",
        "frame.span",
        4 * 540 / 6000.0
    )]
    [InlineData(Sni2019, $"{Section}, {Bars}", "frame.width", 180 / 400.0)]
    [InlineData(Sni2019, $"section: 400x1000, {Bars}", "frame.width", 250 / 400.0)]
    [InlineData(Sni2002, $"{Section}, {Bars}", "frame.width", 250 / 400.0)]
    [InlineData(Sni2002, $"section: 400x1000, {Bars}", "frame.width", 300 / 400.0)]
    [InlineData(Sni2019, $"{Section}, {Bars}", "frame.steel_ratio", 1570.8 / 216000 / 0.025)]
    [InlineData(Aci19, $"{Section}, {Bars}, steel: 420", "frame.steel_ratio", 1570.8 / 216000 / 0.025)]
    [InlineData(Aci19, $"{Section}, {Bars}, steel: 550", "frame.steel_ratio", 1570.8 / 216000 / 0.02)]
    [InlineData(
        Sni2019,
        $"{Section}, bars: {{ top: [4D20, 2D20], bottom: 6D20 }}, stirrups: 3D10-100",
        "frame.steel_ratio",
        1885.0 / (400 * 525) / 0.025
    )]
    [InlineData(Sni2019, $"{Section}, {Bars}", "frame.two_bars", 2 / 3.0)]
    [InlineData(Sni2019, $"{Section}, {Bars}", "hoops.leg_spacing", 140 / 350.0)]
    [InlineData(
        Sni2019,
        $"{Section}, bars: {{ top: 4D25, bottom: 4D16 }}, stirrups: 3D10-100",
        "hoops.spacing",
        100 / 96.0
    )]
    [InlineData(Aci19, $"{Section}, {Bars}, steel: 420", "hoops.spacing", 100 / 120.0)]
    public void A_special_frame_s_limits(string code, string keys, string check, double ratio) =>
        Near(ratio, Framed(keys, code: code).Check(check).Ratio);

    [Theory]
    [InlineData(Sni2019, "300x800", 300 + (2 * 300))]
    [InlineData(Sni2019, "500x400", 500 + (2 * 300))]
    [InlineData(Sni2002, "500x400", 500 + (2 * 450))]
    public void A_beam_may_be_so_much_wider_than_its_column(string code, string column, double widest) =>
        Near(400 / widest, Framed($"{Section}, {Bars}", code: code, column: column).Check("frame.projection").Ratio);

    [Theory]
    [InlineData("SRPMK", 2, 4)]
    [InlineData("SRPMM", 3, 5)]
    public void Sagging_and_least_strengths_are_shares_of_the_hogging_strength(string system, int atFace, int anywhere)
    {
        var beam = Beam(
            $"{Section}, seismic: {system}, stirrups: 3D10-100, bars: {{ top: 5D20, bottom: 3D20, span: {{ top: 2D20 }}, support2: {{ top: 4D20 }} }}, {Stations}"
        );
        const string Left = "top: 5D20, bottom: 3D20",
            Right = "top: 4D20, bottom: 3D20";
        Near(Strength(Left, -1) / atFace / Strength(Left, 1), beam.Check("span1.frame.face_ratio").Ratio);
        Near(Strength(Right, -1) / atFace / Strength(Right, 1), beam.Check("span1.frame.face_ratio_2").Ratio);
        Near(
            Strength(Left, -1) / anywhere / Strength("top: 2D20, bottom: 3D20", -1),
            beam.Check("span1.frame.span_ratio").Ratio
        );
    }

    [Theory]
    [InlineData("SRPMB")]
    [InlineData("SRPMM")]
    public void A_quarter_of_the_bottom_steel_runs_through(string system) =>
        Near(
            1256.6 / 4 / 265.46,
            Beam(
                    $"{Section}, seismic: {system}, bars: {{ top: 3D20, bottom: 4D20, support2: {{ bottom: 2D13 }} }}, {Stations}"
                )
                .Check("span1.frame.bottom_through")
                .Ratio
        );

    [Theory]
    [InlineData("SRPMK", 120)]
    [InlineData("SRPMM", 135)]
    public void Hoops_are_close_for_twice_the_depth_and_at_half_of_d_beyond(string system, double inHinge)
    {
        var beam = Beam($"{Section}, {Bars}, seismic: {system}, {Stations}");
        Assert.Equal(
            (1200, inHinge, 270),
            (beam.Value("support1.hoops.l_hinge"), beam.Value("support2.hoops.s_max"), beam.Value("span1.hoops.s_max"))
        );
        Assert.Equal(
            system == "SRPMK" ? 2 : 0,
            beam.Checks.Count(check => check.Id.EndsWith("leg_spacing", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void An_ordinary_frame_has_no_rule_on_hoops_or_strengths() =>
        Assert.Equal(
            ["frame.two_bars"],
            Framed($"{Section}, {Bars}", "SRPMB")
                .Checks.Select(check => check.Id)
                .Where(id =>
                    id.StartsWith("frame", StringComparison.Ordinal) || id.StartsWith("hoops", StringComparison.Ordinal)
                )
        );

    [Fact]
    public void One_leg_is_no_hoop() =>
        Assert.Contains(
            "hoops.closed",
            Framed($"{Section}, bars: {{ top: 5D20, bottom: 3D20 }}, stirrups: 1D10-100").Failures()
        );

    [Theory]
    [InlineData("top: 5D20, bottom: 3D20", false)]
    [InlineData("top: 6D20, bottom: 3D20", true)]
    [InlineData("top: 3D20, bottom: 6D20", true)]
    public void Three_legs_hold_every_other_one_of_five_bars(string bars, bool fails) =>
        Assert.Equal(
            fails,
            Framed($"{Section}, bars: {{ {bars} }}, stirrups: 3D10-100")
                .Failures()
                .Any(id => id.StartsWith("hoops.held_bars", StringComparison.Ordinal))
        );

    [Fact]
    public void Hoops_cannot_be_checked_round_bars_of_no_size()
    {
        var beam = Framed(
            $"{Section}, bars: {{ top: {{ area: 1500 mm2, depth: 60 }}, bottom: 3D20 }}, stirrups: 3D10-100"
        );
        Assert.Equal(Status.Incomplete, beam.Status);
        Assert.Contains("skip.hoops_without_sizes", beam.Skipped());
    }

    [Theory]
    [InlineData("SRPMM", "L", true, true)]
    [InlineData("SRPMB", "L", true, false)]
    [InlineData("{ system: SRPMK, SDS: 0.8 }", "E", false, false)]
    public void A_missing_earthquake_or_SDS_is_said(string seismic, string second, bool lacksEarthquake, bool lacksSds)
    {
        var beam = Beam(
            $"{Section}, {Bars}, seismic: {seismic}, forces: {{ clear_span: 6 m, D: {{ M: -40 kNm, V: 40 kN }}, {second}: {{ M: -10 kNm, V: 5 kN }} }}"
        );
        Assert.Equal(
            (lacksEarthquake, lacksSds),
            (beam.Warned().Contains("warnings.no_earthquake"), beam.Skipped().Contains("skip.vertical_earthquake"))
        );
        Assert.Contains("skip.frame", beam.Skipped());
    }

    [Fact]
    public void Sway_against_gravity_governs_an_end_that_is_much_the_weaker_in_hogging()
    {
        var beam = Beam(
            $$"""
            {{Section}}, seismic: SRPMM, stirrups: 3D10-100, bars: { top: 5D20, bottom: 3D20, support2: { top: 3D20, bottom: 5D20 } },
            forces: { clear_span: 6 m, left: { Mu: -1 kNm, Vu: 1 kN, Vg: 5 kN }, span: { Mu: 1 kNm, Vu: 1 kN }, right: { Mu: -1 kNm, Vu: 1 kN, Vg: 5 kN } }
            """
        );
        var sway = 2 * Strength("top: 5D20, bottom: 3D20", -1) / 6;
        Near(sway + 5, beam.Value("span1.seismic.Ve"));
        Near(sway - 5, beam.Value("span1.seismic.Ve_2"));
        Near(sway + 5, beam.Value("span1.seismic.Ve_mid"));
    }

    [Fact]
    public void The_whole_shear_stands_in_for_a_gravity_shear_that_is_not_given()
    {
        var beam = Beam(
            $"{Section}, {Bars}, steel: 320, seismic: SRPMK, forces: {{ Mu: -100 kNm, Vu: 200 kN, clear_span: 6 m }}"
        );
        Near(
            ((Strength("top: 5D20, bottom: 3D20", -1) + Strength("top: 5D20, bottom: 3D20", 1)) / 6) + 200,
            beam.Value("seismic.Ve")
        );
        Assert.Equal(0, beam.Value("shear.Vc"));
        Assert.Contains("warnings.gravity_shear", beam.Warned());
    }

    [Fact]
    public void Axial_tension_does_not_lower_the_shear_of_hinging() =>
        Near(
            ((Strength("top: 5D20, bottom: 3D20", -1) + Strength("top: 5D20, bottom: 3D20", 1)) / 6) + 30,
            Beam(
                    $"{Section}, {Bars}, seismic: SRPMM, forces: {{ Mu: -50 kNm, Vu: 50 kN, Vg: 30 kN, Nu: -200 kN, clear_span: 6 m }}"
                )
                .Value("seismic.Ve")
        );

    [Fact]
    public void The_shear_of_hinging_is_checked_where_no_shear_is_given() =>
        Near(
            ((Strength("top: 5D20, bottom: 3D20", -1) + Strength("top: 5D20, bottom: 3D20", 1)) / 6) + 30,
            Beam($"{Section}, {Bars}, seismic: SRPMM, forces: {{ Mu: -50 kNm, Vg: 30 kN, clear_span: 6 m }}")
                .Value("shear.Vu")
        );

    [Fact]
    public void An_end_hogs_while_the_far_end_sags()
    {
        var beam = Beam(
            $"{Section}, seismic: SRPMM, stirrups: 3D10-100, bars: {{ top: 5D20, bottom: 3D20, support2: {{ bottom: 4D20 }} }}, {Stations}"
        );
        const string Left = "top: 5D20, bottom: 3D20",
            Right = "top: 5D20, bottom: 4D20";
        Near(((Strength(Left, -1) + Strength(Right, 1)) / 6) + 30, beam.Value("span1.seismic.Ve"));
        Near(((Strength(Right, -1) + Strength(Left, 1)) / 6) + 30, beam.Value("span1.seismic.Ve_2"));
    }

    // At the right end sway gives about 40 kN with gravity's 50, which alone would leave Vc, and about 180 kN against it.
    [Fact]
    public void Concrete_is_ignored_where_sway_against_gravity_dominates() =>
        Assert.Equal(
            0,
            Beam(
                    $$"""
                    {{Section}}, seismic: SRPMK, stirrups: 3D10-100, bars: { top: 5D25, bottom: 2D16, support2: { top: 2D16, bottom: 5D25 } },
                    forces: { clear_span: 6.5 m, left: { Mu: -1 kNm, Vg: 50 kN }, span: { Mu: 1 kNm }, right: { Mu: -1 kNm, Vg: 50 kN } }
                    """
                )
                .Value("span1.shear_end.Vc")
        );

    [Fact]
    public void An_end_with_a_bare_face_has_no_shear_of_hinging() =>
        Assert.Contains(
            "skip.sway_without_bars",
            Beam(
                    $"{Section}, seismic: SRPMM, stirrups: 3D10-100, bars: {{ top: 5D20, support1: {{ bottom: 3D20 }}, span: {{ bottom: 3D20 }} }}, {Stations}"
                )
                .Skipped()
        );

    [Fact]
    public void Voids_change_neither_the_width_nor_the_steel_ratio()
    {
        var beam = Beam(
            $"section: {{ b: 400, h: 600, voids: [{{ b: 100, h: 200 }}] }}, bars: {{ top: 5D20, bottom: 3D20 }}, stirrups: 2D10-100, seismic: SRPMK, {Stations}"
        );
        Near(180 / 400.0, beam.Check("span1.frame.width").Ratio);
        Near(1570.8 / 216000 / 0.025, beam.Check("span1.frame.steel_ratio").Ratio);
        Assert.Contains("skip.column_size", beam.Skipped());
    }
}
