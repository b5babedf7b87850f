using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Numerics;
using static RcReport.Tests.Members.Slabs.SampleSlabs;

namespace RcReport.Tests.Members.Slabs;

/// <summary>A panel's numbers, against publications and hand calculations.</summary>
public class SlabTests
{
    private const double Inch = 25.4;
    private const double Psi = 0.00689476;

    /// <summary>M. Noer Ilham's slab spreadsheet (2010).</summary>
    [Theory]
    [InlineData("[3 m, 4.5 m]", "x", "y")]
    [InlineData("[4.5 m, 3 m]", "y", "x")]
    public void The_PBI_table_gives_a_published_panel_either_way_round(string size, string shortWay, string longWay)
    {
        var slab = SlabWith($"size: {size}, thickness: 120, edges: fixed, method: pbi, {Office}");
        Near(3.375, slab.Value($"{shortWay}.moment.M_pos"));
        Near(1.594, slab.Value($"{longWay}.moment.M_pos"));
        Near(7.125, slab.Value($"{shortWay}.moment.M_neg"));
        Near(5.343, slab.Value($"{longWay}.moment.M_neg"));
    }

    /// <summary>A final project at UNS, with qu = 893.2 kg/m², in kgm/m.</summary>
    [Theory]
    [InlineData("size: [3 m, 3.6 m], edges: fixed", 225.09, 160.78, 514.49, 450.18)]
    [InlineData("size: [2 m, 3 m], edges: [pin, fixed, fixed, fixed]", 153.64, 92.9, 335.85, 271.54)]
    public void The_PBI_table_gives_published_panels_with_other_edges(
        string panel,
        double mlx,
        double mly,
        double mtx,
        double mty
    )
    {
        var slab = SlabWith(
            $"{panel}, thickness: 120, method: pbi, self_weight: false, loads: [{{ case: D, area: 411 kg/m2 }}, {{ case: L, area: 250 kg/m2 }}]"
        );
        const double InKg = 1000 / 9.80665;
        Near(mlx, InKg * slab.Value("x.moment.M_pos"));
        Near(mly, InKg * slab.Value("y.moment.M_pos"));
        Near(mtx, InKg * slab.Value("x.moment.M_neg"));
        Near(mty, InKg * slab.Value("y.moment.M_neg"));
    }

    [Fact]
    public void The_elastic_table_is_interpolated_and_warned_of()
    {
        var slab = SlabWith($"size: [4 m, 4.6 m], thickness: 120, edges: fixed, method: pbi-elastic, {Office}");
        Near(0.044 * 10.416 * 16, slab.Value("x.moment.M_pos"));
        Near(0.044 * 10.416 * 16, slab.Value("x.moment.M_neg"));
        Assert.Contains("warnings.slab_elastic", slab.Warned());
    }

    /// <summary>StructurePoint's one-way slab to ACI 318-14: 4.65 kip·ft/ft needs 0.176 in²/ft, and the least steel is 0.151.</summary>
    [Fact]
    public void A_published_one_way_slab_needs_its_steel_and_thickness()
    {
        // The span and the load of a simple strip with that moment, 20.68 kNm/m, and d = 6 in.
        var slab = SlabWith(
            """
            size: [4 m, 9 m], thickness: 177.8, cover: 20.4, edges: [pin, pin, free, free], bars: D10, concrete: 27.58, steel: 413.7,
            self_weight: false, combinations: [1.0D], loads: [{ case: D, area: 10.342 kN/m2 }]
            """
        );
        const double PerFoot = Inch * 1000 / 12;
        Near(0.176 * PerFoot, slab.Value("x.span.As_req"), 0.01);

        var code = Editions.Find(Sni2019)!;
        Near(0.151 * PerFoot, code.Slabs.ShrinkageRatio(420).Value * 1000 * 7 * Inch, 0.005);
        Near(6.43, 180 / code.Slabs.OneWayThicknessDivisor(SpanEnds.BothEndsContinuous), 0.002);
        Near(7.17, 172 / code.Slabs.OneWayThicknessDivisor(SpanEnds.OneEndContinuous), 0.002);
    }

    /// <summary>McCormac, Example 16.2: 24 by 20 ft on beams 12 in wide.</summary>
    [Fact]
    public void A_published_two_way_slab_has_its_least_thickness()
    {
        var rules = Editions.Find(Sni2019)!.Slabs;
        var least = rules.ThicknessOnStiffBeams(
            Engine.Working.Functions.Mm(23 * 12 * Inch),
            23.0 / 19,
            Engine.Working.Functions.MPa(60_000 * Psi),
            hasWeakEdge: false
        );
        Near(6.47 * Inch, least.Value, 0.005);
    }

    [Fact]
    public void The_beams_stiffness_sets_the_thickness()
    {
        // By hand: a T of 250×300 with 180 mm each side has Ib = 8.364e8, and the slab's Is is 7.2e8.
        var slab = SlabWith($"size: [5 m, 5 m], thickness: 120, edges: fixed, beams: 250x300, {Office}");
        Near(1.1617, slab.Value("thickness.alpha_fm"), 0.002);
        Near(4750 * (0.8 + (400 / 1400.0)) / (36 + (5 * 0.9617)), slab.Value("thickness.h_min"), 0.002);
        Assert.Equal(["thickness.thickness"], slab.Failures());
    }

    [Fact]
    public void Without_beams_their_stiffness_is_listed_as_assumed()
    {
        var slab = SlabWith($"{Panel}, edges: fixed");
        Near(4500 * (0.8 + (400 / 1400.0)) / (36 + 13.5), slab.Value("thickness.h_min"));
        Assert.Contains("skip.slab_beams", slab.Skipped());
        Near(
            4500 * (0.8 + (400 / 1500.0)) / (36 + 13.5),
            SlabWith($"{Panel}, edges: fixed", Sni2002).Value("thickness.h_min")
        );
    }

    [Theory]
    [InlineData("pin, pin", 1.0 / 8, 0, 0.5)]
    [InlineData("fixed, pin", 9.0 / 128, 1.0 / 8, 0.625)]
    [InlineData("fixed, fixed", 1.0 / 24, 1.0 / 12, 0.5)]
    [InlineData("free, fixed", 0, 0.5, 1)]
    public void A_strip_has_the_moments_of_a_beam(string ends, double span, double support, double shear)
    {
        var slab = SlabWith($"{Panel}, edges: [free, free, {ends}]");
        double MomentOf(string name) => slab.Steps.SingleOrDefault(step => step.Id == $"y.moment.{name}")?.Value ?? 0;
        Near(span * 10.416 * 4.5 * 4.5, MomentOf("M_pos"));
        Near(support * 10.416 * 4.5 * 4.5, MomentOf("M_neg"));
        Near(shear * 10.416 * 4.5, slab.Value("y.shear.Vu"));
    }

    [Fact]
    public void Heavy_live_load_takes_the_chequerboard_pattern()
    {
        // qu = 1.2 × 2.88 + 1.6 × 5 = 11.456, of which 4 acts on pinned edges. The PBI has 21 and 44.
        var slab = SlabWith(
            "size: [4 m, 4 m], thickness: 120, edges: fixed, method: pbi, loads: [{ case: L, area: 5 kN/m2 }]"
        );
        Near(16 * ((0.021 * 7.456) + (0.044 * 4)), slab.Value("x.moment.M_pos"));
        Near(16 * 0.052 * 11.456, slab.Value("x.moment.M_neg"));
    }

    [Fact]
    public void With_no_dead_load_half_of_all_the_load_is_unbalanced() =>
        Near(
            4,
            SlabWith(
                    "size: [4 m, 4 m], thickness: 120, edges: fixed, self_weight: false, loads: [{ case: L, area: 5 kN/m2 }]"
                )
                .Value("load.qa")
        );

    [Fact]
    public void Each_layer_has_its_own_depth_and_strength()
    {
        var slab = SlabWith($"{Panel}, edges: fixed, bars: {{ x: {{ span: D10-200, support: D13-150 }}, y: D10-200 }}");
        Assert.Equal(
            [95, 93.5, 85, 82],
            ((string[])["x.span", "x.support", "y.span", "y.support"]).Select(layer => slab.Value($"{layer}.d"))
        );

        // As = 392.7 and a = 7.392.
        Near(0.9 * 392.7 * 400 * (95 - 3.696) / 1e6, slab.Value("x.span.phiMn"));
        Near(0.75 * 0.17 * 5 * 93.5, slab.Value("x.shear.phiVc"));
        Near(240, slab.Value("x.span.As_min"));
    }

    [Fact]
    public void A_parapet_bends_and_deflects_a_cantilever()
    {
        var slab = SlabWith(
            "size: [1.2 m, 4 m], thickness: 150, edges: [fixed, free, free, free], loads: [{ case: D, wall: 2 kN/m2, height: 1 m }]"
        );
        Near(1.4 * ((3.6 * 0.72) + 2.4), slab.Value("x.moment.M_neg"));
        const double Rigidity = 23_500 * 281_250.0;
        Near(
            (3.6e-3 * Math.Pow(1200, 4) / 8 / Rigidity) + (2 * Math.Pow(1200, 3) / 3 / Rigidity),
            slab.Value("stiffness.Delta_D")
        );
        Assert.All(((SlabResult)slab.Result).Runs, run => Assert.True(run.IsTop));
    }

    [Fact]
    public void A_cracked_strip_deflects_by_its_effective_inertia()
    {
        // Ma = 15.36 and Mcr = 7.44 kNm; n·As = 6684, x = 29.58, Icr = 3.723e7, so Ie = 4.937e7.
        var slab = SlabWith(
            $"size: [4 m, 9 m], thickness: 120, edges: [pin, pin, free, free], bars: D10-100, {Office}"
        );
        Near(5 * 7.68 * Math.Pow(4000, 4) / (384 * 23_500 * 4.937e7), slab.Value("stiffness.Delta_DL"), 0.003);
        Assert.Contains("deflection.long_term", slab.Failures());
    }

    [Fact]
    public void The_list_of_bars_is_what_a_fixer_would_count()
    {
        var slab = SlabWith($"{Panel}, edges: pin, beams: 250x450, bars: D10-200");
        var runs = ((SlabResult)slab.Result).Runs;
        var bottom = runs.Single(run => run is { IsTop: false, Along: Axis.X });
        Assert.Equal((22, 2750 + 300), (bottom.Count, bottom.Length));
        Assert.All(runs.Where(run => run.Role == RunRole.Support), run =>
            Assert.True(run.Extent.Width >= 200 + (4500 / 5))
        );
        Near(runs.Sum(run => run.Count * run.Length * 0.6165e-3), slab.Value("quantities.steel"));
    }

    [Theory]
    [InlineData("edges: [fixed, pin, pin, fixed], beams: 300x500")]
    [InlineData("edges: [fixed, fixed, pin, free]")]
    [InlineData("edges: [fixed, fixed, free, free], design: { bars: [P8, P10] }")]
    [InlineData("edges: pin, bars: M8, steel: 490")]
    public void Designed_bars_pasted_back_give_the_same_result(string keys)
    {
        var designed = SlabProject($"{Panel}, {keys}");
        var bars = JsonOf(designed).GetProperty("members")[0].GetProperty("bars").GetRawText();
        var pasted = SlabWith($"{Panel}, {keys.Replace("bars: M8, ", "", StringComparison.Ordinal)}, bars: {bars}");
        Assert.Equal(Status.Pass, pasted.Status);
        Assert.Equal(
            designed.Members[0].Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
    }
}
