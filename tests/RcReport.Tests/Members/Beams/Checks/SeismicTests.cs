namespace RcReport.Tests.Members.Beams.Checks;

public class SeismicTests
{
    private const string Section = "section: 400x600";
    private const string Bars = "bars: { top: 5D20, bottom: 3D20 }, stirrups: 3D10-100";

    /// <summary>The same section with 1.25·fy as its strength gives Mpr as its Mn.</summary>
    private static double Strength(int sign, double fy) =>
        Beam($"{Section}, {Bars}, steel: {fy}, forces: {{ Mu: {sign} kNm }}").Value("flexure.Mn");

    // 5D20 at 500 MPa pull 785.4 kN. The bottom bars lie near the neutral axis and change little.
    [Fact]
    public void The_probable_moment_is_close_to_the_singly_reinforced_hand_value() =>
        Near(
            785.4 * (0.540 - (785.4 / (0.85 * 25 * 400) / 2)),
            Beam(
                    $"{Section}, {Bars}, seismic: SRPMK, forces: {{ Mu: -100 kNm, Vu: 100 kN, Vg: 60 kN, clear_span: 6 m }}"
                )
                .Value("seismic.Mpr_neg"),
            0.01
        );

    [Theory]
    [InlineData("SRPMK", 500)]
    [InlineData("SRPMM", 400)]
    public void Design_shear_is_sway_plus_gravity(string system, double fy)
    {
        var beam = Beam(
            $"{Section}, {Bars}, seismic: {system}, spans: [6.6 m], supports: [{{ type: fixed, width: 600 }}, {{ type: fixed, width: 600 }}], self_weight: false, loads: [{{ case: D, uniform: 20 kN/m }}, {{ case: L, uniform: 8 kN/m }}]"
        );
        var ve = ((Strength(-1, fy) + Strength(1, fy)) / 6) + (32 * 3);
        Near(ve, beam.Value("span1.seismic.Ve"));
        Near(ve, beam.Value("span1.shear.Vu"));
    }

    [Fact]
    public void Each_end_takes_its_own_direction_of_sway()
    {
        var beam = Beam(
            $$"""
            {{Section}}, seismic: SRPMK, stirrups: 3D10-100, bars: { top: 5D20, bottom: 3D20, support2: { top: 3D20 } },
            forces: { clear_span: 6 m, left: { Mu: -1 kNm, Vu: 1 kN, Vg: 50 kN }, span: { Mu: 1 kNm, Vu: 1 kN }, right: { Mu: -1 kNm, Vu: 1 kN, Vg: 40 kN } }
            """
        );
        var light = Beam($"{Section}, bars: {{ top: 3D20, bottom: 3D20 }}, steel: 500, forces: {{ Mu: 1 kNm }}")
            .Value("flexure.Mn");
        Near(((Strength(-1, 500) + light) / 6) + 50, beam.Value("span1.seismic.Ve"));
        Near(((light + Strength(1, 500)) / 6) + 40, beam.Value("span1.seismic.Ve_2"));
    }

    // The sway shear is about 105 kN, and Ag·f'c/20 is 300 kN.
    [Theory]
    [InlineData("SRPMK", "Vg: 90 kN", 0)]
    [InlineData("SRPMK", "Vg: 120 kN", 183.6)]
    [InlineData("SRPMK", "Vg: 90 kN, Nu: 290 kN", 0)]
    [InlineData("SRPMK", "Vg: 90 kN, Nu: 310 kN", 183.6)]
    [InlineData("SRPMK", "Vg: 120 kN, Nu: 100 kN", 183.6)]
    [InlineData("SRPMM", "Vg: 10 kN", 183.6)]
    public void Concrete_carries_no_shear_where_sway_dominates(string system, string forces, double vc) =>
        Near(
            vc,
            Beam(
                    $"{Section}, {Bars}, seismic: {system}, forces: {{ Mu: -100 kNm, Vu: 100 kN, clear_span: 6 m, {forces} }}"
                )
                .Value("shear.Vc")
        );

    [Fact]
    public void An_intermediate_frame_may_take_the_shear_with_the_earthquake_doubled() =>
        Near(
            (1.2 * 40) + 20 + (2 * 15),
            Beam(
                    $"{Section}, {Bars}, seismic: SRPMM, forces: {{ clear_span: 6 m, D: {{ M: -40 kNm, V: 40 kN }}, L: {{ V: 20 kN }}, E: {{ M: 40 kNm, V: 15 kN }} }}"
                )
                .Value("seismic.Ve")
        );

    [Fact]
    public void Doubling_the_earthquake_never_drops_the_gravity_shear() =>
        Near(
            ((Strength(-1, 400) + Strength(1, 400)) / 6) + 180,
            Beam(
                    $"{Section}, {Bars}, seismic: SRPMM, forces: {{ clear_span: 6 m, wg: 60 kN/m, D: {{ M: -40 kNm }}, E: {{ M: 40 kNm, V: 15 kN }} }}"
                )
                .Value("seismic.Ve")
        );

    [Fact]
    public void SDS_and_rho_enter_the_combinations()
    {
        var beam = Beam(
            $"{Section}, seismic: {{ system: SRPMK, SDS: 0.8, rho: 1.3 }}, forces: {{ clear_span: 6 m, D: {{ M: -50 kNm, V: 50 kN }}, L: {{ M: -20 kNm, V: 10 kN }}, E: {{ M: 100 kNm, V: 30 kN }} }}"
        );
        Near((1.36 * 50) + 20 + 130, beam.Value("flexure.Mu"));
        Near(130 - (0.74 * 50), beam.Value("reverse.Mu"));
        Near((1.36 * 50) + 10, beam.Value("seismic.Vg"));
    }

    [Theory]
    [InlineData(Sni2019, "SRPMK", 400, 600, 20, 120)]
    [InlineData(Sni2013, "SRPMK", 400, 600, 25, 537.5 / 4)]
    [InlineData(Sni2019, "SRPMK", 400, 800, 29, 150)]
    [InlineData(Sni2002, "SRPMK", 400, 800, 20, 160)]
    [InlineData(Aci19, "SRPMK", 400, 500, 20, 110)]
    [InlineData(Aci19, "SRPMK", 550, 600, 20, 100)]
    [InlineData(Sni2019, "SRPMM", 400, 800, 20, 160)]
    [InlineData(Sni2019, "SRPMM", 400, 1200, 32, 240)]
    public void Hoop_spacing(string code, string system, double fy, double h, int db, double expected) =>
        Near(
            expected,
            Beam(
                    $"section: 400x{h}, steel: {fy}, seismic: {system}, bars: {{ top: 3D{db}, bottom: 3D{db} }}, stirrups: 2D10-100, forces: {{ Mu: -1 kNm }}",
                    code
                )
                .Value("hoops.s_max")
        );

    [Theory]
    [InlineData(Sni2019, "SRPMK", $"{Section}, {Bars}, concrete: K-250", "frame_materials.concrete")]
    [InlineData(Sni2019, "SRPMK", $"{Section}, {Bars}, steel: 520", "frame_materials.steel")]
    [InlineData(
        Sni2019,
        "SRPMK",
        $"{Section}, {Bars}, concrete: {{ fc: 40, lambda: 0.85 }}",
        "frame_materials.lightweight"
    )]
    [InlineData(Sni2019, "SRPMK", "section: 230x800, bars: { top: 2D22, bottom: 2D22 }", "frame.width")]
    [InlineData(Sni2002, "SRPMK", "section: 230x500, bars: { top: 2D22, bottom: 2D22 }", "frame.width")]
    [InlineData(Sni2019, "SRPMK", "section: 1200x600", "frame.projection")]
    [InlineData(Sni2019, "SRPMK", $"{Section}, bars: {{ top: [5D32, 3D32], bottom: 5D32 }}", "frame.steel_ratio")]
    [InlineData(Sni2019, "SRPMK", $"{Section}, bars: {{ top: 5D25, bottom: 3D20 }}", "frame.face_ratio")]
    [InlineData(Sni2019, "SRPMM", $"{Section}, bars: {{ top: 6D25, bottom: 2D20 }}", "frame.face_ratio")]
    [InlineData(Sni2019, "SRPMK", $"{Section}, bars: {{ top: 3D16, bottom: 3D16 }}", "flexure.minimum")]
    [InlineData(Sni2019, "SRPMB", $"{Section}, bars: {{ top: 4D20, bottom: 1D20 }}", "frame.two_bars")]
    [InlineData(Sni2019, "SRPMK", "section: 500x600, stirrups: 2D13-100", "hoops.leg_spacing")]
    [InlineData(Sni2019, "SRPMM", $"{Section}, stirrups: none", "hoops.closed")]
    public void Frame_rules_fail_what_breaks_them(string code, string system, string keys, string check) =>
        Assert.Contains(
            check,
            Beam(
                    $"{keys}, seismic: {system}, forces: {{ Mu: -50 kNm, Vu: 50 kN, clear_span: 6 m, {(system == "SRPMK" ? "column: 400x400," : "")} Vg: 30 kN }}",
                    code
                )
                .Failures()
        );

    [Fact]
    public void Every_section_has_a_quarter_of_the_largest_face_strength() =>
        Assert.Contains(
            "span1.frame.span_ratio",
            Beam(
                    $$"""
                    {{Section}}, seismic: SRPMK, bars: { top: [5D25, 4D25], bottom: 5D25, span: { top: 3D19 } },
                    forces: { clear_span: 6 m, wg: 10 kN/m, left: { Mu: -1 kNm }, span: { Mu: 1 kNm }, right: { Mu: -1 kNm } }
                    """
                )
                .Failures()
        );

    [Theory]
    [InlineData(Sni2019, "Vu: 100 kN, Vg: 50 kN")]
    [InlineData(Sni2019, "clear_span: 6 m")]
    [InlineData(Sni1991, "Vu: 100 kN, Vg: 50 kN, clear_span: 6 m")]
    public void Without_its_design_shear_a_frame_beam_is_incomplete(string code, string forces) =>
        Assert.Equal(
            Status.Incomplete,
            Beam($"{Section}, {Bars}, seismic: SRPMK, forces: {{ Mu: -100 kNm, {forces} }}", code).Status
        );
}
