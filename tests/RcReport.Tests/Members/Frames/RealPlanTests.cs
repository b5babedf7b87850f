using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Frames;

/// <summary>Plans that are not full boxes, against statics worked by hand. The live load is 10 kN/m² unless a test says otherwise.</summary>
public class RealPlanTests
{
    private const LoadCase L = LoadCase.L;
    private const string Members = "base: fixed, columns: 400x400, beams: 300x500, slab: 120";
    private const string Live = "loads: [{ case: L, area: 10 kN/m2 }]";
    private const string OneBay = $"grid: {{ x: [6 m], y: [4 m] }}, storeys: [3 m], {Members}";
    private const string FourBays = $"grid: {{ x: [4 m, 4 m], y: [5 m, 5 m] }}, storeys: [3 m, 3 m], {Members}";

    /// <summary>Two trapezoids of 1 m by 6 m and 4 m give 100 kN, and on a simple span 20 × (3 × 36 − 4)/24 kNm.</summary>
    [Fact]
    public void A_secondary_beam_brings_its_share_to_the_beams_that_carry_it()
    {
        var plan = new LoadedPlan($"{OneBay}, secondary: {{ bay: A1-B2, along: x, section: 200x400 }}, {Live}");
        var secondary = plan.Beam("A+2000 1-2");
        Assert.Equal(
            (EndKind.Beam, EndKind.Beam, 5700),
            (secondary.Span.Left.Kind, secondary.Span.Right.Kind, secondary.Span.ClearSpan)
        );
        Near(50, plan.Shear(secondary, L, 0), 1e-9);
        Near(20.0 * 104 / 24, plan.Moment(secondary, L, 3) - plan.Moment(secondary, L, 0), 1e-9);
        Assert.InRange(-plan.Moment(secondary, L, 0), 0, 0.25 * plan.Moment(secondary, L, 3));

        // The carrier has two triangles of 10 kN of its own, and the 50 kN in its middle.
        var carrier = plan.Beam("1 A-B");
        Near(35, plan.Shear(carrier, L, 0), 1e-9);
        Near((50 * 4 / 4.0) + (10 * 1), plan.Moment(carrier, L, 2) - plan.Moment(carrier, L, 0), 1e-9);
    }

    /// <summary>Each beam has a triangle of 10 kN at 1 m, and at its tip half of the edge beam's 50 kN and of the parapet's 18 kN.</summary>
    [Fact]
    public void Cantilever_beams_carry_their_edge_beam()
    {
        var plan = new LoadedPlan(
            $"{OneBay}, cantilevers: {{ line: B, length: 2 m, edge: 200x300 }},"
                + " loads: [{ case: L, area: 10 kN/m2 }, { case: L, uniform: 3 kN/m, cantilever: B }]"
        );
        var beam = plan.Beam("1 B-B+2000");
        Near(10 + 25 + 9, plan.Shear(beam, L, 0), 1e-9);
        Near(-(10 + (34 * 2)), plan.Moment(beam, L, 0), 1e-9);
        Assert.Equal((EndKind.Free, plan.Beam("1 A-B").Span.Run), (beam.Span.Right.Kind, beam.Span.Run));
    }

    /// <summary>A slab of 1.5 m brings 15 + 3 kN/m and 11.25 + 4.5 kNm/m, whose lever over the 4 m behind is 3.9375 kN/m.</summary>
    [Fact]
    public void A_slab_that_cantilevers_presses_its_beam_and_lifts_the_next()
    {
        var plan = new LoadedPlan(
            $"{OneBay}, cantilevers: {{ line: A, length: 1.5 m }},"
                + " loads: [{ case: L, area: 10 kN/m2, cantilever: A }, { case: L, uniform: 3 kN/m, cantilever: A }]"
        );
        Near(6 * (18 + 3.9375), plan.LoadOn(plan.Beam("A 1-2"), L), 1e-9);
        Near(6 * -3.9375, plan.LoadOn(plan.Beam("B 1-2"), L), 1e-9);
        var balcony = Assert.Single(plan.Model.Panels, panel => panel.IsCantilever);
        Assert.Equal(("A/1-2", 3), (balcony.Name, plan.Loads.TipLoad(L, balcony)));
    }

    /// <summary>With no edge beam, a cantilever beam has a triangle that is deepest at its tip: 11.25 kN at 1 m.</summary>
    [Fact]
    public void A_slab_between_cantilever_beams_loads_three_sides()
    {
        var plan = new LoadedPlan($"{OneBay}, cantilevers: {{ line: B, length: 1.5 m, beams: true }}, {Live}");
        Near(-11.25, plan.Moment(plan.Beam("2 B-B+1500"), L, 0), 1e-9);
        Near(10 * 6 * 5.5, plan.Reaction(L), 1e-9);
    }

    /// <summary>The panel of 8 m by 5 m gives its long side a trapezoid of 137.5 kN, half to each of its two spans.</summary>
    [Fact]
    public void Panels_merge_where_the_beam_between_them_is_left_out()
    {
        var plan = new LoadedPlan($"{FourBays}, omit: {{ beam: A2-B2, storey: 1 }}, {Live}");
        Assert.Equal(["A1-B3", "B1-C2", "B2-C3"], plan.Frame.Floors[0].Panels.Select(panel => panel.Name));
        Near(68.75, plan.LoadOn(plan.Beam("A 1-2"), L), 1e-9);
        Near(62.5, plan.LoadOn(plan.Beam("1 A-B"), L), 1e-9);
        Near(2 * 800, plan.Reaction(L), 1e-9);
    }

    [Fact]
    public void Beams_run_on_where_a_column_is_left_out()
    {
        var plan = new LoadedPlan($"{FourBays}, omit: {{ column: [B2, A2] }}, {Live}");
        Assert.Equal(2, plan.Beam("B 1-3").Pieces.Count);
        Assert.Equal([0, 4000, 8000], plan.Beam("A 1-3").Span.Nodes);
        var ends = plan.Beam("2 A-C").Span;
        Assert.Equal((EndKind.Beam, EndKind.Column), (ends.Left.Kind, ends.Right.Kind));
        Near(2 * 800, plan.Reaction(L), 1e-9);
    }

    [Fact]
    public void Both_beams_cantilever_to_a_corner_that_has_no_column()
    {
        var plan = new LoadedPlan($"{FourBays}, omit: {{ column: A1 }}, {Live}");
        Assert.Equal(
            ["A 1-2", "1 A-B"],
            plan.Frame.Floors[0].Spans.Where(span => span.IsCantilever).Select(LoadedPlan.NameOf)
        );
    }

    [Fact]
    public void A_storey_that_steps_back_leaves_roof_below_it()
    {
        var plan = new LoadedPlan(
            $"{FourBays}, omit: {{ bay: B1-C3, storey: 2 }}, loads: [{{ case: Lr, area: 1 kN/m2 }}]"
        );
        Assert.Equal([9, 6], plan.Frame.Floors.Select(floor => floor.Columns.Count));
        var roof = plan.Model.Panels.Where(panel => plan.Loads.Pressure(LoadCase.Lr, panel) > 0);
        Assert.Equal(
            ["B1-C2 0", "B2-C3 0", "A1-B2 1", "A2-B3 1"],
            roof.Select(panel => $"{panel.Name} {panel.Storey}")
        );
        Near(80, plan.Reaction(LoadCase.Lr), 1e-9);
    }

    /// <summary>The stair of 2 m by 4 m spans along y, so each of its ends takes 32 kN.</summary>
    [Fact]
    public void An_opening_carries_only_the_loads_that_name_it()
    {
        var plan = new LoadedPlan(
            $"{OneBay}, secondary: {{ bay: A1-B2, along: y, at: 2 m, section: 200x400 }}, openings: {{ bay: A1-B2, part: 1, direction: y }},"
                + " loads: [{ case: L, area: 10 kN/m2 }, { case: Lr, area: 8 kN/m2, bay: A1-B2, part: 1 }]"
        );
        Near(160, plan.Reaction(L), 1e-9);
        Near(32, plan.LoadOn(plan.Beam("A 1-2"), LoadCase.Lr), 1e-9);
        Assert.Equal(0, plan.LoadOn(plan.Beam("1 A-B"), LoadCase.Lr));

        // The beam on line 1 has no slab, and so weighs its whole depth.
        Near(24 * 0.3 * 0.5 * 4, plan.LoadOn(plan.Beam("1 A-B"), LoadCase.D), 1e-9);
    }

    [Fact]
    public void Walls_stand_on_the_beams_that_they_name()
    {
        var plan = new LoadedPlan(
            $"{FourBays}, omit: {{ column: B2 }}, secondary: {{ bay: A1-B3, along: x, section: 200x400 }},"
                + " loads: [{ case: L, uniform: 7 kN/m, beam: B2-B3, storey: [0, 1] }, { case: L, uniform: 5 kN/m, bay: A1-B2, storey: 2 }]"
        );
        Near(28, plan.LoadOn(plan.Beam("B 1-3"), L), 1e-9);
        Near(20, plan.LoadOn(plan.Beam("A+2500 1-2", storey: 2), L), 1e-9);
        Near(48, plan.Reaction(L), 1e-9);
        Assert.Equal(
            new TieLoad(L, new GridSegment(new GridLine(Axis.X, 1), 1), 7),
            Assert.Single(plan.Loads.OnTieBeams)
        );
    }

    /// <summary>Eight columns of 0.16 m² and one of 0.3 m² below, and nine of 0.09 m² above, each 3 m long.</summary>
    [Fact]
    public void Columns_differ_by_storey_and_by_place()
    {
        var plan = new LoadedPlan(
            FourBays.Replace(
                "400x400",
                "[400x400, { column: B2, section: 500x600 }, { storey: 2, section: 300x300 }]",
                StringComparison.Ordinal
            )
        );
        Near(24e3 * 3 * (1.28 + 0.3 + 0.81), -plan.Loads.ColumnWeights.Sum(load => load.Value), 1e-9);
        Assert.Equal(5000 - 200 - 300, plan.Beam("2 A-B").Span.ClearSpan);
        Assert.Equal(5000 - 300, plan.Beam("2 A-B", storey: 2).Span.ClearSpan);
    }

    /// <summary>Only the secondary beam and that on line 2 have slab all along them, and only two columns meet the slab.</summary>
    [Fact]
    public void The_concrete_follows_the_plan_and_a_wall_on_no_tie_beam_is_not_passed()
    {
        var frame = MemberIn(
            "frames",
            $"{OneBay}, secondary: {{ bay: A1-B2, along: y, at: 2 m, section: 200x400 }}, openings: {{ bay: A1-B2, part: 1 }},"
                + " cantilevers: { line: 2, length: 1 m }, loads: [{ case: D, uniform: 5 kN/m, line: A, storey: 0 }]"
        );
        Near(0.12 * (16 + 4), frame.Value("quantities.in_slabs"), 1e-9);
        Near(0.16 * (12 - 0.24), frame.Value("quantities.in_columns"), 1e-9);
        Near(
            (0.3 * 0.5 * (11.2 + 3.6)) + (0.3 * 0.38 * 3.6) + (0.2 * 0.28 * 3.7),
            frame.Value("quantities.in_beams"),
            1e-9
        );

        // Formwork: panels of 3.75 by 3.7 m and 0.85 by 4 m; girths of 1.3, 1.06 and 0.88 m; columns 1.6 m round.
        var result = (FrameResult)frame.Result;
        var sorts = new FrameQuantities(result.Frame, result.Model, result.Lines).BySort(result.Slabs, result.Skeleton);
        Near((3.75 * 3.7) + (0.85 * 4), sorts[0].Formwork / 1e6, 1e-9);
        Near((1.3 * (11.2 + 3.6)) + (1.06 * 3.6) + (0.88 * 3.7), sorts[1].Formwork / 1e6, 1e-9);
        Near(1.6 * (12 - 0.24), sorts[2].Formwork / 1e6, 1e-9);
        Near(frame.Value("quantities.steel_estimate"), sorts.Sum(sort => sort.Steel.Sum(bars => bars.Mass)), 1e-9);
        Assert.Contains("skip.no_tie_beams", frame.Skipped());
        Assert.NotEqual(Status.Pass, frame.Status);
    }

    /// <summary>The carriers on its two sides turn by different amounts, which twists it, though no load needs it to.</summary>
    [Fact]
    public void A_secondary_beam_is_not_failed_by_twisting_with_its_carriers()
    {
        var frame = MemberIn("frames", new RandomPlan(seed: 25).Draw());
        Assert.DoesNotContain(frame.Failures(), id => id.Contains("torsion", StringComparison.Ordinal));
    }

    [Fact]
    public void A_column_that_passes_a_floor_unheld_is_not_passed()
    {
        var frame = MemberIn(
            "frames",
            "grid: { x: [4 m, 4 m] }, storeys: [3 m, 3 m], base: fixed, members: [columns], columns: 400x400, beams: 300x500, omit: { beam: A1-A2, storey: 1 }"
        );
        Assert.Contains("skip.column_unheld", frame.Skipped());
        Assert.Equal(Status.Incomplete, frame.Status);
    }

    [Fact]
    public void A_wall_on_a_line_with_a_gap_is_warned_of()
    {
        var keys = $"{FourBays}, omit: {{ beam: A2-B2, storey: 1 }}, loads: [{{ case: D, uniform: 5 kN/m, line: 2 }}]";
        Assert.Equal("warnings.load_over_gap", Assert.Single(new LoadedPlan(keys).Frame.Basis.Warnings).Key);
    }

    [Theory]
    [InlineData("omit: { column: B2, storey: 1 }", "The column B2 of storey 2 stands on nothing")]
    [InlineData("omit: { bay: A1-C3, storey: 2 }", "Nothing is left of storey 2")]
    [InlineData("omit: { column: [A1, A2, A3, B1, B2, B3] }", "Too little holds the beam on line A, 1–3, storey 1")]
    [InlineData("omit: { beam: A1-A2 }", "Without the beam A1-A2, the slab of storey 1 has an edge")]
    [InlineData("omit: { beam: [A2-B2, B1-B2] }", "no rectangle")]
    [InlineData("omit: { beam: [A2-C2, B1-B2] }", "no rectangle")]
    [InlineData("omit: { bay: A1-D2 }", "'D2' is no crossing of the grid, which runs from A1 to C3")]
    [InlineData("omit: { column: B0 }", "'B0' is no crossing")]
    [InlineData("omit: { bay: A1-A2 }", "names no bay")]
    [InlineData("omit: { beam: A1-B2 }", "names no beam")]
    [InlineData("omit: { column: B2, storey: 0 }", "from 1 to 2")]
    [InlineData("secondary: { bay: A1-B2, along: y, at: 4 m, section: 200x400 }", "do not fit in the bay A1-B2")]
    [InlineData("secondary: { bay: A1-B2, along: x, section: 200x400 }, omit: { beam: A2-B2 }", "no rectangle")]
    [InlineData(
        "secondary: [{ bay: A1-B2, along: x, section: 200x400 }, { bay: A2-B3, along: x, at: 2.51 m, section: 200x400 }]",
        "less than 50 mm apart"
    )]
    [InlineData("cantilevers: { line: B, length: 1 m }", "no beam at the floor's edge")]
    [InlineData("cantilevers: { line: A, length: 0.2 m }", "too short")]
    [InlineData(
        "cantilevers: { line: A, length: 1 m }, openings: { bay: A1-B2 }",
        "A/1-2 of storey 1 has no slab behind it"
    )]
    [InlineData("cantilevers: { line: A, length: 1 m, beams: true }, omit: { column: A1 }", "needs a column at A1")]
    [InlineData("cantilevers: { line: [B, 2], length: 1 m }, omit: { bay: A1-B2 }", "runs into another cantilever")]
    [InlineData(
        "cantilevers: { line: A, length: 1 m, beams: true }, loads: [{ case: D, uniform: 2 kN/m, cantilever: A }]",
        "needs an 'edge' beam"
    )]
    [InlineData("openings: { bay: A1-B2, part: 2 }", "no panel at this place")]
    [InlineData(
        "omit: { beam: A2-B2 }, loads: [{ case: L, area: 2 kN/m2, bay: A1-B2 }]",
        "only a piece of the panel A1-B3"
    )]
    [InlineData(
        "omit: { beam: A2-B2 }, loads: [{ case: D, uniform: 2 kN/m, beam: A2-C2, storey: 1 }]",
        "Storey 1 has no beam A2-B2"
    )]
    [InlineData(
        "omit: { bay: A1-B2, storey: 2 }, loads: [{ case: L, area: 2 kN/m2, bay: A1-B2, storey: [1, 2] }]",
        "no panel at this place in storey 2"
    )]
    [InlineData("loads: [{ case: L, area: 2 kN/m2, cantilever: A }]", "no panel at this place")]
    [InlineData("loads: [{ case: L, area: 2 kN/m2, storey: 0 }]", "from 1 to 2")]
    [InlineData("loads: [{ case: D, uniform: 2 kN/m, bay: A1-B2 }]", "no secondary beam")]
    [InlineData("loads: [{ case: D, uniform: 2 kN/m, beam: A1-A2, line: B }]", "'line'")]
    public void A_plan_that_cannot_stand_is_refused(string keys, string reason) =>
        Assert.Contains(reason, Assert.Single(Errors(Yaml($"{FourBays}, {keys}", list: "frames"))));

    /// <summary>Nothing joins the pinned portal on line A to the others, so it falls over sideways.</summary>
    [Fact]
    public void A_mechanism_is_refused()
    {
        const string Keys =
            "grid: { x: [4 m], y: [5 m, 5 m] }, storeys: [3 m], base: pin, columns: 400x400, beams: 300x500, omit: { beam: [A1-B1, A2-B2] }";
        Assert.Contains("is a mechanism", Assert.Single(Errors(Yaml(Keys, list: "frames"))));
    }
}
