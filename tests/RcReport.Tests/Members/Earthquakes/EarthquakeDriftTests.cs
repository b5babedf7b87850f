using static RcReport.Tests.Members.Earthquakes.SampleEarthquakes;

namespace RcReport.Tests.Members.Earthquakes;

/// <summary>Drift, stability, irregularity and the choice of method, against hand calculations to SNI 1726:2019.</summary>
public class EarthquakeDriftTests
{
    /// <summary>The storey shears are 300, 250 and 150 kN.</summary>
    [Fact]
    public void A_frame_in_category_D_by_hand()
    {
        var quake = Quake($"{Strong}, {SpecialFrame}, {Moving(10, 19, 25)}");

        Near(5.5 * 9, quake.Value("storey2.drift.Delta"));
        Near(0.020 * 4000 / 1.3, quake.Value("storey2.drift.Delta_a"));
        Near(2400.0 * 9 / (250 * 4000), quake.Value("storey2.drift.theta"));
        Near(0.0909, quake.Value("limits.theta_max"));
        Near(55 / (80 / 1.3), quake.Ratio);
        Assert.Equal(Status.Pass, quake.Status);
    }

    [Theory]
    [InlineData(Strong + ", risk: II, system: SRPMK, rho: 1", 55, 80)]
    [InlineData(Moderate + ", risk: II, system: SRPMM", 45, 80)]
    [InlineData(Strong + ", risk: III, system: dual-SRPMK-special", 44, 60)]
    [InlineData(Strong + ", risk: IV, system: SRPMK", 55 / 1.5, 40 / 1.3)]
    [InlineData(Strong + ", risk: IV, system: SRPMK, flexible_partitions: true", 55 / 1.5, 60 / 1.3)]
    public void The_limit_follows_the_risk_and_the_system(string keys, double drift, double allowed)
    {
        var quake = Quake($"{keys}, {Moving(10)}");

        Near(drift, quake.Value("storey1.drift.Delta"));
        Near(allowed, quake.Value("storey1.drift.Delta_a"));
        Assert.Equal(drift <= allowed ? Status.Pass : Status.Fail, quake.Status);
    }

    [Fact]
    public void Flexible_partitions_earn_nothing_above_four_storeys()
    {
        var quake = Quake($"{Strong}, {SpecialFrame}, flexible_partitions: true, {Moving(5, 10, 14, 17, 19)}");

        Near(80 / 1.3, quake.Value("storey1.drift.Delta_a"));
        Assert.Equal(["warnings.flexible_partitions"], quake.Warned());
    }

    [Fact]
    public void Displacements_the_other_way_drift_as_much() =>
        Assert.Equal(["storey2.drift.limit"], Quake($"{Strong}, {SpecialFrame}, {Moving(-10, -22)}").Failures());

    /// <summary>V = 0.2/8 × 1000 = 25 kN, so θ = 1200 × 8 / (25 × 4000) = 0.096, which is under 0.10 and over 0.5/5.5.</summary>
    [Fact]
    public void Stability_can_fail_before_P_delta_counts() =>
        Assert.Equal(
            ["storey1.drift.stability"],
            Quake($"site: {{ SDS: 0.2, SD1: 0.1, S1: 0.1 }}, {SpecialFrame}, {Moving(8)}").Failures()
        );

    /// <summary>V = 0.15/3 × 1000 = 50 kN, θ = 1200 × 30 / (50 × 4000) = 0.18, and Δ = 75 mm is within 80 only without P-delta.</summary>
    [Fact]
    public void P_delta_amplifies_the_drift()
    {
        var quake = Quake($"site: {{ SDS: 0.15, SD1: 0.06, S1: 0.05 }}, risk: II, system: SRPMB, {Moving(30)}");

        Near(75 / 0.82, quake.Value("storey1.drift.Delta_PD"));
        Assert.Equal(["storey1.drift.limit"], quake.Failures());
        Assert.Equal(["warnings.p_delta"], quake.Warned());
    }

    [Theory]
    [InlineData(Strong, new[] { 1000, 1501, 1200, 1000 }, Status.Incomplete)]
    [InlineData(Strong, new[] { 1000, 1500, 1200, 1000 }, Status.Pass)]
    [InlineData(Strong, new[] { 1600, 1000, 1000 }, Status.Incomplete)]
    [InlineData(Strong, new[] { 1000, 1000, 300 }, Status.Pass)]
    [InlineData(Strong, new[] { 1000, 1000, 1600 }, Status.Incomplete)]
    [InlineData(Strong, new[] { 1000, 1600 }, Status.Pass)]
    [InlineData(Moderate, new[] { 1600, 1000, 1000 }, Status.Pass)]
    public void A_heavy_floor_needs_a_dynamic_analysis(string site, int[] weights, Status status) =>
        Assert.Equal(status, Quake($"{site}, {SpecialFrame}, {Weighing(weights)}").Status);

    /// <summary>The shears are as 6 : 5 : 3, so the first storey has 0.67 or 0.56 of the second's stiffness.</summary>
    [Theory]
    [InlineData(Strong, 9, Status.Incomplete)]
    [InlineData(NearFault, 9, Status.Incomplete)]
    [InlineData(Strong, 10.7, Status.Incomplete)]
    [InlineData(NearFault, 10.7, Status.Fail)]
    [InlineData(Strong, 8.5, Status.Pass)]
    public void A_soft_storey_is_found_from_the_drifts(string site, double first, Status status) =>
        Assert.Equal(status, Quake($"{site}, {SpecialFrame}, {Moving(first, first + 5, first + 8)}").Status);

    /// <summary>The shears are as 10 : 9 : 7 : 4, so the first storey has 0.77 of each stiffness above.</summary>
    [Fact]
    public void A_storey_may_be_soft_against_three_above_it()
    {
        var quake = Quake($"{Strong}, {SpecialFrame}, period: 0.4 s, {Moving(6.5, 11, 14.5, 16.5)}");

        Near(1 / 1.3, quake.Value("storey1.regularity.r_K3"));
        Assert.Equal(Status.Incomplete, quake.Status);
    }

    [Theory]
    [InlineData(Strong, "irregularities: [plan-2, vertical-4]", 12, Status.Pass)]
    [InlineData(Strong, "irregularities: [plan-2]", 13, Status.Incomplete)]
    [InlineData(Strong, "irregularities: none", 13, Status.Pass)]
    [InlineData(Strong, "period: 2.2 s", 13, Status.Incomplete)]
    [InlineData(Strong, "irregularities: plan-1a", 3, Status.Incomplete)]
    [InlineData(Strong, "irregularities: vertical-3", 3, Status.Incomplete)]
    [InlineData(Strong, "irregularities: plan-1b", 2, Status.Pass)]
    [InlineData(Strong, "irregularities: plan-1b, rho: 1", 2, Status.Fail)]
    [InlineData(Strong, "irregularities: vertical-5b", 2, Status.Fail)]
    [InlineData(Moderate, "irregularities: vertical-5b", 3, Status.Incomplete)]
    [InlineData(Moderate, "irregularities: plan-1b", 13, Status.Pass)]
    [InlineData(NearFault, "irregularities: plan-1b", 2, Status.Fail)]
    [InlineData(NearFault, "irregularities: vertical-5a", 2, Status.Fail)]
    public void Table_16_and_the_prohibitions_decide_the_method(string site, string keys, int storeys, Status status) =>
        Assert.Equal(status, Quake($"{site}, {SpecialFrame}, {keys}, {Storeys(storeys)}").Status);

    [Fact]
    public void A_two_storey_school_is_not_excused_its_irregularity() =>
        Assert.Contains(
            "skip.static_method",
            Quake($"{Strong}, risk: IV, system: SRPMK, irregularities: plan-1a, {Storeys(2)}").Skipped()
        );

    [Theory]
    [InlineData(new[] { 10.0, 9, 6 })]
    [InlineData(new[] { 0.0, 0, 0 })]
    [InlineData(new[] { -10.0, 19, 25 })]
    public void Drifts_in_place_of_displacements_are_refused(double[] typed) =>
        Assert.Contains(
            "move more",
            Assert.Single(QuakeErrors($"{Strong}, {SpecialFrame}, {Moving(typed)}")),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("[{ height: 4 m, weight: 9 kN, displacement: 1 mm }, { height: 4 m, weight: 9 kN }]", "'displacement'")]
    [InlineData("[{ height: 4 m, weight: 9 kN, displacement: 1 mm, gravity: 2 kN }]", "'gravity'")]
    [InlineData("[{ height: 4 m, weight: 0 kN }]", "0 kN")]
    [InlineData("[]", "")]
    public void Bad_storeys_are_refused(string storeys, string named) =>
        Assert.Contains(
            named,
            Assert.Single(QuakeErrors($"{Strong}, {SpecialFrame}, storeys: {storeys}")),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("limit")]
    [InlineData("stability")]
    public void No_drift_can_be_accepted(string check) =>
        Assert.NotEmpty(QuakeErrors($"{Strong}, {SpecialFrame}, {Moving(99)}, accept: {{ {check}: Stiff walls }}"));
}
