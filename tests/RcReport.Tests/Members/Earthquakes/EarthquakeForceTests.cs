using static RcReport.Tests.Members.Earthquakes.SampleEarthquakes;

namespace RcReport.Tests.Members.Earthquakes;

/// <summary>The site, the system and the forces, against hand calculations to SNI 1726:2019.</summary>
public class EarthquakeForceTests
{
    [Theory]
    [InlineData("SA", "0.6", "0.25", 0.8, 0.8)]
    [InlineData("SB", "0.6", "0.25", 0.9, 0.8)]
    [InlineData("SB-estimated", "0.6", "0.25", 1.0, 1.0)]
    [InlineData("SC", "0.6", "0.55", 1.26, 1.45)]
    [InlineData("SD", "0.1", "0.05", 1.6, 2.4)]
    [InlineData("SD", "0.6 g", "0.25g", 1.32, 2.1)]
    [InlineData("SD", "2", "0.7", 1.0, 1.7)]
    [InlineData("SE", "0.375", "0.15", 2.05, 3.75)]
    [InlineData("SE", "1.375", "0.45", 0.85, 2.3)]
    [InlineData("unknown", "1.375", "0.45", 1.2, 2.3)]
    [InlineData("unknown", "0.5", "0.3", 1.7, 2.8)]
    public void Site_coefficients_are_interpolated(string soil, string ss, string s1, double fa, double fv)
    {
        var quake = Quake($"site: {{ Ss: {ss}, S1: {s1}, class: {soil} }}, {SpecialFrame}, {Storeys(1)}");

        Near(fa, quake.Value("site.Fa"));
        Near(fv, quake.Value("site.Fv"));
    }

    [Theory]
    [InlineData("SDS: 0.16, SD1: 0.06, S1: 0.04", "IV", "A")]
    [InlineData("SDS: 0.167, SD1: 0.06, S1: 0.04", "III", "B")]
    [InlineData("SDS: 0.167, SD1: 0.06, S1: 0.04", "IV", "C")]
    [InlineData("SDS: 0.2, SD1: 0.133, S1: 0.04", "II", "C")]
    [InlineData("SDS: 0.2, SD1: 0.133, S1: 0.04", "IV", "D")]
    [InlineData("SDS: 0.3, SD1: 0.2, S1: 0.1", "I", "D")]
    [InlineData("Ss: 0.9375, S1: 0.1, class: SA", "II", "D")]
    [InlineData("Ss: 1.6, S1: 0.75, class: SC", "III", "E")]
    [InlineData("Ss: 1.6, S1: 0.75, class: SC", "IV", "F")]
    public void The_category_is_the_worse_of_both_tables(string site, string risk, string category) =>
        Assert.Equal(category, CategoryOf($"site: {{ {site} }}, risk: {risk}, system: SRPMK, {Storeys(1)}"));

    [Theory]
    [InlineData(Moderate, "II", "SRPMM", 2, "")]
    [InlineData(Moderate, "IV", "SRPMM", 2, "category category_SD1")]
    [InlineData(Moderate, "II", "SRPMB", 2, "category category_SD1")]
    [InlineData("site: { SDS: 0.3, SD1: 0.2, S1: 0.1 }", "II", "SRPMM", 2, "category_SD1")]
    [InlineData("site: { SDS: 0.3, SD1: 0.1, S1: 0.75 }", "II", "SRPMM", 2, "category_S1")]
    [InlineData(Strong, "II", "bearing-walls-ordinary", 2, "category category_SD1")]
    [InlineData(Strong, "II", "frame-walls-ordinary", 2, "category category_SD1")]
    [InlineData(Strong, "II", "dual-SRPMK-ordinary", 2, "category category_SD1")]
    [InlineData(Strong, "II", "bearing-walls-special", 12, "")]
    [InlineData(Strong, "II", "bearing-walls-special", 13, "height")]
    [InlineData(Moderate, "II", "bearing-walls-special", 13, "")]
    [InlineData(NearFault, "II", "frame-walls-special", 8, "")]
    [InlineData(NearFault, "IV", "frame-walls-special", 8, "height")]
    [InlineData(Strong, "II", "dual-SRPMM-special", 8, "")]
    [InlineData(NearFault, "II", "dual-SRPMM-special", 8, "height")]
    [InlineData(NearFault, "IV", "dual-SRPMK-special", 13, "")]
    [InlineData(Moderate, "II", "cantilever-columns", 3, "height")]
    public void A_system_is_held_to_its_categories_and_heights(
        string site,
        string risk,
        string system,
        int storeys,
        string failed
    )
    {
        var quake = Quake($"{site}, risk: {risk}, system: {system}, {Storeys(storeys)}");

        Assert.Equal(failed, string.Join(' ', quake.Failures().Select(id => id["system.".Length..])));
    }

    /// <summary>At 20 m, Ta is 0.0466 × 14.823 = 0.6907 s for a bare frame, and else 0.0488 × 9.457 = 0.4615 s.</summary>
    [Theory]
    [InlineData(Strong + ", system: SRPMK", 0.6907)]
    [InlineData(Strong + ", system: SRPMK, infill: true", 0.4615)]
    [InlineData(Strong + ", system: dual-SRPMK-special", 0.4615)]
    [InlineData(Strong + ", system: SRPMK, period: 0.8 detik", 0.8)]
    [InlineData(Strong + ", system: SRPMK, period: 0.5", 0.5)]
    [InlineData(Strong + ", system: SRPMK, period: 3 s", 1.4 * 0.6907)]
    [InlineData("site: { SDS: 0.4, SD1: 0.25, S1: 0.2 }, system: SRPMK, period: 3 s", 1.45 * 0.6907)]
    [InlineData("site: { SDS: 0.2, SD1: 0.08, S1: 0.1 }, system: SRPMK, period: 3 s", 1.7 * 0.6907)]
    public void The_period_is_capped(string keys, double period) =>
        Near(period, Quake($"{keys}, risk: II, {Storeys(5)}").Value("period.T"));

    /// <summary>At 200 m, Cu·Ta is above 7 s.</summary>
    [Theory]
    [InlineData(Strong + ", risk: IV, system: SRPMK, period: 0.3 s", 0.8 * 1.5 / 8, 1)]
    [InlineData(Strong + ", risk: III, system: SRPMK, period: 1.5 s", 0.5 * 1.25 / (1.5 * 8), 1.5)]
    [InlineData(Strong + ", risk: II, system: SRPMK, period: 3 s", 0.044 * 0.8, 2)]
    [InlineData("site: { SDS: 1, SD1: 0.68, S1: 0.74 }, risk: II, system: SRPMK, period: 3 s", 0.5 * 0.74 / 8, 2)]
    [InlineData("site: { SDS: 0.1, SD1: 0.05, S1: 0.04 }, risk: II, system: SRPMK, period: 3 s", 0.01, 2)]
    [InlineData(
        "site: { SDS: 0.5, SD1: 0.8, S1: 0.5, TL: 6 s }, risk: II, system: SRPMB, period: 7 s",
        0.8 * 6 / (49 * 3),
        2
    )]
    public void Cs_keeps_to_each_of_its_limits(string keys, double cs, double k)
    {
        var storey = "{ height: 50 m, weight: 1000 kN }";
        var quake = Quake($"{keys}, storeys: [{storey}, {storey}, {storey}, {storey}]");

        Near(cs, quake.Value("base.Cs"));
        Near(k, quake.Value("base.k"));
    }

    /// <summary>V = 0.1 × 3000 kN, shared as 4 : 8 : 12.</summary>
    [Fact]
    public void Shears_and_moments_gather_from_the_roof()
    {
        var quake = Quake($"{Strong}, {SpecialFrame}, {Storeys(3)}");

        Near(250, quake.Value("storey2.force.V"));
        Near((100 * 4) + (150 * 8), quake.Value("storey2.force.M"));
        Near((50 * 4) + (100 * 8) + (150 * 12), quake.Value("storey1.force.M"));
        Assert.Equal(Status.Pass, quake.Status);
        Assert.Contains("skip.no_displacements", quake.Skipped());
    }

    [Fact]
    public void Class_SF_has_no_forces_until_a_study_gives_its_spectrum()
    {
        var mapped = Quake($"site: {{ Ss: 1, S1: 0.4, class: SF }}, {SpecialFrame}, {Storeys(2)}");
        var studied = Quake($"site: {{ SDS: 0.8, SD1: 0.9, S1: 0.4, class: SF }}, {SpecialFrame}, {Storeys(2)}");

        Assert.Equal(Status.Incomplete, mapped.Status);
        Assert.Equal(["skip.site_study"], mapped.Skipped());
        Assert.DoesNotContain(mapped.Result.Clauses(), ruling => ruling.Checks.Count > 0);
        Near(200, studied.Value("base.V"));
    }

    [Fact]
    public void The_system_and_rho_may_come_from_seismic()
    {
        var quake = Quake($"{Strong}, risk: II, seismic: {{ system: SRPMK, SDS: 0.6, rho: 1 }}, {Storeys(1)}");

        Assert.Equal(8, quake.Value("system.R"));
        Assert.Equal(1, quake.Value("system.rho"));
        Assert.Equal(["warnings.other_SDS"], quake.Warned());
    }

    [Theory]
    [InlineData("site: { Ss: 0.4, S1: 0.9, class: SD }", "warnings.S1_above_Ss")]
    [InlineData("site: { SDS: 0.8, SD1: 0.1, S1: 0.4 }", "warnings.SD1_low")]
    [InlineData(Strong + ", seismic: SRPMM", "warnings.other_system")]
    public void A_likely_slip_is_a_warning(string keys, string warning) =>
        Assert.Equal([warning], Quake($"{keys}, {SpecialFrame}, {Storeys(1)}").Warned());

    [Theory]
    [InlineData("site: { Ss: 1, S1: 0.4 }, " + SpecialFrame, "'class'")]
    [InlineData("site: { SDS: 1, S1: 0.4 }, " + SpecialFrame, "'SD1'")]
    [InlineData("site: { Ss: 1, SDS: 1, S1: 0.4, class: SD }, " + SpecialFrame, "'SDS'")]
    [InlineData("site: { Ss: 1, SD1: 1, S1: 0.4, class: SD }, " + SpecialFrame, "'SD1'")]
    [InlineData("site: { Ss: 90, S1: 0.4, class: SD }, " + SpecialFrame, "90")]
    [InlineData(Strong + ", risk: II", "'system'")]
    [InlineData(Strong + ", system: SRPMK", "'risk'")]
    [InlineData(Strong + ", " + SpecialFrame + ", period: 1 m", "'m'")]
    [InlineData(Strong + ", " + SpecialFrame + ", irregularities: [plan-9]", "plan-9")]
    public void Bad_input_is_refused_by_name(string keys, string named) =>
        Assert.Contains(named, Assert.Single(QuakeErrors($"{keys}, {Storeys(1)}")), StringComparison.Ordinal);
}
