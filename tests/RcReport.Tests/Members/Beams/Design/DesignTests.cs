using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Tests.Working;

namespace RcReport.Tests.Members.Beams.Design;

public class DesignTests
{
    public static TheoryData<int> Seeds => RandomBeams.Seeds(120);

    public static TheoryData<int> FewSeeds => RandomBeams.Seeds(12);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_design_passes_its_own_check_when_pasted_back(int seed)
    {
        var random = new RandomBeams(seed);
        var code = random.Code();
        var system =
            code == Sni1991 ? "" : random.Pick("", "", "seismic: SRPMB,", "seismic: SRPMM,", "seismic: SRPMK,");
        var section = random.Chance(0.1) ? "1000x600" : random.Section(random.Pick(350, 400), random.Pick(600, 700));
        var torque = code != Sni1991 && random.Chance(0.3) ? $", Tu: {random.Between(5, 25)} kNm" : "";
        string Station(int sign) =>
            $"{{ Mu: {sign * random.Between(40, 330)} kNm, Vu: {random.Between(40, 220)} kN{torque} }}";
        var demand = random.Chance(0.5)
            ? $"{random.Line().Keys}, deflection: {{ fragile: false }}"
            : $"forces: {{ clear_span: 7 m, left: {Station(-1)}, span: {Station(1)}, right: {Station(-1)} }}";
        var keys = $"section: {section}, {random.Materials()}, {system} {demand}";

        var calculation = Project.Parse(Yaml(keys, code)).Calculate();
        var (designed, json) = (calculation.Members[0], JsonOf(calculation).GetProperty("members")[0]);
        var pasted = Beam($"{keys}, bars: {json.GetProperty("bars")}, stirrups: {json.GetProperty("stirrups")}", code);
        Assert.Empty(designed.Failures());
        Assert.Equal(
            designed.Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
        StepTests.AssertFollowable(json);
    }

    [Fact]
    public void The_median_design_is_no_more_than_eight_per_cent_stronger_than_the_demand()
    {
        var random = new RandomBeams(1);
        var surplus = Enumerable
            .Range(0, 201)
            .Select(_ =>
            {
                var (b, h) = (random.Pick(200, 250, 300, 350, 400), random.Pick(400, 450, 500, 600, 700, 800));
                var beam = Beam(
                    $"section: {b}x{h}, {random.Materials()}, forces: {{ Mu: {random.Between(1.2, 4.5) * b * (h - 60) * (h - 60) / 1e6:F1} kNm }}",
                    random.Code()
                );
                return beam.Value("flexure.phiMn") / beam.Value("flexure.Mu");
            })
            .Order()
            .ToList();
        Assert.InRange(surplus[0], 1, 1.08);
        Assert.InRange(surplus[100], 1, 1.08);
    }

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void A_section_that_can_be_designed_for_one_moment_can_be_for_every_smaller_one(int seed)
    {
        var random = new RandomBeams(seed);
        var (code, b, h, materials) = (
            random.Code(),
            random.Pick(150, 200, 250, 300),
            random.Pick(250, 300, 400, 500),
            random.Materials()
        );
        var verdicts = Enumerable
            .Range(1, 45)
            .Select(step =>
                Beam(
                    $"section: {b}x{h}, {materials}, forces: {{ Mu: {step * 0.2 * b * h * h / 1e6:F1} kNm }}",
                    code
                ).Status
            )
            .ToList();
        Assert.Equal(Status.Pass, verdicts[0]);
        Assert.Equal(verdicts.Order(), verdicts);
    }

    [Fact]
    public void A_design_that_cannot_succeed_ends_and_names_a_section_that_works()
    {
        const string Keys = "concrete: 35, steel: 500, forces: { Mu: 40 kNm }";
        var beam = Beam($"section: 150x250, {Keys}");
        Assert.Equal(Status.Fail, beam.Status);
        var larger = Assert.IsType<WebShape>(Assert.Single(beam.Result.Book.Warnings).Arguments[1]);
        Assert.Equal(Status.Pass, Beam($"section: {larger.Width.Value}x{larger.Height.Value}, {Keys}").Status);
    }

    [Fact]
    public void Compression_steel_is_added_where_tension_steel_alone_is_too_brittle()
    {
        var beam = Beam("section: 300x500, forces: { Mu: 380 kNm, Vu: 100 kN }");
        Assert.Equal(Status.Pass, beam.Status);
        Assert.Equal(Status.Pass, beam.Check("flexure.ties").Status);
    }

    [Theory]
    [InlineData("bars: { bottom: D22 }", 22)]
    [InlineData("design: { bars: [D25] }", 25)]
    public void The_user_may_fix_the_size(string keys, double diameter) =>
        Assert.All(
            Beam($"section: 300x600, {keys}, forces: {{ Mu: 200 kNm }}")
                .Result.Designs[0]
                .Cages.Values.SelectMany(cage => cage.MainBars),
            set => Assert.Equal(diameter, set.Size.Diameter)
        );

    // 200 kNm needs about 1100 mm², which three or four bars give in one layer, and fourteen D10 in two.
    [Fact]
    public void Given_forces_get_few_bars_in_one_layer() =>
        Assert.InRange(
            Assert
                .Single(
                    Beam("section: 300x600, forces: { Mu: 200 kNm }").Result.Designs[0].Cages.Values.Single().Bottom
                )
                .Count,
            2,
            6
        );

    [Fact]
    public void The_lecture_s_beam_is_sized_as_in_the_lecture()
    {
        var beam = Beam(
            "section: { b: 400 }, spans: [10 m], loads: [{ case: D, uniform: 14.5 kN/m }, { case: L, uniform: 25.5 kN/m }], deflection: { fragile: false }",
            Sni2002
        );
        Assert.Equal((400, 900, Status.Pass), (beam.Value("section.b"), beam.Value("section.h"), beam.Status));
        Near(857.1, beam.Value("span1.flexure.Mu"));
    }

    [Theory]
    [InlineData("spans: [7 m], loads: [{ case: D, uniform: 25 kN/m }]")]
    [InlineData(
        "spans: [6 m, 6 m], sizing: { rho_balanced: 0.5, b_over_d: 0.6 }, loads: [{ case: L, uniform: 30 kN/m }]"
    )]
    [InlineData("forces: { Mu: 60 kNm, Vu: 400 kN }")]
    public void Sizing_enlarges_the_section_until_every_check_passes(string keys) =>
        Assert.Equal(Status.Pass, Beam(keys).Status);
}
