namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>How strong a frame's hinges are, and where they form.</summary>
public class HingeTests
{
    private const string Section = "section: 400x700, concrete: 30, steel: 420, stirrups: 3D10-125";
    private const string Forces = "Mu: [-380 kNm, 200 kNm], Vu: 240 kN, Vg: 120 kN, clear_span: 5 m";

    /// <summary>A span of 8 m between faces. Its hinges are 2h = 1200 mm long, and its stirrups are no hoops.</summary>
    private static Member Span(string loads, string spanBars = "3D20", string system = "SRPMK") =>
        Beam(
            $$"""
            section: 400x600, seismic: {{system}}, spans: [8.6 m], self_weight: false, loads: [{{loads}}],
            supports: [{ type: fixed, width: 600 }, { type: fixed, width: 600 }],
            bars: { top: 5D20, bottom: 3D20, span: { bottom: {{spanBars}} } }, stirrups: { support: 3D10-100, span: 3D10-200 }
            """
        );

    private static Member Hinge(string system, string bars, string axial, string code = Sni2019) =>
        Beam(
            $"{Section}, seismic: {system}, bars: {{ top: 5D22, bottom: 3D22{bars} }}, forces: {{ {Forces}{axial} }}",
            code
        );

    // By a separate strain-compatibility calculation at 525 MPa. Ag·f'c/20 is 420 kN.
    [Theory]
    [InlineData(Sni2019, "", ", Nu: 700 kN", 774.6, 564.1, 387.7)]
    [InlineData(Sni2013, "", ", Nu: 700 kN", 774.6, 564.1, 387.7)]
    [InlineData(Sni2002, "", ", Nu: 700 kN", 774.6, 564.1, 387.7)]
    [InlineData(Aci19, "", ", Nu: 700 kN", 774.6, 564.1, 387.7)]
    [InlineData(Sni2019, ", side: 6D19", "", 803, 613, 403)]
    [InlineData(Aci19, ", side: 6D19", "", 803, 613, 403)]
    public void Mpr_counts_compression_and_side_bars(
        string code,
        string bars,
        string axial,
        double hogging,
        double sagging,
        double ve
    )
    {
        var beam = Hinge("SRPMK", bars, axial, code);
        Near(hogging, beam.Value("seismic.Mpr_neg"), 0.002);
        Near(sagging, beam.Value("seismic.Mpr_pos"), 0.002);
        Near(ve, beam.Value("seismic.Ve"), 0.002);
    }

    [Fact]
    public void Compression_too_small_to_keep_Vc_is_left_out_of_Mpr()
    {
        var beam = Hinge("SRPMK", "", ", Nu: 410 kN");
        Near(311.8, beam.Value("seismic.Ve"));
        Assert.Equal(0, beam.Value("shear.Vc"));
    }

    [Fact]
    public void The_compression_of_a_column_fails_its_scope_and_is_still_calculated() =>
        Assert.Contains("scope.axial", Hinge("SRPMK", "", ", Nu: 20000 kN").Failures());

    [Fact]
    public void An_intermediate_frame_counts_side_bars_in_its_shear_but_not_in_its_strength()
    {
        var beam = Beam(
            $"{Section.Replace("420", "525", StringComparison.Ordinal)}, seismic: SRPMM, bars: {{ top: 5D22, bottom: 3D22, side: 6D19 }}, forces: {{ {Forces} }}"
        );
        Near(403, beam.Value("seismic.Ve"), 0.002);
        Near(Hinge("SRPMK", "", "").Value("seismic.Mpr_neg"), beam.Value("flexure.Mn"));
    }

    [Fact]
    public void Where_sway_dominates_the_hinges_are_at_the_faces()
    {
        var beam = Span("{ case: D, uniform: 10 kN/m }");
        Assert.DoesNotContain(beam.Steps, step => step.Id.EndsWith("l_hoops", StringComparison.Ordinal));
        Assert.Equal(Status.Pass, beam.Check("span1.hoops.spacing").Status);
    }

    [Fact]
    public void A_peak_within_the_hinge_zone_lengthens_its_hoops()
    {
        var beam = Span("{ case: D, uniform: 20 kN/m }");
        var x = 1000 * ((24 * 4) - beam.Value("span1.seismic.V_sway")) / 24;
        Assert.InRange(x, 1, 1200);
        Near(x + 1200, beam.Value("span1.sagging_hinge.l_hoops"));
        Near(x + 1200, beam.Value("support2.hoops.l_hoops"));
        Assert.Equal(Status.Pass, beam.Check("span1.hoops.spacing").Status);
    }

    // The stirrups at 200 mm meet d/2, but not 6db = 120 mm.
    [Theory]
    [InlineData("3D20", true)]
    [InlineData("5D25", false)]
    public void A_peak_further_in_needs_hoops_throughout_if_the_span_yields(string spanBars, bool yields)
    {
        var beam = Span("{ case: D, uniform: 30 kN/m }", spanBars);
        var x = ((36 * 4) - beam.Value("span1.seismic.V_sway")) / 36;
        Near(beam.Value("span1.seismic.Mpr_pos") + (36 * x * x / 2), beam.Value("span1.sagging_hinge.M_peak"));
        Assert.Equal(yields, beam.Failures().Contains("span1.hoops.spacing"));
        Assert.Equal(yields, beam.Steps.All(step => step.Id != "support1.hoops.l_hoops"));
    }

    [Fact]
    public void Under_a_point_load_the_peak_is_at_the_load()
    {
        var beam = Span("{ case: D, point: 160 kN, at: 4.3 m }");
        var fromHinges = (beam.Value("span1.seismic.Mpr_pos") - beam.Value("span1.seismic.Mpr_neg")) / 2;
        Near(4000, beam.Value("span1.sagging_hinge_right.x_peak"));
        Near((1.2 * 160 * 8 / 4) + fromHinges, beam.Value("span1.sagging_hinge.M_peak"));
        Assert.Contains("span1.hoops.spacing", beam.Failures());
    }

    [Fact]
    public void An_intermediate_frame_has_hoops_at_its_ends_only() =>
        Assert.DoesNotContain("span1.hoops.spacing", Span("{ case: D, uniform: 30 kN/m }", system: "SRPMM").Failures());

    [Fact]
    public void Design_gives_hoops_to_a_span_that_yields()
    {
        var beam = Beam(
            """
            section: 400x600, seismic: SRPMK, bars: { top: 5D20, bottom: 3D20 },
            forces: { clear_span: 8 m, wg: 36 kN/m, left: { Mu: -200 kNm, Vu: 150 kN }, span: { Mu: 100 kNm, Vu: 70 kN }, right: { Mu: -200 kNm, Vu: 150 kN } }
            """
        );
        Assert.InRange(beam.Value("span1.hoops.s"), 50, 6 * 20);
        Assert.Empty(beam.Failures());
    }
}
