using static RcReport.Tests.Members.Stairs.SampleStairs;

namespace RcReport.Tests.Members.Stairs;

/// <summary>A stair's loads, forces and checks, against hand calculations.</summary>
public class StairTests
{
    private const double Cosine = 0.847998;
    private const string Landed = $"{Flight}, {Finished}, landings: {{ top: 1.3 m }}";

    /// <summary>The calculation in Scribd document 75751013 gets 408 kg/m², by leaving out 1/cos α and a third of the steps.</summary>
    [Fact]
    public void The_published_stair_weighs_562_kg_a_square_metre_on_plan()
    {
        var stair = StairWith(
            "width: 1 m, riser: 18 cm, going: 27 cm, risers: 8, thickness: 12 cm, concrete: { fc: 25, unit_weight: 2400 kg/m3 }"
        );

        Near(562 * 9.80665e-3, stair.Value("load.q0_f"));
    }

    [Fact]
    public void A_pinned_flight_with_its_landing_by_hand()
    {
        var stair = StairWith(
            $"{Landed}, thickness: 180, bars: {{ bottom: D13-150, top: D10-200, distribution: D10-200 }}"
        );

        // 24 × (0.18/0.848 + 0.0875) = 7.194 and 24 × 0.18 = 4.32, each with 1.3 of finishes and 4.79 of live load.
        Near(17.857, stair.Value("load.qu_f"));
        Near(14.408, stair.Value("load.qu_l"));

        // (17.857 × 2.8 × 2.42 + 14.408 × 1.02²/2) / 3.82, and then R²/2q.
        Near(33.637, stair.Value("statics.RA_u"));
        Near(31.059, stair.Value("statics.RB_u"));
        Near(31.681, stair.Value("statics.M_u"));
        Near(4.79 * 3.82 / 2, stair.Value("statics.RA_L"));

        // As = 884.9, d = 153.5 and a = 17.49.
        Near(31.681 / 48.42, stair.Check("bottom.strength").Ratio);
        Near(33.637 / 97.86, stair.Check("shear_foot.strength").Ratio);
        Near(324 / 392.7, stair.Check("distribution.minimum").Ratio);
        Near(191, stair.Value("thickness.h_min"));
        Near(520, stair.Value("development.ld_bottom"));
        Near(1.2 * ((0.18 * ((2.8 / Cosine) + 1.02)) + (2.8 * 0.0875)), stair.Value("quantities.concrete"));
        Assert.Equal(Status.Pass, stair.Status);
    }

    /// <summary>
    /// L = 2.645 m, q = 7.645 + 4.79. Mcr = 11.625 kNm is above Ma = 10.87, so Δ = 5qL⁴/(384·Ec·Ig·cos α), with Ec·Ig = 6609 kNm².
    /// </summary>
    [Fact]
    public void A_flight_alone_deflects_more_than_a_level_slab()
    {
        var stair = StairWith($"{Flight}, {Finished}, thickness: 150");

        Near(2645, stair.Value("shape.L"));
        Near(5 * 12.435 * Math.Pow(2.645, 4) / (384 * 6.609 * Cosine), stair.Value("stiffness.Delta_DL"));
    }

    /// <summary>qu = 16.838 over 2.645 m. The head also carries the pull of the flight, 5qL/8 × sin α, on an arm of 75 mm.</summary>
    [Fact]
    public void A_flight_that_hangs_from_a_fixed_head_by_hand()
    {
        var stair = StairWith($"{Flight}, {Finished}, thickness: 150, supports: {{ top: fixed }}");

        Near(14.725, stair.Value("statics.MB_u"));
        Near(14.725 * 9 / 16, stair.Value("statics.M_u"));
        Near(14.725 + (27.835 * 0.53 * 0.075), stair.Value("top.Mu"));
        Assert.Contains("skip.stair_fixity", stair.Skipped());
    }

    /// <summary>
    /// With landings of 1 m beside 2.8 m, the ends do not turn where they take the mean of the pinned moments along the slab.
    /// Under a unit load that mean is (2 × 1.0333 + 7.1493/0.848) / (2 + 2.8/0.848) = 1.9800, where a level slab has 1.92.
    /// </summary>
    [Fact]
    public void Fixed_ends_count_the_true_length_of_the_flight()
    {
        var stair = StairWith($"{Flight}, thickness: 150, landings: {{ bottom: 1 m, top: 1.28 m }}, supports: fixed");

        Near(4.79 * 1.98, stair.Value("statics.MA_L"));
        Near(4.79 * 1.98, stair.Value("statics.MB_L"));
        Near(4.79 * (2.88 - 1.98), stair.Value("statics.M_L"));
    }

    /// <summary>A mirrored stair has the same moment, here on its long landing.</summary>
    [Fact]
    public void The_largest_moment_may_lie_on_either_landing()
    {
        const string Short = "width: 1 m, riser: 175, going: 280, risers: 3, thickness: 200";
        var below = StairWith($"{Short}, landings: {{ bottom: 3 m, top: 0.78 m }}");
        var above = StairWith($"{Short}, landings: {{ bottom: 0.5 m, top: 3.28 m }}");

        // qu is 13.424 on the landings, and 3.552 more over the 0.84 m whose middle is 0.92 m from the far end of 4.34 m.
        var reaction = (13.424 * 4.34 / 2) + (3.552 * 0.84 * 0.92 / 4.34);
        Near(reaction * reaction / (2 * 13.424), below.Value("statics.M_u"));
        Near(below.Value("statics.M_u"), above.Value("statics.M_u"));
    }

    [Theory]
    [InlineData("thickness: 180, bars: D10-200", "bottom.strength")]
    [InlineData("thickness: 140", "deflection.long_term")]
    [InlineData("thickness: 200, bars: { distribution: P6-200 }", "distribution.minimum")]
    [InlineData("thickness: 200, bars: { bottom: D22-500 }", "bottom.bar_spacing")]
    [InlineData("thickness: 200, supports: fixed, bars: { top: D10-250 }", "top.strength")]
    [InlineData("thickness: 200, supports: fixed, support_width: 200, bars: { top: D16 }", "ends.hook")]
    [InlineData("thickness: 200, support_width: 150", "ends.into_support")]
    [InlineData("thickness: 200, exposure: weather", "bars.cover")]
    [InlineData("thickness: 100, bars: D13-100", "mats.layer_spacing")]
    [InlineData("thickness: 180, deflection: { fragile: true }, bars: { bottom: D13-200 }", "deflection.long_term")]
    public void An_unsafe_stair_fails(string keys, string check) =>
        Assert.Contains(check, StairWith($"{Landed}, {keys}").Failures());

    [Fact]
    public void A_thin_stair_is_not_passed_by_leaving_out_its_deflection()
    {
        Assert.Equal(Status.Incomplete, StairWith($"{Landed}, thickness: 150, deflection: false").Status);
        Assert.Equal(200, StairWith($"{Landed}, deflection: false").Value("shape.h"));
    }

    [Theory]
    [InlineData(Sni2019, "pinned")]
    [InlineData(Sni2013, "fixed")]
    [InlineData(Sni2002, "{ bottom: fixed }")]
    [InlineData(Aci19, "pinned")]
    public void A_design_is_the_thinnest_that_passes_and_reads_back_the_same(string code, string supports)
    {
        var keys =
            $"{Flight}, {Finished}, landings: {{ bottom: 1 m, top: 1.3 m }}, supports: {supports}, support_width: 300";
        var designed = JsonOf(Project.Parse(StairYaml(keys, code)).Calculate()).GetProperty("members")[0];
        var thickness = designed.GetProperty("thickness").GetInt32();
        var pasted = StairYaml(
            $"{keys}, thickness: {thickness}, bars: {designed.GetProperty("bars").GetRawText()}",
            code
        );
        var again = JsonOf(Project.Parse(pasted).Calculate()).GetProperty("members")[0];
        var thinner = StairWith($"{keys}, thickness: {thickness - 10}", code);

        Assert.Equal("pass", designed.GetProperty("status").GetString());
        Assert.Equal(designed.GetProperty("checks").GetRawText(), again.GetProperty("checks").GetRawText());
        Assert.Equal(designed.GetProperty("schedule").GetRawText(), again.GetProperty("schedule").GetRawText());
        Assert.Equal(Status.Fail, thinner.Status);
        Assert.Contains("warnings.stair_thickness", thinner.Warned());
    }

    [Fact]
    public void The_edition_of_1991_leaves_it_incomplete() =>
        Assert.Equal(Status.Incomplete, StairWith(Landed, Sni1991).Status);

    [Theory]
    [InlineData(175, 250, false)]
    [InlineData(175, 300, false)]
    [InlineData(150, 290, true)]
    [InlineData(200, 260, true)]
    public void An_awkward_stride_is_a_warning(int riser, int going, bool isWarned) =>
        Assert.Equal(
            isWarned,
            StairWith($"width: 1 m, riser: {riser}, going: {going}, risers: 6").Warned().Contains("warnings.stride")
        );

    [Theory]
    [InlineData("landings: { top: 0.4 m }", "landing")]
    [InlineData("landings: { bottom: 5 m, top: 5 m }", "laps")]
    [InlineData("loads: [{ case: W, area: 1 kN/m2 }]", "D or L")]
    [InlineData("loads: [{ case: D, area: -9 kN/m2 }]", "downward")]
    [InlineData("bars: M8-150", "cross")]
    [InlineData("thickness: 100, cover: 40", "cover")]
    [InlineData("combinations: [1.4D]", "L")]
    [InlineData("supports: free", "free")]
    [InlineData("accept: { crossing: It is short }, landings: { top: 1 m }", "crossing")]
    public void Bad_input_is_refused(string keys, string words) =>
        Assert.Contains(words, Assert.Single(Errors(StairYaml($"{Flight}, {keys}"))), StringComparison.Ordinal);
}
