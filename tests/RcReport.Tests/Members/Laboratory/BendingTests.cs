using RcReport.Documents.Members.Laboratory;

namespace RcReport.Tests.Members.Laboratory;

public class BendingTests
{
    internal const string Lecture =
        "section: 400x550, steel: 420, bars: { bottom: { bars: 4D22, depth: 500 } }, forces: { Mu: 200 kNm }";
    private const string Specimen = "section: 200x200, bars: { bottom: { area: 453 mm2, depth: 168 } }, span: 2.2 m";

    [Theory]
    [InlineData("Mcr", 62.52)]
    [InlineData("My", 287.3)]
    [InlineData("Mn", 295.3)]
    [InlineData("ductility", 5.65)]
    public void The_hand_method_gives_the_lecture_s_values(string name, double expected) =>
        Near(expected, Beam($"{Lecture}, curvature: true").Value($"curvature.{name}"));

    /// <summary>Hognestad's parabola to r = 1.41 has a mean stress of (r − r²/3)·f'c, so c = 85.46 mm before the little tension is counted.</summary>
    [Fact]
    public void The_fibre_model_converges()
    {
        static double Curvature(int fibres) =>
            Beam($"{Lecture}, curvature: {{ fibres: {fibres} }}").Value("fibres.phi_u") * 1e6;
        var limit = Curvature(4000);
        Assert.True(
            Math.Abs(Curvature(10) - limit) > Math.Abs(Curvature(40) - limit)
                && Math.Abs(Curvature(40) - limit) > Math.Abs(Curvature(800) - limit)
        );
        Near(limit, Curvature(200), 0.003);
        Near(3000 / 85.46, limit, 0.005);
    }

    [Fact]
    public void An_over_reinforced_section_has_no_ductility() =>
        Assert.DoesNotContain(
            Beam(
                "section: 250x450, bars: { bottom: { area: 5000 mm2, depth: 380 } }, forces: { Mu: 50 kNm }, curvature: true"
            ).Steps,
            step => step.Id.EndsWith("ductility", StringComparison.Ordinal)
        );

    [Fact]
    public void Two_loads_at_three_elevenths_deflect_by_the_published_fractions()
    {
        var beam = MemberIn(
            "specimens",
            $"{Specimen}, loading: {{ type: two-point, shear_span: 0.6 m }}, readings: [{{ load: 30 kN, deflection: [1, 2, 1] }}]"
        );
        var unit = 30e3 * Math.Pow(2200, 3) / (23500 * beam.Value("gauges.Ie"));
        Assert.All(["gauges.predicted_1", "gauges.predicted_3", "conjugate.under_load"], id =>
            Near(63 / 5324.0 * unit, beam.Value(id), 1e-9)
        );
        Assert.All(["gauges.predicted_2", "conjugate.Delta"], id => Near(327 / 21296.0 * unit, beam.Value(id), 1e-9));
    }

    /// <summary>A quarter point deflects 11/768 of PL³/EI. Own weight 0.96 kN/m with 0.1 m overhangs gives 0.576 kNm.</summary>
    [Fact]
    public void One_load_with_self_weight()
    {
        var beam = MemberIn(
            "specimens",
            $"{Specimen}, length: 2.4 m, loading: one-point, gauges: [0.55 m], readings: [{{ load: 20 kN, deflection: 2 }}]"
        );
        Near(
            11 / 768.0 * 20e3 * Math.Pow(2200, 3) / (23500 * beam.Value("gauges.Ie")),
            beam.Value("gauges.predicted_1"),
            1e-9
        );
        Near(4 * ((3.1 * 8 / 6) - 0.576) / 2.2, beam.Value("specimen.Pcr"), 1e-6);
    }

    [Fact]
    public void The_hollow_beams_save_the_published_weight() =>
        Assert.Equal(
            [14.10, 15.17, 18.47],
            Repository
                .Calculate("projects/hollow-beams.yaml")
                .SpecimenGroups.Skip(1)
                .Select(group => Math.Round(100 * group.Saved!.Value, 2))
        );

    [Theory]
    [InlineData("spans: [6 m], loads: [{ case: L, uniform: 20 kN/m }]")]
    [InlineData("spans: [6 m], loads: [{ case: L, point: 60 kN, at: 2 m }]")]
    [InlineData("spans: [6 m, 5 m], loads: [{ case: L, uniform: 20 kN/m }]")]
    [InlineData("spans: [2.5 m], supports: [fixed, free], loads: [{ case: L, uniform: 20 kN/m }]")]
    [InlineData("spans: [2.5 m], supports: [free, fixed], loads: [{ case: L, point: 30 kN, at: 0.5 m }]")]
    public void The_conjugate_beam_gives_the_same_deflection(string keys)
    {
        var beam = Beam($"section: 300x600, {keys}");
        Near(beam.Value("span1.deflection.DL"), beam.Value("span1.conjugate.Delta"), 1e-6);
    }
}
