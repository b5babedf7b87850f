namespace RcReport.Tests.Concrete;

public class ShapeTests
{
    private static readonly string[] Results =
    [
        "section.A",
        "section.Ig",
        "flexure.d",
        "flexure.c",
        "flexure.Mn",
        "flexure.As_min",
        "flexure.As_req",
        "shear.phiVn",
    ];

    public static TheoryData<int> Seeds => RandomBeams.Seeds(25);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Shapes_that_are_the_same_give_the_same_results(int seed)
    {
        var random = new RandomBeams(seed);
        var (code, b, h, bf, hf) = (
            random.Code(),
            random.Pick(250, 300, 400),
            random.Pick(500, 600, 800),
            random.Pick(500, 900),
            random.Pick(60, 120)
        );
        var (main, other, materials) = (
            random.Pick("3D19", "[3D25, 3D25]"),
            random.Pick("[]", "2D16"),
            random.Materials()
        );
        Member With(string section, bool isHogging = false) =>
            Beam(
                $"section: {section}, {materials}, stirrups: 2D10-150, forces: {{ Mu: {(isHogging ? -90 : 90)} kNm, Vu: 90 kN }}, bars: {{ top: {(isHogging ? main : other)}, bottom: {(isHogging ? other : main)} }}",
                code
            );
        void Same(Member a, Member b) => Assert.All(Results, id => Near(a.Value(id), b.Value(id), 1e-9, id));

        var (tee, left, right) = ($"bw: {b}, h: {h}, bf: {bf}, hf: {hf}", (bf - b) / 2, (bf + b) / 2);
        Same(With($"{b}x{h}"), With($"{{ type: tee, bw: {b}, h: {h}, bf: {b}, hf: {hf} }}"));
        Same(
            With($"{b}x{h}"),
            With($"{{ type: polygon, points: [[10, 0], [10, {h}], [{b + 10}, {h}], [{b + 10}, 0]] }}")
        );
        Same(With($"{{ type: tee, {tee} }}"), With($"{{ type: inverted-tee, {tee} }}", isHogging: true));
        Same(
            With($"{{ type: tee, {tee} }}"),
            With(
                $"{{ type: polygon, points: [[{left}, 0], [{right}, 0], [{right}, {h - hf}], [{bf}, {h - hf}], [{bf}, {h}], [0, {h}], [0, {h - hf}], [{left}, {h - hf}]] }}"
            )
        );
        Same(
            With($"{{ type: trapezoid, b_top: {b + 100}, b_bottom: {b}, h: {h} }}"),
            With($"{{ type: polygon, points: [[50, 0], [{b + 50}, 0], [{b + 100}, {h}], [0, {h}]] }}")
        );
    }

    [Fact]
    public void About_a_level_axis_a_lopsided_polygon_is_the_symmetric_shape_of_the_same_widths()
    {
        const string Steel = "forces: { Mu: 100 kNm }, bars: { bottom: { area: 2500 mm2, depth: 540 } }";
        var named = Beam($"section: {{ type: trapezoid, b_top: 450, b_bottom: 250, h: 600 }}, {Steel}");
        var drawn = Beam($"section: {{ type: polygon, points: [[0, 0], [250, 0], [450, 600], [0, 600]] }}, {Steel}");
        Assert.All(Results[..^2], id => Near(named.Value(id), drawn.Value(id), 1e-9, id));
        Assert.True(drawn.Value("flexure.phiMn") < named.Value("flexure.phiMn"));
    }

    // The overhangs carry 0.85·25·300·80 = 510 kN and the web 690 kN, so a = 108.24 mm.
    [Fact]
    public void A_block_that_reaches_the_web()
    {
        var beam = Beam(
            "section: { type: tee, bw: 300, h: 600, bf: 600, hf: 80 }, forces: { Mu: 100 kNm }, bars: { bottom: { area: 3000 mm2, depth: 540 } }"
        );
        Near(108.24, beam.Value("flexure.a"));
        Near((510 * 0.5) + (690 * (0.540 - 0.05412)), beam.Value("flexure.Mn"));
    }

    // 850 kN needs 40000 mm²: 24000 above the void, and 200 × 80 beside it.
    [Fact]
    public void A_block_that_cuts_a_void()
    {
        var beam = Beam(
            "section: { b: 400, h: 600, voids: [{ b: 200, h: 300, top: 60 }] }, forces: { Mu: 100 kNm, Vu: 10 kN }, bars: { bottom: { area: 2125 mm2, depth: 540 } }"
        );
        Near(140, beam.Value("flexure.a"));
        Near(850 * (540 - (((24000 * 30) + (16000 * 100)) / 40000.0)) / 1000, beam.Value("flexure.Mn"));
        Near(0.17 * 5 * 200 * 540 / 1000, beam.Value("shear.Vc"));
    }

    [Fact]
    public void A_round_void()
    {
        var beam = Beam("section: { b: 400, h: 600, voids: [{ diameter: 200 }] }, forces: { Mu: 100 kNm }");
        Near(240000 - 31416, beam.Value("section.A"));
        Near(7.2e9 - 7.854e7, beam.Value("section.Ig"));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void More_steel_or_more_depth_gives_more_nominal_strength(int seed)
    {
        double Strength(int h, double area) =>
            new RandomBeams(seed) is var random
                ? Beam(
                        $"section: {random.Section(300, h)}, {random.Materials()}, forces: {{ Mu: 10 kNm }}, bars: {{ bottom: {{ area: {area} mm2, depth: {h - 60} }} }}",
                        random.Code()
                    )
                    .Value("flexure.Mn")
                : 0;
        var area = 400.0 * seed;
        Assert.True(Strength(600, area + 200) > Strength(600, area));
        Assert.True(Strength(650, area) > Strength(600, area));
    }

    [Theory]
    [InlineData("{ type: polygon, points: [[0, 0], [300, 600], [300, 0], [0, 600]] }", "", "crosses")]
    [InlineData("{ b: 300, h: 600, voids: [{ b: 100, h: 100, left: 250 }] }", "", "not wholly inside")]
    [InlineData("{ b: 400, h: 600, voids: [{ diameter: 100 }, { b: 60, h: 60 }] }", "", "overlaps")]
    [InlineData("300x600", ", bars: { bottom: { bars: 3D19, depth: 595 } }", "outside the concrete")]
    [InlineData(
        "{ b: 400, h: 600, voids: [{ b: 200, h: 300 }] }",
        ", bars: { bottom: { bars: 3D19, depth: 400 } }",
        "in a void"
    )]
    public void Impossible_geometry_is_an_error(string section, string bars, string words) =>
        Assert.Contains(
            words,
            Assert.Single(Errors(Yaml($"section: {section}, forces: {{ Mu: 50 kNm }}{bars}"))),
            StringComparison.Ordinal
        );
}
