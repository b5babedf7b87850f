using RcReport.Engine.Members.Beams;

namespace RcReport.Tests.Members.Floors;

public class FloorTests
{
    private const string Ribs = "rib: { width: 125, depth: 400, spacing: 750 }, topping: 60";
    private const string Joists = $"type: one-way, size: [5 m, 6 m], {Ribs}";

    private static Member Floor(string keys) => MemberIn("floors", keys);

    [Theory]
    [InlineData("type: waffle, edges: fixed")]
    [InlineData("type: waffle, edges: [pin, fixed, pin, pin]")]
    [InlineData("type: one-way, edges: pin")]
    public void Reactions_equal_the_load_on_the_slab(string kind) =>
        Near(
            (3 * 7 * 5.2) + 20 + (4 * 5),
            Floor(
                    $"{kind}, size: [7 m, 5.2 m], {Ribs}, loads: [{{ case: L, area: 3 kN/m2 }}, {{ case: L, point: 20 kN, at: [0.2 m, 1 m] }}, {{ case: L, uniform: 4 kN/m, from: [1 m, 1 m], to: [5 m, 4 m] }}]"
                )
                .Value("reaction.L"),
            1e-9
        );

    /// <summary>D = 24 × (0.06 × 0.75 + 0.125 × 0.34) = 2.1 and L = 3 kN/m, so wu = 7.32 kN/m.</summary>
    [Theory]
    [InlineData("pin", 0, 7.32 * 25 / 8)]
    [InlineData("fixed", 7.32 * 25 / 12, 7.32 * 25 / 24)]
    [InlineData("[fixed, pin, pin, pin]", 7.32 * 25 / 8, 9 * 7.32 * 25 / 128)]
    public void A_one_way_rib_is_a_beam(string edges, double hogging, double sagging)
    {
        var floor = Floor($"{Joists}, edges: {edges}, loads: [{{ case: L, area: 4 kN/m2 }}]");
        Assert.All(["analysis", "hand_x"], topic =>
        {
            Near(hogging, floor.Value($"{topic}.M_neg"), 1e-6);
            Near(sagging, floor.Value($"{topic}.M_pos"), 1e-6);
        });
    }

    [Fact]
    public void A_one_way_rib_deflects_as_the_same_beam_does()
    {
        const string Bars = "cover: 20, bars: { bottom: 2D16 }, stirrups: none";
        var rib = Floor($"{Joists}, edges: pin, {Bars}, loads: [{{ case: L, area: 6 kN/m2 }}]");
        var beam = Beam(
            $"section: {{ type: tee, bw: 125, h: 400, hf: 60, bf: 750 }}, spans: [5 m], {Bars}, loads: [{{ case: L, uniform: 4.5 kN/m }}]"
        );
        Assert.All(["D", "DL", "long_term"], name =>
            Near(beam.Value($"span1.deflection.{name}"), rib.Value($"X.span1.deflection.{name}"), 1e-6)
        );
    }

    [Fact]
    public void Turning_the_plan_turns_the_results()
    {
        var one = Floor(
            $"type: waffle, size: [7 m, 5 m], edges: [fixed, pin, pin, fixed], {Ribs}, loads: [{{ case: L, area: 4 kN/m2 }}, {{ case: D, point: 30 kN, at: [2 m, 1.1 m] }}]"
        );
        var turned = Floor(
            $"type: waffle, size: [5 m, 7 m], edges: [fixed, pin, fixed, pin], {Ribs}, loads: [{{ case: L, area: 4 kN/m2 }}, {{ case: D, point: 30 kN, at: [3.9 m, 2 m] }}]"
        );
        Assert.All(["analysis.M_neg", "analysis.M_pos", "analysis.V", "analysis.T", "analysis.deflection_D"], id =>
            Near(one.Value(id), turned.Value(id), 1e-6, id)
        );
        Near(one.Value("X.support1.flexure.Mu"), turned.Value("Y.support1.flexure.Mu"), 1e-6);
        Near(one.Value("Y.support2.flexure.Mu"), turned.Value("X.support1.flexure.Mu"), 1e-6);
    }

    /// <summary>The thesis behind the reference: Vc = 1.1 × √30/6 × 100 × 300 N, and 1.4/300 × 100 × 300 mm² of steel.</summary>
    [Fact]
    public void The_reference_waffle_has_minimum_steel_and_no_stirrups()
    {
        var yaml = File.ReadAllText(Repository.PathOf("tests/RcReport.Tests/Reference/floors.yaml"));
        var designed = Project.Parse(yaml).Calculate().Members[0];
        Assert.Equal(Status.Pass, designed.Status);
        Assert.All(designed.Result.Designs.Single().Cages.Values, cage => Assert.Null(cage.Stirrups));
        var placed = Project
            .Parse(yaml + "    bars: { top: { bars: 2D10, depth: 50 }, bottom: { bars: 2D10, depth: 300 } }\n")
            .Calculate()
            .Members[0];
        Near(30.12, placed.Value("XY.span1.shear.Vc"));
        Near(140, placed.Value("XY.span1.flexure.As_min"));
    }

    [Theory]
    [InlineData("width: 100, depth: 350, spacing: 850", 1.1)]
    [InlineData("width: 95, depth: 300, spacing: 750", 1)]
    [InlineData("width: 100, depth: 360, spacing: 750", 1)]
    [InlineData("width: 100, depth: 350, spacing: 860", 1)]
    public void Only_joists_gain_a_tenth_in_shear(string rib, double factor)
    {
        var floor = Floor(
            $"type: one-way, size: [4 m, 6 m], edges: pin, rib: {{ {rib} }}, topping: 70, stirrups: none, bars: {{ bottom: {{ area: 300 mm2, depth: 250 }} }}"
        );
        Near(factor * 0.17 * 5 * floor.Value("floor.bw") * 250 / 1000, floor.Value("X.span1.shear.Vc"));
        Assert.Equal(factor == 1, floor.Warned().Contains("warnings.not_joists"));
    }

    [Fact]
    public void Ends_are_widened_before_stirrups_are_added()
    {
        var floor = Floor($"{Joists}, edges: fixed, loads: [{{ case: L, area: 12 kN/m2 }}]");
        var rib = floor.Result.Designs.Single();
        Assert.Equal(Status.Pass, floor.Status);
        Assert.All(rib.Cages.Values, cage => Assert.Null(cage.Stirrups));
        Assert.True(floor.Value("X.span1.shear.Vu") > 0.75 * 1.1 * 0.17 * 5 * 125 * 380 / 1000);
        Assert.Contains("warnings.widened_ends", floor.Warned());
    }

    [Theory]
    [InlineData("", false)]
    [InlineData(", fillers: 1 kN/m2", false)]
    [InlineData(", fillers: { weight: 1 kN/m2, structural: true }", true)]
    public void Only_structural_fillers_allow_a_topping_under_50(string fillers, bool holds) =>
        Assert.Equal(
            holds,
            Floor(
                    $"type: one-way, size: [4 m, 6 m], edges: pin, rib: {{ width: 120, depth: 300, spacing: 500 }}, topping: 45{fillers}"
                )
                .Check("topping.thickness")
                .Status == Status.Pass
        );

    [Fact]
    public void A_rib_that_is_wholly_given_is_not_widened()
    {
        const string Given =
            $"{Joists}, edges: fixed, loads: [{{ case: L, area: 12 kN/m2 }}], bars: {{ top: 2D16, bottom: 2D13 }}";
        Assert.Contains("X.span1.shear.strength", Floor($"{Given}, stirrups: none").Failures());
        Assert.Empty(Floor($"{Given}, stirrups: {{ X: {{ support: none, span: none, end_width: 200 }} }}").Failures());
    }

    [Fact]
    public void Live_load_on_one_rib_does_not_hide_the_creep_of_another()
    {
        static double Ratio(string more) =>
            Floor(
                    "type: one-way, size: [6 m, 7.5 m], edges: pin, rib: { width: 150, depth: 350, spacing: 750 }, topping: 60, bars: { bottom: 2D22 },"
                        + $" loads: [{{ case: D, uniform: 4 kN/m, from: [0 m, 1.5 m], to: [6 m, 1.5 m] }}{more}]"
                )
                .Check("X.span1.deflection.long_term")
                .Ratio;
        Near(Ratio(""), Ratio(", { case: L, uniform: 4.1 kN/m, from: [0 m, 4.5 m], to: [6 m, 4.5 m] }"));
    }

    [Theory]
    [InlineData("loads: [{ case: L, point: 60 kN, at: [2 m, 3.4 m] }]", "topping.punching")]
    [InlineData("exposure: weather, cover: 40", "topping.mesh_cover")]
    public void A_thin_topping_fails(string keys, string check) =>
        Assert.Contains(check, Floor($"{Joists}, edges: pin, {keys}").Failures());

    [Fact]
    public void Too_few_bars_fail_the_floor() =>
        Assert.Contains(
            "X.span1.flexure.strength",
            Floor($"{Joists}, edges: pin, bars: {{ bottom: 1D10 }}, loads: [{{ case: L, area: 4 kN/m2 }}]").Failures()
        );

    [Theory]
    [InlineData($"type: one-way, size: [5 m, 5 m], edges: pin, {Ribs}", "needs 'direction'")]
    [InlineData($"type: waffle, direction: x, size: [5 m, 5 m], edges: pin, {Ribs}", "'direction' does not apply")]
    [InlineData($"type: waffle, size: [90 m, 90 m], edges: pin, {Ribs}", "at most 100 cells")]
    [InlineData($"type: waffle, size: [0.7 m, 5 m], edges: pin, {Ribs}", "no rib")]
    [InlineData($"{Joists}, edges: [pin, pin]", "or four")]
    [InlineData($"{Joists}, edges: pin, loads: [{{ case: L, point: 5 kN, at: [6 m, 1 m] }}]", "outside the floor")]
    [InlineData($"{Joists}, edges: pin, bars: {{ Y: {{ bottom: 2D13 }} }}", "no type 'Y'")]
    public void Bad_floors_are_refused(string keys, string reason) =>
        Assert.Contains(reason, Assert.Single(Errors(Yaml(keys, list: "floors"))));
}
