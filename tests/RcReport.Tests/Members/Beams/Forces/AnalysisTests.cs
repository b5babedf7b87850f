namespace RcReport.Tests.Members.Beams.Forces;

/// <summary>Against the closed forms of beam tables. One combination, D + L, keeps the factors out.</summary>
public class AnalysisTests
{
    private const string Plain =
        "section: 300x600, self_weight: false, combinations: [D + L], bars: { top: 3D19, bottom: 3D19 }, stirrups: 2D10-200";
    private const string Uniform = "loads: [{ case: D, uniform: 10 kN/m }]";

    /// <summary>Ec·Ig in kNm².</summary>
    private const double Ei = 23500 * 5.4;

    public static TheoryData<int> Seeds => RandomBeams.Seeds(40);

    [Theory]
    [InlineData("spans: [5 m], loads: [{ case: D, moment: 10 kNm, at: 2.5 m }]", "support1.reaction.D", 2)]
    [InlineData("spans: [5 m], loads: [{ case: D, moment: 10 kNm, at: 2.5 m }]", "support2.reaction.D", -2)]
    [InlineData("spans: [6 m], loads: [{ case: D, point: 30 kN, at: 2 m }]", "span1.flexure.Mu", 30 * 2 * 4 / 6.0)]
    [InlineData(
        "spans: [6 m], loads: [{ case: D, trapezoid: [0 kN/m, 10 kN/m] }]",
        "span1.flexure.Mu",
        10 * 36 / (9 * 1.7320508)
    )]
    [InlineData(
        "spans: [6 m], loads: [{ case: D, uniform: 10 kN/m, to: 3 m }]",
        "span1.flexure.Mu",
        9 * 10 * 36 / 128.0
    )]
    [InlineData("spans: [6 m], loads: [{ case: D, area: 4 kN/m2, width: 2.5 m }]", "span1.flexure.Mu", 45)]
    [InlineData($"spans: [3 m], supports: [free, fixed], {Uniform}", "support2.flexure.Mu", 45)]
    [InlineData($"spans: [6 m], supports: [fixed, fixed], {Uniform}", "support1.flexure.Mu", 30)]
    [InlineData($"spans: [6 m], supports: [fixed, fixed], {Uniform}", "span1.flexure.Mu", 15)]
    [InlineData($"spans: [6 m], supports: [fixed, pin], {Uniform}", "support2.reaction.D", 22.5)]
    [InlineData($"spans: [6 m, 6 m], {Uniform}", "support2.reaction.D", 75)]
    [InlineData($"spans: [6 m, 4 m], {Uniform}", "support2.flexure.Mu", 10 * (216 + 64) / 80.0)]
    [InlineData($"spans: [6 m, 2 m], supports: [pin, pin, free], {Uniform}", "support2.reaction.D", 80 * 4 / 6.0)]
    [InlineData(
        "spans: [6 m, 6 m], supports: [pin, fixed, pin], loads: [{ case: D, uniform: 10 kN/m, span: 1 }]",
        "support3.reaction.D",
        0
    )]
    [InlineData(
        "spans: [6 m], supports: [fixed, fixed], loads: [{ case: D, settlement: 10 mm, support: 2 }]",
        "support1.flexure.Mu",
        6 * Ei * 0.01 / 36
    )]
    [InlineData(
        "spans: [6 m, 6 m], loads: [{ case: D, settlement: 10 mm, support: 2 }]",
        "support2.reaction.D",
        -6 * Ei * 0.01 / 216
    )]
    [InlineData(
        $"spans: [6 m], supports: [{{ type: fixed, width: 400 }}, fixed], {Uniform}",
        "support1.flexure.Mu",
        30 - (30 * 0.2) + (10 * 0.02)
    )]
    [InlineData(
        $"spans: [6 m], supports: [{{ type: fixed, width: 400 }}, fixed], {Uniform}",
        "support1.analysis.M_neg",
        30
    )]
    [InlineData($"spans: [6 m, 6 m], redistribution: 10%, {Uniform}", "support2.flexure.Mu", 0.9 * 45)]
    [InlineData(
        $"spans: [6 m, 6 m], redistribution: 10%, {Uniform}",
        "span1.flexure.Mu",
        (30 - (40.5 / 6)) * (30 - (40.5 / 6)) / 20
    )]
    [InlineData(
        $"spans: [6 m], redistribution: 20%, supports: [{{ type: fixed, width: 400 }}, {{ type: fixed, width: 400 }}], {Uniform}",
        "support1.flexure.Mu",
        0.8 * 24.2
    )]
    [InlineData(
        "spans: [6 m, 6 m], redistribution: 20%, loads: [{ case: D, settlement: 10 mm, support: 2 }]",
        "span1.flexure.Mu",
        3 * Ei * 0.01 / 36
    )]
    [InlineData(
        "spans: [6 m], loads: [{ case: D, area: 5 kN/m2, panels: [4 m] }]",
        "support1.reaction.D",
        5 * 2 * 4 / 2.0
    )]
    [InlineData(
        "spans: [6 m], loads: [{ case: D, area: 5 kN/m2, panels: [4 m] }]",
        "span1.flexure.Mu",
        10 * ((3 * 36) - 16) / 24.0
    )]
    [InlineData(
        "spans: [6 m], loads: [{ case: D, area: 5 kN/m2, panels: [4 m], transfer: equivalent }]",
        "span1.flexure.Mu",
        10 * ((3 * 36) - 16) / 24.0
    )]
    [InlineData(
        "spans: [4 m], loads: [{ case: D, area: 5 kN/m2, panels: [6 m, 5 m] }]",
        "span1.flexure.Mu",
        20 * 16 / 12.0
    )]
    [InlineData(
        "spans: [4 m], loads: [{ case: L, occupancy: office, width: 2 m }]",
        "support1.reaction.L",
        2.4 * 2 * 2
    )]
    [InlineData(
        "spans: [4 m], loads: [{ case: D, width: 2 m, layers: [{ thickness: 120, unit_weight: 24 kN/m3 }, { area: 1 kN/m2 }] }]",
        "support1.reaction.D",
        3.88 * 4
    )]
    [InlineData(
        "spans: [6 m], loads: [{ case: D, torque: 30 kNm, at: 2 m }, { case: D, uniform: 5 kN/m }]",
        "span1.torsion.Tu",
        20
    )]
    public void Closed_forms(string keys, string step, double expected) =>
        Near(expected, Beam($"{Plain}, {keys}").Value(step), 1e-6);

    [Fact]
    public void The_envelope_is_the_worst_of_every_pattern()
    {
        const string Spans = "spans: [5 m, 7 m, 4 m, 2 m], supports: [fixed, pin, pin, pin, free]";
        string[] steps =
        [
            "support1.analysis.M_neg",
            "span1.analysis.M_pos",
            "support2.analysis.M_neg",
            "span2.analysis.V",
            "span3.analysis.M_pos",
            "support3.analysis.M_neg",
        ];
        var patterned = Beam(
            $"{Plain}, {Spans}, loads: [{{ case: D, uniform: 6 kN/m }}, {{ case: L, uniform: 14 kN/m }}]"
        );
        var subsets = Enumerable
            .Range(0, 16)
            .Select(subset =>
                Beam(
                    $"{Plain}, {Spans}, loads: [{string.Join(", ", Enumerable.Range(0, 4).Select(span => $"{{ case: D, span: {span + 1}, uniform: {6 + (14 * ((subset >> span) & 1))} kN/m }}"))}]"
                )
            )
            .ToList();
        Assert.All(steps, step => Near(subsets.Max(beam => beam.Value(step)), patterned.Value(step), 1e-9, step));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reactions_balance_the_loads_in_force_and_in_moment(int seed)
    {
        var line = new RandomBeams(seed).Line();
        var beam = Beam($"{Plain}, {line.Keys}");
        var reactions = Enumerable
            .Range(0, line.Spans.Count + 1)
            .Select(i => (X: line.Spans.Take(i).Sum(), Force: beam.Value($"support{i + 1}.reaction.D")))
            .ToList();
        var fixing = beam
            .Steps.Where(step => step.Id.EndsWith(".reaction.M_D", StringComparison.Ordinal))
            .Sum(step => step.Value);
        Near(line.DeadForce, reactions.Sum(reaction => reaction.Force), 1e-9);
        Near(line.DeadMoment, fixing + reactions.Sum(reaction => reaction.X * reaction.Force), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mirrored_beam_gives_mirrored_results(int seed)
    {
        var random = new RandomBeams(seed);
        var (line, code, section) = (random.Line(), random.Code(), random.Section(300, 600));
        var (beam, mirror) = (
            Beam($"section: {section}, {line.Keys}", code),
            Beam($"section: {section}, {line.Mirrored}", code)
        );
        string[] names =
        [
            "reaction.D",
            "flexure.Mu",
            "flexure.As",
            "flexure.phiMn",
            "reverse.Mu",
            "shear.Vu",
            "shear_mid.Vu",
            "deflection.DL",
            "deflection.long_term",
        ];
        foreach (var (kind, count) in new[] { ("span", line.Spans.Count), ("support", line.Spans.Count + 1) })
        {
            foreach (var (i, name) in Enumerable.Range(1, count).SelectMany(i => names.Select(name => (i, name))))
            {
                double Of(Member member, int number) =>
                    member.Steps.FirstOrDefault(step => step.Id == $"{kind}{number}.{name}")?.Value ?? 0;
                Near(Of(beam, i), Of(mirror, count + 1 - i), 1e-6, $"{kind}{i}.{name}");
            }
        }

        Near(beam.Ratio, mirror.Ratio, 1e-6);
    }

    // A propped cantilever whose half at the prop has I2: R = (w/2)·∫x³/I dx / ∫x²/I dx.
    [Fact]
    public void A_void_over_part_of_the_length_steps_weight_and_stiffness()
    {
        const string Hollow = "section: { b: 400, h: 600, voids: [{ b: 200, h: 300, to: 3 m }] }, spans: [6 m]";
        const double Ratio = 7.2 / (7.2 - 0.45);
        var propped = Beam($"{Hollow}, supports: [pin, fixed], self_weight: false, {Uniform}");
        Near(
            5 * ((Ratio * 81 / 4) + ((1296 - 81) / 4.0)) / ((Ratio * 9) + 63),
            propped.Value("support1.reaction.D"),
            1e-9
        );
        Near((5.76 * 3) - (1.44 * 3 * 0.75), Beam(Hollow).Value("support1.reaction.D"), 1e-9);
    }

    // wu = 1.2·10 + 1.6·5 = 20 kN/m on clear spans of 6 m.
    [Theory]
    [InlineData("[6 m, 6 m]", "", "support2.flexure.Mu", 9)]
    [InlineData("[6 m, 6 m, 6 m]", "", "support2.flexure.Mu", 10)]
    [InlineData("[6 m, 6 m, 6 m, 6 m]", "", "support3.flexure.Mu", 11)]
    [InlineData("[6 m, 6 m, 6 m]", "", "span1.flexure.Mu", 11)]
    [InlineData("[6 m, 6 m, 6 m]", "", "span2.flexure.Mu", 16)]
    [InlineData("[6 m, 6 m]", "supports: [fixed, pin, { on: girder }],", "span1.flexure.Mu", 14)]
    [InlineData("[6 m, 6 m]", "supports: [fixed, pin, { on: girder }],", "support1.flexure.Mu", 16)]
    [InlineData("[6 m, 6 m]", "supports: [fixed, pin, { on: girder }],", "support3.flexure.Mu", 24)]
    [InlineData("[6 m, 6 m]", "", "span1.coefficients.V_right", 12 / 1.15)]
    public void Approximate_coefficients(string spans, string supports, string step, double divisor) =>
        Near(
            20 * 36 / divisor,
            Beam(
                    $"section: 300x600, self_weight: false, analysis: coefficients, spans: {spans}, {supports} loads: [{{ case: D, uniform: 10 kN/m }}, {{ case: L, uniform: 5 kN/m }}]"
                )
                .Value(step)
        );

    [Theory]
    [InlineData("spans: [6 m]", "two or more spans")]
    [InlineData("spans: [6 m, 7.5 m]", "1.2 times")]
    [InlineData("spans: [6 m, 6 m], loads: [{ case: L, uniform: 14 kN/m }]", "three times")]
    [InlineData("spans: [6 m, 6 m], loads: [{ case: L, point: 14 kN, at: 2 m }]", "uniform")]
    [InlineData("spans: [6 m, 6 m], loads: [{ case: D, uniform: 40 kN/m, span: 1 }]", "uniform")]
    [InlineData("spans: [6 m, 6 m], redistribution: 0.1", "redistributed")]
    public void Coefficients_are_refused_outside_their_conditions(string keys, string words) =>
        Assert.Contains(
            words,
            Assert.Single(Errors(Yaml($"section: 300x600, analysis: coefficients, {keys}"))),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("[pin, free]", "turn about")]
    [InlineData("[free, free]", "no support")]
    public void An_unstable_beam_is_an_error_that_says_why(string supports, string words) =>
        Assert.Contains(
            words,
            Assert.Single(Errors(Yaml($"section: 300x600, spans: [4 m], supports: {supports}"))),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(Sni2019, "2D19", Status.Pass)]
    [InlineData(Sni2019, "[4D25, 2D25]", Status.Fail)]
    [InlineData(Sni2002, "2D19", Status.Pass)]
    [InlineData(Sni2002, "[4D25, 2D25]", Status.Fail)]
    public void Redistribution_needs_a_ductile_support(string code, string top, Status expected) =>
        Assert.Equal(
            expected,
            Beam(
                    $"section: 300x600, spans: [6 m, 6 m], redistribution: 15%, bars: {{ top: {top}, bottom: 2D16 }}",
                    code
                )
                .Check("support2.flexure.redistribution")
                .Status
        );
}
