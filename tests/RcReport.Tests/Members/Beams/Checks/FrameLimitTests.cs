namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>What a moment frame asks of its joints, its steel and its site.</summary>
public class FrameLimitTests
{
    private const string Forces = "Mu: [-100 kNm, 80 kNm], Vu: 100 kN, Vg: 40 kN, clear_span: 7 m";
    private const string Cage = "bars: { top: 4D22, bottom: 3D22 }, stirrups: 3D10-100";

    private static Member Special(string keys, string code = Sni2019, string column = "600x600") =>
        Beam($"seismic: SRPMK, forces: {{ {Forces}, column: {column} }}, {keys}", code);

    [Theory]
    [InlineData(Sni2019, 440, Status.Fail)]
    [InlineData(Sni2019, 450, Status.Pass)]
    [InlineData(Aci19, 440, Status.Fail)]
    public void A_joint_is_half_as_deep_as_its_beam(string code, int depth, Status status) =>
        Assert.Equal(
            status,
            Special($"section: 400x900, {Cage}", code, $"600x{depth}").Check("joint.half_depth").Status
        );

    [Fact]
    public void An_outer_joint_needs_half_the_depth_but_has_no_bars_through_it()
    {
        var beam = Beam(
            $"section: 400x900, seismic: SRPMK, {Cage}, spans: [7 m, 7 m], supports: [{{ type: fixed, width: 400 }}, {{ width: 400 }}, {{ type: fixed, width: 600 }}]"
        );
        string[] expected = ["support1.joint.half_depth", "support2.joint.half_depth", "support2.joint.joint_depth"];
        Assert.Equal(expected, beam.Failures().Where(id => id.Contains(".joint.", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(Sni2019, "420", "30", 20)]
    [InlineData(Sni2019, "420", "{ fc: 30, density: 1800 kg/m3 }", 26)]
    [InlineData(Sni2013, "420", "{ fc: 30, density: 1800 kg/m3 }", 26)]
    [InlineData(Sni2002, "400", "{ fc: 30, lambda: 0.85 }", 26)]
    [InlineData(Aci19, "420", "30", 20)]
    [InlineData(Aci19, "550", "30", 26)]
    [InlineData(Aci19, "420", "{ fc: 30, density: 1800 kg/m3 }", 20 / 0.75)]
    public void A_joint_is_deep_enough_for_its_bars(string code, string steel, string concrete, double diameters)
    {
        var beam = Special($"section: 400x700, steel: {steel}, concrete: {concrete}, {Cage}", code, "600x500");
        Near(diameters * 22, beam.Value("joint.hc_min"));
        Assert.Equal(diameters * 22 > 500, beam.Failures().Contains("joint.joint_depth"));
    }

    [Theory]
    [InlineData(Sni2019, "bars: { top: 4P16, bottom: 4P16 }, stirrups: 3D10-90", "plain_bars")]
    [InlineData(Sni2013, "bars: { top: 4P16, bottom: 4D16 }, stirrups: 3D10-90", "plain_bars")]
    [InlineData(Sni2002, "bars: { top: 4P16, bottom: 4P16 }, stirrups: 3D10-90", "plain_bars")]
    [InlineData(Aci19, "bars: { top: 4D16, bottom: 4D16, side: 2P12 }, stirrups: 3D10-90", "plain_bars")]
    [InlineData(Sni2019, "bars: { top: 4D16, bottom: 4D16 }, stirrups: 3P10-90", "plain_hoops")]
    [InlineData(Sni2002, "bars: { top: 4D16, bottom: 4D16 }, stirrups: 3P10-90", null)]
    [InlineData(Sni2019, "steel: BjTS 420A, " + Cage, "bar_grade")]
    [InlineData(Aci19, "steel: BjTS 420A, " + Cage, "bar_grade")]
    [InlineData(Aci19, "steel: BjTS 550, " + Cage, "bar_grade")]
    [InlineData(Sni2019, "steel: BjTS 420B, " + Cage, null)]
    [InlineData(Sni2019, "steel: BjTS 280, " + Cage, null)]
    [InlineData(Aci19, "steel: 550, concrete: { fc: 30, lambda: 0.85 }, " + Cage, "lightweight_steel")]
    public void A_special_frame_needs_ductile_deformed_bars(string code, string keys, string? failure)
    {
        var failures = Special($"section: 400x600, {keys}", code).Failures();
        string[] expected = failure is null ? [] : [$"frame_materials.{failure}"];
        Assert.Equal(expected, failures.Where(id => id.StartsWith("frame_materials.", StringComparison.Ordinal)));
    }

    [Fact]
    public void The_elongation_of_an_unnamed_grade_is_left_to_the_engineer() =>
        Assert.Contains("skip.elongation", Special($"section: 400x600, steel: 420, {Cage}").Skipped());

    [Theory]
    [InlineData("SRPMB", 550, Status.Pass)]
    [InlineData("SRPMB", 600, Status.Fail)]
    [InlineData("SRPMM", 690, Status.Fail)]
    public void ACI_limits_fy_in_every_frame(string system, int fy, Status status)
    {
        var beam = Beam($"section: 400x600, steel: {fy}, seismic: {system}, {Cage}, forces: {{ {Forces} }}", Aci19);
        Assert.Equal(status, beam.Check("frame_materials.frame_steel").Status);
    }

    // Ktr = 40 · 157.08 / (s · 4), against 0.5 · 25 = 12.5 mm.
    [Theory]
    [InlineData(125, Status.Pass)]
    [InlineData(150, Status.Fail)]
    public void ACI_confines_bars_of_grade_550(int spacing, Status status)
    {
        var keys =
            $"section: 400x600, bars: {{ bottom: 4D25 }}, stirrups: 2D10-{spacing}, forces: {{ {Forces} }}".Replace(
                ", Vg: 40 kN",
                "",
                StringComparison.Ordinal
            );
        var beam = Beam($"steel: 550, {keys}", Aci19);
        Near(1570.8 / spacing, beam.Value("confinement.Ktr"));
        Assert.Equal(status, beam.Check("confinement.stirrups").Status);
        Assert.DoesNotContain(Beam($"steel: 540, {keys}", Aci19).Checks, check => check.Id == "confinement.stirrups");
        Assert.DoesNotContain(Beam($"steel: 550, {keys}").Checks, check => check.Id == "confinement.stirrups");
    }

    [Fact]
    public void Design_confines_bars_of_grade_550()
    {
        var beam = Beam("section: 400x700, steel: 550, spans: [6 m], loads: [{ case: D, uniform: 40 kN/m }]", Aci19);
        Assert.Equal(Status.Pass, beam.Check("span1.confinement.stirrups").Status);
    }

    [Theory]
    [InlineData("{ fy: 400, fy_plain: 500 }", "top: 4P20, bottom: 4P20", 100, 0.02)]
    [InlineData("{ fy: 400, fy_plain: 500 }", "top: [3P20, 2D19], bottom: 3D19", 100, 0.02)]
    [InlineData("{ fy: 500, fy_plain: 280 }", "top: 4P20, bottom: 4P20", 120, 0.025)]
    public void ACI_takes_each_bar_at_its_own_yield(string steel, string bars, double spacing, double ratio)
    {
        var beam = Special($"section: 400x700, steel: {steel}, bars: {{ {bars} }}, stirrups: 3D10-100", Aci19);
        Near(spacing, beam.Value("hoops.s_max"));
        Near(beam.Value("frame.rho") / ratio, beam.Check("frame.steel_ratio").Ratio);
    }

    [Theory]
    [InlineData("SRPMB", "0.32", false, false)]
    [InlineData("SRPMB", "0.33", true, false)]
    [InlineData("SRPMM", "0.49", false, false)]
    [InlineData("SRPMM", "0.5", false, true)]
    [InlineData("SRPMK", "1.5", false, false)]
    public void A_lone_beam_is_held_to_the_systems_that_SDS_allows(string system, string sds, bool fails, bool warns)
    {
        var keys = $"section: 400x600, seismic: {{ system: {system}, SDS: {sds} }}, {Cage}, forces: {{ {Forces} }}";
        foreach (var code in new[] { Sni2019, Sni2013, Sni2002, Sni1991, Aci19 })
        {
            var beam = Beam(keys, code);
            Assert.Equal(fails, beam.Failures().Contains("system.category"));
            Assert.Equal(warns, beam.Warned().Contains("warnings.dual_system"));
        }
    }

    [Theory]
    [InlineData("SRPMB", "0.4", true)]
    [InlineData("SRPMM", "0.4", false)]
    [InlineData("SRPMM", "0.5", true)]
    public void A_frame_has_no_wall_to_make_a_dual_system(string system, string sds, bool fails)
    {
        var frame = MemberIn(
            "frames",
            $$"""
            grid: { x: [6 m] }, storeys: [4 m], base: fixed, columns: 500x500, beams: 300x500,
            seismic: { system: {{system}}, SDS: {{sds}} }, loads: [{ case: E, force: 20 kN, direction: x }]
            """
        );
        Assert.Equal(fails ? Status.Fail : Status.Pass, frame.Check("system.category").Status);
        Assert.Equal(fails, frame.Status == Status.Fail);
    }
}
