namespace RcReport.Tests.Checks;

/// <summary>300x600 with 1500 mm² at 540 and n = 8: Ig = 5.4e9, x = 171.66, Icr = 2.1339e9, and Mcr = 55.8 kNm where fr = 3.1.</summary>
public class DeflectionTests
{
    private const string Section = "section: 300x600, concrete: { n: 8 }, self_weight: false";
    private const string Bottom = "bars: { bottom: { area: 1500 mm2, depth: 540 } }";
    private const string BothFaces = "bars: { top: 3D19, bottom: 3D19 }";
    private const double Ig = 5.4e9;
    private const double Icr = 2.1339e9;

    /// <summary>Ec·Ig in kNm², over 1000 to give millimetres.</summary>
    private const double Ei = 23.5 * 5.4;

    [Theory]
    [InlineData("spans: [6 m], loads: [{ case: D, point: 20 kN, at: 3 m }]", "span1", 20 * 216 / (48 * Ei))]
    [InlineData("spans: [6 m], supports: [fixed, fixed], loads: [{ case: D, uniform: 10 kN/m }]", "span1", 10 * 1296 / (384 * Ei))]
    [InlineData("spans: [6 m, 6 m], loads: [{ case: D, uniform: 10 kN/m }]", "span2", 10 * 1296 / (184.63 * Ei))]
    [InlineData("spans: [3 m], supports: [fixed, free], loads: [{ case: D, uniform: 10 kN/m }]", "span1", 10 * 81 / (8 * Ei))]
    [InlineData("spans: [5 m, 2 m], supports: [pin, pin, free], loads: [{ case: D, point: 20 kN, span: 2, at: 2 m }]", "span2", 20 * 4 * 7 / (3 * Ei))]
    [InlineData("spans: [2 m, 5 m], supports: [free, pin, pin], loads: [{ case: D, point: 20 kN, span: 1, at: 0 m }]", "span1", 20 * 4 * 7 / (3 * Ei))]
    public void Uncracked_beams_follow_the_tables(string keys, string span, double expected) => Near(expected, Beam($"{Section}, {BothFaces}, {keys}").Value($"{span}.deflection.D"));

    [Fact]
    public void Live_load_stands_on_the_span_that_is_checked() =>
        Near(0.00915 * 10 * 1296 / Ei, Beam($"{Section}, {BothFaces}, spans: [6 m, 6 m], loads: [{{ case: L, uniform: 10 kN/m }}]").Value("span1.deflection.L"));

    // Ma = 111.6 kNm is twice Mcr.
    [Theory]
    [InlineData(Sni2019, 24.8, Icr + ((Ig - Icr) / 8))]
    [InlineData(Sni2013, 10, Ig)]
    [InlineData(Sni2002, 28, Icr + ((Ig - Icr) / 8))]
    [InlineData(Aci19, 24.8, Icr / (1 - ((1 - (Icr / Ig)) / 9)))]
    [InlineData(Aci19, 8, Ig)]
    public void Effective_inertia(string code, double w, double expected) =>
        Near(expected, Beam($"{Section}, {Bottom}, spans: [6 m], loads: [{{ case: D, uniform: {w} kN/m }}]", code).Value("span1.deflection.Ie_D"));

    // wL²/12 = 111.6 kNm at the ends, and the middle just uncracked.
    [Fact]
    public void A_continuous_span_takes_the_mean_of_its_middle_and_its_ends() => Near(
        (Ig + Icr + ((Ig - Icr) / 8)) / 2,
        Beam($"{Section}, bars: {{ support: {{ top: {{ area: 1500 mm2, depth: 60 }} }}, span: {{ bottom: {{ area: 1500 mm2, depth: 540 }} }} }}, spans: [6 m], supports: [fixed, fixed], loads: [{{ case: D, uniform: 37.2 kN/m }}]")
            .Value("span1.deflection.Ie_D"));

    [Theory]
    [InlineData(3, 1.0)]
    [InlineData(6, 1.2)]
    [InlineData(12, 1.4)]
    [InlineData(13, 2.0)]
    public void Creep_takes_the_compression_steel_and_the_sustained_load(int months, double xi)
    {
        var beam = Beam($$"""
            {{Section}}, bars: { top: { area: 810 mm2, depth: 60 }, bottom: { area: 1500 mm2, depth: 540 } }, spans: [6 m],
            loads: [{ case: D, uniform: 4 kN/m }, { case: L, uniform: 4 kN/m }], deflection: { months: {{months}}, sustained_live: 0.5 }
            """);
        const double PerLoad = 5 * 1296 / (384 * Ei);
        Near(xi / 1.25 * 6 * PerLoad, beam.Value("span1.deflection.long_term"));
        Near(((xi / 1.25 * 6) + 2) * PerLoad / 12.5, beam.Check("span1.deflection.long_term").Ratio);
    }

    [Theory]
    [InlineData("L", "", 360, 480)]
    [InlineData("Lr", "", 180, 480)]
    [InlineData("L", "roof: true, fragile: false", 180, 240)]
    public void The_four_limits(string live, string options, double immediate, double longTerm)
    {
        var beam = Beam($"{Section}, {Bottom}, spans: [7.2 m], loads: [{{ case: {live}, uniform: 4 kN/m }}], deflection: {{ {options} }}");
        Assert.Equal((7200 / immediate, 7200 / longTerm), (beam.Value("span1.deflection.L_max"), beam.Value("span1.deflection.total_max")));
    }

    [Fact]
    public void Duan_s_method_declines_outside_its_range_and_changes_no_verdict()
    {
        const string Heavy = $"{Section}, spans: [6 m], loads: [{{ case: D, uniform: 20 kN/m }}], bars: {{ bottom: {{ area: 6000 mm2, depth: 540 }} }}";
        var beam = Beam($"{Heavy}, deflection: duan");
        Assert.Contains("skip.duan_range", beam.Skipped());
        Assert.Equal(Beam(Heavy).Checks.Select(check => check.Ratio), beam.Checks.Select(check => check.Ratio));
    }
}
