namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>What is limited, and on which length. The beams are 300x600 and uncracked, so Ig = 5.4e9 and Ec = 23500.</summary>
public class DeflectionOptionTests
{
    private const string Section = "section: 300x600, self_weight: false, bars: { top: 3D19, bottom: 3D19 }";

    /// <summary>Ec·Ig in kNm², over 1000 to give millimetres.</summary>
    private const double Ei = 23.5 * 5.4;

    private const string Ribs =
        "type: one-way, direction: x, size: [4 m, 6 m], edges: pin, rib: { width: 120, depth: HEIGHT, spacing: 600 }, topping: 70, loads: [{ case: L, area: 2 kPa }]";

    private const string Frame =
        "grid: { x: [6 m], y: [6 m] }, storeys: [3.5 m], base: fixed, columns: 500x500, beams: 400xHEIGHT, slab: 100, loads: [{ case: L, area: 1 kPa }]";

    // ρ' = 810/(300·540) = 0.005, so λΔ = ξ/1.25. The sustained load is 4 + 0.5·4.
    [Theory]
    [InlineData(0, 60, 2.0, 0)]
    [InlineData(2.9, 60, 2.0, 0)]
    [InlineData(3, 60, 2.0, 1.0)]
    [InlineData(5, 60, 2.0, 1.0)]
    [InlineData(6, 60, 2.0, 1.2)]
    [InlineData(12, 60, 2.0, 1.4)]
    [InlineData(59, 60, 2.0, 1.4)]
    [InlineData(60, 60, 2.0, 2.0)]
    [InlineData(60, 6, 1.2, 1.2)]
    public void Creep_of_the_dead_load_before_attachment_is_taken_off(double age, int months, double xi, double early)
    {
        var beam = Beam(
            $$"""
            section: 300x600, self_weight: false, spans: [6 m],
            bars: { top: { area: 810 mm2, depth: 60 }, bottom: { area: 1500 mm2, depth: 540 } },
            loads: [{ case: D, uniform: 4 kN/m }, { case: L, uniform: 4 kN/m }],
            deflection: { months: {{months}}, sustained_live: 0.5, attached_after: {{age}} }
            """
        );
        const double PerLoad = 5 * 1296 / (384 * Ei);
        Near(xi / 1.25 * 6 * PerLoad, beam.Value("span1.deflection.long_term"));
        Near(((xi / 1.25 * 6) - (early / 1.25 * 4) + 4) * PerLoad, beam.Value("span1.deflection.total"));
    }

    [Theory]
    [InlineData("floors", Ribs, "300", "X")]
    [InlineData("frames", Frame, "500", "X1")]
    public void Ribs_and_frames_take_it_off_too(string list, string keys, string height, string type)
    {
        var member = MemberIn(list, $"{keys.Replace("HEIGHT", height)}, deflection: {{ attached_after: 3 }}");
        double Of(string step) => member.Value($"{type}.span1.deflection.{step}");

        // ξ is 1.0 at three months, and 2.0 in the end.
        Near(Of("long_term") - (Of("lambda_Delta") / 2 * Of("D")) + Of("L"), Of("total"));
    }

    [Theory]
    [InlineData(2.4, "", 2400)]
    [InlineData(2.4, "cantilever: single", 2400)]
    [InlineData(2.4, "cantilever: double", 4800)]
    [InlineData(0.3, "", 1200)]
    [InlineData(0.3, "cantilever: double", 2400)]
    public void A_cantilever_s_limits(double length, string options, double limitedOn)
    {
        var beam = Beam(
            $"{Section}, spans: [6 m, {length} m], supports: [pin, fixed, free], loads: [{{ case: L, uniform: 4 kN/m }}], deflection: {{ {options} }}"
        );
        Near(limitedOn / 360, beam.Value("span2.deflection.L_max"));
        Near(limitedOn / 480, beam.Value("span2.deflection.total_max"));
        Near(6000 / 480.0, beam.Value("span1.deflection.total_max"));
    }

    // L/16, L/18.5, L/21 and L/8 are 600 for these spans, with fy = 420. An overhang holds no end.
    [Theory]
    [InlineData("spans: [9.6 m]", false)]
    [InlineData("spans: [9.7 m]", true)]
    [InlineData("spans: [11.1 m], supports: [fixed, pin]", false)]
    [InlineData("spans: [11.2 m], supports: [fixed, pin]", true)]
    [InlineData("spans: [6 m, 12.6 m, 6 m]", false)]
    [InlineData("spans: [6 m, 12.7 m, 6 m]", true)]
    [InlineData("spans: [4.8 m], supports: [fixed, free]", false)]
    [InlineData("spans: [4.9 m], supports: [fixed, free]", true)]
    [InlineData("spans: [9.7 m, 1.5 m], supports: [pin, pin, free]", true)]
    public void Without_deflection_a_beam_needs_the_minimum_depth(string line, bool isIncomplete)
    {
        var beam = Beam($"section: 300x600, steel: 420, {line}, deflection: false");
        Assert.Equal(isIncomplete ? Status.Incomplete : Status.Pass, beam.Status);
        Assert.Contains("skip.deflection", beam.Skipped());
        Assert.DoesNotContain(beam.Checks, check => check.Id.Contains("deflection"));
    }

    // With fy = 400 the ribs need 4000/16·0.971 = 243, and the frame's beams 6000/21·0.971 = 278.
    [Theory]
    [InlineData("floors", Ribs, "250", false)]
    [InlineData("floors", Ribs, "240", true)]
    [InlineData("frames", Frame, "280", false)]
    [InlineData("frames", Frame, "270", true)]
    public void So_do_ribs_and_a_frame_s_beams(string list, string keys, string height, bool isTooShallow)
    {
        var member = MemberIn(list, $"{keys.Replace("HEIGHT", height)}, deflection: false");
        var skipped = member.Result.Parts.SelectMany(part => part.NotChecked).Select(message => message.Key).ToList();
        Assert.Contains("skip.deflection", skipped);
        Assert.Equal(isTooShallow, skipped.Contains("skip.deflection_needed"));
        Assert.Equal(isTooShallow, member.Status != Status.Pass);
    }

    [Fact]
    public void A_tip_that_rises_past_its_limit_is_a_warning()
    {
        var beam = Beam(
            """
            section: 300x500, steel: 420, spans: [7 m, 1.3 m], supports: [{ type: pin, width: 400 }, { type: pin, width: 400 }, free],
            loads: [{ case: D, uniform: 7 kN/m }, { case: L, uniform: 5 kN/m }], deflection: { fragile: false }
            """
        );
        Assert.Equal(Status.Pass, beam.Status);
        Assert.Contains("warnings.rising_tip", beam.Warned());
        Assert.True(beam.Value("span2.deflection.total") > 1300 / 240.0);

        // Strength needs about 700 mm² at midspan.
        Assert.InRange(beam.Value("span1.flexure.As"), 650, 1400);
    }

    // The back span's load lifts the tip by w·L³·a/24EI = 3.94 mm. The tip's own lowers it by P·a²·(L + a)/3EI.
    [Theory]
    [InlineData(5, Status.Pass)]
    [InlineData(18, Status.Fail)]
    public void A_tip_that_rises_further_than_it_sinks_is_still_checked_for_sinking(double p, Status expected)
    {
        var beam = Beam(
            $$"""
            {{Section}}, spans: [20 m, 1.5 m], supports: [pin, pin, free], deflection: { sustained_live: 1 },
            loads: [{ case: L, uniform: 1 kN/m, span: 1 }, { case: L, point: {{p}} kN, span: 2, at: 1.5 m }]
            """
        );
        Near(8000 * 1.5 / (24 * Ei), beam.Value("span2.deflection.L"));
        Near(p * 2.25 * 21.5 / (3 * Ei), beam.Value("span2.deflection_down.L"));
        Assert.Equal(expected, beam.Check("span2.deflection_down.long_term").Status);
        Assert.Contains("warnings.rising_tip", beam.Warned());
    }

    // The span sags by 111.6 kNm at most, twice Mcr, where Icr = 2.1339e9. Its uncracked support adds nothing.
    [Fact]
    public void An_end_that_only_carries_an_overhang_does_not_stiffen_its_span()
    {
        var beam = Beam(
            """
            section: 300x600, concrete: { n: 8 }, self_weight: false, spans: [6 m, 2 m], supports: [pin, pin, free],
            bars: { support: { top: 3D19, bottom: 3D19 }, span1: { bottom: { area: 1500 mm2, depth: 540 } }, span2: { top: 3D19 } },
            loads: [{ case: D, point: 84.4 kN, span: 1, at: 3 m }, { case: D, point: 15 kN, span: 2, at: 2 m }]
            """
        );
        Near(2.1339e9 + ((5.4e9 - 2.1339e9) / 8), beam.Value("span1.deflection.Ie_D"));
    }
}
