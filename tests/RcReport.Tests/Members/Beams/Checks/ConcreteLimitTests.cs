namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>Exposure, the size of the aggregate, the anchorage of stirrups, hangers, bars in a flange, and bracing under given forces.</summary>
public class ConcreteLimitTests
{
    private const string Forces = "forces: { Mu: 40 kNm, Vu: 60 kN }";

    [Theory]
    [InlineData(Sni2019, "C1", 17)]
    [InlineData(Sni2019, "W1", 28)]
    [InlineData(Aci19, "W1", 17)]
    [InlineData(Aci19, "W2", 28)]
    [InlineData(Sni2013, "P1", 28)]
    [InlineData(Sni2019, "[S1, S2]", 31)]
    [InlineData(Sni2002, "[C2, S3]", 35)]
    public void The_severest_class_sets_the_least_strength(string code, string classes, double least)
    {
        var member = Beam($"section: 300x500, {Forces}, concrete: {{ fc: 30, exposure_class: {classes} }}", code);

        Near(least / 30, member.Check("materials.exposure").Ratio);
        Assert.Equal(least > 30 ? Status.Fail : Status.Pass, member.Status);
    }

    [Theory]
    [InlineData(30, Status.Pass)]
    [InlineData(32, Status.Fail)]
    public void Aggregate_is_at_most_a_fifth_of_the_web(double size, Status status) =>
        Assert.Equal(
            status,
            Beam($"section: 150x400, {Forces}, concrete: {{ aggregate: {size} }}").Check("materials.aggregate").Status
        );

    [Fact]
    public void A_thin_topping_names_its_aggregate_and_fails_only_one_that_is_given()
    {
        const string Floor = """
            type: waffle, size: [3 m, 3 m], edges: fixed, rib: { width: 120, depth: 350, spacing: 600 }, topping: 50,
            loads: [{ case: L, area: 2 kN/m2 }]
            """;

        var assumed = MemberIn("floors", Floor);

        Assert.Equal(Status.Pass, assumed.Status);
        Assert.Contains("skip.aggregate", assumed.Skipped());
        Near(
            19 / (50.0 / 3),
            MemberIn("floors", Floor + ", concrete: { aggregate: 19 }").Check("topping.aggregate").Ratio
        );
    }

    [Fact]
    public void Concrete_must_pass_between_the_stirrups()
    {
        var member = Beam($"section: 300x500, {Forces}, concrete: {{ aggregate: 40 }}, stirrups: 2D13-60");

        Near(40 * 4.0 / 3 / 47, member.Check("bars.stirrup_gap").Ratio);
        Assert.Equal(Status.Fail, member.Status);
    }

    /// <summary>0.17 × 19 × 400 / √25 = 258.4 mm, against h/2 less 40 mm of cover.</summary>
    [Theory]
    [InlineData(500, Status.Fail)]
    [InlineData(600, Status.Pass)]
    public void A_thick_stirrup_needs_embedment_beyond_mid_height(double h, Status status)
    {
        var member = Beam($"section: 400x{h}, {Forces}, stirrups: 2D19-150");

        Near(258.4 / ((h / 2) - 40), member.Check("bars.stirrup_embedment").Ratio);
        Assert.Equal(status, member.Status);
    }

    [Theory]
    [InlineData("stirrups: 2D16-150")]
    [InlineData("stirrups: 2D19-150, steel: { fyt: 280 }")]
    public void A_hook_alone_anchors_a_thin_or_a_mild_stirrup(string keys) =>
        Assert.DoesNotContain(Beam($"section: 400x400, {Forces}, {keys}").Checks, check =>
            check.Id == "bars.stirrup_embedment"
        );

    /// <summary>1.2 × 50 + 1.6 × 40 = 124 kN over 600 mm, at 0.75 × 400 MPa.</summary>
    [Fact]
    public void Stirrups_hang_a_point_load_on_top_of_their_shear()
    {
        static Member Girder(string hung) =>
            Beam(
                $$"""
                section: 300x600, spans: [6 m], stirrups: 2D10-250, deflection: { fragile: false },
                loads: [{ case: D, point: 50 kN, at: 3 m, hung: {{hung}} }, { case: L, point: 40 kN, at: 3 m, hung: {{hung}} }]
                """
            );

        Near(124_000 / 600.0 / 300 / (157.08 / 250), Girder("true").Check("span1.shear_mid.hanger").Ratio);
        Assert.Equal(["span1.shear_mid.hanger"], Girder("true").Failures());
        Assert.Equal(Status.Pass, Girder("false").Status);
    }

    /// <summary>Eight D19 need 8 × 19 + 7 × 25.3 = 329 mm, so a span of 3.3 m.</summary>
    [Theory]
    [InlineData(3.4, Status.Pass)]
    [InlineData(3.2, Status.Fail)]
    public void Bars_spread_over_a_tenth_of_the_span_at_most(double span, Status status)
    {
        var member = Beam(
            $$"""
            section: { type: tee, bw: 300, h: 700, bf: 1000, hf: 150 }, forces: { Mu: -200 kNm, clear_span: {{span}} m },
            bars: { top: 8D19 }
            """
        );

        Assert.Equal(status, member.Check("bars.spacing").Status);
    }

    [Fact]
    public void A_given_span_is_checked_for_lateral_support_or_told_to_be_braced()
    {
        const string Narrow = "section: 150x500, forces: { Mu: 40 kNm, clear_span: ";

        Near(6 / 7.5, Beam(Narrow + "6 m }").Check("lateral.support").Ratio);
        Assert.Contains("skip.lateral_support", Beam(Narrow + "8 m }").Skipped());
    }
}
