using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Frames;

/// <summary>The slabs of a frame. With 120 mm of slab, the floor's qu is 10.416 kN/m².</summary>
public class FrameSlabTests
{
    private const string Floor = "{ case: D, area: 1.8 kN/m2 }, { case: L, area: 3 kN/m2 }";
    private const string Unequal = "grid: { x: [4 m, 2 m], y: [4 m] }, slab: 120";

    [Fact]
    public void The_larger_support_moment_holds_on_both_sides_of_a_beam()
    {
        var slabs = SlabsOf(Unequal);
        var large = PanelOf(slabs, "A1-B2");
        var small = PanelOf(slabs, "A2-B3");

        // The PBI has 84 for a square with one fixed edge, and 37 and 44 in its span when fixed and when pinned.
        Near(0.084 * 10.416 * 16, Value(large, "x.support.Mu"), 0.005);
        Near(Value(large, "x.support.Mu"), Value(small, "x.support.Mu"));
        Assert.InRange(Value(large, "x.moment.M_pos") / (10.416 * 16), 0.0395, 0.044);
        Assert.True(small.Checked!.Reaches[Axis.X].RunsThrough);
    }

    [Fact]
    public void A_cantilever_hands_its_moment_and_its_bars_to_the_panel_behind()
    {
        var slabs = SlabsOf(
            "grid: { x: [3 m], y: [3 m] }, slab: 120, cantilevers: [{ line: A, length: 1.2 m, beams: false }]",
            ", { case: D, uniform: 2 kN/m, cantilever: A }"
        );
        const double Root = (10.416 * 0.72) + (1.2 * 2 * 1.2);
        Near(Root, Value(PanelOf(slabs, "A/1-2"), "y.support.Mu"));
        Near(Root, Value(PanelOf(slabs, "A1-B2"), "y.support.Mu"));

        var overRoot = slabs
            .Bars.Select(bar => bar.Run)
            .Where(run => run is { Role: RunRole.Support, Along: Axis.Y } && run.Extent.Contains(0));
        Assert.NotEmpty(overRoot);
        Assert.All(overRoot, run => Assert.True(run.Extent.Contains(new Interval(-1180, 1200))));
    }

    [Fact]
    public void A_cantilever_behind_a_short_panel_fails_by_the_turning_of_its_root()
    {
        var frame = Project
            .Parse(
                """
                format: 1
                code: SNI 2847:2019
                defaults: { concrete: 30 MPa, steel: 420 MPa }
                frames:
                  - id: R1
                    members: slabs
                    grid: { x: [5 m], y: [2.4 m] }
                    storeys: [3.5 m]
                    base: fixed
                    columns: 350x350
                    beams: 250x450
                    slab: 150
                    cantilevers: [{ line: A, length: 1.6 m, beams: false }]
                    loads: [{ case: D, area: 1 kN/m2 }, { case: L, area: 2 kN/m2 }, { case: D, uniform: 2.5 kN/m, cantilever: A }]
                """
            )
            .Calculate()
            .Members[0];
        var balcony = PanelOf(((FrameResult)frame.Result).Slabs!, "A/1-2");

        // Lévy's series for a pinned plate of 2.4 × 5 m give 0.2923·M·l/D and 0.03348·q·l³/D.
        Near(0.96 * 0.2923, Value(balcony, "root.k_M"), 0.01);
        Near(0.96 * 0.03348, Value(balcony, "root.k_q"), 0.01);

        // With EI = 7240 kNm, bending and turning are 0.992 + 1.020 mm under dead load, and 0.226 + 0.381 mm under live.
        Near((2 * (2.012 + (0.25 * 0.607))) + 0.607, Value(balcony, "deflection.total"), 0.01);
        Assert.Contains("S2.deflection.long_term", frame.Failures());
        Assert.DoesNotContain(balcony.Book.NotChecked, note => note.Key == "skip.slab_root");
    }

    [Fact]
    public void An_ordinary_balcony_is_held_up_by_the_weight_of_the_plate_behind_it()
    {
        var slabs = SlabsOf(
            "grid: { x: [4 m], y: [4 m] }, slab: 120, cantilevers: [{ line: A, length: 1 m, beams: false }]"
        );
        var balcony = PanelOf(slabs, "A/1-2");

        // A pinned square turns by 0.1816·M·l/D and 0.01348·q·l³/D, and 0.1816 × 2.34 is less than 0.01348 × 4.68 × 16.
        Assert.Equal(0, Value(balcony, "root.m_D"));
        Near(0.96 * 0.1816 * 1.5, Value(balcony, "root.m_L"), 0.01);
        Assert.Equal(Status.Pass, balcony.Status);
    }

    [Fact]
    public void A_second_cantilever_beyond_a_strip_turns_the_root_further()
    {
        var slabs = SlabsOf(
            """
            grid: { x: [5 m], y: [2 m] }, slab: { thickness: 120, transfer: one-way, direction: y },
            cantilevers: [{ line: A, length: 1 m, beams: false }, { line: B, length: 1.2 m, beams: false }]
            """
        );
        Near(4.68 * ((0.5 / 3) + (0.72 / 6) - (4.0 / 24)), Value(PanelOf(slabs, "A/1-2"), "root.m_D"), 0.001);
    }

    [Theory]
    [InlineData(10)]
    [InlineData(13)]
    public void Top_bars_that_cross_lie_one_under_the_other_and_are_checked_there(int size)
    {
        var slabs = SlabsOf(
            $$"""
            grid: { x: [4 m, 3 m], y: [4 m] }, slab: { thickness: 120, bars: D{{size}} },
            cantilevers: [{ line: A, length: 1 m, beams: false }]
            """
        );
        var top = slabs.Bars.Select(bar => bar.Run).Where(run => run.Role == RunRole.Support).ToList();
        Assert.Equal([Axis.X, Axis.Y], top.Select(run => run.Along).Distinct());
        Assert.All(top, run => Near(20 + (run.Along == Axis.X ? 0 : size) + (size / 2.0), run.Depth));
        Near(120 - 20 - (1.5 * size), Value(PanelOf(slabs, "A/1-2"), "y.support.d"));
        Near(120 - 20 - (0.5 * size), Value(PanelOf(slabs, "A1-B2"), "x.support.d"));
    }

    [Fact]
    public void A_type_is_shown_by_the_panel_that_its_moment_comes_from()
    {
        var slabs = SlabsOf("grid: { x: [3.8 m, 4 m], y: [4.5 m] }, slab: 120");
        Assert.True(PanelOf(slabs, "A1-B2").Checked!.IsGovernedByNeighbour);
        Assert.Equal("A2-B3", slabs.Types[0].Governing.Place.Name);
    }

    [Theory]
    [InlineData("slabs", "D", true)]
    [InlineData("slabs", "Lr", false)]
    [InlineData("beams", "D", false)]
    public void A_floor_of_a_building_without_live_load_has_a_warning(string members, string onRoof, bool warns)
    {
        var keys = $$"""
            members: {{members}}, storeys: [3 m, 3 m], base: fixed, columns: 400x400, beams: 250x450, grid: { x: [3 m], y: [3 m] },
            slab: 120, loads: [{ case: L, area: 2 kN/m2, storey: 1 }, { case: {{onRoof}}, area: 1 kN/m2, storey: 2 }]
            """;
        var frame = Project.Parse(Yaml(keys, list: "frames")).Calculate().Members[0].Result;
        Assert.Equal(warns, frame.Book.Warnings.Exists(warning => warning.Key == "warnings.floor_no_live"));
    }

    [Fact]
    public void A_slab_that_the_frame_takes_one_way_is_designed_as_a_strip()
    {
        var panel = PanelOf(
            SlabsOf("grid: { x: [3 m], y: [3 m] }, slab: { thickness: 120, transfer: one-way, direction: y }"),
            "A1-B2"
        );
        Near(10.416 * 9 / 8, Value(panel, "y.span.Mu"));
    }

    [Fact]
    public void An_edge_at_an_opening_is_pinned_and_its_top_bars_are_hooked()
    {
        var slabs = SlabsOf(Unequal + ", openings: [{ bay: A2-B3 }]");
        Assert.Equal(PlateEdge.Pinned, Assert.Single(Assert.Single(slabs.Types).Panels).Result.Slab.Edges.X.Far.Kind);
        Assert.Contains(slabs.Bars, bar => bar.Run is { Along: Axis.X, End: { At: 4075, Hook: 90 } });
    }

    [Fact]
    public void Every_panel_has_the_top_steel_that_it_was_checked_with()
    {
        var slabs = SlabsOf(
            """
            grid: { x: [5 m, 3 m], y: [4.5 m, 2 m] }, slab: 120, secondary: [{ bay: A2-B3, along: x, section: 200x350 }],
            cantilevers: [{ line: A, length: 1 m }]
            """
        );
        foreach (var (place, result) in slabs.Types.SelectMany(type => type.Panels))
        {
            foreach (var needed in result.Runs.Where(run => run.Role == RunRole.Support))
            {
                var start = place.ExtentAlong(needed.Along).From;
                var across = place.ExtentAlong(needed.Along.Crossing()).From + needed.Spread.From + 1;
                var extent = new Interval(
                    start + Math.Max(0, needed.Start.At),
                    start + Math.Min(place.SizeAlong(needed.Along), needed.End.At)
                );
                var there = slabs
                    .Bars.Select(bar => bar.Run)
                    .Where(run => run.Role == RunRole.Support && run.Along == needed.Along);
                var built = Assert.Single(there, run => run.Spread.Contains(across) && run.Extent.Contains(extent));
                Assert.True(built.Bars.AreaPerWidth >= needed.Bars.AreaPerWidth);
            }
        }
    }

    [Fact]
    public void Given_bars_that_are_too_light_fail_the_frame_and_designed_ones_can_be_pasted_back()
    {
        Assert.Contains("S1.x.support.strength", FrameWith(Unequal + ", bars: { S1: P8-200 }").Members[0].Failures());

        var designed = FrameWith(Unequal);
        var bars = JsonOf(designed).GetProperty("members")[0].GetProperty("bars").GetRawText();
        var pasted = FrameWith($"{Unequal}, bars: {bars}").Members[0];
        Assert.Equal(
            designed.Members[0].Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
        Assert.DoesNotContain("skip.slab", pasted.Skipped());
        Near(((FrameResult)pasted.Result).Slabs!.Mass, pasted.Value("quantities.steel_slabs"));
    }

    [Fact]
    public void A_type_that_there_is_not_is_refused() =>
        Assert.Contains("S7", Assert.Single(Errors(YamlOf(Unequal + ", bars: { S7: D10 }"))), StringComparison.Ordinal);

    private static string YamlOf(string keys, string moreLoads = "") =>
        Yaml(
            $"members: slabs, storeys: [3.5 m], base: fixed, columns: 400x400, beams: 250x450, {keys}, loads: [{Floor}{moreLoads}]",
            list: "frames"
        );

    private static Calculation FrameWith(string keys, string moreLoads = "") =>
        Project.Parse(YamlOf(keys, moreLoads)).Calculate();

    private static FrameSlabs SlabsOf(string keys, string moreLoads = "") =>
        ((FrameResult)FrameWith(keys, moreLoads).Members[0].Result).Slabs!;

    private static SlabResult PanelOf(FrameSlabs slabs, string name) =>
        slabs.Types.SelectMany(type => type.Panels).Single(panel => panel.Place.Name == name).Result;

    private static double Value(SlabResult panel, string id)
    {
        var step = panel.Steps.Single(one => one.Id == $"{panel.Book.Part}.{id}");
        return step.Value / step.Unit.Scale;
    }
}
